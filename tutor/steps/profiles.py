"""A quantity along a member, as one equation for each stretch."""

from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.exact import X, linear_parts
from tutor.algebra.functions import function_of
from tutor.model.quantities import DIMENSIONS, of_end
from tutor.model.structure import Member
from tutor.model.units import LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, NOUGHT, Name, Operator, row
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, plain, term

_AT_MOST = Operator("≤")


@dataclass(frozen=True)
class Stretch:
    start: Expr
    end: Expr
    equation: Value  # In x, measured from the member's first joint.
    formula: Term  # What a place is put into.


def range_of(member: Member, start: Expr, end: Expr) -> Prose:
    limits = row(working_form(start), _AT_MOST, Name("x"), _AT_MOST, working_form(end))
    return prose(f"{member.name}, {{}}", limits)


class Profile:
    """BM, SF, AF, theta, dv or dh along one member. Its equations are written when first used."""

    def __init__(self, work: Working, name: str, member: Member) -> None:
        self.work, self.name, self.member = work, name, member
        self.stretches: list[Stretch] = []

    def extend(self, start: Expr, end: Expr, formula: Term, keep_formula: bool = False) -> Value:
        name = f"{self.name}_{self.member.name}_part{len(self.stretches) + 1}"
        label = {"BM": "M", "SF": "V", "AF": "F", "theta": "θ", "dv": "δ_v", "dh": "δ_h"}[self.name] + "(x)"
        equation = self.work.get(name) or self.work.let(
            name, formula, DIMENSIONS[self.name], label=label, reason=range_of(self.member, start, end), when_used=True
        )
        self.stretches.append(Stretch(start, end, equation, formula if keep_formula else plain(equation)))
        return equation

    def write(self) -> None:
        self.work.reveal(stretch.equation.name for stretch in self.stretches)

    @cached_property
    def curve(self) -> Curve:
        pieces = (Piece(each.start, each.end, function_of(each.equation.value)) for each in self.stretches)
        return Curve(tuple(pieces), self.work.ordering)

    def formula_at(self, place: Term, left: bool = False) -> Term:
        stretch = self.stretches[self.curve.pieces.index(self.curve.piece_at(place.value, left))]
        self.work.reveal([stretch.equation.name])
        return stretch.formula.where({X: place})

    def value_at(self, place: Term, left: bool = False, reason: str | Prose = "") -> Value:
        """Named once, like the quantity that it is."""
        quantity = of_end(self.name, self.member.ends[0], place.value, left)
        if quantity in self.work:
            return self.work[quantity]
        return self.work.let(quantity, self.formula_at(place, left), reason=reason, symbols=False)

    def root(self, name: str, stretch: Stretch, root: Expr, zero_of: Term, reason: str) -> Value:
        """Write an equation in x, and the root of it that lies in this stretch."""
        work = self.work
        if name in work:
            return work[name]
        work.reveal([stretch.equation.name])
        formula: Term = Number(root, (stretch.equation.name,))
        try:
            slopes, constant = linear_parts(zero_of.value, [X])
            side = -1 if slopes[X].could_extract_minus_sign() else 1
            formula = Number(-side * constant, (stretch.equation.name,)) / term(side * slopes[X])
        except ValueError:
            pass
        equation = prose(f"{reason}, {{}}", row(working_form(zero_of.value), EQUALS, NOUGHT))
        return work.let(name, formula, LENGTH, label="x", reason=equation, note=f"from {self.member.start.name}")

    def peaks(self, reason: str) -> list[Value]:
        """Find each turning point, and the value there."""
        found = []
        for index, (stretch, piece) in enumerate(zip(self.stretches, self.curve.pieces, strict=True), start=1):
            for number, root in enumerate(self.curve.turning_points(piece), start=1):
                slope = Number(piece.function.derivative().expression, (stretch.equation.name,))
                name = f"x_peak{index}{'abcdef'[number - 1]}_{self.name}_{self.member.name}"
                found.append(self.value_at(plain(self.root(name, stretch, root, slope, reason))))
        return found

    def spots(self) -> list[tuple[Spot, bool]]:
        """Where an extreme can be, and whether each value is the one just left of its place."""
        return [(spot, self.curve.at(spot.x) != spot.value) for spot in self.curve.candidates()]
