"""Real roots of a function within an interval: exact where a hand formula exists, else to 50 digits."""

from contextlib import suppress
from functools import lru_cache

import mpmath
from sympy import Abs, Expr, Float, Poly, Rational, factor_list, nan, zoo

from tutor.algebra.exact import (
    DIGITS,
    ONE,
    ZERO,
    X,
    approximate,
    components,
    is_approximate,
    is_zero,
    same,
    square_root,
    tidy,
)
from tutor.algebra.functions import Formula, Function
from tutor.algebra.integration import plain_logs
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.surds import NotASurd, to_surd
from tutor.algebra.two_speeds import TwoSpeeds
from tutor.errors import Undecidable, listed

_SCAN_POINTS = 400
_CLEAR_OF_ROUNDING = 1e6


def roots_between(function: Function, start: Expr, end: Expr, ordering: Ordering) -> list[Expr]:
    """The roots strictly between start and end, in order."""
    if isinstance(function, Formula):
        roots = _scanned_roots(function, start, end)
    elif function.degree == 1 and ordering.known_sign(function(start) * function(end)) in (0, 1):
        roots = []
    else:
        roots = real_roots(function, ordering, start if end == 0 else end)
    outside = [r for r in roots if ordering.known_sign(r - start) in (-1, 0) or ordering.known_sign(r - end) in (0, 1)]
    return ordering.sorted(r for r in roots if r not in outside and ordering.less(start, r) and ordering.less(r, end))


def real_roots(polynomial: Polynomial, ordering: Ordering, size: Expr = ONE) -> list[Expr]:
    """Every real root. `size` is a length in whose terms symbolic roots may turn out to be numbers."""
    c = polynomial.coefficients
    if polynomial.degree < 1:
        return []
    if c[0] == 0:
        return [ZERO, *real_roots(Polynomial(c[1:]), ordering, size)]
    if polynomial.degree == 1:
        return [tidy(-c[0] / c[1])]
    monic = polynomial.scaled(1 / c[-1])
    if not monic.expression.free_symbols - {X}:
        return _numeric_roots(monic, ordering)
    scale = next(iter(components(size)), ONE)
    in_ratio = monic.composed(Polynomial.of(ZERO, scale)).scaled(scale**-monic.degree)
    if not in_ratio.expression.free_symbols - {X}:
        return [tidy(root * scale) for root in _numeric_roots(in_ratio, ordering)]
    roots = []
    for factor in _factors(monic):
        if (found := _by_formula(factor, ordering)) is None:
            raise _no_formula(factor.expression)
        roots += found
    return roots


def without_nested_roots(root: Expr) -> Expr:
    """A root within a root would swell every line that follows, so it goes on as a long decimal."""
    with suppress(NotASurd):
        for number in components(root).values():
            to_surd(number)
        return root
    return approximate(root)


def _factors(polynomial: Polynomial) -> list[Polynomial]:
    top = tidy(polynomial.expression).as_numer_denom()[0]
    if is_approximate(top) or not top.is_polynomial():
        return [polynomial]
    return [part for factor, _ in factor_list(top)[1] if (part := Polynomial.read(factor)).degree > 0]


def _by_formula(polynomial: Polynomial, ordering: Ordering) -> list[Expr] | None:
    c = polynomial.coefficients
    if polynomial.degree == 1:
        return [tidy(-c[0] / c[1])]
    middle = tidy(-c[-2] / (polynomial.degree * c[-1]))
    about_middle = polynomial.composed(Polynomial.of(middle, ONE)).coefficients
    if polynomial.degree == 2:
        squares = [tidy(-about_middle[0] / about_middle[2])]
    elif polynomial.degree == 4 and about_middle[1] == 0:
        squares = _by_formula(Polynomial(about_middle[::2]), ordering) or []
    else:
        return None
    offsets = [_either_root(square) for square in squares if ordering.sign(square) >= 0]
    return list(dict.fromkeys(tidy(middle + side * offset) for offset in offsets for side in (-1, 1)))


def _either_root(square: Expr) -> Expr:
    # Both signs are taken, so the modulus that square_root puts on a squared factor can go.
    return square_root(square).replace(Abs, lambda inside: inside)


def _numeric_roots(polynomial: Polynomial, ordering: Ordering) -> list[Expr]:
    rational = all(c.is_Rational for c in polynomial.coefficients)
    factors = [polynomial]
    if rational and polynomial.degree > 2:
        whole = Poly(polynomial.coefficients[::-1], X, domain="QQ")
        factors = [Polynomial(tuple(factor.all_coeffs()[::-1])) for factor, _ in whole.factor_list()[1]]
    roots = []
    for factor in factors:
        found = _by_formula(factor, ordering) if rational or factor.degree <= 2 else None
        roots += _decimal_roots(factor) if found is None else found
    return roots


def _decimal_roots(polynomial: Polynomial) -> list[Expr]:
    """Each root lies between neighbouring turning points, or on one if it is repeated."""
    with mpmath.workdps(2 * DIGITS):
        coefficients = [mpmath.mpf(Float(c.evalf(DIGITS), DIGITS)._mpf_) for c in reversed(polynomial.coefficients)]
        return [tidy(Float(root._mpf_, DIGITS)) for root in _bracketed_roots(coefficients)]


