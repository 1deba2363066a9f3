"""Finding the nouns in a row of phrases: a head such as `diameter`, with the words that say which or whose it is."""

import re
from collections.abc import Collection

from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet
from tutor.words.vocabulary import vocabulary

Noun = list[Phrase]  # Its qualifiers, and last its head.
AND = ("and", "comma")
_TAIL_LINKS = ("of", "in", "for", "at", "on", "against", "from", "by")
_AXES = ("xx", "yy", "centroidal", "both_axes")


class Row:
    """A sheet's phrases, by index. An `end` is the index of the first phrase after something."""

    def __init__(self, sheet: Sheet, heads: Collection[str], qualifiers: Collection[str]) -> None:
        self.sheet = sheet
        self.phrases = sheet.phrases
        self.heads = heads
        self.qualifiers = qualifiers

    def tag(self, index: int) -> str:
        """A phrase that has been used, like the end of the row, counts as a full stop."""
        if index >= len(self.phrases) or self.phrases[index] in self.sheet.meanings:
            return "stop"
        return self.phrases[index].tag

    def past(self, index: int, *tags: str) -> int:
        """Steps over one phrase, if it has any of these tags."""
        return index + 1 if self.tag(index) in tags else index

    def past_qualifiers(self, index: int) -> int:
        while self.tag(index) in self.qualifiers:
            index += 1
        return index

    def is_a_head(self, index: int) -> bool:
        return self.tag(index) in self.heads

    def is_a_value(self, index: int) -> bool:
        tag = self.tag(index)
        return tag == "share" or (tag[0].isupper() and self.phrases[index].value is not None)

    def is_a_symbol(self, index: int) -> bool:
        value = self.phrases[index].value if self.is_a_value(index) else None
        return value is not None and value.is_symbolic

    def fits(self, noun: Noun, index: int) -> bool:
        """Whether there is a value here, and of a sort that the noun can have."""
        if not self.is_a_value(index):
            return False
        sorts = vocabulary().sorts.get(noun[-1].tag, ())
        value = self.phrases[index].value
        if value is None:  # A share, such as `half the span`.
            return "length" in sorts
        if value.sort in sorts:
            return True
        may_be_any_sort = value.is_symbolic and value.unit is None and self.tag(index - 1) != "at"
        return may_be_any_sort and bool(sorts)

    def nouns_at(self, index: int) -> tuple[list[Noun], int]:
        """One head, and a noun for each of its ways, as in `external and internal diameters`; and their end."""
        ways = []
        start, stop = index, self.past_qualifiers(index)
        while stop > start and self.tag(stop) in AND and self.tag(stop + 1) in self.qualifiers:
            ways.append(self.phrases[start:stop])
            start, stop = stop + 1, self.past_qualifiers(stop + 1)
        if not self.is_a_head(stop):
            return [], index
        last_way = self.phrases[start:stop]
        if ways and len(ways[0]) > len(last_way) and ways[0][0].tag in ("max", "min"):
            last_way.insert(0, ways[0][0])  # `the maximum tensile and compressive stresses`
        ways.append(last_way)
        tails, end = self._tails(stop + 1)
        return [[*qualifiers, self.phrases[stop]] for qualifiers in _each_with_each(ways, tails)], end

    def _tails(self, index: int) -> tuple[list[Noun], int]:
        """The qualifiers that come after a head, in each of their ways."""
        tails: list[Noun] = [[]]
        while True:
            ways, end = self._axes(index) if self.tag(index) in _AXES else self._linked_qualifiers(index)
            if not ways:
                return tails, index
            tails, index = _each_with_each(tails, ways), end

    def _axes(self, index: int) -> tuple[list[Noun], int]:
        """`about XX and YY`, whose `about` has been dropped."""
        if self.tag(index + 1) == "and" and self.tag(index + 2) in ("xx", "yy"):
            return [[self.phrases[index]], [self.phrases[index + 2]]], index + 3
        return [[self.phrases[index]]], index + 1

    def _linked_qualifiers(self, index: int) -> tuple[list[Noun], int]:
        """`of the flange`, `at the top and bottom`, `against sliding`."""
        start = self.past(index + 1, "of", "each")
        end = self.past_qualifiers(start)
        if self.tag(index) not in _TAIL_LINKS or end == start or self.is_a_head(end):
            return [], index
        first = self.phrases[start:end]
        second_start = self.past(end + 1, *_TAIL_LINKS)
        second_end = self.past_qualifiers(second_start)
        has_a_second = self.tag(end) == "and" and second_end > second_start
        if has_a_second and not self.is_a_head(second_end) and not self.is_a_value(second_end):
            return [first, self.phrases[second_start:second_end]], second_end
        return [first], end

    def qualifiers_after_a_value(self, index: int) -> tuple[Noun, int]:
        """`(tensile)`, `at the top`; and their end."""
        start = self.past(index, "open", "at", "in", "for", "on")
        end = self.past_qualifiers(start)
        if end == start:
            return [], index
        if self.tag(index) != "open":
            stands_apart = start == index and self._follows_a_dropped_word(index)
            if stands_apart or self._qualify_what_follows(start, end):
                return [], index
        return self.phrases[start:end], self.past(end, "close")

    def _qualify_what_follows(self, start: int, end: int) -> bool:
        nouns, _ = self.nouns_at(start)
        return bool(nouns) or self.is_a_head(end) or self.is_a_value(self.past(end, "is"))

    def _follows_a_dropped_word(self, index: int) -> bool:
        gap = self.sheet.text[self.phrases[index - 1].end : self.phrases[index].start]
        return bool(re.search("[A-Za-z]", gap))


def _each_with_each(firsts: list[Noun], seconds: list[Noun]) -> list[Noun]:
    return [first + second for first in firsts for second in seconds]
