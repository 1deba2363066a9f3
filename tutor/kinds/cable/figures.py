"""A cable, with its loads, its reactions and its tower."""

from collections.abc import Mapping
from dataclasses import replace
from math import cos, pi, radians, sin

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.kinds.cable.model import Anchor, Cable, Suspended
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Word, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, unit
from tutor.sketch.diagrams import sampled
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Stroke, SupportMark
from tutor.sketch.single_spans import (
    beam_loads,
    end_names,
    height_on,
    point_names,
    reaction_arrows,
    span_dimensions,
)


def _loaded_cable(cable: Cable, canvas: Canvas, line: list[Point], letters: Mapping[Expr, str]) -> list[Shape]:
    span, level = line[-1]
    shapes: list[Shape] = [Stroke(line), *point_names(letters, line, canvas, (0, 1))]
    for shape in beam_loads(cable, canvas, max(level, 0) + 0.02 * span):
        if isinstance(shape, Arrow):
            shape = replace(shape, at=(shape.at[0], height_on(line)(shape.at[0])), outward=True, length=26)
        shapes.append(shape)
    return shapes


def reactions_sketch(cable: Cable, canvas: Canvas, dips: Curve, letters: Mapping[Expr, str]) -> Sketch:
    line = [(x, -dip) for x, dip in sampled(dips, canvas)]
    shapes = _loaded_cable(cable, canvas, line, letters)
    for at, end in ((line[0], "A"), (line[-1], "B")):
        shapes += [*reaction_arrows(at, end, pulls=True), Label(at, end, (0, -1))]
    if cable.uniform_load is not None and not cable.is_level and cable.setting.kind == "dip" and not cable.setting.at:
        shapes += _about_lowest_point(line, canvas.size(dips.extreme(greatest=True).x))
    return Sketch(shapes, 270, 110)


def _about_lowest_point(line: list[Point], x: float) -> list[Shape]:
    span, level = line[-1]
    y = height_on(line)(x)
    return [
        Dot((x, y)),
        Dimension(0, x, maths("l_A")),
        Dimension(x, span, maths("l_B")),
        Dimension(y, 0, maths("d_A"), "left"),
        Dimension(y, level, maths("d_B"), "right"),
    ]


def tower_sketch(anchor: Anchor, canvas: Canvas, slope: Expr) -> Sketch:
    """The pulls of the two cables. `slope` is that of the main cable."""
    angle = radians(canvas.size(anchor.angle)) if anchor.angle.is_number else pi / 4
    arc = [(-0.4 * cos(angle * step / 8), -0.4 * sin(angle * step / 8)) for step in range(9)]
    shapes: list[Shape] = [
        Stroke([(0, 0), (0, -1)]),
        SupportMark((0, -1), "fixed"),
        Stroke([(-0.6, 0), (0.6, 0)], "dashed"),
        Stroke(arc, "thin"),
        Label(arc[4], maths("β"), (-1, 0), "thin"),
        Arrow((0, 0), (-cos(angle), -sin(angle)), maths("T_a"), outward=True, length=52),
        Arrow((0, 0), unit((1, -canvas.size(slope))), maths("T_A"), outward=True, length=52),
        Dot((0, 0), "hinge"),
    ]
    return Sketch(shapes, 130, 70)


def cable_sketch(cable: Cable, canvas: Canvas, dips: Curve, letters: Mapping[Expr, str]) -> Sketch:
    line = [(x, -dip) for x, dip in sampled(dips, canvas)]
    shapes = [*_loaded_cable(cable, canvas, line, letters), Stroke([line[0], line[-1]], "dashed")]
    shapes += [*end_names(*line[-1]), SupportMark(line[-1], "pin")]
    shapes += [*anchor_shapes(cable, canvas), *_tower(cable, canvas)]
    if cable.self_weight is not None:
        weight = row(canvas.text(cable.self_weight, INTENSITY), Word(" of cable"))
        shapes.append(Label(min(line, key=lambda point: point[1]), weight, (0, -1), "load"))
    setting = cable.setting
    if setting.kind == "dip":
        low, high = sorted((-canvas.size(setting.value), 0.0))
        shapes.append(Dimension(low, high, canvas.magnitude(setting.value, LENGTH), "left"))
        if setting.at is not None:
            y = -canvas.size(setting.value)
            shapes.append(Stroke([(0, y), (canvas.size(setting.at), y)], "ghost"))
    place = setting.value if setting.kind == "lowest_at" else setting.at
    marks = [] if place is None or place in letters else [place]
    shapes += [Dot((canvas.size(x), height_on(line)(canvas.size(x)))) for x in marks]
    marks += letters
    return Sketch([*shapes, *span_dimensions(cable, canvas, marks)])


def anchor_shapes(cable: Suspended, canvas: Canvas) -> list[Shape]:
    if cable.anchor is None:
        return []
    reach = 0.2 * canvas.size(cable.span)
    angle = radians(canvas.size(cable.anchor.angle)) if cable.anchor.angle.is_number else pi / 4
    foot = -reach * cos(angle), -reach * sin(angle)
    return [Stroke([(0, 0), foot], "bar"), Label(foot, canvas.text(cable.anchor.angle, ANGLE), (-1, 0))]


def _tower(cable: Cable, canvas: Canvas) -> list[Shape]:
    """Not to scale. With no anchor cable, A is a plain support."""
    if cable.anchor is None:
        return [SupportMark((0, 0), "pin")]
    foot = 0.0, -0.2 * canvas.size(cable.span)
    return [Stroke([(0, 0), foot]), SupportMark(foot, "fixed"), Dot((0, 0), "hinge")]
