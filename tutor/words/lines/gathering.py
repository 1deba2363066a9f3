"""Sorting the words of each sentence into loads: which size goes with which kind, direction and place."""

from tutor.words.lines.attaching import attach
from tutor.words.lines.load_words import (
    COUNTS,
    KINDS,
    MANNERS,
    PARTS,
    PLACES,
    SENSES,
    SIZES,
    SPECIFIC_KINDS,
    VARYING_KINDS,
    Load,
)
from tutor.words.lines.row import Row
from tutor.words.lines.slots import parts_in, tagged
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet

_LOCATIONS = (*PLACES, *PARTS, "extent")
_JOINS = ("and", "comma", "respectively", "other", "on", "in")
_BREAKS = {"and", "semicolon", "item", "with", "ask"}


def loads_in(sheet: Sheet) -> list[Load]:
    loads: list[Load] = []
    subject: list[Phrase] = []
    for sentence in sheet.sentences():
        starts_with_it = sheet.text[: sentence[0].start].endswith("It ")  # `AB is 4 m long. It carries`.
        is_one_part = len(subject) == 1 and len(subject[0].all("parts")) < 2
        gatherer = _Gatherer(sheet, sentence, subject if starts_with_it and is_one_part else [], loads)
        loads += gatherer.gathered()
        subject = gatherer.subject if gatherer.subject[:1] == sentence[:1] else []
    return loads


