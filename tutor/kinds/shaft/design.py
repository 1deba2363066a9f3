"""A shaft with an allowable stress, an allowable twist, or both: its diameter, or the torque that it can carry.

    Strength:  T/J = τ/R        Stiffness:  T/J = Gφ/L        J = πD⁴(1 − k⁴)/32,  where k = d/D

Both limits must be met, so the larger diameter governs, or the smaller torque.
"""

from math import ceil

from sympy import Expr, Rational

from tutor.algebra.exact import tidy
from tutor.kinds.shaft.model import Segment, Shaft
from tutor.kinds.shaft.quantities import QUANTITIES, of_the_design
from tutor.kinds.shaft.sheet import PI, Sheet
from tutor.model.units import ANGLE, DEFLECTION, MOMENT, ROTATION, STRESS, Units
from tutor.steps.sizes import size
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Decimals, Term, Value, as_a_decimal, giving, named, sqrt, term
from tutor.working.writing import Stage, write

_SMALL_SHAFT = 50  # In mm.


def record_diameter(sheet: Sheet, T: Term, asked: set[str]) -> dict[str, Prose]:
    """Returns a note on the size to provide, by the name of each diameter."""
    shaft, work, (segment,) = sheet.shaft, sheet.work, sheet.shaft.segments
    letter = str(segment.outer or "d")
    hollowness: Term = term(1)
    work.step("Polar moment of inertia")
    if segment.inner is not None:
        k, hollowness = record_ratio_of_diameters(work, segment)
    diameters: dict[str, Term] = {}

    def record(limit: str, formula: Term, reason: str) -> None:
        label = f"{letter}_{len(diameters) + 1}" if shaft.has_two_limits else letter
        diameters[limit] = as_a_decimal(
            work.let(f"diameter_for_{limit}", formula, DEFLECTION, label=label, reason=reason)
        )

    if shaft.allowable_stress is not None:
        work.step("Diameter for strength")
        sheet.say_the_units()
        resisted = f"πτ{letter}³/16" if segment.inner is None else f"πτ{letter}³(1 − k⁴)/16"
        work.say(f"By the torsion equation, $T/J = τ/R$, with $R = {letter}/2$. So $T = {resisted}$.")
        work.idea(f"From $T/J = τ/R$, $T = {resisted}$.")
        torque = T
        if shaft.moment is not None:
            M = size("M", sheet.page.value(shaft.moment, MOMENT))
            torque = work.let("design_torque", sqrt(M**2 + T**2), MOMENT, label="T_e", reason="Equivalent torque")
        record("strength", (16 * torque / (PI * _stress(sheet) * hollowness)) ** Rational(1, 3), "For strength")
    if shaft.allowable_twist is not None:
        work.step("Diameter for stiffness", "By the torsion equation, $T/J = Gφ/L$.")
        work.idea("For the twist, use $T/J = Gφ/L$.")
        if shaft.allowable_stress is None:
            sheet.say_the_units()
        below = PI * sheet.G(segment) * record_in_radians(work, shaft.allowable_twist) * hollowness
        record("stiffness", (32 * T * sheet.L(segment) / below) ** Rational(1, 4), "For stiffness")
    work.step("Diameter to provide")
    outer = _record_governing(work, "diameter", letter, diameters, takes_larger=True)
    if "inner_diameter" in asked:
        QUANTITIES.let(work, "inner_diameter", k * as_a_decimal(outer), "Inner diameter")
    return _record_size_to_provide(work, outer.value, None if segment.inner is None else k.value)


def record_ratio_of_diameters(work: Working, segment: Segment) -> tuple[Value, Value]:
    """Returns k, and 1 − k⁴."""
    assert segment.inner is not None and segment.outer is not None
    k = named("k", tidy(segment.inner / segment.outer))
    hollowness = 1 - k**4
    J = PI * term(segment.outer) ** 4 * hollowness / 32
    work.say("The ratio of the diameters is $k$ = {}. So $J$ = {}.", k.value, write(J, Stage.SYMBOLS))
    work.idea("The ratio of the diameters is $k$ = {}.", k.value)
    return k, work.show("1 − k⁴", hollowness)


