"""The coordinates of the stiffness method: how many there are, and what each is."""

from collections import Counter
from collections.abc import Sequence

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.structure import End, Structure
from tutor.sketch.coordinates import numbered_coordinates
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import CLOCKWISE, DOWNWARD, RIGHTWARD, Sense
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell

_MOST_DRAWN = 30
_MOST_IN_A_SENTENCE = 3
_SENSES = {"theta": CLOCKWISE, "dv": DOWNWARD, "dh": RIGHTWARD}
_WAYS = dict(zip((*RIGHTWARD, *DOWNWARD), ("to the right", "to the left", "downward", "upward"), strict=True))
_WORDS = {
    "theta": "Rotation",
    "dv": "Vertical displacement",
    "dh": "Horizontal displacement",
    "shear": "Transverse slip",
    "axial": "Axial slip",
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


def in_a_sentence(coordinates: Sequence[Coordinate]) -> str:
    """Such as "Coordinate 1 is the rotation of B (clockwise) and 2 is ..."."""
    phrases = []
    for number, coordinate in enumerate(coordinates, start=1):
        phrase = f"{number} is the {words_for(coordinate, capital=False)}"
        if sense := sense_of(coordinate):
            phrase += f" ({sense[0]})"
        phrases.append(phrase)
    return f"Coordinate {listed(phrases)}."


def draw_coordinates(work: Working, structure: Structure, coordinates: Sequence[Coordinate]) -> None:
    if 0 < len(coordinates) <= _MOST_DRAWN:
        work.figure("The coordinates", lambda: numbered_coordinates(structure, work.units, coordinates))


def list_coordinates(work: Working, kinematics: Kinematics, idea: str) -> None:
    """`idea` opens the brief working."""
    coordinates = kinematics.coordinates
    if not coordinates:
        work.idea("No joint is free to move, so the members keep their fixed-end forces.")
        return
    work.idea(f"{idea} {in_a_sentence(coordinates)}")
    followers = [_followers(kinematics, index) for index in range(len(coordinates))]
    if len(coordinates) <= _MOST_IN_A_SENTENCE:
        text = prose(in_a_sentence(coordinates))
        for number, moved in enumerate(followers, start=1):
            if moved:
                text += prose(f" A unit displacement at {number} also moves {{}}.", moved)
        work.say(text)
        return
    rows: list[list[Cell]] = []
    for number, (coordinate, moved) in enumerate(zip(coordinates, followers, strict=True), start=1):
        rows.append([str(number), words_for(coordinate), (sense_of(coordinate) or ("–",))[0], moved])
    width = 4 if any(followers) else 3
    head = ["Coordinate", "Displacement", "Positive", "One unit also moves"]
    with work.only(EXAM, FULL):
        work.table(head[:width], [row[:width] for row in rows])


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
    phrases = [prose(f"{listed(sorted(names))} by {{}} {_WAYS[way]}", size) for (size, way), names in groups.items()]
    return series(phrases, "; ", "; ")


def explain_coordinates(work: Working, kinematics: Kinematics) -> None:
    """Why there are this many."""
    skeleton = kinematics.skeleton
    reasons = []
    if not kinematics.flat and any(member.AE is None for member in skeleton.spans):
        if any(member.AE is not None for member in skeleton.spans):
            reasons.append("Neglect axial deformation in the members that have no $AE$.")
        else:
            reasons.append("Neglect axial deformation.")
    if rigid := [member.name for member in skeleton.spans if kinematics.is_rigid(member)]:
        reasons.append(f"{listed(rigid)} cannot bend.")
    count = len(kinematics.coordinates)
    if skeleton.overhangs:
        reasons.append("An overhang is a cantilever, so it needs no coordinate.")
    if not count:
        reasons.append("No joint is free to move, so there are no unknown displacements.")
    else:
        opening = "Leaving it out, the" if skeleton.overhangs else "The"
        reasons.append(f"{opening} kinematic indeterminacy is $D_k = {count}$ ({_counted(kinematics.coordinates)}).")
    work.say(" ".join(reasons))
    if count:
        work.explain("Each unknown displacement of a joint is given a number, and is called a coordinate.")


def _counted(coordinates: Sequence[Coordinate]) -> str:
    """Such as "2 rotations and 1 translation"."""
    counts = Counter("rotation" if each.movement == "theta" else "translation" for each in coordinates)
    return listed(f"{count} {name}{'s' if count > 1 else ''}" for name, count in counts.items())
