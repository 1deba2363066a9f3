"""A structure's freedoms and its internal forces, and the one matrix that ties them together.

Each force has a row that gives its deformation from the movements. Read by columns, the same rows are the
equations of equilibrium, so stability, indeterminacy and the solution all come from them.
"""

from functools import cached_property
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.algebra.linear import null_space
from tutor.mechanics.circular_member import CircularMember
from tutor.mechanics.span_loads import require_known
from tutor.mechanics.straight_member import StraightMember
from tutor.model.geometry import ORIGIN, RIGHT, UP, Vector
from tutor.model.structure import End, Member, Structure
from tutor.readonly import readonly


class Freedom(NamedTuple):
    """x, y or turn at a joint; or the moment, shear or axial slip of a released member end."""

    kind: str
    place: str | End


class Action(NamedTuple):
    """A member's basic force 0, 1 or 2; or a support's reaction 0 or 1 (along what it holds) or 2 (moment)."""

    kind: str
    place: str
    number: int


Combination = dict[Freedom, Expr]
Motion = dict[Freedom, Expr]


@readonly
class Assembly:
    structure: Structure

    def __post_init__(self) -> None:
        for load in self.structure.loads:
            require_known(load)

    @cached_property
    def elements(self) -> dict[str, StraightMember | CircularMember]:
        structure = self.structure
        return {
            member.name: CircularMember(structure, member, member.arc)
            if member.arc
            else StraightMember(structure, member)
            for member in structure.members
        }

    @cached_property
    def freedoms(self) -> list[Freedom]:
        """Joint movements, supports included, and slips. A pin has no turn of its own."""
        structure = self.structure
        found = [Freedom(kind, joint) for joint in structure.places for kind in ("x", "y")]
        for joint in structure.places:
            support = structure.support_at.get(joint)
            if structure.rigid_ends_at(joint) or (support and support.resists_rotation):
                found.append(Freedom("turn", joint))
        ends = [end for member in structure.members if not member.is_bar for end in member.ends]
        kinds = ("moment", "shear", "axial")
        return found + [Freedom(kind, end) for end in ends for kind in kinds if structure.is_released(end, kind)]

    def end_shifts(self, end: End) -> dict[Freedom, Vector]:
        """How a member's end moves with each freedom."""
        member = self.structure.member(end)
        shifts = {Freedom("x", end.near): RIGHT, Freedom("y", end.near): UP}
        for kind, direction in (("shear", member.chord.clockwise), ("axial", member.chord)):
            if not member.is_bar and self.structure.is_released(end, kind):
                shifts[Freedom(kind, end)] = direction
        return shifts

    def end_turn(self, end: End) -> Freedom:
        return Freedom("moment", end) if self.structure.is_released(end) else Freedom("turn", end.near)

    def end_movement(self, end: End, motion: Motion) -> Vector:
        return sum((shift * motion[f] for f, shift in self.end_shifts(end).items() if f in motion), ORIGIN)

    def relative(self, member: Member, direction: Vector) -> Combination:
        """The movement of the far end from the near one, dotted with a vector."""
        near, far = (self.end_shifts(end) for end in member.ends)
        row = {freedom: shift.dot(direction) for freedom, shift in far.items()}
        row |= {freedom: -shift.dot(direction) for freedom, shift in near.items()}
        return {freedom: value for freedom, value in row.items() if value != 0}

    def chord_rotation(self, member: Member) -> Combination:
        return self.relative(member, member.chord.clockwise * (1 / member.chord.dot(member.chord)))

    @cached_property
    def deformations(self) -> dict[Action, Combination]:
        rows: dict[Action, Combination] = {}
        for member in self.structure.members:
            rows[Action("member", member.name, 0)] = self.relative(member, member.chord)
            if not member.is_bar:
                chord = {freedom: -value for freedom, value in self.chord_rotation(member).items()}
                for number, end in enumerate(member.ends, start=1):
                    rows[Action("member", member.name, number)] = {**chord, self.end_turn(end): ONE}
        for support in self.structure.supports:
            joint = support.joint
            for number, held in enumerate(support.holds):
                rows[Action("support", joint, number)] = {Freedom("x", joint): -held.x, Freedom("y", joint): -held.y}
            if support.resists_rotation:
                rows[Action("support", joint, 2)] = {Freedom("turn", joint): -ONE}
        return rows

    @cached_property
    def equilibrium(self) -> dict[Freedom, dict[Action, Expr]]:
        columns: dict[Freedom, dict[Action, Expr]] = {freedom: {} for freedom in self.freedoms}
        for action, row in self.deformations.items():
            for freedom, value in row.items():
                columns[freedom][action] = value
        return columns

    @cached_property
    def loads(self) -> dict[Freedom, Expr]:
        """The load on each freedom, with every member's own loads handed to its ends."""
        loads = dict.fromkeys(self.freedoms, ZERO)
        for joint in self.structure.places:
            force = self.structure.force_at(joint)
            loads[Freedom("x", joint)], loads[Freedom("y", joint)] = force.x, force.y
            if Freedom("turn", joint) in loads:
                loads[Freedom("turn", joint)] = self.structure.couple_at(joint)
        for member in self.structure.members:
            if self.structure.loads_on(member.name):
                for end, force in zip(member.ends, self.elements[member.name].holding_forces, strict=True):
                    for freedom, shift in self.end_shifts(end).items():
                        loads[freedom] = tidy(loads[freedom] - force.dot(shift))
        return loads

    @cached_property
    def mechanisms(self) -> list[Motion]:
        """The independent ways to move with nothing deformed."""
        return null_space(list(self.deformations.values()), self.freedoms)

    @property
    def redundancy(self) -> int:
        """The true degree of static indeterminacy, by rank."""
        return len(self.deformations) - len(self.freedoms) + len(self.mechanisms)
