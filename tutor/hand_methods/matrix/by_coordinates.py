"""The stiffness matrix, column by column."""

from collections.abc import Sequence
from contextlib import nullcontext
from itertools import combinations_with_replacement

from tutor.errors import listed
from tutor.hand_methods.matrix.elements import Bending, Element, Stretching
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.member_tables import is_truss, record_member_table
from tutor.hand_methods.matrix.pinned_ends import Propped
from tutor.model.coordinates import Coordinate, entry_subscript
from tutor.model.units import FORCE, ROTATIONAL_STIFFNESS, STIFFNESS, Dimension
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.sketch.coordinates import unit_displacement
from tutor.sketch.shapes import Sketch
from tutor.steps.inverses import figures_for
from tutor.steps.matrices import MOST_SHOWN, USUAL_FIGURES, values_of, written
from tutor.working.detail import EVERY_LEVEL, FULL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up

Entries = list[list[Term]]
Parts = dict[tuple[int, int], list[tuple[str, Term]]]  # What each element adds, on and below the diagonal.
_MOST_DRAWN = 6


def stiffness_dimension(first: Coordinate, second: Coordinate) -> Dimension:
    return (STIFFNESS, FORCE, ROTATIONAL_STIFFNESS)[[first.movement, second.movement].count("theta")]


def record_columns(work: Working, kinematics: Kinematics, elements: Sequence[Element]) -> Entries:
    coordinates = kinematics.coordinates
    count = len(coordinates)
    work.step("Stiffness matrix")
    work.explain("$k_ij$ is the force at coordinate $i$ due to a unit displacement at coordinate $j$ only.")
    record_member_table(work, kinematics, elements)
    _recall_formulas(work, elements)
    parts = _parts_of_entries(elements)
    entries: Entries = [[NOTHING] * count for _ in coordinates]
    for column in range(count):
        with work.together():
            _record_column(work, coordinates, column, parts, entries, is_truss(elements))
    if count > MOST_SHOWN:
        work.say("The rest of this column is zero. The other columns are found in the same way.")
    if count <= _MOST_DRAWN:
        work.figure("A unit displacement at each coordinate", lambda: _unit_displacements(work, kinematics, entries))
    return entries


def _parts_of_entries(elements: Sequence[Element]) -> Parts:
    parts: Parts = {}
    for element in elements:
        for column, line in combinations_with_replacement(element.coordinates, 2):
            if (part := element.between(line, column)) is not NOTHING:
                parts.setdefault((line, column), []).append((element.name, part))
    return parts


def _record_column(
    work: Working, coordinates: Sequence[Coordinate], column: int, parts: Parts, entries: Entries, in_a_truss: bool
) -> None:
    """Fills it in `entries`. Of a large matrix, only the first column is written out."""
    count = len(coordinates)
    shown = count <= MOST_SHOWN or column == 0
    if shown:
        others = ", with the others locked" if count > 1 else ""
        text = f"Give a unit displacement at coordinate {column + 1}{others}."
        if column:
            pairs = ((entry_subscript(i, column + 1), entry_subscript(column + 1, i)) for i in range(1, column + 1))
            text += f" By Maxwell's theorem, {listed(f'$k_{{{own}}} = k_{{{twin}}}$' for own, twin in pairs)}."
        work.say(text)
    for line in range(count):
        own = parts.get((line, column), [])
        formula = entries[column][line] if line < column else add_up(part for _, part in own)
        name = f"k_{entry_subscript(line + 1, column + 1)}"
        dimension = stiffness_dimension(coordinates[line], coordinates[column])
        if formula is NOTHING:
            if count <= MOST_SHOWN and line > column:
                work.show(name, 0, reason=f"No member links {column + 1} and {line + 1}")
        elif not shown:
            entries[line][column] = work.keep(name, formula, dimension)
        elif line < column:
            with work.only(FULL) if work.problem and not work.problem.find else nullcontext():
                entries[line][column] = work.let(name, formula, dimension)
        else:
            members = listed(dict(own)) if in_a_truss else ""
            entries[line][column] = work.let(name, formula, dimension, reason=members, symbols=not in_a_truss)


def show_matrix(work: Working, letter: str, entries: Entries, loads: Sequence[Term] = ()) -> None:
    """With the figures that solving for these `loads` will need."""
    count = len(entries)
    if count > MOST_SHOWN:
        filled = sum(entry.value != 0 for line in entries for entry in line)
        work.say(f"${letter}$ is {count} × {count} and symmetric, and {filled} of its {count**2} entries are not zero.")
    elif count > 1:
        figures = figures_for(entries, loads) if loads else USUAL_FIGURES
        work.matrices(f"{letter} =", *written(values_of(entries), figures))


def _recall_formulas(work: Working, elements: Sequence[Element]) -> None:
    if is_truss(elements):
        with work.only(*EVERY_LEVEL):
            work.say("$k_ij = Σ(AE/L) e_i e_j$, where $e_i$ is the coefficient of $Δ_i$ in $e$.")
        return
    uniform = [element for element in elements if type(element) is Bending and not element.member.is_tapered]
    propped = [element for element in elements if isinstance(element, Propped)]
    cases = []
    if uniform:
        cases.append("A unit rotation of one end needs a moment $4EI/L$ there, and $2EI/L$ at the far end.")
    if any(element.sway for element in uniform):
        cases.append("A unit sway needs end moments of $−6EI/L²$ and end shears of $12EI/L³$.")
    if propped:
        cases.append("If the far end is hinged, a unit rotation needs $3EI/L$.")
    if any(element.sway for element in propped):
        cases.append("A unit sway then needs an end moment of $−3EI/L²$ and end shears of $3EI/L³$.")
    if any(isinstance(element, Stretching) for element in elements):
        cases.append("A unit extension needs a force $AE/L$.")
    if cases:
        work.explain(" ".join(cases))
    if any(share not in (1, -1) for element in elements for share in element.shares[-1].values()):
        work.say("For $k_ij$, multiply each stiffness by the member's displacements for $Δ_i = 1$ and for $Δ_j = 1$.")


def _unit_displacements(work: Working, kinematics: Kinematics, entries: Entries) -> list[Sketch]:
    structure = kinematics.structure
    skeleton = kinematics.skeleton
    roots = {structure.member(end): skeleton.root_of(end.near) for end in skeleton.overhangs}
    is_crowded = structure.kind == "beam" and len(structure.members) > 2
    sketches = []
    for column, mode in enumerate(kinematics.modes):
        forces = {}
        for coordinate, line in zip(kinematics.coordinates, entries, strict=True):
            if isinstance(entry := line[column], Value):
                with_its_value = row(entry.label, EQUALS, working_form(entry.value))
                forces[coordinate] = entry.label if is_crowded else with_its_value
        sketches.append(unit_displacement(structure, kinematics.assembly, roots, work.units, mode, column + 1, forces))
    return sketches
