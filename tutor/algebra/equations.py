"""Solving one equation for one positive symbol."""

import mpmath
from sympy import Abs, Expr, Float, Symbol, lambdify

from tutor.algebra.exact import DIGITS, ONE, X, is_zero, substitute, tidy
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.algebra.roots import real_roots
from tutor.errors import Undecidable

_DECADES, _STEPS = 9, 40  # A transcendental equation is searched from 1e-9 to 1e9, in this many steps a decade.


def positive_solutions(expression: Expr, unknown: Symbol, ordering: Ordering) -> list[Expr]:
    """The positive values, in rising order, at which the expression is zero."""
    top = _without_roots(tidy(expression), unknown)
    try:
        polynomial = Polynomial.read(top, unknown)
        roots = real_roots(polynomial, ordering, _size_in(polynomial))
    except NotAPolynomial:
        roots = _searched(expression, unknown)
    positive = [root for root in roots if ordering.known_sign(root) in (1, None)]
    return sorted((root for root in positive if _is_root(expression, unknown, root)), key=ordering.sample)


def _size_in(polynomial: Polynomial) -> Expr:
    """A symbol that the roots may be multiples of: the span, or else one that does not cancel."""
    if polynomial.degree < 2:
        return ONE
    symbols = polynomial.scaled(1 / polynomial.coefficients[-1]).expression.free_symbols - {X}
    return min(symbols, key=lambda each: (each.name not in ("L", "l"), each.name), default=ONE)


def _is_root(expression: Expr, unknown: Symbol, root: Expr) -> bool:
    """Clearing denominators and squaring both bring in false roots."""
    try:
        value = substitute(expression, {unknown: root})
    except ZeroDivisionError:
        return False
    return bool(abs(value.evalf(DIGITS)) < 1e-20) if value.is_number and value.is_finite else is_zero(value)


def _without_roots(expression: Expr, unknown: Symbol) -> Expr:
    """The numerator, multiplied by its conjugates until the unknown stands under no square root."""
    top = expression.as_numer_denom()[0]
    for _ in range(3):
        powers = top.find(lambda p: p.is_Pow and p.exp.is_Rational and p.exp.q == 2)
        roots = sorted((p.base for p in powers if p.base.has(unknown)), key=str)
        if not roots or top.has(Abs):
            break
        conjugate = top.replace(lambda p, r=roots[0]: p.is_Pow and p.base == r and p.exp.q == 2, lambda p: -p)
        top = tidy(top * conjugate).as_numer_denom()[0]
    return top


def _searched(expression: Expr, unknown: Symbol) -> list[Expr]:
    if expression.free_symbols != {unknown}:
        raise Undecidable(
            f"The condition has no formula for {unknown} in terms of the other symbols.", "Give them numbers."
        )
    function = lambdify(unknown, expression, "mpmath", dummify=True)
    with mpmath.workdps(DIGITS + 10):
        grid = [
            mpmath.mpf(10) ** ((step + mpmath.sqrt(0.2)) / _STEPS)
            for step in range(-_DECADES * _STEPS, _DECADES * _STEPS)
        ]
        values = [function(point) for point in grid]
        real = [not mpmath.im(value) for value in values]
        brackets = [
            grid[i : i + 2] for i in range(len(grid) - 1) if real[i] and real[i + 1] and values[i] * values[i + 1] < 0
        ]
        return [
            Float(mpmath.findroot(function, pair, solver="anderson", verify=False)._mpf_, DIGITS)
            for pair in brackets[:8]
        ]
