"""Loads as a hand calculation sees them: points, couples, rectangles and triangles."""

from dataclasses import dataclass, replace
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.ordering import Ordering
from tutor.working.terms import NOTHING, Bracket, Term, term, x

ShapeKind = Literal["point", "couple", "uniform", "rising", "falling"]


@dataclass(frozen=True)
class LoadShape:
    """Along one member, and acting one way: across it (downward positive) unless resolved otherwise."""

    kind: ShapeKind
    size: Term  # Its magnitude; a triangle's greatest intensity.
    sign: int
    start: Expr
    end: Expr
    projection: Expr = ONE  # For a resultant: the length that the intensity is spread over, per length of member.

    @property
    def length(self) -> Expr:
        return tidy(self.end - self.start)

    def signed(self, formula: Term) -> Term:
        return formula if self.sign > 0 else -formula

    @property
    def force(self) -> Term:
        if self.kind in ("point", "couple"):
            return self.signed(self.size) if self.kind == "point" else NOTHING
        area = self.size * (self.length * self.projection)
        return self.signed(area if self.kind == "uniform" else area / 2)

    @property
    def centroid(self) -> Expr:
        thirds = {"rising": 2, "falling": 1}
        return tidy(self.start + (self.length * thirds[self.kind] / 3 if self.kind in thirds else self.length / 2))

    def mirrored(self, length: Expr) -> "LoadShape":
        """As seen in a mirror, measured from the member's other end."""
        kind = "rising" if self.kind == "falling" else "falling" if self.kind == "rising" else self.kind
        sign = -self.sign if kind == "couple" else self.sign
        return replace(self, kind=kind, sign=sign, start=tidy(length - self.end), end=tidy(length - self.start))

    def moment_at_x(self, stretch_start: Expr, ordering: Ordering) -> Term:
        """Its share of the sagging moment at x, in the stretch that starts at the given place."""
        if ordering.less(stretch_start, self.start):
            return NOTHING
        if self.kind == "couple":
            return self.signed(self.size)
        if not ordering.less(stretch_start, self.end):
            return -self.force * beyond(self.centroid)
        rectangle = self.signed(self.size * beyond(self.start) ** 2 / 2)
        triangle = self.signed(self.size * beyond(self.start) ** 3 / (6 * term(self.length)))
        return -rectangle if self.kind == "uniform" else -triangle if self.kind == "rising" else triangle - rectangle

    def force_before_x(self, stretch_start: Expr, ordering: Ordering) -> Term:
        """How much of it lies left of x, in the stretch that starts at the given place."""
        if ordering.less(stretch_start, self.start):
            return NOTHING
        if not ordering.less(stretch_start, self.end):
            return self.force
        rectangle = self.signed(self.size * beyond(self.start))
        triangle = self.signed(self.size * beyond(self.start) ** 2 / (2 * term(self.length)))
        return rectangle if self.kind == "uniform" else triangle if self.kind == "rising" else rectangle - triangle


def beyond(place: Expr) -> Term:
    return x if place == 0 else Bracket((x - place,))
