"""Which part of a cut truss is balanced, for each range of the unit load."""

from dataclasses import dataclass, replace

from tutor.errors import listed
from tutor.hand_methods.influence.truss_cuts import Cut
from tutor.model.structure import Structure


@dataclass(frozen=True)
class LoadRange:
    """The panel points for which one part is balanced by one equation."""

    side: Cut
    joints: tuple[str, ...]

    @property
    def carries_the_load(self) -> bool:
        return self.joints[0] in self.side.joints

    def has_a_gap(self, deck_joints: list[str]) -> bool:
        return deck_joints.index(self.joints[-1]) - deck_joints.index(self.joints[0]) >= len(self.joints)

    def in_words(self, deck_joints: list[str]) -> str:
        first, last = self.joints[0], self.joints[-1]
        if self.has_a_gap(deck_joints):
            return "Load at any other panel point"
        return f"Load at {listed(self.joints, 'or')}" if len(self.joints) < 3 else f"Load from {first} to {last}"


def side_for(truss: Structure, cut: Cut, loaded: str) -> Cut:
    """The part without the load, unless the other has no support."""
    if loaded in cut.joints and not cut.joints.isdisjoint(truss.support_at):
        return replace(cut, joints=frozenset(truss.places) - cut.joints)
    return cut


def load_ranges(truss: Structure, cut: Cut, deck_joints: list[str]) -> list[LoadRange]:
    """A load on the part itself has a new lever arm at each panel point, and so a new equation."""
    groups: dict[tuple[Cut, bool, str], list[str]] = {}
    for joint in deck_joints:
        side = side_for(truss, cut, joint)
        is_on_it = joint in side.joints
        has_own_arm = is_on_it and cut.centre is not None
        groups.setdefault((side, is_on_it, joint if has_own_arm else ""), []).append(joint)
    ranges = [LoadRange(side, tuple(joints)) for (side, _, _), joints in groups.items()]
    return sorted(ranges, key=lambda each: each.has_a_gap(deck_joints))


def part_name(truss: Structure, side: Cut) -> str:
    if len(side.joints) == 1:
        return f"joint {min(side.joints)}"
    places = {joint: truss.ordering.sample(place.x) for joint, place in truss.places.items()}
    is_left = sum(places[joint] for joint in side.joints) / len(side.joints) < sum(places.values()) / len(places)
    return "left part" if is_left else "right part"
