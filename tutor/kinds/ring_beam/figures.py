"""A ring beam in plan, and the free body of a part of it."""

from math import cos, pi, sin

from sympy import Rational

from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Word, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, moved, opposite
from tutor.sketch.shapes import Area, Arrow, Dot, Label, Point, Shape, Sketch, Stroke

_STEPS = 96


def _on_ring(turns: float, radius: float = 1) -> Point:
    return radius * cos(2 * pi * turns), radius * sin(2 * pi * turns)


def plan(ring: RingBeam, canvas: Canvas) -> Sketch:
    bay = 1 / ring.supports
    shapes: list[Shape] = [
        Stroke([_on_ring(index / _STEPS) for index in range(_STEPS + 1)]),
        Stroke([_on_ring(0), (0, 0), _on_ring(bay)], "dashed"),
        Stroke([_on_ring(bay * index / 16, 0.3) for index in range(17)], "thin"),
        *(_column(_on_ring(index * bay)) for index in range(ring.supports)),
        Label(_on_ring(0, 1.06), "column", (1, 0), "thin"),
        Label((0.5, 0), canvas.text(ring.radius, LENGTH), (0, -1), "thin"),
        Label(_on_ring(bay / 2, 0.3), canvas.text(Rational(360, ring.supports), ANGLE), _on_ring(bay / 2), "thin"),
        Label(_on_ring(bay / 2), row(Word("UDL "), canvas.text(ring.udl, INTENSITY)), _on_ring(bay / 2), "load"),
    ]
    return Sketch(shapes, height=150)


def _column(centre: Point) -> Shape:
    return Area([moved(centre, corner, 0.06) for corner in ((-1, -1), (1, -1), (1, 1), (-1, 1))])


def _arc(start: float, end: float, radius: float = 1) -> list[Point]:
    return [_on_ring(start + (end - start) * step / 16, radius) for step in range(17)]


def _moment(at: Point, direction: Point, name: str, outward: bool) -> list[Shape]:
    """A vector with two heads."""
    second = Arrow(at, direction, "", "reaction", outward, length=27, gap=2 if outward else 7)
    return [Arrow(at, direction, maths(name), "reaction", outward), second]


def free_body() -> Sketch:
    """The arc runs from midspan, at the top, round to the section. Its angle is not to scale."""
    middle, element, section = 0.25, 0.19, 0.06
    start, load, cut = _on_ring(middle), _on_ring(element), _on_ring(section)
    foot = _on_ring(section, cos(2 * pi * (element - section)))
    shapes: list[Shape] = [
        Stroke(_arc(middle, section)),
        Stroke([start, (0, 0), cut], "dashed"),
        Stroke([(0, 0), load], "dashed"),
        Stroke([load, foot, cut], "load"),
        Stroke(_arc(middle, section, 0.16), "thin"),
        Stroke(_arc(element, section, 0.36), "thin"),
        Dot(load, "plastic"),
        Label(_on_ring(0.22, 0.16), maths("φ"), _on_ring(0.22), "thin"),
        Label(_on_ring(0.125, 0.36), maths("ψ"), _on_ring(0.125), "thin"),
        Label((0, 0.5), maths("R"), (-1, 0), "thin"),
        Label(start, "midspan", (-1, 0), "thin"),
        Label(load, row(maths('wR " " dψ'), Word(" (down)")), (1, 1), "load"),
        Label(((load[0] + foot[0]) / 2, (load[1] + foot[1]) / 2), maths("a"), (1, 0.3), "load"),
        Label(((cut[0] + foot[0]) / 2, (cut[1] + foot[1]) / 2), maths("b"), (0.3, -1), "load"),
        Dot(cut),
        Label(cut, row(maths("F"), Word(" (up)")), (0.4, 1), "reaction"),
        *_moment(start, start, "M_0", outward=True),
        *_moment(cut, opposite(cut), "M", outward=False),
        *_moment(cut, _on_ring(section - 0.25), "T", outward=True),
    ]
    return Sketch(shapes, 190, 125)
