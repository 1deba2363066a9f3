"""A formula as a Python function: in floats for searching, and in long decimals for what the search finds."""

from collections.abc import Callable
from functools import cached_property

import mpmath
from sympy import Expr, Symbol, lambdify
from sympy.printing.pycode import MpmathPrinter, PythonCodePrinter

from tutor.readonly import readonly

_UNSORTED = {"order": "none", "fully_qualified_modules": False}  # Sorting the terms is most of the work of printing.


@readonly
class TwoSpeeds:
    """Each is compiled when it is first used."""

    variables: list[Symbol]
    formula: Expr

    @cached_property
    def quickly(self) -> Callable[..., float]:
        return self._compiled("math", PythonCodePrinter(_UNSORTED))

    def precisely(self, *values: float | mpmath.mpf) -> mpmath.mpf:
        """To the precision that mpmath is set to."""
        return self._in_decimals(*(mpmath.mpf(value) for value in values))

    @cached_property
    def _in_decimals(self) -> Callable[..., mpmath.mpf]:
        return self._compiled("mpmath", MpmathPrinter(_UNSORTED))

    def _compiled(self, module: str, printer: PythonCodePrinter) -> Callable[..., mpmath.mpf]:
        function: Callable[..., mpmath.mpf]
        function = lambdify(self.variables, self.formula, module, printer, use_imps=False, docstring_limit=0)
        return function
