"""The flexibility matrix method, for an indeterminate beam, frame or truss.

    [Δ_L] + [δ][X] = [Δ]

There is one coordinate for each redundant X. Column j of [δ] holds the primary structure's displacements under X_j = 1,
[Δ_L] holds those under the loads, and [Δ] those of the real structure.

Signs: a redundant reaction is positive upward, to the right or clockwise; a redundant end moment is clockwise, and a
bar force is a tension. Each displacement is positive in the direction of its redundant.

Steps: release the redundants; find [Δ_L] and [δ] by standard results or unit loads; invert [δ] to find [X]; add up
the final forces. transformation.py has the other layout, which builds [δ] from the members' own matrices.
"""

from contextlib import nullcontext

from tutor.hand_methods.force.matrix_equation import record_solution
from tutor.hand_methods.force.primary_shapes import record_deflected_shapes
from tutor.hand_methods.force.settled_spans import SettledSpans, has_settled_spans
from tutor.hand_methods.force.transformation import Transformation
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.inverses import figures_for
from tutor.steps.matrices import column_of, record_matrix, transposed, values_of, written
from tutor.steps.redundants.force_method import objection, solve_by_forces
from tutor.steps.redundants.quoted import QuotedBeam
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.unit_cases import UnitCases
from tutor.steps.redundants.unit_redundant import MOST_FIGURES, unit_title
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.method import Method
from tutor.working.prose import prose, series
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Value, term

_MOST_WRITTEN_OUT = 3
_MATRICES = ("K", "flexibility", "stiffness", "COF")


def record_by_coordinates(redundants: Redundants) -> None:
    is_settled = has_settled_spans(redundants)
    is_quoted = is_settled or QuotedBeam.of(redundants) is not None
    has_shapes = is_quoted and 1 < len(redundants.forces) <= MOST_FIGURES
    redundants.record_release(coordinates=True, drawn=not has_shapes)  # Those show each coordinate.
    if redundants.forces:
        redundants.work.idea("Take {}.", redundants.in_words)
    cases = SettledSpans(redundants) if is_settled else UnitCases(redundants)
    cases.record(_record_compatibility)


def _record_compatibility(cases: UnitCases) -> None:
    work, redundants = cases.work, cases.redundants
    numbers = list(redundants.forces)
    if cases.quoted:
        work.step("Displacements due to the loads, and the flexibility matrix")
        with work.only(*EVERY_LEVEL):
            work.say(f"The primary structure is {cases.quoted.description}, so use standard results.")
        record_deflected_shapes(redundants)
    else:
        work.step("Displacements due to the loads", "Find them at each coordinate of the primary structure.")
        cases.state_the_integrals()
    gaps = [cases.record_gap(i) for i in numbers]
    if not cases.quoted:
        work.step("Flexibility matrix")
    work.explain("$δ_ij$ is the displacement at coordinate $i$ due to a unit force at coordinate $j$ only.")
    columns = []
    for j in numbers:
        columns.append(_record_column(cases, j))
    matrix = transposed(columns)
    movements = [redundants.primary.movement_at(force) for force in redundants.forces.values()]
    figures = figures_for(matrix, [movement - gap for movement, gap in zip(map(term, movements), gaps, strict=True)])
    is_written_out = 1 < len(numbers) <= _MOST_WRITTEN_OUT and not redundants.twins
    if redundants.are_several:
        with work.only(BRIEF, FULL) if is_written_out else nullcontext():  # The equation shows it.
            record_matrix(work, "[δ]", matrix, figures)
    work.step("Compatibility")
    given = [redundants.record_given_movement(i) for i in numbers]
    sides = [movement - gap for movement, gap in zip(given, gaps, strict=True)]
    if all(movement is NOTHING for movement in given):
        condition = "The real structure has no displacement at any release: $[Δ_L] + [δ][X] = 0$."
        right = "[δ]^{−1}(−[Δ_L])"
    else:
        condition = "The displacements at the coordinates are given: $[Δ_L] + [δ][X] = [Δ]$."
        right = "[δ]^{−1}([Δ] − [Δ_L])"
    if not redundants.are_several:
        condition = (
            condition.replace("[δ]", "δ_11 ").replace("[", "").replace("]", "").replace("any release", "the release")
        )
    with work.only(*EVERY_LEVEL):
        work.say(condition)
    if is_written_out:
        sizes = [[redundants.unknowns[number].label] for number in numbers]
        with work.only(EXAM, FULL):
            left = [*written(column_of(gaps)), "+", *written(values_of(matrix), figures), sizes]
            work.matrices(*left, "=", *written(column_of(given)))
    record_solution(redundants, "[δ]", matrix, sides, right)


def _record_column(cases: UnitCases, j: int) -> list[Value]:
    """The entries above the diagonal are known already, so one sentence gives them."""
    work, forces = cases.work, cases.redundants.forces
    text = prose(f"Apply a unit {'moment' if forces[j].name == 'M' else 'force'} at coordinate {j}.")
    if cases.quoted and j > 1:
        text = prose("Next apply {}.", unit_title(cases.redundants, j))
    if j == 1 and cases.quoted:
        work.explain(text)  # Each line says what causes it.
    elif j == 1:
        work.say(text)
    else:
        twins = [prose("{} = {}", cases.flexibility_label(i, j), cases.flexibility_label(j, i)) for i in range(1, j)]
        work.say(text + prose(" By Maxwell's theorem, {}.", series(twins)))
    with work.only(FULL):
        above = [cases.record_flexibility(i, j) for i in forces if i < j]
    return [*above, *(cases.record_flexibility(i, j) for i in forces if i >= j)]


def record_by_transformation(redundants: Redundants) -> None:
    layout = Transformation(redundants)
    if obstacle := layout.obstacle():
        redundants.work.say(f"Transformation matrices are not used here, because {obstacle}.")
        record_by_coordinates(redundants)
    else:
        layout.record()


def solve(problem: Problem[Structure], work: Working) -> None:
    if problem.find and all(quantity.name in _MATRICES for quantity in problem.find):
        FollowUp(Applied(work, problem.subject)).find_all(problem.find)
        for quantity in problem.find:
            work.answer(quantity)
    elif problem.options.layout == "transformation":
        solve_by_forces(problem, work, record_by_transformation, moments_first=True)
    else:
        solve_by_forces(problem, work, record_by_coordinates)


METHOD = Method("Flexibility matrix method", objection, solve, reference_solution)
