"""The primary structure under one redundant alone, with the value 1."""

from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.model.structure import Member
from tutor.model.units import FORCE
from tutor.notation.markup import EQUALS, UNITY, Markup, row
from tutor.sketch.shapes import Sketch
from tutor.steps.applied import Applied
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.virtual_work.figures import load_sketch
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.unit_case import UnitCase
from tutor.working.prose import prose
from tutor.working.terms import Value

MOST_FIGURES = 3  # With more redundants than this, their unit cases are not drawn.


def record_unit_case(redundants: Redundants, number: int) -> LoadCase:
    work = redundants.work
    if redundants.are_several:
        work.heading("{}", unit_title(redundants, number))
    if len(redundants.forces) <= MOST_FIGURES:  # It stands before the equations, and is drawn after them.
        work.figure(prose("{}", unit_title(redundants, number)), lambda: unit_sketch(redundants, number, case)())
    case = unit_case(redundants, number)
    return case


def unit_case(redundants: Redundants, number: int) -> LoadCase:
    primary = redundants.primary
    loaded = primary.released.under(*primary.loads_for(redundants.forces[number]))
    return UnitCase(Applied(redundants.work.case(f"unit{number}"), loaded), number if redundants.are_several else 0)


def unit_title(redundants: Redundants, number: int) -> Markup:
    return row(redundants.unknowns[number].label, EQUALS, UNITY)


def unit_sketch(redundants: Redundants, number: int, case: LoadCase) -> Callable[[], Sketch]:
    force = redundants.forces[number]
    if force.end is None:
        return load_sketch(case)
    return lambda: PrimaryDrawing(redundants.primary, redundants.work.units).sketch({force: "1"}, loaded=False)


def tension_in(redundants: Redundants, case: LoadCase, number: int, bar: Member) -> Value:
    """In the case of one unit redundant, or with number 0 of loads, where the bar may be one that was taken out."""
    if bar.ends[0] in case.structure.ends_at.get(bar.start.name, ()):
        return case.bar(bar)
    size: Expr = ONE if number and redundants.number_of(bar) == number else ZERO
    return Value(case.letters.bar, size, FORCE)
