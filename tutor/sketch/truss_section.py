"""The section through a truss for one member's influence line, beside the part that it cuts free."""

from collections.abc import Collection, Sequence

from tutor.model.geometry import Vector
from tutor.model.structure import Member, Structure
from tutor.model.units import Units
from tutor.notation.names import maths
from tutor.sketch.canvas import moved, unit
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing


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
    whole = [*drawing.outline(), *_cutting_line(crossings, 0.07 * drawing.extent)]
    return [Sketch(whole, 230, 110), Sketch(body, 70 if len(joints) == 1 and not centre else 140, 70)]


def _cutting_line(crossings: list[Point], overshoot: float) -> list[Shape]:
    """Through the cut members in order, and a little beyond."""
    xs, ys = zip(*crossings, strict=True)
    is_upright = max(ys) - min(ys) >= max(xs) - min(xs)
    way = (0.0, 1.0) if is_upright else (1.0, 0.0)
    points = sorted(crossings, key=lambda point: point[1] if is_upright else point[0])
    first, last = moved(points[0], way, -overshoot), moved(points[-1], way, overshoot)
    if not is_upright:  # Round a joint, the ends turn away from the members.
        rise = -overshoot if sum(ys) / len(ys) > points[0][1] else overshoot
        first, last = moved(points[0], (0, 1), rise), moved(points[-1], (0, 1), rise)
    return [
        Stroke([first, *points, last], "load"),
        Label(first, "1", (0, -1), "load"),
        Label(last, "1", (0, 1), "load"),
    ]
