"""The coordinates of the stiffness method: how many there are, what each is, and how it deforms the members."""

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
_WORDS = {
    "theta": "Rotation",
    "dv": "Vertical movement",
    "dh": "Horizontal movement",
    "shear": "Sideways slip",
    "axial": "Lengthwise slip",
}


def words_for(coordinate: Coordinate, capital: bool = True) -> str:
    what = _WORDS[coordinate.movement]
    if not capital:
        what = what.lower()
    if isinstance(coordinate.place, End):
        return f"{what} of {coordinate.place} at {coordinate.place.near}"
    return f"{what} of {coordinate.place}"


def sense_of(coordinate: Coordinate) -> Sense | None:
    sense = _SENSES.get(coordinate.movement)
    return sense if sense is None or coordinate.sign > 0 else (sense[1], sense[0])


def draw_coordinates(work: Working, structure: Structure, coordinates: Sequence[Coordinate]) -> None:
    if 0 < len(coordinates) <= _MOST_DRAWN:
        work.figure("The coordinates", lambda: numbered_coordinates(structure, work.units, coordinates))


def list_coordinates(work: Working, kinematics: Kinematics) -> None:
    rows: list[list[Cell]] = [
        [str(index + 1), words_for(coordinate), (sense_of(coordinate) or ("–",))[0], _followers(kinematics, index)]
        for index, coordinate in enumerate(kinematics.coordinates)
    ]
    width = 4 if any(row[3] for row in rows) else 3
    work.table(["Coordinate", "Movement", "Positive", "One unit also moves"][:width], [row[:width] for row in rows])


def _followers(kinematics: Kinematics, index: int) -> Prose:
    """The other joints that have to move with a coordinate."""
    coordinate = kinematics.coordinates[index]
    moved = [str(freedom.place) for freedom in kinematics.modes[index] if freedom.kind in ("x", "y")]
    groups: dict[tuple[Expr, str], list[str]] = {}
    for joint in dict.fromkeys(moved):
        for movement, axis in (("dh", RIGHT), ("dv", DOWN)):
            share = kinematics.shares(kinematics.along(joint, axis)).get(index)
            if share is None or (movement, joint) == (coordinate.movement, coordinate.place):
                continue
            forward, back = _SENSES[movement]
            if kinematics.structure.ordering.known_sign(share) == -1:
                groups.setdefault((-share, back), []).append(joint)
            else:
                groups.setdefault((share, forward), []).append(joint)
    phrases = [prose(f"{listed(sorted(joints))} by {{}} {way}", size) for (size, way), joints in groups.items()]
    return series(phrases, "; ", "; ")


def explain_coordinates(work: Working, kinematics: Kinematics) -> None:
    """Why there are this many."""
    skeleton = kinematics.skeleton
    reasons = []
    if kinematics.flat:
        reasons.append("Movement along the beam has no part in its bending.")
    elif any(member.AE is None for member in skeleton.spans):
        reasons.append("A member with no $AE$ keeps its length.")
    if rigid := [member.name for member in skeleton.spans if kinematics.is_rigid(member)]:
        reasons.append(f"{listed(rigid)} cannot bend.")
    if skeleton.overhangs:
        reasons.append("An overhang is solved by statics, and needs no coordinate.")
    count = len(kinematics.coordinates)
    few = {0: "No joint is free to move", 1: "There is one independent movement"}
    conclusion = few.get(count, f"There are {count} independent movements")
    conclusion += "." if skeleton.overhangs else f", so $D_k = {count}$."
    work.say(" ".join([*reasons, conclusion]))


def list_member_movements(work: Working, elements: Sequence[Element]) -> None:
    """How far each member sways and stretches, in terms of the coordinates."""
    sways = {element.member: element.sway for element in elements if isinstance(element, Bending) and element.sway}
    stretches = {element.member: element.shares[0] for element in elements if isinstance(element, Stretching)}
    members = list(dict.fromkeys([*sways, *stretches]))
    if not 0 < len(members) <= _MOST_LISTED:
        return
    text = "The movements $Δ$ at the coordinates deform the members as follows."
    columns = {}
    if sways:
        text += " $δ$ is the movement of one end across the member from the other, positive if it turns it clockwise."
        columns["$δ$"] = sways
    if stretches:
        text += " $e$ is the movement of one end away from the other, resolved along the member."
        columns["$e$"] = stretches
    work.say(text)
    rows = [[m.name, m.length, *(_in_symbols(shares.get(m, {})) for shares in columns.values())] for m in members]
    work.table(["Member", "$L$", *columns], rows)


def _in_symbols(shares: Shares) -> Expr:
    return total(share * variable(f"Delta_{index + 1}") for index, share in shares.items())
