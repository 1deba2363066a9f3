"""The method of joints."""

from tutor.hand_methods.common.applied import Applied
from tutor.hand_methods.common.spans import reference_solution
from tutor.hand_methods.method import Method
from tutor.hand_methods.trusses.member_forces import record_member_forces
from tutor.hand_methods.trusses.results import answer_all, objection, record_results
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.working.recorder import Working


def solve(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    record_member_forces(applied)
    record_results(applied)
    answer_all(problem, applied)


METHOD = Method("Method of joints", objection, solve, reference_solution)
