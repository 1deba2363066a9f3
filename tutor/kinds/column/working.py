"""The buckling load of a column, by Euler's and Rankine's formulas.

    P_E = π²EI/Lₑ²        P_R = σ_c A/(1 + αλ²)        λ = Lₑ/r        r = √(I/A)

Loads and stresses are positive in compression. I is the least moment of inertia.

1. Find I and A from the section, if one is given.
2. Find the effective length from the ends, and so the slenderness.
3. Find Euler's load; and Rankine's, if the crushing stress is given.
4. Divide the last of these by the factor of safety.

A column that is held differently about its two axes is worked about each, and the weaker governs. An eccentric load is
in bending.py.
"""

from collections.abc import Set
from dataclasses import replace

from sympy import Expr, pi

from tutor.algebra.exact import ZERO
from tutor.kinds.column.bending import record_bending
from tutor.kinds.column.model import Column, Restraint
from tutor.kinds.column.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, FORCE, LENGTH, RIGIDITY, SECOND_MOMENT, STRESS, Dimension
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.millimetres import Page, page_for
from tutor.steps.sizes import size
from tutor.working.detail import BRIEF, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, add_up, named, sqrt

_PI = named("π", pi)
_ENDS = {
    "pinned-pinned": "Both ends hinged",
    "fixed-free": "One end fixed, the other free",
    "fixed-fixed": "Both ends fixed",
    "fixed-pinned": "One end fixed, the other hinged",
    "fixed-guided": "One end fixed, the other free to sway but not to rotate",
    "pinned-guided": "One end hinged, the other free to sway but not to rotate",
}
_OF_BENDING = ("stress_max", "stress_min", "M_max", "deflection")


def solve(problem: Problem[Column], work: Working) -> None:
    page = page_for(problem, work, needs_symbols=_needs_euler(problem) and not problem.subject.E.is_number)
    column = _on_page(problem.subject, page)
    lines = page.work
    properties = ElasticProperties(lines, column.section) if column.section else None
    with lines.if_needed():
        inertias, area = _section(column, lines, properties)
    with lines.if_needed():
        needs_no_radius = bool(problem.asked) and problem.asked <= {"P_euler", *_OF_BENDING}
        lines.step("Effective length" if area is None or needs_no_radius else "Slenderness")
        _say_length(column, page)
        for restraint in column.restraints:
            _slenderness(column, restraint, lines, inertias[restraint.axis], area)
        if column.has_two_axes and area is not None:
            _governing(lines, "slenderness", 1, "The larger governs, so it buckles about")
    if _needs_euler(problem) or column.E.is_number:
        _euler(column, lines, inertias, area, problem.asked)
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
    if column.eccentricity and (not problem.asked or problem.asked & set(_OF_BENDING)):
        with lines.if_needed():
            record_bending(lines, column, properties, inertias[column.eccentricity.axis], area)
    usual = ("Le", "slenderness", "P_euler", "P_rankine", "P_safe", "M_max", "stress_max", "stress_min")
    QUANTITIES.answer(problem, work, usual)


def _needs_euler(problem: Problem[Column]) -> bool:
    """Or at least needs E."""
    column = problem.subject
    asked = {name.removesuffix("_xx").removesuffix("_yy") for name in problem.asked} or {"P_euler"}
    has_rankine = column.crushing_stress and (column.section or column.area)
    if has_rankine and column.rankine_constant is not None:
        return bool(asked & {"P_euler", "stress_euler", *_OF_BENDING})
    return bool(asked - {"Le", "r", "slenderness"})


def _on_page(column: Column, page: Page) -> Column:
    def converted(value: Expr | None, dimension: Dimension) -> Expr | None:
        return None if value is None else page.value(value, dimension)

    restraints = tuple(
        replace(each, length=page.value(each.length, LENGTH), inertia=converted(each.inertia, SECOND_MOMENT))
        for each in column.restraints
    )
    if bending := column.eccentricity:
        bending = replace(
            bending,
            load=page.value(bending.load, FORCE),
            offset=page.value(bending.offset, LENGTH),
            extreme_fibre=converted(bending.extreme_fibre, LENGTH),
        )
    return replace(
        column,
        restraints=restraints,
        eccentricity=bending,
        E=page.value(column.E, STRESS),
        section=column.section and page.section(column.section),
        area=converted(column.area, AREA),
        crushing_stress=converted(column.crushing_stress, STRESS),
        EI=converted(column.EI, RIGIDITY),
    )


