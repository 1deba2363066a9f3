"""A cable, with its loads, its reactions and its tower."""

from collections.abc import Mapping
from dataclasses import replace
from math import cos, pi, radians, sin, tan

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
    height_mark,
    height_on,
    point_names,
    reaction_arrows,
    span_dimensions,
)

_LEAST_DEPTH = 0.16  # Of a drawn cable, as a share of its span.
_TOWER = 0.17  # Its drawn height, likewise.


def _outline(dips: Curve, canvas: Canvas) -> tuple[list[Point], float]:
    """A flat cable is drawn deeper, so that its dip can be read. The factor comes with the line."""
    points = sampled(dips, canvas)
    depths = [dip for _, dip in points]
    deepening = max(1, _LEAST_DEPTH * points[-1][0] / (max(depths) - min(depths)))
    return [(x, -dip * deepening) for x, dip in points], deepening


def _loaded_cable(cable: Cable, canvas: Canvas, line: list[Point], letters: Mapping[Expr, str]) -> list[Shape]:
    span, level = line[-1]
    shapes: list[Shape] = [Stroke(line), *point_names(letters, line, canvas, (-1, -1))]
    for shape in beam_loads(cable, canvas, max(level, 0) + 0.05 * span):
        if isinstance(shape, Arrow):
            shape = replace(shape, at=(shape.at[0], height_on(line)(shape.at[0])), outward=True, length=26)
        shapes.append(shape)
    return shapes


def reactions_sketch(cable: Cable, canvas: Canvas, dips: Curve, letters: Mapping[Expr, str]) -> Sketch:
    line, _ = _outline(dips, canvas)
    shapes = _loaded_cable(cable, canvas, line, letters)
    for at, end, outward in ((line[0], "A", -1), (line[-1], "B", 1)):
        shapes += [*reaction_arrows(at, end, pulls=True), Label(at, end, (outward, 1))]
    if cable.uniform_load is not None and cable.setting.kind == "dip" and not cable.setting.at:
        shapes += _about_lowest_point(line, canvas.size(dips.extreme(greatest=True).x), cable.is_level)
    return Sketch(shapes, 270, 110)


def _about_lowest_point(line: list[Point], x: float, is_level: bool) -> list[Shape]:
    span, level = line[-1]
    y = height_on(line)(x)
    if is_level:
        chord = Stroke([(0, 0), (span, 0)], "dashed")
        return [chord, Dot((x, y)), *height_mark(x, y, 0, maths("d")), Dimension(0, span, maths("L"))]
    return [
        Dot((x, y)),
        Stroke([(-0.04 * span, y), (1.04 * span, y)], "dashed"),
        Dimension(0, x, maths("l_A")),
        Dimension(x, span, maths("l_B")),
        *height_mark(-0.04 * span, y, 0, maths("d_A"), side=-1),
        *height_mark(1.04 * span, y, level, maths("d_B")),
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
        Arrow((0, 0), (-cos(angle), -sin(angle)), maths("T_{anchor}"), outward=True, length=52),
        Arrow((0, 0), unit((1, -canvas.size(slope))), maths("T_A"), outward=True, length=52),
        Dot((0, 0), "hinge"),
    ]
    return Sketch(shapes, 130, 70)


def cable_sketch(cable: Cable, canvas: Canvas, dips: Curve, letters: Mapping[Expr, str]) -> Sketch:
    line, deepening = _outline(dips, canvas)
    span = line[-1][0]
    shapes = [*_loaded_cable(cable, canvas, line, letters), Stroke([(0, 0), (span, 0)], "dashed")]
    shapes += [Label(line[0], "A", (-1, 1)), Label(line[-1], "B", (1, 1)), SupportMark(line[-1], "pin")]
    shapes += [*anchor_shapes(cable, canvas, -_TOWER * span), *_tower(cable, -_TOWER * span)]
    if cable.self_weight is not None:
        weight = row(canvas.text(cable.self_weight, INTENSITY), Word(" of cable"))
        shapes.append(Label(min(line, key=lambda point: point[1]), weight, (0, -1), "load"))
    setting = cable.setting
    if setting.kind == "dip":
        shapes += _given_dip(cable, canvas, line)
    place = setting.value if setting.kind == "lowest_at" else setting.at
    marks = [] if place is None or place in letters else [place]
    shapes += [Dot((canvas.size(x), height_on(line)(canvas.size(x)))) for x in marks]
    for size in span_dimensions(cable, canvas, [*marks, *letters]):
        if isinstance(size, Dimension) and size.side == "right":
            shapes += [replace(size, start=size.start * deepening, end=size.end * deepening)]
            shapes += [Stroke([(span, y), (1.08 * span, y)], "ghost") for y in (0, line[-1][1])]
        else:
            shapes.append(size)
    return Sketch(shapes)


def _given_dip(cable: Cable, canvas: Canvas, line: list[Point]) -> list[Shape]:
    setting = cable.setting
    x, y = min(line, key=lambda point: point[1])
    if setting.at is not None:
        x = canvas.size(setting.at)
        y = height_on(line)(x)
    shapes = [Dot((x, y)), *height_mark(x, min(y, 0), max(y, 0), canvas.magnitude(setting.value, LENGTH))]
    if setting.at is None and not cable.is_level and cable.uniform_load is not None:
        shapes.append(Label((x, y), "lowest point", (0, -1), "thin"))
    return shapes


def anchor_shapes(cable: Suspended, canvas: Canvas, ground: float) -> list[Shape]:
    """The anchor cable with its angle, and the height of the tower, which is not drawn to scale."""
    anchor = cable.anchor
    if anchor is None:
        return []
    span = canvas.size(cable.span)
    angle = radians(canvas.size(anchor.angle)) if anchor.angle.is_number else pi / 4
    run = min(0.4 * span, -ground / max(tan(angle), 0.01))
    foot = -run, max(ground, -run * tan(angle))
    edge = -max(run, 0.16 * span)
    arc = [(-0.08 * span * cos(angle * step / 8), -0.08 * span * sin(angle * step / 8)) for step in range(9)]
    shapes: list[Shape] = [
        Stroke([(0, 0), foot], "bar"),
        SupportMark(foot, "pin"),
        Stroke([(edge, 0), (0, 0)], "dashed"),
        Stroke(arc, "thin"),
        Label(arc[4], canvas.text(anchor.angle, ANGLE), (-1, -0.3), "thin"),
    ]
    if anchor.height is not None:
        shapes.append(Stroke([(edge, ground), (0, ground)], "ghost"))
        shapes.append(Dimension(ground, 0, canvas.text(anchor.height, LENGTH), "left"))
    return shapes


def _tower(cable: Cable, ground: float) -> list[Shape]:
    """With no anchor cable, A is a plain support."""
    if cable.anchor is None:
        return [SupportMark((0, 0), "pin")]
    return [Stroke([(0, 0), (0, ground)]), SupportMark((0, ground), "fixed"), Dot((0, 0), "hinge")]
