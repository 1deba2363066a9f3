"""A rectangular frame, seen as storeys from the top down and as joints from the windward side."""

from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import tidy, total
from tutor.errors import listed
from tutor.model.loads import JointForce
from tutor.model.problem import Problem
from tutor.model.structure import End, Structure

_AT_SECTIONS = ("BM", "SF", "AF")


@dataclass(frozen=True)
class FloorJoint:
    """The member ends at a joint of a floor. `behind` is the beam on its windward side, and `ahead` the other."""

    name: str
    below: End
    above: End | None
    behind: End | None
    ahead: End | None


@dataclass(frozen=True)
class Storey:
    """Its columns, and the floor that they carry."""

    number: int  # The ground storey is 1.
    joints: tuple[FloorJoint, ...]
    level: Expr  # Of that floor.
    height: Expr
    is_pinned: bool  # At its feet, which are then its hinges.

    @property
    def columns(self) -> list[End]:
        """Their upper ends."""
        return [joint.below for joint in self.joints]

    @property
    def beams(self) -> list[End]:
        """Their windward ends."""
        return [joint.ahead for joint in self.joints if joint.ahead]

    @property
    def hinge_level(self) -> Expr:
        return tidy(self.level - (self.height if self.is_pinned else self.height / 2))


class Building:
    """For a frame to which there is no `objection`."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        push = total(structure.force_at(joint).x for joint in structure.places)
        self.wind = -1 if structure.ordering.sample(push) < 0 else 1  # To the right is 1.
        floors = _levels(structure)[1:]
        storeys = [self._storey(number, floor[:: self.wind]) for number, floor in enumerate(floors, start=1)]
        self.storeys = storeys[::-1]

    def _storey(self, number: int, floor: list[str]) -> Storey:
        structure = self.structure
        joints = []
        for name in floor:
            ends = _ends_by_way(structure, name)
            joints.append(
                FloorJoint(name, ends[0, -1], ends.get((0, 1)), ends.get((-self.wind, 0)), ends.get((self.wind, 0)))
            )
        column = joints[0].below
        level = structure.places[column.near].y
        return Storey(
            number, tuple(joints), level, structure.member(column).length, structure.turns_freely_at(column.far)
        )

    def load_at(self, joint: str) -> Expr:
        """Positive along the wind."""
        return tidy(self.wind * self.structure.force_at(joint).x)

    def loads_above(self, storey: Storey) -> list[tuple[Expr, Expr]]:
        """Each load that the storey carries, with its level."""
        floors = [each for each in self.storeys if each.number >= storey.number]
        loads = [(self.load_at(joint.name), floor.level) for floor in floors for joint in floor.joints]
        return [(size, level) for size, level in loads if size != 0]

    def name_of(self, end: End) -> str:
        return self.structure.member(end).name


def _levels(structure: Structure) -> list[list[str]]:
    """The joints at each height, from the ground up and from the left."""
    size, places = structure.ordering.sample, structure.places
    levels: dict[Expr, list[str]] = {}
    for name in sorted(places, key=lambda name: (size(places[name].y), size(places[name].x))):
        levels.setdefault(places[name].y, []).append(name)
    return list(levels.values())


def _ends_by_way(structure: Structure, joint: str) -> dict[tuple[int, int], End]:
    """(0, −1) is the member that leads down from the joint, and (1, 0) the one that leads to the right."""
    ways = {end: structure.member(end).toward(end) for end in structure.ends_at[joint]}
    size = structure.ordering.sample
    return {(round(size(way.x)), round(size(way.y))): end for end, way in ways.items()}


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    if reason := _objection_to_frame(structure):
        return reason
    if not structure.loads or not all(
        isinstance(load, JointForce) and load.direction.y == 0 for load in structure.loads
    ):
        return "it is for horizontal loads at the joints, and no other load"
    if loaded := [joint for joint in structure.support_at if structure.loads_on(joint)]:
        return f"it is for loads at the floors, not at a support such as {loaded[0]}"
    for quantity in problem.find:
        at_a_section = quantity.name in _AT_SECTIONS and quantity.at is not None
        inner = quantity.of if quantity.name in ("max", "min") else None
        is_a_peak = inner is not None and inner.name in _AT_SECTIONS and inner.at is None
        if not at_a_section and not is_a_peak and quantity.name not in ("M", "F", "V", "H", "symbol"):
            return f"it gives reactions and the forces in the members, not {quantity}"
    return None


def _objection_to_frame(structure: Structure) -> str | None:
    if odd := [m.name for m in structure.members if m.arc or m.is_bar or 0 not in (m.chord.x, m.chord.y)]:
        return f"it is for frames of vertical columns and horizontal beams, unlike {listed(odd)}"
    if structure.hinges or structure.releases:
        return "it assumes its own hinges, so every joint must be rigid"
    ground, *floors = _levels(structure)
    if set(structure.support_at) != set(ground) or {s.kind for s in structure.supports} not in ({"fixed"}, {"pin"}):
        return "the feet of the columns must be at one level, and be all fixed or all hinged"
    if any(support.rotational_k is not None for support in structure.supports):
        return "it is not for a support with a spring"
    needed = 0
    for lower, floor in pairwise([ground, *floors]):
        has_beams = all(End(left, right) in structure.ends_at[left] for left, right in pairwise(floor))
        has_columns = all(any(end.far in lower for end in structure.ends_at[joint]) for joint in floor)
        if len(floor) < 2 or not has_beams or not has_columns:
            return "it is for a frame of whole bays, with a column under every joint of a floor and beams between them"
        needed += 2 * len(floor) - 1
    if not floors or needed != len(structure.members):
        return "it is for a frame whose only members are the columns and beams of its storeys"
    return None
