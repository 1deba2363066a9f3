"""Everything about a solved structure, on request."""

from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy, total
from tutor.mechanics.assembly import Action, Assembly, Freedom, Motion
from tutor.mechanics.straight_member import Triple
from tutor.model.geometry import DOWN, ORIGIN, RIGHT, Vector
from tutor.model.structure import End, Member, Structure
from tutor.readonly import readonly


@readonly
class Response:
    assembly: Assembly
    forces: dict[Action, Expr]
    motion: Motion

    @property
    def structure(self) -> Structure:
        return self.assembly.structure

    def reaction(self, joint: str) -> Vector:
        holds = self.structure.support_at[joint].holds
        return sum((held * self.forces[Action("support", joint, n)] for n, held in enumerate(holds)), ORIGIN)

    def reaction_moment(self, joint: str) -> Expr:
        return self.forces.get(Action("support", joint, 2), ZERO)

    def basic_forces(self, member: Member) -> Triple:
        tension, near, far = (self.forces.get(Action("member", member.name, n), ZERO) for n in range(3))
        return tension, near, far

    def end_moment(self, end: End) -> Expr:
        member = self.structure.member(end)
        return self.basic_forces(member)[1 + member.ends.index(end)]

    def axial_force(self, end: End) -> Expr:
        member = self.structure.member(end)
        if member.is_bar:
            return tidy(self.basic_forces(member)[0] * member.length)
        tension = self.curve("AF", member)
        return tension.at(tension.start if end == member.ends[0] else tension.end)

    def movement(self, joint: str) -> Vector:
        return Vector(self.motion[Freedom("x", joint)], self.motion[Freedom("y", joint)])

    def rotation(self, joint: str) -> Expr:
        return self.end_rotation((self.structure.rigid_ends_at(joint) or self.structure.ends_at[joint])[0])

    def end_rotation(self, end: End) -> Expr:
        member = self.structure.member(end)
        return self.chord_rotation(member) if member.is_bar else self.motion[self.assembly.end_turn(end)]

    def chord_rotation(self, member: Member) -> Expr:
        return total(value * self.motion[freedom] for freedom, value in self.assembly.chord_rotation(member).items())

    @cached_property
    def _curves(self) -> dict[tuple[str, str], Curve]:
        return {}

    def curve(self, name: str, member: Member) -> Curve:
        """BM, SF, AF, theta, dv or dh along a member, from its first joint."""
        if (name, member.name) not in self._curves:
            self._curves[name, member.name] = self._curve(name, member)
        return self._curves[name, member.name]

    def _curve(self, name: str, member: Member) -> Curve:
        element, basic, first = self.assembly.elements[member.name], self.basic_forces(member), member.ends[0]
        if name in ("BM", "SF", "AF"):
            return {"BM": element.moment, "SF": element.shear, "AF": element.tension}[name](basic)
        if name == "theta":
            return element.slope(basic, self.end_rotation(first))
        start = self.assembly.end_movement(first, self.motion)
        return element.movement(basic, start, self.end_rotation(first), DOWN if name == "dv" else RIGHT)

    @property
    def strain_energy(self) -> Expr:
        structure = self.structure
        parts = [self.assembly.elements[m.name].strain_energy(self.basic_forces(m)) for m in structure.members]
        for support in structure.supports:
            for number, stiffness in ((0, support.k), (2, support.rotational_k)):
                if stiffness is not None:
                    parts.append(self.forces[Action("support", support.joint, number)] ** 2 / (2 * stiffness))
        return total(parts)
