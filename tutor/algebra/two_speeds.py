"""Formulas as Python functions: in floats for searching, and in long decimals for what the search finds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import mpmath
from sympy import Expr, Symbol, cse, lambdify


@dataclass(frozen=True)
class TwoSpeeds:
    quickly: Callable[..., list[float]]
    _in_decimals: Callable[..., list[mpmath.mpf]]

    @staticmethod
    def of(variables: list[Symbol], formulas: list[Expr]) -> TwoSpeeds:
        shared_parts = cse(formulas)

        def compiled(module: str) -> Callable[..., list[mpmath.mpf]]:
            function: Callable[..., list[mpmath.mpf]]
            function = lambdify(variables, formulas, module, cse=lambda _: shared_parts, docstring_limit=0)
            return function

        return TwoSpeeds(compiled("math"), compiled("mpmath"))

    def given(self, first_values: list[float]) -> TwoSpeeds:
        """The same formulas, with the first variables fixed."""
        in_decimals = [mpmath.mpf(value) for value in first_values]
        return TwoSpeeds(partial(self.quickly, *first_values), partial(self._in_decimals, *in_decimals))

    def precisely(self, *values: float | mpmath.mpf) -> list[mpmath.mpf]:
        """To the precision that mpmath is set to."""
        return self._in_decimals(*(mpmath.mpf(value) for value in values))
