"""A close-coiled helical spring. The axial load twists its wire, and bending is neglected.

τ = 8WD/πd³        δ = 8WD³n/Gd⁴        k = Gd⁴/8D³n        U = Wδ/2
"""

from sympy import Rational, pi

from tutor.kinds.spring.fields import FIELDS
from tutor.kinds.spring.model import LETTERS, Spring
from tutor.kinds.spring.quantities import QUANTITIES, SYNONYMS, left_out
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, RATIO
from tutor.steps.customary_units import customary_page
from tutor.steps.sizes import size
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import Decimals, Term, named, term

_PI = named("π", pi)
_WAHL = Decimals(Rational("0.615"))
_USUAL = ("tau_max", "deflection", "k", "U")


def solve(problem: Problem[Spring], work: Working) -> None:
    spring = problem.subject
    usual = [name for name in _USUAL if not left_out(spring, {name})] or ["tau_max"]
    asked = problem.asked or set(usual)
    page = customary_page(problem, work, needs_symbols=bool(left_out(spring, asked)))
    D, d, n, G, W = (
        size(LETTERS[field.key], page.value(spring.value(field.key), field.dimension or RATIO)) for field in FIELDS
    )
    if spring.index is not None and "D" not in map(str, problem.symbols):
        D = page.work.let("D", term(spring.index) * d, DEFLECTION, reason="Mean diameter", when_used=True)
    _record_stresses(page.work, asked, D, d, W)
    _record_deflection(page.work, asked, spring, D, d, n, G, W)
    page.work.step("Lengths")
    if "wire_length" in asked:
        QUANTITIES.let(page.work, "wire_length", _PI * D * n, "Each coil is nearly a circle")
    if "solid_length" in asked:
        QUANTITIES.let(page.work, "solid_length", d * n, "With the coils touching")
    QUANTITIES.answer(problem, work, usual)


def _record_stresses(work: Working, asked: set[str], D: Term, d: Term, W: Term) -> None:
    work.step("Shear stress in the wire")
    if "torque" in asked:
        QUANTITIES.let(work, "torque", W * D / 2, "The load acts at the mean radius from the wire")
    if asked & {"tau_max", "tau_with_shear", "tau_wahl"}:
        work.say("The load twists the wire with a torque $T = WD/2$, and $τ = 16T/πd³$.")
        work.idea("The wire is in torsion, with $T = WD/2$.")
        twisting = QUANTITIES.let(work, "tau_max", 8 * W * D / (_PI * d**3), "From torsion alone")
        if "tau_with_shear" in asked:
            QUANTITIES.let(work, "tau_with_shear", twisting + 4 * W / (_PI * d**2), "Add the direct shear stress")
    if asked & {"spring_index", "wahl_factor", "tau_wahl"}:
        C = QUANTITIES.let(work, "spring_index", D / d, "Spring index")
    if asked & {"wahl_factor", "tau_wahl"}:
        K = QUANTITIES.let(work, "wahl_factor", (4 * C - 1) / (4 * C - 4) + _WAHL / C, "Wahl factor")
    if "tau_wahl" in asked:
        QUANTITIES.let(work, "tau_wahl", K * twisting, "With curvature and direct shear")


def _record_deflection(
    work: Working, asked: set[str], spring: Spring, D: Term, d: Term, n: Term, G: Term, W: Term
) -> None:
    """Each has its own step, so that one which is given need not be worked again."""
    if asked.isdisjoint(("deflection", "k", "U")):
        return
    by_energy = "The work done $Wδ/2$ equals the strain energy $T²L/2GJ$, with $T = WD/2$, $L = πDn$ and $J = πd⁴/32$."
    given = {SYNONYMS.get(name, name) for name in spring.conditions}
    from_k = "k" in given
    only_k = asked.isdisjoint(("deflection", "U")) and (from_k or "deflection" not in given)
    if only_k or from_k:
        work.step("Stiffness", by_energy)
        with work.only(EXAM, FULL):
            formula = 8 * W * D**3 * n / (G * d**4)
            work.add(Equation(named("δ", formula), formula, prose("This gives"), numbers=False), formula.inputs)
        k = QUANTITIES.let(work, "k", G * d**4 / (8 * D**3 * n), "Stiffness, $W/δ$")
        if only_k:
            return
        work.step("Deflection")
        deflection = QUANTITIES.let(work, "deflection", W / k, "Deflection")
    else:
        work.step("Deflection", by_energy)
        deflection = QUANTITIES.let(work, "deflection", 8 * W * D**3 * n / (G * d**4), "For a close-coiled spring")
    if "k" in asked and not from_k:
        work.step("Stiffness")
        QUANTITIES.let(work, "k", W / deflection, "Stiffness")
    if "U" in asked:
        work.step("Strain energy")
        QUANTITIES.let(work, "U", W * deflection / 2, "Strain energy")
