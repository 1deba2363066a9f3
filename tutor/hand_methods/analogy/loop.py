"""The one chain of members, from support to support or round a ring, that the analogous column is made of."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.structure import End, Member, Structure


@dataclass(frozen=True)
class Loop:
    """It runs from left to right, or clockwise. A moment is positive with tension on its right: below, or inside."""

    structure: Structure
    path: tuple[End, ...]  # The end at which each member is entered.

    @property
    def is_closed(self) -> bool:
        return self.path[0].near == self.path[-1].far

    @property
    def members(self) -> list[Member]:
        return [self.structure.member(end) for end in self.path]

    @property
    def ends(self) -> list[End]:
        return [end for entry in self.path for end in (entry, entry.opposite)]

    @property
    def feet(self) -> list[str]:
        """The supports that an open chain starts and stops at."""
        return [] if self.is_closed else [self.path[0].near, self.path[-1].far]

    def sense(self, member: Member) -> int:
        """1 if the member is named in the loop's own direction, and −1 if against it."""
        return 1 if member.ends[0] in self.path else -1

    @cached_property
    def hinges(self) -> list[str]:
        """Where the loop can take no redundant moment."""
        structure = self.structure
        pins = [joint for joint in self.feet if not structure.support_at[joint].holds_rotation]
        return list(dict.fromkeys(end.near for end in self.ends if end.near in pins or structure.is_released(end)))

    @cached_property
    def slides(self) -> list[tuple[str, Vector]]:
        """Where, and which way, it can take no redundant force."""
        structure = self.structure
        holds = {joint: structure.support_at[joint].holds for joint in self.feet}
        found = [(joint, held[0].clockwise) for joint, held in holds.items() if len(held) == 1]
        for end in self.ends:
            inward = structure.member(end).toward(end)
            ways = (("shear", inward.clockwise), ("axial", inward))
            found += [(end.near, way) for action, way in ways if structure.is_released(end, action)]
        return found

    @cached_property
    def axes(self) -> dict[str, Vector]:
        """The directions in which the redundant moment can vary, by the letter of the distance measured that way."""
        pins = [self.structure.places[joint] for joint in self.hinges]
        only = [way for _, way in self.slides] + [(pin - pins[0]).clockwise for pin in pins[1:]]
        chord = self.members[0].chord
        is_straight = all(member.arc is None and member.chord.turning(chord) == 0 for member in self.members)
        if not only and not is_straight:
            return {"x": RIGHT, "y": UP}
        way = only[0] if only else chord
        if any(way.turning(other) != 0 for other in only) or (is_straight and way.dot(chord) == 0):
            return {}
        if way.x == 0 or way.y == 0:
            return {"x": RIGHT} if way.y == 0 else {"y": UP}
        return {"u": way * (self.structure.ordering.sign(way.y) / way.length)}

    @property
    def degree(self) -> int:
        """One redundant for each axis, and one for the mean stress unless there is a hinge."""
        return len(self.axes) if self.hinges else len(self.axes) + 1


def find_loop(structure: Structure) -> Loop | None:
    """None unless there is just one, with only overhangs besides."""
    sample = structure.ordering.sample
    places = structure.places
    if ring := _pruned(structure, ()):
        path = _path_through(ring, next(iter(ring)))
        is_anticlockwise = sum(sample(places[end.near].turning(places[end.far])) for end in path) < 0
        if is_anticlockwise:
            path = [end.opposite for end in reversed(path)]
    elif len(structure.supports) == 2:
        leftmost = min(structure.support_at, key=lambda joint: sample(places[joint].x))
        path = _path_through(_pruned(structure, structure.support_at), leftmost)
    else:
        return None
    return Loop(structure, tuple(path)) if path else None


def _path_through(links: dict[str, list[End]], start: str) -> list[End]:
    """The end at which each member is entered. Empty if the members branch, or if the path misses any."""
    if start not in links or any(len(ends) > 2 for ends in links.values()):
        return []
    path = [links[start][0]]
    while path[-1].far != start and (onward := [end for end in links[path[-1].far] if end != path[-1].opposite]):
        path.append(onward[0])
    return path if 2 * len(path) == sum(map(len, links.values())) else []


def _pruned(structure: Structure, anchors: Collection[str]) -> dict[str, list[End]]:
    """The ends at each joint, once every branch that leads to no anchor is cut off."""
    links = {joint: list(ends) for joint, ends in structure.ends_at.items()}
    while tip := next((joint for joint, ends in links.items() if len(ends) == 1 and joint not in anchors), None):
        inner = links[tip].pop().opposite
        links[inner.near].remove(inner)
    return {joint: ends for joint, ends in links.items() if ends}
