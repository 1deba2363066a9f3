"""Where plastic hinges may form, and the mechanisms that they make."""

from collections.abc import Mapping
from math import hypot

from sympy import Expr

from tutor.mechanics.limit.kinematics import Mechanism
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.structure import Structure
from tutor.model.units import Units
from tutor.notation.expressions import working_form
from tutor.sketch.canvas import moved, opposite, unit
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing

_MOST_LABELS = 12
_MOST_SLOPE = 0.4


def possible_hinges(structure: Structure, units: Units, names: Mapping[CriticalSection, str]) -> Sketch:
    drawing = StructureDrawing(structure, units)
    shapes = drawing.outline()
    for section, name in names.items():
        at = drawing.on(section.member, drawing.canvas.size(section.middle))
        if section.kind != "bar":
            shapes.append(Dot(at, "plastic", _nudge(drawing, section, drawing.path(section.member))))
        if section.is_inner:
            shapes.append(Label(at, name, drawing.canvas.point(section.member.across), "load"))
    return drawing.sketch(shapes)


def moving_mechanism(
    mechanism: Mechanism,
    units: Units,
    names: Mapping[CriticalSection, str],
    strains: Mapping[CriticalSection, Expr],
    loaded: bool,
) -> Sketch:
    """Each hinge is marked with its rotation, and each yielding bar with its change of length."""
    structure = mechanism.assembly.structure
    drawing = StructureDrawing(structure, units)
    canvas = drawing.canvas
    paths = _moved_members(drawing, mechanism)
    shapes: list[Shape] = [*drawing.outline("ghost"), *(Stroke(path, "shape") for path in paths.values())]
    if loaded and len(strains) <= _MOST_LABELS:
        shapes += load_shapes(drawing)
    for section, strain in strains.items():
        member = section.member
        path = paths[section.member.name]
        opens = canvas.size(mechanism.hinges[section]) > 0
        if section.kind == "bar":
            at = moved(path[0], moved(path[-1], path[0], -1), 0.5)
            shapes.append(Stroke(path, "tension" if opens else "compression"))
        else:
            at = _hinge_on(path, mechanism, section)
            shapes.append(Dot(at, "plastic", _nudge(drawing, section, path)))
        side = canvas.point(member.across)
        if len(strains) <= _MOST_LABELS:
            shapes.append(Label(at, working_form(strain), side if opens else opposite(side), "shape"))
        if section.is_inner:
            shapes.append(Label(at, names[section], opposite(side) if opens else side))
    return drawing.sketch(shapes)


def _moved_members(drawing: StructureDrawing, mechanism: Mechanism) -> dict[str, list[Point]]:
    """Moved far enough to be seen, but not so far that the shape is lost."""
    size = drawing.canvas.size
    members = drawing.structure.members
    lines = {member.name: _shifts(drawing, mechanism, member.name) for member in members}
    largest = max(hypot(*shift) for line in lines.values() for _, shift in line)
    shortest = min(size(member.length) for member in members)
    steepest = max(abs(size(part.turn)) for parts in mechanism.parts.values() for part in parts)
    scale = min(0.14 * drawing.extent, 0.45 * shortest) / largest if largest else 0
    if steepest:
        scale = min(scale, _MOST_SLOPE / steepest)
    return {name: [moved(place, shift, scale) for place, shift in line] for name, line in lines.items()}


def _hinge_on(path: list[Point], mechanism: Mechanism, section: CriticalSection) -> Point:
    if not section.is_inner:
        return path[0] if section.start == 0 else path[-1]
    ends = [part.before for part in mechanism.parts[section.member.name]]
    return path[ends.index(section) + 1]


def _shifts(drawing: StructureDrawing, mechanism: Mechanism, name: str) -> list[tuple[Point, Point]]:
    member = drawing.structure.member(name)
    canvas = drawing.canvas
    parts = mechanism.parts[name]
    line = [(drawing.on(member, canvas.size(part.start)), canvas.point(part.movement)) for part in parts]
    far = mechanism.movement(member.end.name) if member.is_bar else parts[-1].movement_at(member, member.length)
    return [*line, (drawing.places[member.end.name], canvas.point(far))]


def _nudge(drawing: StructureDrawing, section: CriticalSection, path: list[Point]) -> Point:
    """Into its own member, where the joint has others that could hinge instead."""
    member = section.member
    structure = drawing.structure
    if section.kind == "couple":
        return moved((0, 0), drawing.canvas.point(member.along), -5 if section.left else 5)
    if section.kind != "end":
        return 0, 0
    others = [structure.member(end) for end in structure.rigid_ends_at(section.member_end.near)]
    crowded = len(others) > 2 or len({other.Mp for other in others}) > 1
    here, following = (path if section.start == 0 else path[::-1])[:2]
    return moved((0, 0), unit(moved(following, here, -1)), 8 if crowded else 0)
