"""A cable under point loads, spread loads or its own weight."""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import same
from tutor.errors import ProblemError
from tutor.kinds.cable.catenary import Catenary
from tutor.kinds.cable.check import analyse_cable
from tutor.kinds.cable.horizontal_pull import LEFT, RIGHT
from tutor.kinds.cable.loaded_cable import LoadedCable
from tutor.kinds.cable.model import Cable, Setting
from tutor.kinds.cable.quantities import QUANTITIES
from tutor.kinds.cable.tensions import (
    CABLE_LENGTH,
    DIP,
    GREATEST_DIP,
    GREATEST_TENSION,
    PULL,
    TENSION,
    Tensions,
)
from tutor.mechanics.audits.balance import fault_in_span_loads
from tutor.model.loads import SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, INTENSITY, LENGTH
from tutor.sampling.sampler import Sampler
from tutor.steps.extremes import extremes_of
from tutor.working.checking import Reference
from tutor.working.naming import GROWTH
from tutor.working.recorder import Working
from tutor.working.surveys import along_diagrams
from tutor.working.terms import Value, given, named

_STRETCH = Quantity("length_change", DEFLECTION)
_CHANGES = [Quantity("dip_change", DEFLECTION), Quantity("H_change", FORCE)]
_ESTIMATES = [Quantity("dip_change_approx", DEFLECTION), Quantity("H_change_approx", FORCE)]


def record_hanging(work: Working, cable: Cable) -> Tensions:
    """A shape that was found by trial is worked forward again, as far as the fact that was given."""
    hanging = LoadedCable(work, cable) if cable.self_weight is None else Catenary(work, cable)
    setting = cable.setting
    if setting.kind == "length" or (cable.self_weight is not None and setting.kind != "H"):
        dip = GREATEST_DIP if setting.at is None else Quantity("dip", LENGTH, at=setting.at)
        fact = {"length": CABLE_LENGTH, "dip": dip, "lowest_at": extremes_of(DIP, "max")[1]}[setting.kind]
        found = hanging.value_of(fact)
        work.say("This is what was given.")
        work.insist(f"the cable has the given {setting.kind}", same(found.value, setting.value))
    return hanging


def _record_change(hanging: Tensions, cable: Cable, quantity: Quantity) -> Value:
    work = hanging.work
    if quantity in work:
        return work[quantity]
    alpha, T, L = given(alpha=cable.alpha, T=cable.temperature, L=cable.span)
    if quantity in _ESTIMATES:
        d = named("d", hanging.value_of(Quantity("dip", LENGTH, at=cable.span / 2)))
        work.step(
            "Effect of temperature, by the series", "From $s = L + 8d²/3L$, $δs = 16d δd/3L$; and $δs$ is nearly $αTL$."
        )
        sag = work.let(_ESTIMATES[0], 3 * alpha * T * L**2 / (16 * d), label="δd_{approx}", sense=GROWTH)
        reason = "The pull varies inversely with the dip"
        work.let(_ESTIMATES[1], -hanging.H * sag / d, label="δH_{approx}", reason=reason, sense=GROWTH)
        return work[quantity]
    length = hanging.value_of(CABLE_LENGTH)
    if _STRETCH not in work:
        work.step("Change of length")
        work.let(_STRETCH, alpha * T * length, label="δs", sense=GROWTH)
    if quantity != _STRETCH:
        _record_new_shape(hanging, cable)
    return work[quantity]


def _record_new_shape(hanging: Tensions, cable: Cable) -> None:
    work, dip = hanging.work, hanging.value_of(GREATEST_DIP)
    work.step("Effect of temperature", "Hang the cable again, with its new length and the same loads.")
    length = work.let("new_length", work[CABLE_LENGTH] + work[_STRETCH], LENGTH, label="s′")
    if work.ordering.known_sign(length.value**2 - cable.span**2 - cable.level_B**2) in (0, -1):
        raise ProblemError("The cooled cable would be too short to hang between its supports.", "Check 'alpha'.")
    if cable.self_weight is not None:
        thinner = named("w", cable.self_weight) * work[CABLE_LENGTH] / length
        weight = work.let("new_weight", thinner, INTENSITY, label="w′", reason="Its whole weight is unchanged")
        cable = replace(cable, self_weight=weight.value)
    warmed = record_hanging(work.case("warmed"), replace(cable, setting=Setting("length", length.value)))
    new_dip = warmed.value_of(GREATEST_DIP)
    work.heading("Changes")
    work.let(_CHANGES[0], named("d′", new_dip) - named("d", dip), label="δd", sense=GROWTH)
    work.let(_CHANGES[1], named("H′", warmed.H) - hanging.H, label="δH", sense=GROWTH)
    if cable.uniform_load is not None and cable.is_level:
        _record_change(hanging, cable, _ESTIMATES[0])


def _usual_quantities(problem: Problem[Cable], hanging: Tensions) -> list[Quantity]:
    cable, numeric = problem.subject, not problem.symbols
    found = [PULL, LEFT, RIGHT]
    if problem.ordering.known_sign(hanging.vertical["A"].value - hanging.vertical["B"].value) is None:
        return [*found, Quantity("T_A", FORCE), Quantity("T_B", FORCE)]
    found += [
        GREATEST_TENSION,
        *[extremes_of(TENSION, "min")[0]] * (numeric or (cable.is_level and bool(cable.uniform_load))),
    ]
    found += [GREATEST_DIP] * (numeric and (cable.setting.kind != "dip" or cable.setting.at is not None))
    tapered = any(isinstance(load, SpreadLoad) and load.first != load.last for load in cable.loads)
    found += [CABLE_LENGTH] * (cable.setting.kind != "length" and (numeric or not tapered)) + hanging.fittings()
    if cable.temperature != 0:
        found += _CHANGES if numeric else _ESTIMATES if cable.uniform_load and cable.is_level else [_STRETCH]
    return found


def solve(problem: Problem[Cable], work: Working) -> None:
    cable = problem.subject
    hanging = record_hanging(work, cable)
    if isinstance(hanging, LoadedCable):
        hanging.record_segments()
    for quantity in problem.find or _usual_quantities(problem, hanging):
        value = _record_change(hanging, cable, quantity) if "_change" in quantity.name else hanging.value_of(quantity)
        work.answer(quantity, value, *QUANTITIES.meaning(quantity))


def reference(problem: Problem[Cable]) -> Reference:
    response = analyse_cable(problem.subject)
    setting = problem.subject.setting

    def curves(inner: Quantity) -> list[Curve]:
        return [response.hanging.curve(inner.name)]

    along_cable = along_diagrams(curves)

    def fault(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if quantity == PULL and setting.kind == "dip" and setting.at is None:  # H rests on where the cable is lowest.
            return along_cable(GREATEST_DIP, setting.value, sampler)
        return along_cable(quantity, value, sampler)

    audit = partial(fault_in_span_loads, problem.subject)
    return Reference("the slopes of a cable in equilibrium at every point", response.measure, fault, curves, audit)
