"""Extremes and diagrams along an arch, cable or stiffening girder."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.algebra.polynomials import Polynomial
from tutor.errors import Undecidable
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.sketch.canvas import Canvas
from tutor.sketch.single_spans import span_diagram
from tutor.steps.extremes import Extreme, extremes_of
from tutor.steps.profiles import root_formula
from tutor.steps.simple_span import between
from tutor.working.naming import label_of
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, plain

_ALONG = ("BM", "SF", "N", "V", "T", "dip")
ValueAt = Callable[[Expr, bool], Value]  # Records the value at a place, or just left of it.


class Topics:
    """Quantities are worked in the order asked, and neighbours on one topic share a step."""

    def __init__(self, work: Working) -> None:
        self.work = work
        self._explained: set[str] = set()
        self._open: tuple[str, int] | None = None  # The topic, and how many steps there were when it began.

    def enter(self, title: str, why: str = "") -> None:
        if self._open != (title, len(self.work.steps)):
            self.work.step(title, "" if why in self._explained else why)
            self._explained.add(why)
            self._open = title, len(self.work.steps)

    def enter_section(self, place: Expr, why: str) -> None:
        self.enter(str(self.work.prose("Section at x = {}", (place, LENGTH))), why)


def objection_if_nothing_moves(problem: Problem[Any]) -> str | None:
    for quantity in problem.find:
        if quantity.of and (quantity.of.at is not None or quantity.of.name not in _ALONG):
            return f"{quantity} needs a 'moving' load; under fixed loads, ask for {quantity.of.key}"
    return None


def record_candidates(
    work: Working, inner: Quantity, curve: Curve, rates: Sequence[Term], value_at: ValueAt
) -> list[Spot]:
    """Find each turning point, and set its value beside those at the ends of the stretches.

    `rates` holds the derivative in each stretch, as it is to be written.
    """
    peaks: list[Expr] = []
    for piece, rate in zip(curve.pieces, rates, strict=True):
        for root in curve.turning_points(piece):
            name = f"x_peak{len(peaks) + 1}_{inner.name}"
            peaks.append(record_root(work, name, piece.start, piece.end, rate, root).value)
    found = {}
    for place in work.ordering.sorted([*peaks, curve.start, *(piece.end for piece in curve.pieces)]):
        jumps = curve.at(place, left=True) != curve.at(place)
        for left in (True, False) if jumps else (False,):
            needs_a_line = place in peaks or curve.at(place, left) != 0
            found[place, left] = value_at(place, left).value if needs_a_line else curve.at(place, left)
    work.table(["$x$", *(place for place, _ in found)], [[label_of(inner), *found.values()]])
    return [Spot(place, value) for (place, _), value in found.items()]


def derivative_of(equation: Value) -> Term:
    return Number(Polynomial.read(equation.value).derivative().expression, equation.inputs)


def record_root(
    work: Working, name: str, start: Expr, end: Expr, rate: Term, root: Expr, what: str = "the derivative is"
) -> Value:
    """Where a derivative is zero, within a stretch."""
    reason = between(start, end) + work.prose(f", {what} {{}}, which is zero at", rate)
    return work.let(name, root_formula(rate.value, root, rate.inputs), LENGTH, label="x", reason=reason)


def record_extreme(work: Working, quantity: Quantity, spots: list[Spot]) -> Value:
    """From the spots that `record_candidates` found."""
    extreme = Extreme(work, quantity)
    if extreme.quantity not in work:
        spot = spots[extreme.choose([spot.value for spot in spots])]
        worked = work.get(Quantity(extreme.of.name, extreme.of.dimension, at=spot.x))
        formula = plain(worked) if worked and worked.value == spot.value else Number(spot.value)
        extreme.record_at(spot.x, formula, work.prose("At $x$ = {}", (spot.x, LENGTH)))
    return work[quantity]


def usual_extremes(inner: Quantity, curve: Callable[[], Curve]) -> list[Quantity]:
    """The greatest positive and negative values and their places, where there are any and symbols allow it."""
    found: list[Quantity] = []
    for kind, sign in (("max", 1), ("min", -1)):
        with suppress(Undecidable):
            whole = curve()
            if whole.ordering.sign(whole.extreme(greatest=kind == "max").value) == sign:
                found += extremes_of(inner, kind)
    return found


def record_diagram(work: Working, caption: str, curve: Curve) -> None:
    if not curve.vanishes:
        work.figure(caption, lambda: span_diagram(curve, Canvas(work.units, work.ordering)))
