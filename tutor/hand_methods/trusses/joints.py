"""The method of joints."""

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
