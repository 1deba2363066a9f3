"""A section with its load, its kern and the stress across it."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.eccentric_load.model import Chimney, EccentricLoad
from tutor.model.units import DEFLECTION, FORCE, MOMENT, PRESSURE, STRESS
from tutor.notation.markup import row
from tutor.notation.names import maths
from tutor.sketch.diagrams import shaded
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Spread, Stroke, Turn


def _load_point(load: EccentricLoad, drawing: SectionDrawing) -> Point:
    return drawing.centre[0] + drawing.canvas.size(load.ex), drawing.centre[1] + drawing.canvas.size(load.ey)


def loaded_section(load: EccentricLoad, drawing: SectionDrawing) -> Sketch:
    canvas = drawing.canvas
    at = _load_point(load, drawing)
    shapes: list[Shape] = [drawing.body(), *drawing.centre_lines(), *drawing.dimensions()]
    if load.load != 0:
        shapes += [Dot(at, "plastic"), Label(at, canvas.text(load.load, FORCE), (1, 1), "load")]
    if load.has_wind:
        shapes.append(Arrow((drawing.centre[0], -drawing.depth), (0, 1), "wind", length=24, gap=14))
    if load.moment_xx != 0:
        label = canvas.magnitude(load.moment_xx, MOMENT)
        shapes.append(Turn((drawing.left, drawing.centre[1]), canvas.size(load.moment_xx) > 0, label, facing=(-1, 0)))
    if load.moment_yy != 0:
        label = canvas.magnitude(load.moment_yy, MOMENT)
        shapes.append(Turn((drawing.centre[0], -drawing.depth), canvas.size(load.moment_yy) < 0, label, facing=(0, -1)))
    if load.ex != 0:
        low, high = sorted((drawing.centre[0], at[0]))
        label = row(maths("e_x ="), canvas.magnitude(load.ex, DEFLECTION))
        level = sum(isinstance(shape, Dimension) and shape.side == "above" for shape in shapes)
        shapes += [Stroke([at, (at[0], 0)], "ghost"), Dimension(low, high, label, "above", level)]
    if load.ey != 0:
        low, high = sorted((drawing.centre[1], at[1]))
        label = row(maths("e_y ="), canvas.magnitude(load.ey, DEFLECTION))
        shapes += [Stroke([at, (drawing.right, at[1])], "ghost"), Dimension(low, high, label, "right")]
    return Sketch(shapes, 220, 150)


def elevation(chimney: Chimney, drawing: SectionDrawing) -> Sketch:
    canvas = drawing.canvas
    height = canvas.size(chimney.height)
    width = min(drawing.depth, height / 2)
    shapes: list[Shape] = [Area([(0, 0), (width, 0), (width, height), (0, height)])]
    shapes.append(Stroke([(-0.2 * height, 0), (width + 0.2 * height, 0)], "bar"))
    shapes.append(Stroke([(width, height), (width + 0.2 * height, height)], "ghost"))
    if chimney.wind_pressure is not None:
        shapes.append(
            Spread((0, 0), (0, height), (1, 0), labels=("", canvas.text(chimney.wind_pressure, PRESSURE), ""))
        )
    return Sketch([*shapes, *canvas.chain([ZERO, chimney.height], "right")], 170, 140)


def numbered_corners(load: EccentricLoad, drawing: SectionDrawing, corners: Sequence[tuple[Expr, Expr]]) -> Sketch:
    """Each corner is given by its distances right of the centroid and above it."""
    shapes: list[Shape] = [drawing.body(), *drawing.centre_lines(), Dot(_load_point(load, drawing), "plastic")]
    for number, corner in enumerate(corners, start=1):
        x, y = map(drawing.canvas.size, corner)
        toward = (1 if x > 0 else -1, 1 if y > 0 else -1)
        shapes.append(Label((drawing.centre[0] + x, drawing.centre[1] + y), str(number), toward))
    return Sketch(shapes, 170, 110)


def load_and_kern(load: EccentricLoad, drawing: SectionDrawing, limits: Sequence[Expr]) -> Sketch:
    """`limits` are the half-width and half-depth of a kern that is symmetrical about both axes."""
    at = _load_point(load, drawing)
    mark: list[Shape] = [Dot(at, "plastic"), Label(at, maths("P"), (1, 1), "load")]
    if limits:
        (x, y), (across, along) = drawing.centre, map(drawing.canvas.size, limits)
        mark.append(Dimension(x - across, x + across, drawing.label(2 * limits[0]), "below"))
        if not load.section.is_round:
            mark.append(Dimension(y - along, y + along, drawing.label(2 * limits[1]), "left"))
    return Sketch([drawing.body(), drawing.core(), *drawing.centre_lines(), *mark], 170, 130)


def stress_diagram(drawing: SectionDrawing, ends: Sequence[tuple[str, Expr]]) -> Sketch:
    """From one extreme fibre to the other. Each has its name and its stress."""
    canvas = drawing.canvas
    points = [(float(x), canvas.size(stress)) for x, (_, stress) in enumerate(ends)]
    scale = -0.35 / (max(abs(stress) for _, stress in points) or 1)
    shapes = shaded(points, lambda x, stress: (x, stress * scale))
    for (x, height), (name, stress) in zip(points, ends, strict=True):
        away = -1 if height >= 0 else 1
        shapes.append(Label((x, height * scale), canvas.text(stress, STRESS), (0, away), "positive"))
        shapes.append(Label((x, 0), name, (0, -away), "thin"))
    return Sketch([*shapes, Stroke([(0, 0), (1, 0)], "bar")], 170, 90)
