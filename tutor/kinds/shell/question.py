"""The statement of a shell problem, and its figures."""

from sympy import Expr

from tutor.kinds.elasticity import data_sentence
from tutor.kinds.shell.model import Shell
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, RATIO, STRESS
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Area, Arrow, Dimension, Label, Point, Shape, Sketch, polar
from tutor.steps.data import as_typed
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question

_OUTER = 1.1  # The wall is drawn thicker than it is, round an inner radius of 1.


def pose(problem: Problem[Shell]) -> Question:
    shell, units = problem.subject, problem.units
    what = "A thin spherical shell" if shell.is_sphere else "A thin cylinder with closed ends"

    def length(value: Expr) -> Prose:
        """As it was typed, and then in the units of the working."""
        worked = prose("{}", (value, DEFLECTION), units=units)
        typed = [each for each in problem.conversions if (each.value, each.dimension) == (value, DEFLECTION)]
        return prose("{} ({})", as_typed(typed[0]), worked) if typed and typed[0].unit == "m" else worked

    sizes = length(shell.d), length(shell.t)
    text = prose(f"{what} has an internal diameter of {{}} and a thickness of {{}}.", *sizes, units=units)
    if shell.length is not None and not shell.is_sphere:
        text += prose(" Its length is {}.", length(shell.length))
    text += prose(" The internal pressure is {}.", (shell.pressure, STRESS), units=units)
    if shell.efficiency is not None:
        joints = "joints" if shell.is_sphere else "longitudinal joints"
        text += prose(f" The efficiency of the {joints} is {{}}.", shell.efficiency)
    if shell.circumferential_efficiency is not None:
        text += prose(" The efficiency of the circumferential joints is {}.", shell.circumferential_efficiency)
    text += data_sentence([("E", shell.E, STRESS), ("ν", shell.nu, RATIO)], units)
    canvas = Canvas(units, problem.ordering)
    return Question(text, Prose(), Figure(prose("The shell (not to scale)"), lambda: _sketches(shell, canvas)))


def _ring(radius: float, end: int = 360) -> list[Point]:
    return [polar(radius, angle) for angle in range(0, end + 1, 5)]


def _pressure(angles: range) -> list[Shape]:
    return [Arrow(polar(1, angle), polar(1, angle), length=13) for angle in angles]


def _box(half_length: float, half_depth: float) -> list[Point]:
    return [(a * half_length, b * half_depth) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _sketches(shell: Shell, canvas: Canvas) -> list[Sketch]:
    d, t = (row(maths(name), EQUALS, canvas.text(size, DEFLECTION)) for name, size in (("d", shell.d), ("t", shell.t)))
    shapes: list[Shape] = [Area(_ring(_OUTER), holes=[_ring(1)]), *_pressure(range(0, 360, 45))]
    shapes += [Label((0, 0), maths("p"), (0, 0), "load"), Label(polar(_OUTER, 45), t, (1, 1))]
    section = Sketch([*shapes, Dimension(-1, 1, d)], 90, 90)
    if shell.is_sphere:
        return [section]
    side: list[Shape] = [Area(_box(1.9, _OUTER), holes=[_box(1.8, 1)]), Area([(x / 5, y / 5) for x, y in _box(1, 1)])]
    for name, (x, y) in (("σ_l", (1, 0)), ("σ_h", (0, 1))):
        side.append(Arrow((x / 5, y / 5), (x, y), maths(name), "tension", True, 13))
        side.append(Arrow((-x / 5, -y / 5), (-x, -y), "", "tension", True, 13))
    if shell.length is not None:
        side.append(Dimension(-1.8, 1.8, row(maths("L"), EQUALS, canvas.text(shell.length, DEFLECTION))))
    return [section, Sketch(side, 160, 90)]


def half_shell() -> Sketch:
    """The free body that gives the hoop stress."""
    shapes: list[Shape] = [Area([*_ring(_OUTER, 180), *reversed(_ring(1, 180))]), *_pressure(range(30, 180, 30))]
    shapes += [Arrow((side * (1 + _OUTER) / 2, 0), (0, -1), maths("σ_h"), "tension", True, 22) for side in (-1, 1)]
    return Sketch([*shapes, Label((0, 0.4), maths("p"), (0, 0), "load"), Dimension(-1, 1, maths("d"))], 110, 70)
