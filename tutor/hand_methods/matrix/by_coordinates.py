"""The stiffness matrix, column by column."""

from collections.abc import Sequence

from tutor.errors import listed
from tutor.hand_methods.matrix.coordinates import list_member_movements
from tutor.hand_methods.matrix.elements import Bending, Element, Stretching
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.pinned_ends import Propped
from tutor.model.coordinates import Coordinate, entry_subscript
from tutor.model.units import FORCE, ROTATIONAL_STIFFNESS, STIFFNESS, Dimension
from tutor.sketch.coordinates import unit_movement
from tutor.sketch.shapes import Sketch
from tutor.steps.matrices import MOST_SHOWN, values_of, written
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, add_up

Entries = list[list[Term]]
_MOST_DRAWN = 6


def stiffness_dimension(first: Coordinate, second: Coordinate) -> Dimension:
    return (STIFFNESS, FORCE, ROTATIONAL_STIFFNESS)[[first.movement, second.movement].count("theta")]


def record_columns(work: Working, kinematics: Kinematics, elements: Sequence[Element]) -> Entries:
    coordinates, count = kinematics.coordinates, len(kinematics.coordinates)
    work.step(
        "Stiffness matrix",
        "Move coordinate $j$ by one unit and hold the others. The force needed at coordinate $i$ is $k_ij$, and these "
        "fill column $j$.",
    )
    list_member_movements(work, elements)
    _recall_standard_cases(work, elements)
    meeting: dict[tuple[int, int], list[tuple[str, Term]]] = {}
    for element in elements:
        for column in element.coordinates:
            for row in (row for row in element.coordinates if row >= column):
                if (part := element.between(row, column)) is not NOTHING:
                    meeting.setdefault((row, column), []).append((element.name, part))
    if count <= _MOST_DRAWN:
        work.figure("A unit movement at each coordinate", lambda: _unit_movements(work, kinematics))
    entries: Entries = [[NOTHING] * count for _ in coordinates]
    for column in range(count):
        shown = count <= MOST_SHOWN or column == 0
        if shown and count > 1:
            work.heading(f"Column {column + 1}: $Δ_{column + 1} = 1$")
        for row in range(count):
            parts = meeting.get((row, column), [])
            formula = entries[column][row] if row < column else add_up(part for _, part in parts)
            subscript, dimension = (
                entry_subscript(row + 1, column + 1),
                stiffness_dimension(coordinates[row], coordinates[column]),
            )
            if formula is NOTHING:
                continue
            if shown:
                why = "By symmetry" if row < column else f"From {listed(dict(parts))}"
                entries[row][column] = work.let(f"k_{subscript}", formula, dimension, reason=why)
            else:
                entries[row][column] = work.keep(f"k_{subscript}", formula, dimension)
    if count > MOST_SHOWN:
        work.say("The rest of this column is zero. The other columns are built in the same way.")
    elif any(NOTHING in row for row in entries):
        work.say("The other entries are zero, as no member links those coordinates.")
    show_matrix(work, "K", entries)
    return entries


def show_matrix(work: Working, letter: str, entries: Entries) -> None:
    count = len(entries)
    if count <= MOST_SHOWN:
        work.matrices(f"{letter} =", *written(values_of(entries)))
        return
    filled = sum(entry.value != 0 for row in entries for entry in row)
    work.say(f"${letter}$ is {count} × {count} and symmetric, and {filled} of its {count**2} entries are not zero.")


def _recall_standard_cases(work: Working, elements: Sequence[Element]) -> None:
    uniform = [each for each in elements if type(each) is Bending and not each.member.is_tapered]
    propped = [each for each in elements if isinstance(each, Propped)]
    cases = [
        ("A unit rotation of one end takes $4EI/L$ there and $2EI/L$ at the other.", bool(uniform)),
        (
            "A unit $δ$ takes end moments of $−6EI/L²$ and end shears of $12EI/L³$.",
            any(each.shares[2] for each in uniform),
        ),
        ("With the other end free to turn, a unit rotation takes $3EI/L$.", bool(propped)),
        (
            "A unit $δ$ then takes an end moment of $−3EI/L²$ and end shears of $3EI/L³$.",
            any(each.shares[2] for each in propped),
        ),
        ("A unit extension takes $AE/L$.", any(isinstance(each, Stretching) for each in elements)),
        (
            "Multiply each by the member's movement for a unit $Δ_i$, and again by that for a unit $Δ_j$.",
            any(share != 1 for each in elements for shares in each.shares for share in shares.values()),
        ),
    ]
    if text := " ".join(text for text, applies in cases if applies):
        work.say(text)


def _unit_movements(work: Working, kinematics: Kinematics) -> list[Sketch]:
    structure, skeleton = kinematics.structure, kinematics.skeleton
    roots = {structure.member(end): skeleton.root_of(end.near) for end in skeleton.overhangs}
    return [
        unit_movement(structure, kinematics.assembly, roots, work.units, mode, number)
        for number, mode in enumerate(kinematics.modes, start=1)
    ]
