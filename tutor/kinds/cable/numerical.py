"""Lengths and shapes of cables that have no formula, and are found to 50 digits."""

from collections.abc import Callable

import mpmath
from mpmath import mpf
from sympy import Expr, Float, Rational, sqrt

from tutor.algebra.curves import Curve
from tutor.algebra.exact import DIGITS, ONE, ZERO, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.errors import ProblemError, Undecidable, listed
from tutor.kinds.cable.model import Cable
from tutor.mechanics.single_spans import polynomials

_MOST_DOUBLINGS = 60
_SIMPLE = 10**4  # The largest denominator that is taken for an exact result.


def _number(value: Expr) -> mpf:
    if symbols := tidy(value).free_symbols:
        names = listed(sorted(map(str, symbols)))
        raise Undecidable(f"This cable is solved by trial, so there is no formula in {names}.", "Give them numbers.")
    return mpf(Float(tidy(value).evalf(DIGITS + 10), DIGITS + 10)._mpf_)


def _exact_if_simple(number: mpf) -> Expr:
    """A ratio or the root of one, if it agrees to 45 digits."""
    decimal = Float(number._mpf_, DIGITS)
    for power, undo in ((1, tidy), (2, sqrt)):
        ratio = Rational(decimal**power).limit_denominator(_SIMPLE)
        if abs(ratio / decimal**power - 1) < 1e-45:
            return undo(ratio)
    return decimal


def _zero_of(excess: Callable[[mpf], mpf]) -> mpf:
    """Of a function that changes sign once among the positive numbers."""
    for doublings in range(_MOST_DOUBLINGS):
        for low in (mpf(2) ** doublings, mpf(2) ** (-doublings - 1)):
            high = 2 * low
            if excess(low) * excess(high) <= 0:
                return mpmath.findroot(excess, (low, high), solver="anderson", verify=False, maxsteps=200)
    raise ProblemError("No cable hangs in the way described.", "Check 'level_B', and where the cable is lowest.")


def _arc(slope: list[mpf], start: mpf, end: mpf, rule: str) -> mpf:
    """The slope's coefficients start with the constant."""
    first, last = (mpmath.polyval(slope[::-1], x) for x in (start, end))
    if len(slope) == 1:
        return (end - start) * mpmath.hypot(1, first)
    if len(slope) == 2:
        before, after = (t * mpmath.hypot(1, t) + mpmath.asinh(t) for t in (first, last))
        return (after - before) / (2 * slope[1])
    places = mpmath.linspace(start, end, 2 + min(int(abs(last - first)), 8))
    return mpmath.quad(lambda x: mpmath.hypot(1, mpmath.polyval(slope[::-1], x)), places, method=rule)


def _per_span(slope: Polynomial, start: Expr, end: Expr, span: Expr) -> tuple[list[mpf], mpf, mpf]:
    coefficients = slope.composed(Polynomial.of(ZERO, span)).coefficients or (ZERO,)
    return [_number(coefficient) for coefficient in coefficients], _number(start / span), _number(end / span)


def length_by_quadrature(slope: Polynomial, start: Expr, end: Expr, span: Expr, rule: str = "tanh-sinh") -> Expr:
    with mpmath.workdps(DIGITS):
        return tidy(span * Float(_arc(*_per_span(slope, start, end, span), rule)._mpf_, DIGITS))


def pull_for_length(cable: Cable, beam_shear: Curve) -> Expr:
    """The H at which the cable has its given length."""
    scale = beam_shear.at(ZERO)
    with mpmath.workdps(DIGITS):
        pieces = [_per_span(shear, a, b, cable.span) for a, b, shear in polynomials(beam_shear.scaled(ONE / scale))]
        chord, length = (_number(size / cable.span) for size in (cable.level_B, cable.setting.value))

        def excess(slack: mpf) -> mpf:
            slopes = (([shear[0] * slack - chord, *(c * slack for c in shear[1:])], a, b) for shear, a, b in pieces)
            return sum(_arc(*piece, "gauss-legendre") for piece in slopes) - length

        return tidy(scale * _exact_if_simple(1 / _zero_of(excess)))


def catenary_parameter(cable: Cable) -> Expr:
    """H/w, from whichever fact is given."""
    setting = cable.setting
    if setting.kind == "H":
        return tidy(setting.value / cable.self_weight)
    with mpmath.workdps(DIGITS + 10):
        level, target = (_number(size / cable.span) for size in (cable.level_B, setting.value))
        at = None if setting.at is None else _number(setting.at / cable.span)

        def excess(c: mpf) -> mpf:
            level_length = 2 * c * mpmath.sinh(1 / (2 * c))
            if setting.kind == "length":
                return mpmath.hypot(level_length, level) - target
            if setting.kind == "dip" and at is None:
                return c * (mpmath.acosh(1 + target / c) + mpmath.acosh(1 + (target + level) / c)) - 1
            lowest = mpf(1) / 2 - c * mpmath.asinh(level / level_length)
            if at is None:
                return lowest - target
            return c * (mpmath.cosh(lowest / c) - mpmath.cosh((at - lowest) / c)) - target

        if setting.kind == "lowest_at" and level * (1 - 2 * target) <= 0:
            raise ProblemError("A cable is lowest nearer to its lower support.", "Check 'level_B' and 'lowest_at'.")
        return tidy(cable.span * Float(_zero_of(excess)._mpf_, DIGITS))
