"""Influence lines for one stiffening girder of a suspension bridge, and for its cable."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, square_root, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import Balance, DeckSection
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.span_deck import THRUST, SpanDeck
from tutor.hand_methods.influence.words import state
from tutor.kinds.suspension_bridge.check import BridgeResponse, analyse_bridge
from tutor.kinds.suspension_bridge.figures import bridge_sketch
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.kinds.suspension_bridge.pull import record_thrust_line
from tutor.kinds.suspension_bridge.quantities import QUANTITIES
from tutor.model.loads import SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.single_span import SPAN
from tutor.model.units import FORCE, LENGTH, RATIO
from tutor.sketch.influence import Backdrop
from tutor.sketch.shapes import Dimension, SupportMark
from tutor.working.naming import Sense
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Bracket, Term, Value, given, named, sqrt, term

_TENSIONS = ("T", "T_A", "T_B")
_SIMPLE = Quantity("V_0", FORCE)  # The reaction at A, if the girder had no cable.


class GirderDeck(SpanDeck):
    def __init__(self, problem: Problem[SuspensionBridge], work: Working) -> None:
        self.bridge = problem.subject
        super().__init__(problem, work, tidy(self.bridge.span / 2) if self.bridge.hinges == 3 else None)
        self.portion = ONE / self.bridge.girders
        self.slope = self.bridge.axis.parabola.derivative()

    def prepare(self) -> None:
        work = self.work
        if self.bridge.hinges == 3:
            work.step("Horizontal pull under a unit load")
            work.say("$V_0$ and $V′_0$ are the reactions at A and B of the girder as a simple beam.")
            if self.bridge.girders > 1:
                state(work, f"The {self.bridge.girders} girders share each load equally. This working is for one.")
            self.record_three_hinged(_SIMPLE, "V′_0", self.portion, named("d", self.bridge.dip))
            return
        thrust = record_thrust_line(work, self.bridge)
        work.say("From here on, the unit load is at $x$. $V_0$ is the reaction at A of the girder as a simple beam.")
        self.name_line(THRUST, thrust)
        simple = Polynomial.of(ONE, -1 / self.end).scaled(self.portion)
        self.name_line(_SIMPLE, Curve((Piece(ZERO, self.end, simple),), self.ordering))

    def usual(self) -> list[Quantity]:
        return [THRUST, Quantity("T", FORCE, at=ZERO)]

    def has_line(self, quantity: Quantity) -> bool:
        in_cable = quantity.name in ("H", "w_e", "T_A", "T_B") or (quantity.name == "T" and quantity.at is not None)
        return in_cable or quantity.name in ("V_A", "V_B") or self.section(quantity) is not None

    def restated(self, quantity: Quantity) -> Quantity:
        """The cable's tension is greatest at a tower and least at midspan."""
        inner = quantity.of
        if inner is None or inner.name != "T" or inner.at is not None or quantity.name not in ("max", "min"):
            return quantity
        there = replace(inner, at=ZERO if quantity.name == "max" else tidy(self.end / 2))
        return replace(quantity, of=there) if self.problem.options.moving else there

    def combination(self, quantity: Quantity) -> tuple[list[tuple[Quantity, Expr]], Term]:
        if quantity.name == "w_e":
            self.work.say("The suspenders put a UDL $w_e = 8Hd/L²$ on the cable.")
            return [(THRUST, 8 * self.bridge.dip / self.end**2)], NOTHING
        if quantity.name.startswith("T"):
            slope = self.slope(ZERO if quantity.at is None else quantity.at)
            self.work.say('The tension is $H " sec "θ$, where $"tan "θ$ = {}.', slope)
            return [(THRUST, square_root(1 + slope**2))], NOTHING
        self.work.say("The suspenders reduce each reaction of the girder by $4Hd/L$.")
        relief = THRUST, -self.slope(ZERO)
        if quantity.name == "V_A":
            return [(_SIMPLE, ONE), relief], NOTHING
        return [(_SIMPLE, -ONE), relief], term(self.portion)

    def balances(self, section: DeckSection) -> list[Balance]:
        if section.name == "BM":
            return [Balance(((_SIMPLE, X), (THRUST, -self.bridge.axis.parabola.expression)), None, 1, self.portion)]
        return [Balance(((_SIMPLE, ONE), (THRUST, -self.slope.expression)), ONE, 1, self.portion)]

    def multiple_of(self, quantity: Quantity) -> tuple[Quantity, Term] | None:
        d, L = given(d=self.bridge.dip, L=self.end)
        if quantity.name == "w_e":
            return THRUST, 8 * d / L**2
        if quantity.name in ("T_A", "T_B") or (quantity.name == "T" and quantity.at in (ZERO, self.end)):
            return THRUST, sqrt(1 + Bracket((4 * d / L,)) ** 2)
        return None

    def measure_section(self, section: DeckSection) -> list[Value]:
        work = self.work
        name = self.name_of(section.x)
        d, L, z = given(d=self.bridge.dip, L=self.end, z=section.x)
        if section.name == "BM":
            rule = "The bending moment in the girder is that of a simple beam, minus $Hy$."
            key, label, formula, reason = "dip", f"y_{name}", 4 * d * z * (L - z) / L**2, "Dip of the cable"
        else:
            rule = 'The shear force in the girder is that of a simple beam, minus $H " tan "θ$.'
            key, label, formula, reason = "slope", f'"tan "θ_{name}', 4 * d * (L - 2 * z) / L**2, "Slope of the cable"
        if self.is_first_time(rule):
            state(work, rule)
        key += f"_at_{name}"
        dimension = LENGTH if section.name == "BM" else RATIO
        return [work.get(key) or work.let(key, formula, dimension, label=label, reason=f"{reason} at {name}")]

    def central_thrust(self) -> Term:
        d, L = given(d=self.bridge.dip, L=self.end)
        return L / (4 * self.bridge.girders * d)

    def level_at(self, place: Expr) -> float:
        return self.backdrop().road

    def response(self, subject: SuspensionBridge) -> BridgeResponse:
        return analyse_bridge(subject)

    def measure(self, quantity: Quantity, loads: Sequence[Placed] | None) -> Expr:
        """A load that eases the cable has a share of the tension that is negative."""
        if quantity.name not in _TENSIONS:
            return super().measure(quantity, loads)
        taut = self.response(self.bridge.under(SpreadLoad(SPAN, ZERO, self.end, ONE, ONE)))
        return tidy(super().measure(THRUST, loads) * taut.measure(quantity) / taut.measure(THRUST))

    def require_possible(self, quantity: Quantity, value: Expr) -> None:
        effect = quantity.of if quantity.of and quantity.name in ("max", "min") else quantity
        if effect.name in _TENSIONS and self.ordering.known_sign(value) == -1:
            raise ProblemError(f"These loads leave the cable slack, so it has no {quantity}.", "Add the dead load.")

    def meaning(self, quantity: Quantity) -> tuple[str, Sense | None]:
        return QUANTITIES.meaning(quantity)

    def backdrop(self) -> Backdrop:
        sketch = bridge_sketch(replace(self.bridge.under(), anchor=None), self.canvas)
        level = next(shape.at[1] for shape in sketch.shapes if isinstance(shape, SupportMark))
        return Backdrop(
            self.canvas, [s for s in sketch.shapes if not isinstance(s, Dimension)], self.stations, level, level
        )
