"""Influence lines and envelopes, drawn under the structure that they belong to."""

from collections.abc import Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.mechanics.span_loads import Force, LocalLoad, Strip
from tutor.model.geometry import DOWN
from tutor.model.units import INTENSITY
from tutor.notation.expressions import working_form
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import Placer, plotted, sampled, shaded
from tutor.sketch.shapes import Dot, Label, Point, Shape, Sketch, Spread, Stroke

_HEIGHT = 0.15  # Of the greatest ordinate, against the length of the deck.
_CLEARANCE = 0.14
_WIDTH = 400


@dataclass(frozen=True)
class Backdrop:
    """The structure, with the level that loads are drawn on and the level of its lowest point."""

    canvas: Canvas
    shapes: Sequence[Shape]
    stations: Sequence[Expr]  # From one end of the deck to the other.
    road: float = 0
    bottom: float = 0

    def placer(self, values: Sequence[float]) -> Placer:
        """For a graph of these values that stands clear below the structure."""
        length = self.canvas.size(self.stations[-1] - self.stations[0])
        scale = length * _HEIGHT / (max(map(abs, values)) or 1)
        base = self.bottom - length * _CLEARANCE - max(0, *values) * scale
        return lambda x, value: (x, base + value * scale)

    def sketch(self, place: Placer, shapes: Sequence[Shape], marks: Sequence[Expr] = ()) -> Sketch:
        axis = Stroke([place(self.canvas.size(self.stations[end]), 0) for end in (0, -1)], "bar")
        return Sketch([*self.shapes, *shapes, axis, *self.canvas.chain([*self.stations, *marks])], _WIDTH, 330)


def influence_line(backdrop: Backdrop, curve: Curve) -> Sketch:
    canvas = backdrop.canvas
    place = backdrop.placer([value for _, value in sampled(curve, canvas)])
    origin = place(0, 0)
    shapes = plotted(curve, canvas, origin, (1, 0), (0, 1), place(0, 1)[1] - origin[1])
    return backdrop.sketch(place, shapes, [piece.end for piece in curve.pieces])


def loads_on_line(backdrop: Backdrop, curve: Curve, loads: Sequence[LocalLoad], ordinates: Sequence[Spot]) -> Sketch:
    """The loads in place, each over its ordinate."""
    canvas = backdrop.canvas
    points = sampled(curve, canvas)
    place = backdrop.placer([value for _, value in points])
    shapes = [*shaded(points, place), *(_load(backdrop, load) for load in loads)]
    for spot in ordinates:
        x = canvas.size(spot.x)
        value = canvas.size(spot.value)
        shapes.append(Stroke([(x, backdrop.road), place(x, min(value, 0))], "dashed"))
        shapes += _value(place, x, spot.value, canvas)
    return backdrop.sketch(place, shapes, [spot.x for spot in ordinates])


def envelope(backdrop: Backdrop, upper: list[Point], lower: list[Point], peaks: Sequence[Spot]) -> Sketch:
    place = backdrop.placer([value for _, value in upper + lower])
    shapes = [*shaded(upper, place), *shaded(lower, place)]
    for spot in peaks:
        shapes += _value(place, backdrop.canvas.size(spot.x), spot.value, backdrop.canvas)
    return backdrop.sketch(place, shapes)


def _value(place: Placer, x: float, value: Expr, canvas: Canvas) -> list[Shape]:
    height = canvas.size(value)
    text = working_form(value)
    at = place(x, height)
    label = Label(at, text, (0.6, 1), "positive") if height > 0 else Label(at, text, (0, -1), "negative")
    return [Dot(at), label] if value != 0 else []


def _load(backdrop: Backdrop, load: LocalLoad) -> Shape:
    canvas = backdrop.canvas
    level = backdrop.road
    if isinstance(load, Strip):
        start, end = ((canvas.size(x), level) for x in (load.start, load.end))
        return Spread(start, end, (0, -1), (0.7, 0.7), ("", canvas.text(load.first, INTENSITY), ""))
    at = canvas.size(load.at), level
    return canvas.force(at, DOWN, load.size) if isinstance(load, Force) else canvas.couple(at, load.size)
