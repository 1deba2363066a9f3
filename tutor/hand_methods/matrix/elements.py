"""The parts that resist movement: members that bend, members that stretch, and springs."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.hand_methods.matrix.kinematics import Kinematics, Shares
from tutor.hand_methods.matrix.tapered import tapered_stiffnesses
from tutor.mechanics.assembly import Action, Combination
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Member, Support
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import reaction_unknown
from tutor.steps.matrices import as_entry, signed
from tutor.steps.sums import times
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import Term, add_up, given, named


@dataclass(frozen=True, eq=False)
class Element:
    """Its forces, and the movements of its ends that they depend on."""

    name: str
    kinematics: Kinematics
    forces: Sequence[Unknown]
    movements: Sequence[Combination]

    @cached_property
    def shares(self) -> list[Shares]:
        return [self.kinematics.shares(movement) for movement in self.movements]

    @cached_property
    def coordinates(self) -> list[int]:
        return sorted({index for shares in self.shares for index in shares})

    @property
    def deformations(self) -> list[Shares]:
        """One for each force: its row of the matrix A."""
        return self.shares

    @cached_property
    def stiffness(self) -> list[list[Term]]:
        """Between its movements. The top left corner, as wide as its forces, is between its deformations."""
        raise NotImplementedError

    def response(self, movements: Sequence[Term]) -> list[Term]:
        """The forces that these movements cause."""
        return [self.stiffness[0][0] * movements[0]]

    def resolved(self, forces: Sequence[Term], coordinate: int) -> Term:
        """What it takes at a coordinate to hold these forces."""
        return times(forces[0], self.shares[0][coordinate])

    def between(self, row: int, column: int) -> Term:
        """Its part of one entry of the structure's stiffness matrix."""
        return add_up(
            times(times(self.stiffness[p][q], first[row]), second[column])
            for p, first in enumerate(self.shares)
            for q, second in enumerate(self.shares)
            if row in first and column in second
        )


@dataclass(frozen=True, eq=False)
class Bending(Element):
    """Its movements are the two end rotations, and δ: how far the second end moves across it from the first."""

    member: Member
    work: Working

    @property
    def sway(self) -> Shares:
        """δ, in terms of the coordinates."""
        return self.shares[2]

    @property
    def deformations(self) -> list[Shares]:
        *turns, offset = self.shares
        return [
            {i: tidy(turn.get(i, ZERO) - offset.get(i, ZERO) / self.member.length) for i in self.coordinates}
            for turn in turns
        ]

    @cached_property
    def stiffness(self) -> list[list[Term]]:
        EI, L = own_rigidity_and_length(self.member)
        if self.member.is_tapered:
            near, cross, far = tapered_stiffnesses(self.work, self.member)
            first = -((near + cross) / L)
            second = -((far + cross) / L)
            sway = (near + 2 * cross + far) / L**2
            return [[near, cross, first], [cross, far, second], [first, second, sway]]
        own = 4 * EI / L
        other = 2 * EI / L
        mixed = -6 * EI / L**2
        return [[own, other, mixed], [other, own, mixed], [mixed, mixed, 12 * EI / L**3]]

    def response(self, movements: Sequence[Term]) -> list[Term]:
        EI, L = given(EI=self.member.EI, L=self.member.length)
        first, second, offset = movements
        if self.member.is_tapered:
            return [row[0] * (first - offset / L) + row[1] * (second - offset / L) for row in self.stiffness[:2]]
        return [2 * EI / L * (2 * near + far - 3 * offset / L) for near, far in ((first, second), (second, first))]

    def resolved(self, forces: Sequence[Term], coordinate: int) -> Term:
        *turns, offset = self.shares
        parts = [
            times(force, turn[coordinate]) for force, turn in zip(forces, turns, strict=True) if coordinate in turn
        ]
        if coordinate in offset:
            parts.append(times(add_up(forces) / named(f"L_{{{self.name}}}", self.member.length), -offset[coordinate]))
        return add_up(parts)


@dataclass(frozen=True, eq=False)
class Stretching(Element):
    """Its movement is the extension e, and its force the tension at its second end."""

    member: Member

    @cached_property
    def stiffness(self) -> list[list[Term]]:
        return [[named(f"AE_{{{self.name}}}", self.member.AE) / named(f"L_{{{self.name}}}", self.member.length)]]

    def response(self, movements: Sequence[Term]) -> list[Term]:
        return [as_entry(self.stiffness[0][0].value) * movements[0]]

    def between(self, row: int, column: int) -> Term:
        """In a truss, with the numbers of its table."""
        if self.kinematics.structure.kind != "truss":
            return super().between(row, column)
        stiffness = as_entry(self.stiffness[0][0].value)
        first, second = (as_entry(self.shares[0][index]) for index in (row, column))
        return stiffness * first**2 if row == column else stiffness * first * second


@dataclass(frozen=True, eq=False)
class Spring(Element):
    """Its movement is how far it is pressed, and its force the reaction."""

    joint: str
    k: Expr
    ground: Expr  # How far the movement of its own base presses it.

    @cached_property
    def stiffness(self) -> list[list[Term]]:
        return [[named(f"k_{self.joint}", self.k)]]


def own_rigidity_and_length(member: Member) -> tuple[Term, Term]:
    """With the member's name on each, as several members add to one entry of the matrix."""
    return named(f"EI_{{{member.name}}}", member.EI), named(f"L_{{{member.name}}}", member.length)


def elements_of(applied: Applied, kinematics: Kinematics) -> list[Element]:
    assembly = kinematics.assembly
    found: list[Element] = []
    for member in kinematics.skeleton.spans:
        if not member.is_bar and not kinematics.is_rigid(member):
            moments = [unknown(of_end("M", end)) for end in member.ends]
            movements = [{assembly.end_turn(end): ONE} for end in member.ends]
            movements.append(assembly.relative(member, member.across))
            found.append(Bending(member.name, kinematics, moments, movements, member, applied.work))
        if member.AE is not None and not kinematics.flat:
            tension = unknown(of_end("F", tension_end(applied, member)))
            extension = assembly.relative(member, member.along)
            found.append(Stretching(member.name, kinematics, [tension], [extension], member))
    for support in kinematics.structure.supports:
        found += _springs_at(support, kinematics)
    return found


def tension_end(applied: Applied, member: Member) -> End:
    """The end that a member's tension is named for. The two differ only if there is load along it."""
    first, second = member.ends
    return second if applied.along(member) else first


def _springs_at(support: Support, kinematics: Kinematics) -> list[Element]:
    structure = kinematics.structure
    joint = support.joint

    def spring(number: int, force: Unknown, k: Expr, ground: Expr) -> Element:
        pressed = kinematics.assembly.deformations[Action("support", joint, number)]
        return Spring(f"the spring at {joint}", kinematics, [force], [pressed], joint, k, ground)

    found = []
    if support.k is not None and kinematics.counts(held := support.holds[0]):
        found.append(spring(0, reaction_unknown(support, held), support.k, held.dot(structure.settlement_at(joint))))
    if support.rotational_k is not None:
        found.append(spring(2, unknown(of_joint("M", joint)), support.rotational_k, structure.rotation_at(joint)))
    return found


def combination(shares: Shares, sizes: Sequence[Term]) -> Term:
    """A movement, in terms of those at the coordinates."""
    return add_up(
        times(sizes[i], share) if share in (1, -1) else signed(share) * sizes[i] for i, share in shares.items()
    )
