"""The element, an inclined plane through it, and a rosette. Places are in points, about the element's centre."""

from collections.abc import Mapping, Sequence

from sympy import Expr

from tutor.kinds.stress.model import Gauge
from tutor.model.units import Dimension
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Markup, Word, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, extent, moved, opposite
from tutor.sketch.shapes import Area, Arrow, Ink, Label, Point, Shape, Sketch, Stroke, Text, polar
from tutor.working.terms import Value

Stress = tuple[str, Expr]  # Its symbol and its value.
_HALF = 30  # Of the element's side.


def in_degrees(angle: Expr) -> Markup:
    """Even 0° keeps its sign. A symbol has none."""
    if not angle.is_number:
        return working_form(angle)
    return row(working_form(angle), Word("°"))


def arc(radius: float, start: float, end: float) -> list[Point]:
    return [polar(radius, start + (end - start) * step / 60) for step in range(61)]


def _full_size(shapes: Sequence[Shape]) -> Sketch:
    points = [point for shape in shapes if isinstance(shape, Stroke | Area) for point in shape.points]
    side = extent([*points, *(shape.at for shape in shapes if isinstance(shape, Arrow | Label))])
    return Sketch(shapes, side, side)


def _square(turn: float) -> list[Point]:
    return [polar(_HALF * 2**0.5, turn + corner) for corner in (45, 135, 225, 315)]


def _axes() -> list[Shape]:
    corner = (-2.6 * _HALF, -2.1 * _HALF)
    return [Arrow(corner, way, name, "thin", True, 20, 0) for name, way in (("x", (1, 0)), ("y", (0, 1)))]


def _angle_from_x(angle: float, label: Text, radius: float) -> list[Shape]:
    shapes: list[Shape] = [Stroke([(0, 0), (radius + 14, 0)], "dashed"), Label((radius + 14, 0), "x", (1, 0), "thin")]
    shapes += [Stroke([(0, 0), polar(radius + 4, angle)], "dashed"), Stroke(arc(radius, 0, angle), "thin")]
    return [*shapes, Label(polar(radius, angle / 2), label, polar(1, angle / 2), "thin")]


def _text(stress: Stress, dimension: Dimension, canvas: Canvas) -> Markup:
    symbol, value = stress
    return row(maths(symbol), EQUALS, canvas.text(value, dimension))


def _normal_arrow(at: Point, angle: float, size: float, label: Text, length: float = 26) -> Arrow:
    is_tension = size > 0
    ink: Ink = "tension" if is_tension else "compression"
    return Arrow(at, polar(1 if is_tension else -1, angle), label, ink, is_tension, length, 9)


def _shear_arrow(at: Point, way: Point, label: Text = "") -> list[Shape]:
    """Its middle is at the place."""
    head = moved(at, way, 0.75 * _HALF)
    return [Arrow(head, way, "", "reaction", False, 1.5 * _HALF, 0), Label(head, label, way, "reaction")]


def _normal_stresses(turn: float, stresses: Sequence[Stress], dimension: Dimension, canvas: Canvas) -> list[Shape]:
    shapes: list[Shape] = [Area(_square(turn))]
    for angle, stress in zip((turn, turn + 90), stresses, strict=True):
        if stress[1] != 0:
            size = canvas.size(stress[1])
            shapes.append(_normal_arrow(polar(_HALF, angle), angle, size, _text(stress, dimension, canvas)))
            shapes.append(_normal_arrow(polar(-_HALF, angle), angle + 180, size, ""))
    return shapes


def element_sketch(x: Expr, y: Expr, shear: Expr, dimension: Dimension, canvas: Canvas) -> Sketch:
    shapes = [*_normal_stresses(0, [("σ_x", x), ("σ_y", y)], dimension, canvas), *_axes()]
    if shear != 0:
        sign = 1 if canvas.size(shear) > 0 else -1
        for face, way in ((0, 90), (90, 0), (180, 270), (270, 180)):
            shapes += _shear_arrow(polar(_HALF + 5, face), polar(sign, way))
        corner = (_HALF + 5, _HALF + 2)
        shapes.append(Label(corner, _text(("τ_xy", shear), dimension, canvas), (1, 0.4), "reaction"))
    return _full_size(shapes)


