"""A shaft with its torques, and its torque diagram."""

from itertools import accumulate
from math import cos, radians, sin

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.shaft.model import Segment, Shaft
from tutor.model.units import DEFLECTION, MOMENT, POWER
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup, Word, row
from tutor.notation.names import maths
from tutor.notation.numbers import decimal, ends_soon
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Area, Arrow, Ink, Label, Point, Shape, Sketch, Stroke, SupportMark

_RADIUS = 0.045  # Of the thickest segment, as a share of the length.


def _places(shaft: Shaft) -> list[Expr]:
    return list(accumulate((or_symbol(each.length, "L") for each in shaft.segments), initial=ZERO))


def _box(start: float, end: float, bottom: float, top: float) -> list[Point]:
    return [(start, bottom), (end, bottom), (end, top), (start, top)]


def bore_in_proportion(segment: Segment) -> Markup | None:
    """Such as 0.6D, as it is set. None unless the outer diameter is a symbol."""
    if segment.inner is None or segment.outer is None or not segment.is_unsized:
        return None
    ratio = segment.inner / segment.outer
    return row(decimal(ratio), working_form(segment.outer)) if ends_soon(ratio) else None


def loaded_shaft(shaft: Shaft, canvas: Canvas, reactions: tuple[Expr, ...] = ()) -> Sketch:
    """With `reactions`, clockwise positive, they are drawn in place of the supports."""
    places = _places(shaft)
    xs = dict(zip(shaft.joints, map(canvas.size, places), strict=True))
    largest = _RADIUS * canvas.size(places[-1])
    sizes = [canvas.size(each.outer or ONE) for each in shaft.segments]
    shapes: list[Shape] = []
    for segment, diameter in zip(shaft.segments, sizes, strict=True):
        start, end, radius = xs[segment.start], xs[segment.end], largest * max(diameter / max(sizes), 0.4)
        shapes.append(Area(_box(start, end, -radius, radius)))
        if segment.inner is not None:
            bore = radius * min(canvas.size(segment.inner) / diameter, 0.85)
            shapes += [Stroke([(start, y), (end, y)], "dashed") for y in (-bore, bore)]
        if segment.outer is not None and not (shaft.has_one_section and segment.start != shaft.joints[0]):
            text = row(Word("⌀ "), canvas.text(segment.outer, DEFLECTION))
            if segment.inner is not None:
                text = row(text, Word(", bore "), bore_in_proportion(segment) or canvas.text(segment.inner, DEFLECTION))
            shapes.append(Label(((start + end) / 2, -radius), text, (0, -1), "thin"))
    shapes += [Label((x, -1.9 * largest), joint, (0, -1)) for joint, x in xs.items()]
    if shaft.only_transmits:  # It turns, so a torque resists the drive, and not a wall.
        drive = shaft.loads[0].size if shaft.loads else ONE
        shapes += _torque(-canvas.size(drive), xs[shaft.datum], 1.9 * largest)
        if not shaft.loads:
            shapes += _torque(1, xs[shaft.joints[-1]], 1.9 * largest)
    for joint, reaction in zip(shaft.fixed, reactions, strict=False):
        shapes += _torque(canvas.size(reaction), xs[joint], 1.9 * largest, "reaction")
        shapes.append(Label((xs[joint], 2.1 * largest), maths(f"T_{{{joint}}}"), (0, 1), "reaction"))
    for joint in () if shaft.only_transmits or reactions else shaft.fixed:
        ground = {shaft.joints[0]: (-1, 0), shaft.joints[-1]: (1, 0)}.get(joint)
        at = (xs[joint], 0 if ground else largest)
        shapes.append(SupportMark(at, "fixed", ground or (0, 1)))
    for load in shaft.loads:
        shapes += _torque(canvas.size(load.size), xs[load.joint], 1.9 * largest)
        label = canvas.magnitude(load.size, POWER if load.speed else MOMENT)
        shapes.append(Label((xs[load.joint], 2.1 * largest), label, (0, 1), "load"))
    if shaft.segments[0].length is not None:
        shapes += canvas.chain(places)
    return Sketch(shapes)


def _torque(size: float, x: float, radius: float, ink: Ink = "load") -> list[Shape]:
    """An arrow round the near side of the shaft. Clockwise from the right end, it runs upward there."""
    way = 1 if size > 0 else -1
    arc = [(x - 0.4 * radius * cos(radians(a)), way * radius * sin(radians(a))) for a in range(-110, 71, 10)]
    head = Arrow((x + 0.05 * radius, way * 1.1 * radius), (0.75, way * 0.66), length=7, gap=0, ink=ink)
    return [Stroke(arc, ink), head]


def torque_diagram(shaft: Shaft, torques: list[Expr], canvas: Canvas) -> Sketch:
    xs = [canvas.size(place) for place in _places(shaft)]
    sizes = [canvas.size(torque) for torque in torques]
    scale = 0.16 * xs[-1] / (max(map(abs, sizes)) or 1)
    shapes: list[Shape] = [Stroke([(0, 0), (xs[-1], 0)], "thin")]
    for start, end, torque, size in zip(xs, xs[1:], torques, sizes, strict=False):
        text, middle = canvas.text(tidy(torque), MOMENT), ((start + end) / 2, size * scale)
        if size > 0:
            shapes += [Area(_box(start, end, 0, size * scale), "positive"), Label(middle, text, (0, 1), "positive")]
        elif size < 0:
            shapes += [Area(_box(start, end, size * scale, 0), "negative"), Label(middle, text, (0, -1), "negative")]
    shapes += [Label((x, 0), joint, (-1, -1)) for joint, x in zip(shaft.joints, xs, strict=True)]
    return Sketch(shapes, 330, 110)
