"""Setting an approximate answer beside the exact one."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.units import Units
from tutor.notation.amounts import results
from tutor.notation.markup import with_digits_changed
from tutor.notation.numbers import with_one_more_figure
from tutor.working.records import Cell, Fixed
from tutor.working.terms import Value


def beside_exact(ours: Value, exact: Expr, places: int = 1, units: Units | None = None) -> list[Cell]:
    """A table's row: the symbol, the two values, and the error as a percentage. `units` are shown if given."""
    error = None if exact == 0 else tidy(100 * (ours.value / exact - 1))
    shown = Fixed(error, places, signed=True) if error is not None and error.is_number else "–"
    if units is None:
        return [ours.label, ours, exact, shown]
    values = [results(value, ours.dimension, units)[-1] for value in (ours.value, exact)]
    if error is not None and error.is_number and abs(error) < 1:  # Or the two might look alike.
        values = [with_digits_changed(value, with_one_more_figure) for value in values]
    return [ours.label, *values, shown]
