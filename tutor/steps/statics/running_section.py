"""The forces at a section that runs along a member, from everything on one side of it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from sympy import Expr, Float

from tutor.algebra.exact import X, tidy, variable
from tutor.model.geometry import Vector
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadLoad
from tutor.model.structure import End, Member, Structure
from tutor.steps.applied import Resultant, times
from tutor.steps.arc_loads import ArcLoad
from tutor.steps.end_shears import opposite_of, positives_first
from tutor.steps.load_shapes import LoadShape
from tutor.steps.statics.free_parts import FreeParts
from tutor.working.terms import Term, add_up, term, x

THETA = variable("theta")


def load_places(structure: Structure, member: Member) -> list[Expr]:
    """Where the equations of a member change."""
    loads = [load for load in structure.loads_on(member.name) if isinstance(load, SpanLoad)]
    return [at for load in loads for at in ((load.start, load.end) if isinstance(load, SpreadLoad) else (load.at,))]


class RunningSection:
    """At x from one end of a member, or θ round an arc, in the stretch that begins at the distance `start` from it."""

    def __init__(self, parts: FreeParts, origin: End, start: Expr) -> None:
        self.parts, self.applied, self.structure, self.origin = parts, parts.applied, parts.structure, origin
        self.member, self.behind, self.start = self.structure.member(origin), parts.behind(origin), start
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
        turning = [size for size, action in self.parts.acting_on(self.behind) if action.direction is None]
        turning += [self._times(each.force, (each.place - self.place).turning(each.axis)) for each in self._forces]
        turning += [self.applied.couples(self.behind.members, self.behind.joints), *self._turning_on_arc()]
        outside = opposite_of(add_up(turning)) if self.reverse else add_up(turning)
        own = (shape.moment_at_x(self.start, self.structure.ordering) for shape in self._shapes(across=True))
        return positives_first(add_up([outside, *own]))

    @cached_property
    def tension(self) -> Term:
        own = add_up(shape.force_before_x(self.start, self.structure.ordering) for shape in self._shapes(across=False))
        return positives_first(self._resolved(-self.onward) + (own if self.reverse else opposite_of(own)))

    def _resolved(self, direction: Vector) -> Term:
        forces = [(each.force, each.axis) for each in self._forces]
        forces += [(each.force, each.load.direction) for each in self._spread_on_arc]
        return add_up(self._times(force, axis.dot(direction)) for force, axis in forces)

    def _times(self, force: Term, arm: Expr) -> Term:
        """With the arm written as a length that is positive just inside the stretch."""
        sample, arc = self.structure.ordering.sample, self.member.arc
        inside = Float(sample(self.start / arc.radius if arc else self.start) + 1e-3)
        is_negative = sample(arm.xreplace({X: inside, THETA: inside})) < 0
        length = tidy(-arm) if is_negative else arm
        product = force * x if length == X else times(force, length)
        return -product if is_negative else product

    def _shapes(self, across: bool) -> list[LoadShape]:
        if self.member.arc:
            return []
        shapes = self.applied.across(self.member) if across else self.applied.along(self.member)
        return [shape.mirrored(self.member.length) for shape in shapes] if self.reverse else shapes

    @cached_property
    def _forces(self) -> list[Resultant]:
        """All but the loads on a straight member itself, and the spread loads on an arc."""
        places = self.structure.places
        actions = self.parts.acting_on(self.behind)
        found = [
            Resultant(size, action.direction, places[action.joint]) for size, action in actions if action.direction
        ]
        found += self.applied.resultants(self.behind.members, self.behind.joints)
        for load in self.structure.loads_of(PointLoad, self.member.name) if self.member.arc else ():
            if self._has_passed(load.at):
                found.append(Resultant(term(load.size), load.direction, self.member.point(load.at)))
        return found

    def _has_passed(self, place: Expr) -> bool:
        return not self.structure.ordering.less(self.start, self.member.length - place if self.reverse else place)

    @cached_property
    def _spread_on_arc(self) -> list[ArcLoad]:
        found = []
        for load in self.structure.loads_of(SpreadLoad, self.member.name) if self.member.arc else ():
            if passed := self._has_passed(load.start) + self._has_passed(load.end):
                whole = ArcLoad.of(self.structure, load, self.reverse)
                found.append(replace(whole, last=THETA) if passed == 1 else whole)
        return found

    def _turning_on_arc(self) -> Iterator[Term]:
        yield from (self._times(*each.turning(self.place)) for each in self._spread_on_arc)
        for couple in self.structure.loads_of(Couple, self.member.name) if self.member.arc else ():
            if self._has_passed(couple.at):
                yield term(couple.size)
