"""The theorem of least work, for an indeterminate beam, frame or truss.

    ∂U/∂X = ∫(M/EI)(∂M/∂X) dx + Σ(FL/AE)(∂F/∂X) = 0

Each redundant X makes the strain energy U a minimum. If its support is given a displacement, ∂U/∂X equals that.

Signs: a redundant reaction is positive upward, to the right or clockwise; a redundant end moment is clockwise, and a
bar force is a tension. Each displacement is positive in the direction of its redundant.

Steps: release the redundants; write the moments M and bar forces F in terms of them; differentiate and integrate; solve
for X; find the other forces that are asked for. They are in steps/redundants/least_work.py.
"""

from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.force_method import objection, solve_by_forces
from tutor.steps.redundants.least_work import record_least_work
from tutor.working.method import Method
from tutor.working.recorder import Working


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_forces(problem, work, record_least_work, by_name=True)


METHOD = Method("Least work", objection, solve, reference_solution)
