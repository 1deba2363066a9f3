"""A cut through a truss that gives one member's force from a single equation."""

from dataclasses import dataclass
from itertools import combinations

from sympy import Expr

from tutor.algebra.exact import is_zero
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.structure import Member, Structure
from tutor.steps.statics.crossing import crossing, parallel
from tutor.steps.trusses.cuts import joints_reached


@dataclass(frozen=True)
class Cut:
    """The other members in it meet at `centre`, or else are all perpendicular to `direction`."""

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
    """Through as few other members as possible, and at most two. A vertical section is preferred."""
    others = [other for other in truss.members if other != member]
    for count in (0, 1, 2):
        choices = [(member, *rest) for rest in combinations(others, count)]
        for members in sorted(choices, key=lambda bars: not _are_in_one_panel(truss, bars)):
            side = frozenset(joints_reached(truss, member.start.name, members))
            if all((bar.start.name in side) != (bar.end.name in side) for bar in members):
                cut = Cut(members, _with_fewer_supports(truss, side), *_equation(member, members[1:]))
                if not is_zero(cut.pull):
                    return cut
    return None


def _are_in_one_panel(truss: Structure, members: tuple[Member, ...]) -> bool:
    spans = [sorted(truss.ordering.sample(joint.place.x) for joint in (bar.start, bar.end)) for bar in members]
    return max(left for left, _ in spans) < min(right for _, right in spans)


def _with_fewer_supports(truss: Structure, side: frozenset[str]) -> frozenset[str]:
    """This side or the other. Of equals, the one with the first support."""
    first = truss.supports[0].joint
    sides = [side, frozenset(truss.places) - side]
    return min(sides, key=lambda joints: (len(joints & truss.support_at.keys()), first not in joints))


def _equation(member: Member, rest: tuple[Member, ...]) -> tuple[Vector | None, Vector]:
    """The centre and the direction of a `Cut`."""
    if len(rest) == 2 and not parallel(rest[0].chord, rest[1].chord):
        first, second = rest
        return crossing(first.start.place, first.chord, second.start.place, second.chord), UP
    if len(rest) == 1 and rest[0].chord.x != 0 and rest[0].chord.y != 0:
        far = next(joint for joint in (rest[0].start, rest[0].end) if joint.name not in member.ends[0])
        return far.place, UP
    direction = rest[0].across if rest else member.along
    return None, {DOWN: UP, -RIGHT: RIGHT}.get(direction, direction)
