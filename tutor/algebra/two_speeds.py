"""A formula as a Python function: in floats for searching, and in long decimals for what the search finds."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import mpmath
from sympy import Expr, Symbol, lambdify


@dataclass(frozen=True)
class TwoSpeeds:
    """Each is compiled when it is first used."""

    variables: list[Symbol]
    formula: Expr

    @cached_property
    def quickly(self) -> Callable[..., float]:
        function: Callable[..., float] = lambdify(self.variables, self.formula, "math", docstring_limit=0)
        return function

    def precisely(self, *values: float | mpmath.mpf) -> mpmath.mpf:
        """To the precision that mpmath is set to."""
        return self._in_decimals(*(mpmath.mpf(value) for value in values))

    @cached_property
    def _in_decimals(self) -> Callable[..., mpmath.mpf]:
        function: Callable[..., mpmath.mpf]
        function = lambdify(self.variables, self.formula, "mpmath", cse=True, docstring_limit=0)
        return function
