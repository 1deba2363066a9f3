"""Steady vibration under a harmonic force F₀ sin ωt.

r = ω/ω_n      D = 1/√((1 − r²)² + (2ζr)²)      T_r = D√(1 + (2ζr)²)      tan φ = 2ζr/(1 − r²)
"""

from tutor.kinds.oscillator.model import Oscillator
from tutor.kinds.oscillator.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.units import ANGLE, CIRCULAR_FREQUENCY, DEFLECTION, FORCE
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.steps.vibration import PI
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Call, Term, as_a_decimal, named, sqrt, term


def record_forced(problem: Problem[Oscillator], page: Page, ratio: Term, k: Term | None, asked: set[str]) -> None:
    """`ratio` is the damping ratio. The stiffness `k` is needed only for the amplitude."""
    system, work = problem.subject, page.work
    work.step("Steady vibration under the harmonic force")
    r = QUANTITIES.let(work, "frequency_ratio", _forcing(problem, work) / work["omega"], "Frequency ratio")
    spring, damper = 1 - r**2, 2 * ratio * r
    with work.if_needed():
        if r.value.is_number and damper.value.is_number:
            spring = work.let("spring_term", 1 - as_a_decimal(r) ** 2, label="1 − r²")
            if damper is not NOTHING:
                damper = work.let("damper_term", 2 * ratio * as_a_decimal(r), label="2ζr")
        if asked & {"magnification", "transmissibility", "amplitude", "transmitted_force"}:
            D = _record_magnification(work, spring, damper)
        if asked & {"transmissibility", "transmitted_force"}:
            formula = D if damper is NOTHING else D * sqrt(1 + damper**2)
            passed_on = QUANTITIES.let(work, "transmissibility", formula, "Transmissibility")
    if "phase_angle" in asked:
        _record_phase(work, spring, damper)
    if k is not None:
        static = size("F_0", page.value(system.force, FORCE)) / k
        static = work.let("static_amplitude", static, DEFLECTION, label="X_0", reason="Under a static force")
        QUANTITIES.let(work, "amplitude", D * static, "Amplitude")
    if "transmitted_force" in asked:
        force = size("F_0", page.value(system.force, FORCE))
        QUANTITIES.let(work, "transmitted_force", passed_on * force, "Force on the support")


def _record_magnification(work: Working, spring: Term, damper: Term) -> Term:
    if damper is not NOTHING:
        return QUANTITIES.let(work, "magnification", 1 / sqrt(spring**2 + damper**2), "Magnification")
    size = Call("Abs", (spring,)) if spring.value.is_number else sqrt(spring**2)
    return QUANTITIES.let(work, "magnification", 1 / size, "Magnification, with no damping")


def _forcing(problem: Problem[Oscillator], work: Working) -> Term:
    """In rad/s. It has a line if it was given in rpm or in hertz."""
    omega = problem.subject.forcing
    for each in problem.conversions:
        if (each.value, each.dimension) != (omega, CIRCULAR_FREQUENCY):
            continue
        for formula in (2 * PI * size("N", each.typed) / 60, 2 * PI * named("f′", each.typed)):
            if formula.value == omega:
                found = work.let("forcing", formula, CIRCULAR_FREQUENCY, label="ω", reason="Forcing frequency")
                return as_a_decimal(found) if omega.is_number else found
    return size("ω", omega)


def _record_phase(work: Working, spring: Term, damper: Term) -> None:
    """The displacement lags the force: by less than 90° below resonance, and by more above it."""
    side = work.ordering.sign(spring.value)
    if side == 0:
        QUANTITIES.let(work, "phase_angle", term(90), "At resonance")
    elif side > 0:
        QUANTITIES.let(work, "phase_angle", Call("atan", (damper / spring,), degrees=True), "Lag behind the force")
    else:
        angle = work.let("phase_from_180", Call("atan", (damper / spring,), degrees=True), ANGLE, label="φ′")
        QUANTITIES.let(work, "phase_angle", 180 + angle, "Above resonance, the lag is more than 90°")
