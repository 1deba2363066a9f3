"""The loads on an arch, cable or stiffening girder, as terms; and the simple beam that all three are compared with."""

from dataclasses import replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, symbol, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.model.problem import values_in
from tutor.model.single_span import SingleSpan
from tutor.model.units import FORCE, INTENSITY, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.load_shapes import LoadShape
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, plain, term, x


class SimpleSpan:
    """With `shares`, several like members divide the loads among them, and each share gets its line."""

    def __init__(self, work: Working, subject: SingleSpan, shares: int = 1) -> None:
        self.work, self.span, self.ordering = work, subject.span, subject.ordering
        self.shapes = Applied(work, subject.beam).across(subject.beam.members[0])
        if shares > 1:
            self.shapes = [self._share(number, shape, shares) for number, shape in enumerate(self.shapes, start=1)]

    def _share(self, number: int, shape: LoadShape, shares: int) -> LoadShape:
        letter, dimension = {"point": ("W", FORCE), "couple": ("M", MOMENT)}.get(shape.kind, ("w", INTENSITY))
        reason = between(shape.start, shape.end) if letter == "w" else prose("At $x$ = {}", shape.start)
        share = self.work.let(f"share_{number}", shape.size / shares, dimension, label=letter, reason=reason)
        return replace(shape, size=plain(share))

    @cached_property
    def stretches(self) -> list[tuple[Expr, Expr]]:
        """Those over which one equation holds."""
        places = self.ordering.sorted([ZERO, *(at for s in self.shapes for at in (s.start, s.end)), self.span])
        return list(zip(places, places[1:], strict=False))

    @property
    def total(self) -> Term:
        return add_up(shape.force for shape in self.shapes)

    @property
    def moment_about_B(self) -> Term:
        """Of all the loads, in the sagging sense: downward loads give a negative sum."""
        return add_up(_whole_moment(shape, self.span) for shape in self.shapes)

    def moment_left_of(self, place: Expr, left: bool = False) -> Term:
        """The same about a section, of the loads to its left."""
        return add_up(
            shape.moment_at_x(shape.start, self.ordering).where({X: term(place)})
            if cut
            else _whole_moment(shape, place)
            for shape, cut in self._reached(place, left)
        )

    def force_left_of(self, place: Expr, left: bool = False) -> Term:
        return add_up(
            shape.force_before_x(shape.start, self.ordering).where({X: term(place)}) if cut else shape.force
            for shape, cut in self._reached(place, left)
        )

    def _reached(self, place: Expr, left: bool) -> list[tuple[LoadShape, bool]]:
        """The loads that start left of a section, and whether it cuts each. A section is always within the span."""
        before = place == self.span or (left and place != 0)
        return [
            (shape, self.ordering.less(place, shape.end))
            for shape in self.shapes
            if self.ordering.compare(shape.start, place) < (not before and shape.start == shape.end)
        ]

    def jumps_at(self, place: Expr, kind: str = "point") -> bool:
        return place not in (ZERO, self.span) and any(s.kind == kind and s.start == place for s in self.shapes)

    def moment_in(self, start: Expr) -> Term:
        """Of the loads left of x, in the stretch that starts at the given place."""
        return add_up(shape.moment_at_x(start, self.ordering) for shape in self.shapes)

    def force_in(self, start: Expr) -> Term:
        return add_up(shape.force_before_x(start, self.ordering) for shape in self.shapes)

    def moment_curve(self, reaction: Expr, fixing: Expr = ZERO) -> Curve:
        """Of the loads and of a force and a couple at A."""
        at_A = Polynomial.of(fixing, reaction)
        pieces = (Piece(a, b, at_A + Polynomial.read(self.moment_in(a).value)) for a, b in self.stretches)
        return Curve(tuple(pieces), self.ordering)

    def beam_reaction(self) -> Value:
        """At A, of the simple beam."""
        turning = add_up(-_whole_moment(shape, self.span) for shape in self.shapes)
        return self.work.get("V0_A") or self.work.let(
            "V0_A", turning / self.span, FORCE, label="V_{0A}", reason="Simple beam, moments about B"
        )

    def beam_moments(self, reaction: Value) -> list[Value]:
        """The simple beam's moment, stretch by stretch."""
        return [
            self.work.get(f"M0_part{number}")
            or self.work.let(
                f"M0_part{number}",
                reaction * x + self.moment_in(start),
                MOMENT,
                label="M_0",
                reason=between(start, end),
            )
            for number, (start, end) in enumerate(self.stretches, start=1)
        ]


def unit_load_place(subject: SingleSpan) -> Expr:
    """A symbol that the problem does not use."""
    taken = {each for value in values_in(subject) for each in value.free_symbols}
    return next(each for each in (symbol("z" + str(n or "")) for n in range(len(taken) + 1)) if each not in taken)


def between(start: Expr, end: Expr) -> Prose:
    return prose("For $x$ from {} to {}", start, end)


def _whole_moment(shape: LoadShape, place: Expr) -> Term:
    if shape.kind == "couple":
        return shape.signed(shape.size)
    arm = tidy(place - shape.centroid)
    return NOTHING if arm == 0 else -shape.force * arm
