"""Influence lines and envelopes, drawn under the structure that they belong to."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.algebra.exact import is_zero
from tutor.mechanics.span_loads import Force, LocalLoad, Strip
from tutor.model.geometry import DOWN
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Structure
from tutor.model.units import INTENSITY, RATIO, Units
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.names import maths
from tutor.notation.numbers import common_places, fixed
from tutor.readonly import readonly
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import Placer, sampled, shaded
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Spread, Stroke, SupportMark, Turn
from tutor.sketch.structures import StructureDrawing

_HEIGHT = 0.12  # Of the greatest ordinate, against the length of the deck.
_CLEARANCE = 0.13
_WIDTH = 330
_WIDEST = 400
_PER_ORDINATE = 36
_LEAN = 0.6  # Of a label, to clear the line that is drawn through its point.
_SMALL = 0.05
_TICK = 0.018
_BENT = 0.1


@readonly
class Backdrop:
    """The structure, with the level that loads are drawn on and the level of its lowest point."""

    canvas: Canvas
    shapes: Sequence[Shape]
    stations: Sequence[Expr]  # From one end of the deck to the other.
    road: float = 0
    bottom: float = 0
    is_through: bool = False  # Whether members stand above the road, as in a through truss.

    def with_road_below(self, has_wheels: bool) -> "Backdrop":
        """So that the loads are not drawn over the members."""
        start, end = (self.canvas.size(self.stations[index]) for index in (0, -1))
        road = self.bottom - (end - start) * (0.2 if has_wheels else 0.14)
        shapes = [*self.shapes, Stroke([(start, road), (end, road)], "thin")]
        return replace(self, shapes=shapes, road=road, bottom=road + (end - start) * _CLEARANCE / 2)

    def with_section(self, x: Expr, level: float, name: str) -> "Backdrop":
        length = self.canvas.size(self.stations[-1] - self.stations[0])
        shapes = [*self.shapes, *section_mark((self.canvas.size(x), level), name, length)]
        return replace(self, shapes=shapes, stations=self.canvas.ordering.sorted([*self.stations, x]))

    def with_resultant(self, x: Expr, name: Markup, midspan: Expr, wheel: Expr, gap: Markup) -> "Backdrop":
        """The resultant of a train and the critical wheel, a `gap` apart, with midspan halfway between them."""
        at, middle, critical = (self.canvas.size(place) for place in (x, midspan, wheel))
        reach = _CLEARANCE * self.canvas.size(self.stations[-1] - self.stations[0])
        shapes: list[Shape] = [
            Arrow((at, self.road), (0, -1), name, "reaction", length=56),
            Stroke([(middle, self.road - reach / 2), (middle, self.road + reach / 2)], "thin"),
            Label((middle, self.road - reach / 2), "midspan", (-1 if middle < critical else 1, 0), "thin"),
            Dimension(min(at, critical), max(at, critical), gap, "above"),
        ]
        return replace(self, shapes=[*self.shapes, *shapes])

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
    beam: Structure, units: Units, kept: Mapping[Quantity, Expr], redundant: Quantity, shape: Curve, is_alone: bool
) -> Sketch:
    """Under a unit value of one redundant: the `kept` reactions, and the shape that it bends into."""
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
    canvas = drawing.canvas
    for reaction, size in kept.items():
        if reaction.name == "V" and size != 0:
            at, text = drawing.places[str(reaction.joint)], canvas.magnitude(size, RATIO)
            is_upward = canvas.size(size) > 0
            shapes.append(Arrow(at, (0, 1 if is_upward else -1), text, "reaction", outward=is_upward, length=22))
    at = drawing.places[str(redundant.joint)]
    shapes.append(Turn(at, True, "1") if redundant.name == "M" else Arrow(at, (0, 1), "1", length=22))
    points = sampled(shape, canvas)
    scale = _BENT * drawing.extent / (max(abs(y) for _, y in points) or 1)
    bent = [(x, y * scale) for x, y in points]
    shapes.append(Stroke(bent, "dashed"))
    first, second = (canvas.size(joint.place.x) for joint in beam.joints[:2])
    marks = {"y": first + 0.6 * (second - first)}
    if is_alone and redundant.name == "V":
        marks["δ"] = at[0]
    for letter, place in marks.items():
        x, y = min(bent, key=lambda point: abs(point[0] - place))
        shapes += [Stroke([(x, 0), (x, y)], "thin"), Label((x, y / 2), maths(letter), (1, 0))]
        if letter == "y" and first == 0:
            shapes.append(Dimension(0, x, maths("x"), "above"))
    return Sketch([*shapes, *canvas.chain(joint.place.x for joint in beam.joints)], 300, 90)


def ordinate_places(ordinates: Sequence[Expr], is_curved: bool) -> int | None:
    """The decimals that a table and its figure share. Three are enough along a curve, unless all are small."""
    places = common_places(ordinates) if all(ordinate.is_number for ordinate in ordinates) else None
    if places is not None and is_curved and max(abs(float(ordinate)) for ordinate in ordinates) >= _SMALL:
        return min(places, 3)
    return places


def influence_line(backdrop: Backdrop, curve: Curve, marked: Sequence[Expr], joints: Sequence[Expr]) -> Sketch:
    """With its ordinates at the corners, the `marked` places of a curved line, and these `joints`."""
    canvas = backdrop.canvas
    points = sampled(curve, canvas)
    place = backdrop.placer([value for _, value in points])
    corners = (Spot(x, piece.function(x)) for piece in curve.pieces for x in (piece.start, piece.end))
    others = (Spot(x, curve.at(x)) for x in (*joints, *marked))
    spots = [spot for spot in dict.fromkeys([*corners, *others]) if not is_zero(spot.value)]
    values = [spot.value for spot in spots]
    places = ordinate_places(values, is_curved=bool(marked))
    shapes = shaded(points, place)
    for spot in spots:
        x = canvas.size(spot.x)
        if marked:
            shapes.append(Stroke([place(x, 0), place(x, canvas.size(spot.value))], "thin"))
        shapes += _value(place, x, spot.value, canvas, places, lean=0 if marked else _LEAN)
    sketch = backdrop.sketch(place, shapes, [piece.end for piece in curve.pieces])
    return replace(sketch, width=min(max(_WIDTH, _PER_ORDINATE * len(marked)), _WIDEST))


def loads_on_line(
    backdrop: Backdrop,
    curve: Curve,
    loads: Sequence[LocalLoad],
    ordinates: Sequence[Spot],
    corners: Sequence[Spot],
    symbols: Mapping[Spot, Markup],
) -> Sketch:
    """The loads in place, each over its ordinate. The `corners` of the line are labelled too."""
    wheels = [load for load in loads if isinstance(load, Force)]
    if backdrop.is_through:
        backdrop = backdrop.with_road_below(bool(wheels))
    canvas = backdrop.canvas
    points = sampled(curve, canvas)
    place = backdrop.placer([value for _, value in points])
    is_crowded = len(wheels) > 2 and all(wheel.size.is_number for wheel in wheels)
    shapes = [*shaded(points, place), *(_load(backdrop, load, with_unit=not is_crowded) for load in loads)]
    for spot in ordinates:
        x = canvas.size(spot.x)
        value = canvas.size(spot.value)
        shapes.append(Stroke([(x, min(backdrop.road, backdrop.bottom)), place(x, min(value, 0))], "dashed"))
    for spot in dict.fromkeys([*ordinates, *corners]):
        x = canvas.size(spot.x)
        if spot in symbols and len(symbols) <= 2:  # There is room for y = 0.5 in one label.
            shapes += _value(place, x, spot.value, canvas, symbol=symbols[spot])
            continue
        shapes += _value(place, x, spot.value, canvas)
        if spot in symbols:
            side = (0, -1) if canvas.size(spot.value) > 0 else (_LEAN, 1)
            shapes.append(Label(place(x, 0), symbols[spot], side))
    sketch = backdrop.sketch(place, shapes, [spot.x for spot in ordinates])
    return replace(sketch, width=_WIDEST, title=f"Loads in {canvas.units.force}") if is_crowded else sketch


def envelope(backdrop: Backdrop, upper: list[Point], lower: list[Point], peaks: Sequence[Spot]) -> Sketch:
    place = backdrop.placer([value for _, value in upper + lower])
    shapes = [*shaded(upper, place), *shaded(lower, place)]
    for spot in peaks:
        shapes += _value(place, backdrop.canvas.size(spot.x), spot.value, backdrop.canvas)
    return backdrop.sketch(place, shapes)


def _value(
    place: Placer,
    x: float,
    value: Expr,
    canvas: Canvas,
    places: int | None = None,
    lean: float = _LEAN,
    symbol: Markup | None = None,
) -> list[Shape]:
    height = canvas.size(value)
    text = working_form(value) if places is None or value.is_Integer else fixed(value, places)
    if symbol is not None:
        text = row(symbol, EQUALS, text)
    at = place(x, height)
    label = Label(at, text, (lean, 1), "positive") if height > 0 else Label(at, text, (lean, -1), "negative")
    return [] if is_zero(value) else [Dot(at), label]


def _load(backdrop: Backdrop, load: LocalLoad, with_unit: bool) -> Shape:
    canvas = backdrop.canvas
    level = backdrop.road
    if isinstance(load, Strip):
        start, end = ((canvas.size(x), level) for x in (load.start, load.end))
        return Spread(start, end, (0, -1), (0.7, 0.7), ("", canvas.text(load.first, INTENSITY), ""))
    at = canvas.size(load.at), level
    if not isinstance(load, Force):
        return canvas.couple(at, load.size)
    arrow = canvas.force(at, DOWN, load.size)
    return arrow if with_unit else replace(arrow, label=canvas.magnitude(load.size, RATIO))


def unit_load_on_frame(frame: Structure, units: Units, loaded: End, origin: Expr, distance: Expr) -> Sketch:
    """On one member, at a `distance` from x = `origin`."""
    drawing = StructureDrawing(frame.under(), units)
    near, far = (drawing.places[joint] for joint in loaded)
    at = near[0] + 0.4 * (far[0] - near[0]), near[1] + 0.4 * (far[1] - near[1])
    reach = Dimension(drawing.canvas.size(origin), at[0], working_form(distance), "above")
    return drawing.sketch([*drawing.outline(), Arrow(at, (0, -1), "1"), reach, *drawing.dimensions()])
