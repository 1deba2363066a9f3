"""The forces at a section that runs along a member, from everything on one side of it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from sympy import Expr, Float

from tutor.algebra.exact import X, tidy, variable
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadCouple, SpreadLoad
from tutor.model.structure import AnyLoad, End, Member, Structure
from tutor.steps.arc_loads import ArcLoad
from tutor.steps.free_body import ActingCouple, Resultant
from tutor.steps.load_shapes import LoadShape
from tutor.steps.loaded_line import LoadedLine
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.sums import opposite_of, positives_first, times
from tutor.working.terms import Term, add_up, term, x

THETA = variable("theta")


def load_places(structure: Structure, member: Member) -> list[Expr]:
    """Where the equations of a member change."""
    places = []
    for load in structure.loads_on(member.name):
        if isinstance(load, SpreadLoad | SpreadCouple):
            places += [load.start, load.end]
        elif isinstance(load, SpanLoad):
            places.append(load.at)
    return places


class RunningSection:
    """At x from one end of a member, or θ round an arc, in the stretch that begins at the distance `start` from it."""

    def __init__(self, parts: FreeParts, origin: End, start: Expr) -> None:
        self.parts = parts
        self.applied = parts.applied
        self.structure = parts.structure
        self.member = self.structure.member(origin)
        self.behind = parts.behind(origin)
        self.start = start
        self.reverse = origin != self.member.ends[0]
        if arc := self.member.arc:
            arc = arc.reversed() if self.reverse else arc
            self.place, self.onward = arc.point(THETA), arc.tangent(THETA)
        else:
            self.onward = self.member.toward(origin)
            self.place = self.structure.places[origin.near] + self.onward * X

    @cached_property
    def moment(self) -> Term:
        """Sagging, with the member's first joint on the left."""
        turning = [action.size for action in self.parts.holding(self.behind) if isinstance(action, ActingCouple)]
        turning += [self._times(load.force, (load.place - self.place).turning(load.axis)) for load in self._forces]
        turning.append(self.applied.couples(self.behind.members, self.behind.joints))
        turning += [self._times(*spread.turning(self.place)) for spread in self._spread_on_arc]
        turning += [term(couple.size) for couple in self._on_arc(Couple) if self._has_passed(couple.at)]
        outside = opposite_of(add_up(turning)) if self.reverse else add_up(turning)
        return positives_first(outside + self._own_loads(self.applied.across).moment_in(self.start))

    @cached_property
    def tension(self) -> Term:
        own = self._own_loads(self.applied.along).force_in(self.start)
        if not self.reverse:
            own = opposite_of(own)
        forces = [(load.force, load.axis) for load in self._forces]
        forces += [(spread.force, spread.load.direction) for spread in self._spread_on_arc]
        outside = add_up(self._times(force, axis.dot(-self.onward)) for force, axis in forces)
        return positives_first(outside + own)

    def _times(self, force: Term, arm: Expr) -> Term:
        """With the arm written as a length that is positive just inside the stretch."""
        sample = self.structure.ordering.sample
        arc = self.member.arc
        inside = Float(sample(self.start / arc.radius if arc else self.start) + 1e-3)
        is_negative = sample(arm.xreplace({X: inside, THETA: inside})) < 0
        length = tidy(-arm) if is_negative else arm
        product = force * x if length == X else times(force, length)
        return -product if is_negative else product

    def _own_loads(self, resolve: Callable[[Member], list[LoadShape]]) -> LoadedLine:
        """Those on a straight member itself, measured from the section's origin."""
        shapes = [] if self.member.arc else resolve(self.member)
        if self.reverse:
            shapes = [shape.mirrored(self.member.length) for shape in shapes]
        return self.applied.line(self.member, shapes)

    def _on_arc(self, kind: type[AnyLoad]) -> list[AnyLoad]:
        return self.structure.loads_of(kind, self.member.name) if self.member.arc else []

    @cached_property
    def _forces(self) -> list[Resultant]:
        """All but the loads on a straight member itself, and the spread loads on an arc."""
        found = [action for action in self.parts.holding(self.behind) if isinstance(action, Resultant)]
        found += self.applied.resultants(self.behind.members, self.behind.joints)
        for load in self._on_arc(PointLoad):
            if self._has_passed(load.at):
                found.append(Resultant(term(load.size), load.direction, self.member.point(load.at)))
        return found

    def _has_passed(self, place: Expr) -> bool:
        distance = self.member.length - place if self.reverse else place
        return not self.structure.ordering.less(self.start, distance)

    @cached_property
    def _spread_on_arc(self) -> list[ArcLoad]:
        found = []
        for load in self._on_arc(SpreadLoad):
            passed = [self._has_passed(load.start), self._has_passed(load.end)]
            if any(passed):
                whole = ArcLoad.of(self.structure, load, self.reverse)
                found.append(whole if all(passed) else replace(whole, last=THETA))
        return found
