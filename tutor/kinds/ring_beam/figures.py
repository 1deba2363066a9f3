"""A ring beam in plan, and the free body of a part of it."""

from math import cos, pi, sin

from sympy import Rational

from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Word, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, opposite
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke

_STEPS = 96


def _on_ring(turns: float, radius: float = 1) -> Point:
    return radius * cos(2 * pi * turns), radius * sin(2 * pi * turns)


def plan(ring: RingBeam, canvas: Canvas) -> Sketch:
    bay = 1 / ring.supports
    shapes: list[Shape] = [
        Stroke([_on_ring(index / _STEPS) for index in range(_STEPS + 1)]),
        Stroke([_on_ring(0), (0, 0), _on_ring(bay)], "dashed"),
        Stroke([_on_ring(bay * index / 16, 0.3) for index in range(17)], "thin"),
        *(Dot(_on_ring(index * bay), "plastic") for index in range(ring.supports)),
        Label((0.5, 0), canvas.text(ring.radius, LENGTH), (0, -1), "thin"),
        Label(_on_ring(bay / 2, 0.3), canvas.text(Rational(360, ring.supports), ANGLE), _on_ring(bay / 2), "thin"),
        Label(_on_ring(0.5), row(canvas.text(ring.udl, INTENSITY), Word(" all round")), (-1, 0), "load"),
    ]
    return Sketch(shapes, height=150)


def free_body() -> Sketch:
    """The arc runs from midspan, at the top, round to the section. Its angle is not to scale."""
    middle, section = 0.25, 0.11
    turns = [middle + (section - middle) * step / 16 for step in range(17)]
    start, cut = _on_ring(middle), _on_ring(section)
    shapes: list[Shape] = [
        Stroke([_on_ring(turn) for turn in turns]),
        Stroke([start, (0, 0), cut], "dashed"),
        Stroke([_on_ring(turn, 0.3) for turn in turns], "thin"),
        Label(_on_ring(turns[8], 0.3), maths("φ"), _on_ring(turns[8]), "thin"),
        Label((0, 0.5), maths("R"), (-1, 0), "thin"),
        Label(start, "midspan", (-1, 0), "thin"),
        Label(_on_ring(turns[7]), row(maths("w"), Word(" (down)")), _on_ring(turns[7]), "load"),
        Arrow(start, start, maths("M_0"), "reaction", outward=True),
        Arrow(cut, opposite(cut), maths("M"), "reaction"),
        Arrow(cut, _on_ring(section - 0.25), maths("T"), "reaction", outward=True),
    ]
    return Sketch(shapes, 160, 100)
