"""Level points of a value in x and s that has no formula for them, to 50 digits."""

from contextlib import suppress

import mpmath
from sympy import Expr, Float, Symbol, lambdify

from tutor.algebra.exact import DIGITS, X, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import Undecidable, listed
from tutor.hand_methods.influence.diagrams import Cell
from tutor.hand_methods.influence.trains import S

_STARTS = ((0.5, 0.5), (0.2, 0.2), (0.2, 0.8), (0.8, 0.2), (0.8, 0.8))
_MOST_STEPS = 30
Shares = tuple[mpmath.mpf, mpmath.mpf]  # How far across the cell, and how far through its stage.


def stationary_points(cell: Cell, ordering: Ordering) -> list[tuple[Expr, Expr]]:
    """Symbols are allowed if they only set the scale, so that other sizes give the same shares."""
    stage = cell.stage
    position = stage.start + (stage.end - stage.start) * S
    left, right = (edge.xreplace({S: position}) for edge in (cell.left, cell.right))
    section = left + (right - left) * X
    value = cell.equation.xreplace({X: section, S: position})
    symbols = sorted(value.free_symbols - {X, S}, key=str)
    sizes = {each: Float(ordering.sample(each), DIGITS) for each in symbols}
    found = _newton(value, sizes)
    if symbols:
        others = _newton(value, {each: size * (1 + (i + 1) / 37) for i, (each, size) in enumerate(sizes.items())})
        if list(found) != list(others):
            raise no_formula(symbols)
    shares = [{X: Float(across._mpf_, DIGITS), S: Float(through._mpf_, DIGITS)} for across, through in found.values()]
    return [(tidy(section.xreplace(share)), tidy(position.xreplace(share))) for share in shares]


def no_formula(symbols: list[Symbol]) -> Undecidable:
    return Undecidable(f"The worst position has no formula in terms of {listed(symbols)}.", "Give them numbers.")


def _newton(value: Expr, sizes: dict[Symbol, Expr]) -> dict[tuple[float, float], Shares]:
    value = value.xreplace(sizes)
    slopes = lambdify((X, S), [value.diff(X), value.diff(S)], "mpmath", cse=True)

    def inside(across: mpmath.mpf, through: mpmath.mpf) -> list[mpmath.mpf]:
        if not (0 < across < 1 and 0 < through < 1):
            raise ValueError("the search has left the cell")
        return list(slopes(across, through))

    found = {}
    for start in _STARTS:
        with suppress(ZeroDivisionError, ValueError), mpmath.workdps(DIGITS + 10):
            point = mpmath.findroot(inside, start, maxsteps=_MOST_STEPS, tol=10.0**-DIGITS)
            found[round(float(point[0]), 9), round(float(point[1]), 9)] = point[0], point[1]
    return found
