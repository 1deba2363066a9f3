"""The statement of a column problem, and its figure."""

from collections.abc import Callable
from math import cos, pi, sin

from tutor.algebra.exact import ZERO
from tutor.kinds.column.model import Column
from tutor.model.problem import Problem
from tutor.model.units import AREA, LENGTH, RATIO, SECOND_MOMENT, STRESS
from tutor.questions.sections import section_in_words, section_sketch
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Shape, Sketch, Stroke, SupportMark
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

# The words for each pair of ends, and the buckled shape at a share s of the height.
_ENDS: dict[str, tuple[str, Callable[[float], float]]] = {
    "pinned-pinned": ("pinned at both ends", lambda s: sin(pi * s)),
    "fixed-free": ("fixed at its foot and free at its top", lambda s: 1 - cos(pi * s / 2)),
    "fixed-fixed": ("fixed at both ends", lambda s: (1 - cos(2 * pi * s)) / 2),
    "fixed-pinned": (
        "fixed at its foot and pinned at its top",
        lambda s: (1 - s - cos(4.493 * s) + sin(4.493 * s) / 4.493) / 1.4,
    ),
}


def pose(problem: Problem[Column]) -> Question:
    column = problem.subject
    units = problem.units
    text = prose(f"A column {{}} long is {_ENDS[column.ends][0]}.", (column.length, LENGTH), units=units)
    if column.section:
        text += prose(" Its section is {}.", section_in_words(column.section, units))
    data = [
        ("$E$", column.E, STRESS),
        ("the least $I$", column.least_inertia, SECOND_MOMENT),
        ("the area", column.area, AREA),
        ("the crushing stress", column.crushing_stress, STRESS),
        ("Rankine's constant", column.rankine_constant, RATIO),
        ("the factor of safety", column.safety_factor, RATIO),
    ]
    given = [
        prose(f"{name} as {{}}", (value, dimension), units=units)
        for name, value, dimension in data
        if value is not None and str(value) not in ("E", "I")
    ]
    if given:
        text += prose(" Take {}.", series(given))
    canvas = Canvas(units, problem.ordering)
    return Question(
        text, Prose(), Figure(prose("The column, and the shape in which it buckles"), lambda: _sketches(column, canvas))
    )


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