class _Gatherer:
    """Reads one sentence from left to right. `subject` is the parts that carry the loads now being read."""

    def __init__(self, sheet: Sheet, sentence: list[Phrase], subject: list[Phrase], earlier: list[Load]) -> None:
        self.sheet, self.subject, self.earlier = sheet, subject, earlier
        self.row = Row(sentence)
        self.loads: list[Load] = []
        self.words: list[Phrase] = []  # These wait for the next size.
        self.waiting: list[Phrase] = []  # So do these places and extents.

    def gathered(self) -> list[Load]:
        index = 0
        while index < len(self.row.phrases):
            index = self._read(index)
        self._close()
        return self.loads

    def _read(self, index: int) -> int:
        """Returns the index of the next phrase to read."""
        row = self.row
        phrase, end = row.phrases[index], index + 1
        if phrase.tag == "property" and len(phrase.all("parts")) == 1:
            self.subject = parts_in(phrase)
        elif phrase in self.sheet.meanings and phrase.tag != "sized":
            pass
        elif self._is_a_size(phrase):
            self._size(phrase, index)
        elif phrase.tag in (*KINDS, *MANNERS) or (phrase.tag in COUNTS and row.counts_loads(index)):
            self._word(phrase, index)
        elif phrase.text == "one" and row.tag(index + 1) in PLACES:  # `One at the tip, and the other`.
            self.sheet.use([phrase, *tagged(row.phrases[index:], "other")])
        elif phrase.tag in _LOCATIONS:
            end = self._end_of_list(index)
            self._locations(index, end)
        return end

    def _is_a_size(self, phrase: Phrase) -> bool:
        is_zero = phrase.tag == "zero" or phrase.text == "0"
        return phrase.tag in SIZES or (is_zero and bool(tagged(self.row.phrases, *VARYING_KINDS)))

    def _close(self) -> None:
        """Words that no size followed are a load whose size is missing, or is to be found."""
        if tagged(self.words, *KINDS):
            self._add(None)
        self.words = []

    def _add(self, size: Phrase | None) -> Load:
        load = Load(self.words, size, tagged(self.waiting, *PLACES), tagged(self.waiting, "extent"), self.subject)
        self.loads.append(load)
        self.words, self.waiting = [], []
        return load

    def _word(self, phrase: Phrase, index: int) -> None:
        if self._is_of_the_last_load(phrase, index):
            *others, last = self.loads
            last.words.append(phrase)
            for other in others:
                if self._is_also_of(other, phrase, index):
                    other.words.append(phrase)
            return
        is_a_second_kind = phrase.tag in SPECIFIC_KINDS and tagged(self.words, *SPECIFIC_KINDS)
        if is_a_second_kind and self.row.tag(index - 1) in ("and", "comma"):  # `A UDL and a point load`.
            self._close()
        self.words.append(phrase)

    def _is_of_the_last_load(self, phrase: Phrase, index: int) -> bool:
        """It is if no `and` has come since; but a second kind starts another load."""
        if not self.loads or self.words or phrase.tag in COUNTS:
            return False
        last = self.loads[-1]
        if phrase.tag in KINDS and last.size and self.row.starts_a_load(index):
            return False
        end_of_last = max(each.end for each in last.phrases)
        since = {each.tag for each in self.row.phrases[:index] if each.start >= end_of_last}
        if since & _BREAKS:
            return False
        return not ("comma" in since and self.row.leads_to_a_size(index))

    def _is_also_of(self, other: Load, word: Phrase, index: int) -> bool:
        """`5 kN and 8 kN point loads`, `5 kN and 8 kN at B and C, each upward`."""
        last = self.loads[-1]
        shares_places = other.places is last.places
        if word.tag in MANNERS:
            return shares_places and self.row.tag(index - 1) == "each" and not other.says(*SENSES)
        is_listed_with_it = not other.is_placed and _have_like_sizes(other, last)
        return not other.says(*KINDS) and (shares_places or is_listed_with_it)

    def _size(self, phrase: Phrase, index: int) -> None:
        last = self.loads[-1] if self.loads else None
        if last and last.size is None and not tagged(self.words, *SPECIFIC_KINDS):
            last.size = phrase
            last.words = last.words + self.words
            self.words = []
            return
        if last and last.size and self._gives_the_value_of(last.size, index):
            last.words.append(last.size)
            last.size = phrase
            return
        if not self.words and phrase.text.isalpha() and self.row.tag(index - 1) == "collapse":
            self.sheet.use(phrase)  # `The collapse load W`.
            is_given_elsewhere = any(each.text == phrase.text and each is not phrase for each in self.sheet.terms)
            if is_given_elsewhere and self.row.tag(index + 1) not in PLACES:
                return
        load = self._add(phrase)
        if last and last.size and not load.says(*KINDS):
            self._inherit(load, last, last.size, index)

    def _gives_the_value_of(self, size: Phrase, index: int) -> bool:
        """`A load W = 20 kN`."""
        is_a_symbol = size.value is not None and size.value.is_symbolic
        return is_a_symbol and self.row.tag(index - 1) == "is" and self.row.phrases[index - 2] is size

    def _inherit(self, load: Load, last: Load, last_size: Phrase, index: int) -> None:
        """A size with no kind of its own goes on from the last load: `from 0 to 6 kN/m`, `loads of 5 kN and 8 kN`."""
        sort = self.row.tag(index)
        can_be_an_intensity = sort != "Moment" and (sort != "Force" or last_size.tag == "zero")
        if last.varies and can_be_an_intensity:
            load.words += tagged(last.words, *VARYING_KINDS)
            load.parts = last.parts
            return
        if last_size.tag != sort:
            return
        just_before = self.row.phrases[max(0, index - 3) : index]
        is_a_list = self.row.tag(index - 1) in ("and", "comma") and last_size in just_before
        if not is_a_list:
            load.words += tagged(last.words, "couple", "point_load")
            return
        has_a_manner = load.says(*MANNERS)
        for word in last.words:
            is_a_leading_manner = word.tag in MANNERS and word.start < last_size.start
            if word.tag in KINDS or (is_a_leading_manner and not has_a_manner):
                load.words.append(word)
        if last.places and not load.places and last.places[0].start < last_size.start:
            load.places = last.places

    def _end_of_list(self, index: int) -> int:
        """`At B, C and D`. It stops short of a place that leads in the next load."""
        row, family = self.row, self.row.family(index)
        end = index + 1
        for probe in range(index + 1, len(row.phrases)):
            phrase = row.phrases[probe]
            if phrase.tag in _JOINS:
                continue
            if phrase.tag not in family or phrase in self.sheet.meanings:
                break
            if self.loads and row.load_follows(probe + 1) and not row.is_a_leading_part(index):
                break
            end = probe + 1
        return end

    def _locations(self, index: int, end: int) -> None:
        """Places, parts or an extent belong to the loads before them, unless they lead in the loads after them."""
        row = self.row
        found = tagged(row.phrases[index:end], *_LOCATIONS)
        leads_in = self._is_a_subject(index, end) or row.starts_a_clause(index, end) or row.is_an_adjective(index, end)
        if not leads_in:
            if tagged(self.words, *KINDS) and row.tag(index - 1) != "colon":
                self._add(None)
            if attach(found, self._loads_before(found[0])):
                return
        if found[0].tag in PARTS:
            self._take_as_subject(found, index)
        elif leads_in or row.load_follows_any_comma(end) or row.is_covered(end):
            self.waiting += found

    def _is_a_subject(self, index: int, end: int) -> bool:
        if self.row.tag(index) == "sized":  # But not in `10 kN/m on AB = 4 m`.
            return not (self.loads and self.row.tag(index - 1) in ("on", "in"))
        return self.row.is_a_subject(index, end)

    def _loads_before(self, location: Phrase) -> list[Load]:
        """Those of this sentence. With none, as in `It acts at B`, the earlier loads that are not yet anywhere."""
        if self.loads or location.tag == "spot":
            return self.loads
        return [each for each in self.earlier if not each.is_placed and not each.parts]

    def _take_as_subject(self, parts: list[Phrase], index: int) -> None:
        is_a_part, before = parts[0].tag == "part", self.row.tag(index - 1)
        if is_a_part and before == "with":  # `A beam with overhangs`.
            return
        is_added = is_a_part and before == "and" and self.row.phrases[index - 2] in self.subject
        self.subject = [*self.subject, *parts] if is_added else parts


def _have_like_sizes(first: Load, second: Load) -> bool:
    return first.size is not None and second.size is not None and first.size.tag == second.size.tag
