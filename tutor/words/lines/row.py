"""A sentence as a row of phrases, and what the neighbours of a phrase say about it."""

from tutor.words.lines.load_words import KINDS, MANNERS, PLACES, SIZES
from tutor.words.phrases import Phrase

_STARTS_OF_A_LOAD = {"with", "Count", *SIZES, *KINDS, *MANNERS} - {"direction", "down", "up"}


class Row:
    """A run of phrases starts at `index`, and `end` is the first phrase after it."""

    def __init__(self, sentence: list[Phrase]) -> None:
        self.phrases = [each for each in sentence if each.tag not in ("open", "close")]

    def tag(self, index: int) -> str:
        return self.phrases[index].tag if 0 <= index < len(self.phrases) else "stop"

    def _ahead(self, start: int, count: int, skipping: tuple[str, ...]) -> list[str]:
        tags = [self.tag(index) for index in range(start, start + count)]
        return [tag for tag in tags if tag not in skipping]

    def counts_loads(self, index: int) -> bool:
        """`Two equal point loads`."""
        ahead = self._ahead(index + 1, 3, skipping=("equal", "same", *MANNERS))
        return bool(ahead) and ahead[0] in (*KINDS, "Force", "moving")

    def starts_a_load(self, index: int) -> bool:
        """Whether this kind of load has a size or a further kind after it, as in `a load of 5 kN`."""
        following = self.tag(index + 1)
        if following == "of":
            return self.tag(index + 2) in SIZES
        return following in SIZES or (following in KINDS and self.tag(index - 1) != "is")

    def leads_to_a_size(self, index: int) -> bool:
        """Whether a size comes before the next comma or `and`."""
        for phrase in self.phrases[index:]:
            if phrase.tag in (*SIZES, "comma", "and"):
                return phrase.tag in SIZES
        return False

    def load_follows(self, end: int) -> bool:
        ahead = self._ahead(end, 4, skipping=("is", "each", "only", "colon"))
        if ahead[:1] == ["spot"]:
            ahead = ahead[1:]
        return bool(ahead) and ahead[0] in _STARTS_OF_A_LOAD

    def load_follows_any_comma(self, end: int) -> bool:
        return self.load_follows(end + 1 if self.tag(end) == "comma" else end)

    def family(self, index: int) -> tuple[str, ...]:
        """The tags that can be in one list with this phrase."""
        if self.tag(index) in PLACES:
            return PLACES
        return ("part",) if self.tag(index) == "part" else ()

    def is_a_leading_part(self, index: int) -> bool:
        """`AB` of `; AB and BC carry`."""
        is_first = self.tag(index - 1) in ("stop", "and", "comma", "semicolon", "colon", "item")
        return is_first and self.tag(index) == "part"

    def is_a_subject(self, index: int, end: int) -> bool:
        """`AB carries`, `AB is loaded`, `AB: 10 kN/m`."""
        next_two = (self.tag(end), self.tag(end + 1))
        carries = self.tag(end) in ("with", "colon") or next_two in (("is", "with"), ("is", "load"), ("each", "with"))
        follows_a_preposition = self.tag(index - 1) in ("on", "in", "of")
        has_a_preposition = self.phrases[index].text.startswith(("at", "on", "over"))
        return carries and not follows_a_preposition and not has_a_preposition

    def starts_a_clause(self, index: int, end: int) -> bool:
        """`And on BC, a load of`."""
        before = self.tag(index - 1)
        if before in ("on", "in", "for"):
            before = self.tag(index - 2)
        return before in ("and", "semicolon", "item") and self.load_follows_any_comma(end)

    def is_an_adjective(self, index: int, end: int) -> bool:
        """`A central point load`."""
        return self.tag(index) == "spot" and self.tag(end) in (*KINDS, *SIZES, *MANNERS)

    def is_covered(self, end: int) -> bool:
        """`The right half of the beam is covered by`."""
        ahead = self._ahead(end, 7, skipping=("of", "given", "overall", "beam", "title", "only"))
        return ahead[:3] == ["is", "on", "by"] or ahead[:1] == ["with"] or ahead[:2] == ["is", "with"]
