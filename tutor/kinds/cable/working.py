"""A cable under point loads, spread loads or its own weight.

    H × dip = V_A x − (the moment of the loads to the left)        T = √(H² + V²)

A cable takes no moment, and its horizontal pull H is the same all along it. x runs across from A, and dips down from
A. Loads are positive downward, and reactions upward.

1. Find H and the reactions from the one fact that fixes the shape (horizontal_pull.py). Under its own weight the cable
   is a catenary instead (catenary.py).
2. Find the dips, tensions and length that are asked (tensions.py, loaded_cable.py).
3. If the temperature changes, hang the cable again with its new length.
"""

from dataclasses import replace

from tutor.algebra.exact import same
from tutor.errors import ProblemError
from tutor.kinds.cable.catenary import Catenary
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
from tutor.model.loads import SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, INTENSITY, LENGTH
from tutor.steps.extremes import extremes_of
from tutor.working.recorder import Working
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
    if quantity in _ESTIMATES:
        _record_estimates(hanging, cable)
        return work[quantity]
    length = hanging.value_of(CABLE_LENGTH)
    if _STRETCH not in work:
        alpha, T = given(alpha=cable.alpha, T=cable.temperature)
        work.step("Change of length")
        QUANTITIES.let(work, "length_change", alpha * T * length)
    if quantity != _STRETCH:
        _record_new_shape(hanging, cable)
    return work[quantity]


def _record_estimates(hanging: Tensions, cable: Cable) -> None:
    work = hanging.work
    alpha, T, L = given(alpha=cable.alpha, T=cable.temperature, L=cable.span)
    d = named("d", hanging.value_of(Quantity("dip", LENGTH, at=cable.span / 2)))
    work.step(
        "Effect of temperature, by the series", "From $s = L + 8d²/3L$, $δs = 16d δd/3L$; and $δs$ is nearly $αTL$."
    )
    sag = QUANTITIES.let(work, "dip_change_approx", 3 * alpha * T * L**2 / (16 * d))
    QUANTITIES.let(work, "H_change_approx", -hanging.H * sag / d, "The pull varies inversely with the dip")


def _record_new_shape(hanging: Tensions, cable: Cable) -> None:
    work = hanging.work
    dip = hanging.value_of(GREATEST_DIP)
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
    QUANTITIES.let(work, "dip_change", named("d′", new_dip) - named("d", dip))
    QUANTITIES.let(work, "H_change", named("H′", warmed.H) - hanging.H)
    if _is_level_parabola(cable):
        _record_change(hanging, cable, _ESTIMATES[0])


def _usual_quantities(problem: Problem[Cable], hanging: Tensions) -> list[Quantity]:
    """With symbols, only those that have a short formula."""
    cable = problem.subject
    numeric = not problem.symbols
    found = [PULL, LEFT, RIGHT]
    if problem.ordering.known_sign(hanging.vertical["A"].value - hanging.vertical["B"].value) is None:
        return [*found, Quantity("T_A", FORCE), Quantity("T_B", FORCE)]
    found.append(GREATEST_TENSION)
    if numeric or _is_level_parabola(cable):
        found.append(extremes_of(TENSION, "min")[0])
    greatest_dip_is_given = cable.setting.kind == "dip" and cable.setting.at is None
    if numeric and not greatest_dip_is_given:
        found.append(GREATEST_DIP)
    tapered = any(isinstance(load, SpreadLoad) and load.first != load.last for load in cable.loads)
    if cable.setting.kind != "length" and (numeric or not tapered):
        found.append(CABLE_LENGTH)
    return found + hanging.fittings() + _usual_changes(cable, numeric)


def _usual_changes(cable: Cable, numeric: bool) -> list[Quantity]:
    if cable.temperature == 0:
        return []
    if numeric:
        return _CHANGES
    return _ESTIMATES if _is_level_parabola(cable) else [_STRETCH]


def _is_level_parabola(cable: Cable) -> bool:
    return cable.is_level and cable.uniform_load is not None


def solve(problem: Problem[Cable], work: Working) -> None:
    cable = problem.subject
    hanging = record_hanging(work, cable)
    if isinstance(hanging, LoadedCable):
        hanging.record_segments()
    for quantity in problem.find or _usual_quantities(problem, hanging):
        value = _record_change(hanging, cable, quantity) if "_change" in quantity.name else hanging.value_of(quantity)
        work.answer(quantity, value, *QUANTITIES.meaning(quantity))
