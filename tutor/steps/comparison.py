"""Setting an approximate answer beside the exact one."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.working.records import Cell, Fixed
from tutor.working.terms import Value


def beside_exact(ours: Value, exact: Expr, places: int = 1) -> list[Cell]:
    """A table's row: the symbol, the two values, and the error as a percentage."""
    error = None if exact == 0 else tidy(100 * (ours.value / exact - 1))
    shown = Fixed(error, places, signed=True) if error is not None and error.is_number else "–"
    return [ours.label, ours, exact, shown]
