"""The ways in which joints can move while every member keeps its length."""

from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.mechanics.assembly import Action, Assembly, Combination, Freedom, Motion
from tutor.model.geometry import DOWN, ORIGIN, RIGHT, UP, Vector
from tutor.model.structure import End, Member
from tutor.readonly import readonly_by_identity
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.symmetry import mirror_images


@readonly_by_identity
class Shift:
    """A movement of the joints, with none of them turning. Overhangs go along with the joint that carries them."""

    skeleton: Skeleton
    assembly: Assembly
    motion: Motion

    def at_joint(self, joint: str) -> Vector:
        root = self.skeleton.root_of(joint)
        return Vector(*(self.motion.get(Freedom(axis, root), ZERO) for axis in ("x", "y")))

    def at_end(self, end: End) -> Vector:
        if self.skeleton.structure.member(end) not in self.skeleton.spans:
            return self.at_joint(end.near)
        return self.assembly.end_movement(end, self.motion)

    @cached_property
    def rotations(self) -> dict[Member, Expr]:
        """The clockwise rotation of each chord that has one."""
        rows = ((member, self.assembly.chord_rotation(member)) for member in self.skeleton.spans if self.motion)
        found = {member: _applied(row, self.motion) for member, row in rows}
        return {member: rotation for member, rotation in found.items() if rotation != 0}

    def offset(self, member: Member) -> Expr:
        """δ: how far one end moves across the member from the other, positive if that turns it clockwise."""
        return tidy(self.rotations.get(member, ZERO) * member.length)

    @cached_property
    def moving_joints(self) -> list[str]:
        return [joint for joint in self.skeleton.structure.places if self.at_joint(joint)]

    @cached_property
    def direction(self) -> Vector | None:
        """Where everything that moves goes one unit right or down together, across the members that it turns."""
        ways = {self.at_end(end) for member in self.skeleton.structure.members for end in member.ends} - {ORIGIN}
        ways |= {self.at_joint(joint) for joint in self.moving_joints}
        return ways.pop() if ways in ({RIGHT}, {DOWN}) else None


class Sways:
    """The independent sways, and the movement that settlement, temperature or misfit imposes."""

    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton = skeleton
        self.assembly = Assembly(skeleton.core)
        self.twins = mirror_images(skeleton.structure)
        kinds = ("y", "shear") if skeleton.is_level_beam else ("x", "y", "shear", "axial")
        self._freedoms = [freedom for freedom in self.assembly.freedoms if freedom.kind in kinds]
        solution = solve_linear(self._constraints(), self._freedoms, in_order=True)
        self.imposed = Shift(skeleton, self.assembly, {f: value for f, value in solution.values.items() if value != 0})
        motions = list(solution.free.values())
        self.ruled_out = 0  # By symmetry.
        if self.twins and motions:
            symmetric = solve_linear(self._constraints() + self._mirroring(self.twins), self._freedoms, in_order=True)
            self.ruled_out = len(motions) - len(symmetric.free)
            motions = list(symmetric.free.values())
        self.modes = [Shift(skeleton, self.assembly, motion) for motion in self._separated(motions)]

    def _constraints(self) -> list[tuple[Combination, Expr]]:
        structure = self.skeleton.structure
        rows = self.assembly.deformations
        found = []
        if not self.skeleton.is_level_beam:
            for member in self.skeleton.spans:
                found.append((rows[Action("member", member.name, 0)], structure.free_stretch(member) * member.length))
        for support in structure.supports:
            for number, held in enumerate(support.holds):
                if support.k is None and not (self.skeleton.is_level_beam and held != UP):
                    row = {f: -value for f, value in rows[Action("support", support.joint, number)].items()}
                    found.append((row, held.dot(structure.settlement_at(support.joint))))
        return found

    def _mirroring(self, twins: dict[str, str]) -> list[tuple[Combination, Expr]]:
        found = []
        for freedom in self._freedoms:
            image = Freedom(freedom.kind, twins[str(freedom.place)])
            sign = ONE if freedom.kind == "x" else -ONE
            found.append(({freedom: ONE + sign} if image == freedom else {freedom: ONE, image: sign}, ZERO))
        return found

    def _separated(self, motions: list[Motion]) -> list[Motion]:
        """Recombine them so that each is one thing that a person would name: a storey's drift, a joint's drop."""
        if not motions:
            return []
        structure = self.skeleton.structure
        measures: list[Combination] = []
        if structure.kind == "frame":
            for member in sorted(self.skeleton.spans, key=lambda member: (member.chord.x != 0, member.chord.y == 0)):
                axis = RIGHT if member.chord.y != 0 else DOWN
                rise = member.chord.y if axis == RIGHT else ONE
                measures.append(self.assembly.relative(member, axis * structure.ordering.sign(rise)))
        measures += [{freedom: -ONE if freedom.kind == "y" else ONE} for freedom in self._freedoms]
        table = [{i: _applied(measure, motion) for i, measure in enumerate(measures)} for motion in motions]
        spare = solve_linear([(row, ZERO) for row in table], range(len(measures)), in_order=True).free
        chosen = [index for index in range(len(measures)) if index not in spare]
        separated = []
        for own in chosen:
            rows = [({n: row[index] for n, row in enumerate(table)}, ONE if index == own else ZERO) for index in chosen]
            amounts = solve_linear(rows, range(len(motions))).values
            mixed = {f: total(amounts[n] * m.get(f, ZERO) for n, m in enumerate(motions)) for f in self._freedoms}
            separated.append({freedom: value for freedom, value in mixed.items() if value != 0})
        return separated


def _applied(combination: Combination, motion: Motion) -> Expr:
    return total(value * motion[freedom] for freedom, value in combination.items() if freedom in motion)