def _record_size_to_provide(work: Working, needed: Expr, k: Expr | None) -> dict[str, Prose]:
    """The next whole millimetre; or for a large shaft, the next multiple of five."""
    if work.units.length != "mm" or not needed.is_number:
        return {}
    step = 5 if needed > _SMALL_SHAFT else 1
    whole = Rational(step * ceil(round(float(needed) / step, 9)))
    if whole == needed:
        return {}
    sizes = {"diameter": work.prose("{}", (whole, DEFLECTION))}
    if k is None:
        work.say("Round up, and provide a diameter of {}.", sizes["diameter"])
    else:
        sizes["inner_diameter"] = work.prose("{}", (tidy(k * whole), DEFLECTION))
        work.say(
            "Round up, and provide an outer diameter of {}. In the same ratio, the inner one is {}.", *sizes.values()
        )
    return {name: prose("provide {}", text) for name, text in sizes.items()}


def record_safe_torque(sheet: Sheet) -> None:
    shaft, work, (segment,) = sheet.shaft, sheet.work, sheet.shaft.segments
    torques: dict[str, Term] = {}

    def record(limit: str, formula: Term) -> None:
        label = f"T_{len(torques) + 1}" if shaft.has_two_limits else "T"
        torques[limit] = work.let(f"torque_for_{limit}", formula, MOMENT, label=label, reason=f"For {limit}")

    J = sheet.J(segment)
    if shaft.allowable_stress is not None:
        work.step("Torque for strength", "By the torsion equation, $T/J = τ/R$, where $R$ is the outer radius.")
        record("strength", _stress(sheet) * J / named("R", sheet.diameters(segment)[0] / 2))
    if shaft.allowable_twist is not None:
        work.step("Torque for stiffness", "By the torsion equation, $T/J = Gφ/L$.")
        record("stiffness", sheet.G(segment) * J * record_in_radians(work, shaft.allowable_twist) / sheet.L(segment))
    work.step("Safe torque")
    _record_governing(work, "safe_torque", "T", torques, takes_larger=False)


def record_safe_power(shaft: Shaft, work: Working) -> None:
    T = work[of_the_design("safe_torque")]
    work.step("Safe power")
    if work.units == Units("N", "m"):
        with work.only(*EVERY_LEVEL):
            work.say("For the power in watts, use the torque in N·m. It is {} N·m.", T.value)
    if shaft.peak_factor is not None:
        T = work.let("mean_torque", T / Decimals(shaft.peak_factor), MOMENT, label="T_mean", reason="Mean torque")
    QUANTITIES.let(work, "safe_power", 2 * PI * size("N", shaft.speed) * T / 60)


def _stress(sheet: Sheet) -> Term:
    return size("τ", sheet.page.value(sheet.shaft.allowable_stress, STRESS))


def record_in_radians(work: Working, degrees: Expr) -> Value:
    reason = work.prose("{} in radians", (degrees, ANGLE))
    radians = work.let("allowable_twist", term(degrees) * PI / 180, ROTATION, label="φ", reason=reason)
    return as_a_decimal(radians)


def _record_governing(work: Working, name: str, label: str, by_limit: dict[str, Term], takes_larger: bool) -> Value:
    quantity, limits = of_the_design(name), list(by_limit)
    if not limits[1:]:
        return work.keep(quantity, by_limit[limits[0]], label=label)
    sign = 1 if takes_larger else -1
    limit = limits[work.ordering.greatest([sign * each.value for each in by_limit.values()])]
    compared = tuple(source for each in by_limit.values() for source in each.inputs)
    reason = f"Both limits must be met, so take the {'larger' if takes_larger else 'smaller'}"
    formula = giving(by_limit[limit], by_limit[limit].value, compared)
    return work.let(quantity, formula, label=label, reason=reason, note=f"{limit} governs")
