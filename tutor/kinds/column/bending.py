"""A long column under an eccentric load.

    By the secant formula, M = Pe sec θ, with θ = (Lₑ/2)√(P/EI)        By Perry's, M = 1.2Pe/(1 − P/P_E)
    σ = P/A ± M/Z

Compression is positive. I, Lₑ and P_E are for the axis about which the load bends the column.
"""

from sympy import Rational, cos, pi

from tutor.algebra.exact import ONE, ZERO, approximate, tidy
from tutor.kinds.column.model import Column, Eccentricity
from tutor.kinds.column.quantities import QUANTITIES
from tutor.model.outlines import Outline
from tutor.model.units import DEFLECTION, ROTATION, SECTION_MODULUS, STRESS
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sizes import size, sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.root_finding import with_value
from tutor.working.terms import Bracket, Decimals, Number, OfAngle, Term, Value, as_a_decimal, named, sqrt


def record_bending(
    work: Working, column: Column, section: ElasticProperties | None, inertia: Term, area: Term | None
) -> None:
    bending = column.eccentricity
    assert bending is not None
    work.step("Maximum bending moment")
    work.explain("The column deflects under the moment $Pe$. This lengthens the arm of the load, so the moment grows.")
    if section and not section.section.is_round:
        work.say(f"The load bends the column about {bending.axis[0]}-{bending.axis[0]}.")
    _warn_of_buckling(work, bending)
    effective = work[f"Le_{bending.axis}" if column.has_two_axes else "Le"]
    rigidity = size("E", column.E) * inertia if column.EI is None else size("EI", column.EI)
    record_moment = _by_perry if bending.by_perry else _by_secant
    moment = record_moment(work, bending, effective, rigidity)
    if area is not None and (section or bending.extreme_fibre):
        work.step("Stresses")
        _record_stresses(work, bending, moment, area, inertia, section)


def _warn_of_buckling(work: Working, bending: Eccentricity) -> None:
    least = work.get("P_euler")
    if least and work.ordering.known_sign(bending.load - least.value) in (0, 1):
        with work.only(BRIEF, EXAM, FULL):
            work.say("The load is not below $P_E$ = {}. So the column must be braced about its other axis.", least)


def _by_secant(work: Working, bending: Eccentricity, effective: Value, rigidity: Term) -> Value:
    P, e = sizes(P=bending.load, e=work.ordering.magnitude(bending.offset))
    formula = Bracket((effective / 2,)) * sqrt(P / rigidity)
    angle = work.let(
        "secant_angle",
        _with_decimal_factor(formula, bending),
        ROTATION,
        label="θ",
        reason="Angle for the secant formula",
    )
    size_of_secant = 1 / cos(angle.value)
    secant = OfAngle("sec", (angle,), False, approximate(size_of_secant) if angle.value.is_number else size_of_secant)
    moment = QUANTITIES.let(work, "M_max", P * e * secant, "With $θ$ in radians")
    QUANTITIES.let(work, "deflection", e * (secant - 1), "Lateral deflection")
    return moment


def _with_decimal_factor(formula: Term, bending: Eccentricity) -> Term:
    """Where the load is the only unknown, its factor is worked out: 0.0006487√P, and not √2 × √P/(1230√π)."""
    unknowns = formula.value.free_symbols
    factor, rest = formula.value.as_independent(*unknowns, as_Add=False)
    if unknowns != {bending.load} or factor.is_Rational:
        return formula
    return with_value(formula, tidy(approximate(factor) * rest), formula.inputs)


def _by_perry(work: Working, bending: Eccentricity, effective: Value, rigidity: Term) -> Value:
    P, e = sizes(P=bending.load, e=work.ordering.magnitude(bending.offset))
    name = f"P_euler_{bending.axis}"
    formula = named("π", pi) ** 2 * rigidity / effective**2
    euler = work.get(name) or work.get("P_euler")
    if euler is None or (name not in work and euler.value != formula.value):
        euler = QUANTITIES.let(work, name, formula, "Euler's load about this axis")
    return QUANTITIES.let(work, "M_max", Decimals(Rational(6, 5)) * P * e / (1 - P / euler), "By Perry's formula")


def _record_stresses(
    work: Working, bending: Eccentricity, moment: Value, area: Term, inertia: Term, section: ElasticProperties | None
) -> None:
    near, far = _extreme_fibres(work, bending, section)
    direct = work.let("stress_mean", size("P", bending.load) / area, STRESS, label="σ_0", reason="Direct stress")
    if direct.value.is_number:
        direct = as_a_decimal(direct)
    if near.value == far.value:
        modulus = work.let("Z_bending", inertia / near, SECTION_MODULUS, label="Z", reason="Section modulus")
        added = taken = work.let("sigma_b", moment / modulus, STRESS, label="σ_b", reason="Bending stress")
    else:
        y_1 = work.let("y_near", near, DEFLECTION, label="y_1", reason="From the centroid to the edge near the load")
        y_2 = work.let("y_far", far, DEFLECTION, label="y_2", reason="From the centroid to the far edge")
        added = work.let("sigma_b", moment * y_1 / inertia, STRESS, label="σ_b1")
        taken = work.let("sigma_b_far", moment * y_2 / inertia, STRESS, label="σ_b2")
    QUANTITIES.let(work, "stress_max", direct + added, "At the edge near the load")
    QUANTITIES.let(work, "stress_min", direct - taken, "At the far edge")


def _extreme_fibres(work: Working, bending: Eccentricity, section: ElasticProperties | None) -> tuple[Term, Term]:
    """Their distances from the centroid: on the side of the load, and on the other side."""
    if section is None:
        given = size("y_max", bending.extreme_fibre)
        return given, given
    is_sideways = bending.axis == "yy"
    toward = (ONE, ZERO) if is_sideways else (ZERO, ONE)
    ahead, behind = Outline(section.section, work.ordering).extremes(*toward)
    if ahead == tidy(-behind):
        half = named("y_max", ahead)
        return half, half
    centre = (section.x_c if is_sideways else section.y_c).inputs
    fibres = Number(ahead, centre), Number(tidy(-behind), centre)
    return fibres if work.ordering.sign(bending.offset) >= 0 else (fibres[1], fibres[0])
