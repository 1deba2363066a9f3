"""A beam's joints and supports, from whatever lengths the question gives.

Each unknown place starts as a symbol, and each stated length is an equation between them. What they leave open is then
settled by the textbook's habits, such as a support at each end.
"""

from itertools import pairwise
from string import ascii_uppercase

from sympy import Expr, Rational

from tutor.algebra.exact import ZERO, tidy
from tutor.words.lines.declaring import fixed_on_the_right
from tutor.words.lines.equations import Equations
from tutor.words.lines.lengths import OVERHANG_ON_THE_RIGHT, Lengths, overall_lengths_and_spans
from tutor.words.lines.lettering import names_in_order
from tutor.words.lines.line import Line
from tutor.words.lines.slots import names_of, side_of, spot_names_in, tagged, which_of
from tutor.words.lines.supports import Supports
from tutor.words.sheet import Sheet, missing, unclear
from tutor.words.values import written

_ANY_LENGTH = Rational(1000)  # A first guess, which serves only to put places in order.
_PAST_THE_MIDDLE = Rational(51, 100)
_ROUNDING = 1e-9
_EQUAL_OVERHANGS = {("equal", "overhang"), ("overhang", "equal"), ("overhanging", "equal"), ("same", "overhang")}


def beam_line(sheet: Sheet) -> Line:
    return _Layout(sheet).solved()


