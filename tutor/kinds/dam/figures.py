"""A dam, with the water behind it and the forces on it."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.dam.model import Dam
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.units import PRESSURE
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Area, Label, Shape, Sketch, Stroke


def dam_shapes(dam: Dam, canvas: Canvas) -> list[Shape]:
    height, depth, top, base, batter = map(
        canvas.size, (dam.height, dam.water_depth, dam.top_width, dam.base_width, dam.heel_batter)
    )
    reach = -0.45 * height
    water = Area([(reach, 0), (0, 0), (batter * depth / height, depth), (reach, depth)], "water")
    wall = Area([(0, 0), (base, 0), (batter + top, height), (batter, height)])
    names = [Label((0, 0), "heel", (-1, -1), "thin"), Label((base, 0), "toe", (1, 0.5), "thin")]
    ground = Stroke([(reach, 0), (base + 0.15 * height, 0)], "bar")
    if depth > 0:
        return [wall, water, ground, *names]
    return [wall, ground, *names]


def dam_sketch(dam: Dam, canvas: Canvas) -> Sketch:
    sizes = canvas.chain([ZERO, dam.base_width]) + canvas.chain([ZERO, dam.height], "right")
    sizes += canvas.chain([ZERO, dam.heel_batter, dam.heel_batter + dam.top_width], "above")
    return Sketch([*dam_shapes(dam, canvas), *sizes, *canvas.chain([ZERO, dam.water_depth], "left")], 260, 170)


def dam_forces(dam: Dam, canvas: Canvas, thrust: Expr, weight: Expr, lever: Expr, stresses: Sequence[Expr]) -> Sketch:
    """`lever` is from the heel to the weight; `stresses` are at the heel and the toe."""
    height = canvas.size(dam.height)
    base = canvas.size(dam.base_width)
    third = canvas.size(dam.water_depth) / 3
    shapes = dam_shapes(dam, canvas)
    shapes.append(canvas.force((canvas.size(lever), height * 0.45), DOWN, weight, outward=True))
    if thrust != 0:
        shapes.append(canvas.force((canvas.size(dam.heel_batter) * third / height, third), RIGHT, thrust))
    points = list(zip((0, base), map(canvas.size, stresses), strict=True))
    scale = 0.25 * height / max(abs(stress) for _, stress in points)

    def place(x: float, stress: float) -> tuple[float, float]:
        return x, -0.2 * height - stress * scale

    labels = [
        Label(place(x, size), canvas.text(stress, PRESSURE), (1 if x else -1, 0), "positive")
        for (x, size), stress in zip(points, stresses, strict=True)
    ]
    return Sketch([*shapes, *shaded(points, place), *labels], 280, 230)
