"""Where plastic hinges may form, and the mechanisms that they make."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import dist, hypot

from tutor.algebra.exact import ZERO
from tutor.mechanics.limit.kinematics import Mechanism
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.structure import Structure
from tutor.model.units import Units
from tutor.notation.markup import Markup, Name
from tutor.sketch.canvas import dot, moved, opposite, unit
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Dimension, Dot, Label, Point, Shape, Sketch, Stroke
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


@dataclass(frozen=True)
class MechanismLabels:
    names: Mapping[CriticalSection, str]
    strains: Mapping[CriticalSection, Markup]  # A hinge's rotation, or a bar's change of length.
    turns: Mapping[tuple[str, int], Markup]  # Of each part that rotates, by its member and its number there.
    at_x: Sequence[CriticalSection]  # The hinges whose distance is called x.


def moving_mechanism(
    mechanism: Mechanism, units: Units, labels: MechanismLabels, loaded: bool, centre: Vector | None = None
) -> Sketch:
    """`centre` is the instantaneous centre, if the working uses one."""
    drawing = StructureDrawing(mechanism.assembly.structure, units)
    paths = _moved_members(drawing, mechanism)
    shapes: list[Shape] = [*drawing.outline("ghost"), *(Stroke(path, "shape") for path in paths.values())]
    is_crowded = len(labels.strains) > _MOST_LABELS
    if loaded and not is_crowded:
        shapes += load_shapes(drawing)
        shapes += _displacements(drawing, mechanism, paths)
    angles = [] if is_crowded else _angles(drawing, mechanism, paths, labels.turns)
    shapes += [shape for _, _, marks in angles for shape in marks]
    pivots = [(pivot, label) for pivot, label, _ in angles]
    for section, strain in labels.strains.items():
        path = paths[section.member.name]
        opens = drawing.canvas.size(mechanism.amount(section)) > 0
        if section.kind == "bar":
            at = moved(path[0], moved(path[-1], path[0], -1), 0.5)
            shapes.append(Stroke(path, "tension" if opens else "compression"))
        else:
            at = _hinge_on(path, mechanism, section)
            shapes.append(Dot(at, "plastic", _nudge(drawing, section, path)))
        side = drawing.canvas.point(section.member.across)
        if not is_crowded and (at, strain) not in pivots:
            shapes.append(Label(at, strain, side if opens else opposite(side), "shape"))
        if section.is_inner:
            shapes.append(Label(at, labels.names[section], opposite(side) if opens else side))
    for section in labels.at_x:
        start, end = (drawing.on(section.member, drawing.canvas.size(at)) for at in (ZERO, mechanism.places[section]))
        if start[0] == end[0]:
            shapes.append(Dimension(start[1], end[1], Name("x"), "left"))
        else:
            shapes.append(Dimension(start[0], end[0], Name("x")))
    if centre is not None:
        shapes += _lines_to(drawing, mechanism, drawing.canvas.point(centre))
    width = 400 if drawing.structure.kind == "beam" else 280
    return replace(drawing.sketch(shapes), width=width, height=170 if centre else 120)


def _angles(
    drawing: StructureDrawing,
    mechanism: Mechanism,
    paths: Mapping[str, list[Point]],
    turns: Mapping[tuple[str, int], Markup],
) -> list[tuple[Point, Markup, list[Shape]]]:
    """Each end of a rotating part that stays on the member's line, with its angle and the arc that marks it."""
    marked = []
    for (name, index), label in turns.items():
        member = drawing.structure.member(name)
        if member.is_bar or index + 1 >= len(paths[name]):
            continue
        part = mechanism.parts[name][index]
        before = [drawing.on(member, drawing.canvas.size(place)) for place in (part.start, part.end)]
        after = paths[name][index : index + 2]
        across = drawing.canvas.point(member.across)
        for near, far in ((0, 1), (1, 0)):
            if before[0] == before[1] or abs(dot(moved(after[near], before[near], -1), across)) > 1e-9 * drawing.extent:
                continue
            pivot = after[near]
            radius = min(0.5 * dist(*before), 0.16 * drawing.extent)
            ways = [unit(moved(line[far], line[near], -1)) for line in (before, after)]
            arc = [moved(pivot, unit(moved(ways[0], moved(ways[1], ways[0], -1), n / 6)), radius) for n in range(7)]
            marks: list[Shape] = [
                Stroke(arc, "thin"),
                Label(arc[-1], label, unit(moved(ways[1], ways[0], -1)), "shape"),
            ]
            marked.append((pivot, label, marks))
    return marked


def _displacements(drawing: StructureDrawing, mechanism: Mechanism, paths: Mapping[str, list[Point]]) -> list[Shape]:
    """A dashed line from where each hinge within a member was."""
    shapes: list[Shape] = []
    for section in mechanism.hinges:
        if section.is_inner:
            was = drawing.on(section.member, drawing.canvas.size(mechanism.places[section]))
            shapes.append(Stroke([was, _hinge_on(paths[section.member.name], mechanism, section)], "dashed"))
    return shapes


def _lines_to(drawing: StructureDrawing, mechanism: Mechanism, centre: Point) -> list[Shape]:
    """From the hinges that move. A centre far off the structure is left out, as it would shrink the figure."""
    if min(dist(centre, place) for place in drawing.places.values()) > drawing.extent:
        return []
    shapes: list[Shape] = [Dot(centre), Label(centre, "I")]
    for section in mechanism.hinges:
        parts = mechanism.parts[section.member.name]
        place = mechanism.places[section]
        part = next((part for part in parts if part.end == place), parts[0])
        if section.kind != "bar" and part.movement_at(section.member, place):
            shapes.append(Stroke([drawing.on(section.member, drawing.canvas.size(place)), centre], "dashed"))
    return shapes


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
