"""A symmetrical section with one edge stress given: σ = P/A ± Pe/Z, rearranged for the eccentricity or the load.

No tension:  e = Z/A        Otherwise:  e = σ_b Z/P        P = σ/(1/A ± e/Z)
"""

from dataclasses import replace

from sympy import Symbol

from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.kinds.eccentric_load.resultant import area_of
from tutor.kinds.eccentric_load.working import Stresses
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, STRESS
from tutor.steps.data import record_conversion
from tutor.steps.sections.millimetres import page_for
from tutor.steps.transposing import Transposing
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import Bracket, as_a_decimal


def record_rearranged(problem: Problem[EccentricLoad], unknowns: dict[Symbol, Quantity], work: Working) -> bool:
    load = problem.subject
    (given, stress), *others = problem.such_that
    if others or not isinstance(given, Quantity) or given.name not in ("stress_max", "stress_min"):
        return False
    (unknown,) = unknowns
    offset = abs(load.ex + load.ey)
    if not load.is_one_force or 0 not in (load.ex, load.ey) or not (offset.is_positive and load.load.is_positive):
        return False
    if unknown not in (offset, load.load):
        return False
    page = page_for(problem, work, unused=[unknown.name])
    work, solving = page.work, Transposing(page, unknowns)
    stresses = Stresses(work, replace(load, section=page.section(load.section)))
    if not stresses.is_centred:
        return False
    with work.if_needed():
        stresses.record_section(with_the_idea=False)
    section, is_maximum = stresses.section, given.name == "stress_max"
    A, Z = area_of(section), section.modulus if load.section.is_round or load.ex == 0 else section.sideways_modulus
    P, e = solving.datum("P", load.load, FORCE), solving.datum("e", offset, LENGTH)
    sigma = solving.datum("σ_max" if is_maximum else "σ_min", stress, STRESS)
    if (A.value * Z.value).has(unknown) or (offset * load.load / unknown).has(unknown):
        return False
    work.step("Eccentricity" if unknown == offset else "Load")
    if not page.is_in_millimetres:
        for conversion in problem.conversions_in_conditions:
            record_conversion(work, conversion)
    elif stress != 0:
        work.say("Work in N and mm.")
    edge = "At the edge near the load" if is_maximum else "At the far edge"
    formula = P / A + P * e / Z if is_maximum else P / A - P * e / Z
    work.add(Equation(sigma, formula, work.prose(edge), numbers=False))
    if unknown != offset:
        solving.name(unknown, sigma / Bracket((1 / A + e / Z if is_maximum else 1 / A - e / Z,)), "So")
    elif stress == 0:
        reason = work.prose(f"For no {stresses.sense[1]}, $σ_min = 0$")
        work.add(Equation(P / A, P * e / Z, reason, numbers=False))
        solving.name(unknown, Z / A, "So")
    else:
        direct = as_a_decimal(work.let("stress_mean", P / A, STRESS, label="σ_0", reason="Direct stress"))
        difference = sigma - direct if is_maximum else direct - sigma
        bending = as_a_decimal(work.let("sigma_b", difference, STRESS, label="σ_b", reason="Bending stress"))
        solving.name(unknown, bending * Z / P, "This equals $Pe/Z$, so")
    return True
