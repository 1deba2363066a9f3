"""Level points of a value in x and s that has no formula for them, to 50 digits."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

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
_MOST_OVERSHOOTS = 3
_NEAR_AN_END = 1e-4
Shares = tuple[mpmath.mpf, mpmath.mpf]  # How far across the cell, and how far through its stage.
Surface = Callable[..., mpmath.mpf]  # The value, from the two shares.


def stationary_points(cell: DiagramCell, ordering: Ordering) -> list[tuple[Expr, Expr]]:
    """Symbols are allowed if they only set the scale, so that other sizes give the same shares."""
    stage = cell.stage
    position = stage.start + (stage.end - stage.start) * S
    left, right = (edge.xreplace({S: position}) for edge in (cell.left, cell.right))
    section = left + (right - left) * X
    value = cell.equation.xreplace({X: section, S: position})
    symbols = sorted(value.free_symbols - {X, S}, key=str)
    sizes = [ordering.sample(each) for each in symbols]
    surface = TwoSpeeds([*symbols, X, S], value)
    found = _level_points(surface, sizes)
    if symbols:
        other_sizes = [size * (1 + place / 37) for place, size in enumerate(sizes, start=1)]
        if set(found) != set(_level_points(surface, other_sizes)):
            raise no_formula(symbols)
    shares = [{X: Float(across._mpf_, DIGITS), S: Float(through._mpf_, DIGITS)} for across, through in found.values()]
    return [(tidy(section.xreplace(share)), tidy(position.xreplace(share))) for share in shares]


def no_formula(symbols: list[Symbol]) -> Undecidable:
    return Undecidable(f"The worst position has no formula in terms of {listed(symbols)}.", "Give them numbers.")


def _level_points(surface: TwoSpeeds, sizes: list[float]) -> dict[tuple[float, float], Shares]:
    """Most starts lead nowhere or to the same point, so only the new points are taken on to 50 digits."""
    found = {}
    for start in _STARTS:
        with suppress(ZeroDivisionError, ValueError):
            near = _newton(partial(surface.quickly, *sizes), start, nudge=1e-5, settled=1e-7)
            ends_the_stage = not _NEAR_AN_END < near[1] < 1 - _NEAR_AN_END  # The ends have a search of their own.
            if not ends_the_stage and _rounded(near) not in found:
                with mpmath.workdps(2 * DIGITS):
                    start_here = mpmath.mpf(near[0]), mpmath.mpf(near[1])
                    nudge = mpmath.mpf(10) ** -(DIGITS // 2 + 5)
                    point = _newton(partial(surface.precisely, *sizes), start_here, nudge, settled=10.0**-DIGITS)
                found[_rounded(point)] = point
    return found


def _newton(value: Surface, start: Shares, nudge: float, settled: float) -> Shares:
    """Where both slopes are zero. Slopes and curvatures are central differences: differentiating takes far longer."""
    x, s = start
    overshoots = 0
    for _ in range(_MOST_STEPS):
        here = value(x, s)
        left, right = value(x - nudge, s), value(x + nudge, s)
        before, after = value(x, s - nudge), value(x, s + nudge)
        slope_x = (right - left) / (2 * nudge)
        slope_s = (after - before) / (2 * nudge)
        curvature_x = (right - 2 * here + left) / nudge**2
        curvature_s = (after - 2 * here + before) / nudge**2
        twist = (value(x + nudge, s + nudge) - right - after + here) / nudge**2
        determinant = curvature_x * curvature_s - twist**2
        step_x = (slope_s * twist - slope_x * curvature_s) / determinant
        step_s = (slope_x * twist - slope_s * curvature_x) / determinant
        if not (0 < x + step_x < 1 and 0 < s + step_s < 1):
            overshoots += 1
            if overshoots > _MOST_OVERSHOOTS:
                raise ValueError("the search has left the cell")
            x, s = _kept_inside(x, step_x), _kept_inside(s, step_s)
            continue
        x += step_x
        s += step_s
        if abs(step_x) + abs(step_s) < settled:
            return x, s
    raise ValueError("the search has not settled")


def _kept_inside(share: mpmath.mpf, step: mpmath.mpf) -> mpmath.mpf:
    """A step towards a point near an edge may pass that edge, so it goes only most of the way there."""
    return min(max(share + step, share / 5), 1 - (1 - share) / 5)


def _rounded(point: Shares) -> tuple[float, float]:
    return round(float(point[0]), 6), round(float(point[1]), 6)
