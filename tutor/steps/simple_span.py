"""The loads on an arch, cable or stiffening girder, as terms; and the simple beam that all three are compared with."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, symbol
from tutor.algebra.polynomials import Polynomial
from tutor.model.geometry import DOWN
from tutor.model.problem import values_in
from tutor.model.single_span import SingleSpan
from tutor.model.units import FORCE, INTENSITY, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.load_shapes import LoadShape
from tutor.steps.loaded_line import CutSide, LoadedLine
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, plain, x


class SimpleSpan(LoadedLine):
    """With `shares`, several like members divide the loads among them, and each share gets its line."""

    shows_subtraction = False

    def __init__(self, work: Working, subject: SingleSpan, shares: int = 1) -> None:
        self.work = work
        self.span = subject.span
        shapes = Applied(work, subject.beam).across(subject.beam.members[0])
        if shares > 1:
            shapes = [self._share(number, shape, shares) for number, shape in enumerate(shapes, start=1)]
        super().__init__(shapes, ZERO, subject.span, subject.ordering)

    def _share(self, number: int, shape: LoadShape, shares: int) -> LoadShape:
        letter, dimension = {"point": ("W", FORCE), "couple": ("M", MOMENT)}.get(shape.kind, ("w", INTENSITY))
        reason = between(shape.start, shape.end) if letter == "w" else prose("At $x$ = {}", shape.start)
        share = self.work.let(f"share_{number}", shape.size / shares, dimension, label=letter, reason=reason)
        return replace(shape, size=plain(share))

    @property
    def total(self) -> Term:
        return add_up(shape.force for shape in self.shapes)

    @property
    def moment_about_B(self) -> Term:
        """Of all the loads, in the sagging sense: downward loads give a negative sum."""
        return add_up(shape.sagging_at(self.span) for shape in self.shapes)

    def left_of(self, place: Expr, left: bool = False) -> CutSide:
        """A section is always within the span, even at its ends."""
        return super().left_of(place, place == self.span or (left and place != 0))

    def moment_left_of(self, place: Expr, left: bool = False) -> Term:
        return self.left_of(place, left).sagging

    def force_left_of(self, place: Expr, left: bool = False) -> Term:
        return self.left_of(place, left).force(DOWN)

    def moment_curve(self, reaction: Expr, fixing: Expr = ZERO) -> Curve:
        """Of the loads and of a force and a couple at A."""
        at_A = Polynomial.of(fixing, reaction)
        pieces = (Piece(a, b, at_A + Polynomial.read(self.moment_in(a).value)) for a, b in self.stretches)
        return Curve(tuple(pieces), self.ordering)

    def beam_reaction(self) -> Value:
        """At A, of the simple beam."""
        turning = add_up(-shape.sagging_at(self.span) for shape in self.shapes)
        return self.work.get("V0_A") or self.work.let(
            "V0_A", turning / self.span, FORCE, label="V_{0A}", reason="Simple beam, moments about B"
        )

    def beam_moments(self, reaction: Value) -> list[Value]:
        """The simple beam's moment, stretch by stretch."""
        moments = []
        for number, (start, end) in enumerate(self.stretches, start=1):
            name = f"M0_part{number}"
            if name not in self.work:
                formula = reaction * x + self.moment_in(start)
                self.work.let(name, formula, MOMENT, label="M_0", reason=between(start, end))
            moments.append(self.work[name])
        return moments


def unit_load_place(subject: SingleSpan) -> Expr:
    """A symbol that the problem does not use."""
    taken = {used for value in values_in(subject) for used in value.free_symbols}
    names = ["z", *(f"z{number}" for number in range(1, len(taken) + 1))]
    return next(symbol(name) for name in names if symbol(name) not in taken)


def between(start: Expr, end: Expr) -> Prose:
    return prose("For $x$ from {} to {}", start, end)
