"""A stretch of a member over which each moment is one expression, measured from one of the member's ends."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from sympy import Expr, Symbol

from tutor.algebra.exact import X, substitute, tidy
from tutor.model.structure import End, Member, Structure
from tutor.steps.statics.running_section import THETA
from tutor.working.terms import Term, integrate, named


@dataclass(frozen=True)
class Segment:
    member: Member
    origin: End
    places: tuple[Expr, Expr]  # From the member's first joint.
    number: int = 0  # Counted along the member, if it has more than one.
    points: tuple[str, ...] = field(default=(), compare=False)  # The names of its `places`, if it has a number.

    @property
    def title(self) -> str:
        """A part of a member is named by its own ends, the one nearer to the origin first."""
        if not self.points:
            return self.member.name
        return "".join(self.points if self.origin == self.member.ends[0] else reversed(self.points))

    @property
    def name(self) -> str:
        return f"{self.member.name}_part{self.number}" if self.number else self.member.name

    @property
    def variable(self) -> Symbol:
        return THETA if self.member.arc else X

    def from_origin(self, place: Expr) -> Expr:
        return place if self.origin == self.member.ends[0] else tidy(self.member.length - place)

    @property
    def distances(self) -> tuple[Expr, Expr]:
        """From the origin: the nearer first."""
        first, second = map(self.from_origin, self.places)
        return (first, second) if self.origin == self.member.ends[0] else (second, first)

    @property
    def start(self) -> Expr:
        return self._limit(self.distances[0])

    @property
    def end(self) -> Expr:
        return self._limit(self.distances[1])

    def _limit(self, distance: Expr) -> Expr:
        arc = self.member.arc
        if arc is None:
            return distance
        if self.origin == self.member.ends[0]:
            return arc.angle_at(distance)
        return tidy(arc.sweep - arc.angle_at(self.from_origin(distance)))

    @property
    def EI(self) -> Expr | None:
        """With x from the origin."""
        return substitute(self.member.rigidity, {X: self.from_origin(X)}) if self.member.is_tapered else self.member.EI

    @property
    def shear_rigidity(self) -> Expr | None:
        return self.member.shearing.rigidity if self.member.shearing else None

    def integral(self, integrand: Term) -> Term:
        """With respect to length, which on an arc is R dθ."""
        arc = self.member.arc
        return integrate(integrand * named("R", arc.radius) if arc else integrand, self.start, self.end, self.variable)


def in_reading_order(segments: Sequence[Segment]) -> Iterator[Segment]:
    """Member by member, and outward from each origin."""
    for (member, origin), run in groupby(segments, key=lambda segment: (segment.member, segment.origin)):
        along = list(run)
        yield from along if origin == member.ends[0] else reversed(along)


def length_element(structure: Structure) -> str:
    """How an integral along the members ends."""
    return "ds" if any(member.arc for member in structure.members) else "dx"