def _section(
    column: Column, work: Working, properties: ElasticProperties | None
) -> tuple[dict[str, Term], Term | None]:
    """I about each axis, and with no axis the least; and the area."""
    inertias: dict[str, Term] = {}
    if properties is None:
        for axis in ("xx", "yy"):
            restraint = column.about(axis)
            inertia = size(f"I_{axis}" if restraint.axis else "I", restraint.inertia)
            inertias[axis] = inertias[restraint.axis] = inertia
        return inertias, None if column.area is None else size("A", column.area)
    work.step("Properties of the section")
    if column.has_two_axes:
        area = properties.area
        return {"xx": properties.xx, "yy": properties.yy}, area
    if column.eccentricity is None:
        with work.only(BRIEF, FULL):
            work.say("A column buckles about the axis that has the least moment of inertia.")
    area = properties.area
    least = named("I", properties.least)
    if properties.section.is_round:
        return {"": least, "xx": least, "yy": least}, area
    return {"": least, "xx": properties.xx, "yy": properties.yy}, area


def _say_length(column: Column, page: Page) -> None:
    first, last = column.restraints[0], column.restraints[-1]
    if not (page.is_in_millimetres and first.length.is_number):
        return
    if first.ends and first.length == last.length:
        page.work.say("Work in N and mm, so $L$ = {}.", (first.length, LENGTH))
    else:
        page.work.say("Work in N and mm.")


def _about(name: str, axis: str) -> str:
    return f"{name}_{axis}" if axis else name


def _slenderness(column: Column, restraint: Restraint, work: Working, inertia: Term, area: Term | None) -> None:
    axis = restraint.axis
    effective = _effective_length(column, restraint, work)
    if area is not None:
        reason = "Radius of gyration" if axis else "Least radius of gyration"
        radius = QUANTITIES.let(work, _about("r", axis), sqrt(inertia / area), reason)
        QUANTITIES.let(work, _about("slenderness", axis), effective / radius, "Slenderness ratio")


def _effective_length(column: Column, restraint: Restraint, work: Working) -> Value:
    axis = restraint.axis
    name = _about("Le", axis)
    if restraint.ends is None:
        return work.let(Quantity(name, LENGTH), restraint.length, label=QUANTITIES[name].symbol, reason="Given")
    has_one_length = len({each.length for each in column.restraints}) == 1
    L = size("L" if has_one_length else f"L_{axis[0]}", restraint.length)
    if axis != "yy":
        work.explain("This is the length of a column with hinged ends that would buckle under the same load.")
    lengths = {"pinned-pinned": L, "fixed-free": 2 * L, "fixed-fixed": L / 2, "fixed-pinned": L / sqrt(2),
               "fixed-guided": L, "pinned-guided": 2 * L}  # fmt: skip
    reason = _ENDS[restraint.ends]
    if axis:
        reason = f"About {axis[0]}-{axis[0]}, {reason.lower()}"
    return QUANTITIES.let(work, name, lengths[restraint.ends], reason=reason)


def _governing(work: Working, name: str, sign: int, reason: str) -> Value:
    """Of its values about the two axes, the larger; or with a sign of −1, the smaller."""
    both = [work[f"{name}_xx"], work[f"{name}_yy"]]
    chosen = work.ordering.greatest([sign * each.value for each in both])
    reason = (
        "It is the same about both axes" if both[0].value == both[1].value else f"{reason} {('x-x', 'y-y')[chosen]}"
    )
    return QUANTITIES.let(work, name, both[chosen] + Number(ZERO, add_up(both).inputs), reason)


def _euler(column: Column, work: Working, inertias: dict[str, Term], area: Term | None, asked: Set[str]) -> None:
    with work.if_needed():
        work.step("Euler's load")
        for axis in (each.axis for each in column.restraints):
            rigidity = size("E", column.E) * inertias[axis] if column.EI is None else size("EI", column.EI)
            load = QUANTITIES.let(work, _about("P_euler", axis), _PI**2 * rigidity / work[_about("Le", axis)] ** 2)
        if column.has_two_axes:
            load = _governing(work, "P_euler", -1, "The smaller governs, so it buckles about")
        if area is None or not (column.crushing_stress or "stress_euler" in asked):
            return
        formula = load / area
        if "stress_euler" in asked and "P_euler" not in asked and column.EI is None:
            formula = _PI**2 * size("E", column.E) / work["slenderness"] ** 2
        stress = QUANTITIES.let(work, "stress_euler", formula)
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
        buckling = work.let("rankine_constant", crushing / (_PI**2 * size("E", column.E)), label="α") * squared
    elif given.is_Rational and given.p == 1:
        work.say(f"Rankine's formula is $P_R = σ_c A/(1 + αλ²)$. Here $α = 1/{given.q}$.")
        buckling = squared / given.q
    else:
        buckling = size("α", given) * squared
    QUANTITIES.let(work, "P_rankine", crushing * area / (1 + buckling))
