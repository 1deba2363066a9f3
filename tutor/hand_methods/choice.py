"""Which methods apply to a problem, and which an examiner would expect."""

import re
from collections.abc import Iterator
from typing import Any

from tutor.errors import ProblemError, listed
from tutor.hand_methods.registry import METHODS, method_named
from tutor.model.problem import Problem
from tutor.reading.nodes import suggestion


def objection_to(name: str, problem: Problem[Any]) -> str | None:
    kinds = METHODS[name][1]
    if problem.kind not in kinds:
        return f"it is for the kind{'s' * (len(kinds) > 1)} {listed(kinds)}, and this problem's kind is {problem.kind}"
    return method_named(name).objection(problem)


def applicable(problem: Problem[Any]) -> list[str]:
    return [name for name in METHODS if objection_to(name, problem) is None]


def choose(problem: Problem[Any], wanted: str | None) -> tuple[str, str]:
    """The method's name and, if none was asked for, the reason for choosing it."""
    if wanted is None:
        for name, reason in _preferences(problem):
            if name in METHODS and objection_to(name, problem) is None:
                return name, reason
        wanted = next((name for name, (_, kinds) in METHODS.items() if problem.kind in kinds), next(iter(METHODS)))
    name = re.sub(r"[\s_]+", "-", wanted.strip().lower()).removesuffix("-method")
    if name not in METHODS:
        raise ProblemError(f"There is no method '{wanted}'.", suggestion(name, METHODS))
    if objection := objection_to(name, problem):
        others = applicable(problem)
        raise ProblemError(
            f"The method {name} does not apply, because {objection}.", f"Use {listed(others, 'or')}." if others else ""
        )
    return name, ""


def _preferences(problem: Problem[Any]) -> Iterator[tuple[str, str]]:
    if not any((quantity.of or quantity).name in ("theta", "dv", "dh") for quantity in problem.find):
        yield "moment-distribution", "it gives the end moments with no simultaneous equations in the rotations"
    yield "slope-deflection", "it gives the joint movements together with the end moments"
    for name in METHODS:
        yield name, ""
