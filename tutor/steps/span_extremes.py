"""Extremes and diagrams along an arch, cable or stiffening girder."""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.algebra.exact import X
from tutor.algebra.polynomials import Polynomial
from tutor.errors import Undecidable
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, Dimension
from tutor.sketch.canvas import Canvas
from tutor.sketch.single_spans import span_diagram
from tutor.steps.extremes import Extreme, extremes_of
from tutor.steps.profiles import root_formula
from tutor.steps.simple_span import between
from tutor.steps.span_points import Points
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value

_ALONG = ("BM", "SF", "N", "V", "T", "dip")
ValueAt = Callable[[Expr, bool], Value]  # Records the value at a place, or just left of it.


class Topics:
    """Neighbours on one topic share a step."""

    def __init__(self, work: Working) -> None:
        self.work = work
        self._explained: set[str] = set()
        self._open: tuple[str, int] | None = None  # The topic, and how many steps there were when it began.

    def enter(self, title: str, why: str = "") -> bool:
        """Returns whether a new step was started."""
        if self._open == (title, len(self.work.steps)):
            return False
        self.work.step(title, "" if why in self._explained else why)
        self._explained.add(why)
        self._open = title, len(self.work.steps)
        return True


def objection_if_nothing_moves(problem: Problem[Any]) -> str | None:
    for quantity in problem.find:
        if quantity.of and (quantity.of.at is not None or quantity.of.name not in _ALONG):
            return f"{quantity} needs a 'moving' load; under fixed loads, ask for {quantity.of.key}"
    return None


def in_working_order(asked: Sequence[Quantity]) -> list[Quantity]:
    """Single values first, then each section in turn, then the extremes."""
    places = list(dict.fromkeys(quantity.at for quantity in asked))
    return sorted(asked, key=lambda each: (each.of is not None, each.at is not None, places.index(each.at)))


def moment_extremes_in(asked: Sequence[Quantity]) -> set[str]:
    """Of "max" and "min", those that are asked of the bending moment."""
    return {each.name.removeprefix("arg") for each in asked if each.of and each.of.name == "BM"}


def record_candidates(
    work: Working, inner: Quantity, letter: str, curve: Curve, rates: Sequence[Term], value_at: ValueAt, points: Points
) -> list[Spot]:
    """Find each turning point, and set its value beside those at the ends of the portions.

    `rates` holds the derivative in each portion, as it is to be written.
    """
    peaks: list[Expr] = []
    for piece, rate in zip(curve.pieces, rates, strict=True):
        for root in curve.turning_points(piece):
            name = f"x_peak{len(peaks) + 1}_{inner.name}"
            label = points.label("x", root)
            peaks.append(record_root(work, name, label, piece.start, piece.end, rate, root).value)
    found = {}
    for place in work.ordering.sorted([*peaks, curve.start, *(piece.end for piece in curve.pieces)]):
        jumps = curve.at(place, left=True) != curve.at(place)
        for left in (True, False) if jumps else (False,):
            needs_a_line = place in peaks or curve.at(place, left) != 0
            found[place, left] = value_at(place, left).value if needs_a_line else curve.at(place, left)
    work.table(["$x$", f"${letter}$"], [[place, value] for (place, _), value in found.items()])
    return [Spot(place, value) for (place, _), value in found.items()]


def derivative_of(equation: Value) -> Term:
    return Number(Polynomial.read(equation.value).derivative().expression, equation.inputs)


def record_root(
    work: Working,
    name: str,
    label: str,
    start: Expr,
    end: Expr,
    rate: Term,
    root: Expr,
    what: str = "the derivative is",
) -> Value:
    """Where a derivative is zero, within a portion."""
    reason = between(start, end) + work.prose(f", {what} {{}}. This is zero at", rate)
    return work.let(name, root_formula(rate.value, root, rate.inputs), LENGTH, label=label, reason=reason)


def record_extreme(work: Working, quantity: Quantity, letter: str, spots: list[Spot]) -> Value:
    """From the spots that `record_candidates` found."""
    extreme = Extreme(work, quantity)
    if extreme.quantity not in work:
        spot = spots[extreme.choose([spot.value for spot in spots])]
        sides = (work.get(Quantity(extreme.of.name, at=spot.x, left=left).key) for left in (False, True))
        worked = next((value for value in sides if value and value.value == spot.value), Number(spot.value))
        record_peak(extreme, letter, spot.x, worked)
    return work[quantity]


def record_peak(extreme: Extreme, letter: str, place: Expr, formula: Term, reason: str | Prose = "") -> None:
    """The line of a maximum or minimum. Its reason says where it is, so the place needs no line of its own."""
    work = extreme.work
    reason = reason or work.prose("At $x$ = {}", (place, LENGTH))
    value = extreme.record(formula, reason, label=f"{letter}_{{{extreme.kind}}}")
    work.keep(extreme.place, Number(place, value.inputs), label=f"x_{{{letter},{extreme.kind}}}")


def usual_extremes(inner: Quantity, curve: Callable[[], Curve]) -> list[Quantity]:
    """The largest positive and negative values and their places, where there are any and symbols allow it."""
    found: list[Quantity] = []
    for kind, sign in (("max", 1), ("min", -1)):
        with suppress(Undecidable):
            whole = curve()
            if whole.ordering.sign(whole.extreme(greatest=kind == "max").value) == sign:
                found += extremes_of(inner, kind)
    return found


def heading_with_unit(work: Working, words: str, dimension: Dimension, is_numeric: bool) -> str:
    return f"{words} ({work.units.text(dimension)})" if is_numeric else words


def record_diagram(
    work: Working,
    caption: str,
    curve: Curve,
    dimension: Dimension,
    letters: Mapping[Expr, str],
    worked: Collection[Expr] | None = None,
) -> None:
    """With `worked`, only those values are written on it."""
    if not curve.vanishes:
        is_numeric = all(piece.function.expression.free_symbols <= {X} for piece in curve.pieces)
        caption = heading_with_unit(work, caption, dimension, is_numeric)
        within = {place: letter for place, letter in letters.items() if letter not in ("A", "B")}
        work.figure(caption, lambda: span_diagram(curve, Canvas(work.units, work.ordering), within, worked))
