"""The statement of a spring problem, and its figure."""

from math import pi, sin

from tutor.kinds.elasticity import data_sentence
from tutor.kinds.spring.model import Spring
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, FORCE, RATIO, STRESS, Dimension
from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Label, Shape, Sketch, Stroke, SupportMark
from tutor.sketch.shapes import Dimension as DimensionLine
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question

_TURNS_DRAWN, _POINTS_A_TURN, _PITCH = 6, 24, 0.5


def pose(problem: Problem[Spring]) -> Question:
    spring, units = problem.subject, problem.units
    D, d = ((spring.value(key), DEFLECTION) for key in ("mean_diameter", "wire"))
    sizes = prose("mean diameter is {}, and the wire diameter is {}.", D, d, units=units)
    if spring.index is not None:
        sizes = prose("mean diameter is {} times the wire diameter {}.", spring.index, d, units=units)
    text = prose("In a close-coiled helical spring, the {}", sizes)
    if spring.turns is not None:
        text = prose("A close-coiled helical spring has {} coils. The {}", (spring.turns, RATIO), sizes)
    if spring.load is not None:
        text += prose(" The spring carries an axial load of {}.", (spring.load, FORCE), units=units)
    text += data_sentence([("G", spring.G, STRESS)], units)
    canvas = Canvas(units, problem.ordering)
    return Question(text, Prose(), Figure(prose("The spring (not to scale)"), lambda: _sketch(spring, canvas)))


def _sketch(spring: Spring, canvas: Canvas) -> Sketch:
    def label(letter: str, key: str, dimension: Dimension) -> Markup:
        value = spring.value(key)
        return maths(letter) if str(value) == letter else row(maths(letter), EQUALS, canvas.text(value, dimension))

    turns = [step / _POINTS_A_TURN for step in range(_TURNS_DRAWN * _POINTS_A_TURN + 1)]
    coil = [(sin(2 * pi * turn), -_PITCH * (1 + turn) + 0.4 * sin(pi * turn) ** 2) for turn in turns]
    hook = (0, coil[-1][1] - _PITCH)
    shapes: list[Shape] = [SupportMark((0, 0), "fixed", (0, 1)), Stroke([(0, 0), *coil, hook])]
    shapes.append(Label((1, coil[len(coil) // 2][1]), label("d", "wire", DEFLECTION), (1, 0)))
    shapes.append(DimensionLine(-1, 1, label("D", "mean_diameter", DEFLECTION), "above"))
    shapes.append(Arrow(hook, (0, -1), label("W", "load", FORCE), outward=True, length=22))
    return Sketch(shapes, 110, 100)
