"""An arch with its loads, with its reactions, and cut at a section."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from math import atan2, cos, dist, pi, sin
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.kinds.arch.model import Arch
from tutor.model.units import DEFLECTION, LENGTH
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, moved
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Spread, Stroke, SupportMark, Turn
from tutor.sketch.single_spans import (
    beam_loads,
    end_names,
    height_mark,
    height_on,
    outline_of,
    point_names,
    reaction_arrows,
    span_dimensions,
)

_CLEARANCE = 0.03  # Of a UDL above the rib, as a share of the span.


def arch_sketch(arch: Arch, canvas: Canvas, sections: Mapping[Expr, str] | None = None) -> Sketch:
    sections = sections or {}
    line = outline_of(arch.axis, canvas)
    span, level = line[-1]
    shapes: list[Shape] = [*_loaded_rib(replace(arch, loads=arch.given_loads), canvas, line), *end_names(span, level)]
    kind: Literal["pin", "fixed"] = "pin" if arch.hinges else "fixed"
    shapes += [SupportMark((0, 0), kind), SupportMark((span, level), "roller" if arch.tie or arch.on_roller else kind)]
    if arch.tie:
        shapes += [Stroke([(0, 0), (span, 0)], "bar"), Label((span / 4, 0), "tie")]
    else:
        shapes.append(Stroke([(0, 0), (span, 0)], "ghost"))
    shapes += point_names(sections, line, canvas, (0, -1))
    for at, settlement in ((line[0], arch.settlement_A), (line[-1], arch.settlement_B)):
        if settlement != 0:
            way = (0, -1 if canvas.size(settlement) > 0 else 1)
            label = canvas.magnitude(settlement, DEFLECTION)
            shapes.append(Arrow(at, way, label, "shape", outward=True, length=16, gap=20))
    marks = [*sections, arch.hinge_at] if arch.hinges == 3 else list(sections)
    rise = height_mark(canvas.size(arch.axis.crown_at), 0, canvas.size(arch.rise), canvas.text(arch.rise, LENGTH))
    return Sketch([*shapes, *span_dimensions(arch, canvas, marks), *rise])


def circle_sketch(arch: Arch, canvas: Canvas) -> Sketch:
    """The right triangle that gives the height and slope of a level circular arch at any point."""
    line = outline_of(arch.axis, canvas)
    span = line[-1][0]
    centre = span / 2, canvas.size(arch.axis.centre_level)
    crown, point = line[len(line) // 2], line[len(line) // 6]
    corner = span / 2, point[1]
    shapes: list[Shape] = [Stroke(line), Stroke([line[0], line[-1]], "dashed"), *end_names(span, 0)]
    shapes += [Stroke([centre, crown], "dashed"), Stroke([corner, point], "thin"), *_radius(centre, point, pi / 2, "θ")]
    shapes += [Stroke([point, (point[0], crown[1])], "ghost"), Dimension(point[0], span / 2, maths("L/2 − x"), "above")]
    shapes += [Stroke([(x, y), (span, y)], "ghost") for x, y in (centre, crown)]
    shapes += [Dimension(centre[1], 0, maths("R − h"), "right"), Dimension(0, crown[1], maths("h"), "right")]
    return Sketch(shapes, 230, 105)


def angle_sketch(arch: Arch, canvas: Canvas, is_from_A: bool) -> Sketch:
    """The angle φ of the integrals, which is measured from the crown unless it is from A."""
    line = outline_of(arch.axis, canvas)
    crown = canvas.size(arch.axis.crown_at), canvas.size(arch.rise)
    centre = crown[0], canvas.size(arch.axis.centre_level)
    shapes: list[Shape] = [Stroke(line), *end_names(*line[-1])]
    if is_from_A:
        shapes += [Stroke([line[0], line[-1]], "dashed"), *_radius(centre, line[len(line) // 4], pi, "φ")]
    else:
        shapes += [Stroke([centre, crown], "dashed"), *_radius(centre, line[-len(line) // 8], pi / 2, "φ")]
    return Sketch(shapes, 170, 85)


def _radius(centre: Point, point: Point, datum: float, angle_name: str) -> list[Shape]:
    """From the centre O to the point (x, y), with its angle from the direction `datum`."""
    bearing = atan2(point[1] - centre[1], point[0] - centre[0])
    radius = dist(centre, point)
    turns = [datum + (bearing - datum) * step / 8 for step in range(9)]
    arc = [moved(centre, (cos(turn), sin(turn)), 0.25 * radius) for turn in turns]
    outward = cos(bearing), sin(bearing)
    across = (-outward[1], outward[0]) if bearing > datum else (outward[1], -outward[0])
    return [
        Stroke([centre, point], "thin"),
        Stroke(arc, "thin"),
        Dot(centre),
        Dot(point),
        Label(centre, "O", (0, -1)),
        Label(point, maths("(x, y)"), outward, "thin"),
        Label(moved(centre, outward, radius / 2), maths("R"), across, "thin"),
        Label(arc[4], maths(angle_name), (cos(turns[4]), sin(turns[4])), "thin"),
    ]


def reactions_sketch(arch: Arch, canvas: Canvas) -> Sketch:
    line = outline_of(arch.axis, canvas)
    shapes = _loaded_rib(_in_components(arch), canvas, line)
    for at, end, inward in ((line[0], "A", 1), (line[-1], "B", -1)):
        shapes += [*_reactions(arch, at, end), Label(at, end, (inward, -0.5))]
    return Sketch(shapes, 270, 110)


def free_body_sketch(arch: Arch, canvas: Canvas, place: Expr, name: str, keeps_left: bool) -> Sketch:
    """M, N and Q are drawn in their positive senses."""
    line = outline_of(arch.axis, canvas)
    height = height_on(line)
    cut = canvas.size(place), height(canvas.size(place))
    if keeps_left:
        part = [*(point for point in line if point[0] < cut[0]), cut]
    else:
        part = [cut, *(point for point in line if point[0] > cut[0])]
    foot, end = (part[0], "A") if keeps_left else (part[-1], "B")
    shapes: list[Shape] = [Stroke(part), *_reactions(arch, foot, end), Label(foot, end, (1 if keeps_left else -1, -1))]
    level = max(y for _, y in part) + 0.12 * line[-1][0]
    loads = _cut_off(beam_loads(_in_components(arch), canvas, level), part[0][0], part[-1][0])
    shapes += _loads_above(loads, level, height)
    slope = atan2(canvas.size(arch.axis.sine_at(place)), canvas.size(arch.axis.cosine_at(place)))
    shapes += _forces_on_cut(cut, slope, 1 if keeps_left else -1, 0.45 * (part[-1][0] - part[0][0]))
    reach = place if keeps_left else tidy(arch.span - place)
    ends = (ZERO, place) if keeps_left else (place, arch.span)
    edges = [edge for edge in arch.load_places if part[0][0] < canvas.size(edge) < part[-1][0]]
    if edges:
        shapes += canvas.chain([*ends, *edges])
    shapes.append(Dimension(part[0][0], part[-1][0], canvas.text(reach, LENGTH), level=1 if edges else 0))
    if keeps_left or arch.is_level:
        shapes.append(Stroke([cut, (foot[0], cut[1])], "ghost"))
        shapes.append(Dimension(0, cut[1], maths(f"y_{name}"), "left" if keeps_left else "right"))
    return Sketch([*shapes, Dot(cut), Label(cut, name, (-1 if keeps_left else 1, -1))], 220, 130)


def _forces_on_cut(cut: Point, slope: float, outward: int, reach: float) -> list[Shape]:
    """`outward` is 1 where the part that was removed lies to the right."""
    tangent = outward * cos(slope), outward * sin(slope)
    angles = [slope * step / 8 for step in range(9)]
    arc = [moved(cut, (outward * cos(angle), outward * sin(angle)), 0.8 * reach) for angle in angles]
    tip = moved(cut, tangent, reach)
    return [
        Stroke([tip, cut, moved(cut, (outward, 0), reach)], "dashed"),
        Stroke(arc, "thin"),
        Label(arc[4], maths("θ"), (outward, 0), "thin"),
        Arrow(tip, (-tangent[0], -tangent[1]), maths("N"), "reaction", gap=0),
        Arrow(cut, (tangent[1], -tangent[0]), maths("Q"), "reaction", outward=True),
        Turn(cut, outward < 0, maths("M"), "reaction", (-tangent[1], tangent[0])),
    ]


def _in_components(arch: Arch) -> Arch:
    """To be drawn only."""
    return replace(arch, loads=(*arch.loads, *arch.pushes))


def _reactions(arch: Arch, at: Point, end: str) -> list[Shape]:
    shapes = reaction_arrows(at, end, thrust=f"H_{end}" if arch.slanting else "H")
    if arch.on_roller and (end == "B" or not arch.slanting):
        return shapes[:1]
    if not arch.hinges:
        shapes.append(Turn(at, True, maths(f"M_{end}"), "reaction"))
    return shapes


def _loaded_rib(arch: Arch, canvas: Canvas, line: list[Point]) -> list[Shape]:
    shapes: list[Shape] = [Stroke(line)]
    at_C = canvas.size(arch.hinge_at), height_on(line)(canvas.size(arch.hinge_at))
    shapes += [Dot(at_C, "hinge" if arch.hinges == 3 else "point"), Label(at_C, "C", (-1, -1))]
    level = canvas.size(arch.rise) + _CLEARANCE * line[-1][0]
    return shapes + _loads_above(beam_loads(arch, canvas, level), level, height_on(line))


def _cut_off(loads: list[Shape], start: float, end: float) -> list[Shape]:
    """As much of the loads as lies between two values of x."""
    kept: list[Shape] = []
    for load in loads:
        if isinstance(load, Arrow | Turn) and start < load.at[0] < end:
            kept.append(load)
        elif isinstance(load, Spread) and load.start[0] < end and start < load.end[0]:
            (first, level), (last, _) = load.start, load.end
            low, high = max(first, start), min(last, end)
            before, after = load.heights
            at_low, at_high = (before + (after - before) * (x - first) / (last - first) for x in (low, high))
            labels = (load.labels[0] if low == first else "", load.labels[1], load.labels[2] if high == last else "")
            kept.append(replace(load, start=(low, level), end=(high, level), heights=(at_low, at_high), labels=labels))
    return kept


def _loads_above(loads: list[Shape], level: float, height: Callable[[float], float]) -> list[Shape]:
    """A UDL lies on a level line over the rib. A force under one is led down to the rib."""
    shapes: list[Shape] = []
    for shape in loads:
        if isinstance(shape, Spread):
            shapes += [shape, *(Stroke([(x, level), (x, height(x))], "dashed") for x, _ in (shape.start, shape.end))]
        elif isinstance(shape, Arrow | Turn):
            on_rib = shape.at[0], height(shape.at[0])
            covered = any(isinstance(s, Spread) and s.start[0] <= on_rib[0] <= s.end[0] for s in loads)
            lead = covered and isinstance(shape, Arrow) and shape.direction[0] == 0
            shapes += [shape, Stroke([shape.at, on_rib], "load")] if lead else [replace(shape, at=on_rib)]
    return shapes
