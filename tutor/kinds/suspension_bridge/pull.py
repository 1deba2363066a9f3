"""The horizontal pull in the cable of a suspension bridge."""

from dataclasses import replace
from itertools import pairwise

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.algebra.functions import function_of
from tutor.kinds.cable.tensions import PULL
from tutor.kinds.suspension_bridge.cable import HANGER_PULL
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.loads import PointLoad
from tutor.model.single_span import SPAN
from tutor.model.units import FORCE, MOMENT, Dimension
from tutor.steps.simple_span import SimpleSpan, unit_load_place
from tutor.steps.sizes import sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Number, Value, add_up, integrate, named, x


def record_pull(work: Working, bridge: SuspensionBridge, loads: SimpleSpan) -> Value:
    L, d = sizes(L=bridge.span, d=bridge.dip)
    if bridge.hinges == 3:
        middle = tidy(bridge.span / 2)
        side = loads.simpler_side(middle)
        moment = loads.beam_reaction(side.end) * side.arm(middle) + side.moment_of_loads(middle)
        at_hinge = work.let("M0_C", moment, MOMENT, label="M_{0C}", reason=f"Beam moment at C, from the {side.name}")
        return work.let(PULL, at_hinge / d, reason="$M = 0$ at the hinge C")
    if not bridge.elastic:
        total = work.let("W", loads.total, FORCE, reason="Total load on the girder")
        pull = work.let(HANGER_PULL, total / L, reason="A rigid girder spreads it evenly over the cable")
        return work.let(PULL, pull * L**2 / (8 * d))
    y = named("y", 4 * x * (L - x) * d / L**2)
    dimension = Dimension("integral", 1, 3)
    moments = zip(loads.stretches, loads.beam_moments(loads.beam_reaction()), strict=True)
    shares = add_up(integrate(moment * y, Number(start), end) for (start, end), moment in moments)
    opened = work.let("int_My", shares, dimension, label='∫M_0 y " " dx')
    closed = work.let("int_yy", 8 * d**2 * L / 15, Dimension("integral", 0, 3), label='∫y² " " dx')
    return work.let(PULL, opened / closed)


def explain_girder(work: Working, bridge: SuspensionBridge) -> None:
    work.say("The girder keeps the cable a parabola, so the pull of the suspenders is a UDL.")
    asked = work.problem.find if work.problem else ()
    uses_moment = bridge.hinges == 3 or bridge.elastic or not asked or any((q.of or q).name == "BM" for q in asked)
    if uses_moment:
        with work.only(BRIEF, EXAM, FULL):
            work.say(
                "The moment in the girder is $M = M_0 − Hy$, where $M_0$ is that of a simple beam "
                "and $y$ is the dip of the cable at the section."
            )
    else:
        work.idea("A two-hinged girder passes its whole load to the cable as a UDL.")
    if bridge.elastic:
        work.say("The girder has two hinges. The cable is taken as inextensible. By least work, $∂U/∂H = 0$.")
        work.say('So $H = (∫M_0 y " " dx)/(∫y² " " dx)$.')
    elif bridge.hinges == 2:
        work.say("The girder has two hinges, and is taken as rigid. So the cable carries its total load as a UDL.")
    if bridge.girders > 1:
        work.say(f"The {bridge.girders} girders share each load equally. All that follows is for one, and its cable.")


def record_thrust_line(work: Working, bridge: SuspensionBridge) -> Curve:
    """H in one cable, with x as the place of a unit load on the deck."""
    z = unit_load_place(bridge)
    work.step("Horizontal pull under a unit load", "Put a unit load at a distance {} from A.", z)
    explain_girder(work, bridge)
    places = [ZERO, bridge.span / 2, bridge.span] if bridge.hinges == 3 else [ZERO, bridge.span]
    pieces = []
    for number, (start, end) in enumerate(pairwise(places), start=1):
        case = work.case(f"unit{number}")
        case.ordering = bridge.ordering.assuming(z - start, end - z)
        loaded = replace(bridge.under(PointLoad(SPAN, z, ONE)), ordering=case.ordering)
        if bridge.hinges == 3:
            work.heading(f"Load {'left' if number == 1 else 'right'} of the hinge")
        pull = record_pull(case, loaded, SimpleSpan(case, loaded, bridge.girders))
        pieces.append(Piece(start, end, function_of(pull.value.xreplace({z: X}))))
    return Curve(tuple(pieces), bridge.ordering)
