"""A stiffening girder, and the pull that it puts on its cable."""

from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise

from sympy import Expr

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.exact import ONE, ZERO, X
from tutor.algebra.functions import function_of
from tutor.errors import ProblemError
from tutor.kinds.cable.tensions import PULL
from tutor.kinds.suspension_bridge.cable import HANGER_PULL, BridgeCable
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.kinds.suspension_bridge.quantities import QUANTITIES
from tutor.model.loads import PointLoad
from tutor.model.quantities import Quantity
from tutor.model.single_span import SPAN
from tutor.model.units import FORCE, LENGTH, MOMENT, Dimension
from tutor.steps.simple_span import SimpleSpan, between, unit_load_place
from tutor.steps.span_extremes import Topics, derivative_of, record_candidates, record_extreme
from tutor.working.naming import UPWARD, label_of
from tutor.working.recorder import Working
from tutor.working.terms import Number, Value, add_up, given, integrate, named, x


def _record_pull(work: Working, bridge: SuspensionBridge, loads: SimpleSpan) -> Value:
    L, d = given(L=bridge.span, d=bridge.dip)
    if bridge.hinges == 3:
        moment = loads.beam_reaction() * (bridge.span / 2) + loads.moment_left_of(bridge.span / 2)
        at_hinge = work.let("M0_C", moment, MOMENT, label="M_{0C}", reason="Beam moment at the hinge")
        return work.let(PULL, at_hinge / d, reason="The hinge takes no moment")
    if not bridge.elastic:
        total = work.let("W", loads.total, FORCE, reason="Whole load on the girder")
        return work.let(PULL, total * L / (8 * d))
    y = named("y", 4 * d * x * (L - x) / L**2)
    dimension = Dimension("integral", 1, 3)
    moments = zip(loads.stretches, loads.beam_moments(loads.beam_reaction()), strict=True)
    shares = add_up(integrate(moment * y, Number(start), end) for (start, end), moment in moments)
    opened = work.let("int_My", shares, dimension, label='∫M_0 y " " dx')
    closed = work.let("int_yy", 8 * d**2 * L / 15, Dimension("integral", 0, 3), label='∫y² " " dx')
    return work.let(PULL, opened / closed)


def _explain(work: Working, bridge: SuspensionBridge) -> None:
    work.say("The girder keeps the cable a parabola, $y = 4dx(L − x)/L²$, so the hangers pull evenly.")
    work.say("The moment in the girder is then $M = M_0 − Hy$, where $M_0$ is that of a simple beam.")
    if bridge.elastic:
        work.say("The girder has two hinges. The cable is taken not to stretch, and least work gives $H$.")
    elif bridge.hinges == 2:
        work.say("The girder has two hinges, and is taken to be so stiff that it spreads all its load over the cable.")
    if bridge.girders > 1:
        work.say(f"The {bridge.girders} girders share each load equally. All that follows is for one, and its cable.")


def record_thrust_line(work: Working, bridge: SuspensionBridge) -> Curve:
    """H in one cable, with x as the place of a unit load on the deck."""
    z = unit_load_place(bridge)
    work.step("Horizontal pull under a unit load", "Put a unit load at a distance {} from A.", z)
    _explain(work, bridge)
    places = [ZERO, bridge.span / 2, bridge.span] if bridge.hinges == 3 else [ZERO, bridge.span]
    pieces = []
    for number, (start, end) in enumerate(pairwise(places), start=1):
        case = work.case(f"unit{number}")
        case.ordering = bridge.ordering.assuming(z - start, end - z)
        loaded = replace(bridge.under(PointLoad(SPAN, z, ONE)), ordering=case.ordering)
        if bridge.hinges == 3:
            work.heading(f"Load {'left' if number == 1 else 'right'} of the hinge")
        pull = _record_pull(case, loaded, SimpleSpan(case, loaded, bridge.girders))
        pieces.append(Piece(start, end, function_of(pull.value.xreplace({z: X}))))
    return Curve(tuple(pieces), bridge.ordering)


