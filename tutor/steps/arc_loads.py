"""A uniform load on a stretch of a circular member."""

from __future__ import annotations

from sympy import Expr

from tutor.algebra.exact import HALF, tidy
from tutor.model.arc import Arc
from tutor.model.geometry import Vector
from tutor.model.loads import SpreadLoad
from tutor.model.structure import Structure
from tutor.readonly import readonly
from tutor.working.terms import Term, term


@readonly
class ArcLoad:
    load: SpreadLoad
    arc: Arc
    first: Expr  # Angles at the centre.
    last: Expr
    heading: int  # 1 where the arc runs to the right and −1 to the left, for a load per horizontal length.

    @staticmethod
    def of(structure: Structure, load: SpreadLoad, reverse: bool = False) -> ArcLoad:
        """With `reverse`, the angles are from the member's second joint."""
        arc = structure.member(load.member).arc
        assert arc is not None
        first, last = arc.angle_at(load.start), arc.angle_at(load.end)
        if reverse:
            first, last = tidy(arc.sweep - last), tidy(arc.sweep - first)
            arc = arc.reversed()
        heading = structure.ordering.sign(arc.point(last).x - arc.point(first).x) if load.per_horizontal else 0
        return ArcLoad(load, arc, first, last, heading)

    @property
    def length(self) -> Expr:
        """What the intensity acts on."""
        if self.load.per_horizontal:
            return tidy(self.heading * (self.arc.point(self.last).x - self.arc.point(self.first).x))
        return tidy(self.arc.radius * (self.last - self.first))

    @property
    def force(self) -> Term:
        return term(self.load.first) * self.length

    @property
    def place(self) -> Vector:
        """A point on the line of the resultant."""
        if self.load.per_horizontal:
            return (self.arc.point(self.first) + self.arc.point(self.last)) * HALF
        return self.arc.centre + self._first_moment * (1 / self.length)

    @property
    def _first_moment(self) -> Vector:
        """Of the length of the arc, about its centre."""
        return (self.arc.tangent(self.first) - self.arc.tangent(self.last)) * self.arc.radius**2

    def turning(self, point: Vector) -> tuple[Term, Expr]:
        """Two factors of its clockwise moment about a point. Neither divides by an angle, which may be running."""
        if self.load.per_horizontal:
            return self.force, (self.place - point).turning(self.load.direction)
        lever = (self.arc.centre - point) * self.length + self._first_moment
        return term(self.load.first), lever.turning(self.load.direction)
