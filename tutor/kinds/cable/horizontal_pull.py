"""The reactions of a loaded cable, from whichever fact fixes its shape."""

from collections.abc import Callable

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
from tutor.steps.sizes import sizes
from tutor.steps.span_points import Points
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import UPWARD
from tutor.working.recorder import Working, unknown
from tutor.working.terms import Distance, Term, Value, distance, given, named, plain, sqrt, term

LEFT = Quantity("V_A", FORCE)
RIGHT = Quantity("V_B", FORCE)


def _lone_load(cable: Cable) -> PointLoad | None:
    return cable.loads[0] if len(cable.loads) == 1 and isinstance(cable.loads[0], PointLoad) else None


def record_reactions(work: Working, cable: Cable, loads: SimpleSpan, points: Points, draw: Callable[[], None]) -> None:
    """`draw` adds the figure of the reactions."""
    setting = cable.setting
    if cable.uniform_load is not None and setting.kind == "dip" and setting.at is None:
        work.step("Reactions")
        draw()
        _record_parabola(work, cable)
        return
    point = _known_point(work, cable, loads)
    if setting.kind == "length" and not point:
        record_pull_by_trial(work, cable, loads)
    work.step("Reactions")
    draw()
    work.explain("The loads are vertical, so the horizontal tension $H$ is the same all along the cable.")
    if point:
        with work.only(BRIEF, EXAM, FULL):
            work.say("The bending moment is zero at every point of a cable.")
    _record_balance(work, cable, loads, points, point)


def _record_balance(
    work: Working, cable: Cable, loads: SimpleSpan, points: Points, point: tuple[Term, Term] | None
) -> None:
    setting = cable.setting
    H = unknown(PULL)
    V_A = unknown(LEFT, sense=UPWARD)
    V_B = unknown(RIGHT, sense=UPWARD)
    side = loads.simpler_side(point[0].value) if point and cable.is_level else loads.from_A
    near = V_A if side.is_left else V_B
    turning = near * cable.span + H * cable.level_B + side.loads.moment_about_B
    conditions = [
        Condition(turning, reason="$ΣM_B = 0$" if side.is_left else "$ΣM_A = 0$"),
        Condition(V_A + V_B, loads.total, "$ΣV = 0$"),
    ]
    if cable.is_level and loads.is_symmetric:
        _record_equal_reactions(work, loads.total)
        conditions = []
    if point:
        place, dip = point
        if setting.kind == "dip" and setting.at is None and not cable.is_level and not loads.jumps_at(place.value):
            conditions[0] = _horizontal_at(work, loads, V_A, place.value)
        reason = work.prose(f"Moments about {{}}, for the {side.name} part", points.name(place.value))
        arm = Distance(side.reach(place.value), place.inputs)
        conditions.append(Condition(near * arm - H * dip + side.moment_of_loads(place.value), reason=reason))
    elif setting.kind == "lowest_at":
        conditions.append(_horizontal_at(work, loads, V_A, setting.value))
    elif setting.kind == "H":
        work.let(PULL, setting.value, reason="Given")
    with work.if_needed():
        solve_in_turn(work, conditions, [V_A, V_B, H])


def _record_equal_reactions(work: Working, load: Term) -> None:
    with work.if_needed():
        work.let(LEFT, load / 2, reason="By symmetry", sense=UPWARD)
        work.let(RIGHT, work[LEFT], sense=UPWARD)


def _record_parabola(work: Working, cable: Cable) -> None:
    """Under one UDL, with the dip of the lowest point given."""
    w, L, d = sizes(w=cable.uniform_load, L=cable.span, d=cable.setting.value)
    with work.only(BRIEF, EXAM, FULL):
        work.say("Under a UDL the cable is a parabola.")
    if cable.is_level:
        work.keep("x_lowest", L / 2, LENGTH, "x_0")
        _record_equal_reactions(work, w * L)
        work.explain("Take moments about the lowest point, for the left half: $Hd = (wL/2)(L/2) − (wL/2)(L/4)$.")
        work.let(PULL, w * L**2 / (8 * d), reason="Moments about the lowest point, for one half")
        return
    work.say(
        "Its lowest point is $l_A$ from A and $l_B$ from B. "
        "For each part, moments about its support give $H = wl²/(2d)$. So $l_A²/d_A = l_B²/d_B$."
    )
    at_A = named("d_A", d)
    at_B = work.let("d_B", at_A + cable.level_B, LENGTH, reason="Dip below B")
    reach = L * sqrt(at_A) / (sqrt(at_A) + sqrt(at_B))
    left = work.let("x_lowest", reach, LENGTH, label="l_A", reason="Distance of the lowest point from A")
    with work.if_needed():
        right = work.let("l_B", L - left, LENGTH)
        work.let(PULL, w * left**2 / (2 * at_A), reason="Moments about A, of the part up to the lowest point")
        work.let(LEFT, w * left, reason="Each support carries the load up to the lowest point", sense=UPWARD)
        work.let(RIGHT, w * right, sense=UPWARD)


def _horizontal_at(work: Working, loads: SimpleSpan, at_A: Term, place: Expr) -> Condition:
    reason = work.prose("The cable is horizontal at $x$ = {}, so A carries the load up to there", (place, LENGTH))
    return Condition(at_A, loads.force_left_of(place), reason)


def _known_point(work: Working, cable: Cable, loads: SimpleSpan) -> tuple[Term, Term] | None:
    """The x and the dip of a point on the cable, where the given fact leads to one."""
    setting = cable.setting
    if setting.kind == "dip":
        place = term(setting.at) if setting.at is not None else plain(record_place_of_dip(work, cable, loads))
        return place, distance(setting.value)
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
