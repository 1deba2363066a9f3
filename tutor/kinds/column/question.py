"""The statement of a column problem, and its figure."""

from collections.abc import Callable
from dataclasses import replace
from math import cos, pi, sin

from tutor.algebra.exact import ZERO
from tutor.kinds.column.model import Column, Eccentricity, Restraint
from tutor.model.problem import Problem
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, RATIO, RIGIDITY, SECOND_MOMENT, STRESS, Units
from tutor.notation.markup import row
from tutor.notation.names import maths
from tutor.questions.sections import section_in_words, section_sketch
from tutor.questions.trials import trial_sentence
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Arrow, Dot, Label, Shape, Sketch, Stroke, SupportMark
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
    "fixed-guided": (
        "fixed at the base, with its top free to sway but not to rotate",
        lambda s: (1 - cos(pi * s)) / 2,
    ),
    "pinned-guided": ("hinged at the base, with its top free to sway but not to rotate", lambda s: sin(pi * s / 2)),
}


def pose(problem: Problem[Column]) -> Question:
    column = problem.subject
    units = problem.units
    text = _supports(column, units)
    if column.section:
        text += prose(" Its section is {}.", section_in_words(column.section, units))
    if column.eccentricity:
        text += _load(column, column.eccentricity, units)
    if given := _data(column, units):
        text += prose(" Take {}.", series(given))
    if problem.method == "rayleigh-ritz":
        text += " "
        text += trial_sentence(problem, column.restraints[0].length)
    elif column.eccentricity:
        text += " Use Perry's formula." if column.eccentricity.by_perry else " Use the secant formula."
    canvas = Canvas(units, problem.ordering)
    return Question(text, Prose(), Figure(prose("The column and its buckled shape"), lambda: _sketches(column, canvas)))


def _axis_name(axis: str) -> str:
    return f"{axis[0]}-{axis[0]}"


def _supports(column: Column, units: Units) -> Prose:
    def held(restraint: Restraint, subject: str) -> Prose:
        length = restraint.length, LENGTH
        if restraint.ends is None:
            return prose(f"{subject} has an effective length of {{}}.", length, units=units)
        return prose(f"{subject} of length {{}} is {_ENDS[restraint.ends][0]}.", length, units=units)

    first, last = column.restraints[0], column.restraints[-1]
    if (first.length, first.ends) == (last.length, last.ends):
        return held(first, "A column")
    return held(first, "For buckling about x-x, a column") + " " + held(last, "About y-y, the column")


def _load(column: Column, bending: Eccentricity, units: Units) -> Prose:
    where = "from the centroid"
    if column.section:
        ways = ("to the right of", "to the left of") if bending.axis == "yy" else ("above", "below")
        where = f"{ways[bool(bending.offset.is_negative)]} the centroid"
    elif column.has_two_axes:
        where = f"from the axis {_axis_name(bending.axis)}"
    sizes = (bending.load, FORCE), (abs(bending.offset), DEFLECTION)
    text = prose(f" A compressive load of {{}} acts {{}} {where}.", *sizes, units=units)
    if bending.extreme_fibre is not None:
        text += prose(" The extreme fibres are {} from the centroid.", (bending.extreme_fibre, DEFLECTION), units=units)
    return text


def _data(column: Column, units: Units) -> list[Prose]:
    stiffness = [("$E$ = {}", column.E, STRESS)]
    for each in column.restraints:
        text = f"$I_{each.axis}$ = {{}}" if each.axis else "the least $I$ = {}"
        stiffness.append((text, each.inertia, SECOND_MOMENT))
    if column.EI is not None:
        stiffness = [("the flexural rigidity as {}", column.EI, RIGIDITY)]
    data = [
        *stiffness,
        ("$A$ = {}", column.area, AREA),
        ("the crushing stress $σ_c$ = {}", column.crushing_stress, STRESS),
        ("Rankine's constant $α$ = {}", column.rankine_constant, RATIO),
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
    sketches = [_elevation(each, canvas) for each in column.restraints]
    if column.section is None:
        return sketches
    section = section_sketch(column.section, canvas)
    drawing = SectionDrawing(column.section, canvas)
    shapes = list(section.shapes)
    if column.has_two_axes or column.eccentricity:
        shapes += drawing.centre_lines()
    if bending := column.eccentricity:
        (x, y), offset = drawing.centre, canvas.size(bending.offset)
        at = (x + offset, y) if bending.axis == "yy" else (x, y + offset)
        label = row(maths("e ="), canvas.magnitude(bending.offset, DEFLECTION))
        shapes += [Dot(at, "plastic"), Label(at, label, (1, 1), "load")]
    return [*sketches, replace(section, shapes=shapes)]


def _elevation(restraint: Restraint, canvas: Canvas) -> Sketch:
    """An effective length is drawn as the column with hinged ends that it stands for."""
    height = canvas.size(restraint.length)
    ends = restraint.ends or "pinned-pinned"
    foot, top = ends.split("-")
    bow = [(0.12 * height * _ENDS[ends][1](step / 40), height * step / 40) for step in range(41)]
    shapes: list[Shape] = [Stroke([(0, 0), (0, height)]), Stroke(bow, "shape")]
    shapes.append(Arrow((0, height), (0, -1), "P", gap=14 if top == "guided" else 4))
    shapes.append(SupportMark((0, 0), "fixed" if foot == "fixed" else "pin"))
    if top == "guided":
        shapes.append(SupportMark((0, height), "guided", (0, 1)))
    elif top != "free":
        shapes.append(SupportMark((0, height), "guided" if top == "fixed" else "roller", (-1, 0)))
    title = f"About {_axis_name(restraint.axis)}" if restraint.axis else ""
    return Sketch([*shapes, *canvas.chain([ZERO, restraint.length], "right")], 120, 140, title)
