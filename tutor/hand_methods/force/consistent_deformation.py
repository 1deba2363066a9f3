"""The method of consistent deformation."""

from tutor.hand_methods.force.force_method import objection, solve_by_forces
from tutor.hand_methods.force.unit_cases import UnitCases
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.redundants import Redundants
from tutor.working.equations import Condition
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, add_up


def record_consistent_deformation(redundants: Redundants) -> None:
    redundants.record_release()
    UnitCases(redundants).record(_record_compatibility)


def _record_compatibility(cases: UnitCases) -> None:
    work, redundants = cases.work, cases.redundants
    numbers, unknowns = list(redundants.forces), redundants.unknowns
    work.step(
        "Movements of the primary structure",
        "By the unit load method, $Δ_iL$ is the movement that the loads cause in the direction of $X_i$, and $δ_ij$ is "
        "the one that $X_j = 1$ causes. By Maxwell's theorem, $δ_ji = δ_ij$."
        if numbers[1:]
        else "By the unit load method, $Δ_L$ is the movement that the loads cause in the direction of $X$, and $δ_11$ "
        "is the one that $X = 1$ causes.",
    )
    gaps = {i: cases.record_gap(i) for i in numbers}
    flexibility = {(i, j): cases.record_flexibility(i, j) for i in numbers for j in numbers}
    what, where = ("The redundants must undo", "each") if numbers[1:] else ("The redundant must undo", "the")
    work.step("Compatibility", f"{what} the movement that the loads cause at {where} release.")
    given = {i: redundants.record_given_movement(i) for i in numbers}
    if not numbers[1:]:
        work.say(f"So $Δ_L + δ_11 X = {'0' if given[1] is NOTHING else 'Δ'}$.")
        redundants.record_value(1, (given[1] - gaps[1]) / flexibility[1, 1])
        return
    caused = {i: [flexibility[i, j] * unknowns[j] for j in numbers if flexibility[i, j].value != 0] for i in numbers}
    redundants.solve([Condition(add_up([gaps[i], *caused[i]]), given[i]) for i in numbers])


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_forces(problem, work, record_consistent_deformation)


METHOD = Method("Consistent deformation", objection, solve, reference_solution)
