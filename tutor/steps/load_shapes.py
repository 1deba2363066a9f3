"""Loads as a hand calculation sees them: points, couples, rectangles and triangles."""

from collections.abc import Collection
from dataclasses import replace
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import DOWN, Vector
from tutor.readonly import readonly
from tutor.steps.free_body import ActingCouple, Action, Resultant, on_axis
from tutor.working.terms import NOTHING, Bracket, Term, distance, term, x

ShapeKind = Literal["point", "couple", "spread couple", "uniform", "rising", "falling"]

_MIRRORED: dict[ShapeKind, ShapeKind] = {"rising": "falling", "falling": "rising"}


@readonly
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
    def is_concentrated(self) -> bool:
        return self.kind in ("point", "couple")

    @property
    def is_a_couple(self) -> bool:
        return self.kind in ("couple", "spread couple")

    @property
    def couple(self) -> Term:
        """The whole of it, if it is a couple."""
        return self.signed(self.size if self.is_concentrated else self.size * distance(self.length))

    @property
    def force(self) -> Term:
        if self.is_a_couple:
            return NOTHING
        if self.kind == "point":
            return self.signed(self.size)
        area = self.size * distance(self.length * self.projection)
        return self.signed(area if self.kind == "uniform" else area / 2)

    @property
    def centroid(self) -> Expr:
        if self.kind == "rising":
            return tidy(self.start + 2 * self.length / 3)
        if self.kind == "falling":
            return tidy(self.start + self.length / 3)
        return tidy(self.start + self.length / 2)

    @property
    def action(self) -> Action:
        """The whole of it, on a level beam."""
        if self.is_a_couple:
            return ActingCouple(self.couple)
        return Resultant(self.force, DOWN, on_axis(self.centroid))

    def mirrored(self, length: Expr) -> "LoadShape":
        """As seen in a mirror, measured from the member's other end."""
        kind = _MIRRORED.get(self.kind, self.kind)
        sign = -self.sign if self.is_a_couple else self.sign
        return replace(self, kind=kind, sign=sign, start=tidy(length - self.end), end=tidy(length - self.start))

    def sagging_at(self, place: Expr) -> Term:
        """The moment that the whole of it gives at a section to its right."""
        if self.is_a_couple:
            return self.couple
        return -self.force * distance(place - self.centroid)

    def sagging_by_parts(self, place: Expr) -> Term:
        """The same for a distributed load, with its lever arm as it is read off the figure: 3/2, or (1 + 3/2)."""
        if self.is_a_couple or not (self.length.is_Rational and place.is_Rational and self.end.is_Rational):
            return self.sagging_at(place)
        length = distance(self.length)
        to_centroid = {"uniform": length / 2, "rising": length / 3, "falling": 2 * length / 3}[self.kind]
        return -self.force * (term(place - self.end) + to_centroid)

    def moment_at_x(self, stretch_start: Expr, ordering: Ordering) -> Term:
        """Its share of the sagging moment at x, in the stretch that starts at the given place."""
        if ordering.less(stretch_start, self.start):
            return NOTHING
        if self.is_a_couple:
            is_cut = not self.is_concentrated and ordering.less(stretch_start, self.end)
            return self.signed(self.size * beyond(self.start)) if is_cut else self.couple
        if not ordering.less(stretch_start, self.end):
            return -self.force * beyond(self.centroid)
        rectangle = self.signed(self.size * beyond(self.start) ** 2 / 2)
        triangle = self.signed(self.size * beyond(self.start) ** 3 / (6 * term(self.length)))
        return {"uniform": -rectangle, "rising": -triangle, "falling": triangle - rectangle}[self.kind]

    def force_before_x(self, stretch_start: Expr, ordering: Ordering) -> Term:
        """How much of it lies left of x, in the stretch that starts at the given place."""
        if self.is_a_couple or ordering.less(stretch_start, self.start):
            return NOTHING
        if not ordering.less(stretch_start, self.end):
            return self.force
        rectangle = self.signed(self.size * beyond(self.start))
        triangle = self.signed(self.size * beyond(self.start) ** 2 / (2 * term(self.length)))
        return {"uniform": rectangle, "rising": triangle, "falling": rectangle - triangle}[self.kind]


def beyond(place: Expr) -> Term:
    return x if place == 0 else Bracket((x - place,))


@readonly
class MovingUnitLoad:
    """A downward load of 1 at x, for an influence line."""

    passed: Collection[Expr] = (ZERO,)  # Places that are known to lie left of it.

    def resolved(self, direction: Vector) -> Term:
        return term(DOWN.dot(direction))

    def moment_about(self, centre: Vector) -> Term:
        if centre.x in self.passed:
            return distance(ONE) * beyond(centre.x)
        return -distance(ONE) * Bracket((term(centre.x) - x,))
