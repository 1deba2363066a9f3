"""The parabolic cable of a suspension bridge."""

from sympy import Expr

from tutor.kinds.cable.parabola import record_level_parabola
from tutor.kinds.cable.tensions import PULL, Tensions
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, INTENSITY
from tutor.steps.span_points import Points
from tutor.working.recorder import Working
from tutor.working.terms import Term, given, named

HANGER_PULL = Quantity("w_e", INTENSITY)


class BridgeCable(Tensions):
    def __init__(self, work: Working, bridge: SuspensionBridge, points: Points) -> None:
        self.L, self.d = given(L=bridge.span, d=bridge.dip)
        reason = "Vertical pull of the cable at each tower"
        lift = work.let("V_cable", work[HANGER_PULL] * self.L / 2, FORCE, label="V", reason=reason, when_used=True)
        super().__init__(work, bridge, points, work[PULL], lift, lift)

    def dip_at(self, place: Term) -> Term:
        return 4 * place * (self.L - place) * self.d / self.L**2

    def vertical_at(self, place: Expr, left: bool) -> Term:
        return self.vertical["A"] - self.work[HANGER_PULL] * named("x", place)

    def lowest(self) -> Expr:
        return self.cable.span / 2

    def record_length(self) -> None:
        record_level_parabola(self.work, self.cable.span, self.d)
