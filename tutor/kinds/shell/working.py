"""A thin shell with closed ends, under internal pressure. Tension is positive, and the radial stress is neglected.

    Cylinder:  σ_h = pd/2t    σ_l = pd/4t    ε_v = 2ε_h + ε_l        Sphere:  σ_h = pd/4t    ε_v = 3ε_h

1. Find the stresses by equilibrium. At a joint, divide by its efficiency.
2. Find the strains in the solid plate by Hooke's law.
3. Multiply them by the diameter, length and volume.
"""

from sympy import Expr, pi

from tutor.kinds.elasticity import or_symbol
from tutor.kinds.shell.model import Shell
from tutor.kinds.shell.quantities import BY_HOOKES_LAW, QUANTITIES, WITH_LENGTH, left_out
from tutor.kinds.shell.question import half_shell
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, STRESS
from tutor.steps.customary_units import customary_page
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.working.detail import FULL
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, named

_PI = named("π", pi)


def solve(problem: Problem[Shell], work: Working) -> None:
    shell = problem.subject
    asked = problem.asked or set(_usual(shell))
    page = customary_page(problem, work, needs_symbols=bool(left_out(shell, asked)))
    hoop, longitudinal = _record_stresses(shell, page, asked)
    with work.if_needed():
        _record_shear(shell, page.work, hoop, longitudinal)
    if asked & BY_HOOKES_LAW:
        with work.if_needed():
            _record_strains(shell, page, hoop, longitudinal, asked)
    if asked & BY_HOOKES_LAW or "volume" in asked:
        with work.if_needed():
            _record_changes(shell, page, asked)
    QUANTITIES.answer(problem, work, _usual(shell))


def _usual(shell: Shell) -> list[str]:
    stresses = ["hoop"] if shell.is_sphere else ["hoop", "longitudinal"]
    changes = ["change_of_d", "change_of_volume"]
    if not shell.is_sphere:
        changes.insert(1, "change_of_length")
    return stresses + ([name for name in changes if not left_out(shell, {name})] or ["tau_abs"])


def _record_stresses(shell: Shell, page: Page, asked: set[str]) -> tuple[Value, Value]:
    """Returns the hoop and the longitudinal stress in the solid plate."""
    work = page.work
    p = size("p", page.value(shell.pressure, STRESS))
    d, t = size("d", page.value(shell.d, DEFLECTION)), size("t", page.value(shell.t, DEFLECTION))

    def record(name: str, divisor: int, efficiency: Expr | None, eta: str, reason: str) -> Value:
        if efficiency is None:
            return QUANTITIES.let(work, name, p * d / (divisor * t), reason)
        QUANTITIES.let(work, name, p * d / (divisor * t * named(eta, efficiency)), f"At a joint of efficiency ${eta}$")
        label = QUANTITIES[name].symbol.replace("σ", "σ′")
        in_plate = p * d / (divisor * t)
        return work.let(f"{name}_in_plate", in_plate, STRESS, label=label, reason="In the solid plate", when_used=True)

    work.step("Stresses in the wall")
    slenderness = (d / t).value
    if slenderness.is_number and slenderness > 20:
        work.say("$d/t$ = {}, which is more than 20. So the shell is thin.", slenderness)
    with work.if_needed():
        if shell.is_sphere:
            work.say("Cut the sphere in half. The bursting force $pπd²/4$ is resisted by the force $σ_h πdt$.")
            hoop = record("hoop", 4, shell.efficiency, "η", "Hoop stress in a thin sphere")
        else:
            work.say("Cut the cylinder along its length $L$. The bursting force $pdL$ is resisted by $2σ_h tL$.")
            hoop = record("hoop", 2, shell.efficiency, "η_l", "Hoop stress in a thin cylinder")
        with work.only(FULL):
            work.figure("Half of the shell", half_shell)
    with work.if_needed():
        if not shell.is_sphere:
            work.say("Cut the cylinder across. The force $pπd²/4$ on the end is resisted by $σ_l πdt$.")
            return hoop, record("longitudinal", 4, shell.circumferential_efficiency, "η_c", "Longitudinal stress")
        if "longitudinal" in asked:
            QUANTITIES.let(work, "longitudinal", work["hoop"], "A sphere has the same stress in every direction")
    return hoop, hoop


def _record_shear(shell: Shell, work: Working, hoop: Term, longitudinal: Term) -> None:
    work.step("Maximum shear stress")
    if shell.is_sphere:
        QUANTITIES.let(work, "tau_max", 0, "In the plane of the wall, the two principal stresses are equal")
    else:
        QUANTITIES.let(work, "tau_max", (hoop - longitudinal) / 2, "In the plane of the wall")
    QUANTITIES.let(work, "tau_abs", hoop / 2, "The radial stress is the smallest principal stress, and is taken as 0")


def _record_strains(shell: Shell, page: Page, hoop: Term, longitudinal: Term, asked: set[str]) -> None:
    work = page.work
    E, nu = size("E", page.value(or_symbol(shell.E, "E"), STRESS)), named("ν", or_symbol(shell.nu, "nu"))
    work.step("Strains, by Hooke's law")
    work.explain("A stress $σ$ causes a strain $σ/E$ along itself, and $-νσ/E$ in each lateral direction.")
    if shell.is_sphere:
        around = QUANTITIES.let(work, "hoop_strain", hoop * (1 - nu) / E, "Hoop strain")
        if "longitudinal_strain" in asked:
            QUANTITIES.let(work, "longitudinal_strain", around)
        QUANTITIES.let(work, "volumetric_strain", 3 * around, "The volume varies as $d³$")
    else:
        around = QUANTITIES.let(work, "hoop_strain", (hoop - nu * longitudinal) / E, "Hoop strain")
        along = QUANTITIES.let(work, "longitudinal_strain", (longitudinal - nu * hoop) / E, "Longitudinal strain")
        QUANTITIES.let(work, "volumetric_strain", 2 * around + along, "The volume varies as $d²L$")


def _record_changes(shell: Shell, page: Page, asked: set[str]) -> None:
    work = page.work
    d = size("d", page.value(shell.d, DEFLECTION))
    L = size("L", page.value(or_symbol(shell.length, "L"), DEFLECTION))
    is_strained = "hoop_strain" in work
    work.step("Changes in size" if is_strained else "Volume")
    if is_strained:
        QUANTITIES.let(work, "change_of_d", work["hoop_strain"] * d)
    if shell.length is None and not shell.is_sphere and asked.isdisjoint(WITH_LENGTH):
        return
    if is_strained and not shell.is_sphere:
        QUANTITIES.let(work, "change_of_length", work["longitudinal_strain"] * L)
    volume = QUANTITIES.let(work, "volume", _PI * d**3 / 6 if shell.is_sphere else _PI * d**2 * L / 4)
    if is_strained:
        QUANTITIES.let(work, "change_of_volume", work["volumetric_strain"] * volume)
