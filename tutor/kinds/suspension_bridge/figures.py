"""A suspension bridge and its loads."""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.kinds.cable.figures import anchor_shapes
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.units import LENGTH
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Dimension, Dot, Label, Shape, Sketch, Stroke, SupportMark
from tutor.sketch.single_spans import OUTLINE_STEPS, beam_loads, end_names, outline_of, point_names, span_dimensions

_HANGERS = 8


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
    shapes += [*beam_loads(bridge, canvas, deck), *anchor_shapes(bridge, canvas)]
    shapes += span_dimensions(bridge, canvas, marks)
    return Sketch([*shapes, Dimension(-dip, 0, canvas.text(bridge.dip, LENGTH), "right")])
