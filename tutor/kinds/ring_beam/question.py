"""The statement of a ring beam, and its plan."""

from math import cos, pi, sin

from sympy import Rational

from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.problem import Problem
from tutor.model.units import ANGLE, INTENSITY, LENGTH
from tutor.notation.markup import Word, row
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Dot, Label, Point, Shape, Sketch, Stroke
from tutor.working.prose import prose
from tutor.working.records import Figure, Question

_STEPS = 96
_SIGNS = (
    "Here $x$ is the angle in degrees from a support. Bending moment is positive when sagging, and shear and torsion "
    "have the sense that they take just beyond a support."
)


def pose(problem: Problem[RingBeam]) -> Question:
    ring = problem.subject
    statement = prose(
        f"A ring beam of radius {{}} rests on {ring.supports} equally spaced columns, and carries {{}} all round.",
        (ring.radius, LENGTH),
        (ring.udl, INTENSITY),
        units=problem.units,
    )
    canvas = Canvas(problem.units, problem.ordering)
    return Question(statement, prose(_SIGNS), Figure(prose("The ring beam in plan"), lambda: _plan(ring, canvas)))


def _on_ring(turns: float, radius: float = 1) -> Point:
    return radius * cos(2 * pi * turns), radius * sin(2 * pi * turns)


def _plan(ring: RingBeam, canvas: Canvas) -> Sketch:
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
