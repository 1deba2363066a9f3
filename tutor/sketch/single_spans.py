"""Arches, cables and suspension bridges, and diagrams along their span."""

from collections.abc import Callable
from dataclasses import replace
from math import cos, pi, radians, sin
from typing import Literal

from sympy import Expr, Rational

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.model.arch import Arch
from tutor.model.axis import Axis
from tutor.model.cable import Cable, Suspended, SuspensionBridge
from tutor.model.single_span import SingleSpan
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Word, row
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import plotted, sampled
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Spread, Stroke, SupportMark, Turn
from tutor.sketch.structures import StructureDrawing

_STEPS = 64
_HANGERS = 8


def span_diagram(curve: Curve, canvas: Canvas) -> Sketch:
    span = canvas.size(curve.end)
    peak = max(abs(value) for _, value in sampled(curve, canvas)) or 1
    shapes = plotted(curve, canvas, (0, 0), (1, 0), (0, 1), 0.16 * span / peak)
    return Sketch([*shapes, Stroke([(0, 0), (span, 0)], "bar"), *_end_names(span, 0)])


def arch_sketch(arch: Arch, canvas: Canvas) -> Sketch:
    line = _outline(arch.axis, canvas)
    (span, level), rise = line[-1], canvas.size(arch.rise)
    shapes: list[Shape] = [Stroke(line), *_end_names(span, level)]
    kind: Literal["pin", "fixed"] = "pin" if arch.hinges else "fixed"
    shapes += [SupportMark((0, 0), kind), SupportMark((span, level), "roller" if arch.tie else kind)]
    if arch.tie:
        shapes += [Stroke([(0, 0), (span, 0)], "bar"), Label((span / 2, 0), "tie")]
    marks = []
    if arch.hinges == 3:
        marks = [arch.hinge_at]
        hinge = canvas.size(arch.hinge_at), _height_on(line)(canvas.size(arch.hinge_at))
        shapes += [Dot(hinge, "hinge"), Label(hinge, "C", (0, -1))]
    shapes += _loads_above(arch, canvas, rise + 0.03 * span, _height_on(line))
    shapes += [*_dimensions(arch, canvas, marks), Dimension(0, rise, canvas.text(arch.rise, LENGTH), "left")]
    return Sketch(shapes)


