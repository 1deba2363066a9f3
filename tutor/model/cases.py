"""Several problems that make one question: to be compared, or each feeding the next."""

from collections.abc import Callable, Mapping
from dataclasses import field
from typing import Any

from sympy import Expr, Symbol

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.readonly import readonly

CASES = "cases"  # The key, the kind of such a problem, and the method that takes each case by its own shortest.


@readonly
class Borrowed:
    """A quantity of an earlier case that a later one uses as a value."""

    symbol: Symbol  # What stands for it, until it is found.
    quantity: Quantity
    is_a_size: bool = False  # Whether it was typed inside abs().


@readonly
class Case:
    name: str
    problem: Problem[Any]
    borrowed: tuple[Borrowed, ...] = ()
    # Reads it again with values for what it borrows, so that they meet every test that a typed value does.
    read_with: Callable[[Mapping[str, Expr]], Problem[Any]] | None = field(default=None, compare=False)
    symbols: tuple[tuple[str, Expr], ...] = ()  # Its own, each with any value that has since been put in its place.


@readonly
class Cases:
    cases: tuple[Case, ...]

    def __getitem__(self, name: str | None) -> Case:
        return next(case for case in self.cases if case.name == name)

    @property
    def noun(self) -> str:
        return "part" if any(case.borrowed for case in self.cases) else "case"

    def number(self, name: str | None) -> int:
        return self.cases.index(self[name]) + 1

    def called(self, name: str | None) -> str:
        """Such as "case 2"."""
        return f"{self.noun} {self.number(name)}"

    def heading(self, name: str) -> str:
        return f"{self.called(name).capitalize()} ({name.replace('_', ' ')})"


def of_case(name: str, quantity: Quantity) -> Quantity:
    return Quantity("case", quantity.dimension, index=name, of=quantity, text=f"{name}.{quantity}")
