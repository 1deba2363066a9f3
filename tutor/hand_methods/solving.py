"""From a problem to a checked solution."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from sympy import Expr

from tutor.algebra.exact import DIGITS, is_approximate
from tutor.hand_methods.choice import choose
from tutor.hand_methods.common.data import record_data
from tutor.hand_methods.inverse import direct_problem, solve_inverse
from tutor.hand_methods.method import Method
from tutor.hand_methods.registry import method_named
from tutor.model.problem import Problem
from tutor.questions.posing import pose
from tutor.working.checking import self_check
from tutor.working.recorder import Working
from tutor.working.solution import WorkedSolution


def work_out(
    problem: Problem[Any],
    method_name: str | None = None,
    overrides: Mapping[str, Expr] | None = None,
    checked: bool = True,
) -> WorkedSolution:
    """With `overrides`, the working follows from the given values and is left unchecked."""
    name, choice = choose(problem, method_name or problem.method)
    method = method_named(name)
    if problem.such_that:
        method.reference(direct_problem(problem))  # Refuses an unstable structure before any working.
        worked, work = solve_inverse(problem, partial(_work, method, overrides), partial(_checked_work, method))
        reference = method.reference(worked)
    else:
        reference = method.reference(problem)
        work = _work(method, overrides, problem)
    compared = self_check(work, reference) if checked and not overrides else 0
    rounded = any(
        isinstance(answer.value.value, Expr) and is_approximate(answer.value.value) for answer in work.answers
    )
    return WorkedSolution(
        problem,
        pose(replace(problem, method=name), work),
        name,
        method.title,
        choice,
        tuple(step for step in work.steps if step.blocks or step.names),
        work.values,
        tuple(work.answers),
        reference.route,
        compared,
        f"Some values have no short exact form, so they were worked to {DIGITS} digits." if rounded else "",
    )


def _work(method: Method, overrides: Mapping[str, Expr] | None, problem: Problem[Any]) -> Working:
    work = Working(problem.units, problem.ordering, overrides)
    work.problem = problem
    record_data(work, problem)
    method.solve(problem, work)
    return work


def _checked_work(method: Method, problem: Problem[Any]) -> Working:
    reference, work = method.reference(problem), _work(method, None, problem)
    self_check(work, reference)
    return work
