"""Solving KΔ = P − P′ for the displacements at the coordinates."""

from collections.abc import Sequence
from typing import NamedTuple

from tutor.errors import listed
from tutor.hand_methods.matrix.by_coordinates import Entries
from tutor.hand_methods.matrix.coordinates import sense_of, words_for
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.symmetric_joints import Pairing, pairing_of
from tutor.model.coordinates import Coordinate
from tutor.model.units import DEFLECTION, ROTATION, Dimension
from tutor.steps.inverses import figures_for, record_solving
from tutor.steps.matrices import MOST_SHOWN, column_of, values_of, written
from tutor.steps.sums import times
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value


class Equations(NamedTuple):
    """matrix × Δ = loads, with the letters that stand for them."""

    matrix: Entries
    loads: Sequence[Term]
    matrix_letter: str
    loads_letter: str

    @property
    def text(self) -> str:
        return f"{self.matrix_letter}[Δ] = {self.loads_letter}"


def record_displacements(work: Working, kinematics: Kinematics, equations: Equations) -> list[Value]:
    text = equations.text
    if equations.loads_letter == "−[P′]":
        text = f"{equations.matrix_letter}[Δ] = [P] − [P′] = −[P′]"
    work.step("Displacements", f"For equilibrium at the coordinates, ${text}$.")
    coordinates = kinematics.coordinates
    if len(coordinates) > MOST_SHOWN:
        return _record_as_a_table(work, coordinates, equations)
    if pairing := pairing_of(kinematics, values_of(equations.matrix), [load.value for load in equations.loads]):
        return _record_by_symmetry(work, coordinates, equations, pairing)
    formulas = _solve(work, equations)
    with work.if_needed():
        return [_record(work, coordinates, index, formula) for index, formula in enumerate(formulas)]


def _solve(work: Working, equations: Equations) -> list[Term]:
    loads = equations.loads_letter
    if "−" in loads:
        loads = f"({loads})"
    left = f"[Δ] = {equations.matrix_letter}^{{−1}}{loads}"
    return record_solving(work, equations.matrix_letter, equations.matrix, equations.loads, left)


def _dimension(coordinate: Coordinate) -> Dimension:
    return ROTATION if coordinate.movement == "theta" else DEFLECTION


def _record(work: Working, coordinates: Sequence[Coordinate], index: int, formula: Term) -> Value:
    coordinate = coordinates[index]
    name = f"Delta_{index + 1}"
    return work.let(name, formula, _dimension(coordinate), reason=words_for(coordinate), sense=sense_of(coordinate))


def _record_as_a_table(work: Working, coordinates: Sequence[Coordinate], equations: Equations) -> list[Value]:
    found = []
    rows = []
    for index, formula in enumerate(_solve(work, equations)):
        found.append(work.keep(f"Delta_{index + 1}", formula, _dimension(coordinates[index])))
        rows.append([str(index + 1), equations.matrix[index][index], equations.loads[index], found[-1]])
    work.table(["Coordinate", f"Diagonal of ${equations.matrix_letter}$", f"${equations.loads_letter}$", "$Δ$"], rows)
    return found


def _record_by_symmetry(
    work: Working, coordinates: Sequence[Coordinate], equations: Equations, pairing: Pairing
) -> list[Value]:
    unknown = pairing.unknown
    following = [index for index in range(len(coordinates)) if index not in unknown]
    rows = listed(str(index + 1) for index in unknown)
    with work.only(*EVERY_LEVEL):
        work.say(
            f"By {pairing.name}, {listed(_relation(pairing, index) for index in following)}. "
            f"So only {'rows' if len(unknown) > 1 else 'row'} {rows} must be solved."
        )
    matrix = [[_folded(equations.matrix[i], j, pairing) for j in unknown] for i in unknown]
    loads = [equations.loads[i] for i in unknown]
    if len(unknown) > 1:
        work.say("Combine the columns of each pair, to get a smaller matrix $[S]$.")
        sizes = [[f"$Δ_{index + 1}$"] for index in unknown]
        smaller = written(values_of(matrix), figures_for(matrix, loads))
        work.matrices("[S]", sizes, "=", *smaller, sizes, "=", *written(column_of(loads)))
    formulas = record_solving(work, "[S]", matrix, loads, "[Δ]")
    with work.if_needed():
        found = {i: _record(work, coordinates, i, formula) for i, formula in zip(unknown, formulas, strict=True)}
        for index in following:
            twin = pairing.twins[index]
            formula = NOTHING if twin == index else times(found[twin], pairing.signs[index])
            found[index] = _record(work, coordinates, index, formula)
    return [found[index] for index in sorted(found)]


def _relation(pairing: Pairing, index: int) -> str:
    twin = pairing.twins[index]
    if twin == index:
        return f"$Δ_{index + 1} = 0$"
    sign = "−" if pairing.signs[index] == -1 else ""
    return f"$Δ_{index + 1} = {sign}Δ_{twin + 1}$"


def _folded(row: Sequence[Term], column: int, pairing: Pairing) -> Term:
    """The coefficient of one displacement, once its twin is written in terms of it."""
    twin = pairing.twins[column]
    return row[column] if twin == column else row[column] + times(row[twin], pairing.signs[twin])
