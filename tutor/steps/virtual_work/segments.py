"""Dividing the members into stretches over which each moment is one expression, and choosing their origins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TYPE_CHECKING

from sympy import Expr, Symbol

from tutor.algebra.exact import ZERO, X, substitute, tidy
from tutor.model.structure import End, Member
from tutor.steps.statics.running_section import THETA, load_places
from tutor.working.terms import Sum, Term, integrate, named

if TYPE_CHECKING:
    from tutor.steps.virtual_work.load_cases import LoadCase


@dataclass(frozen=True)
class Segment:
    member: Member
    origin: End
    places: tuple[Expr, Expr]  # From the member's first joint.
    number: int = 0  # Counted along the member, if it has more than one.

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
        if arc is None or self.origin == self.member.ends[0]:
            return arc.angle_at(distance) if arc else distance
        return tidy(arc.sweep - arc.angle_at(self.from_origin(distance)))

    @property
    def EI(self) -> Expr | None:
        """With x from the origin."""
        return substitute(self.member.rigidity, {X: self.from_origin(X)}) if self.member.is_tapered else self.member.EI

    def integral(self, integrand: Term) -> Term:
        """With respect to length, which on an arc is R dθ."""
        arc = self.member.arc
        return integrate(integrand * named("R", arc.radius) if arc else integrand, self.start, self.end, self.variable)


def common_segments(cases: Sequence[LoadCase]) -> list[Segment]:
    """Each is measured from the end that gives the shorter expressions."""
    structure, segments = cases[0].structure, []
    for member in (member for member in structure.members if not member.is_bar):
        marks = (place for case in cases for place in load_places(case.structure, member))
        places = structure.ordering.sorted([ZERO, *marks, member.length])
        for number, stretch in enumerate(zip(places, places[1:], strict=False), start=1):
            options = (Segment(member, origin, stretch) for origin in member.ends)
            best = min(options, key=lambda segment: _effort(segment, cases))
            segments.append(replace(best, number=number * (len(places) > 2)))
    return segments


def in_reading_order(segments: Sequence[Segment]) -> Iterator[Segment]:
    """Member by member, and outward from each origin."""
    for (member, origin), run in groupby(segments, key=lambda segment: (segment.member, segment.origin)):
        yield from list(run)[:: 1 if origin == member.ends[0] else -1]


def _effort(segment: Segment, cases: Sequence[LoadCase]) -> tuple[bool, float]:
    """A side whose reactions have not been found comes last. A lower limit of zero is worth more than a term.

    A moment that is already written is worth more than either.
    """
    unsolved, effort = False, 1.5 * (segment.distances[0] != 0)
    for case in cases:
        section = case.section(segment)
        reactions = case.parts.acting_on(section.behind)
        unsolved |= bool(reactions) and not case.is_balanced
        terms = section.moment.parts if isinstance(section.moment, Sum) else (section.moment,)
        effort += -2 if case.has_moment(segment) else sum(each.value != 0 for each in terms) + 0.1 * len(reactions)
    return unsolved, effort
