"""Natural frequencies of a structure whose members have no mass.

    One mass:    ω = √(k/m)
    Two masses:  |K − ω²M| = 0 for a shear building, and otherwise the same by flexibilities

1. Find the stiffness at the mass, as springs in parallel, by condensation, or from a unit load.
2. Find ω, and from it the frequency and the period.
"""

from dataclasses import replace

from tutor.algebra.exact import ONE
from tutor.errors import listed
from tutor.hand_methods.standard.sharing import record_sharing
from tutor.hand_methods.standard.springs import sharing_of
from tutor.hand_methods.vibration.check import flexibilities, moving_together, reference, under_a_unit_load
from tutor.hand_methods.vibration.portal import columns_under, record_portal
from tutor.hand_methods.vibration.storeys import mode_sketch, record_storeys, storeys_under
from tutor.hand_methods.vibration.two_modes import record_by_flexibility, record_by_stiffness
from tutor.hand_methods.vibration.unit_loads import record_unit_loads
from tutor.model.masses import LumpedMass
from tutor.model.problem import Problem
from tutor.model.quantities import VIBRATION, Quantity
from tutor.model.structure import Structure
from tutor.model.units import MASS, STIFFNESS
from tutor.sketch.canvas import Canvas
from tutor.steps.sections.millimetres import Page
from tutor.steps.vibration import mass_of, record_cycle, record_omega
from tutor.working.detail import EVERY_LEVEL
from tutor.working.method import Method
from tutor.working.naming import words_for
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, distance, sqrt

_STIFFNESS = Quantity("k_eq", STIFFNESS)
_SHAPES = ("mode_shape", "mode_shape_2")


def objection(problem: Problem[Structure]) -> str | None:
    if not problem.options.masses:
        return "no masses are given"
    if others := [str(quantity) for quantity in problem.find if quantity.name not in VIBRATION]:
        return f"it gives only natural frequencies and periods, so {listed(others)} must be asked for separately"
    return None


def solve(problem: Problem[Structure], work: Working) -> None:
    groups = moving_together(problem, flexibilities(problem))
    asked = problem.asked or set(VIBRATION)
    if groups[1:]:
        _record_two_modes(problem, work, groups, asked)
    else:
        _record_one_mode(problem, work, groups[0], asked)
    usual = [work.quantities[name] for name in VIBRATION if name in work and name != _STIFFNESS.name]
    for quantity in problem.find or usual:
        name = quantity.name.removesuffix("_2")
        mode = "first" if name == quantity.name else "second"
        if quantity.name in _SHAPES:
            words = f"amplitude ratio of the {mode} mode"
        else:
            words = f"{mode} {words_for(Quantity(name))}" if groups[1:] else words_for(Quantity(name))
        work.answer(quantity, words=words)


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
    elif columns := columns_under(problem.subject, group[0]):
        formula = record_portal(work, problem.subject, columns)
        k = work.let(_STIFFNESS, formula, label="k_{eq}", reason="Eliminating the rotations")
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
    storeys = storeys_under(problem.subject, [first, second])
    with work.only(*EVERY_LEVEL):
        work.say(f"Mass $m_1$ at {first.joint} has the displacement $x_1$, and $m_2$ at {second.joint} has $x_2$.")
    _say_unit_of_mass(work, first)
    masses = [_record_mass(work, group, number) for number, group in zip("12", groups, strict=True)]
    if not storeys:
        record_by_flexibility(work, record_unit_loads(problem, work, [first, second]), masses, asked)
        return
    record_by_stiffness(work, record_storeys(work, problem.subject, storeys), masses, asked)
    ratios = {number: work[name].value for number, name in enumerate(_SHAPES, 1) if name in work}
    if ratios and all(ratio.is_number for ratio in ratios.values()):
        canvas = Canvas(work.units, work.ordering)
        work.figure("Mode shapes", lambda: [mode_sketch(*mode, storeys, canvas) for mode in ratios.items()])


METHOD = Method("Natural frequency", objection, solve, reference)
