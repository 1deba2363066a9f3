"""A suspension bridge and its loads."""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.kinds.cable.figures import anchor_shapes
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.units import LENGTH
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Dot, Label, Shape, Sketch, Spread, Stroke, SupportMark
from tutor.sketch.single_spans import (
    OUTLINE_STEPS,
    beam_loads,
    end_names,
    height_mark,
    outline_of,
    point_names,
    span_dimensions,
)

_HANGERS = 8


def cable_free_body(bridge: SuspensionBridge, canvas: Canvas) -> Sketch:
    deepening = 0.2 * canvas.size(bridge.span / bridge.dip)  # To leave room for the dip's name.
    line = [(x, -y * deepening) for x, y in outline_of(bridge.axis, canvas)]
    shapes: list[Shape] = [Stroke(line, "bar")]
    for at in line[2 : -1 : OUTLINE_STEPS // 16]:
        shapes.append(Arrow(at, (0, -1), outward=True, length=13, gap=0))
    shapes.append(Label(line[OUTLINE_STEPS // 2], maths("w_e"), (0, 1), "load"))
    x, y = line[OUTLINE_STEPS // 4]
    shapes += [Stroke([line[0], line[-1]], "dashed"), *height_mark(x, y, 0, maths("y"))]
    for at, outward in ((line[0], -1), (line[-1], 1)):
        shapes.append(Arrow(at, (0, 1), maths("V"), "reaction", outward=True, length=22))
        shapes.append(Arrow(at, (outward, 0), maths("H"), "reaction", outward=True, length=18))
    return Sketch(shapes, 150, 70)


def girder_free_body(bridge: SuspensionBridge, canvas: Canvas) -> Sketch:
    """Where several girders share the loads, it stands for all of them together."""
    span = canvas.size(bridge.span)
    times = f"{bridge.girders}" if bridge.girders > 1 else ""
    pull = Spread((0, 0), (span, 0), (0, 1), labels=("", maths(f"{times}w_e"), ""), ink="reaction")
    shapes: list[Shape] = [Stroke([(0, 0), (span, 0)]), pull, *beam_loads(bridge, canvas, 0), *end_names(span, 0)]
    for x, end in ((0, "A"), (span, "B")):  # Each stands clear of the arrows of the pull.
        shapes.append(Arrow((x, 0), (0, 1), maths(f"{times}V_{end}"), "reaction", length=20, gap=20))
    if bridge.hinges == 3:
        shapes += [Dot((span / 2, 0), "hinge"), Label((span / 2, 0), "C")]
    return Sketch(shapes, 180, 70)


def bridge_sketch(bridge: SuspensionBridge, canvas: Canvas, sections: Mapping[Expr, str] | None = None) -> Sketch:
    line = [(x, -y) for x, y in outline_of(bridge.axis, canvas)]
    span = canvas.size(bridge.span)
    dip = canvas.size(bridge.dip)
    deck = -dip - 0.17 * span  # Low enough for the loads to stand between the girder and the cable.
    hangers = [Stroke([(x, y), (x, deck)], "ghost") for x, y in line[:: OUTLINE_STEPS // _HANGERS][1:-1]]
    towers = [Stroke([(x, 0), (x, deck)], "thin") for x in (0, span)]
    shapes: list[Shape] = [*hangers, *towers, Stroke(line, "bar"), Stroke([(0, deck), (span, deck)])]
    shapes += [SupportMark((0, deck), "pin"), SupportMark((span, deck), "roller"), *end_names(span, deck, deck)]
    marks = list(sections or {})
    shapes += point_names(sections or {}, [(0, deck), (span, deck)], canvas, (0, -1))
    if bridge.hinges == 3:
        marks.append(tidy(bridge.span / 2))
        shapes += [Dot((span / 2, deck), "hinge"), Label((span / 2, deck), "C", (0, -1))]
    else:
        shapes.append(Label((span / 2, deck), "C", (0, -1)))
    shapes += [*beam_loads(bridge, canvas, deck), *anchor_shapes(bridge, canvas, deck)]
    shapes += span_dimensions(bridge, canvas, marks)
    shapes += [Stroke([line[0], line[-1]], "dashed"), *height_mark(span / 2, -dip, 0, canvas.text(bridge.dip, LENGTH))]
    return Sketch(shapes)
