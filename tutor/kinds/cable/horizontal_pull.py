"""The reactions of a loaded cable, from whichever fact fixes its shape."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.cable.lowest_point import record_place_of_dip
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.tensions import PULL
from tutor.kinds.cable.trial_pulls import record_pull_by_trial
from tutor.model.loads import PointLoad
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, Dimension
from tutor.steps.simple_span import SimpleSpan
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import UPWARD
from tutor.working.recorder import Working, unknown
from tutor.working.terms import Term, Value, given, named, plain, sqrt, term

LEFT = Quantity("V_A", FORCE)
RIGHT = Quantity("V_B", FORCE)


def _lone_load(cable: Cable) -> PointLoad | None:
    return cable.loads[0] if len(cable.loads) == 1 and isinstance(cable.loads[0], PointLoad) else None


def record_reactions(work: Working, cable: Cable, loads: SimpleSpan) -> None:
    setting = cable.setting
    H = unknown(PULL)
    V_A = unknown(LEFT, sense=UPWARD)
    V_B = unknown(RIGHT, sense=UPWARD)
    conditions = [
        Condition(V_A * cable.span + H * cable.level_B + loads.moment_about_B, reason="Moments about B"),
        Condition(V_A + V_B, loads.total, "Vertical forces"),
    ]
    point = _known_point(work, cable, loads)
    if setting.kind == "length" and not point:
        record_pull_by_trial(work, cable, loads)
    work.step("Reactions", "The loads are vertical, so the horizontal pull $H$ is the same all along the cable.")
    if point:
        place, dip = point
        if setting.kind == "dip" and setting.at is None and not cable.is_level and not loads.jumps_at(place.value):
            conditions[0] = _horizontal_at(work, loads, V_A, place.value)
        reason = work.prose("Moments about the cable at $x$ = {}, of the part to its left", (place.value, LENGTH))
        conditions.append(Condition(V_A * place - H * dip + loads.moment_left_of(place.value), reason=reason))
    elif setting.kind == "lowest_at":
        conditions.append(_horizontal_at(work, loads, V_A, setting.value))
    elif setting.kind == "H":
        work.let(PULL, setting.value, reason="Given")
    solve_in_turn(work, conditions, [V_A, V_B, H])


def _horizontal_at(work: Working, loads: SimpleSpan, at_A: Term, place: Expr) -> Condition:
    reason = work.prose("The cable is horizontal at $x$ = {}, so A carries the load up to there", (place, LENGTH))
    return Condition(at_A, loads.force_left_of(place), reason)


def _known_point(work: Working, cable: Cable, loads: SimpleSpan) -> tuple[Term, Term] | None:
    """The x and the dip of a point on the cable, where the given fact leads to one."""
    setting = cable.setting
    if setting.kind == "dip":
        place = term(setting.at) if setting.at is not None else plain(record_place_of_dip(work, cable, loads))
        return place, term(setting.value)
    if setting.kind == "length" and (load := _lone_load(cable)):
        return term(load.at), plain(_record_dip_under(work, cable, load))
    return None


def _record_dip_under(work: Working, cable: Cable, load: PointLoad) -> Value:
    work.step("Dip under the load", "The cable hangs in two straight lengths, which add up to $s$.")
    s, L, a, b = given(s=cable.setting.value, L=cable.span, a=load.at, b=cable.level_B)
    if cable.is_level:
        work.say("They have the same dip, so the difference of their squares is $a² − (L − a)²$.")
        first = work.let("s_1", (s**2 + a**2 - (L - a) ** 2) / (2 * s), LENGTH, reason="From A to the load")
        return work.let("dip_under_load", sqrt(first**2 - a**2), LENGTH, label="d")
    d = named("d", ZERO)
    work.say("Square {} = $s$ twice, to get a quadratic in $d$.", sqrt(a**2 + d**2) + sqrt((L - a) ** 2 + (d + b) ** 2))
    K = work.let("K", s**2 + a**2 - (L - a) ** 2 - b**2, Dimension("area", 0, 2))
    dip = (s * sqrt(K**2 - 4 * a**2 * (s**2 - b**2)) - K * b) / (2 * (s**2 - b**2))
    return work.let("dip_under_load", dip, LENGTH, label="d")
