"""Shear, moment and other diagrams, drawn off the members."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from itertools import groupby

from sympy import Expr, lambdify

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.exact import X, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.errors import Undecidable
from tutor.model.structure import Member, Structure
from tutor.model.units import Units
from tutor.notation.expressions import working_form
from tutor.sketch.canvas import Canvas, moved, opposite, unit
from tutor.sketch.shapes import Area, Dot, Label, Point, Shape, Sketch
from tutor.sketch.structures import StructureDrawing

Placer = Callable[[float, float], Point]  # From a distance along, and a value, to a place on the figure.
Base = Callable[[float], tuple[Point, Point, Point]]  # From a distance to its place, the way along, and up.
_SAMPLES = 32


def sampled(curve: Curve, canvas: Canvas) -> list[Point]:
    """(x, value) along a curve, with both sides of each jump."""
    return [point for piece in curve.pieces for point in _sampled_piece(piece, canvas)]


def _sampled_piece(piece: Piece, canvas: Canvas) -> list[Point]:
    start, end = canvas.size(piece.start), canvas.size(piece.end)
    places = [start + (end - start) * index / _SAMPLES for index in range(_SAMPLES + 1)]
    if isinstance(piece.function, Polynomial):
        coefficients = [canvas.size(c) for c in piece.function.coefficients]
        return [(x, sum(c * x**power for power, c in enumerate(coefficients))) for x in places]
    expression = piece.function.expression
    sizes = {each: canvas.size(each) for each in expression.free_symbols - {X}}
    function = lambdify(X, expression.xreplace(sizes), "mpmath")
    inset = (end - start) * 1e-9  # A formula may be singular exactly at its end.
    return [(x, complex(function(min(max(x, start + inset), end - inset))).real) for x in places]


def key_spots(curve: Curve) -> list[Spot]:
    """The values worth writing on a diagram: at each break and each peak."""
    with suppress(Undecidable):
        return curve.candidates()
    return list(dict.fromkeys(Spot(x, p.function(x)) for p in curve.pieces for x in (p.start, p.end)))


def shaded(points: list[Point], place: Placer, curved: bool = False) -> list[Shape]:
    """The areas between a sampled curve and its base line, one for each run of a sign."""
    noise = 1e-9 * max(abs(value) for _, value in points)
    crossed = points[:1]
    for (x0, y0), (x1, y1) in zip(points, points[1:], strict=False):
        crossed += [(x0 + (x1 - x0) * y0 / (y0 - y1), 0.0)] * (y0 * y1 < 0) if y0 != y1 else []
        crossed.append((x1, y1))
    shapes: list[Shape] = []
    segments = zip(crossed, crossed[1:], strict=False)
    for sign, run in groupby(segments, key=lambda s: (s[0][1] + s[1][1] > noise) - (s[0][1] + s[1][1] < -noise)):
        pairs = list(run)
        outline = [(pairs[0][0][0], 0.0), pairs[0][0], *(second for _, second in pairs), (pairs[-1][1][0], 0.0)]
        outline += [(x, 0.0) for (x, _), _ in reversed(pairs)] * curved
        if sign:
            shapes.append(Area([place(*point) for point in outline], "positive" if sign > 0 else "negative"))
    return shapes


def plotted(
    curve: Curve, canvas: Canvas, origin: Point, along: Point, up: Point, scale: float, signed: bool = True
) -> list[Shape]:
    """A curve shaded off a straight base line, with its key values written on it."""
    return _plotted(curve, canvas, lambda x: (moved(origin, along, x), along, up), scale, signed, curved=False)


def _plotted(curve: Curve, canvas: Canvas, base: Base, scale: float, signed: bool, curved: bool) -> list[Shape]:
    def place(x: float, value: float) -> Point:
        foot, _, up = base(x)
        return moved(foot, up, value * scale)

    shapes = shaded(sampled(curve, canvas), place, curved)
    spots = [spot for spot in key_spots(curve) if spot.value != 0]
    start, end = canvas.size(curve.start), canvas.size(curve.end)
    for _, group in groupby(spots, key=lambda spot: working_form(spot.value)):
        run = list(group)
        value, places = run[0].value, [canvas.size(spot.x) for spot in run]
        height = canvas.size(value)
        if all(abs(y - height) <= 1e-3 * abs(height) for x, y in sampled(curve, canvas) if places[0] < x < places[-1]):
            places = [(places[0] + places[-1]) / 2]  # A level stretch is labelled once, at its middle.
        for x in places:
            _, along, up = base(x)
            inward = 0.5 if x == start else -0.5 if x == end else 0
            toward = moved(up if height > 0 else opposite(up), along, inward)
            text = working_form(value if signed or height > 0 else tidy(-value))
            shapes.append(Label(place(x, height), text, toward, "positive" if height > 0 else "negative"))
    return shapes


def member_diagram(structure: Structure, units: Units, curves: Mapping[str, Curve], moments: bool = False) -> Sketch:
    """One curve for each member, by its name. A frame's moments go on the tension side, without signs."""
    drawing = StructureDrawing(structure, units)
    canvas, is_beam = drawing.canvas, structure.kind == "beam"
    peak = max(abs(value) for curve in curves.values() for _, value in sampled(curve, canvas)) or 1
    shortest = min(canvas.size(member.length) for member in structure.members)
    scale = drawing.extent * 0.16 if is_beam else min(drawing.extent * 0.2, max(shortest * 0.4, drawing.extent * 0.05))
    tension_side = moments and not is_beam
    shapes: list[Shape] = []
    for name, curve in curves.items():
        member = structure.member(name)
        base = partial(_base_on, drawing, member, -1 if tension_side else 1)
        shapes += _plotted(curve, canvas, base, scale / peak, not tension_side, member.arc is not None)
        if moments:
            shapes += [Dot(drawing.on(member, canvas.size(x))) for x in _crossings(curve)]
    sketch = drawing.sketch([*_once(shapes), *drawing.members("bar"), *drawing.hinges(), *drawing.names()])
    return Sketch(sketch.shapes, sketch.width, sketch.height * 1.3)


def _base_on(drawing: StructureDrawing, member: Member, side: int, x: float) -> tuple[Point, Point, Point]:
    step = drawing.extent * 1e-3
    before, after = drawing.on(member, x - step), drawing.on(member, x + step)
    along = unit(moved(after, before, -1))
    return drawing.on(member, x), along, (-side * along[1], side * along[0])


def _crossings(curve: Curve) -> list[Expr]:
    with suppress(Undecidable):
        return curve.sign_changes()
    return []


def _once(shapes: list[Shape]) -> list[Shape]:
    """Two members that meet in line give the same label at their joint; it is written once, between them."""
    labels: dict[object, Label] = {}
    for shape in shapes:
        if isinstance(shape, Label):
            key = round(shape.at[0], 6), round(shape.at[1], 6), shape.text
            toward = moved(shape.toward, labels[key].toward, 1) if key in labels else shape.toward
            labels[key] = Label(shape.at, shape.text, toward, shape.ink)
    return [*(shape for shape in shapes if not isinstance(shape, Label)), *labels.values()]
