"""Any group of a plane truss's joints as a free body, held by its reactions and by the members that are cut."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.algebra.linear import solve_linear
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import JointForce
from tutor.model.quantities import of_end
from tutor.model.structure import End
from tutor.sketch.trusses import CutForce, truss_free_body
from tutor.steps.applied import Applied
from tutor.steps.free_body import BOTH_AXES, Action, FreeBody, Resultant, lever_arm, times_sum
from tutor.steps.joint_forces import reaction_unknown
from tutor.steps.statics.crossing import parallel
from tutor.steps.statics.marks import Renaming, usual_names
from tutor.steps.trusses.slopes import Slopes, scaled
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Term, add_up, distance, plain

Joints = Collection[str]


@dataclass(frozen=True, eq=False)
class Pull:
    """A member's tension, or a reaction, as it acts on one joint."""

    size: Unknown
    joint: str
    line: Vector
    length: Expr = ONE  # Of `line`.
    end: End | None = None  # None for a reaction.

    @property
    def joints(self) -> Sequence[str]:
        """Those that its line is known to pass through."""
        return self.end or (self.joint,)

    @property
    def is_sloping(self) -> bool:
        return self.line.x != 0 and self.line.y != 0

    def resolved_at(self, places: Mapping[str, Vector], centre: Vector) -> str:
        """The end of its member where fewer of its components have a moment."""
        arms = {joint: places[joint] - centre for joint in self.joints}
        return min(arms, key=lambda joint: (arms[joint].x != 0) + (arms[joint].y != 0))


@dataclass(frozen=True)
class _ActingPull:
    """A pull as a term of an equation. `size` is its value if that has been found."""

    pull: Pull
    size: Term
    bodies: "FreeBodies"

    def resolved(self, direction: Vector) -> Term:
        if self.pull.line.dot(direction) == 0:
            return NOTHING
        return self._idle or scaled(self.size, self._share(direction))

    def moment_about(self, centre: Vector) -> Term:
        structure = self.bodies.structure
        arm = structure.places[self.pull.resolved_at(structure.places, centre)] - centre
        if arm.turning(self.pull.line) == 0:
            return NOTHING
        if self._idle:
            return self._idle
        levers = {axis: lever_arm(arm.turning(axis), structure.ordering) for axis in (RIGHT, UP)}
        if self.pull.is_sloping and NOTHING not in levers.values():
            return times_sum(self.size, [scaled(lever, self._share(axis)) for axis, lever in levers.items()])
        return add_up(self.resolved(axis) * lever for axis, lever in levers.items())

    def across(self, other: Pull) -> Term:
        pull = self.pull
        if parallel(pull.line, other.line):
            return NOTHING
        return self._idle or scaled(
            self.size, self.bodies.slopes.across(pull.line, pull.length, other.line, other.length)
        )

    @property
    def _idle(self) -> Term | None:
        """A force of zero is not written, but the equation still rests on it."""
        return plain(self.size) if self.size.value == 0 else None

    def _share(self, axis: Vector) -> Term:
        return self.bodies.slopes.along(self.pull.line, self.pull.length, axis)


