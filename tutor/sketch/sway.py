"""A frame that sways: its bent shape, the prop that would stop it, and the triangle of a sloping leg."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from math import hypot

from sympy import Expr

from tutor.model.geometry import RIGHT, Vector
from tutor.model.structure import End, Member, Structure
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.sketch.canvas import dot, moved
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Stroke, SupportMark, Turn
from tutor.sketch.structures import StructureDrawing

_STEPS = 24
_SWAY = 0.15  # As drawn, as a share of the structure's size.


def swayed_shape(
    structure: Structure, units: Units, movements: Mapping[End, Vector], is_pinned: Callable[[End], bool], size: Markup
) -> Sketch:
    """The joints move without rotating, so a member bends into an S unless an end is pinned."""
    drawing = StructureDrawing(structure, units)
    shifts = {end: drawing.canvas.point(movement) for end, movement in movements.items()}
    scale = _SWAY * drawing.extent / (max(hypot(*shift) for shift in shifts.values()) or 1)
    shapes = drawing.outline("ghost")
    for member in structure.members:
        first, last = (moved((0, 0), shifts[end], scale) for end in member.ends)
        shapes.append(Stroke(_bent(drawing, member, first, last, is_pinned), "shape"))
    sideways = [drawing.places[end.near] for end, movement in movements.items() if movement.x == 1]
    downward = [drawing.places[end.near] for end, movement in movements.items() if movement.y == -1]
    if sideways:
        top = max(y for _, y in sideways)
        for x in sorted({x for x, y in sideways if y == top}):
            shapes.append(Dimension(x, x + scale, size, "above"))
    elif downward:
        x, y = downward[0]
        shapes += [Stroke([(x, y), (x, y - scale)], "thin"), Label((x, y - scale / 2), size, (1, 0), "thin")]
    return _small(drawing, shapes)


def _bent(
    drawing: StructureDrawing, member: Member, first: Point, last: Point, is_pinned: Callable[[End], bool]
) -> list[Point]:
    across = drawing.canvas.point(member.across)
    offset = dot(moved(last, first, -1), across)
    length = drawing.canvas.size(member.length)
    pins = is_pinned(member.ends[0]), is_pinned(member.ends[1])
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    return [moved(moved(drawing.on(member, t * length), first, 1), across, offset * _reached(t, *pins)) for t in shares]


def _reached(t: float, first_is_pinned: bool, last_is_pinned: bool) -> float:
    """The share of its end's offset that an unloaded member has, at a share t of its length."""
    if first_is_pinned and last_is_pinned:
        return t
    if first_is_pinned:
        return (3 * t - t**3) / 2
    if last_is_pinned:
        return (3 * t**2 - t**3) / 2
    return 3 * t**2 - 2 * t**3


def propped_frame(structure: Structure, units: Units, joint: str, force: Expr) -> Sketch:
    """The prop's reaction is opposite to the sway force, which is positive to the right."""
    drawing = StructureDrawing(structure, units)
    at = drawing.places[joint]
    shapes = [*drawing.outline(), *load_shapes(drawing), SupportMark(at, "roller", (1, 0))]
    return _small(drawing, [*shapes, replace(_sway_arrow(drawing, joint, -force), gap=22, ink="reaction")])


def with_sway_force(shape: Sketch, structure: Structure, units: Units, joint: str, label: Markup) -> Sketch:
    """On the right of the swayed joint."""
    drawing = StructureDrawing(structure, units)
    at = moved(drawing.places[joint], (1, 0), _SWAY * drawing.extent)
    return replace(shape, shapes=[*shape.shapes, Arrow(at, (1, 0), label, outward=True, length=24)])


def column_free_bodies(
    structure: Structure, units: Units, feet: Sequence[End], label: Callable[[str, str], Markup]
) -> Sketch:
    """The end moments and the shears, in their positive directions. `label` takes a letter and a subscript."""
    drawing = StructureDrawing(structure, units)
    shapes: list[Shape] = []
    for foot in feet:
        column = structure.member(foot)
        bottom, top = drawing.places[foot.near], drawing.places[foot.far]
        shapes += [Stroke([bottom, top]), *load_shapes(drawing, structure.loads_on(column.name))]
        shapes += [Label(bottom, foot.near, (1, 0.5)), Label(top, foot.far, (1, -0.5))]
        shapes.append(Turn(top, True, label("M", str(foot.opposite)), "reaction", (0, 1)))
        shapes.append(Turn(bottom, True, label("M", str(foot)), "reaction", (0, -1)))
        shapes.append(Arrow(bottom, (1, 0), label("H", foot.near), "reaction", length=26))
        shapes.append(Arrow(top, (-1, 0), "", "reaction", length=26))
    return _small(drawing, shapes)


def produced_legs(
    structure: Structure,
    units: Units,
    centre: Vector,
    shears: Mapping[End, Vector],
    labels: Mapping[End, tuple[Markup, Markup]],
) -> Sketch:
    """The frame cut at its feet. Each has the direction of its shear, and the labels of its moment and its shear."""
    drawing = StructureDrawing(structure, units)
    meeting = drawing.canvas.point(centre)
    shapes = [*drawing.members(), *drawing.names(), *load_shapes(drawing), Dot(meeting), Label(meeting, "O")]
    for foot, direction in shears.items():
        at = drawing.places[foot.near]
        moment, shear = labels[foot]
        shapes.append(Stroke([drawing.places[foot.far], meeting], "dashed"))
        shapes.append(Turn(at, True, moment, "reaction", (0, -1)))
        shapes.append(Arrow(at, drawing.canvas.point(direction), shear, "reaction", outward=True, length=28))
    return Sketch(shapes, 220, 150)


def _sway_arrow(drawing: StructureDrawing, joint: str, force: Expr) -> Arrow:
    arrow = drawing.canvas.force(drawing.places[joint], RIGHT, force)
    return replace(arrow, outward=arrow.direction[0] > 0, length=24)


def displacement_triangle(joint: str, leg: str, movement: Point) -> Sketch:
    """The top of a leg moves perpendicular to it: sideways by the sway, and up or down."""
    corner = movement[0], 0.0
    away = -1 if movement[1] > 0 else 1
    shapes: list[Shape] = [
        Stroke([(0, 0), corner, movement], "bar"),
        Stroke([(0, 0), movement], "shape"),
        Label((0, 0), joint, (-1, 0)),
        Label(movement, f"{joint}′", (1, -away)),
        Label((corner[0] / 2, 0), maths("Δ"), (0, away), "thin"),
        Label((corner[0], movement[1] / 2), maths(f"v_{{{joint}}}"), (1, 0), "thin"),
        Label((movement[0] / 2, movement[1] / 2), maths(f"Δ_{{{leg}}}"), (-1, -away), "shape"),
    ]
    return Sketch(shapes, 70, 70)


def _small(drawing: StructureDrawing, shapes: list[Shape]) -> Sketch:
    whole = drawing.sketch(shapes)
    if drawing.structure.kind == "beam":
        return whole
    return replace(whole, width=whole.width * 0.48, height=whole.height * 0.62)
