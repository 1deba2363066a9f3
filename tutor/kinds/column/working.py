"""The buckling load of a column, by Euler's and Rankine's formulas."""

from sympy import pi

from tutor.kinds.column.model import Column
from tutor.kinds.column.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, given, named, sqrt


def solve(problem: Problem[Column], work: Working) -> None:
    column = problem.subject
    inertia, area = _section(column, work)
    E, L = given(E=column.E, L=column.length)
    work.step("Effective length", "This is the length of a pin-ended column that would buckle under the same load.")
    lengths = {"pinned-pinned": L, "fixed-free": 2 * L, "fixed-fixed": L / 2, "fixed-pinned": L / sqrt(2)}
    effective = QUANTITIES.let(work, "Le", lengths[column.ends], reason=f"Ends {column.ends}")
    if area is not None:
        QUANTITIES.let(work, "slenderness", effective / QUANTITIES.let(work, "r", sqrt(inertia / area)))
    work.step("Euler's load")
    load = QUANTITIES.let(work, "P_euler", named("π", pi) ** 2 * E * inertia / effective**2)
    if area is not None and (column.crushing_stress or any(each.name == "stress_euler" for each in problem.find)):
        stress = QUANTITIES.let(work, "stress_euler", load / area)
        if column.crushing_stress is not None:
            if work.ordering.known_sign(stress.value - column.crushing_stress) == 1:
                work.say(
                    "That is above the crushing stress, so the column is too short for Euler's load to be reached."
                )
            load = _rankine(column, work, area)
    if column.safety_factor is not None:
        QUANTITIES.let(work, "P_safe", load / named("F", column.safety_factor), reason="With the factor of safety")
    QUANTITIES.answer(problem, work, ("Le", "slenderness", "P_euler", "P_rankine", "P_safe"))


def _section(column: Column, work: Working) -> tuple[Term, Term | None]:
    if column.section is None:
        return named("I", column.least_inertia), None if column.area is None else named("A", column.area)
    work.step("The section", "A column buckles about the axis that has the least second moment of area.")
    properties = ElasticProperties(work, column.section)
    area = properties.area
    return named("I", properties.least), area


def _rankine(column: Column, work: Working, area: Term) -> Value:
    work.step("Rankine's load", "It allows for crushing as well as buckling, so it holds at any length.")
    crushing = named("σ_c", column.crushing_stress)
    if column.rankine_constant is None:
        constant = work.let("rankine_constant", crushing / (named("π", pi) ** 2 * named("E", column.E)), label="a")
    else:
        constant = named("a", column.rankine_constant)
    return QUANTITIES.let(work, "P_rankine", crushing * area / (1 + constant * work["slenderness"] ** 2))