class Girder:
    """Making one writes H and the pull of the hangers. Any other quantity is written when it is first wanted."""

    def __init__(self, work: Working, bridge: SuspensionBridge) -> None:
        self.work = work
        self.bridge = bridge
        self.topics = Topics(work)
        self._spots: dict[str, list[Spot]] = {}
        self.L, self.d = L, d = given(L=bridge.span, d=bridge.dip)
        work.step("Horizontal pull in the cable")
        _explain(work, bridge)
        self.loads = SimpleSpan(work, bridge, bridge.girders)
        self.H = _record_pull(work, bridge, self.loads)
        work.let(HANGER_PULL, 8 * self.H * d / L**2, reason="Pull of the hangers")
        self.beam = self.loads.beam_reaction()
        self.y = 4 * d * x * (L - x) / L**2

    @cached_property
    def cable(self) -> BridgeCable:
        return BridgeCable(self.work, self.bridge)

    def curve(self, name: str) -> Curve:
        moment = self.loads.moment_curve(self.beam.value).plus(function_of((-self.H * self.y).value))
        return moment if name == "BM" else moment.derivative()

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        name = (quantity.of or quantity).name
        if quantity in work:
            return work[quantity]
        if name in ("V_A", "V_B"):
            self.topics.enter("Reactions on the girder", "The hangers relieve each end of half their whole pull.")
            beam = self.beam if name == "V_A" else self.loads.total - self.beam
            return work.let(quantity, beam - work[HANGER_PULL] * self.L / 2, sense=UPWARD)
        if name not in ("BM", "SF"):
            if name not in ("dip", "length", "length_approx") and work.ordering.known_sign(self.H.value) in (0, -1):
                raise ProblemError(f"These loads leave the cable slack, so it has no {quantity}.", "Add the dead load.")
            return self.cable.value_of(quantity)
        if quantity.of is not None:
            return record_extreme(work, quantity, self._candidates(quantity.of))
        self.topics.enter_section(quantity.at, "Take the simple beam's value, less what the cable carries.")
        return self.at(name, quantity.at, quantity.left)

    def at(self, name: str, place: Expr, left: bool = False) -> Value:
        work = self.work
        loads = self.loads
        here = named("x", place)
        left = left and loads.jumps_at(place, "couple" if name == "BM" else "point")
        quantity = Quantity(name, MOMENT if name == "BM" else FORCE, at=place, left=left)
        if quantity in work:
            return work[quantity]
        if name == "BM":
            dip = Quantity("y", LENGTH, at=place)
            found = work.get(dip.key) or work.let(
                dip.key, self.y.where({X: here}), LENGTH, label=label_of(dip), symbols=False
            )
            y = named("y", found)
            return work.let(quantity, self.beam * here + loads.moment_left_of(place, left) - self.H * y)
        key = Quantity("tan", at=place).key
        slope = work.get(key) or work.let(key, 4 * self.d * (self.L - 2 * here) / self.L**2, label='"tan "θ')
        return work.let(quantity, self.beam - loads.force_left_of(place, left) - self.H * named('" tan "θ', slope))

    def _candidates(self, inner: Quantity) -> list[Spot]:
        work = self.work
        name = inner.name
        if name not in self._spots:
            work.step(
                f"Extremes of the {QUANTITIES.meaning(inner)[0]}",
                "They lie at a turning point or at the end of a stretch.",
            )
            equations = []
            for number, (start, end) in enumerate(self.loads.stretches, start=1):
                formula = self.beam * x + self.loads.moment_in(start) - self.H * named("y", self.y)
                if name == "SF":
                    formula = Number(formula.value.diff(X), formula.inputs)
                label = f"{'M' if name == 'BM' else 'V'}(x)"
                reason = between(start, end)
                equations.append(work.let(f"{name}_part{number}", formula, inner.dimension, label=label, reason=reason))
            rates = list(map(derivative_of, equations))
            self._spots[name] = record_candidates(work, inner, self.curve(name), rates, partial(self.at, name))
        return self._spots[name]
