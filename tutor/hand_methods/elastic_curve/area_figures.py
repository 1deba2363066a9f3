"""Drawing a diagram as its named areas."""

from collections.abc import Mapping, Sequence

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import X, substitute
from tutor.algebra.functions import function_of
from tutor.hand_methods.elastic_curve.areas import Area
from tutor.notation.expressions import working_form
from tutor.sketch import shapes
from tutor.sketch.diagrams import sampled
from tutor.sketch.structures import StructureDrawing
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Term

_MOST_LABELLED = 24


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
    canvas, values = drawing.canvas, {symbol: value.value for symbol, value in found.items()}
    edges = beam.ordering.sorted(x for area in areas for x in (area.start, area.end))
    piles: dict[tuple[Expr, bool], list[float]] = {}
    strips = []
    for area in areas:
        function = function_of(area.outline.xreplace(values))
        upward = canvas.size(function(area.peak)) > 0
        own = edges[edges.index(area.start) : edges.index(area.end) + 1]
        strip = []
        for start, end in zip(own, own[1:], strict=False):
            points = sampled(Curve((Piece(start, end, function),), beam.ordering), canvas)
            below = piles.get((start, upward), [0.0] * len(points))
            strip += [(x, low, low + height) for (x, height), low in zip(points, below, strict=True)]
            piles[start, upward] = [high for _, _, high in strip[-len(points) :]]
        strips.append((area, upward, strip))
    tallest = max((abs(height) for pile in piles.values() for height in pile), default=0)
    scale = 0.22 * drawing.extent / (tallest or 1)
    drawn: list[shapes.Shape] = []
    labels: dict[object, shapes.Label] = {}
    for area, upward, strip in strips:
        ink: shapes.Ink = "positive" if upward else "negative"
        outline = [(x, low * scale) for x, low, _ in strip] + [(x, high * scale) for x, _, high in reversed(strip)]
        drawn.append(shapes.Area(outline, ink))
        x, low, high = _nearest(strip, canvas.size(area.centroid.value))
        labels[area] = shapes.Label((x, (low + high) / 2 * scale), area.size.label, (0, 0))
        x, low, high = _nearest(strip, canvas.size(area.peak))
        on_top = all(
            abs(h) <= abs(high) * 1.001 for _, up, other in strips if up == upward for at, _, h in other if at == x
        )
        if abs(low) < 1e-6 * tallest and on_top:
            text = working_form(substitute(area.outline, {X: area.peak}))
            labels[round(x, 6), text] = shapes.Label((x, high * scale), text, (0, 1 if upward else -1), ink)
    marks = [shapes.Label((canvas.size(x), 0), name, (0, -1)) for x, name in names.items()]
    lettering = list(labels.values()) if len(areas) <= _MOST_LABELLED else []
    sketch = drawing.sketch(
        [*drawn, *drawing.members("bar"), *extras, *lettering, *marks, *canvas.chain([beam.start, *edges, beam.end])]
    )
    return shapes.Sketch(sketch.shapes, max(sketch.width, 400), 260)


def _nearest(strip: list[tuple[float, float, float]], x: float) -> tuple[float, float, float]:
    return min(strip, key=lambda point: abs(point[0] - x))
