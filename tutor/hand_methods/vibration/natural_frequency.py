"""Natural frequencies of a structure whose members have no mass.

    One mass:    ω = √(k/m)
    Two masses:  λ² − (m₁f₁₁ + m₂f₂₂)λ + m₁m₂(f₁₁f₂₂ − f₁₂²) = 0,  where λ = 1/ω²

1. Find the stiffness at the mass, as springs in parallel or from the displacement under a unit load.
2. Find ω, and from it the frequency and the period.
"""

from collections.abc import Sequence
from dataclasses import replace

from tutor.algebra.exact import ONE, is_zero
from tutor.errors import listed
from tutor.hand_methods.standard.sharing import record_sharing
from tutor.hand_methods.standard.springs import sharing_of
from tutor.hand_methods.vibration.check import flexibilities, moving_together, reference, under_a_unit_load
from tutor.hand_methods.vibration.storeys import record_storeys, storeys_under
from tutor.hand_methods.vibration.unit_loads import record_unit_loads
from tutor.model.masses import LumpedMass
from tutor.model.problem import Problem
from tutor.model.quantities import VIBRATION, Quantity
from tutor.model.structure import Structure
from tutor.model.units import MASS, STIFFNESS, Dimension
from tutor.steps.redundants.bar_sums import FLEXIBILITY
from tutor.steps.sections.millimetres import Page
from tutor.steps.vibration import mass_of, record_cycle, record_omega
from tutor.working.detail import EVERY_LEVEL
from tutor.working.method import Method
from tutor.working.naming import words_for
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, distance, sqrt

_STIFFNESS = Quantity("k_eq", STIFFNESS)
_TIME_SQUARED, _TIME_TO_THE_FOURTH = Dimension("time squared", seconds=2), Dimension("time to the fourth", seconds=4)


def objection(problem: Problem[Structure]) -> str | None:
    if not problem.options.masses:
        return "no masses are given"
    if others := [str(quantity) for quantity in problem.find if quantity.name not in VIBRATION]:
        return f"it gives only natural frequencies and periods, so {listed(others)} must be asked for separately"
    return None


def solve(problem: Problem[Structure], work: Working) -> None:
    groups = moving_together(problem.options.masses, flexibilities(problem))
    asked = problem.asked or {"omega", "frequency", "period"}
    if groups[1:]:
        _record_two_modes(problem, work, groups, asked)
    else:
        _record_one_mode(problem, work, groups[0], asked)
    usual = [work.quantities[name] for name in VIBRATION if name in work and name != _STIFFNESS.name]
    for quantity in problem.find or usual:
        name, _, mode = quantity.name.partition("_")
        words = words_for(Quantity(name if mode == "2" else quantity.name))
        work.answer(quantity, words=f"{'second' if mode else 'first'} {words}" if groups[1:] else words)


def _say_unit_of_mass(work: Working, mass: LumpedMass) -> None:
    if work.units.text(MASS) == "t" and mass.inertia.size.is_number:
        work.say("With kN and m, the mass must be in tonnes: 1 t = 1 kN·s²/m.")


def _record_mass(work: Working, group: list[LumpedMass], number: str = "") -> Term:
    page = Page(work, work.units)
    if not group[1:]:
        return mass_of(page, group[0].inertia, number or (group[0].joint if group[0].inertia.gravity else ""))
    whole = add_up([mass_of(page, each.inertia, each.joint) for each in group])
    reason = f"{listed(each.joint for each in group)} move together"
    return work.let(f"mass_{number or 'total'}", whole, MASS, label=f"m_{number}" if number else "m", reason=reason)


def _record_one_mode(problem: Problem[Structure], work: Working, group: list[LumpedMass], asked: set[str]) -> None:
    posed = under_a_unit_load(problem, group[0], group[:1])
    if sharing := sharing_of(posed):
        record_sharing(replace(posed, find=()), work, sharing)
        k = work.keep(_STIFFNESS, work["k_total"], label="k_{eq}")
    else:
        (deflection,) = record_unit_loads(problem, work, group[:1])
        k = work.let(_STIFFNESS, distance(ONE) / deflection, label="k_{eq}", reason="Stiffness at the mass")
    if asked != {_STIFFNESS.name}:
        work.step("Natural frequency", "The structure acts as a spring that holds the mass.")
        _say_unit_of_mass(work, group[0])
        record_cycle(work, record_omega(work, sqrt(k / _record_mass(work, group))), asked)


def _record_two_modes(
    problem: Problem[Structure], work: Working, groups: list[list[LumpedMass]], asked: set[str]
) -> None:
    first, second = (group[0] for group in groups)
    deflections: Sequence[Term]
    if storeys := storeys_under(problem.subject, [first, second]):
        deflections = record_storeys(work, problem.subject, storeys, [first, second])
    else:
        deflections = record_unit_loads(problem, work, [first, second])
    work.step("Flexibility coefficients", f"Call {first.joint} point 1, and {second.joint} point 2.")
    work.say("$f_{ij}$ is the displacement at $i$ due to a unit load at $j$.")
    reasons = {"11": "", "12": "This equals $f_{21}$", "22": ""}
    f11, f12, f22 = (
        work.let(f"f_{place}", deflection, FLEXIBILITY, label=f"f_{{{place}}}", reason=reason)
        for (place, reason), deflection in zip(reasons.items(), deflections, strict=True)
    )
    work.step("Frequency equation", "Each mass loads the structure with its inertia force, $mω²x$.")
    work.say("So $x_1 = ω²(f_{11} m_1 x_1 + f_{12} m_2 x_2)$ and $x_2 = ω²(f_{12} m_1 x_1 + f_{22} m_2 x_2)$.")
    with work.only(*EVERY_LEVEL):
        work.say("For vibration, the determinant is zero. With $λ = 1/ω²$, this gives $λ² − pλ + q = 0$.")
    _say_unit_of_mass(work, first)
    m1, m2 = (_record_mass(work, group, number) for number, group in zip("12", groups, strict=True))
    p = work.let("sum_of_roots", m1 * f11 + m2 * f22, _TIME_SQUARED, label="p")
    q = work.let("product_of_roots", m1 * m2 * (f11 * f22 - f12**2), _TIME_TO_THE_FOURTH, label="q")
    work.step("Natural frequencies")
    if is_zero(q.value):
        record_cycle(work, record_omega(work, sqrt(1 / p), label="ω_1", reason="The only root is $λ = p$"), asked)
        return
    larger = work.let("lambda_1", (p + sqrt(p**2 - 4 * q)) / 2, _TIME_SQUARED, label="λ_1", reason="The larger root")
    with work.if_needed():
        record_cycle(work, record_omega(work, sqrt(1 / larger), label="ω_1"), asked, mark="_1")
        smaller = work.let("lambda_2", q / larger, _TIME_SQUARED, label="λ_2", reason="The product of the roots is $q$")
        record_cycle(work, record_omega(work, sqrt(1 / smaller), "_2", "ω_2"), asked, "_2", "_2")


METHOD = Method("Natural frequency", objection, solve, reference)
