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
_MIDSPAN = 0.75  # In turns, anticlockwise from the right.


def _on_ring(turns: float, radius: float = 1) -> Point:
    return radius * cos(2 * pi * turns), radius * sin(2 * pi * turns)


def plan(ring: RingBeam, canvas: Canvas) -> Sketch:
    """The span AB is at the bottom, so that A is on the left, as it is in the diagrams."""
    bay = 1 / ring.supports
    at_A, at_B = _MIDSPAN - bay / 2, _MIDSPAN + bay / 2
    shapes: list[Shape] = [
        Stroke([_on_ring(index / _STEPS) for index in range(_STEPS + 1)]),
        Stroke([_on_ring(at_A), (0, 0), _on_ring(at_B)], "dashed"),
        Stroke(_arc(at_A, at_B, 0.3), "thin"),
        *(_column(_on_ring(at_A + index * bay)) for index in range(ring.supports)),
        Label(_on_ring(at_A, 1.08), "A", _on_ring(at_A)),
        Label(_on_ring(at_B, 1.08), "B", _on_ring(at_B)),
        Label(_on_ring(at_B + bay, 1.08), "column", _on_ring(at_B + bay), "thin"),
        Label(_on_ring(at_B, 0.5), canvas.text(ring.radius, LENGTH), _on_ring(at_B + 0.25), "thin"),
        Label(_on_ring(_MIDSPAN, 0.3), canvas.text(Rational(360, ring.supports), ANGLE), (0, -1), "thin"),
        Label((-1.06, 0), row(Word("UDL "), canvas.text(ring.udl, INTENSITY)), (-1, 0), "load"),
    ]
    return Sketch(shapes, height=125)


def _column(centre: Point) -> Shape:
    return Area([moved(centre, corner, 0.06) for corner in ((-1, -1), (1, -1), (1, 1), (-1, 1))])


def _arc(start: float, end: float, radius: float = 1) -> list[Point]:
    return [_on_ring(start + (end - start) * step / 16, radius) for step in range(17)]


def _moment(at: Point, direction: Point, name: str, outward: bool) -> list[Shape]:
    """A vector with two heads."""
    second = Arrow(at, direction, "", "reaction", outward, length=27, gap=2 if outward else 7)
    return [Arrow(at, direction, maths(name), "reaction", outward), second]


def free_body() -> Sketch:
    """The arc runs from midspan C towards A, as far as the section. Its angle is not to scale."""
    element, section = _MIDSPAN - 0.06, _MIDSPAN - 0.19
    start, load, cut = _on_ring(_MIDSPAN), _on_ring(element), _on_ring(section)
    foot = _on_ring(section, cos(2 * pi * (element - section)))
    shapes: list[Shape] = [
        Stroke(_arc(_MIDSPAN, section)),
        Stroke([start, (0, 0), cut], "dashed"),
        Stroke([(0, 0), load], "dashed"),
        Stroke([load, foot, cut], "load"),
        Stroke(_arc(_MIDSPAN, section, 0.15), "thin"),
        Stroke(_arc(element, section, 0.42), "thin"),
        Dot(load, "plastic"),
        Label(_on_ring(0.63, 0.15), maths("φ"), _on_ring(0.63), "thin"),
        Label(_on_ring(0.63, 0.42), maths("β"), _on_ring(0.63), "thin"),
        Label((0, -0.5), maths("R"), (1, 0), "thin"),
        Label(start, "C, midspan", (1, 0), "thin"),
        Label(load, row(maths('wR " " dβ'), Word(" (down)")), (-1, -1), "load"),
        Label(((load[0] + foot[0]) / 2, (load[1] + foot[1]) / 2), maths("a"), (1, 0.3), "load"),
        Label(((cut[0] + foot[0]) / 2, (cut[1] + foot[1]) / 2), maths("b"), (0, 1), "load"),
        Dot(cut, "hinge"),
        Label(_on_ring(section + 0.025, 1.03), row(maths("F"), Word(" (up, at the cut)")), (-1, -1), "reaction"),
        Label(_on_ring(section - 0.07, 1.15), "towards A", (-0.3, 1), "thin"),
        *_moment(start, start, "M_0", outward=True),
        *_moment(cut, opposite(cut), "M", outward=False),
        *_moment(cut, _on_ring(section - 0.25), "T", outward=True),
    ]
    return Sketch(shapes, 190, 135)
