"""The statement of a problem of stress at a point."""

from collections.abc import Iterable, Iterator

from sympy import Expr, pi

from tutor.algebra.exact import tidy
from tutor.kinds.elasticity import data_sentence
from tutor.kinds.stress.figures import element_sketch, in_degrees, rosette_sketch, strain_sketch
from tutor.kinds.stress.model import StressedPoint
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import RATIO, STRAIN, STRESS, Units
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question


def angle_as_typed(angle: Expr) -> Expr:
    """A symbol that stands for radians was turned into degrees when it was read."""
    return tidy(angle * pi / 180) if angle.has(pi) and not angle.is_number else angle


def angles_in(quantities: Iterable[Quantity]) -> Iterator[Expr]:
    for quantity in quantities:
        if quantity.at is not None:
            yield quantity.at
        yield from angles_in(quantity.parts)


def pose(problem: Problem[StressedPoint]) -> Question:
    point, units = problem.subject, problem.units
    text = _readings(point) if point.gauges else _components(point, units)
    constants = [("E", point.E, STRESS), ("ν", point.nu, RATIO), ("f_y", point.fy, point.stress)]
    text += data_sentence(constants, units)
    angles = list(dict.fromkeys(angles_in([*problem.in_conditions, *problem.find])))
    if angles:
        text += " Angles are measured anticlockwise from x"
        text += "." if point.is_strain else " to the normal of a plane."
    if len(set(angles_in(problem.in_conditions))) == len(angles) == 1:
        text += prose(" The direction $n$ is at {}.", in_degrees(angles[0]))
    if point.is_strain:
        signs = "Extension is positive. A positive $γ_xy$ reduces the right angle between x and y."
    else:
        signs = "Tension is positive. A positive $τ_xy$ acts upward on the right face."
        if angles:
            signs += " On an inclined plane, a positive shear stress turns the element anticlockwise."
    return Question(text, prose(signs), _figure(point, Canvas(units, problem.ordering)))


def _components(point: StressedPoint, units: Units) -> Prose:
    symbols = ("ε_x", "ε_y", "γ_xy") if point.is_strain else ("σ_x", "σ_y", "τ_xy")
    values = dict(zip(symbols, (point.x, point.y, point.shear), strict=True))
    if point.sz != 0:
        values["σ_z"] = point.sz
    dimension = STRAIN if point.is_strain else point.stress
    phrases = [prose(f"${symbol}$ = {{}}", (value, dimension), units=units) for symbol, value in values.items()]
    if point.is_strain:
        return prose("The strains at a point in plane stress are {}.", series(phrases))
    return prose("The stresses at a point are {}.", series(phrases))


def _readings(point: StressedPoint) -> Prose:
    phrases = [
        prose(f"$ε_{letter}$ = {{}} at {{}}", (gauge.strain, STRAIN), in_degrees(gauge.angle))
        for letter, gauge in zip("abc", point.gauges, strict=True)
    ]
    return prose("A strain rosette on a free surface reads {} to the x axis.", series(phrases))


def _figure(point: StressedPoint, canvas: Canvas) -> Figure:
    if point.gauges:
        return Figure(prose("The rosette"), lambda: rosette_sketch(point.gauges, canvas))
    if point.is_strain:
        caption = prose("The element, and its strained shape (exaggerated)")
        return Figure(caption, lambda: strain_sketch(point.x, point.y, point.shear, canvas))
    return Figure(prose("The element"), lambda: element_sketch(point.x, point.y, point.shear, point.stress, canvas))
