"""What the figures of arches, cables and suspension bridges share, and diagrams along their span."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from math import cos, sin

from sympy import Expr, Rational

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, approximate
from tutor.model.axis import Axis
from tutor.model.single_span import SingleSpan
from tutor.notation.expressions import working_form
from tutor.notation.names import maths
from tutor.notation.numbers import ends_soon
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import key_spots, plotted, sampled
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke, Text
from tutor.sketch.structures import StructureDrawing

OUTLINE_STEPS = 64
_TOO_SMALL_TO_SEE = 0.003  # Of the largest ordinate of a diagram.


def in_decimals(place: Expr) -> Expr:
    """A distance along the span is read off a tape, so it is 0.2727 and never 3/11."""
    return approximate(place) if place.is_number and not ends_soon(place) else place


def span_diagram(
    curve: Curve, canvas: Canvas, letters: Mapping[Expr, str], worked: Collection[Expr] | None = None
) -> Sketch:
    """`letters` name points within the span. With `worked`, only those values are written on it."""
    span = canvas.size(curve.end)
    peak = max(abs(value) for _, value in sampled(curve, canvas)) or 1
    scale = 0.16 * span / peak
    spots = [spot for spot in key_spots(curve) if abs(canvas.size(spot.value)) > _TOO_SMALL_TO_SEE * peak]
    if worked is not None:
        forms = [working_form(value) for value in worked]
        spots = [spot for spot in spots if working_form(spot.value) in forms]
    texts: dict[Text, Text] = {working_form(spot.value): working_form(in_decimals(spot.value)) for spot in spots}
    shapes: list[Shape] = []
    for shape in plotted(curve, canvas, (0, 0), (1, 0), (0, 1), scale):
        if not isinstance(shape, Label):
            shapes.append(shape)
        elif shape.text in texts:
            shapes.append(replace(shape, text=texts[shape.text]))
    for spot in spots:
        x = canvas.size(spot.x)
        shapes.append(Stroke([(x, 0), (x, canvas.size(spot.value) * scale)], "dashed"))
    base: list[Point] = [(0, 0), (span, 0)]
    for place, letter in letters.items():
        is_above = canvas.size(curve.at(place)) > 0
        shapes += point_names({place: letter}, base, canvas, (0, -1 if is_above else 1))
        value = curve.at(place)
        if value != 0 and value in (worked or ()) and all(spot.x != place for spot in spots):
            tip = canvas.size(place), canvas.size(value) * scale
            shapes.append(Stroke([(tip[0], 0), tip], "dashed"))
            shapes.append(Label(tip, working_form(in_decimals(value)), (0, 1 if is_above else -1), "thin"))
    places = [ZERO, curve.end, *letters, *(in_decimals(spot.x) for spot in spots)]
    return Sketch([*shapes, Stroke(base, "bar"), *end_names(span, 0), *canvas.chain(places)], 380)


def height_mark(x: float, low: float, high: float, text: Text, side: int = 1) -> list[Shape]:
    """A dip or a rise, dimensioned where it is measured. The text stands to the right, or with −1 to the left."""
    return [
        Stroke([(x, low), (x, high)], "thin"),
        Arrow((x, low), (0, -1), ink="thin", length=5, gap=0),
        Arrow((x, high), (0, 1), ink="thin", length=5, gap=0),
        Label((x, (low + high) / 2), text, (side, 0), "thin"),
    ]


def outline_of(axis: Axis, canvas: Canvas) -> list[Point]:
    span, rise, crown = (canvas.size(size) for size in (axis.span, axis.rise, axis.crown_at))
    if axis.radius is None:
        places = [span * index / OUTLINE_STEPS for index in range(OUTLINE_STEPS + 1)]
        return [(x, rise * x * (2 * crown - x) / crown**2) for x in places]
    radius, first, last = (canvas.size(size) for size in (axis.radius, axis.angle_at(ZERO), axis.angle_at(axis.span)))
    angles = [first + (last - first) * index / OUTLINE_STEPS for index in range(OUTLINE_STEPS + 1)]
    return [(crown + radius * sin(angle), rise - radius * (1 - cos(angle))) for angle in angles]


def height_on(line: list[Point]) -> Callable[[float], float]:
    def height(x: float) -> float:
        pairs = [(a, b) for a, b in zip(line, line[1:], strict=False) if b[0] > a[0]]
        (x0, y0), (x1, y1) = next((pair for pair in pairs if x <= pair[1][0]), pairs[-1])
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    return height


def end_names(span: float, level_B: float, level_A: float = 0) -> list[Shape]:
    return [Label((0, level_A), "A", (-1, 0)), Label((span, level_B), "B", (1, 0))]


def point_names(letters: Mapping[Expr, str], line: list[Point], canvas: Canvas, toward: Point) -> list[Shape]:
    shapes: list[Shape] = []
    for place, letter in letters.items():
        at = canvas.size(place), height_on(line)(canvas.size(place))
        shapes += [Dot(at), Label(at, letter, toward)]
    return shapes


def reaction_arrows(at: Point, end: str, pulls: bool = False, thrust: str = "H") -> list[Shape]:
    """V and H at support A or B. H pushes an arch, and pulls a cable."""
    inward = 1 if end == "A" else -1
    return [
        Arrow(at, (0, 1), maths(f"V_{end}"), "reaction", length=26),
        Arrow(at, (-inward if pulls else inward, 0), maths(thrust), "reaction", outward=pulls, length=26),
    ]


def beam_loads(subject: SingleSpan, canvas: Canvas, level: float) -> list[Shape]:
    return load_shapes(StructureDrawing(subject.beam_at(Rational(level)), canvas.units))


def span_dimensions(subject: SingleSpan, canvas: Canvas, marks: list[Expr]) -> list[Shape]:
    parts = canvas.chain([ZERO, subject.span, *marks, *subject.load_places])
    whole = canvas.chain([ZERO, subject.span], level=1) if len(parts) > 1 else []
    if not parts:  # There were too many to read.
        whole = canvas.chain([ZERO, subject.span])
    return [*parts, *whole, *canvas.chain([ZERO, subject.level_B], "right")]
