"""The statement of an oscillator problem, and its figure."""

from collections.abc import Callable
from functools import partial

from sympy import Expr

from tutor.algebra.exact import symbol
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.oscillator.model import Oscillator, Springs
from tutor.model.masses import Inertia
from tutor.model.problem import Problem
from tutor.model.units import CIRCULAR_FREQUENCY, DAMPING, DEFLECTION, FORCE, MASS, STIFFNESS, Dimension
from tutor.notation.amounts import amount
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.sketch.shapes import Area, Label, Shape, Sketch, Stroke
from tutor.steps.data import as_typed
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

Text = Callable[[Expr, Dimension], Markup]
_LENGTH, _WIDTH = 2.0, 1.1  # Of one spring in the figure.


def pose(problem: Problem[Oscillator]) -> Question:
    system, text = problem.subject, partial(_text, problem)
    inertia = system.inertia or Inertia(symbol("m"))
    body = text(inertia.size, FORCE if inertia.gravity else MASS)
    statement = prose("A body")
    if system.inertia:
        statement = prose("A {} of {}", "weight" if inertia.gravity else "mass", body)
    statement += prose(" is held by {}.", _springs(system.k, text) if system.k else "a spring")
    if system.static_deflection is not None:
        statement += prose(" Its static deflection is {}.", text(system.static_deflection, DEFLECTION))
    statement += _damping(system, text)
    if system.forcing is not None:
        statement += prose(" A harmonic force acts on it at {}.", text(system.forcing, CIRCULAR_FREQUENCY))
    return Question(statement, Prose(), Figure(prose("The system"), lambda: _sketch(system, body, text)))


def _text(problem: Problem[Oscillator], value: Expr, dimension: Dimension) -> Markup:
    """As it was typed, if it was typed with a unit."""
    typed = [each for each in problem.conversions if (each.value, each.dimension) == (value, dimension)]
    return as_typed(typed[0]) if typed else amount(value, dimension, problem.units)


def _springs(springs: Expr | Springs, text: Text) -> Prose:
    if not isinstance(springs, Springs):
        return prose("a spring of stiffness {}", text(springs, STIFFNESS))
    parts = [
        prose("({})", _springs(part, text)) if isinstance(part, Springs) else Prose((text(part, STIFFNESS),))
        for part in springs.parts
    ]
    return prose("springs of {} in {}", series(parts), "series" if springs.in_series else "parallel")


def _damping(system: Oscillator, text: Text) -> Prose:
    if system.amplitudes:
        peaks = (text(peak, DEFLECTION) for peak in system.amplitudes)
        cycles = "cycle" if system.cycles == 1 else "cycles"
        return prose(" In free vibration its amplitude falls from {} to {} in {} {}.", *peaks, system.cycles, cycles)
    if system.c is not None:
        return prose(" The damping coefficient is {}.", text(system.c, DAMPING))
    if system.decrement is not None:
        return prose(" The logarithmic decrement is {}.", system.decrement)
    return Prose() if system.ratio is None else prose(" The damping ratio is {}.", system.ratio)


def _sketch(system: Oscillator, body: Markup, text: Text) -> Sketch:
    """The wall is on the left, and the mass on the right."""
    springs = system.k if isinstance(system.k, Springs) else or_symbol(system.k, "k")
    length, width = _extent(springs)
    shapes = _drawn(springs, 0, length, 0, text)
    top, bottom = width / 2, -width / 2
    if system.is_damped:
        shapes += _dashpot(length, bottom - _WIDTH / 2)
        bottom -= _WIDTH
    shapes.append(Area([(-0.2, bottom), (0, bottom), (0, top), (-0.2, top)]))
    shapes.append(Area([(length, bottom), (length + 1.6, bottom), (length + 1.6, top), (length, top)]))
    shapes.append(Label((length + 0.8, (top + bottom) / 2), body, (0, 0)))
    return Sketch(shapes, min(38 * (length + 1.8), 420), 38 * (top - bottom))


def _extent(springs: Expr | Springs) -> tuple[float, float]:
    if not isinstance(springs, Springs):
        return _LENGTH, _WIDTH
    lengths, widths = zip(*map(_extent, springs.parts), strict=True)
    return (sum(lengths), max(widths)) if springs.in_series else (max(lengths), sum(widths))


def _drawn(springs: Expr | Springs, start: float, end: float, y: float, text: Text) -> list[Shape]:
    if not isinstance(springs, Springs):
        middle = (start + end) / 2
        zigzag = [(middle - 0.525 + 0.15 * n, y + 0.15 * (-1) ** n) for n in range(8)]
        line = [(start, y), (middle - 0.6, y), *zigzag, (middle + 0.6, y), (end, y)]
        return [Stroke(line, "bar"), Label((middle, y + 0.15), text(springs, STIFFNESS))]
    length, width = _extent(springs)
    shapes: list[Shape] = []
    x, top, levels = start, y + width / 2, []
    for part in springs.parts:
        own_length, own_width = _extent(part)
        if springs.in_series:
            reach = own_length * (end - start) / length
            shapes += _drawn(part, x, x + reach, y, text)
            x += reach
        else:
            levels.append(top - own_width / 2)
            shapes += _drawn(part, start, end, levels[-1], text)
            top -= own_width
    return shapes + [Stroke([(side, levels[0]), (side, levels[-1])], "bar") for side in (start, end) if levels]


def _dashpot(length: float, y: float) -> list[Shape]:
    x = length / 2
    cup = [(x + 0.3, y + 0.18), (x - 0.25, y + 0.18), (x - 0.25, y - 0.18), (x + 0.3, y - 0.18)]
    lines = [[(0.0, y), (x - 0.25, y)], cup, [(x, y - 0.12), (x, y + 0.12)], [(x, y), (length, y)]]
    return [*(Stroke(line, "bar") for line in lines), Label((x, y + 0.18), maths("c"))]
