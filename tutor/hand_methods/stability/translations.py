"""The translations that are left to the joints when no straight member can change in length."""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.algebra.linear import null_space
from tutor.model.geometry import Vector
from tutor.model.structure import Structure
from tutor.questions.beams import joined

Coordinate = tuple[str, str]  # A joint, and "horizontal" or "vertical".
Mode = Mapping[Coordinate, Expr]


def independent_translations(structure: Structure) -> list[str]:
    """Each in words, such as "the sway of BC"."""
    conditions = [_along(each.joint, held) for each in structure.supports if each.k is None for held in each.holds]
    for member in structure.members:
        if member.through is None:
            conditions.append(_along(member.start.name, -member.chord) | _along(member.end.name, member.chord))
    coordinates = [(joint, way) for way in ("horizontal", "vertical") for joint in structure.places]
    modes = null_space(conditions, coordinates)
    named = {}
    for mode in modes:
        moved = [each for each in coordinates if mode.get(each, ZERO) != 0]
        own = next(each for each in moved if all(other is mode or other.get(each, ZERO) == 0 for other in modes))
        named[own] = _in_words(structure, mode, moved, own)
    return [named[each] for each in coordinates if each in named]


def _along(joint: str, line: Vector) -> dict[Coordinate, Expr]:
    return {(joint, way): part for way, part in (("horizontal", line.x), ("vertical", line.y)) if part != 0}


def _in_words(structure: Structure, mode: Mode, moved: list[Coordinate], own: Coordinate) -> str:
    """`own` is a coordinate that moves in no other mode. It names one whose joints do not all move alike."""
    joint, way = own
    if len(moved) > 1 and all(each[1] == way and mode[each] == mode[own] for each in moved):
        joint = joined([each[0] for each in moved])
        if way == "horizontal" and structure.kind == "frame":
            return f"the sway of {joint}"
    return f"the {way} displacement of {joint}"
