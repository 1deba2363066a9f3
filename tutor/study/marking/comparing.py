"""How far an answer is from the right one."""

from random import Random

from sympy import Expr, MatrixBase, Rational, oo

from tutor.algebra.exact import DIGITS, ZERO, is_approximate, same, tidy
from tutor.model.units import Units
from tutor.notation.amounts import results
from tutor.notation.markup import Markup
from tutor.notation.numbers import as_decimal, rounded
from tutor.working.terms import Value

TOLERANCE = Rational(1, 100)
_SAMPLES = 8


def distance(given: Expr, right: Expr) -> Expr:
    """As a fraction of the right value. It is exact wherever the two are in a fixed ratio."""
    if isinstance(given, MatrixBase) or isinstance(right, MatrixBase):
        alike = isinstance(given, MatrixBase) and isinstance(right, MatrixBase) and given.shape == right.shape
        return max(map(distance, given, right)) if alike else oo
    if not isinstance(given, Expr) or not isinstance(right, Expr):
        return ZERO if given == right else oo
    if same(given, right):
        return ZERO
    if right == 0 or given.free_symbols - right.free_symbols:
        return oo
    ratio = tidy(given / right)
    return abs(ratio - 1) if ratio.is_number else _furthest_from_one(ratio)


def _furthest_from_one(ratio: Expr) -> Expr:
    """Rounded coefficients in a sum leave no fixed ratio. Each is then judged where its own term rules."""
    random = Random(0)
    symbols = sorted(ratio.free_symbols, key=str)
    points = [
        {symbol: Rational(random.randint(100, 999), 10 ** random.randint(1, 3)) for symbol in symbols}
        for _ in range(_SAMPLES)
    ]
    gaps = [abs(ratio.xreplace(point).evalf(DIGITS) - 1) for point in points]
    return max(gaps) if all(gap.is_finite for gap in gaps) else oo


def is_within(given: Expr, right: Expr, tolerance: Expr = TOLERANCE) -> bool:
    gap = distance(given, right)
    return bool(gap <= tolerance + (1e-30 if is_approximate(gap) else 0))


def is_one_number(value: object) -> bool:
    """Not a formula in symbols, a matrix, or true or false."""
    return isinstance(value, Expr) and value.is_number and not value.is_Matrix


def is_rounding_of(given: Expr, right: Expr, figures: int = 3) -> bool:
    if not (is_one_number(given) and is_one_number(right)) or right == 0:
        return False
    exact = as_decimal(right)
    return bool(given == Rational(str(rounded(exact, figures - 1 - exact.adjusted()))))


def shown(value: Value, units: Units) -> Markup:
    forms = results(value.value, value.dimension, units)
    return forms[-1] if not isinstance(value.value, Expr) or value.value.is_number else forms[0]