def bridge_sketch(bridge: SuspensionBridge, canvas: Canvas) -> Sketch:
    line = [(x, -y) for x, y in _outline(bridge.axis, canvas)]
    span, dip = canvas.size(bridge.span), canvas.size(bridge.dip)
    deck = -dip - 0.17 * span  # Low enough for the loads to stand between the girder and the cable.
    hangers = [Stroke([(x, y), (x, deck)], "ghost") for x, y in line[:: _STEPS // _HANGERS][1:-1]]
    towers = [Stroke([(x, 0), (x, deck)], "thin") for x in (0, span)]
    shapes: list[Shape] = [*hangers, *towers, Stroke(line, "bar"), Stroke([(0, deck), (span, deck)])]
    shapes += [SupportMark((0, deck), "pin"), SupportMark((span, deck), "roller"), *_end_names(span, deck, deck)]
    if bridge.hinges == 3:
        shapes += [Dot((span / 2, deck), "hinge"), Label((span / 2, deck), "C", (0, -1))]
    shapes += [*_beam_loads(bridge, canvas, deck), *_anchor(bridge, canvas)]
    shapes += _dimensions(bridge, canvas, [tidy(bridge.span / 2)] * (bridge.hinges == 3))
    return Sketch([*shapes, Dimension(-dip, 0, canvas.text(bridge.dip, LENGTH), "right")])


def cable_sketch(cable: Cable, canvas: Canvas, dips: Curve) -> Sketch:
    line = [(x, -dip) for x, dip in sampled(dips, canvas)]
    span, level = line[-1]
    shapes: list[Shape] = [Stroke(line), Stroke([line[0], line[-1]], "dashed"), *_end_names(span, level)]
    shapes += [SupportMark(line[-1], "pin"), *_anchor(cable, canvas), *_tower(cable, canvas)]
    for shape in _beam_loads(cable, canvas, max(level, 0) + 0.02 * span):
        if isinstance(shape, Arrow):
            shape = replace(shape, at=(shape.at[0], _height_on(line)(shape.at[0])), outward=True, length=26)
        shapes.append(shape)
    if cable.self_weight is not None:
        weight = row(canvas.text(cable.self_weight, INTENSITY), Word(" of cable"))
        shapes.append(Label(min(line, key=lambda point: point[1]), weight, (0, -1), "load"))
    setting = cable.setting
    if setting.kind == "dip":
        low, high = sorted((-canvas.size(setting.value), 0.0))
        shapes.append(Dimension(low, high, canvas.magnitude(setting.value, LENGTH), "left"))
    marks = [setting.value] if setting.kind == "lowest_at" else [] if setting.at is None else [setting.at]
    shapes += [Dot((canvas.size(x), _height_on(line)(canvas.size(x)))) for x in marks]
    return Sketch([*shapes, *_dimensions(cable, canvas, marks)])


def _outline(axis: Axis, canvas: Canvas) -> list[Point]:
    span, rise, crown = (canvas.size(each) for each in (axis.span, axis.rise, axis.crown_at))
    if axis.radius is None:
        places = [span * index / _STEPS for index in range(_STEPS + 1)]
        return [(x, rise * x * (2 * crown - x) / crown**2) for x in places]
    radius, first, last = (canvas.size(each) for each in (axis.radius, axis.angle_at(ZERO), axis.angle_at(axis.span)))
    angles = [first + (last - first) * index / _STEPS for index in range(_STEPS + 1)]
    return [(crown + radius * sin(angle), rise - radius * (1 - cos(angle))) for angle in angles]


def _height_on(line: list[Point]) -> Callable[[float], float]:
    def height(x: float) -> float:
        pairs = [(a, b) for a, b in zip(line, line[1:], strict=False) if b[0] > a[0]]
        (x0, y0), (x1, y1) = next((pair for pair in pairs if x <= pair[1][0]), pairs[-1])
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    return height


def _end_names(span: float, level_B: float, level_A: float = 0) -> list[Shape]:
    return [Label((0, level_A), "A", (-1, 0)), Label((span, level_B), "B", (1, 0))]


def _beam_loads(subject: SingleSpan, canvas: Canvas, level: float) -> list[Shape]:
    return load_shapes(StructureDrawing(subject.beam_at(Rational(level)), canvas.units))


def _loads_above(arch: Arch, canvas: Canvas, level: float, height: Callable[[float], float]) -> list[Shape]:
    """Spread loads lie on a level line over the crown. A force under one of them is led down to the rib."""
    shapes: list[Shape] = []
    loads = _beam_loads(arch, canvas, level)
    for shape in loads:
        if isinstance(shape, Spread):
            shapes += [shape, *(Stroke([(x, level), (x, height(x))], "dashed") for x, _ in (shape.start, shape.end))]
        elif isinstance(shape, Arrow | Turn):
            on_rib = shape.at[0], height(shape.at[0])
            covered = any(isinstance(s, Spread) and s.start[0] <= on_rib[0] <= s.end[0] for s in loads)
            lead = covered and isinstance(shape, Arrow)
            shapes += [shape, Stroke([shape.at, on_rib], "load")] if lead else [replace(shape, at=on_rib)]
    return shapes


def _anchor(cable: Suspended, canvas: Canvas) -> list[Shape]:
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


def _dimensions(subject: SingleSpan, canvas: Canvas, marks: list[Expr]) -> list[Shape]:
    parts = canvas.chain([ZERO, subject.span, *marks, *subject.load_places])
    whole = canvas.chain([ZERO, subject.span], level=int(bool(parts))) if len(parts) != 1 else []
    return [*parts, *whole, *canvas.chain([ZERO, subject.level_B], "right")]
