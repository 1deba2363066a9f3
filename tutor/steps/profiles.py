"""A quantity along a member, as one equation for each portion."""

from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, is_zero, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.model.quantities import DIMENSIONS, of_end
from tutor.model.structure import Member
from tutor.model.units import LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, NOUGHT, Name, Operator, row
from tutor.notation.names import maths
from tutor.readonly import readonly
from tutor.steps.named_points import next_numbered, unused
from tutor.working import root_finding
from tutor.working.naming import Sense
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, add_up, plain, term

_AT_MOST = Operator("≤")
_LETTERS = {"BM": "M", "SF": "V", "AF": "F", "theta": "θ", "dv": "δ", "dh": "δ_h"}


@readonly
class Stretch:
    start: Expr
    end: Expr
    equation: Value  # In x, measured from the member's first joint.
    formula: Term  # What a place is put into.


def range_of(member: Member, start: Expr, end: Expr) -> Prose:
    limits = row(working_form(start), _AT_MOST, Name("x"), _AT_MOST, working_form(end))
    return prose(f"{member.name}, {{}}", limits)


def root_formula(expression: Expr, root: Expr, sources: tuple[str, ...]) -> Term:
    """The root of a straight line is shown as the division that gives it, and any other as a number."""
    line = function_of(expression)
    if not (isinstance(line, Polynomial) and line.degree == 1 and is_zero(line(root))):
        return Number(root, sources)
    constant, slope = line.coefficients
    if slope.could_extract_minus_sign():
        return Number(constant, sources) / term(-slope)
    return Number(tidy(-constant), sources) / term(slope)


class Profile:
    """BM, SF, AF, theta, dv or dh along one member. Its equations are written when first used."""

    def __init__(self, work: Working, name: str, member: Member) -> None:
        self.work = work
        self.name = name
        self.member = member
        self.stretches: list[Stretch] = []

    def extend(self, start: Expr, end: Expr, formula: Term, keep_formula: bool = False) -> Value:
        name = f"{self.name}_{self.member.name}_part{len(self.stretches) + 1}"
        label = maths(f"{_LETTERS[self.name]}(x)")
        if X not in formula.value.free_symbols:  # One symbol must not stand for two numbers.
            label = unused(self.work, _LETTERS[self.name][0], f"x,{self.member.name}")
        equation = self.work.get(name) or self.work.let(
            name, formula, DIMENSIONS[self.name], label=label, reason=range_of(self.member, start, end), when_used=True
        )
        self.stretches.append(Stretch(start, end, equation, formula if keep_formula else plain(equation)))
        return equation

    def write(self) -> None:
        self.work.reveal(stretch.equation.name for stretch in self.stretches)

    @cached_property
    def curve(self) -> Curve:
        pieces = (Piece(part.start, part.end, function_of(part.equation.value)) for part in self.stretches)
        return Curve(tuple(pieces), self.work.ordering)

    def stretch_at(self, place: Expr, left: bool = False) -> Stretch:
        """At a break, the one after it unless `left`."""
        return self.stretches[self.curve.pieces.index(self.curve.piece_at(place, left))]

    def formula_at(self, place: Term, left: bool = False) -> Term:
        stretch = self.stretch_at(place.value, left)
        self.work.reveal([stretch.equation.name])
        return stretch.formula.where({X: place})

    def direct_formula(self, place: Term, left: bool = False) -> Term:
        """With no need of the equation in x, where the formula was kept."""
        return self.stretch_at(place.value, left).formula.where({X: place})

    def value_at(
        self, place: Term, below: str, left: bool = False, reason: str | Prose = "", sense: Sense | None = None
    ) -> Value:
        """Named once, like the quantity that it is. `below` is the subscript of its symbol."""
        quantity = of_end(self.name, self.member.ends[0], place.value, left)
        if quantity in self.work:
            return self.work[quantity]
        label = unused(self.work, _LETTERS[self.name][0], below)
        formula = self.formula_at(place, left)
        return self.work.let(quantity, formula, label=label, reason=reason, sense=sense, symbols=False)

    def root(self, name: str, stretch: Stretch, root: Expr, zero_of: Term, reason: str) -> Value:
        """Write an equation in x, and the root of it that lies in this stretch."""
        work = self.work
        if name in work:
            return work[name]
        work.reveal([stretch.equation.name])
        formula = root_formula(zero_of.value, root, (stretch.equation.name,))
        function = function_of(zero_of.value)
        if isinstance(function, Polynomial) and function.degree == 2 and root.is_number:
            by_formula = root_finding.root_formula(function, root)
            formula = formula if by_formula is None else add_up([by_formula, Number(ZERO, formula.inputs)])
        equation = prose(f"{reason}, {{}}", row(working_form(zero_of.value), EQUALS, NOUGHT))
        label = next_numbered(work, "x")
        return work.let(name, formula, LENGTH, label=label, reason=equation, note=f"from {self.member.start.name}")

    def peaks(self, reason: str, sense: Sense | None = None) -> list[Value]:
        """Find each turning point, and the value there."""
        found = []
        for index, (stretch, piece) in enumerate(zip(self.stretches, self.curve.pieces, strict=True), start=1):
            for number, root in enumerate(self.curve.turning_points(piece)):
                slope = Number(piece.function.derivative().expression, (stretch.equation.name,))
                name = f"x_peak{index}{'abcdef'[number]}_{self.name}_{self.member.name}"
                place = plain(self.root(name, stretch, root, slope, reason))
                found.append(self.value_at(place, f"max,{self.member.name}", sense=sense))
        return found
