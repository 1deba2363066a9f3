"""The section of the analogous column, with its centroid and its axes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import dist
from typing import Literal

from tutor.algebra.curves import Curve
from tutor.algebra.exact import tidy
from tutor.hand_methods.analogy.column_load import ColumnLoad
from tutor.hand_methods.analogy.column_section import ColumnSection, S
from tutor.hand_methods.analogy.static_moments import StaticMoments
from tutor.model.geometry import ORIGIN
from tutor.model.structure import Member
from tutor.model.units import LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Name, row
from tutor.notation.names import maths
from tutor.sketch.canvas import moved
from tutor.sketch.diagrams import member_diagram, plotted, sampled
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.working.terms import Value

_SLICES = 12
_WIDEST = 0.07  # Of the whole figure.
_SIDES: dict[str, Literal["below", "right"]] = {"x": "below", "y": "right"}  # Where each distance is dimensioned.


def column_sketch(section: ColumnSection) -> Sketch:
    """With its widths, its lengths and the place of its centroid."""
    loop = section.loop
    drawing = StructureDrawing(loop.structure, section.work.units)
    canvas = drawing.canvas
    shapes = _outline(section, drawing)
    for member in section.strips:
        outside = canvas.point(member.across * (1 if loop.structure.kind == "beam" else -loop.sense(member)))
        share = 0.75 if canvas.size(member.chord.y) < 0 else 0.25  # Low down, clear of the axes.
        if loop.structure.kind == "beam" and len(section.strips) > 1:
            share = 0.5
        edge = moved(drawing.on(member, canvas.size(member.length) * share), outside, _WIDEST * drawing.extent / 2)
        shapes.append(Label(edge, row(Name("t"), EQUALS, working_form(section.width(member))), outside))
    places = [loop.structure.places[end.near] for end in loop.ends]
    shapes += canvas.chain(place.x for place in places)
    shapes += canvas.chain((place.y for place in places), "left")
    for letter, side in _SIDES.items():
        offset = section.offsets.get(letter)
        if isinstance(offset, Value) and any(place.dot(section.axes[letter]) == 0 for place in places):
            text = row(offset.label, EQUALS, canvas.text(offset.value, LENGTH))
            start, end = sorted([0.0, canvas.size(offset.value)])
            shapes.append(Dimension(start, end, text if offset.value.is_number else offset.label, side, 1))
    return drawing.sketch(shapes)


def static_moment_sketch(section: ColumnSection, static: StaticMoments) -> Sketch:
    return replace(_diagram(section, static.curves()), height=130)


def separate_load_sketches(section: ColumnSection, static: StaticMoments) -> list[Sketch]:
    return [replace(_diagram(section, curves), width=190, height=110) for curves in static.separate]


def _diagram(section: ColumnSection, curves: Mapping[str, Curve]) -> Sketch:
    diagram = member_diagram(section.loop.structure, section.work.units, curves, moments=True, zeros={})
    return replace(diagram, shapes=_with_worked_heights(diagram.shapes, curves))


def _with_worked_heights(shapes: Sequence[Shape], curves: Mapping[str, Curve]) -> list[Shape]:
    """The top of a leaning parabola is never worked out, so it gets no label."""
    heights = []
    for piece in (piece for curve in curves.values() for piece in curve.pieces):
        heights += [piece.function(x) for x in (piece.start, tidy((piece.start + piece.end) / 2), piece.end)]
    texts = [working_form(tidy(sign * height)) for height in heights for sign in (1, -1)]
    return [
        shape
        for shape in shapes
        if not (isinstance(shape, Label) and shape.ink in ("positive", "negative")) or shape.text in texts
    ]


def loaded_column_sketch(load: ColumnLoad, total: Value, moments: Mapping[str, Value]) -> Sketch | list[Sketch]:
    """The load and the section are drawn apart: one above the other for a beam, and side by side for a frame."""
    section = load.section
    structure = section.loop.structure
    drawing = StructureDrawing(structure, section.work.units)
    plan = [*_outline(section, drawing), *_resultant(load, drawing, total, moments)]
    curves = load.static.curves(section.width)
    if all(curve.vanishes for curve in curves.values()):
        return drawing.sketch(plan)
    if structure.kind == "beam":
        return drawing.sketch([*plan, *_with_worked_heights(_elevation(load, drawing, curves), curves)])
    diagram = _diagram(section, curves)
    marks: list[Shape] = []
    for size, member, along in load.placed:
        at = drawing.on(member, drawing.canvas.size(along))
        marks += [Dot(at, "plastic"), Label(at, size.label, drawing.canvas.point(member.across), "load")]
    panels = [replace(diagram, shapes=[*diagram.shapes, *marks]), drawing.sketch(plan)]
    return [replace(panel, width=190, height=150) for panel in panels]


def _elevation(load: ColumnLoad, drawing: StructureDrawing, curves: Mapping[str, Curve]) -> list[Shape]:
    """A beam's load, clear above the section, with each part's resultant at its centroid."""
    canvas = drawing.canvas
    heights = [height for curve in curves.values() for _, height in sampled(curve, canvas)]
    scale = 0.18 * drawing.extent / max(map(abs, heights))
    level = 0.16 * drawing.extent - min(0, *heights) * scale
    shapes: list[Shape] = []
    for member in load.loop.members:
        start, end = (drawing.places[joint.name][0] for joint in (member.start, member.end))
        shapes.append(Stroke([(start, level), (end, level)], "bar"))
        if not curves[member.name].vanishes:
            shapes += plotted(curves[member.name], canvas, (start, level), (1, 0), (0, 1), scale)
    for size, member, along in load.placed:
        at = drawing.on(member, canvas.size(along))[0], level
        shapes.append(Arrow(at, (0, -1 if canvas.size(size.value) > 0 else 1), size.label, length=20))
    return shapes


def _resultant(load: ColumnLoad, drawing: StructureDrawing, total: Value, moments: Mapping[str, Value]) -> list[Shape]:
    """The place at which the whole load acts."""
    section, canvas = load.section, drawing.canvas
    if total.value == 0:
        return []
    centre = at = _centre(section, drawing)
    for letter, moment in moments.items():
        at = moved(at, canvas.point(section.axes[letter]), canvas.size(tidy(moment.value / total.value)))
    if tidy(sum(size.value for size, _, _ in load.placed) - total.value) == 0:  # Even off the one axis that counts.
        weighted = sum((member.point(along) * size.value for size, member, along in load.placed), ORIGIN)
        at = canvas.point(weighted * (1 / total.value))
    if dist(at, centre) > drawing.extent:  # Nearly a pure couple: it would shrink the figure to nothing.
        return []
    shapes: list[Shape] = [Dot(at, "plastic"), Label(at, Name("P"), (-1 if at[0] < centre[0] else 1, -1), "load")]
    for index, (letter, side) in enumerate(_SIDES.items()):
        if letter in moments and moments[letter].value != 0:
            start, end = sorted([centre[index], at[index]])
            shapes.append(Dimension(start, end, maths(load.eccentricity(letter)), side))
    return shapes


def _outline(section: ColumnSection, drawing: StructureDrawing) -> list[Shape]:
    loop = section.loop
    shapes: list[Shape] = [Stroke(drawing.path(member), "thin") for member in loop.members]
    shapes += [_strip(section, drawing, member) for member in section.strips]
    for joint in dict.fromkeys(end.near for end in loop.ends):
        shapes.append(Label(drawing.places[joint], joint, drawing.outward(joint)))
    for joint in loop.hinges:
        shapes += [Dot(drawing.places[joint], "plastic"), Label(drawing.places[joint], "infinite area", (0, -1))]
    return [*shapes, *_axes(section, drawing)]


def _strip(section: ColumnSection, drawing: StructureDrawing, member: Member) -> Area:
    canvas = drawing.canvas
    across = canvas.point(member.across)
    sides = []
    for index in range(_SLICES + 1):
        # Just inside the ends, where a taper may run out to nothing.
        place = member.length * (1 + 100 * index) / (2 + 100 * _SLICES)
        half = min(canvas.size(section.width(member).xreplace({S: place})), 2) * _WIDEST * drawing.extent / 2
        middle = drawing.on(member, canvas.size(place))
        sides.append((moved(middle, across, half), moved(middle, across, -half)))
    return Area([*(left for left, _ in sides), *(right for _, right in reversed(sides))])


def _centre(section: ColumnSection, drawing: StructureDrawing) -> Point:
    canvas = drawing.canvas
    loop = section.loop
    points = [drawing.places[end.near] for end in loop.ends]
    centre: Point = (sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points))
    if loop.hinges:
        centre = drawing.places[loop.hinges[0]]
    ways = {letter: canvas.point(axis) for letter, axis in section.axes.items()}
    for letter, way in ways.items():
        centre = moved(
            centre, way, canvas.size(section.offsets[letter].value) - centre[0] * way[0] - centre[1] * way[1]
        )
    return centre


def _axes(section: ColumnSection, drawing: StructureDrawing) -> list[Shape]:
    """Each distance is measured along a dashed line through the centroid."""
    loop = section.loop
    points = [drawing.places[end.near] for end in loop.ends]
    centre = _centre(section, drawing)
    ways = {letter: drawing.canvas.point(axis) for letter, axis in section.axes.items()}
    shapes: list[Shape] = []
    if ways and not loop.hinges:
        above = moved(centre, (0, 1), _WIDEST * drawing.extent / 2)
        is_beam = loop.structure.kind == "beam"
        shapes += [Dot(centre), Label(above, "G") if is_beam else Label(centre, "G", (-1, -1))]
    for letter, way in ways.items():
        reach = max(0, *((x - centre[0]) * way[0] + (y - centre[1]) * way[1] for x, y in points))
        tip = moved(centre, way, reach + 0.15 * drawing.extent)
        shapes += [Stroke([centre, tip], "dashed"), Label(tip, Name(letter), way, "thin")]
    return shapes
