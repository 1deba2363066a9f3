"""Saying and drawing what the coordinates are."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import total, variable
from tutor.errors import listed
from tutor.hand_methods.matrix.elements import Bending, Element, Stretching
from tutor.hand_methods.matrix.kinematics import Kinematics, Shares
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.structure import End, Structure
from tutor.sketch.coordinates import numbered_coordinates
from tutor.working.naming import CLOCKWISE, DOWNWARD, RIGHTWARD, Sense
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell

_MOST_DRAWN = 30
_MOST_LISTED = 24
_SENSES = {"theta": CLOCKWISE, "dv": DOWNWARD, "dh": RIGHTWARD}
_WORDS = {"theta": "Rotation", "dv": "Vertical movement", "dh": "Horizontal movement", "shear": "Sideways slip",
          "axial": "Lengthwise slip"}  # fmt: skip


def words_for(coordinate: Coordinate, capital: bool = True) -> str:
    place, what = coordinate.place, _WORDS[coordinate.movement]
    return f"{what if capital else what.lower()} of " + (
        f"{place} at {place.near}" if isinstance(place, End) else place
    )


def sense_of(coordinate: Coordinate) -> Sense | None:
    sense = _SENSES.get(coordinate.movement)
    return sense if sense is None or coordinate.sign > 0 else (sense[1], sense[0])


def draw_coordinates(work: Working, structure: Structure, coordinates: Sequence[Coordinate]) -> None:
    if 0 < len(coordinates) <= _MOST_DRAWN:
        work.figure("The coordinates", lambda: numbered_coordinates(structure, work.units, coordinates))


def list_coordinates(work: Working, kinematics: Kinematics) -> None:
    rows: list[list[Cell]] = [
        [str(index + 1), words_for(each), (sense_of(each) or ("–",))[0], _followers(kinematics, index)]
        for index, each in enumerate(kinematics.coordinates)
    ]
    width = 4 if any(row[3] for row in rows) else 3
    work.table(["Coordinate", "Movement", "Positive", "One unit also moves"][:width], [row[:width] for row in rows])


def _followers(kinematics: Kinematics, index: int) -> Prose:
    """The other joints that have to move with a coordinate."""
    coordinate, groups = kinematics.coordinates[index], dict[tuple[Expr, str], list[str]]()
    for joint in dict.fromkeys(str(each.place) for each in kinematics.modes[index] if each.kind in ("x", "y")):
        for movement, axis in (("dh", RIGHT), ("dv", DOWN)):
            share = kinematics.shares(kinematics.along(joint, axis)).get(index)
            if share is not None and (movement, joint) != (coordinate.movement, coordinate.place):
                back = kinematics.structure.ordering.known_sign(share) == -1
                groups.setdefault((-share if back else share, _SENSES[movement][back]), []).append(joint)
    return series(
        [prose(f"{listed(sorted(joints))} by {{}} {way}", size) for (size, way), joints in groups.items()], "; ", "; "
    )


def explain_coordinates(work: Working, kinematics: Kinematics) -> None:
    """Why there are this many."""
    skeleton, count = kinematics.skeleton, len(kinematics.coordinates)
    rigid = [member.name for member in skeleton.spans if kinematics.is_rigid(member)]
    reasons = [
        ("Movement along the beam has no part in its bending.", kinematics.flat),
        (
            "A member with no $AE$ keeps its length.",
            not kinematics.flat and any(member.AE is None for member in skeleton.spans),
        ),
        (f"{listed(rigid)} cannot bend." if rigid else "", bool(rigid)),
        ("An overhang is solved by statics, and needs no coordinate.", bool(skeleton.overhangs)),
    ]
    ending = {0: "No joint is free to move", 1: "There is one independent movement"}
    conclusion = ending.get(count, f"There are {count} independent movements") + (
        "." if skeleton.overhangs else f", so $D_k = {count}$."
    )
    work.say(" ".join([*(text for text, applies in reasons if applies), conclusion]))


def list_member_movements(work: Working, elements: Sequence[Element]) -> None:
    """How far each member sways and stretches, in terms of the coordinates."""
    sways = {each.member: each.shares[2] for each in elements if isinstance(each, Bending) and each.shares[2]}
    stretches = {each.member: each.shares[0] for each in elements if isinstance(each, Stretching)}
    members = list(dict.fromkeys([*sways, *stretches]))
    if not 0 < len(members) <= _MOST_LISTED:
        return
    work.say(
        "The movements $Δ$ at the coordinates deform the members as follows."
        + " $δ$ is the movement of one end across the member from the other, positive if it turns it clockwise."
        * bool(sways)
        + " $e$ is the movement of one end away from the other, resolved along the member." * bool(stretches)
    )
    columns = {title: shares for title, shares in (("$δ$", sways), ("$e$", stretches)) if shares}
    rows = [[m.name, m.length, *(_in_symbols(shares.get(m, {})) for shares in columns.values())] for m in members]
    work.table(["Member", "$L$", *columns], rows)


def _in_symbols(shares: Shares) -> Expr:
    return total(share * variable(f"Delta_{index + 1}") for index, share in shares.items())
