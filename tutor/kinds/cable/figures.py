"""A cable, with its loads and its tower."""

from dataclasses import replace
from math import cos, pi, radians, sin

from tutor.algebra.curves import Curve
from tutor.kinds.cable.model import Cable, Suspended
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Word, row
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import sampled
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Shape, Sketch, Stroke, SupportMark
from tutor.sketch.single_spans import (
    beam_loads,
    end_names,
    height_on,
    span_dimensions,
)


def cable_sketch(cable: Cable, canvas: Canvas, dips: Curve) -> Sketch:
    line = [(x, -dip) for x, dip in sampled(dips, canvas)]
    span, level = line[-1]
    shapes: list[Shape] = [Stroke(line), Stroke([line[0], line[-1]], "dashed"), *end_names(span, level)]
    shapes += [SupportMark(line[-1], "pin"), *anchor_shapes(cable, canvas), *_tower(cable, canvas)]
    for shape in beam_loads(cable, canvas, max(level, 0) + 0.02 * span):
        if isinstance(shape, Arrow):
            shape = replace(shape, at=(shape.at[0], height_on(line)(shape.at[0])), outward=True, length=26)
        shapes.append(shape)
    if cable.self_weight is not None:
        weight = row(canvas.text(cable.self_weight, INTENSITY), Word(" of cable"))
        shapes.append(Label(min(line, key=lambda point: point[1]), weight, (0, -1), "load"))
    setting = cable.setting
    if setting.kind == "dip":
        low, high = sorted((-canvas.size(setting.value), 0.0))
        shapes.append(Dimension(low, high, canvas.magnitude(setting.value, LENGTH), "left"))
    place = setting.value if setting.kind == "lowest_at" else setting.at
    marks = [] if place is None else [place]
    shapes += [Dot((canvas.size(x), height_on(line)(canvas.size(x)))) for x in marks]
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
