"""Solving any problem, whether it came from a file or from the bank."""

from dataclasses import replace
from typing import Any

from tutor.hand_methods.solving import work_to_the_answer
from tutor.model.problem import Problem
from tutor.study.bank.loading import CONCEPT, entry_of, explained, option_texts
from tutor.working.solution import WorkedSolution


def solution_of(problem: Problem[Any], method: str | None = None) -> WorkedSolution:
    entry = entry_of(problem)
    if entry and problem.kind == CONCEPT:
        return explained(problem, entry)
    solution = work_to_the_answer(problem, method)
    return replace(solution, question=replace(solution.question, options=option_texts(entry)))
