"""Advice to assume something is given only if following it leads to an answer."""

from collections.abc import Callable
from typing import Any, TypeVar

from tutor.algebra.advice import OpenSign
from tutor.errors import ProblemError
from tutor.model.problem import Problem

_MOST_ASSUMPTIONS = 3
Result = TypeVar("Result")


def with_sound_advice(solve: Callable[[Problem[Any]], Result], problem: Problem[Any]) -> Result:
    try:
        return solve(problem)
    except OpenSign as doubt:
        doubt.example = _way_that_works(solve, problem, doubt, _MOST_ASSUMPTIONS)
        raise


def _way_that_works(solve: Callable[[Problem[Any]], object], problem: Problem[Any], doubt: OpenSign, left: int) -> str:
    """Which of < and > leads to an answer, within so many assumptions; or nothing."""
    if doubt.comparison is None or not left:
        return ""
    for way, sign in (("<", -1), (">", 1)):
        assumed = problem.knowing(problem.ordering.assuming(sign * doubt.comparison.difference))
        try:
            solve(assumed)
        except OpenSign as further:
            if not _way_that_works(solve, assumed, further, left - 1):
                continue
        except ProblemError:
            continue
        return way
    return ""