class FreeBodies:
    def __init__(self, applied: Applied, renamed: Renaming | None = None) -> None:
        renamed = renamed or usual_names(applied.work)
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.slopes = Slopes(self.work, self.structure)
        self._points: dict[Vector, str] = {}
        self.tensions = {
            member.name: renamed(unknown(of_end("F", member.ends[0]))) for member in self.structure.members
        }
        self.reactions = [
            Pull(renamed(reaction_unknown(support, held)), support.joint, held)
            for support in self.structure.supports
            for held in support.holds[::-1]
        ]

    @cached_property
    def pulls_at(self) -> dict[str, list[Pull]]:
        found: dict[str, list[Pull]] = {joint: [] for joint in self.structure.places}
        for pull in self.reactions:
            found[pull.joint].append(pull)
        for member in self.structure.members:
            for end, line in zip(member.ends, (member.chord, -member.chord), strict=True):
                found[end.near].append(Pull(self.tensions[member.name], end.near, line, member.length, end))
        return found

    @cached_property
    def joint_at(self) -> dict[Vector, str]:
        return {place: joint for joint, place in self.structure.places.items()}

    def is_open(self, pull: Pull) -> bool:
        return pull.size.target not in self.work

    def is_idle(self, pull: Pull) -> bool:
        """Whether it has been found to be zero."""
        found = self.work.get(pull.size.target)
        return found is not None and found.value == 0

    def pulls_on(self, joints: Joints) -> list[Pull]:
        """The reactions at these joints, and the members that are cut to free them."""
        inside = set(joints)
        return [pull for joint in joints for pull in self.pulls_at[joint] if not (pull.end and pull.end.far in inside)]

    def working_at(self, joint: str) -> list[Pull]:
        """All the pulls on a joint but those found to be zero."""
        return [pull for pull in self.pulls_at[joint] if not self.is_idle(pull)]

    def open_on(self, joints: Joints) -> list[Unknown]:
        return [pull.size for pull in self.pulls_on(joints) if self.is_open(pull)]

    def name_of(self, pull: Pull) -> str:
        return self.structure.member(pull.end).name if pull.end else "the reaction"

    def name_points(self, places: Iterable[Vector]) -> None:
        """Give a letter to each that is not a joint."""
        for place in places:
            if place not in self.joint_at and place not in self._points:
                taken = {*self.structure.places, *self._points.values()}
                letters = chain("OXYZ", (f"O{number}" for number in count(1)))
                self._points[place] = next(letter for letter in letters if letter not in taken)

    def name_at(self, place: Vector) -> str:
        return self.joint_at.get(place) or self._points[place]

    @cached_property
    def settled(self) -> dict[Unknown, Expr]:
        """The forces that equilibrium alone fixes, a member's per unit length. They are for planning only."""
        sizes = [*self.tensions.values(), *(pull.size for pull in self.reactions)]
        equations = [
            (
                {pull.size.value: part for pull in pulls if (part := pull.line.dot(axis)) != 0},
                -self.structure.force_at(joint).dot(axis),
            )
            for joint, pulls in self.pulls_at.items()
            for axis in BOTH_AXES
        ]
        solution = solve_linear(equations, [size.value for size in sizes])
        loose = {symbol for state in solution.free.values() for symbol in state}
        return {size: solution.values[size.value] for size in sizes if size.value not in loose}

    def _acting_on(self, joints: Joints) -> list[_ActingPull]:
        return [_ActingPull(pull, self._size(pull, len(joints) == 1), self) for pull in self.pulls_on(joints)]

    def _size(self, pull: Pull, at_one_joint: bool) -> Term:
        """A joint's figure shows a known reaction in its true direction, and so does its equation."""
        found = self.work.get(pull.size.target)
        if found and at_one_joint and not pull.end and found.value.is_number and found.value.is_negative:
            return -plain(-found)
        return found or pull.size

    def body(self, joints: Joints, name: str = "") -> FreeBody:
        return FreeBody([*self._acting_on(joints), *self._loads_on(joints)], name, effort=len(joints))

    def _loads_on(self, joints: Joints) -> list[Action]:
        """A lone load along a sloping member, such as a unit redundant, is resolved by that member's angle."""
        loads = [load for joint in joints for load in self.structure.loads_of(JointForce, joint)]
        if len(joints) == len(loads) == 1:
            way, place = loads[0].direction, self.structure.places[loads[0].joint]
            if way.x != 0 and way.y != 0 and any(parallel(way, bar.chord) for bar in self.slopes.members):
                slope = self.slopes.of(way, ONE)
                return [Resultant(distance(loads[0].size), way, place, cosines=(slope.cosine, slope.sine))]
        return self.applied.actions(joints=joints)

    def resolving_across(self, joints: Joints, avoided: Pull, name: str = "") -> Condition:
        """At right angles to a sloping force, which is then left out."""
        terms = [pull.across(avoided) for pull in self._acting_on(joints)]
        for load in (load for joint in joints for load in self.structure.loads_of(JointForce, joint)):
            share = self.slopes.across(load.direction, ONE, avoided.line, avoided.length)
            terms.append(scaled(distance(load.size), share))
        reason = f"perpendicular to {self.name_of(avoided)}"
        return Condition(add_up(terms), reason=f"{name}, {reason}" if name else f"Forces {reason}")

    def joint_equations(self, joint: str, named: bool = True) -> list[Condition]:
        """ΣV = 0 and ΣH = 0. Under a heading of its own, the joint need not be `named` again."""
        body = self.body([joint], f"Joint {joint}" if named else "")
        return [body.resolving(axis) for axis in BOTH_AXES]

    def record_figure(
        self,
        caption: str,
        joints: Joints,
        centres: Sequence[Vector] = (),
        arms: Sequence[tuple[Vector, Vector]] = (),
        with_angles: bool = True,
    ) -> None:
        """Forces found so far are drawn with their values, and the rest by name.

        Each of the `arms` runs from a centre of moments to the joint where a force is resolved.
        """
        forces = []
        for pull in self.pulls_on(joints):
            if not self.is_idle(pull):
                found = self.work.get(pull.size.target)
                angle = self.slopes.of(pull.line, pull.length).angle if with_angles else None
                size = found.value if found else None
                forces.append(CutForce(pull.joint, pull.line, pull.size.label, pull.end, size, angle))
        self.name_points(centres)
        named = {centre: self.name_at(centre) for centre in (*centres, *(end for _, end in arms))}
        self.work.figure(caption, lambda: truss_free_body(self.structure, self.work.units, joints, forces, named, arms))
