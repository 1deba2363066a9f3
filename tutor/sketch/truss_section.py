"""The section through a truss for one member's influence line, beside the part that it cuts free."""

from collections.abc import Collection, Sequence

from tutor.model.geometry import Vector
from tutor.model.structure import Member, Structure
from tutor.model.units import Units
from tutor.notation.names import maths
from tutor.sketch.canvas import moved, unit
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.sketch.trusses import truss_with_cut


def truss_section(
    truss: Structure, units: Units, cut: Sequence[Member], joints: Collection[str], centre: tuple[Vector, str] | None
) -> list[Sketch]:
    """The wanted member is first in `cut`. `joints` are those of the free body."""
    drawing = StructureDrawing(truss, units)
    places = drawing.places
    crossings: list[Point] = []
    body: list[Shape] = []
    for member in cut:
        inside, outside = sorted(member.ends[0], key=lambda joint: joint not in joints)
        towards = places[outside][0] - places[inside][0], places[outside][1] - places[inside][1]
        crossing = moved(places[inside], towards, 0.45)
        crossings.append(crossing)
        label = maths("F") if member == cut[0] else ""
        body.append(Stroke([places[inside], crossing], "bar"))
        body.append(Arrow(crossing, unit(towards), label, "tension", outward=True, length=18, gap=0))
    body += [Stroke(drawing.path(member), "bar") for member in truss.members if set(member.ends[0]) <= set(joints)]
    for joint in (joint for joint in places if joint in joints):
        body += [Dot(places[joint], "hinge"), Label(places[joint], joint, drawing.outward(joint))]
        if joint in truss.support_at and any(held.y != 0 for held in truss.support_at[joint].holds):
            body.append(Arrow(places[joint], (0, 1), maths(f"V_{{{joint}}}"), "reaction", length=24))
    if centre and centre[1] not in joints:
        point = drawing.canvas.point(centre[0])
        body += [Stroke([crossing, point], "dashed") for crossing in crossings[1:]]
        body += [Dot(point), Label(point, centre[1], (0, -1))]
    is_joint = len(joints) == 1 and not centre
    return [truss_with_cut(truss, units, cut), Sketch(body, 70 if is_joint else 140, 70)]
