"""A cut through a truss that gives one member's force from a single equation."""

from dataclasses import dataclass
from itertools import combinations

from sympy import Expr

from tutor.algebra.exact import is_zero
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.structure import Member, Structure


@dataclass(frozen=True)
class Cut:
    """The other members in it meet at `centre`, or else all lie square to `direction`."""

    members: tuple[Member, ...]  # The wanted one first.
    joints: frozenset[str]  # Those on the side that is balanced.
    centre: Vector | None
    direction: Vector = UP

    def share(self, place: Vector, force: Vector) -> Expr:
        """What a force adds to the equation."""
        return force.dot(self.direction) if self.centre is None else (place - self.centre).turning(force)

    @property
    def pull(self) -> Expr:
        """What a unit tension in the wanted member adds."""
        member = self.members[0]
        inside = member.start.name in self.joints
        return self.share(member.start.place, member.along if inside else -member.along)


def cut_through(truss: Structure, member: Member) -> Cut | None:
    others = [other for other in truss.members if other != member]
    for rest in (rest for count in (0, 1, 2) for rest in combinations(others, count)):
        side = _reached(truss, member.start.name, {each.name for each in (member, *rest)})
        if all((each.start.name in side) != (each.end.name in side) for each in (member, *rest)):
            sides = side, frozenset(truss.places) - side
            joints = min(sides, key=lambda s: (len(s & truss.support_at.keys()), truss.supports[0].joint not in s))
            cut = Cut((member, *rest), joints, *_equation(member, rest))
            if not is_zero(cut.pull):
                return cut
    return None


def _reached(truss: Structure, start: str, without: set[str]) -> frozenset[str]:
    joints = [start]
    for here in joints:
        ends = truss.ends_at[here]
        joints += [end.far for end in ends if end.far not in joints and truss.member(end).name not in without]
    return frozenset(joints)


def _equation(member: Member, rest: tuple[Member, ...]) -> tuple[Vector | None, Vector]:
    if rest[1:] and (crossing := rest[0].chord.turning(rest[1].chord)) != 0:
        first, second = rest
        reach = (second.start.place - first.start.place).turning(second.chord) / crossing
        return first.start.place + first.chord * reach, UP
    direction = rest[0].across if rest else member.along
    return None, {DOWN: UP, -RIGHT: RIGHT}.get(direction, direction)
