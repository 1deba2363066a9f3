"""What a question on a line asks for: `the slope and deflection at the free end`, `maximum +ve and -ve SF at C`."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet

_QUALIFIERS = set(
    "max min absolute positive negative position influence ordinate vertical horizontal down up resultant tensile "
    "compressive inclination limit total safe".split()
)
# These may stand within a request without ending it.
_BETWEEN = set(
    "of for and comma item is in each beam cable arch section point open close unit cantilever simple Count on to "
    "member frame ask colon diagram".split()
)
_IN_A_BARE_REQUEST = ("load", "by", "method", "title", "with", "under", "if", "moving", "wheel")
_LOADS = ("Force", "Intensity", "Moment", "point_load", "udl", "couple")
_OF_A_SECTION = ("dims", "rectangle", "circle", "given", "metal", "sized")
_OF_AN_INFLUENCE_LINE = ("influence", "ordinate")
_AT_NO_PLACE = ("sfd", "bmd", "contraflexure", "curve", "energy", "indeterminacy", "kinematic", "zero_shear", "noun")
_AT_THE_SUPPORTS = ("reaction", "end_moment", "support_moment", "thrust")
_SORTS_OF_VALUE = {
    "deflection": ("Length", "share"),
    "moment": ("Moment",),
    "end_moment": ("Moment",),
    "support_moment": ("Moment",),
    "slope": ("Angle", "Number"),
    "dip": ("Length",),
}
_ASKS_WHERE = re.compile(r"(?i)\blocat|\bat which\b|\bat what\b")


@dataclass(eq=False)
class Ask:
    what: Phrase
    qualifiers: list[Phrase] = field(default_factory=list)
    places: list[Phrase] = field(default_factory=list)
    is_a_diagram: bool = False
    given: Phrase | None = None  # A value, which makes it a condition.
    shares_its_place: bool = False

    def says(self, *tags: str) -> bool:
        return any(each.tag in tags for each in self.qualifiers)

    @property
    def phrases(self) -> list[Phrase]:
        given = [self.given] if self.given else []
        return [self.what, *self.qualifiers, *self.places, *given]


def asks_in(sheet: Sheet, quantities: tuple[str, ...]) -> list[Ask]:
    asks = []
    for sentence in sheet.sentences():
        asks += _SentenceReader(sheet, sentence, quantities).read()
    for ask in asks:
        sheet.use(ask.phrases)
    return asks


class _SentenceReader:
    """Goes through one sentence from left to right."""

    def __init__(self, sheet: Sheet, sentence: list[Phrase], quantities: tuple[str, ...]) -> None:
        self.sheet = sheet
        self.quantities = set(quantities)
        self.row = [
            each for each in sentence if each not in sheet.meanings or each.tag in _BETWEEN or each.tag == "sized"
        ]
        self.has_loads = any(each.tag in _LOADS for each in self.row)
        self.index = 0
        self.asks: list[Ask] = []
        self.run: list[Ask] = []  # Those that a place which comes next would serve.
        self.waiting: list[Phrase] = []  # Qualifiers and spots whose quantity is still to come.

    def read(self) -> list[Ask]:
        for index, phrase in enumerate(self.row):
            self.index = index
            self._read_phrase(phrase)
        for phrase, following in pairwise(self.row):
            if phrase.tag == "Count" and following.tag in (*self.quantities, "vertical"):  # `The two reactions`.
                self.sheet.use(phrase)
        if self.asks:
            self._locate_the_maxima()
            self._share_an_opening_place()
            self._add_closing_qualifiers()
        return self.asks

    def _tag(self, steps: int) -> str:
        """Of the phrase that many places on. Past either end it is a full stop."""
        index = self.index + steps
        return self.row[index].tag if 0 <= index < len(self.row) else "stop"

    def _ahead(self, count: int) -> set[str]:
        return {self._tag(steps) for steps in range(1, count + 1)}

    def _read_phrase(self, phrase: Phrase) -> None:
        tag = phrase.tag
        if self._is_a_qualifier(phrase):
            self._add_qualifier(phrase)
        elif tag in ("left", "right", "prop", "support", "end") and self._ahead(2) & self.quantities:
            self._add_support(phrase)
        elif tag in self.quantities:
            self._add_ask(phrase)
        elif tag == "diagram" and self.run:
            for ask in self.run:
                ask.is_a_diagram = ask.what.tag in ("shear", "moment")
            self.sheet.use(phrase)
        elif tag in ("place", "spot", "part") and self.run and not self.waiting:
            self._add_place(phrase)
        elif tag in ("place", "spot") and self.asks and self._waiting_for_a_line():
            self.asks[-1].places.append(phrase)
        elif self.run and self._is_the_value_of(self.run[-1], phrase):
            self._add_value(phrase)
        elif self._ends_the_run(phrase):
            self.run = []
            self.waiting = self._waiting_for_a_line()

    def _waiting_for_a_line(self) -> list[Phrase]:
        return [each for each in self.waiting if each.tag in _OF_AN_INFLUENCE_LINE]

    def _is_a_qualifier(self, phrase: Phrase) -> bool:
        if phrase.tag == "spot":  # `The central deflection`, `the mid-span maximum moment`.
            steps = 2 if self._tag(1) in _QUALIFIERS else 1
            return bool(self._ahead(steps) & self.quantities)
        if phrase.tag not in _QUALIFIERS:
            return False
        is_of_a_stress = self._tag(1) in ("stress", "and") and "stress" in self._ahead(3)  # `The tensile stress`.
        return phrase.tag not in self.quantities or is_of_a_stress

    def _add_qualifier(self, phrase: Phrase) -> None:
        may_follow = phrase.tag in ("position", "max", "ordinate", "absolute", "inclination")
        is_of_what_comes = self._ahead(3) & self.quantities or self._tag(1) in ("load", "Intensity", "udl")
        if self.run and may_follow and not is_of_what_comes:  # `... and its position`.
            self.run[-1].qualifiers.append(phrase)
        else:
            self.waiting.append(phrase)

    def _add_support(self, phrase: Phrase) -> None:
        """`The prop reaction`, `the left reaction`."""
        slot = "role" if phrase.tag == "prop" else "which"
        self.waiting.append(
            Phrase("spot", phrase.start, phrase.end, phrase.text, slots={slot: [phrase]}, mark="support")
        )
        self.sheet.use(phrase)

    def _add_ask(self, phrase: Phrase) -> None:
        qualifiers = [each for each in self.waiting if each.tag != "spot"]
        spots = [each for each in self.waiting if each.tag == "spot"]
        ask = Ask(phrase, qualifiers, spots)
        if not (self.run and self._carry_on(self.run[-1], ask)):
            self.run = []
        self.asks.append(ask)
        self.run.append(ask)
        self.waiting = []

    def _carry_on(self, last: Ask, ask: Ask) -> bool:
        """In `the maximum slope and deflection`, both are maxima. Returns whether the two belong to one run."""
        has_its_own_article = self.sheet.text[: ask.what.start].endswith("the ")
        is_linked = self._tag(-1) in ("and", "comma") and not self.waiting and not has_its_own_article
        if is_linked:
            ask.qualifiers = list(last.qualifiers)
            ask.places = [each for each in last.places if each.start < last.what.start]
            if ask.places:
                return True
        elif not ask.says("max", "absolute"):
            ask.qualifiers += [each for each in last.qualifiers if each.tag == "influence"]
        return not last.places and self._tag(-1) != "item"

    def _add_place(self, place: Phrase) -> None:
        first, last = self.run[0], self.run[-1]
        has_a_leading_place = first.places and first.places[0].start < first.what.start
        if first is not last and has_a_leading_place:  # `The central deflection and slope at A`.
            self.run = [last]
            last.places = []
        for ask in self.run:
            is_shared = ask is not last
            if ask.what.tag in _AT_NO_PLACE or (is_shared and ask.what.tag in _AT_THE_SUPPORTS):
                continue
            ask.places = [*ask.places, place]
            ask.shares_its_place = is_shared

    def _is_the_value_of(self, ask: Ask, phrase: Phrase) -> bool:
        """`The deflection at B is 5 mm`, `a bending stress of 8 MPa`."""
        if not phrase.value and phrase.tag != "share":
            return False
        usual_sorts = ("Stress",) if "stress" in ask.what.tag else ("Force",)
        is_of_its_sort = phrase.tag in _SORTS_OF_VALUE.get(ask.what.tag, usual_sorts)
        is_linked = self._tag(-1) in ("is", "of", "by", "limit", "bending_stress", "stress")
        is_a_load = self._tag(1) in ("load", "point_load", "place")
        return is_of_its_sort and is_linked and not is_a_load

    def _add_value(self, value: Phrase) -> None:
        ask = self.run[-1]
        ask.given = value
        following = self.row[self.index + 1 : self.index + 3]
        ask.qualifiers += self.waiting
        ask.qualifiers += [each for each in following if each.tag in ("positive", "negative")]
        self.run = []
        self.waiting = []

    def _ends_the_run(self, phrase: Phrase) -> bool:
        if phrase.tag in _OF_A_SECTION:  # Not in `the stress in a beam 100 mm square is limited to ...`.
            return not any(each.tag == "limit" for each in self.row[self.index :])
        if phrase.tag in _BETWEEN:
            return False
        return self.has_loads or phrase.tag not in _IN_A_BARE_REQUEST

    def _locate_the_maxima(self) -> None:
        """`Locate the maximum moment` asks for its position too."""
        start = max(0, self.row[0].start - 12)  # Far enough back for an opening verb that is no phrase.
        if not _ASKS_WHERE.search(self.sheet.text[start : self.row[-1].end]):
            return
        if any(ask.what.tag == "contraflexure" for ask in self.asks):
            return
        for ask in self.asks:
            if ask.says("max"):
                ask.qualifiers.append(replace(ask.what, tag="position"))

    def _share_an_opening_place(self) -> None:
        """`At 3 m from A, find the shear and the moment`."""
        opens_with_a_place = self.row[0].tag == "place" and self.row[1].tag in ("comma", "ask")
        if opens_with_a_place and not any(ask.places for ask in self.asks):
            for ask in self.asks:
                ask.places = [self.row[0]]

    def _add_closing_qualifiers(self) -> None:
        """Those that no quantity followed belong to the last one."""
        last = self.asks[-1]
        if not self.waiting or last.given:
            return
        if self.waiting[0].tag in ("position", "ordinate", "inclination", "influence", "max"):
            last.qualifiers += self.waiting
