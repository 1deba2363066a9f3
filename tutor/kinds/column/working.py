"""The buckling load of a column, by Euler's and Rankine's formulas.

    P_E = π²EI/Lₑ²        P_R = σ_c A/(1 + aλ²)        λ = Lₑ/r        r = √(I/A)

Loads and stresses are positive in compression. I is the least second moment of area.

1. Find I and A from the section, if one is given.
2. Find the effective length from the ends, and so the slenderness.
3. Find Euler's load; and Rankine's, if the crushing stress is given.
4. Divide the last of these by the factor of safety.
"""

from sympy import pi

from tutor.kinds.column.model import Column
from tutor.kinds.column.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, named, sqrt


def solve(problem: Problem[Column], work: Working) -> None:
    column = problem.subject
    inertia, area = _section(column, work)
    effective = _effective_length(column, work)
    if area is not None:
        radius = QUANTITIES.let(work, "r", sqrt(inertia / area))
        QUANTITIES.let(work, "slenderness", effective / radius)
    work.step("Euler's load")
    load = QUANTITIES.let(work, "P_euler", named("π", pi) ** 2 * named("E", column.E) * inertia / effective**2)
    if area is not None and (column.crushing_stress or "stress_euler" in problem.asked):
        QUANTITIES.let(work, "stress_euler", load / area)
    if area is not None and column.crushing_stress:
        load = _rankine(column, work, area)
    if column.safety_factor is not None:
        QUANTITIES.let(work, "P_safe", load / named("F", column.safety_factor), reason="With the factor of safety")
    QUANTITIES.answer(problem, work, ("Le", "slenderness", "P_euler", "P_rankine", "P_safe"))


def _effective_length(column: Column, work: Working) -> Value:
    L = named("L", column.length)
    work.step("Effective length", "This is the length of a pin-ended column that would buckle under the same load.")
    lengths = {"pinned-pinned": L, "fixed-free": 2 * L, "fixed-fixed": L / 2, "fixed-pinned": L / sqrt(2)}
    return QUANTITIES.let(work, "Le", lengths[column.ends], reason=f"Ends {column.ends}")


def _section(column: Column, work: Working) -> tuple[Term, Term | None]:
    if column.section is None:
        return named("I", column.least_inertia), None if column.area is None else named("A", column.area)
    work.step("The section", "A column buckles about the axis that has the least second moment of area.")
    properties = ElasticProperties(work, column.section)
    area = properties.area
    return named("I", properties.least), area


def _rankine(column: Column, work: Working, area: Term) -> Value:
    if work.ordering.known_sign(work["stress_euler"].value - column.crushing_stress) == 1:
        work.say("That is above the crushing stress, so the column is too short for Euler's load to be reached.")
    work.step("Rankine's load", "It allows for crushing as well as buckling, so it holds at any length.")
    crushing = named("σ_c", column.crushing_stress)
    if column.rankine_constant is None:
        constant = work.let("rankine_constant", crushing / (named("π", pi) ** 2 * named("E", column.E)), label="a")
    else:
        constant = named("a", column.rankine_constant)
    return QUANTITIES.let(work, "P_rankine", crushing * area / (1 + constant * work["slenderness"] ** 2))
