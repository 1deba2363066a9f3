"""The stiffness matrix, column by column."""

from collections.abc import Sequence
from itertools import combinations_with_replacement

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
Parts = dict[tuple[int, int], list[tuple[str, Term]]]  # What each element adds, on and below the diagonal.
_MOST_DRAWN = 6


def stiffness_dimension(first: Coordinate, second: Coordinate) -> Dimension:
    return (STIFFNESS, FORCE, ROTATIONAL_STIFFNESS)[[first.movement, second.movement].count("theta")]


def record_columns(work: Working, kinematics: Kinematics, elements: Sequence[Element]) -> Entries:
    coordinates = kinematics.coordinates
    count = len(coordinates)
    work.step(
        "Stiffness matrix",
        "Move coordinate $j$ by one unit and hold the others. The force needed at coordinate $i$ is $k_ij$, and these "
        "fill column $j$.",
    )
    list_member_movements(work, elements)
    _recall_standard_cases(work, elements)
    parts = _parts_of_entries(elements)
    if count <= _MOST_DRAWN:
        work.figure("A unit movement at each coordinate", lambda: _unit_movements(work, kinematics))
    entries: Entries = [[NOTHING] * count for _ in coordinates]
    for column in range(count):
        _record_column(work, coordinates, column, parts, entries)
    if count > MOST_SHOWN:
        work.say("The rest of this column is zero. The other columns are built in the same way.")
    elif any(NOTHING in row for row in entries):
        work.say("The other entries are zero, as no member links those coordinates.")
    show_matrix(work, "K", entries)
    return entries


def _parts_of_entries(elements: Sequence[Element]) -> Parts:
    parts: Parts = {}
    for element in elements:
        for column, row in combinations_with_replacement(element.coordinates, 2):
            if (part := element.between(row, column)) is not NOTHING:
                parts.setdefault((row, column), []).append((element.name, part))
    return parts


def _record_column(
    work: Working, coordinates: Sequence[Coordinate], column: int, parts: Parts, entries: Entries
) -> None:
    """Fills it in `entries`. Of a large matrix, only the first column is written out."""
    count = len(coordinates)
    shown = count <= MOST_SHOWN or column == 0
    if shown and count > 1:
        work.heading(f"Column {column + 1}: $Δ_{column + 1} = 1$")
    for row in range(count):
        own = parts.get((row, column), [])
        formula = entries[column][row] if row < column else add_up(part for _, part in own)
        if formula is NOTHING:
            continue
        name = f"k_{entry_subscript(row + 1, column + 1)}"
        dimension = stiffness_dimension(coordinates[row], coordinates[column])
        if shown:
            why = "By symmetry" if row < column else f"From {listed(dict(own))}"
            entries[row][column] = work.let(name, formula, dimension, reason=why)
        else:
            entries[row][column] = work.keep(name, formula, dimension)


def show_matrix(work: Working, letter: str, entries: Entries) -> None:
    count = len(entries)
    if count <= MOST_SHOWN:
        work.matrices(f"{letter} =", *written(values_of(entries)))
        return
    filled = sum(entry.value != 0 for row in entries for entry in row)
    work.say(f"${letter}$ is {count} × {count} and symmetric, and {filled} of its {count**2} entries are not zero.")


def _recall_standard_cases(work: Working, elements: Sequence[Element]) -> None:
    uniform = [element for element in elements if type(element) is Bending and not element.member.is_tapered]
    propped = [element for element in elements if isinstance(element, Propped)]
    cases = []
    if uniform:
        cases.append("A unit rotation of one end takes $4EI/L$ there and $2EI/L$ at the other.")
    if any(element.sway for element in uniform):
        cases.append("A unit $δ$ takes end moments of $−6EI/L²$ and end shears of $12EI/L³$.")
    if propped:
        cases.append("With the other end free to turn, a unit rotation takes $3EI/L$.")
    if any(element.sway for element in propped):
        cases.append("A unit $δ$ then takes an end moment of $−3EI/L²$ and end shears of $3EI/L³$.")
    if any(isinstance(element, Stretching) for element in elements):
        cases.append("A unit extension takes $AE/L$.")
    if any(share != 1 for element in elements for shares in element.shares for share in shares.values()):
        cases.append("Multiply each by the member's movement for a unit $Δ_i$, and again by that for a unit $Δ_j$.")
    if cases:
        work.say(" ".join(cases))


def _unit_movements(work: Working, kinematics: Kinematics) -> list[Sketch]:
    structure = kinematics.structure
    skeleton = kinematics.skeleton
    roots = {structure.member(end): skeleton.root_of(end.near) for end in skeleton.overhangs}
    return [
        unit_movement(structure, kinematics.assembly, roots, work.units, mode, number)
        for number, mode in enumerate(kinematics.modes, start=1)
    ]
