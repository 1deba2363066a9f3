"""The method of joints: the force in every member of a determinate plane truss.

    ΣV = 0    ΣH = 0      at each joint

Tension is positive, and pulls on the joint. Forces are resolved upward and to the right.

1. Find the reactions, unless the truss has more than three and can be begun at a free joint.
2. Strike out the zero-force members.
3. Balance a joint with no more than two unknowns, and go on to the next. If there is none, take a section.
4. Check at a joint that was not needed, and list the forces.
"""

from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.trusses.member_forces import record_member_forces
from tutor.steps.trusses.results import answer_all, objection, record_results
from tutor.working.method import Method
from tutor.working.recorder import Working


def solve(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    record_member_forces(applied)
    record_results(applied)
    answer_all(problem, applied)


METHOD = Method("Method of joints", objection, solve, reference_solution)
