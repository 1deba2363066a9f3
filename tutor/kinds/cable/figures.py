"""A cable, with its loads, its reactions and its tower."""

from collections.abc import Mapping
from dataclasses import replace
from math import cos, pi, radians, sin, tan

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.kinds.cable.model import Anchor, Cable, Suspended
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Markup, Word, row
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


def tower_sketch(anchor: Anchor, canvas: Canvas, slope: Expr, vertical: Markup, suffix: str) -> Sketch:
    """The pulls of the two cables. `suffix` tells two towers apart.

    `slope` is that of the main cable, and `vertical` the label of its vertical component.
    """
    angle = radians(canvas.size(anchor.angle)) if anchor.angle.is_number else pi / 4
    out = -1 if anchor.end == "A" else 1  # Away from the span.
    arc = [(0.4 * out * cos(angle * step / 8), -0.4 * sin(angle * step / 8)) for step in range(9)]
    backstay = maths(f"T_{{anchor{suffix.replace('_', ',')}}}")
    shapes: list[Shape] = [
        Stroke([(0, 0), (0, -1)]),
        SupportMark((0, -1), "fixed"),
        Stroke([(0.6 * out, 0), (0, 0)], "dashed"),
        Stroke(arc, "thin"),
        Label(arc[4], maths(f"β{suffix}"), (out, 0), "thin"),
        Arrow((0, 0), (out * cos(angle), -sin(angle)), backstay, outward=True, length=52),
        Arrow((0, 0), unit((-out, -canvas.size(slope))), maths(f"T_{anchor.end}"), outward=True, length=52),
        Arrow((0, 0), (-out, 0), maths("H"), "reaction", outward=True, length=44),
        Arrow((0, 0), (0, -1), vertical, "reaction", length=22, gap=4),
        Dot((0, 0), "hinge"),
    ]
    return Sketch(shapes, 130, 70)


def cable_sketch(cable: Cable, canvas: Canvas, dips: Curve, letters: Mapping[Expr, str]) -> Sketch:
    line, deepening = _outline(dips, canvas)
    span = line[-1][0]
    shapes = [*_loaded_cable(cable, canvas, line, letters), Stroke([(0, 0), (span, 0)], "dashed")]
    shapes += [Label(line[0], "A", (-1, 1)), Label(line[-1], "B", (1, 1))]
    anchors = {anchor.end: anchor for anchor in cable.anchors}
    for end, top in (("A", line[0]), ("B", line[-1])):
        shapes += _tower(anchors[end], canvas, top, span) if end in anchors else [SupportMark(top, "pin")]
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
            level = 1 if "B" in anchors else 0
            shapes += [replace(size, start=size.start * deepening, end=size.end * deepening, level=level)]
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
    """For a tower at A."""
    return _backstay(cable.anchor, canvas, (0, 0), ground, canvas.size(cable.span)) if cable.anchor else []


def _backstay(anchor: Anchor, canvas: Canvas, top: Point, ground: float, span: float) -> list[Shape]:
    """The anchor cable with its angle, and the height of the tower, which is not drawn to scale."""
    out = -1 if anchor.end == "A" else 1

    def at(outward: float, down: float) -> Point:
        return top[0] + out * outward, top[1] - down

    angle = radians(canvas.size(anchor.angle)) if anchor.angle.is_number else pi / 4
    height = top[1] - ground
    run = min(0.4 * span, height / max(tan(angle), 0.01))
    foot = at(run, min(height, run * tan(angle)))
    edge = max(run, 0.16 * span)
    arc = [at(0.08 * span * cos(angle * step / 8), 0.08 * span * sin(angle * step / 8)) for step in range(9)]
    shapes: list[Shape] = [
        Stroke([top, foot], "bar"),
        SupportMark(foot, "pin"),
        Stroke([at(edge, 0), top], "dashed"),
        Stroke(arc, "thin"),
        Label(arc[4], canvas.text(anchor.angle, ANGLE), (out, -0.3), "thin"),
    ]
    if anchor.height is not None:
        shapes.append(Stroke([at(edge, height), at(0, height)], "ghost"))
        shapes.append(Dimension(ground, top[1], canvas.text(anchor.height, LENGTH), "left" if out < 0 else "right"))
    return shapes


def _tower(anchor: Anchor, canvas: Canvas, top: Point, span: float) -> list[Shape]:
    foot = top[0], top[1] - _TOWER * span
    tower: list[Shape] = [Stroke([top, foot]), SupportMark(foot, "fixed"), Dot(top, "hinge")]
    return [*_backstay(anchor, canvas, top, foot[1], span), *tower]
