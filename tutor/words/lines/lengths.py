"""The lengths that a question gives for a beam, each as an equation between its places."""

from sympy import Expr

from tutor.words.labels import givens, value_of
from tutor.words.lines.axis import Stretch, shown
from tutor.words.lines.equations import Equations
from tutor.words.lines.line import Line
from tutor.words.lines.slots import amounts_in, is_plural, names_of, parts_in, side_of, spot_names_in, which_of
from tutor.words.lines.spots import described
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, unclear

OVERHANG_ON_THE_RIGHT = "The overhang is taken to be on the right."
_MISFIT = "that does not fit the other lengths."


def overall_lengths_and_spans(sheet: Sheet) -> tuple[list[Phrase], list[Phrase]]:
    """With no other length, `over its whole length of 6 m` gives the span."""
    lengths = givens(sheet, "length") + sheet.unused("overall")
    spans = givens(sheet, "span")
    if lengths or spans or sheet.unused("sized", "spans", "apart"):
        return lengths, spans
    wholes = [each for each in sheet.unused("extent") if each.mark == "whole" and each.all("length")]
    for whole in wholes:
        whole.value = whole.values("length")[0]
    return [], wholes


class Lengths:
    def __init__(self, line: Line, equations: Equations, lengths: list[Phrase], spans: list[Phrase]) -> None:
        self.line, self.sheet, self.equations = line, line.sheet, equations
        self.lengths, self.spans = lengths, spans

    def equate_all(self) -> None:
        """The overall ones come last, because what `span` means depends on the rest."""
        for phrase in self.sheet.unused("spans"):
            self._list_of_spans(phrase)
        for phrase in self.sheet.unused("sized"):
            self._sized(phrase)
        for phrase in self.sheet.unused("apart"):
            self._apart(phrase)
        for phrase in self.sheet.everywhere("place", "spot"):
            self._defined_point(phrase)
        for phrase in self.lengths:
            self._overall(phrase, is_a_span=phrase.tag == "overall" and phrase.mark == "span")
        for phrase in self.spans:
            self._overall(phrase, is_a_span=True)

    def _state(self, phrase: Phrase, stretch: Stretch, length: Expr, meaning: str = "") -> None:
        start, end = stretch
        if not self.equations.equate(end - start, length):
            raise unclear([phrase], _MISFIT)
        self.sheet.use(phrase, meaning)

    def _list_of_spans(self, phrase: Phrase) -> None:
        """`Spans of 4 m and 6 m`, `three equal spans`."""
        spans = self.line.spans
        values = _one_for_each(phrase, spans)
        if values and len(values) != len(spans):
            raise unclear([phrase], "that does not fit the number of supports.")
        for span, value in zip(spans, values, strict=False):
            self._state(phrase, span, value, f"Spans of {', '.join(map(shown, values))}")
        if "equal" in phrase.text:
            start, end = spans[0]
            for span in spans[1:]:
                self._state(phrase, span, end - start)
        if not values:
            self.sheet.use(phrase, f"{len(spans)} spans")

    def _apart(self, phrase: Phrase) -> None:
        """`6 m apart` is said of the supports, unless it is said of loads."""
        sheet = self.sheet
        is_of_wheels = sheet.says("wheel") and not sheet.unused("gaps")
        follows_loads = "Force" in (sheet.beside(phrase, -1).tag, sheet.beside(phrase, -2).tag)
        if phrase.value and not is_of_wheels and not follows_loads:
            for span in self.line.spans:
                self._state(phrase, span, phrase.value.amount, f"Supports {phrase.value.text} apart")

    def _sized(self, phrase: Phrase) -> None:
        """`AB = 4 m`, `it overhangs 2 m on the right`."""
        stretches = self._overhangs_at_sides(phrase) if phrase.mark == "sides" else self._sized_parts(phrase)
        values = _one_for_each(phrase, stretches)
        if len(values) != len(stretches):
            raise unclear([phrase], "the lengths do not pair off with the parts.")
        for stretch, value in zip(stretches, values, strict=True):
            self._state(phrase, stretch, value, f"{_called(phrase)}: {', '.join(map(shown, values))}")

    def _overhangs_at_sides(self, phrase: Phrase) -> list[Stretch]:
        """In `the left overhang is 1 m and the right 2 m`, the part names the first side."""
        sides = [side for each in phrase.all("sides") for side in self._sides(each)]
        words = [which for part in phrase.all("parts") for which in which_of(part)]
        first_sides = [which for which in words if which in ("left", "right") and which not in sides]
        return [self.line.beyond_supports(side) for side in first_sides + sides]

    def _sides(self, side: Phrase) -> list[str]:
        if side.tag == "spot" and (names_of(side) or side.mark == "support"):
            return ["left" if at == self.line.held[0] else "right" for at in self.line.places(side)]
        words = which_of(side) if side.tag == "spot" else [side.tag]
        if words and set(words) <= {"left", "right"}:
            return words
        if words in (["Count"], ["other"]):
            return ["right"]
        return [] if words == ["end"] else ["left", "right"]

    def _sized_parts(self, phrase: Phrase) -> list[Stretch]:
        stretches = [stretch for part in parts_in(phrase) for stretch in self._stretches(part)]
        parts = phrase.all("parts")
        if "overhang" in phrase.text and len(parts) == 2 and names_of(parts[0]):  # `BC is a 2 m overhang`.
            return stretches[:1]
        return stretches

    def _stretches(self, part: Phrase) -> list[Stretch]:
        if part.mark != "overhang":
            return self.line.stretches(part)
        return [self.line.beyond_supports(side) for side in self._sides_of_overhang(part)]

    def _sides_of_overhang(self, part: Phrase) -> list[str]:
        if side := side_of(part):
            return [side]
        if which_of(part) or (is_plural(part) and self.sheet.says("each", "either", "equal")):
            return ["left", "right"]
        if self.line.held[-1] == self.line.length:
            return ["left"]
        if self.equations.open_in(self.line.held[0]):
            self.sheet.remark(OVERHANG_ON_THE_RIGHT)
        return ["right"]

    def _defined_point(self, phrase: Phrase) -> None:
        """`C is 2 m from A`, `at the midspan C`."""
        line = self.line
        named, where = phrase.one("name"), phrase.one("where")
        names = []
        if named and where:
            names = spot_names_in(named)
        elif phrase.tag == "spot":
            names = names_of(phrase)
        is_described = phrase.mark in ("middle", "quarter", "share") or phrase.tags("role") in (["free"], ["tip"])
        if where and names:
            there = line.places(where)
        elif len(names) == 1 and is_described and self.equations.open_in(line.points[names[0]]):
            there = described(line, phrase)[-1:]
        else:
            return
        points = [line.points[name] for name in names]
        if len(there) != len(names) or not all(map(self.equations.equate, points, there)):
            raise unclear([phrase], _MISFIT)

    def _overall(self, phrase: Phrase, is_a_span: bool) -> None:
        line, sheet = self.line, self.sheet
        value = value_of(sheet, phrase).amount
        says_each = "each" in (sheet.beside(phrase, 1).tag, sheet.beside(phrase, -1).tag)
        is_of_each_span = says_each or (is_a_span and sheet.says("equal"))
        if len(line.spans) > 1 and is_of_each_span:
            for span in line.spans:
                self._state(phrase, span, value, f"Each span: {shown(value)}")
        elif is_a_span and len(line.held) == 2:
            self._single_span(phrase, value)
        else:
            self._state(phrase, line.ends, value, f"Length: {shown(value)}")

    def _single_span(self, phrase: Phrase, value: Expr) -> None:
        """A span is from support to support; but some papers call the whole length of an overhanging beam its span."""
        sheet = self.sheet
        start, end = self.line.spans[0]
        sized = sheet.everywhere("sized")
        gives_an_overhang = any("overhang" in each.text.lower() or each.mark == "sides" for each in sized)
        gives_a_length_too = any(each is not phrase for each in self.lengths)
        declared = [piece for each in sheet.everywhere("declared") for piece in each.within()]
        supports_are_measured = any(piece.all("values") for piece in declared)  # `Supported 1 m from each end`.
        is_a_true_span = gives_an_overhang or gives_a_length_too or not supports_are_measured
        if is_a_true_span and self.equations.equate(end - start, value):
            sheet.use(phrase, f"Span: {shown(value)}")
            return
        if supports_are_measured:
            sheet.remark(f"'{phrase.text}' is taken as the whole length of the beam.")
        self._state(phrase, self.line.ends, value, f"Length: {shown(value)}")


def _one_for_each(phrase: Phrase, stretches: list[Stretch]) -> list[Expr]:
    """Its lengths. A single length serves for all the stretches."""
    values = amounts_in(phrase, "values")
    return values * len(stretches) if len(values) == 1 else values


def _called(phrase: Phrase) -> str:
    parts = parts_in(phrase)
    if names := [name for part in parts for name in names_of(part)]:
        return ", ".join(names)
    return "Span" if parts and parts[0].mark == "span" else "Overhang"
