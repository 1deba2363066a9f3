"""The reactions of a loaded cable, from whichever fact fixes its shape."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.functions import Polynomial
from tutor.algebra.roots import roots_between
from tutor.hand_methods.cables.tensions import PULL
from tutor.hand_methods.common.simple_span import SimpleSpan
from tutor.hand_methods.common.span_extremes import record_root
from tutor.mechanics.cable_trials import pull_for_length
from tutor.mechanics.single_spans import polynomials
from tutor.model.cable import Cable
from tutor.model.loads import PointLoad
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, Dimension
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import UPWARD
from tutor.working.recorder import Working, unknown
from tutor.working.terms import Number, Term, Value, given, named, plain, sqrt, term

LEFT, RIGHT = Quantity("V_A", FORCE), Quantity("V_B", FORCE)


def lone_load(cable: Cable) -> PointLoad | None:
    return cable.loads[0] if len(cable.loads) == 1 and isinstance(cable.loads[0], PointLoad) else None


def record_reactions(work: Working, cable: Cable, loads: SimpleSpan) -> None:
    setting = cable.setting
    H, V_A, V_B = unknown(PULL), unknown(LEFT, sense=UPWARD), unknown(RIGHT, sense=UPWARD)
    conditions = [
        Condition(V_A * cable.span + H * cable.level_B + loads.moment_about_B, reason="Moments about B"),
        Condition(V_A + V_B, loads.total, "Vertical forces"),
    ]
    point = _known_point(work, cable, loads)
    work.step("Reactions", "The loads are vertical, so the horizontal pull $H$ is the same all along the cable.")
    if point:
        place, dip = point
        reason = work.prose("Moments about the cable at $x$ = {}, of the part to its left", (place.value, LENGTH))
        conditions.append(Condition(V_A * place - H * dip + loads.moment_left_of(place.value), reason=reason))
    elif setting.kind == "lowest_at":
        reason = work.prose(
            "The cable is horizontal at $x$ = {}, so A carries all that is left of it", (setting.value, LENGTH)
        )
        conditions.append(Condition(V_A, loads.force_left_of(setting.value), reason))
    elif setting.kind == "H":
        work.let(PULL, setting.value, reason="Given")
    else:
        shear = loads.moment_curve(tidy(-loads.moment_about_B.value / cable.span)).derivative()
        work.say("No formula gives $H$ from the length. Try values: the length found below falls as $H$ rises.")
        work.let(PULL, pull_for_length(cable, shear), reason="By trial")
    solve_in_turn(work, conditions, [V_A, V_B, H])


def _known_point(work: Working, cable: Cable, loads: SimpleSpan) -> tuple[Term, Term] | None:
    """The x and the dip of a point on the cable, where the given fact leads to one."""
    setting = cable.setting
    if setting.kind == "dip":
        place = term(setting.at) if setting.at is not None else plain(_record_lowest_point(work, cable, loads))
        return place, term(setting.value)
    if setting.kind == "length" and (load := lone_load(cable)):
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


def _record_lowest_point(work: Working, cable: Cable, loads: SimpleSpan) -> Value:
    work.step("The lowest point")
    L, d, b = given(L=cable.span, d=cable.setting.value, b=cable.level_B)
    if cable.uniform_load is None:
        return work.let("x_lowest", _search(work, cable, loads), LENGTH, label="x", reason="It is lowest at")
    if cable.is_level:
        return work.let("x_lowest", L / 2, LENGTH, label="x", reason="By symmetry")
    work.say("The cable is a parabola, which rises as the square of the distance from its lowest point.")
    other = work.let("d_B", d + b, LENGTH, reason="Dip below B")
    return work.let("x_lowest", L * sqrt(d) / (sqrt(d) + sqrt(other)), LENGTH, label="x", note="from A")


def _search(work: Working, cable: Cable, loads: SimpleSpan) -> Term:
    work.say("By the general cable theorem, it hangs $M_0/H$ below the line AB, with $M_0$ from a simple beam.")
    reaction = loads.beam_reaction()
    moments, beam = loads.beam_moments(reaction), loads.moment_curve(reaction.value)
    depth = Polynomial.of(cable.setting.value, cable.level_B / cable.span)
    if cable.is_level:
        work.say("So it is lowest where $M_0$ is greatest.")
    else:
        work.say("To hang at the given dip at $x$, it needs $H = M_0/(d + bx/L)$, where B is $b$ above A.")
        work.say("No point hangs lower than that dip, so the lowest point is the one that needs the greatest $H$.")
    places: list[Expr] = []
    for moment, (start, end, piece) in zip(moments, polynomials(beam), strict=True):
        rate = (piece.derivative() * depth + (piece * depth.derivative()).scaled(tidy(-1))).scaled(1 / depth(ZERO))
        for root in roots_between(rate, start, end, work.ordering):
            zero = Number(rate.expression, (moment.name,))
            places.append(record_root(work, f"x_level{len(places) + 1}", start, end, zero, root).value)
        places += [end] * (end != cable.span)
    values = [beam.at(x) if cable.is_level else tidy(beam.at(x) / depth(x)) for x in places]
    if len(places) > 1:
        work.table(["$x$", *places], [["$M_0$" if cable.is_level else "$H$", *values]])
    return Number(places[work.ordering.greatest(values)], tuple(moment.name for moment in moments))
