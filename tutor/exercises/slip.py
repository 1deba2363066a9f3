"""What a slip is."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field, replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.problem import Problem
from tutor.readonly import readonly
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@readonly
class Rework:
    """Solve again, with another problem, other values or another method in place of the right ones."""

    problem: Problem[Any] | None = None
    overrides: Mapping[str, Expr] = field(default_factory=dict)
    method: str | None = None
    instead: str = ""  # Another quantity, which was found in place of the one asked.
    at: str = ""  # The name of the first value that goes wrong. By default, the first one that changes.


@readonly
class Swap:
    """A wrong value that needs no second solution."""

    value: Expr
    at: str = ""


Attempts = Callable[[WorkedSolution, Value], Iterator[Rework | Swap]]  # From the right solution and the value asked.


@readonly
class Slip:
    name: str
    explanation: str  # What was done, and what should have been.
    attempts: Attempts
    telling: bool  # A fresh question is thrown away if this slip would still give its right answer.


def slip(explanation: str, telling: bool = False) -> Callable[[Attempts], Slip]:
    """Make a slip of a function, named after it."""
    return lambda attempts: Slip(attempts.__name__.replace("_", "-"), explanation, attempts, telling)


def overriding(solution: WorkedSolution, name: str, value: Expr) -> Iterator[Rework]:
    if name in solution.values and solution.values[name].value != value:
        yield Rework(overrides={name: tidy(value)}, at=name)


def with_data(solution: WorkedSolution, **changes: object) -> Rework:
    return Rework(replace(solution.problem, subject=replace(solution.problem.subject, **changes)))
