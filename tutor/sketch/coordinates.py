"""The coordinates of a matrix method, and the shape that a unit displacement at one of them gives."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.mechanics.assembly import Assembly, Freedom, Motion
from tutor.mechanics.solver import analyse
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import DOWN, RIGHT, Vector
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member, Structure
from tutor.model.units import Units
from tutor.notation.names import maths
from tutor.sketch.canvas import dot, moved
from tutor.sketch.movement import Shift, deflected_shape, exaggerated
from tutor.sketch.shapes import Arrow, Label, Shape, Sketch, Stroke, Text, Turn
from tutor.sketch.structures import StructureDrawing

_POINTS = 20
_GAP = 0.07  # Of the structure's size, between a joint and a member that is drawn apart from it.
_BEAM_WIDTH, _SHORT_BEAM_WIDTH, _FRAME_WIDTH = 280, 210, 115


def numbered_coordinates(structure: Structure, units: Units, coordinates: Sequence[Coordinate]) -> Sketch:
    drawing = StructureDrawing(structure, units)
    arrows = [_arrow(drawing, coordinate, str(number)) for number, coordinate in enumerate(coordinates, start=1)]
    return drawing.sketch([*drawing.outline(), *arrows])


def element_coordinates(structure: Structure, units: Units, forces: Sequence[Quantity]) -> Sketch:
    """The members drawn apart, with their end moments, tensions and spring forces numbered in order."""
    drawing = StructureDrawing(structure, units)
    canvas = drawing.canvas
    tips = {}
    shapes: list[Shape] = list(drawing.names())
    for member in structure.members:
        length = canvas.size(member.length)
        gap = min(_GAP * drawing.extent, length / 4)
        tips[member.ends[0]], tips[member.ends[1]] = drawing.on(member, gap), drawing.on(member, length - gap)
        shapes.append(Stroke([tips[end] for end in member.ends], "bar" if member.is_bar else "member"))
    for number, force in enumerate(forces, start=1):
        if force.end is None:
            shapes.append(Label(drawing.places[str(force.joint)], f"spring {number}", (0, -1), "reaction"))
            continue
        member = structure.member(force.end)
        if force.name == "M":
            shapes.append(Turn(tips[force.end], True, str(number), "reaction", canvas.point(member.toward(force.end))))
        else:
            place = drawing.on(member, 0.4 * canvas.size(member.length))
            shapes.append(Label(place, f"({number})", canvas.point(member.across), "reaction"))
    return drawing.sketch(shapes)


def _arrow(drawing: StructureDrawing, coordinate: Coordinate, number: Text) -> Shape:
    place = coordinate.place
    canvas = drawing.canvas
    at = drawing.places[coordinate.joint]
    facing = drawing.outward(coordinate.joint)
    axis = RIGHT
    if drawing.structure.kind == "beam" and len(drawing.structure.ends_at[coordinate.joint]) > 1:
        facing = (0, 1)  # Clear of a support, and of the arrow for a deflection.
    if isinstance(place, End):
        member = drawing.structure.member(place)
        at = moved(at, canvas.point(member.toward(place)), min(drawing.extent / 12, canvas.size(member.length) / 3))
        facing = canvas.point(-member.across)
        axis = member.along if coordinate.movement == "axial" else member.across
    if coordinate.movement == "theta":
        return Turn(at, coordinate.sign > 0, number, "reaction", facing)
    way = canvas.point((DOWN if coordinate.movement == "dv" else axis) * coordinate.sign)
    # An arrow leaves its joint, unless that would lay it along a member or through the support.
    support = drawing.structure.support_at.get(coordinate.joint)
    taken = drawing.directions_at(coordinate.joint) + ([drawing.ground(support)] if support else [])
    cosines = [dot(way, other) for other in taken]
    outward = max(cosines) < 0.95 or min(cosines) < -0.95
    return Arrow(at, way, number, "reaction", outward, length=28)


def unit_displacement(
    structure: Structure,
    assembly: Assembly,
    roots: Mapping[Member, str],
    units: Units,
    motion: Motion,
    number: int,
    forces: Mapping[Coordinate, Text],
) -> Sketch:
    """With the `forces` that hold it. `roots` has the overhangs, each with the joint that carries it."""
    drawing = StructureDrawing(structure, units)
    lines = [_bent(drawing, assembly, member, motion) for member in assembly.structure.members]
    for member, root in roots.items():
        shift = Vector(*(motion.get(Freedom(axis, root), ZERO) for axis in "xy"))
        turn = motion.get(Freedom("turn", root), ZERO)
        places = (member.start.place, member.end.place)
        moves = ((place, shift + (place - structure.places[root]).clockwise * turn) for place in places)
        lines.append([(drawing.canvas.point(place), drawing.canvas.point(move)) for place, move in moves])
    arrows = [_arrow(drawing, coordinate, label) for coordinate, label in forces.items()]
    shapes = [*drawing.outline("ghost"), *exaggerated(drawing, lines, 0.1), *arrows]
    width = _FRAME_WIDTH
    if structure.kind == "beam":
        width = _BEAM_WIDTH if len(structure.members) > 2 else _SHORT_BEAM_WIDTH
    return replace(drawing.sketch(shapes), width=width, height=95, title=maths(f"Δ_{number} = 1"))


def unit_load(loaded: Structure, units: Units, coordinate: Coordinate, number: int) -> Sketch:
    """The deflected shape of a structure whose only load is a unit one at this coordinate."""
    sketch = deflected_shape(analyse(loaded), units)
    arrow = _arrow(StructureDrawing(loaded, units), coordinate, "1")
    title = f"Unit load at coordinate {number}"
    return replace(sketch, shapes=[*sketch.shapes, arrow], width=_BEAM_WIDTH / 2, height=95, title=title)


def _bent(drawing: StructureDrawing, assembly: Assembly, member: Member, motion: Motion) -> list[Shift]:
    """The cubic that fits the movements and rotations of both ends."""
    canvas = drawing.canvas
    length = canvas.size(member.length)
    across = canvas.point(member.across)
    first, second = (canvas.point(assembly.end_movement(end, motion)) for end in member.ends)
    chord = (dot(second, across) - dot(first, across)) / length
    near, far = (
        0 if member.is_bar else canvas.size(motion.get(assembly.end_turn(end), ZERO)) - chord for end in member.ends
    )
    line = []
    for s in (step / _POINTS for step in range(_POINTS + 1)):
        straight = moved(moved((0, 0), first, 1 - s), second, s)
        bow = length * s * (1 - s) * (near * (1 - s) - far * s)
        line.append((drawing.on(member, s * length), moved(straight, across, bow)))
    return line
