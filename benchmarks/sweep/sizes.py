"""Numbers for a problem's symbols, so that answers can be compared."""

from collections.abc import Mapping
from typing import Any

from sympy import Expr, MatrixBase, Rational

from tutor.algebra.exact import X
from tutor.model.problem import Problem

_USUAL = {"L": 6, "a": 2, "b": 3, "h": 4, "d": 1.25, "t": 10, "e": 0.25, "R": 5, "W": 20, "w": 7, "P": 900, "M": 30,
          "EI": 30000, "AE": 200000, "E": 200000, "A": 400, "Mp": 90, "fy": 250, "T": 25, "alpha": 0.000012,
          "delta": 0.008, "theta": 0.003, "gamma": 0.00008}  # fmt: skip


def usual_numbers(problem: Problem[Any]) -> dict[str, Expr]:
    """Round ones, unless they go against what the problem assumes."""
    numbers = {each.name: _usual(each.name) for each in problem.symbols}
    if all(as_floats(fact, numbers)[0] > 0 for fact in problem.ordering.facts):
        return numbers
    return {each.name: Rational(f"{problem.ordering.sample(each):.4g}") for each in problem.symbols}


def as_floats(value: Any, numbers: Mapping[str, Expr]) -> list[float]:
    """A matrix gives its entries, and any other answer one number."""
    if isinstance(value, MatrixBase | tuple | list):
        return [number for entry in value for number in as_floats(entry, numbers)]
    if not isinstance(value, Expr):  # The yes or no of `stable`.
        return [float(bool(value))]
    return [float(with_numbers(value, numbers).evalf(30))]


def with_numbers(value: Expr, numbers: Mapping[str, Expr]) -> Expr:
    return value.xreplace({each: numbers.get(each.name, _usual(each.name)) for each in value.free_symbols - {X}})


def _usual(name: str) -> Expr:
    return Rational(str(_USUAL.get(name, 3)))


def agree(first: list[float], second: list[float], tolerance: float = 1e-7, floor: float = 1e-14) -> bool:
    if len(first) != len(second):
        return False
    return all(abs(a - b) <= tolerance * max(abs(a), abs(b)) + floor for a, b in zip(first, second, strict=True))
