"""The greatest value over every section and every position of a rolling load.

Within a cell the value is one smooth function of the section x and the position s. So it is greatest at a corner,
at a turning point along an edge, or where both derivatives vanish.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ZERO, X, substitute, tidy
from tutor.algebra.functions import Function, function_of
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.algebra.roots import roots_between
from tutor.hand_methods.influence.diagrams import DiagramCell, function_in_x, turning_points
from tutor.hand_methods.influence.governing import governing
from tutor.hand_methods.influence.lines import edges
from tutor.hand_methods.influence.stationary import stationary_points
from tutor.hand_methods.influence.trains import S, Train
from tutor.mechanics.span_loads import Force


@dataclass(frozen=True)
class Peak:
    train: Train
    cell: DiagramCell
    x: Expr
    position: Expr
    value: Expr
    edge: Expr | None = None  # The edge of the cell that it lies on.

    @property
    def is_stationary(self) -> bool:
        """Whether a small move of the load either way leaves it in the same cell."""
        return self.position not in (self.cell.stage.start, self.cell.stage.end)


def along(cell: DiagramCell, edge: Expr, ordering: Ordering) -> Function:
    """The value on an edge, as a function of the position."""
    return function_in_x(cell.equation.xreplace({X: edge}).xreplace({S: X}), ordering)


def edge_peaks(train: Train, cells: list[DiagramCell], smooth: bool) -> Iterator[Peak]:
    """If the value is `smooth` across the moving edges, any peak on one is a level point too, and is found as that."""
    seen = set()
    for cell in cells:
        stage = cell.stage
        for edge in (cell.left, cell.right):
            function = along(cell, edge, train.ordering)
            if (stage, edge, function) in seen:
                continue
            seen.add((stage, edge, function))
            turns = []
            if not (smooth and S in edge.free_symbols):
                turns = turning_points(function, stage.start, stage.end, train.ordering)
            for position in (*turns, stage.start, stage.end):
                yield Peak(train, cell, substitute(edge, {S: position}), position, function(position), edge)


def inner_peaks(train: Train, cells: list[DiagramCell]) -> Iterator[Peak]:
    """Between loads, which needs a curved diagram: a spread load, or an arch."""
    ordering = train.ordering
    for cell in cells:
        across = function_of(cell.equation)
        if isinstance(across, Polynomial) and across.degree < 2:
            continue
        for position in dict.fromkeys((cell.stage.start, cell.stage.end)):
            function = function_in_x(cell.equation.xreplace({S: position}), ordering)
            left, right = (substitute(edge, {S: position}) for edge in (cell.left, cell.right))
            for x in turning_points(function, left, right, ordering):
                yield Peak(train, cell, x, position, function(x))
        if cell.stage.start == cell.stage.end:
            continue
        for x, position in _level_points(cell, across, ordering):
            left, right = (substitute(edge, {S: position}) for edge in (cell.left, cell.right))
            if not (ordering.less(x, left) or ordering.less(right, x)):
                yield Peak(train, cell, x, position, substitute(cell.equation, {X: x, S: position}))


def _level_points(cell: DiagramCell, across: Function, ordering: Ordering) -> list[tuple[Expr, Expr]]:
    """(x, s) where both derivatives vanish. A value that is linear in s has no peak of that kind."""
    try:
        if Polynomial.read(cell.equation, S).degree < 2:
            return []
        if not isinstance(across, Polynomial) or across.degree > 2:
            raise NotAPolynomial
    except NotAPolynomial:
        return stationary_points(cell, ordering)
    # For c + bx + ax², put x = −b/2a into c′ + b′x + a′x² = 0.
    c, b, a = (Polynomial.read(coefficient, S) for coefficient in across.coefficients)
    level = (
        (a * a * c.derivative()).scaled(tidy(4)) + (a * b * b.derivative()).scaled(tidy(-2)) + b * b * a.derivative()
    )
    positions = roots_between(level, cell.stage.start, cell.stage.end, ordering)
    return [(tidy(-b(s) / (2 * a(s))), s) for s in positions if a(s) != ZERO]


def highest(peaks: list[Peak], sign: int) -> Peak:
    """Of equal peaks, the one furthest left, with the train as listed if that will do."""
    ordering = peaks[0].train.ordering

    def rank(peak: Peak) -> tuple[bool, bool, float, bool]:
        is_off = peak.position == peak.train.clear
        return is_off, peak.train.turned, round(ordering.sample(peak.x), 9), not peak.is_stationary

    return governing(sorted(peaks, key=rank), sign, ordering)


def wheel_over(peak: Peak) -> str | None:
    """The number of the wheel that stands on the section."""
    if peak.edge is None:
        return None
    wheels = (placed for placed in peak.train.loads if isinstance(placed.load, Force))
    return next((placed.name for placed in wheels if peak.edge - S == edges(placed.load)[0]), None)
