"""Going along a row of phrases, and joining each value with its noun. `labels.py` says what the result is for."""

from tutor.words.grammar import members_of
from tutor.words.nouns import AND, Noun, Row
from tutor.words.phrases import Phrase, spanning

_LEADS_TO_A_VALUE = set(
    "of is in for colon limit open close by to at section member each same comma wall with point rectangle circle "
    "square metal".split()
)
_LONGEST_LEAD = 7
_CHANGES = "extension change_of_d change_of_volume heating cooling deflection twist eccentricity rise dip".split()
_HEADS_OF_A_CANTILEVER = ("length", "span", "E", "I", "EI")
_HEADS_WITH_AT = ("speed", "eccentricity", "fy")
_ADJECTIVES = ("long", "high", "tall", "wide", "broad", "deep", "thick")  # These only ever follow their value.
_ALIKE = ({"span", "length"}, {"length", "height"}, {"bore", "diameter"})
_LINKS_BETWEEN_GIVENS = ("and", "comma", "of", "on", "in", "for", "at", "is")


class Binder:
    """Each way of binding adds to `made` and gives the index at which to go on, or None if it does not apply."""

    def __init__(self, row: Row, bare_values: bool) -> None:
        self.row = row
        self.bare_values = bare_values
        self.made: list[Phrase] = []

    def bound(self) -> list[Phrase]:
        index = 0
        while index < len(self.row.phrases):
            end = self._noun_first(index) or self._value_first(index) or self._noun_alone(index)
            if end is None:
                self.made.append(self.row.phrases[index])
                end = index + 1
            index = end
        return self.made

    def _noun_first(self, index: int) -> int | None:
        """`a span of 6 m`; `the width and depth are 100 mm and 200 mm`."""
        row = self.row
        nouns, nouns_end = row.nouns_at(index)
        if not nouns or _is_an_adjective(nouns[0]):
            return None
        while not self._have_values(nouns, nouns_end):
            if row.tag(nouns_end) not in AND:
                return None
            more, nouns_end = row.nouns_at(nouns_end + 1)
            if not more:
                return None
            nouns += more
        limits = [each for each in self._lead(nouns_end) if each.tag == "limit"]
        values, end = self._values_after(nouns, nouns_end)
        repeated, end = self._noun_repeated(nouns[-1], end)
        tail, end = row.qualifiers_after_a_value(end)
        nouns[-1] = tail + repeated + nouns[-1]
        for noun, value in zip(nouns, values, strict=True):
            self._give(limits + noun, value, index, end)
        return end

    def _noun_repeated(self, noun: Noun, index: int) -> tuple[Noun, int]:
        """The qualifiers and end of the last words in `a diameter of 200 mm external diameter`."""
        again, end = self.row.nouns_at(self.row.past(index, "in"))
        if again and _are_alike(again[0], noun) and not self._have_their_own(again, end):
            return again[0][:-1], end
        return [], index

    def _lead(self, start: int) -> list[Phrase]:
        """What may stand between a noun and its value: `of the beam is limited to`."""
        leads = _LEADS_TO_A_VALUE | members_of("SUBJECT")
        end = start
        while self.row.tag(end) in leads and end - start < _LONGEST_LEAD:
            end += 1
        return self.row.phrases[start:end]

    def _values_after(self, nouns: list[Noun], start: int) -> tuple[list[Phrase], int]:
        """A value for each noun, and their end; or no values."""
        row = self.row
        lead = [each.tag for each in self._lead(start)]
        index = start + len(lead)
        if "comma" in lead and not row.is_a_symbol(index):  # Only as in `the span, L`.
            return [], start
        if _leads_elsewhere(lead, head=nouns[0][-1].tag):
            return [], start
        if row.is_a_symbol(index) and row.tag(index + 1) == "is" and row.fits(nouns[0], index + 2):
            index += 2  # `the rigidity EI = 8000 kN m²`
        values: list[Phrase] = []
        for noun in nouns:
            if values:
                index = row.past(index, *AND)
                index = row.past(index, "and")
            if not row.fits(noun, index):
                return [], start
            values.append(row.phrases[index])
            index += 1
        return values, row.past(index, "respectively")

    def _have_values(self, nouns: list[Noun], nouns_end: int) -> bool:
        values, end = self._values_after(nouns, nouns_end)
        return bool(values) and not self._is_claimed(nouns[-1], end)

    def _have_their_own(self, nouns: list[Noun], nouns_end: int) -> bool:
        """Whether nouns that follow one value belong to a later one, as in `6 m span 200 mm deep`."""
        return not _is_an_adjective(nouns[0]) and self._have_values(nouns, nouns_end)

    def _is_claimed(self, noun: Noun, value_end: int) -> bool:
        """In `the thickness of a 200 mm diameter pipe`, the value belongs to what follows it."""
        rivals, end = self.row.nouns_at(self.row.past(value_end, "in"))
        if not rivals or not self.row.fits(rivals[0], value_end - 1):
            return False
        return not _are_alike(rivals[0], noun) and not self._have_their_own(rivals, end)

    def _value_first(self, index: int) -> int | None:
        """`8 mm thick`; `200 mm in diameter`; or a value with no head, as in `the web is 10 mm`."""
        row = self.row
        place = self._place_of_a_value(index)
        if not row.is_a_value(place):
            return None
        before = [each for each in row.phrases[index:place] if each.tag in row.qualifiers]
        nouns, end = row.nouns_at(row.past(place + 1, "in"))
        if nouns and row.fits(nouns[0], place) and not self._have_their_own(nouns, end):
            noun = nouns[0]
            if len(nouns) > 1:  # What follows the head is left for the next value.
                end = row.phrases.index(noun[-1]) + 1
            tail, end = row.qualifiers_after_a_value(end)
        elif self.bare_values and row.tag(place) != "Count":
            tail, end = row.qualifiers_after_a_value(place + 1)
            noun = self._borrowed_noun(place, end, is_qualified=bool(before or tail))
        else:
            return None
        self._give(before + tail + noun, row.phrases[place], index, end)
        return end

    def _place_of_a_value(self, index: int) -> int:
        """Past any qualifiers, and up to two links after them."""
        place = self.row.past_qualifiers(index)
        if place > index:
            for _ in range(2):
                place = self.row.past(place, "is", "of", "colon", "in")
        return place

    def _borrowed_noun(self, place: int, end: int, is_qualified: bool) -> Noun:
        """A value with no head may share that of its neighbour."""
        if earlier := self._noun_of_the_last_given(self.row.tag(place)):
            if is_qualified:  # `2 m wide at the top and 6 m at the base`
                return [each for each in earlier if each is earlier[-1]]
            if self.made[-1].tag in AND:  # `pulls of 5 and 8 kN`
                return earlier
        if is_qualified and self.row.tag(end) in AND and self.row.is_a_value(end + 1):
            later, _ = self.row.nouns_at(end + 2)
            if later and self.row.fits(later[0], place):  # `200 mm outer and 150 mm inner diameter`
                return later[0][-1:]
        return []

    def _noun_of_the_last_given(self, sort: str) -> Noun:
        """If that came just before, and has a head and a value of this sort."""
        recent = [each for each in self.made[-3:] if each.tag not in _LINKS_BETWEEN_GIVENS]
        if not recent or recent[-1].tag != "given" or recent[-1].tags("value") != [sort]:
            return []
        words = recent[-1].all("words")
        return words if words and words[-1].tag in self.row.heads else []

    def _noun_alone(self, index: int) -> int | None:
        if not self.bare_values:
            return None
        nouns, end = self.row.nouns_at(index)
        for noun in nouns:
            self._add("noun", index, end, {"words": noun})
        return end if nouns else None

    def _give(self, words: Noun, value: Phrase, start: int, end: int) -> None:
        given = self._add("given", start, end, {"words": words, "value": [value]})
        given.value = value.value

    def _add(self, tag: str, start: int, end: int, slots: dict[str, list[Phrase]]) -> Phrase:
        phrase = spanning(self.row.sheet.text, tag, self.row.phrases[start:end])
        phrase.slots = slots
        self.made.append(phrase)
        return phrase


def _leads_elsewhere(lead: list[str], head: str) -> bool:
    """Whether the terms between a head and a value show that the value is not the head's."""
    if "with" in lead:
        return True
    if "is" in lead and members_of("SUBJECT").intersection(lead[lead.index("is") :]):  # `the span is a cantilever 2 m`
        return True
    is_a_place = "at" in lead and "is" not in lead  # `the deflection at 2 m`
    if is_a_place and head not in _HEADS_WITH_AT:
        return True
    if "cantilever" in lead and head not in _HEADS_OF_A_CANTILEVER:  # `the deflection of a cantilever of 2 m`
        return True
    return "by" in lead and head not in _CHANGES  # Only as in `extends by 2 mm`.


def _is_an_adjective(noun: Noun) -> bool:
    return noun[-1].text.lower() in _ADJECTIVES


def _are_alike(first: Noun, second: Noun) -> bool:
    heads = {first[-1].tag, second[-1].tag}
    return len(heads) == 1 or heads in _ALIKE
