"""The forces in a stiffening girder: those of a simple beam, less what the cable carries."""

from collections.abc import Sequence
from functools import cached_property, partial

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.algebra.exact import X
from tutor.algebra.functions import function_of
from tutor.errors import ProblemError
from tutor.kinds.suspension_bridge.cable import HANGER_PULL, BridgeCable
from tutor.kinds.suspension_bridge.figures import cable_free_body, girder_free_body
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.kinds.suspension_bridge.pull import explain_girder, record_pull
from tutor.model.loads import PointLoad
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import Side, SimpleSpan, between
from tutor.steps.sizes import sizes
from tutor.steps.span_extremes import Topics, derivative_of, moment_extremes_in, record_candidates, record_extreme
from tutor.steps.span_moments import Candidate, SpanMoments
from tutor.steps.span_points import Points
from tutor.working.naming import UPWARD
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, named, x


class Girder(SpanMoments):
    """Making one writes H and the pull of the suspenders. Any other quantity is written when it is first wanted."""

    def __init__(self, work: Working, bridge: SuspensionBridge, points: Points) -> None:
        self.bridge = bridge
        self.topics = Topics(work)
        self._shear_spots: list[Spot] = []
        self.L, self.d = L, d = sizes(L=bridge.span, d=bridge.dip)
        self.y = 4 * x * (L - x) * d / L**2  # With d first, it would read as dx.
        work.step("Horizontal tension in the cable")
        canvas = Canvas(work.units, work.ordering)
        work.figure("Free body of the cable", partial(cable_free_body, bridge, canvas))
        work.figure("Free body of the girder", partial(girder_free_body, bridge, canvas))
        explain_girder(work, bridge)
        loads = SimpleSpan(work, bridge, bridge.girders)
        with work.if_needed():
            loads.beam_reaction("A")
            loads.beam_reaction("B")
        super().__init__(work, loads, points, record_pull(work, bridge, loads))
        with work.if_needed():
            if HANGER_PULL not in work:
                work.let(HANGER_PULL, 8 * self.H * d / L**2, reason="Pull of the suspenders")
            self.equation = work.let("y_equation", self.y, LENGTH, label="y", reason="The cable")

    @cached_property
    def cable(self) -> BridgeCable:
        return BridgeCable(self.work, self.bridge, self.points)

    def reaction(self, side: Side) -> Term:
        return self.loads.beam_reaction(side.end)

    def height(self) -> Term:
        return self.equation

    def lever(self, side: Side, place: Expr) -> Term:
        key = Quantity("y", LENGTH, at=place).key
        formula = self.y.where({X: named("x", place)})
        label, reason = self.points.label("y", place), self.points.introduced(place)
        return self.work.get(key) or self.work.let(key, formula, LENGTH, label=label, reason=reason)

    def curve(self) -> Curve:
        beam = self.loads.moment_curve(self.loads.beam_reaction().value)
        return beam.plus(function_of((-self.H * self.y).value))

    def where_peaks_are(self, peaks: list[Candidate]) -> str:
        loads = self.bridge.loads
        if not all(isinstance(load, PointLoad) and load.size.is_positive for load in loads):
            return super().where_peaks_are(peaks)
        sentence = "Between the loads only the upward pull acts, so the sagging moment is largest under a load."
        if any(each.turning for each in peaks):
            sentence += " The hogging moment is largest where $dM/dx = 0$."
        return sentence

    def value_of(self, quantity: Quantity, asked: Sequence[Quantity]) -> Value:
        work = self.work
        name = (quantity.of or quantity).name
        if quantity in work:
            return work[quantity]
        if name in ("V_A", "V_B"):
            self.topics.enter("Reactions on the girder", "The suspenders relieve each end of half their total pull.")
            beam = self.loads.beam_reaction(name[-1])
            return work.let(quantity, beam - work[HANGER_PULL] * self.L / 2, sense=UPWARD)
        if name not in ("BM", "SF"):
            if name not in ("dip", "length", "length_approx") and work.ordering.known_sign(self.H.value) in (0, -1):
                raise ProblemError(f"These loads leave the cable slack, so it has no {quantity}.", "Add the dead load.")
            return self.cable.value_of(quantity)
        if quantity.of is None:
            self.topics.enter(self.points.title(quantity.at))
            return self.at(quantity.at, quantity.left) if name == "BM" else self.shear_at(quantity.at, quantity.left)
        if name == "BM":
            return self.extreme(quantity, moment_extremes_in(asked))
        return record_extreme(work, quantity, "Q", self._shear_candidates(quantity.of))

    def shear_at(self, place: Expr, left: bool = False) -> Value:
        work = self.work
        left = left and self.loads.jumps_at(place)
        quantity = Quantity("SF", FORCE, at=place, left=left)
        if quantity in work:
            return work[quantity]
        if not any(each.name == "SF" for each in work.quantities.values()):
            work.say('The cable carries $H " tan "θ$ of the beam shear $Q_0$. So $Q = Q_0 − H " tan "θ$.')
        key = Quantity("tan", at=place).key
        formula = 4 * self.d * (self.L - 2 * named("x", place)) / self.L**2
        label = f'"tan "{self.points.label("θ", place)}'
        reason = work.prose("Slope of the cable at {}", self.points.name(place))
        slope = work.get(key) or work.let(key, formula, label=label, reason=reason)
        side = self.side_of(place)
        shear = side.shear(self.reaction(side), place, left) - self.H * named('" tan "θ', slope)
        why = "Shear force" if side.is_left else "Shear force, from the right, where upward forces are negative"
        return work.let(quantity, shear, label=self.points.label("Q", place, left), reason=why)

    def _shear_candidates(self, inner: Quantity) -> list[Spot]:
        work = self.work
        if not self._shear_spots:
            work.step("Maximum shear force", "Compare the ends of each portion, and any turning point.")
            rates = []
            for number, (start, end) in enumerate(self.loads.stretches, start=1):
                slope = Number(self.equation.value.diff(X), self.equation.inputs)
                formula = self.loads.beam_reaction() - self.loads.force_in(start) - self.H * named('" tan "θ', slope)
                label = f"Q_{{part {number}}}"
                equation = work.let(f"SF_part{number}", formula, FORCE, label=label, reason=between(start, end))
                rates.append(derivative_of(equation))
            shears = self.curve().derivative()
            self._shear_spots = record_candidates(work, inner, "Q", shears, rates, self.shear_at, self.points)
        return self._shear_spots
