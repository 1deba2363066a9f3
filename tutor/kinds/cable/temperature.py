"""The effect of a change of temperature on a cable.

The books use δd = 3αTL²/16d and δH = −H δd/d, for a level parabola. The exact values come from hanging the cable again
with its new length.
"""

from dataclasses import replace

from tutor.errors import ProblemError
from tutor.kinds.cable.loaded_cable import LoadedCable
from tutor.kinds.cable.model import Cable, Setting
from tutor.kinds.cable.quantities import QUANTITIES
from tutor.kinds.cable.shape import check_given_fact, record_hanging
from tutor.kinds.cable.tensions import CABLE_LENGTH, GREATEST_DIP, Tensions
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, INTENSITY, LENGTH
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import GROWTH
from tutor.working.terms import Value, given, named
from tutor.working.views import Primed

EXPANSION = Quantity("length_change", DEFLECTION)
CHANGES = [Quantity("dip_change", DEFLECTION), Quantity("H_change", FORCE)]
ESTIMATES = [Quantity("dip_change_approx", DEFLECTION), Quantity("H_change_approx", FORCE)]


def record_change(hanging: Tensions, cable: Cable, quantity: Quantity) -> Value:
    work = hanging.work
    if quantity in work:
        return work[quantity]
    if quantity == EXPANSION:
        _record_expansion(hanging, cable)
    elif not cable.is_level_parabola:
        _record_new_shape(hanging, cable, "")
    else:
        if ESTIMATES[0] not in work:
            _record_estimates(hanging, cable)
        if quantity in CHANGES:
            _record_exact_changes(hanging, cable)
    return work[quantity]


def _record_expansion(hanging: Tensions, cable: Cable) -> Value:
    work = hanging.work
    if EXPANSION not in work:
        length = hanging.value_of(CABLE_LENGTH)
        alpha, T = given(alpha=cable.alpha, T=cable.temperature)
        work.step("Change of length")
        QUANTITIES.let(work, "length_change", alpha * T * length)
    return work[EXPANSION]


def _record_estimates(hanging: Tensions, cable: Cable) -> None:
    work = hanging.work
    alpha, T, L = given(alpha=cable.alpha, T=cable.temperature, L=cable.span)
    assert isinstance(hanging, LoadedCable)
    d = named("d", hanging.central_dip())
    work.step("Effect of temperature")
    with work.only(BRIEF, EXAM, FULL):
        work.say('From $s = L + 8d²/(3L)$, $δs = 16d " " δd/(3L)$. Also $δs$ is nearly $αTL$.')
    sag = QUANTITIES.let(work, "dip_change_approx", 3 * alpha * T * L**2 / (16 * d))
    with work.if_needed():
        QUANTITIES.let(work, "H_change_approx", -hanging.H * sag / d, "$H$ varies inversely with the dip")


def _record_exact_changes(hanging: Tensions, cable: Cable) -> None:
    """Below full detail, only their results are mentioned."""
    work = hanging.work
    with work.only(EXAM):
        work.say("These formulas are approximate. The exact values come from hanging the cable with its new length.")
    with work.only(FULL):
        _record_new_shape(hanging, cable, "_{exact}")


def _record_new_shape(hanging: Tensions, cable: Cable, subscript: str) -> None:
    work = hanging.work
    dip = hanging.value_of(GREATEST_DIP)
    expansion = _record_expansion(hanging, cable)
    work.step(
        "The new shape", "Hang the cable again, with its new length and the same loads. A prime marks this state."
    )
    length = work.let("new_length", work[CABLE_LENGTH] + expansion, LENGTH, label="s_{new}")
    if work.ordering.known_sign(length.value**2 - cable.span**2 - cable.level_B**2) in (0, -1):
        raise ProblemError("The cooled cable would be too short to hang between its supports.", "Check 'alpha'.")
    if cable.self_weight is not None:
        thinner = named("w", cable.self_weight) * work[CABLE_LENGTH] / length
        weight = work.let("new_weight", thinner, INTENSITY, label="w′", reason="Its total weight is unchanged")
        cable = replace(cable, self_weight=weight.value)
    longer = replace(cable, setting=Setting("length", length.value))
    warmed = record_hanging(Primed(work.case("warmed")), longer, hanging.points, has_figure=False)
    new_dip = warmed.value_of(GREATEST_DIP)
    check_given_fact(warmed, longer)
    work.heading("Changes")
    work.let(CHANGES[0], new_dip - dip, label=f"δd{subscript}", sense=GROWTH)
    work.let(CHANGES[1], warmed.H - hanging.H, label=f"δH{subscript}", sense=GROWTH)
