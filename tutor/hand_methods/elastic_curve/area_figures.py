"""Drawing a diagram as its named areas."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import X, symbol, tidy
from tutor.algebra.functions import function_of
from tutor.hand_methods.elastic_curve.areas import Area
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Markup, Name, row
from tutor.sketch import shapes
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import sampled
from tutor.sketch.structures import StructureDrawing
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Term

_MOST_LABELLED = 24
_BETWEEN_ROWS = 0.08  # Of the length of the beam.


class _Slice(NamedTuple):
    """An area's lower and upper edge at one x, as piled on the areas before it."""

    x: float
    low: float
    high: float


class _Piled(NamedTuple):
    area: Area
    upward: bool
    slices: list[_Slice]

    def nearest(self, x: float) -> _Slice:
        return min(self.slices, key=lambda cut: abs(cut.x - x))


def area_sketch(
    beam: Beam,
    areas: Sequence[Area],
    names: Mapping[Expr, str],
    found: Mapping[Expr, Term],
    extras: Sequence[shapes.Shape] = (),
) -> shapes.Sketch:
    """Sagging areas are piled above the beam and hogging ones below it, so that none hides another.

    Any redundants are drawn at the sizes `found` for them.
    """
    drawing = StructureDrawing(beam.structure, beam.work.units)
    canvas = drawing.canvas
    edges = beam.ordering.sorted(x for area in areas for x in (area.start, area.end))
    rows = {row: _pile(beam, canvas, [area for area in areas if area.row == row], edges, found) for row in (0, 1, -1)}
    tops = {row: [0.0, *(cut.high for layer in piled for cut in layer.slices)] for row, (piled, _) in rows.items()}
    tallest = max(height for _, height in rows.values())
    scale = drawing.extent * min(0.18 / (tallest or 1), 0.24 / (max(tops[0]) - min(tops[0]) or 1))
    gap = _BETWEEN_ROWS * drawing.extent
    levels = {0: 0.0, 1: (max(tops[0]) - min(tops[1])) * scale + gap, -1: (min(tops[0]) - max(tops[-1])) * scale - gap}
    places = [canvas.size(x) for x in names]
    drawn: list[shapes.Shape] = []
    labels: list[shapes.Shape] = []
    for row_number, (piled, _) in rows.items():
        level = levels[row_number]
        for _, upward, slices in piled:
            outline = [(cut.x, level + cut.low * scale) for cut in slices]
            outline += [(cut.x, level + cut.high * scale) for cut in reversed(slices)]
            drawn.append(shapes.Area(outline, _ink(upward)))
        if len(areas) <= _MOST_LABELLED:
            labels += [_raised(mark, level) for mark in _labels(canvas, piled, scale, tallest, places)]
    marks = [shapes.Label((canvas.size(x), 0), name, (0, -1)) for x, name in names.items()]
    dimensions = canvas.chain([beam.start, *edges, beam.end])
    sketch = drawing.sketch([*drawn, *drawing.members("bar"), *extras, *labels, *marks, *dimensions])
    return shapes.Sketch(sketch.shapes, max(sketch.width, 400), 300)


def _pile(
    beam: Beam, canvas: Canvas, areas: Sequence[Area], edges: list[Expr], found: Mapping[Expr, Term]
) -> tuple[list[_Piled], float]:
    """And the height of the tallest pile."""
    values = {symbol: value.value for symbol, value in found.items()}
    tops: dict[tuple[Expr, bool], list[float]] = {}  # Of the pile on each stretch, above the beam and below it.
    piled = []
    for area in areas:
        function = function_of(area.outline.xreplace(values))
        upward = canvas.size(function(area.peak)) > 0
        slices = []
        for start, end in pairwise(edges[edges.index(area.start) : edges.index(area.end) + 1]):
            points = sampled(Curve((Piece(start, end, function),), beam.ordering), canvas)
            below = tops.get((start, upward), [0.0] * len(points))
            layer = [_Slice(x, low, low + height) for (x, height), low in zip(points, below, strict=True)]
            tops[start, upward] = [cut.high for cut in layer]
            slices += layer
        piled.append(_Piled(area, upward, slices))
    return piled, max((abs(height) for top in tops.values() for height in top), default=0)


def _labels(
    canvas: Canvas, piled: list[_Piled], scale: float, tallest: float, named: list[float]
) -> list[shapes.Label | shapes.Stroke]:
    """Each area's name; and its height, where nothing stands on it there."""
    labels: dict[object, shapes.Label] = {}
    marks: list[shapes.Stroke] = []
    for layer in piled:
        area, upward = layer.area, layer.upward
        x, low, high = layer.nearest(canvas.size(area.centroid.value))
        if area.centroid.value == area.peak and abs(low) > 1e-6 * tallest:  # Clear of the line of its height.
            x, low, high = layer.nearest(0.7 * x + 0.3 * canvas.size(area.start))
        elif not upward and any(abs(x - place) < 0.04 * (max(named) - min(named)) for place in named):
            x, low, high = layer.nearest((x + canvas.size(area.peak)) / 2)  # Clear of a point's name.
        labels[area] = shapes.Label((x, (low + high) / 2 * scale), area.size.label, (0, 0))
        x, low, high = layer.nearest(canvas.size(area.peak))
        side = 1 if upward else -1
        text = _over_EI(area.height)
        beside = [other for other in piled if other.upward == upward and other.area.start == area.start]
        is_covered = any(abs(other.nearest(x).high) > abs(high) * 1.001 for other in beside)
        if rectangle := _rectangle_under(area, [other.area for other in beside]):
            foot = area.end if area.peak == area.start else area.start
            for place, height in ((area.peak, rectangle.height + area.height), (foot, rectangle.height)):
                at, text = (canvas.size(place), layer.nearest(canvas.size(place)).high * scale), _over_EI(height)
                inward = 1 if place == area.start else -1
                labels[round(at[0], 6), text] = shapes.Label(
                    at, text, (inward if place == foot else 0, side), _ink(upward)
                )
        elif abs(low) > 1e-6 * tallest and not is_covered:  # It stands on a chord, so its own height is drawn.
            marks.append(shapes.Stroke([(x, low * scale), (x, high * scale)], "dashed"))
            text = row(Name("h"), EQUALS, text)
            labels[round(x, 6), text] = shapes.Label((x, high * scale), text, (0, side), _ink(upward))
        elif not is_covered:
            tops = [abs(cut.high) for other in piled if other.upward == upward for cut in other.slices if cut.x == x]
            inward = 1 if area.peak == area.start else -1
            toward = (inward if max(tops) > abs(high) * 1.001 else 0, side)  # Beside a step, it keeps to its own side.
            labels[round(x, 6), text] = shapes.Label((x, high * scale), text, toward, _ink(upward))
    return [*marks, *labels.values()]


def _rectangle_under(area: Area, pile: Sequence[Area]) -> Area | None:
    """If the two make up a trapezium, whose heights are then given at its ends."""
    if len(pile) != 2 or pile[1] is not area or area.peak not in (area.start, area.end):
        return None
    return pile[0] if pile[0].end == area.end and not pile[0].outline.has(X) else None


def _over_EI(height: Expr) -> Markup:
    return working_form(tidy(height / symbol("EI")))


def _raised(mark: shapes.Label | shapes.Stroke, level: float) -> shapes.Shape:
    if isinstance(mark, shapes.Label):
        return replace(mark, at=(mark.at[0], mark.at[1] + level))
    return replace(mark, points=[(x, y + level) for x, y in mark.points])


def _ink(upward: bool) -> shapes.Ink:
    return "positive" if upward else "negative"
