"""Level points of a value in x and s that has no formula for them, to 50 digits."""

from contextlib import suppress

import mpmath
from sympy import Expr, Float, Symbol

from tutor.algebra.exact import DIGITS, X, tidy
from tutor.algebra.ordering import Ordering
from tutor.algebra.two_speeds import TwoSpeeds
from tutor.errors import Undecidable, listed
from tutor.hand_methods.influence.diagrams import DiagramCell
from tutor.hand_methods.influence.trains import S

_STARTS = ((0.5, 0.5), (0.2, 0.2), (0.2, 0.8), (0.8, 0.2), (0.8, 0.8))
_MOST_STEPS = 30
_NEAR_AN_END = 1e-4
_NUDGE = 1e-7
_ROUGHLY_ZERO = 1e-10
Shares = tuple[mpmath.mpf, mpmath.mpf]  # How far across the cell, and how far through its stage.


def stationary_points(cell: DiagramCell, ordering: Ordering) -> list[tuple[Expr, Expr]]:
    """Symbols are allowed if they only set the scale, so that other sizes give the same shares."""
    stage = cell.stage
    position = stage.start + (stage.end - stage.start) * S
    left, right = (edge.xreplace({S: position}) for edge in (cell.left, cell.right))
    section = left + (right - left) * X
    value = cell.equation.xreplace({X: section, S: position})
    symbols = sorted(value.free_symbols - {X, S}, key=str)
    sizes = [ordering.sample(each) for each in symbols]
    slopes = TwoSpeeds.of([*symbols, X, S], [value.diff(X), value.diff(S)])
    found = _newton(slopes.given(sizes))
    if symbols:
        other_sizes = [size * (1 + place / 37) for place, size in enumerate(sizes, start=1)]
        if set(found) != set(_newton(slopes.given(other_sizes))):
            raise no_formula(symbols)
    shares = [{X: Float(across._mpf_, DIGITS), S: Float(through._mpf_, DIGITS)} for across, through in found.values()]
    return [(tidy(section.xreplace(share)), tidy(position.xreplace(share))) for share in shares]


def no_formula(symbols: list[Symbol]) -> Undecidable:
    return Undecidable(f"The worst position has no formula in terms of {listed(symbols)}.", "Give them numbers.")


def _newton(slopes: TwoSpeeds) -> dict[tuple[float, float], Shares]:
    """Most starts lead nowhere or to the same point, so only the new points are taken on to 50 digits."""
    found = {}
    for start in _STARTS:
        with suppress(ZeroDivisionError, ValueError):
            near = _roughly_level(slopes, start)
            ends_the_stage = not _NEAR_AN_END < near[1] < 1 - _NEAR_AN_END  # The ends have a search of their own.
            if not ends_the_stage and _rounded(near) not in found:
                with mpmath.workdps(DIGITS + 10):
                    point = mpmath.findroot(slopes.precisely, near, maxsteps=_MOST_STEPS, tol=10.0**-DIGITS)
                found[_rounded(point)] = point[0], point[1]
    return found


def _roughly_level(slopes: TwoSpeeds, start: tuple[float, float]) -> Shares:
    size = max(abs(slope) for slope in slopes.quickly(*start)) or 1.0

    def scaled(across: mpmath.mpf, through: mpmath.mpf) -> mpmath.matrix:
        if not (0 < across < 1 and 0 < through < 1):
            raise ValueError("the search has left the cell")
        return mpmath.matrix(slopes.quickly(float(across), float(through))) / size

    def rates(across: mpmath.mpf, through: mpmath.mpf) -> mpmath.matrix:
        here = scaled(across, through)
        moved = (scaled(across + _NUDGE, through), scaled(across, through + _NUDGE))
        return mpmath.matrix([list((each - here) / _NUDGE) for each in moved]).T

    point = mpmath.findroot(scaled, start, J=rates, maxsteps=_MOST_STEPS, tol=_ROUGHLY_ZERO)
    return point[0], point[1]


def _rounded(point: Shares) -> tuple[float, float]:
    return round(float(point[0]), 7), round(float(point[1]), 7)
