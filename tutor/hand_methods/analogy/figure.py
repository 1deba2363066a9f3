"""The section of the analogous column, with its centroid and its axes."""

from collections.abc import Mapping

from tutor.algebra.curves import Curve
from tutor.hand_methods.analogy.column_section import ColumnSection, S
from tutor.model.structure import Member
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Name, row
from tutor.notation.names import maths
from tutor.sketch.canvas import moved
from tutor.sketch.diagrams import member_diagram
from tutor.sketch.shapes import Area, Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing

_SLICES = 12
_WIDEST = 0.07  # Of the whole figure.


def column_sketch(section: ColumnSection) -> Sketch:
    loop = section.loop
    drawing = StructureDrawing(loop.structure, section.work.units)
    canvas = drawing.canvas
    shapes: list[Shape] = [Stroke(drawing.path(member), "thin") for member in loop.members]
    for member in section.strips:
        outside = canvas.point(member.across * (1 if loop.structure.kind == "beam" else -loop.sense(member)))
        edge = moved(drawing.on(member, canvas.size(member.length) * 0.3), outside, _WIDEST * drawing.extent / 2)
        text = row(Name("b"), EQUALS, working_form(section.width(member)))
        shapes += [_strip(section, drawing, member), Label(edge, text, outside)]
    for joint in dict.fromkeys(end.near for end in loop.ends):
        shapes.append(Label(drawing.places[joint], joint, drawing.outward(joint)))
    for joint in loop.hinges:
        shapes += [Dot(drawing.places[joint], "plastic"), Label(drawing.places[joint], maths("a = ∞"), (0, -1))]
    return drawing.sketch([*shapes, *_axes(section, drawing)])


def loaded_column_sketch(section: ColumnSection, free_moments: Mapping[str, Curve]) -> Sketch:
    """With the M_s diagram standing on it."""
    column = column_sketch(section)
    if all(curve.vanishes for curve in free_moments.values()):
        return column
    diagram = member_diagram(section.loop.structure, section.work.units, free_moments, moments=True)
    load = [shape for shape in diagram.shapes if getattr(shape, "ink", "") in ("positive", "negative")]
    return Sketch([*column.shapes, *load], column.width, column.height)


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


def _axes(section: ColumnSection, drawing: StructureDrawing) -> list[Shape]:
    """Each distance is measured along a dashed line through the centroid."""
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
    shapes: list[Shape] = [Dot(centre), Label(centre, "G", (-1, -1))] if ways and not loop.hinges else []
    for letter, way in ways.items():
        reach = max(0, *((x - centre[0]) * way[0] + (y - centre[1]) * way[1] for x, y in points))
        tip = moved(centre, way, reach + 0.15 * drawing.extent)
        shapes += [Stroke([centre, tip], "dashed"), Label(tip, Name(letter), way, "thin")]
    return shapes
