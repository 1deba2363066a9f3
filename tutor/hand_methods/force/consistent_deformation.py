"""The method of consistent deformation, for an indeterminate beam, frame or truss.

    Δ_iL + Σδ_ij X_j = Δ_i

Releasing the redundants X leaves a determinate primary structure. At release i, the loads cause the movement Δ_iL, and
X_j = 1 causes δ_ij. Δ_i is the real movement there: zero, unless a support is given to move.

Signs: a redundant reaction is positive upward, to the right or clockwise; a redundant end moment is clockwise, and a
bar force is a tension. Each movement is positive in the direction of its redundant.

Steps: release the redundants; find the forces under the loads and under each unit redundant; find Δ_iL and δ_ij by
virtual work; solve for X; add up the final forces, M + ΣmX.
"""

from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.force_method import objection, solve_by_forces
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.unit_cases import UnitCases
from tutor.working.equations import Condition
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, add_up


def record_consistent_deformation(redundants: Redundants) -> None:
    redundants.record_release()
    UnitCases(redundants).record(_record_compatibility)


def _record_compatibility(cases: UnitCases) -> None:
    if cases.redundants.are_several:
        _for_several_redundants(cases)
    else:
        _for_one_redundant(cases)


def _for_one_redundant(cases: UnitCases) -> None:
    work, redundants = cases.work, cases.redundants
    work.step(
        "Movements of the primary structure",
        "By the unit load method, $Δ_L$ is the movement that the loads cause in the direction of $X$, and $δ_11$ "
        "is the one that $X = 1$ causes.",
    )
    gap = cases.record_gap(1)
    flexibility = cases.record_flexibility(1, 1)
    work.step("Compatibility", "The redundant must undo the movement that the loads cause at the release.")
    given = redundants.record_given_movement(1)
    work.say(f"So $Δ_L + δ_11 X = {'0' if given is NOTHING else 'Δ'}$.")
    redundants.record_value(1, (given - gap) / flexibility)


def _for_several_redundants(cases: UnitCases) -> None:
    work, redundants = cases.work, cases.redundants
    X = redundants.unknowns
    work.step(
        "Movements of the primary structure",
        "By the unit load method, $Δ_iL$ is the movement that the loads cause in the direction of $X_i$, and $δ_ij$ is "
        "the one that $X_j = 1$ causes. By Maxwell's theorem, $δ_ji = δ_ij$.",
    )
    gaps = {i: cases.record_gap(i) for i in X}
    flexibility = {(i, j): cases.record_flexibility(i, j) for i in X for j in X}
    work.step("Compatibility", "The redundants must undo the movement that the loads cause at each release.")
    conditions = []
    for i in X:
        caused = [flexibility[i, j] * X[j] for j in X if flexibility[i, j].value != 0]
        conditions.append(Condition(add_up([gaps[i], *caused]), redundants.record_given_movement(i)))
    redundants.solve(conditions)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_forces(problem, work, record_consistent_deformation)


METHOD = Method("Consistent deformation", objection, solve, reference_solution)
