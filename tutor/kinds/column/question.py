"""The statement of a column problem, and its figure."""

from collections.abc import Callable
from math import cos, pi, sin

from tutor.algebra.exact import ZERO
from tutor.kinds.column.model import Column
from tutor.model.problem import Problem
from tutor.model.units import AREA, LENGTH, RATIO, RIGIDITY, SECOND_MOMENT, STRESS, Units
from tutor.questions.sections import section_in_words, section_sketch
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Shape, Sketch, Stroke, SupportMark
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

# The words for each pair of ends, and the buckled shape at a share s of the height.
_ENDS: dict[str, tuple[str, Callable[[float], float]]] = {
    "pinned-pinned": ("hinged at both ends", lambda s: sin(pi * s)),
    "fixed-free": ("fixed at the base and free at the top", lambda s: 1 - cos(pi * s / 2)),
    "fixed-fixed": ("fixed at both ends", lambda s: (1 - cos(2 * pi * s)) / 2),
    "fixed-pinned": (
        "fixed at the base and hinged at the top",
        lambda s: (1 - s - cos(4.493 * s) + sin(4.493 * s) / 4.493) / 1.4,
    ),
}


def pose(problem: Problem[Column]) -> Question:
    column = problem.subject
    units = problem.units
    text = prose(f"A column of length {{}} is {_ENDS[column.ends][0]}.", (column.length, LENGTH), units=units)
    if column.section:
        text += prose(" Its section is {}.", section_in_words(column.section, units))
    if given := _data(column, units):
        text += prose(" Take {}.", series(given))
    canvas = Canvas(units, problem.ordering)
    return Question(text, Prose(), Figure(prose("The column and its buckled shape"), lambda: _sketches(column, canvas)))


def _data(column: Column, units: Units) -> list[Prose]:
    stiffness = [("$E$ = {}", column.E, STRESS), ("the least $I$ = {}", column.least_inertia, SECOND_MOMENT)]
    if column.EI is not None:
        stiffness = [("the flexural rigidity as {}", column.EI, RIGIDITY)]
    data = [
        *stiffness,
        ("$A$ = {}", column.area, AREA),
        ("the crushing stress $σ_c$ = {}", column.crushing_stress, STRESS),
        ("Rankine's constant $a$ = {}", column.rankine_constant, RATIO),
        ("a factor of safety of {}", column.safety_factor, RATIO),
    ]
    phrases = []
    for text, value, dimension in data:
        if value is None or str(value) in ("E", "I"):
            continue
        is_a_fraction = dimension == RATIO and value.is_Rational and value.p == 1 < value.q
        phrases.append(prose(text, prose(f"$1/{value.q}$") if is_a_fraction else (value, dimension), units=units))
    return phrases


def _sketches(column: Column, canvas: Canvas) -> list[Sketch]:
    height = canvas.size(column.length)
    foot, top = column.ends.split("-")
    bow = [(0.12 * height * _ENDS[column.ends][1](step / 40), height * step / 40) for step in range(41)]
    shapes: list[Shape] = [Stroke([(0, 0), (0, height)]), Stroke(bow, "shape"), Arrow((0, height), (0, -1), "P", gap=4)]
    shapes.append(SupportMark((0, 0), "fixed" if foot == "fixed" else "pin"))
    if top != "free":
        shapes.append(SupportMark((0, height), "guided" if top == "fixed" else "roller", (-1, 0)))
    elevation = Sketch([*shapes, *canvas.chain([ZERO, column.length], "right")], 120, 140)
    return [elevation, section_sketch(column.section, canvas)] if column.section else [elevation]
