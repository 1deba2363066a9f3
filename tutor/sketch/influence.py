"""Influence lines and envelopes, drawn under the structure that they belong to."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.algebra.exact import is_zero
from tutor.mechanics.span_loads import Force, LocalLoad, Strip
from tutor.model.geometry import DOWN
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import INTENSITY, Units
from tutor.notation.expressions import working_form
from tutor.notation.numbers import common_places, fixed
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import Placer, key_spots, sampled, shaded
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Spread, Stroke, SupportMark, Turn
from tutor.sketch.structures import StructureDrawing

_HEIGHT = 0.12  # Of the greatest ordinate, against the length of the deck.
_CLEARANCE = 0.13
_WIDTH = 330
_TICK = 0.018
_BENT = 0.1


@dataclass(frozen=True)
class Backdrop:
    """The structure, with the level that loads are drawn on and the level of its lowest point."""

    canvas: Canvas
    shapes: Sequence[Shape]
    stations: Sequence[Expr]  # From one end of the deck to the other.
    road: float = 0
    bottom: float = 0

    def with_section(self, x: Expr, level: float, name: str) -> "Backdrop":
        length = self.canvas.size(self.stations[-1] - self.stations[0])
        shapes = [*self.shapes, *section_mark((self.canvas.size(x), level), name, length)]
        return replace(self, shapes=shapes, stations=self.canvas.ordering.sorted([*self.stations, x]))

    def placer(self, values: Sequence[float]) -> Placer:
        """For a graph of these values that stands clear below the structure."""
        length = self.canvas.size(self.stations[-1] - self.stations[0])
        scale = length * _HEIGHT / (max(map(abs, values)) or 1)
        base = self.bottom - length * _CLEARANCE - max(0, *values) * scale
        return lambda x, value: (x, base + value * scale)

    def sketch(self, place: Placer, shapes: Sequence[Shape], marks: Sequence[Expr] = ()) -> Sketch:
        axis = Stroke([place(self.canvas.size(self.stations[end]), 0) for end in (0, -1)], "bar")
        return Sketch([*self.shapes, *shapes, axis, *self.canvas.chain([*self.stations, *marks])], _WIDTH, 260)


def section_mark(at: Point, name: str, length: float) -> list[Shape]:
    x, y = at
    tick = _TICK * length
    return [Stroke([(x, y - tick), (x, y + tick)], "bar"), Label((x, y - tick), name, (0.8, -1))]


def released_beam(
    beam: Structure, units: Units, kept: Collection[Quantity], redundant: Quantity, shape: Curve
) -> Sketch:
    """With only the `kept` reactions, a unit value of one redundant, and the shape that it bends into."""
    drawing = StructureDrawing(beam, units)
    shapes: list[Shape] = [*drawing.members(), *drawing.hinges(), *drawing.names()]
    for support in beam.supports:
        held = {reaction.name for reaction in kept if reaction.joint == support.joint}
        at = drawing.places[support.joint]
        if "M" in held:
            shapes.append(SupportMark(at, "fixed" if "V" in held else "guided", drawing.ground(support)))
        elif held and support.k is not None:
            shapes.append(SupportMark(at, "spring"))
        elif held:
            shapes.append(SupportMark(at, "pin" if len(support.holds) == 2 else "roller"))
    at = drawing.places[str(redundant.joint)]
    shapes.append(Turn(at, True, "1") if redundant.name == "M" else Arrow(at, (0, 1), "1"))
    points = sampled(shape, drawing.canvas)
    scale = _BENT * drawing.extent / (max(abs(y) for _, y in points) or 1)
    shapes.append(Stroke([(x, y * scale) for x, y in points], "dashed"))
    return Sketch([*shapes, *drawing.canvas.chain(joint.place.x for joint in beam.joints)], 300, 90)


def influence_line(backdrop: Backdrop, curve: Curve) -> Sketch:
    canvas = backdrop.canvas
    points = sampled(curve, canvas)
    place = backdrop.placer([value for _, value in points])
    at_supports = (Spot(x, curve.at(x)) for x in backdrop.stations)
    spots = [spot for spot in dict.fromkeys([*key_spots(curve), *at_supports]) if not is_zero(spot.value)]
    values = [spot.value for spot in spots]
    places = common_places(values) if all(value.is_number for value in values) else None
    shapes = shaded(points, place)
    for spot in spots:
        shapes += _value(place, canvas.size(spot.x), spot.value, canvas, places)
    return backdrop.sketch(place, shapes, [piece.end for piece in curve.pieces])


def loads_on_line(
    backdrop: Backdrop, curve: Curve, loads: Sequence[LocalLoad], ordinates: Sequence[Spot], corners: Sequence[Spot]
) -> Sketch:
    """The loads in place, each over its ordinate. The `corners` of the line are labelled too."""
    canvas = backdrop.canvas
    points = sampled(curve, canvas)
    place = backdrop.placer([value for _, value in points])
    shapes = [*shaded(points, place), *(_load(backdrop, load) for load in loads)]
    for spot in ordinates:
        x = canvas.size(spot.x)
        value = canvas.size(spot.value)
        shapes.append(Stroke([(x, min(backdrop.road, backdrop.bottom)), place(x, min(value, 0))], "dashed"))
    for spot in dict.fromkeys([*ordinates, *corners]):
        shapes += _value(place, canvas.size(spot.x), spot.value, canvas)
    return backdrop.sketch(place, shapes, [spot.x for spot in ordinates])


def envelope(backdrop: Backdrop, upper: list[Point], lower: list[Point], peaks: Sequence[Spot]) -> Sketch:
    place = backdrop.placer([value for _, value in upper + lower])
    shapes = [*shaded(upper, place), *shaded(lower, place)]
    for spot in peaks:
        shapes += _value(place, backdrop.canvas.size(spot.x), spot.value, backdrop.canvas)
    return backdrop.sketch(place, shapes)


def _value(place: Placer, x: float, value: Expr, canvas: Canvas, places: int | None = None) -> list[Shape]:
    height = canvas.size(value)
    text = working_form(value) if places is None or value.is_Integer else fixed(value, places)
    at = place(x, height)
    label = Label(at, text, (0.6, 1), "positive") if height > 0 else Label(at, text, (0, -1), "negative")
    return [] if is_zero(value) else [Dot(at), label]


def _load(backdrop: Backdrop, load: LocalLoad) -> Shape:
    canvas = backdrop.canvas
    level = backdrop.road
    if isinstance(load, Strip):
        start, end = ((canvas.size(x), level) for x in (load.start, load.end))
        return Spread(start, end, (0, -1), (0.7, 0.7), ("", canvas.text(load.first, INTENSITY), ""))
    at = canvas.size(load.at), level
    return canvas.force(at, DOWN, load.size) if isinstance(load, Force) else canvas.couple(at, load.size)
