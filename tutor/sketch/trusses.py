"""Trusses: a joint or a part cut free, and the whole coloured by its forces."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import atan2, copysign, cos, dist, sin
from statistics import fmean

from sympy import Expr

from tutor.model.geometry import Vector
from tutor.model.loads import JointForce
from tutor.model.structure import End, Member, Structure
from tutor.model.units import FORCE, LENGTH, RATIO, Units
from tutor.notation.markup import EQUALS, Markup, Word, row
from tutor.sketch.canvas import Canvas, dot, moved, opposite, unit
from tutor.sketch.shapes import Arrow, Dot, Ink, Label, Point, Shape, Sketch, Stroke, Text
from tutor.sketch.structures import StructureDrawing

_MOST_LABELLED = 30
_INK_BY_SIGN: dict[int | None, Ink] = {1: "tension", -1: "compression", 0: "ghost", None: "bar"}


@dataclass(frozen=True)
class CutForce:
    """The tension of a cut member or, with no end, a reaction."""

    joint: str
    line: Vector
    label: Markup
    end: End | None
    size: Expr | None  # None while it is unknown.
    angle: Markup | None = None  # With the horizontal.


def truss_free_body(
    structure: Structure,
    units: Units,
    joints: Collection[str],
    forces: Sequence[CutForce],
    centres: Mapping[Vector, str],
    arms: Sequence[tuple[Vector, Vector]] = (),
    is_small: bool = False,
) -> Sketch:
    """Cut members are drawn pulling, as the equations assume. Moments are taken about the `centres`.

    Those also hold the points that forces are moved to, and `arms` join the two.
    """
    drawing = StructureDrawing(structure, units)
    alone = len(joints) == 1 and not centres
    kept = [member for member in structure.members if all(joint in joints for joint in member.ends[0])]
    shapes: list[Shape] = [Stroke(drawing.path(member), "bar") for member in kept]
    for force in forces:
        if force.end:
            shapes += _cut_member(drawing, force, alone, is_small)
    shapes += _loaded_joints(drawing, joints, [force for force in forces if not force.end])
    if alone:
        return Sketch(shapes, 60, 60)
    places = [*(structure.places[joint] for joint in joints), *centres]
    shapes += drawing.canvas.chain(place.x for place in places)
    shapes += drawing.canvas.chain((place.y for place in places), "left")
    shapes += _centres_outside(drawing, joints, forces, centres)
    for start, end in dict.fromkeys(arms):
        if start.x == end.x:
            shapes += _upright_arm(drawing.canvas, start, end)
    return Sketch(shapes, min(max(300, 30 * len(joints)), 700), 130)


def _upright_arm(canvas: Canvas, start: Vector, end: Vector) -> list[Shape]:
    """Its length is written beside it, since the heights at the side of the figure may give it only in parts."""
    (x, low), (_, high) = canvas.point(start), canvas.point(end)
    length = Label((x, (low + high) / 2), canvas.magnitude((end - start).y, LENGTH), (1, 0), "thin")
    return [Stroke([(x, low), (x, high)], "thin"), length]


def _cut_member(drawing: StructureDrawing, force: CutForce, alone: bool, is_small: bool) -> list[Shape]:
    """Its arrow stops well short of the far joint, where another arrow may be heading."""
    canvas = drawing.canvas
    at = drawing.places[force.joint]
    way = unit(canvas.point(force.line))
    share, length = (0.25, 14) if is_small and not alone else (0.35, 22)
    reach = 1 if alone else share * canvas.size(force.line.length)
    stub = moved(at, way, reach)
    text = force.label if force.size is None else row(force.label, EQUALS, canvas.text(force.size, FORCE))
    shapes: list[Shape] = [
        Stroke([at, stub], "bar"),
        Arrow(stub, way, text, "tension", outward=True, length=length, gap=0),
    ]
    if force.angle is not None:
        is_gentle = abs(way[1]) < 0.5  # A small angle needs a larger arc to be seen.
        radius = 0.5 if alone else reach * (1 if is_gentle or is_small else 0.65)
        shapes += _angle_mark(at, way, radius, force.angle)
    return shapes


def _angle_mark(at: Point, way: Point, radius: float, label: Markup) -> list[Shape]:
    """An arc from the nearer horizontal to the line."""
    side = copysign(1, way[0])
    angle = atan2(way[1], abs(way[0]))
    spokes = [(side * cos(angle * step / 8), sin(angle * step / 8)) for step in range(9)]
    arc = [moved(at, spoke, radius) for spoke in spokes]
    base = Stroke([at, moved(at, spokes[0], 1.3 * radius)], "thin")
    return [base, Stroke(arc, "thin"), Label(arc[4], label, spokes[4], "thin")]


def _loaded_joints(drawing: StructureDrawing, joints: Collection[str], reactions: list[CutForce]) -> list[Shape]:
    canvas = drawing.canvas
    places = drawing.places
    taken = {joint: drawing.directions_at(joint) for joint in joints}
    shapes: list[Shape] = []
    for force in reactions:
        if force.size is None:
            arrow = Arrow(places[force.joint], canvas.point(force.line), force.label, "reaction")
        else:
            arrow = canvas.force(places[force.joint], force.line, force.size, "reaction")
        shapes.append(on_the_clear_side(arrow, taken[force.joint]))
    for joint in joints:
        for load in drawing.structure.loads_of(JointForce, joint):
            shapes.append(on_the_clear_side(canvas.force(places[joint], load.direction, load.size), taken[joint]))
        shapes += [Dot(places[joint], "hinge"), Label(places[joint], joint, drawing.outward(joint))]
    return shapes


def _centres_outside(
    drawing: StructureDrawing, joints: Collection[str], forces: Sequence[CutForce], centres: Mapping[Vector, str]
) -> list[Shape]:
    """Each with a dashed line from every force that passes through it."""
    places = drawing.structure.places
    shapes: list[Shape] = []
    for centre, name in centres.items():
        if name in joints:
            continue
        point = drawing.canvas.point(centre)
        aimed = [force for force in forces if not force.line.turning(centre - places[force.joint])]
        shapes += [Stroke([drawing.places[force.joint], point], "dashed") for force in aimed]
        shapes += [Dot(point), Label(point, name)]
    return shapes


def on_the_clear_side(arrow: Arrow, taken: list[Point]) -> Arrow:
    """The side that it takes is added to `taken`."""
    sides = [opposite(arrow.direction), arrow.direction]
    side = min(sides, key=lambda option: max(0.75, *(dot(option, way) for way in taken)))
    taken.append(side)
    return replace(arrow, outward=side is sides[1])


def forces_in_truss(
    structure: Structure, units: Units, forces: Mapping[str, Expr], title: Text | None = None
) -> Sketch:
    """`forces` holds the tensions, by member; one that is left out is drawn plain. The usual title gives the unit."""
    drawing = StructureDrawing(structure, units)
    places = drawing.places
    lines = [(places[m.start.name], places[m.end.name], forces[m.name]) for m in structure.members if m.name in forces]
    plain = [Stroke(drawing.path(member), "bar") for member in structure.members if member.name not in forces]
    members = [*plain, *coloured_members(drawing.canvas, lines)]
    sketch = drawing.sketch([*members, *drawing.supports(), *drawing.hinges(), *drawing.names()])
    if title is None:
        title = unit_note(units, forces.values())
    return Sketch(sketch.shapes, sketch.width * 1.2, sketch.height * 1.2, title)


def cutting_line(drawing: StructureDrawing, members: Sequence[Member], name: str = "1") -> list[Shape]:
    """A dashed line through these members and no others, with its name at both ends."""
    points = [drawing.on(member, drawing.canvas.size(member.length) * 0.5) for member in members]
    first, last = max(product(points, points), key=lambda pair: dist(*pair))
    way = unit(moved(last, first, -1)) if first != last else drawing.canvas.point(members[0].across)
    points.sort(key=lambda point: dot(point, way))
    reach = drawing.extent / 14
    start, end = moved(points[0], way, -reach), moved(points[-1], way, reach)
    return [Stroke([start, *points, end], "dashed"), Label(start, name, opposite(way)), Label(end, name, way)]


def truss_with_cut(structure: Structure, units: Units, members: Sequence[Member], name: str = "1") -> Sketch:
    drawing = StructureDrawing(structure, units)
    return drawing.sketch([*drawing.outline(), *cutting_line(drawing, members, name)])


def unit_note(units: Units, forces: Collection[Expr]) -> str:
    """Said once, since labels with units are too long to stay beside their own members."""
    return f"In {units.force}" if len(forces) <= _MOST_LABELLED and all(force.is_number for force in forces) else ""


def coloured_members(canvas: Canvas, members: Sequence[tuple[Point, Point, Expr]]) -> list[Shape]:
    """Each member by its ends and its tension. T and C repeat what the colours say, for a page in black and white."""
    middles = [((start[0] + end[0]) / 2, (start[1] + end[1]) / 2) for start, end, _ in members]
    centre = fmean(x for x, _ in middles), fmean(y for _, y in middles)
    shapes: list[Shape] = []
    for (start, end, force), middle in zip(members, middles, strict=True):
        sign = canvas.ordering.known_sign(force)
        if force.is_number and not force.is_Integer:
            force = force.evalf()  # One form for them all.
        ink = _INK_BY_SIGN[sign]
        shapes.append(Stroke([start, end], ink))
        if len(members) <= _MOST_LABELLED:
            text = canvas.text(force, RATIO)
            if sign:
                text = row(canvas.magnitude(force, RATIO), Word(" T" if sign > 0 else " C"))
            side = unit((start[1] - end[1], end[0] - start[0]))
            outward = dot(side, middle) >= dot(side, centre)
            if sum(dist(middle, other) < dist(start, end) / 5 for other in middles) > 1:  # Diagonals that cross.
                lower, upper = sorted([start, end], key=lambda point: point[::-1])
                middle = moved(upper, moved(lower, upper, -1), 0.27)
                outward = side[1] < 0
            shapes.append(Label(middle, text, side if outward else opposite(side), ink if sign else "thin"))
    return shapes


def slope_marks(drawing: StructureDrawing, angles: Mapping[Markup, Member]) -> list[Shape]:
    """Each angle with the horizontal, at the lower end of its bar."""
    shapes: list[Shape] = []
    for number, (label, bar) in enumerate(angles.items()):
        end = min(bar.ends, key=lambda end: drawing.places[end.near][1])
        way = unit(drawing.canvas.point(bar.toward(end)))
        shapes += _angle_mark(drawing.places[end.near], way, drawing.extent * (0.1 + 0.03 * number), label)
    return shapes
