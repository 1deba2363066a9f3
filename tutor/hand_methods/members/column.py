"""The buckling load of a column, by Euler's and Rankine's formulas."""

from sympy import pi

from tutor.hand_methods.members.elastic_properties import ElasticProperties
from tutor.hand_methods.members.listed_values import always_applies, answer, reference_from, state
from tutor.hand_methods.method import Method
from tutor.mechanics.members import column_values
from tutor.model.problem import Problem
from tutor.model.sections import Column
from tutor.working.checking import Reference
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, given, named, sqrt


def solve(problem: Problem[Column], work: Working) -> None:
    column = problem.subject
    inertia, area = _section(column, work)
    E, L = given(E=column.E, L=column.length)
    work.step("Effective length", "This is the length of a pin-ended column that would buckle under the same load.")
    lengths = {"pinned-pinned": L, "fixed-free": 2 * L, "fixed-fixed": L / 2, "fixed-pinned": L / sqrt(2)}
    effective = state(work, "Le", lengths[column.ends], reason=f"Ends {column.ends}")
    if area is not None:
        state(work, "slenderness", effective / state(work, "r", sqrt(inertia / area)))
    work.step("Euler's load")
    load = state(work, "P_euler", named("π", pi) ** 2 * E * inertia / effective**2)
    if area is not None and (column.crushing_stress or any(each.name == "stress_euler" for each in problem.find)):
        stress = state(work, "stress_euler", load / area)
        if column.crushing_stress is not None:
            if work.ordering.known_sign(stress.value - column.crushing_stress) == 1:
                work.say(
                    "That is above the crushing stress, so the column is too short for Euler's load to be reached."
                )
            load = _rankine(column, work, area)
    if column.safety_factor is not None:
        state(work, "P_safe", load / named("F", column.safety_factor), reason="With the factor of safety")
    answer(problem, work, ("Le", "slenderness", "P_euler", "P_rankine", "P_safe"))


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
    return state(work, "P_rankine", crushing * area / (1 + constant * work["slenderness"] ** 2))


def reference(problem: Problem[Column]) -> Reference:
    route = "the column's buckled wave, with its section integrated round the boundary"
    return reference_from(route, column_values(problem.subject, problem.ordering))


METHOD = Method("Column buckling", always_applies, solve, reference)
