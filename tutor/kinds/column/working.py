"""The buckling load of a column, by Euler's and Rankine's formulas.

    P_E = π²EI/Lₑ²        P_R = σ_c A/(1 + aλ²)        λ = Lₑ/r        r = √(I/A)

Loads and stresses are positive in compression. I is the least moment of inertia.

1. Find I and A from the section, if one is given.
2. Find the effective length from the ends, and so the slenderness.
3. Find Euler's load; and Rankine's, if the crushing stress is given.
4. Divide the last of these by the factor of safety.
"""

from dataclasses import replace

from sympy import Expr, pi

from tutor.kinds.column.model import Column
from tutor.kinds.column.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.units import AREA, LENGTH, RIGIDITY, SECOND_MOMENT, STRESS, Dimension
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.millimetres import Page, page_for
from tutor.steps.sizes import size
from tutor.working.detail import BRIEF, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, named, sqrt

_PI = named("π", pi)
_ENDS = {
    "pinned-pinned": "Both ends hinged",
    "fixed-free": "One end fixed, the other free",
    "fixed-fixed": "Both ends fixed",
    "fixed-pinned": "One end fixed, the other hinged",
}


def solve(problem: Problem[Column], work: Working) -> None:
    page = page_for(problem, work, needs_symbols=_needs_euler(problem) and not problem.subject.E.is_number)
    column = _on_page(problem.subject, page)
    lines = page.work
    with lines.if_needed():
        inertia, area = _section(column, lines)
    with lines.if_needed():
        lines.step("Effective length" if area is None or problem.asked == {"P_euler"} else "Slenderness")
        if page.is_in_millimetres and column.length.is_number:
            lines.say("Work in N and mm, so $L$ = {}.", (column.length, LENGTH))
        effective = _effective_length(column, lines)
        if area is not None:
            radius = QUANTITIES.let(lines, "r", sqrt(inertia / area), "Least radius of gyration")
            QUANTITIES.let(lines, "slenderness", effective / radius, "Slenderness ratio")
    if _needs_euler(problem) or column.E.is_number:
        _euler(column, lines, inertia, area, "stress_euler" in problem.asked)
    with lines.if_needed():
        if area is not None and column.crushing_stress:
            _rankine(column, lines, area)
        load = lines.get("P_rankine") or lines.get("P_euler")
        if column.safety_factor is not None and load:
            with lines.together():
                if "P_rankine" in lines:
                    lines.say("Rankine's load allows for crushing and buckling, so the safe load is based on it.")
                safe = load / named("F", column.safety_factor)
                QUANTITIES.let(lines, "P_safe", safe, "With the factor of safety $F$")
    QUANTITIES.answer(problem, work, ("Le", "slenderness", "P_euler", "P_rankine", "P_safe"))


def _needs_euler(problem: Problem[Column]) -> bool:
    """Or at least needs E."""
    column = problem.subject
    asked = problem.asked or {"P_euler"}
    has_rankine = column.crushing_stress and (column.section or column.area)
    if has_rankine and column.rankine_constant is not None:
        return bool(asked & {"P_euler", "stress_euler"})
    return bool(asked - {"Le", "r", "slenderness"})


def _on_page(column: Column, page: Page) -> Column:
    def converted(value: Expr | None, dimension: Dimension) -> Expr | None:
        return None if value is None else page.value(value, dimension)

    return replace(
        column,
        length=page.value(column.length, LENGTH),
        E=page.value(column.E, STRESS),
        section=column.section and page.section(column.section),
        least_inertia=converted(column.least_inertia, SECOND_MOMENT),
        area=converted(column.area, AREA),
        crushing_stress=converted(column.crushing_stress, STRESS),
        EI=converted(column.EI, RIGIDITY),
    )


def _section(column: Column, work: Working) -> tuple[Term, Term | None]:
    if column.section is None:
        return size("I", column.least_inertia), None if column.area is None else size("A", column.area)
    work.step("Properties of the section")
    with work.only(BRIEF, FULL):
        work.say("A column buckles about the axis that has the least moment of inertia.")
    properties = ElasticProperties(work, column.section)
    area = properties.area
    return named("I", properties.least), area


def _effective_length(column: Column, work: Working) -> Value:
    L = size("L", column.length)
    work.explain("This is the length of a column with hinged ends that would buckle under the same load.")
    lengths = {"pinned-pinned": L, "fixed-free": 2 * L, "fixed-fixed": L / 2, "fixed-pinned": L / sqrt(2)}
    return QUANTITIES.let(work, "Le", lengths[column.ends], reason=_ENDS[column.ends])


def _euler(column: Column, work: Working, inertia: Term, area: Term | None, stress_asked: bool) -> None:
    rigidity = size("E", column.E) * inertia if column.EI is None else size("EI", column.EI)
    with work.if_needed():
        work.step("Euler's load")
        load = QUANTITIES.let(work, "P_euler", _PI**2 * rigidity / work["Le"] ** 2)
        if area is None or not (column.crushing_stress or stress_asked):
            return
        stress = QUANTITIES.let(work, "stress_euler", load / area)
        if column.crushing_stress and work.ordering.known_sign(stress.value - column.crushing_stress) == 1:
            text = "$P_E/A$ = {} is above the crushing stress. So the column is too short to reach Euler's load."
            work.say(text, stress)


def _rankine(column: Column, work: Working, area: Term) -> None:
    work.step("Rankine's load")
    work.explain("Rankine's formula allows for both crushing and buckling, so it holds at any length.")
    crushing = named("σ_c", column.crushing_stress)
    squared = work["slenderness"] ** 2
    given = column.rankine_constant
    if given is None:
        buckling = work.let("rankine_constant", crushing / (_PI**2 * size("E", column.E)), label="a") * squared
    elif given.is_Rational and given.p == 1:
        work.say(f"Rankine's constant, which multiplies $λ²$, is $a = 1/{given.q}$.")
        buckling = squared / given.q
    else:
        buckling = size("a", given) * squared
    QUANTITIES.let(work, "P_rankine", crushing * area / (1 + buckling))
