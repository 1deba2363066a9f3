"""A stiffening girder on its own, under its share of the loads and the upward pull of the hangers."""

from dataclasses import dataclass
from functools import cached_property, partial

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.cable.hanging import Hanging
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.mechanics.audits.balance import fault_in_span_loads
from tutor.mechanics.single_spans import Loading, along
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.working.checking import Reference
from tutor.working.surveys import with_diagrams


@dataclass(frozen=True)
class BridgeResponse:
    bridge: SuspensionBridge

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.bridge)

    @cached_property
    def _beam(self) -> Curve:
        """The moment in one girder, if it had no hangers."""
        reaction = Polynomial.of(ZERO, -self.loading.about_B / self.bridge.span)
        return self.loading.moment.plus(reaction).scaled(ONE / self.bridge.girders)

    @cached_property
    def _lifted(self) -> Polynomial:
        """The moment from hangers that pull with one unit per length."""
        return Polynomial.of(ZERO, -self.bridge.span / 2, ONE / 2)

    @cached_property
    def hanger_pull(self) -> Expr:
        bridge = self.bridge
        loading = self.loading
        span = self.bridge.span
        if bridge.hinges == 3:
            at_hinge = (loading.moment_at(span / 2) - loading.about_B / 2) / bridge.girders
            return tidy(-at_hinge / self._lifted(span / 2))
        if not bridge.elastic:
            return tidy(loading.total / (bridge.girders * span))
        # A cable that keeps its length can only let the girder sag by nothing on average.
        lifted = Curve((Piece(ZERO, span, self._lifted),), bridge.ordering)
        return tidy(-_mean_sag(self._beam) / _mean_sag(lifted))

    def curve(self, name: str) -> Curve:
        """BM or SF in the girder; or T or dip in the cable."""
        if name in ("T", "dip"):
            return self._hanging.curve(name)
        moment = self._beam.plus(self._lifted.scaled(self.hanger_pull))
        return moment if name == "BM" else moment.derivative()

    def measure(self, quantity: Quantity) -> Expr | None:
        bridge = self.bridge
        name = (quantity.of or quantity).name
        span = self.bridge.span
        if name in ("BM", "SF"):
            return along(self.curve(name), quantity)
        if name == "w_e":
            return self.hanger_pull
        if name in ("V_A", "V_B"):
            at_A = -self.loading.about_B / span
            as_a_beam = at_A if name == "V_A" else self.loading.total - at_A
            return tidy(as_a_beam / bridge.girders - self.hanger_pull * span / 2)
        return self._hanging.measure(quantity)

    @cached_property
    def _hanging(self) -> Hanging:
        bridge = self.bridge
        dips = Curve((Piece(ZERO, bridge.span, bridge.axis.parabola),), bridge.ordering)
        pull = tidy(-self.hanger_pull / bridge.axis.parabola.derivative().derivative()(ZERO))
        return Hanging(bridge, pull, dips)


def _mean_sag(moment: Curve) -> Expr:
    """Of a simple span, times −EI."""
    bent = moment.running_integral().running_integral()
    return tidy(bent.area() / moment.end - bent.at(moment.end) / 2)


def analyse_bridge(bridge: SuspensionBridge) -> BridgeResponse:
    return BridgeResponse(bridge)


def reference(problem: Problem[SuspensionBridge]) -> Reference:
    response = analyse_bridge(problem.subject)
    route = "the equilibrium of the girder and the cable apart"
    audit = partial(fault_in_span_loads, problem.subject)
    return with_diagrams(route, response.measure, lambda inner: [response.curve(inner.name)], audit)