class _Layout:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.equations = Equations()
        self.lengths, self.spans = overall_lengths_and_spans(sheet)
        self.order = names_in_order(sheet)
        stated = [each.value.amount for each in self.lengths + self.spans if each.value]
        self.rough_length = stated[0] if stated and not sheet.unused("sized", "spans") else _ANY_LENGTH
        self.line = Line(sheet, self.equations.unknown(self.rough_length), size=self.equations.size)
        gaps = max(1, len(self.order) - 1)
        for index, name in enumerate(self.order):
            self.line.points[name] = self._unknown_near(Rational(index, gaps))
        if len(self.order) > 1 and not self._names_only_the_span():
            self.line.points[self.order[0]] = ZERO
            self.line.points[self.order[-1]] = self.line.length
        self.supports = Supports(self.line, self.order, self._unknown_near)

    def _unknown_near(self, share_of_length: Expr) -> Expr:
        return self.equations.unknown(self.rough_length * share_of_length)

    def _names_only_the_span(self) -> bool:
        """A beam's name runs from end to end, but not in `supported at A and B, with an overhang`."""
        sheet = self.sheet
        has_an_overhang = any(each.mark == "overhang" for each in sheet.everywhere("part"))
        overhangs = has_an_overhang or sheet.says("overhanging", "beyond")
        is_held_at_both_names = any(len(spot_names_in(each)) == 2 for each in sheet.everywhere("declared"))
        return len(self.order) == 2 and overhangs and (is_held_at_both_names or not self.lengths)

    def solved(self) -> Line:
        line = self.line
        if self.supports.is_a_cantilever:
            wall = line.length if fixed_on_the_right(self.sheet, self.order) else ZERO
            line.supports = [(wall, "fixed")]
        else:
            line.supports = self.supports.placeholders()
        self._add_inner_points()
        line.supports = self.supports.settled()
        self._put_supports_in_slots()
        Lengths(line, self.equations, self.lengths, self.spans).equate_all()
        self._put_names_on_supports()
        if len(line.held) == 2 and _is_symmetrical(self.sheet):
            self.equations.equate(line.held[0], line.length - line.held[-1])
        self._put_supports_at_ends()
        self._check_all_is_known()
        return self._final()

    def _add_inner_points(self) -> None:
        """Names that the beam's own name leaves out: `a load at C`, `AC = 2 m`."""
        names = [name for each in self.sheet.everywhere("spot", "part") for name in names_of(each)]
        for letter in "".join(names):
            if letter not in self.line.points:
                self.line.points[letter] = self._unknown_near(_PAST_THE_MIDDLE)

    def _put_supports_in_slots(self) -> None:
        slots, held = self.supports.slots, self.line.held
        if len(slots) != len(held):
            slots, held = [slots[0], slots[-1]], [held[0], held[-1]]
        for slot, support in zip(slots, held, strict=True):
            self.equations.equate(slot, support)

    def _put_names_on_supports(self) -> None:
        """A habit: with as many names as supports, each name is that of a support."""
        line = self.line
        if len(self.order) == len(line.held) > 1:
            for name, support in zip(self.order, line.held, strict=True):
                point = line.points[name]
                if self.equations.open_in(point - support) and point not in line.ends:
                    self.equations.equate(point, support)

    def _put_supports_at_ends(self) -> None:
        """A habit: an outer support is at the end if it can be. If only one can be, it is the left one."""
        line, equations, sheet = self.line, self.equations, self.sheet
        overhangs = [each for each in sheet.unused("part") if each.mark == "overhang"]
        pairs = [(line.held[0], ZERO), (line.held[-1], line.length)]
        if any(side_of(each) == "left" for each in overhangs):
            pairs.reverse()
        were_both_open = all(equations.open_in(support - end) for support, end in pairs)
        for support, end in pairs:
            if equations.open_in(support - end):
                equations.equate(support, end)
        overhangs_on_the_right = equations.value(line.held[-1] - line.length) != 0
        says_which_side = any(which_of(each) for each in overhangs)
        if were_both_open and overhangs_on_the_right and not says_which_side:
            if len(line.held) == 2 and not sheet.says("overhang", "overhanging"):
                raise missing("the places of the supports", "supported at the left end and 2 m from the right end")
            sheet.remark(OVERHANG_ON_THE_RIGHT)

    def _check_all_is_known(self) -> None:
        line, equations = self.line, self.equations
        overhangs = [line.held[0], line.length - line.held[-1]]
        is_held_at_both_ends = len(line.held) > 1 and all(equations.value(each) == 0 for each in overhangs)
        if is_held_at_both_ends and self.sheet.says("overhang", "overhanging"):
            raise missing("the length of the overhang", "it overhangs 2 m on the right")
        if equations.open_in(line.length):
            raise missing("the length of the beam", "of span 6 m")
        if any(equations.open_in(place) for place in line.held):
            raise missing("the place of every support", "AB = 4 m and BC = 6 m")

    def _value(self, place: Expr) -> Expr:
        return tidy(self.equations.value(place))

    def _final(self) -> Line:
        """The same line, with values in place of its unknowns."""
        line = self.line
        final = Line(self.sheet, self._value(line.length))
        final.points = {name: self._value(at) for name, at in line.points.items() if not self.equations.open_in(at)}
        final.supports = self.supports.typed([(self._value(at), kind) for at, kind in line.supports], final)
        final.hinges = [self._value(at) for at in line.hinges]
        for place in [*final.points.values(), *final.held, *final.hinges]:
            if not -_ROUNDING <= final.size(place) <= final.size(final.length) + _ROUNDING:
                lengths = [*self.lengths, *self.spans, *self.sheet.everywhere("sized")]
                raise unclear(lengths, "these lengths do not fit together.")
        return final


def _is_symmetrical(sheet: Sheet) -> bool:
    """`Placed symmetrically`, `with equal overhangs`."""
    sentences = {each.sentence for each in tagged(sheet.terms, "overhang", "overhanging")}
    words = [each.tag for each in sheet.terms if each.sentence in sentences]
    return "symmetric" in sheet.text or any(pair in _EQUAL_OVERHANGS for pair in pairwise(words))


def joints_of(line: Line, others: list[Expr]) -> dict[str, Expr]:
    """Every named point, end, support and hinge. Those with no name take the free letters, from the left."""
    places = [ZERO, line.length, *line.held, *line.hinges, *line.points.values(), *others]
    names = {place: name for name, place in reversed(line.points.items())}
    free = iter(letter for letter in ascii_uppercase if letter not in line.points)
    return {names.get(place) or next(free): place for place in sorted(dict.fromkeys(places), key=line.size)}


def joints_written(joints: dict[str, Expr]) -> dict[str, str]:
    return {name: written(place) for name, place in joints.items()}
