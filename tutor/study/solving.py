"""Solving any problem, whether it came from a file or from the bank."""

from dataclasses import replace
from functools import partial
from typing import Any

from tutor.hand_methods.advising import with_sound_advice
from tutor.hand_methods.solving import work_to_the_answer
from tutor.model.problem import Problem
from tutor.study.bank.loading import CONCEPT, entry_of, explained, option_texts
from tutor.working.solution import WorkedSolution


def solution_of(problem: Problem[Any], method: str | None = None) -> WorkedSolution:
    entry = entry_of(problem)
    if entry and problem.kind == CONCEPT:
        return explained(problem, entry)
    solution = with_sound_advice(partial(work_to_the_answer, method_name=method), problem)
    return replace(solution, question=replace(solution.question, options=option_texts(entry)))