def _bracketed_roots(coefficients: list[mpmath.mpf]) -> list[mpmath.mpf]:
    degree = len(coefficients) - 1
    if degree == 1:
        return [-coefficients[1] / coefficients[0]]
    # Fujiwara's bound, which is far tighter than Cauchy's at high degree.
    reach = 1 + 2 * max(mpmath.root(abs(c / coefficients[0]), n) for n, c in enumerate(coefficients[1:], start=1))
    turns = _bracketed_roots([c * (degree - index) for index, c in enumerate(coefficients[:-1])])
    sizes = [abs(c) for c in coefficients]

    def sign(x: mpmath.mpf) -> int:
        value = mpmath.polyval(coefficients, x)
        return 0 if abs(value) <= mpmath.polyval(sizes, abs(x)) * 10.0 ** (10 - DIGITS) else int(mpmath.sign(value))

    edges = [-reach, *turns, reach]
    roots = [turn for turn in turns if not sign(turn)]
    for low, high in zip(edges, edges[1:], strict=False):
        if sign(low) * sign(high) < 0:
            roots.append(_polished(coefficients, low, high, rising=sign(high) > 0))
    return sorted(roots)


def _polished(coefficients: list[mpmath.mpf], low: mpmath.mpf, high: mpmath.mpf, rising: bool) -> mpmath.mpf:
    """Newton's method, falling back on halving whenever it would leave the bracket."""
    x = _in_floats([float(c / coefficients[0]) for c in coefficients], low, high, rising == (coefficients[0] > 0))
    for _ in range(20 * DIGITS):
        value, slope = mpmath.polyval(coefficients, x, derivative=True)
        if abs(value) <= abs(slope) * (abs(x) + 1e-20) * 10.0 ** (-5 - DIGITS):
            break
        low, high = (low, x) if (value > 0) == rising else (x, high)
        x = x - value / slope if slope and low < x - value / slope < high else (low + high) / 2
    return x


def _in_floats(coefficients: list[float], low: mpmath.mpf, high: mpmath.mpf, rising: bool) -> mpmath.mpf:
    """A start for Newton's method, by halving in quick arithmetic."""
    below, above = float(low), float(high)
    for _ in range(50):
        middle, value = (below + above) / 2, 0.0
        for c in coefficients:
            value = value * middle + c
        below, above = (below, middle) if (value > 0) == rising else (middle, above)
    return mpmath.mpf(middle) if low < middle < high else (low + high) / 2


@lru_cache(maxsize=256)
def _scanned_roots(function: Formula, start: Expr, end: Expr) -> list[Expr]:
    """Roots of a transcendental function, from its changes of sign."""
    along = plain_logs(function.expression.xreplace({X: start + (end - start) * X}))
    symbols = along.free_symbols - {X}
    shape = along.xreplace(dict.fromkeys(symbols, ONE))
    if symbols and not _keeps_its_shape(along, shape):
        raise _no_formula(function.expression)
    evaluate = TwoSpeeds([X], approximate(shape))
    precisely = evaluate.precisely
    with mpmath.workdps(DIGITS + 10):
        # The grid is set off the round fractions, where roots like to fall.
        inner = [(index + 2**0.5 / 3) / _SCAN_POINTS for index in range(_SCAN_POINTS)]
        grid = [1e-12, *inner, 1 - 1e-12]
        values = [precisely(grid[0]), *_scan(evaluate, inner), precisely(grid[-1])]
        brackets = [grid[i : i + 2] for i in range(len(grid) - 1) if values[i] * values[i + 1] < 0]
        ratios = [mpmath.findroot(precisely, bracket, solver="anderson", verify=False) for bracket in brackets]
    return [tidy(start + (end - start) * Float(ratio._mpf_, DIGITS)) for ratio in ratios]


def _scan(evaluate: TwoSpeeds, points: list[float]) -> list[float]:
    """Floats give the sign wherever the value is well clear of their rounding error, measured at a few points."""
    try:
        values = [evaluate.quickly(point) for point in points]
        trials = range(0, len(points), (len(points) - 1) // 3)
        rounding = max(abs(values[index] - evaluate.precisely(points[index])) for index in trials)
    except (ArithmeticError, ValueError, TypeError):
        return [evaluate.precisely(point) for point in points]
    return [
        value if abs(value) > _CLEAR_OF_ROUNDING * rounding else evaluate.precisely(point)
        for point, value in zip(points, values, strict=True)
    ]


def _keeps_its_shape(along: Expr, shape: Expr) -> bool:
    """Whether the symbols only scale a function of x, so that its roots do not depend on them."""
    here, there = ({X: Rational(share, 101)} for share in (29, 67))
    if shape.has(nan, zoo) or is_zero(shape.xreplace(here)):  # With every symbol 1, a stretch from a to L vanishes.
        return False
    return same(along.xreplace(here) * shape.xreplace(there), along.xreplace(there) * shape.xreplace(here))


def _no_formula(equation: Expr) -> Undecidable:
    symbols = listed(sorted(str(each) for each in equation.free_symbols - {X}))
    return Undecidable(f"The position has no formula in terms of {symbols}.", "Give them numbers.")
