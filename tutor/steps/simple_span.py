"""The loads on an arch, cable or stiffening girder, as terms; and the simple beam that all three are compared with."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, substitute, symbol, tidy, variable
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.model.geometry import DOWN
from tutor.model.problem import values_in
from tutor.model.single_span import SingleSpan
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.load_shapes import LoadShape
from tutor.steps.loaded_line import CutSide, LoadedLine
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, distance, named, plain, x

_X_FROM_B = named("x′", variable("x′"))


class SpanLoads(LoadedLine):
    shows_subtraction = False

    def __init__(self, shapes: Sequence[LoadShape], span: Expr, ordering: Ordering) -> None:
        super().__init__(shapes, ZERO, span, ordering)
        self.span = span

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

    def count_before(self, place: Expr) -> int:
        return sum(self.ordering.less(shape.start, place) for shape in self.shapes)


@dataclass(frozen=True)
class Side:
    """The part between a section and one support. From B the loads are seen in a mirror, at a distance x′.

    Places are always given as x, from A.
    """

    end: str
    loads: SpanLoads

    @property
    def is_left(self) -> bool:
        return self.end == "A"

    @property
    def name(self) -> str:
        return "left" if self.is_left else "right"

    @property
    def x(self) -> Value:
        return x if self.is_left else _X_FROM_B

    @property
    def letter(self) -> str:
        return "x" if self.is_left else "x′"

    def reach(self, place: Expr) -> Expr:
        return place if self.is_left else tidy(self.loads.span - place)

    def arm(self, place: Expr) -> Term:
        return distance(self.reach(place))

    def limits(self, start: Expr, end: Expr) -> tuple[Expr, Expr]:
        return (start, end) if self.is_left else (self.reach(end), self.reach(start))

    def between(self, start: Expr, end: Expr) -> Prose:
        if self.is_left:
            return between(start, end)
        return prose("From B, for $x′$ from {} to {}", *self.limits(start, end))

    def moment_of_loads(self, place: Expr, left: bool = False) -> Term:
        """Sagging positive."""
        return self.loads.moment_left_of(self.reach(place), left == self.is_left)

    def shear(self, reaction: Term, place: Expr, left: bool = False) -> Term:
        """Positive when the forces left of the section add up upward."""
        load = self.loads.force_left_of(self.reach(place), left == self.is_left)
        return reaction - load if self.is_left else load - reaction

    def beam_moment(self, reaction: Term, start: Expr, end: Expr) -> Term:
        """The equation of one portion, in x or x′."""
        return self.in_own_terms(reaction * x + self.loads.moment_in(self.limits(start, end)[0]))

    def in_own_terms(self, formula: Term) -> Term:
        """A formula that has the same form from either end, such as a level parabola's."""
        return formula if self.is_left else formula.where({X: _X_FROM_B})

    def in_x(self, expression: Expr) -> Expr:
        return substitute(expression, {_X_FROM_B.value: self.loads.span - X})

    def from_x(self, expression: Expr) -> Expr:
        return expression if self.is_left else substitute(expression, {X: self.loads.span - _X_FROM_B.value})


class SimpleSpan(SpanLoads):
    """With `shares`, several like members divide the loads among them, and each share gets its line."""

    def __init__(self, work: Working, subject: SingleSpan, shares: int = 1) -> None:
        self.work = work
        shapes = Applied(work, subject.beam).across(subject.beam.members[0])
        if shares > 1:
            shapes = [self._share(number, shape, shares) for number, shape in enumerate(shapes, start=1)]
        super().__init__(shapes, subject.span, subject.ordering)
        self.from_A = Side("A", self)
        mirrored = [shape.mirrored(self.span) for shape in reversed(shapes)]
        self.from_B = Side("B", SpanLoads(mirrored, self.span, self.ordering))

    def _share(self, number: int, shape: LoadShape, shares: int) -> LoadShape:
        letter, dimension = {"point": ("W", FORCE), "couple": ("C", MOMENT)}.get(shape.kind, ("w", INTENSITY))
        reason = self.work.prose("At $x$ = {}", (shape.start, LENGTH))
        if letter == "w":
            reason = between(shape.start, shape.end)
        label = f"{letter}_{number}"
        share = self.work.let(f"share_{number}", shape.size / shares, dimension, label=label, reason=reason)
        return replace(shape, size=plain(share))

    @cached_property
    def is_symmetric(self) -> bool:
        def described(shapes: Sequence[LoadShape]) -> list[str]:
            return sorted(str((each.kind, each.sign, each.size.value, each.start, each.end)) for each in shapes)

        return described(self.shapes) == described(self.from_B.loads.shapes)

    def simpler_side(self, start: Expr, end: Expr | None = None) -> Side:
        """The one with fewer loads, of a section or of a portion."""
        if start == 0 and end is None:
            return self.from_A
        on_left = self.count_before(start if end is None else end)
        on_right = self.from_B.loads.count_before(self.from_B.reach(start))
        past_the_middle = (1,) if end is None else (0, 1)
        if on_right == on_left:  # Then the nearer support has the shorter arms.
            return self.from_B if self.ordering.known_sign(2 * start - self.span) in past_the_middle else self.from_A
        return self.from_B if on_right < on_left else self.from_A

    def moment_curve(self, reaction: Expr, fixing: Expr = ZERO) -> Curve:
        """Of the loads and of a force and a couple at A."""
        at_A = Polynomial.of(fixing, reaction)
        pieces = (Piece(a, b, at_A + Polynomial.read(self.moment_in(a).value)) for a, b in self.stretches)
        return Curve(tuple(pieces), self.ordering)

    def beam_reaction(self, end: str = "A") -> Value:
        """Of the simple beam."""
        name = f"V0_{end}"
        if name in self.work:
            return self.work[name]
        loads, other = (self, "B") if end == "A" else (self.from_B.loads, "A")
        formula = add_up(-shape.sagging_at(self.span) for shape in loads.shapes) / self.span
        reason = f"Simple beam, $ΣM_{other} = 0$"
        if self.is_symmetric:
            formula, reason = self.total / 2, "Simple beam, by symmetry"
        return self.work.let(name, formula, FORCE, label=f"V_{{0{end}}}", reason=reason)

    def beam_moments(self, reaction: Value) -> list[Value]:
        """The simple beam's moment, portion by portion."""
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
