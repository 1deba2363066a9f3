"""The method of consistent deformation, for an indeterminate beam, frame or truss.

    Δ_iL + Σδ_ij X_j = Δ_i

Releasing the redundants X leaves a determinate primary structure. At release i, the loads cause the displacement Δ_iL,
and X_j = 1 causes δ_ij. Δ_i is the real displacement there: zero, unless a support is given one.

Signs: a redundant reaction is positive upward, to the right or clockwise; a redundant end moment is clockwise, and a
bar force is a tension. Each displacement is positive in the direction of its redundant.

Steps: release the redundants; find Δ_iL and δ_ij, from standard results for a simple beam and otherwise by the unit
load method; solve for X; find the other forces that are asked for. They are in steps/redundants/compatibility.py.
"""

from itertools import pairwise

from tutor.model.loads import Settlement
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.compatibility import record_consistent_deformation
from tutor.steps.redundants.force_method import objection, solve_by_forces
from tutor.working.method import Method
from tutor.working.recorder import Working


def _suits_simple_spans(problem: Problem[Structure]) -> bool:
    """Whether to release the moments at the supports, so that each span's slopes are standard results.

    Where one formula holds for the whole length, a prop that is asked about, or that sinks, is released instead.
    """
    structure = problem.subject
    if structure.kind != "beam":
        return False
    steps = [after.start.name for before, after in pairwise(structure.members) if before.EI != after.EI]
    if steps:
        return all(joint in structure.support_at for joint in steps)
    is_fixed = all(support.resists_rotation for support in structure.supports)
    yields = structure.loads_of(Settlement) or any(support.k for support in structure.supports)
    return is_fixed or not (problem.find or yields)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_forces(
        problem, work, record_consistent_deformation, moments_first=_suits_simple_spans(problem), by_name=True
    )


METHOD = Method("Consistent deformation", objection, solve, reference_solution)
