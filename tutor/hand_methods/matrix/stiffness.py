"""The stiffness (displacement) matrix method.

    K Δ = P − P′

Δ holds the displacements at the coordinates, and P the loads there. P′ holds the forces with every coordinate locked,
and k_ij is the force at i for a unit displacement at j. In the transformation layout the same matrix is J = AᵀKA.

Signs: unless the question gives its own coordinates, they are positive clockwise, downward and to the right.
End moments are positive clockwise, and axial forces in tension.

Steps (analysis.py):
1. Choose the coordinates: the independent movements of the joints (kinematics.py).
2. Hold them all, and find the forces in the members, and P and P′ (restraint.py).
3. Build K, column by column (by_coordinates.py) or by transformation (by_transformation.py).
4. Solve for Δ (displacements.py).
5. To each held force, add what Δ causes.

K, F, a member's stiffness and its carry-over factor can also be asked for with no loads (matrices_alone.py).
"""

from dataclasses import replace
from functools import partial

from tutor.errors import listed
from tutor.hand_methods.matrix.analysis import StiffnessAnalysis
from tutor.hand_methods.matrix.matrices_alone import MatricesAlone
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.audits.geometry import fault_in_deformations
from tutor.mechanics.stability import require_stable
from tutor.mechanics.thin_ends import thin_members
from tutor.model.coordinates import CONSTANT_NAMES, MATRIX_NAMES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import ROUTE, reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.trusses.results import record_coloured_truss, record_results
from tutor.working.checking import Reference
from tutor.working.method import Method
from tutor.working.recorder import Working


def objection(problem: Problem[Structure]) -> str | None:
    if curved := [member.name for member in problem.subject.members if member.through]:
        return f"it needs straight members, but {listed(curved)} {'are' if len(curved) > 1 else 'is'} curved"
    if thin := thin_members(problem.subject):
        return f"{thin[0].name} tapers to nothing, so it has no stiffness at that end"
    return None


def _asked_without_loads(problem: Problem[Structure]) -> tuple[Quantity, ...]:
    """What is asked, if all of it belongs to the structure alone. With no loads, the usual question is K."""
    asked = problem.find or (() if problem.subject.loads else (Quantity("K"),))
    return asked if all(quantity.name in MATRIX_NAMES + CONSTANT_NAMES for quantity in asked) else ()


def solve(problem: Problem[Structure], work: Working) -> None:
    alone = _asked_without_loads(problem)
    matrices = MatricesAlone(Applied(work, as_spans(problem)[0]), problem, after_loads=not alone)
    asked = tuple(map(matrices.with_dimension, alone or problem.find))

    def analyse(applied: Applied) -> None:
        analysis = StiffnessAnalysis(applied, matrices.chosen, matrices.by_transformation)
        analysis.record()
        if problem.kind == "truss":
            _record_truss_figure(problem, applied)
        if any(quantity.name in MATRIX_NAMES for quantity in asked):
            matrices.adopt(analysis.kinematics, analysis.entries)

    if not alone:
        solve_by_spans(replace(problem, find=asked), work, analyse)
        return
    by_stiffness = all(quantity.name != "K" for quantity in asked)
    for quantity in asked:
        if quantity not in work:
            matrices.record(quantity, by_stiffness)
        work.answer(quantity)


def _record_truss_figure(problem: Problem[Structure], applied: Applied) -> None:
    if problem.find:
        applied.work.follow_up(partial(record_results, applied))
    else:
        record_coloured_truss(applied)


def foresee(problem: Problem[Structure]) -> None:
    """A matrix alone needs something that is free to move, and not too much."""
    if any(quantity.name in MATRIX_NAMES for quantity in _asked_without_loads(problem)):
        spare = Working(problem.units, problem.ordering)
        spare.step("Trial")
        _ = MatricesAlone(Applied(spare, as_spans(problem)[0]), problem, after_loads=False).coordinates


def reference(problem: Problem[Structure]) -> Reference:
    """A matrix needs no loads, and at given coordinates even a free member has one. It brings its own check."""
    alone = _asked_without_loads(problem)
    if not alone:
        return reference_solution(problem)
    if not problem.options.coordinates and any(quantity.name in MATRIX_NAMES for quantity in alone):
        require_stable(Assembly(problem.subject.under()))
    return Reference(ROUTE, lambda _: None, audit=partial(fault_in_deformations, Assembly(problem.subject.under())))


METHOD = Method("Stiffness method", objection, solve, reference, foresee)
