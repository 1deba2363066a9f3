"""A dam, with the water behind it and the forces on it."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.dam.model import Dam
from tutor.model.units import PRESSURE
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, unit
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Shape, Sketch, Stroke


def dam_shapes(dam: Dam, canvas: Canvas) -> list[Shape]:
    height, depth, top, base, batter = map(
        canvas.size, (dam.height, dam.water_depth, dam.top_width, dam.base_width, dam.heel_batter)
    )
    reach = -0.45 * height
    water = Area([(reach, 0), (0, 0), (batter * depth / height, depth), (reach, depth)], "water")
    wall = Area([(0, 0), (base, 0), (batter + top, height), (batter, height)])
    names = [Label((0, 0), "heel", (0, -1), "thin"), Label((base, 0), "toe", (0, -1), "thin")]
    ground = Stroke([(reach, 0), (base + 0.15 * height, 0)], "bar")
    if depth > 0:
        return [wall, water, ground, *names]
    return [wall, ground, *names]


def dam_sketch(dam: Dam, canvas: Canvas) -> Sketch:
    sizes = canvas.chain([ZERO, dam.heel_batter])
    sizes += canvas.chain([ZERO, dam.base_width], level=2 if sizes else 0) + canvas.chain([ZERO, dam.height], "right")
    sizes += canvas.chain([dam.heel_batter, dam.heel_batter + dam.top_width], "above")
    return Sketch([*dam_shapes(dam, canvas), *sizes, *canvas.chain([ZERO, dam.water_depth], "left")], 260, 115)


def dam_forces(
    dam: Dam, canvas: Canvas, weights: Sequence[tuple[str, Expr]], resultant: tuple[Expr, Expr] | None
) -> Sketch:
    """Each weight has its label and its distance from the heel.

    The `resultant` has the place where it cuts the base, and the ratio of its horizontal to its vertical component.
    """
    height, depth, base, batter = map(canvas.size, (dam.height, dam.water_depth, dam.base_width, dam.heel_batter))
    wall, *_, ground, heel, toe = dam_shapes(dam, canvas)
    shapes: list[Shape] = [wall, ground, heel, toe]
    if depth > 0:
        shapes += _water_pressure(depth, batter * depth / height, height)
    if batter > 0:
        corners = (batter, batter + canvas.size(dam.top_width))
        shapes += [Stroke([(x, 0), (x, height)], "dashed") for x in corners]
    if batter > 0 and depth > 0:
        shapes.append(Area([(0, 0), (batter * depth / height, depth), (0, depth)], "water"))
    for label, arm in weights:
        x = canvas.size(arm)
        if label == "W_w":
            shapes.append(Arrow((x, 0.93 * depth), (0, -1), maths(label), length=30, gap=0))
        else:
            level = 0.25 * height if x < batter else 0.6 * min(height, _height_at(dam, canvas, x))
            shapes.append(Arrow((x, level), (0, -1), maths(label), outward=True, length=22))
    if resultant is not None:
        shapes += _resultant(base, *map(canvas.size, resultant))
    return Sketch(shapes, 300, 165)


def _height_at(dam: Dam, canvas: Canvas, x: float) -> float:
    height, top, base, batter = map(canvas.size, (dam.height, dam.top_width, dam.base_width, dam.heel_batter))
    if x < batter:
        return height * x / batter
    return height if x <= batter + top else height * (base - x) / (base - batter - top)


def _water_pressure(depth: float, wet_batter: float, height: float) -> list[Shape]:
    """The triangle stands clear of the face."""
    edge = -0.16 * height
    reach = edge - 0.35 * height
    return [
        Area([(edge, depth), (edge, 0), (reach, 0)], "water"),
        Stroke([(reach, depth), (wet_batter, depth)], "dashed"),
        Label(((reach + edge) / 2, 0), maths("wh"), (0, -1), "thin"),
        Arrow((wet_batter / 3, depth / 3), (1, 0), maths("P"), length=76),
        Dimension(0, depth / 3, maths("h/3"), "left"),
        Dimension(0, depth, maths("h"), "left", 1),
    ]


def _resultant(base: float, reach: float, lean: float) -> list[Shape]:
    low, high = sorted((base / 2, reach))
    return [
        Arrow((reach, 0), unit((lean, -1)), maths("R"), "reaction", length=40, gap=0),
        Stroke([(base / 3, 0), (2 * base / 3, 0)], "tension"),
        *(Dot((x, 0)) for x in (base / 3, 2 * base / 3)),
        Label((base / 2, 0), "middle third", (0, -1), "tension"),
        Dimension(low, high, maths("e")),
        Dimension(0, reach, maths("x_R"), level=1),
    ]


def base_pressure(canvas: Canvas, at_heel: Expr, at_toe: Expr) -> Sketch:
    stresses = {"heel": at_heel, "toe": at_toe}
    points = [(float(x), canvas.size(stress)) for x, stress in enumerate(stresses.values())]
    scale = -0.35 / max(abs(stress) for _, stress in points)
    shapes = shaded(points, lambda x, stress: (x, stress * scale))
    for (x, height), (name, stress) in zip(points, stresses.items(), strict=True):
        away = -1 if height >= 0 else 1
        shapes.append(Label((x, height * scale), canvas.text(stress, PRESSURE), (0, away), "positive"))
        shapes.append(Label((x, 0), name, (0, -away), "thin"))
    return Sketch([*shapes, Stroke([(0, 0), (1, 0)], "bar")], 170, 80)
