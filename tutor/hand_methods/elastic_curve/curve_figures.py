"""The elastic curve, with the deflections that were found and any tangents that they were measured from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import atan, copysign, cos, inf, sin

from sympy import Expr

from tutor.algebra.curves import Curve, joined
from tutor.mechanics.solver import analyse
from tutor.model.units import DEFLECTION
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.sketch.diagrams import sampled
from tutor.sketch.shapes import Dot, Label, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Value

_DEPTH = 0.11  # Of the curve, as a share of the beam's length.
_DEPTH_WITH_TANGENT = 0.3
_NARROWEST_ANGLE = 0.4  # Radians, with room for its label inside it.
_CROWDED = 0.35  # Labels nearer than this share of the length lean away from each other.


@dataclass(frozen=True)
class DrawnTangent:
    x: Expr
    left: bool  # Whether it belongs to the beam just left of x.
    places: Sequence[Expr]  # Where a deviation from it is marked.


class _CurveDrawing:
    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.drawing = StructureDrawing(beam.structure, beam.work.units)
        self.size = self.drawing.canvas.size
        self.deflection = self.along("dv")
        self.points = sampled(self.deflection, self.drawing.canvas)
        self.deepest = max(abs(y) for _, y in self.points) or 1.0

    def along(self, name: str) -> Curve:
        response = analyse(self.beam.structure)
        return joined(
            response.curve(name, member).shifted(member.start.place.x) for member in self.beam.structure.members
        )

    def depth_at(self, x: Expr) -> float:
        return min(self.points, key=lambda point: abs(point[0] - self.size(x)))[1]

    def sketch(self, scale: float, shapes: Sequence[Shape], places: Sequence[Expr]) -> Sketch:
        beam, drawing = self.beam, self.drawing
        curve = Stroke([(x, -y * scale) for x, y in self.points], "shape")
        named = dict.fromkeys([*beam.joint_at, *(x for x in places if x in beam.names)])
        names = [Label((self.size(x), 0), beam.names[x], (0, 1)) for x in named]
        sizes = drawing.canvas.chain([beam.start, *places, beam.end])
        return drawing.sketch([*drawing.members("ghost"), *drawing.supports(), curve, *shapes, *names, *sizes])


def elastic_curve_sketch(beam: Beam, deflections: Mapping[Expr, Value], turned: Sequence[Expr]) -> Sketch:
    """`turned` are the places whose slopes were found. Those at the ends are marked."""
    figure = _CurveDrawing(beam)
    scale = _DEPTH * figure.drawing.extent / figure.deepest
    marked = {x: value for x, value in deflections.items() if value.value != 0}
    shapes: list[Shape] = []
    for x, value in marked.items():
        place = figure.size(x), -figure.depth_at(x) * scale
        text = row(value.label, EQUALS, figure.drawing.canvas.magnitude(value.value, DEFLECTION))
        gaps = [place[0] - figure.size(other) for other in marked if other != x]
        nearest = min(gaps, key=abs, default=inf)
        aside = copysign(1, nearest) if abs(nearest) < _CROWDED * figure.drawing.extent else 0
        label = Label(place, text, (aside, 1 if place[1] > 0 else -1))
        shapes += [Stroke([(place[0], 0), place], "thin"), Dot(place), label]
    slopes = sampled(figure.along("theta"), figure.drawing.canvas)
    for x, (_, slope) in ((beam.start, slopes[0]), (beam.end, slopes[-1])):
        if x in turned:
            shapes += _angle(figure, x, -figure.depth_at(x) * scale, atan(-slope * scale))
    return figure.sketch(scale, shapes, list(marked))


def tangent_sketch(beam: Beam, tangents: Sequence[DrawnTangent]) -> Sketch:
    figure = _CurveDrawing(beam)
    size = figure.size
    slopes = sampled(figure.along("theta"), figure.drawing.canvas)

    def slope_at(x: Expr, left: bool) -> float:
        nearest_first = sorted(slopes[:: 1 if left else -1], key=lambda point: round(abs(point[0] - size(x)), 9))
        return nearest_first[0][1]

    def on_tangent(tangent: DrawnTangent, x: Expr) -> float:
        return figure.depth_at(tangent.x) + slope_at(tangent.x, tangent.left) * (size(x) - size(tangent.x))

    reach = max([figure.deepest, *(abs(on_tangent(each, x)) for each in tangents for x in each.places)])
    scale = min(_DEPTH / figure.deepest * 1.4, _DEPTH_WITH_TANGENT / reach) * figure.drawing.extent
    shapes: list[Shape] = []
    for tangent in tangents:
        origin = beam.names[tangent.x]
        ends = tangent.places or [beam.start, beam.end]
        line = sorted((size(x), -on_tangent(tangent, x) * scale) for x in (tangent.x, *ends))
        shapes.append(Stroke([line[0], line[-1]], "dashed"))
        middle = 0.3 * line[0][0] + 0.7 * line[-1][0], 0.3 * line[0][1] + 0.7 * line[-1][1]
        shapes.append(Label(middle, f"tangent at {origin}", (0, -1 if middle[1] < 0 else 1), "thin"))
        for x in tangent.places:
            ends_of_t = [(size(x), -depth * scale) for depth in (figure.depth_at(x), on_tangent(tangent, x))]
            centre = size(x), (ends_of_t[0][1] + ends_of_t[1][1]) / 2
            side = (-1, 0) if x == beam.start else (1, 0)
            shapes += [Stroke(ends_of_t, "load"), Label(centre, maths(f"t_{{{beam.names[x]}/{origin}}}"), side, "load")]
            if abs(depth := figure.depth_at(x)) > 0.2 * figure.deepest and abs(on_tangent(tangent, x)) > 1e-6 * reach:
                deflection = maths(f"δ_{{{beam.names[x]}}}")
                drop = [(size(x), 0.0), (size(x), -depth * scale)]
                shapes += [Stroke(drop, "thin"), Label((size(x), -depth * scale / 2), deflection, (-side[0], 0))]
    turning = [(each.x, each.left) for each in tangents if abs(slope_at(each.x, each.left)) > 1e-9 * figure.deepest]
    level_at_the_ends = [(x, x == beam.end) for x in (beam.start, beam.end)]
    for x, left in turning or level_at_the_ends:
        shapes += _angle(figure, x, -figure.depth_at(x) * scale, atan(-slope_at(x, left) * scale))
    places = [x for each in tangents for x in (each.x, *each.places)]
    return figure.sketch(scale, shapes, places)


def _angle(figure: _CurveDrawing, x: Expr, height: float, angle: float) -> list[Shape]:
    """The slope at a place, as an arc from the horizontal to the tangent there."""
    if abs(angle) < 0.05:
        return []
    radius = figure.drawing.extent * (-0.13 if x == figure.beam.end else 0.13)
    centre = figure.size(x), height
    turns = [angle * step / 8 for step in range(9)]
    arc = [(centre[0] + radius * cos(turn), height + radius * sin(turn)) for turn in turns]
    label = Label(arc[4], maths(f"θ_{{{figure.beam.names[x]}}}"), (1 if radius > 0 else -1, 0))
    if abs(angle) < _NARROWEST_ANGLE:
        label = replace(label, at=arc[-1], toward=(0, copysign(1, arc[-1][1] - height)))
    return [Stroke([arc[0], centre, arc[-1]], "thin"), Stroke(arc, "thin"), label]