def principal_sketch(angle: Expr, major: Expr, minor: Expr, dimension: Dimension, canvas: Canvas) -> Sketch:
    turn = canvas.size(angle)
    shapes = _normal_stresses(turn, [("σ_1", major), ("σ_2", minor)], dimension, canvas)
    shapes += [Stroke([(0, 0), (3.4 * _HALF, 0)], "ghost"), Label((3.4 * _HALF, 0), "x", (1, 0), "thin")]
    shapes += [Stroke([(0, 0), polar(_HALF, turn)], "dashed"), Stroke(arc(0.7 * _HALF, 0, turn), "thin")]
    shapes.append(Label((0, 0), maths("θ_p"), (0.3, -1 if turn > 0 else 1), "thin"))
    return _full_size(shapes)


def plane_sketch(angle: Expr, stresses: Mapping[str, tuple[str, Value]], canvas: Canvas) -> Sketch:
    """The part of the element behind the plane. `stresses` holds `sigma` or `tau` or both, each with its symbol."""
    turn = canvas.size(angle)
    normal, along = polar(1, turn), polar(1, turn + 90)
    half = 1.4 * _HALF
    reach = half / max(map(abs, along))
    ends = [polar(reach, turn + 90), polar(reach, turn - 90)]
    behind = sorted((corner - turn) % 360 for corner in (45, 135, 225, 315))
    corners = [polar(half * 2**0.5, turn + corner) for corner in behind if 90 < corner < 270]
    shapes: list[Shape] = [Area([ends[0], *corners, ends[1]]), Stroke(ends)]
    shapes += _angle_from_x(turn, in_degrees(angle), half)
    for name, (symbol, stress) in stresses.items():
        size, label = canvas.size(stress.value), _text((symbol, stress.value), stress.dimension, canvas)
        if size and name == "sigma":
            shapes.append(_normal_arrow((0, 0), turn, size, label, 2.2 * _HALF))
        elif size:
            shapes += _shear_arrow(moved((0, 0), normal, 6), along if size > 0 else opposite(along), label)
    return _full_size(shapes)


def strain_sketch(x: Expr, y: Expr, shear: Expr, canvas: Canvas) -> Sketch:
    sizes = [canvas.size(strain) for strain in (x, y, shear)]
    ex, ey, gamma = (0.25 * size / (max(map(abs, sizes)) or 1) for size in sizes)
    side = 2 * _HALF
    square = [(0, 0), (side, 0), (side, side), (0, side), (0, 0)]
    strained = [(a + ex * a + gamma * b / 2, b + ey * b + gamma * a / 2) for a, b in square]
    axes = [Arrow((0, 0), way, name, "thin", True, 1.5 * side, 0) for name, way in (("x", (1, 0)), ("y", (0, 1)))]
    return _full_size([Area(square), Stroke(strained, "shape"), *axes])


def rosette_sketch(gauges: Sequence[Gauge], canvas: Canvas) -> Sketch:
    shapes: list[Shape] = [Stroke([(0, 0), (4.6 * _HALF, 0)], "ghost"), Label((4.6 * _HALF, 0), "x", (1, 0), "thin")]
    for letter, gauge in zip("abc", gauges, strict=True):
        angle = canvas.size(gauge.angle)
        across = polar(1, angle + 90)
        corners = [moved(polar(reach, angle), across, side) for reach, side in ((26, 4), (58, 4), (58, -4), (26, -4))]
        shapes += [Stroke([(0, 0), polar(66, angle)], "dashed"), Area(corners, "shape")]
        text = row(maths(f'{letter} ", "'), in_degrees(gauge.angle))
        shapes.append(Label(polar(66, angle), text, polar(1, angle)))
    return _full_size(shapes)
