"""The statement of an oscillator problem, and its figure."""

from collections.abc import Callable, Iterator
from functools import partial

from sympy import Expr

from tutor.algebra.exact import symbol
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.oscillator.model import Oscillator, Springs
from tutor.model.masses import Inertia
from tutor.model.problem import Problem
from tutor.model.units import CIRCULAR_FREQUENCY, DAMPING, DEFLECTION, FORCE, MASS, STIFFNESS, Dimension
from tutor.notation.amounts import amount
from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.names import maths
from tutor.sketch.shapes import Area, Arrow, Label, Shape, Sketch, Stroke
from tutor.steps.data import as_typed
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

Text = Callable[[Expr, Dimension], Markup]
_LENGTH, _WIDTH = 2.6, 1.1  # Of one spring in the figure.


def pose(problem: Problem[Oscillator]) -> Question:
    system, text = problem.subject, partial(_text, problem)
    inertia = system.inertia or Inertia(symbol("m"))
    body = text(inertia.size, FORCE if inertia.gravity else MASS)
    statement = prose("A body")
    if system.inertia:
        statement = prose("A {} of {}", "weight" if inertia.gravity else "mass", body)
    statement += _held_by(system.k, text)
    if system.static_deflection is not None:
        statement += prose(" Its static deflection is {}.", text(system.static_deflection, DEFLECTION))
    statement += _damping(system, text)
    if system.forcing is not None:
        size = prose(" of amplitude {}", text(system.force, FORCE)) if system.force else ""
        statement += prose(" A harmonic force{} acts on it at {}.", size, text(system.forcing, CIRCULAR_FREQUENCY))
    return Question(statement, Prose(), Figure(prose("The system"), lambda: _sketch(system, body, text)))


def _text(problem: Problem[Oscillator], value: Expr, dimension: Dimension) -> Markup:
    """As it was typed, if it was typed with a unit."""
    typed = [each for each in problem.conversions if (each.value, each.dimension) == (value, dimension)]
    return as_typed(typed[0]) if typed else amount(value, dimension, problem.units)


def _held_by(springs: Expr | Springs | None, text: Text) -> Prose:
    if springs is None:
        return prose(" is held by a spring.")
    if not isinstance(springs, Springs):
        return prose(" is held by a spring of stiffness {}.", text(springs, STIFFNESS))
    labels = _labels(springs, text)
    stiffnesses = series([Prose((label,)) for label in labels.values()])
    if not any(isinstance(part, Springs) for part in springs.parts):
        return prose(" is held by springs of stiffness {} in {}.", stiffnesses, _way(springs))
    names = {number: maths(f"k_{{{number}}}") for number in labels} if springs.can_be_numbered else labels
    return prose(" is held by springs of stiffness {}.", stiffnesses) + _arrangement(springs, names) + "."


def _labels(springs: Springs, text: Text) -> dict[str, Markup]:
    """Of each spring, by its number."""
    labels = {number: text(k, STIFFNESS) for number, k in springs.each_spring()}
    if not springs.can_be_numbered:
        return labels
    return {number: row(maths(f"k_{{{number}}}"), EQUALS, label) for number, label in labels.items()}


def _way(group: Springs) -> str:
    return "series" if group.in_series else "parallel"


def _arrangement(group: Springs, names: dict[str, Markup]) -> Prose:
    """From the innermost group outward. The last sentence is left open."""
    said = Prose()
    for number, part in zip(group.numbers, group.parts, strict=True):
        if isinstance(part, Springs):
            said += _arrangement(part, names) + prose(f", and act as one spring $k_{{{number}}}$.")
    parts = [Prose((names.get(number) or maths(f"k_{{{number}}}"),)) for number in group.numbers]
    return said + prose(" Springs {} are in {}", series(parts), _way(group))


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
    labels = _labels(springs, text).values() if isinstance(springs, Springs) else [text(springs, STIFFNESS)]
    shapes = _drawn(springs, 0, length, 0, iter(labels))
    top, bottom = width / 2, -width / 2
    if system.is_damped:
        shapes += _dashpot(length, bottom - _WIDTH / 2)
        bottom -= _WIDTH
    shapes.append(Area([(-0.2, bottom), (0, bottom), (0, top), (-0.2, top)]))
    shapes.append(Area([(length, bottom), (length + 1.6, bottom), (length + 1.6, top), (length, top)]))
    shapes.append(Label((length + 0.8, (top + bottom) / 2), body, (0, 0)))
    if system.forcing is not None:
        shapes.append(Arrow((length + 1.6, (top + bottom) / 2), (1, 0), maths('F_0 " sin " ωt'), outward=True))
    return Sketch(shapes, min(38 * (length + 1.8), 420), 38 * (top - bottom))


def _extent(springs: Expr | Springs) -> tuple[float, float]:
    if not isinstance(springs, Springs):
        return _LENGTH, _WIDTH
    lengths, widths = zip(*map(_extent, springs.parts), strict=True)
    return (sum(lengths), max(widths)) if springs.in_series else (max(lengths), sum(widths))


def _drawn(springs: Expr | Springs, start: float, end: float, y: float, labels: Iterator[Markup]) -> list[Shape]:
    if not isinstance(springs, Springs):
        middle = (start + end) / 2
        zigzag = [(middle - 0.525 + 0.15 * n, y + 0.15 * (-1) ** n) for n in range(8)]
        line = [(start, y), (middle - 0.6, y), *zigzag, (middle + 0.6, y), (end, y)]
        return [Stroke(line, "bar"), Label((middle, y + 0.15), next(labels))]
    length, width = _extent(springs)
    shapes: list[Shape] = []
    x, top, levels = start, y + width / 2, []
    for part in springs.parts:
        own_length, own_width = _extent(part)
        if springs.in_series:
            reach = own_length * (end - start) / length
            shapes += _drawn(part, x, x + reach, y, labels)
            x += reach
        else:
            levels.append(top - own_width / 2)
            shapes += _drawn(part, start, end, levels[-1], labels)
            top -= own_width
    return shapes + [Stroke([(side, levels[0]), (side, levels[-1])], "bar") for side in (start, end) if levels]


def _dashpot(length: float, y: float) -> list[Shape]:
    x = length / 2
    cup = [(x + 0.3, y + 0.18), (x - 0.25, y + 0.18), (x - 0.25, y - 0.18), (x + 0.3, y - 0.18)]
    lines = [[(0.0, y), (x - 0.25, y)], cup, [(x, y - 0.12), (x, y + 0.12)], [(x, y), (length, y)]]
    return [*(Stroke(line, "bar") for line in lines), Label((x, y + 0.18), maths("c"))]
