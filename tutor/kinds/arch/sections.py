"""From an arch's reactions to the forces at its sections, and to anything else that is asked."""

from functools import partial

from sympy import Expr

from tutor.algebra.curves import Curve, Spot
from tutor.algebra.exact import variable
from tutor.kinds.arch.quantities import QUANTITIES
from tutor.kinds.arch.reactions import FIXING_A, LEFT, THRUST, Reactions
from tutor.mechanics.arch_sections import along_rib
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, DEFLECTION, FORCE, LENGTH, MOMENT
from tutor.steps.simple_span import between
from tutor.steps.span_extremes import Topics, derivative_of, record_candidates, record_extreme
from tutor.working.naming import COMPRESSION
from tutor.working.terms import NOTHING, Call, Term, Value, given, named, plain, sqrt, x

_SINE = '" sin "θ'
_COSINE = '" cos "θ'


class RibForces:
    """Each quantity is written the first time that it is wanted."""

    def __init__(self, reactions: Reactions) -> None:
        self.reactions = reactions
        self.rib = reactions.rib
        self.loads = reactions.loads
        self.work = reactions.work
        self.arch = reactions.arch
        self.H = self.work[THRUST]
        self.V_A = self.work[LEFT]
        self.M_A: Term = self.work.get(FIXING_A) or NOTHING
        self._spots: dict[str, list[Spot]] = {}
        self.topics = Topics(self.work)

    def curve(self, name: str) -> Curve:
        return along_rib(name, self.rib.axis, self.loads.moment_curve(self.V_A.value, self.M_A.value), self.H.value)

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        name = quantity.name
        if quantity in work:
            return work[quantity]
        if quantity.of is not None:
            return record_extreme(work, quantity, self._candidates(quantity.of))
        if quantity.at is not None:
            self.topics.enter_section(quantity.at, "Cut the arch there, and take the part to the left.")
            return self.at(name, quantity.at, quantity.left)
        if name in ("rise_change", "H_change"):
            return self._movement(quantity)
        if name == "x_crown":
            return QUANTITIES.let(work, name, self.rib.crown, "The arch is symmetrical")
        if name in ("M_A", "M_B"):
            return work.let(quantity, 0, reason="A hinge takes no moment")
        return self._resultant(quantity)

    def at(self, name: str, place: Expr, left: bool = False) -> Value:
        """BM, V, N, SF, y or theta."""
        work = self.work
        rib = self.rib
        if name == "y":
            return rib.height_at(place)
        if name == "theta":
            rib.slope_at(place)
            return work[Quantity(name, ANGLE, at=place)]
        left = left and self.loads.jumps_at(place, "couple" if name == "BM" else "point")
        quantity = Quantity(name, MOMENT if name == "BM" else FORCE, at=place, left=left)
        if quantity in work:
            return work[quantity]
        if name == "BM":
            return self._moment(quantity)
        if name == "V":
            return self._vertical_shear(quantity)
        return self._resolved(quantity)

    def _moment(self, quantity: Quantity) -> Value:
        y = named("y", self.rib.height_at(quantity.at))
        of_reactions = self.V_A * named("x", quantity.at) - self.H * y
        return self.work.let(quantity, self.M_A + of_reactions + self.loads.moment_left_of(quantity.at, quantity.left))

    def _vertical_shear(self, quantity: Quantity) -> Value:
        reason = "Vertical shear"
        if self.loads.jumps_at(quantity.at):
            reason += ", just left of the load" if quantity.left else ", just right of the load"
        return self.work.let(quantity, self.V_A - self.loads.force_left_of(quantity.at, quantity.left), reason=reason)

    def _resolved(self, quantity: Quantity) -> Value:
        """The normal thrust or the radial shear."""
        sine, cosine = self.rib.slope_at(quantity.at)
        sine = named(_SINE, sine)
        cosine = named(_COSINE, cosine)
        V = named("V", self.at("V", quantity.at, quantity.left))
        if quantity.name == "N":
            return self.work.let(quantity, V * sine + self.H * cosine, reason="Normal thrust", sense=COMPRESSION)
        return self.work.let(quantity, V * cosine - self.H * sine, reason="Radial shear")

    def _candidates(self, inner: Quantity) -> list[Spot]:
        work = self.work
        name = inner.name
        if name not in self._spots:
            curve = self.curve(name)
            work.step(
                f"Extremes of the {QUANTITIES.meaning(inner)[0]}",
                "They lie at a turning point or at the end of a stretch.",
            )
            if name in ("N", "SF"):
                work.say("Both $V$ and $θ$ vary with $x$. In the derivative, $κ$ stands for $−dθ/dx$.")
            rates = [self._rate(name, number, *stretch) for number, stretch in enumerate(self.loads.stretches, start=1)]
            self._spots[name] = record_candidates(work, inner, curve, rates, partial(self.at, name))
        return self._spots[name]

    def _rate(self, name: str, number: int, start: Expr, end: Expr) -> Term:
        """Write the equation of one stretch, and give its derivative."""
        work = self.work
        rib = self.rib
        H = self.H
        reason = between(start, end)
        vertical = self.V_A - self.loads.force_in(start)
        if name == "BM":
            moment = self.M_A + self.V_A * x - H * named("y", rib.height) + self.loads.moment_in(start)
            equation = work.let(f"BM_part{number}", moment, MOMENT, label="M(x)", reason=reason)
            if rib.radius is None:
                return derivative_of(equation)
            run = plain(rib.crown) - x
            return plain(vertical) - plain(H) * run / sqrt(plain(rib.radius) ** 2 - run**2)
        key = f"V_part{number}"
        V = work.get(key) or work.let(key, vertical, FORCE, label="V", reason=reason)
        if name == "V":
            return derivative_of(V)
        # These vary with x, and are written by name.
        sine = named(_SINE, variable("sine"))
        cosine = named(_COSINE, variable("cosine"))
        kappa = named("κ", variable("kappa"))
        if name == "N":
            return derivative_of(V) * sine - kappa * (V * cosine - H * sine)
        return derivative_of(V) * cosine + kappa * (V * sine + H * cosine)

    def _resultant(self, quantity: Quantity) -> Value:
        work = self.work
        end = quantity.name[-1]
        tied = "The tie takes the thrust, so the supports push straight up."
        self.topics.enter("Resultant reactions", tied if self.arch.tie else "Combine each vertical reaction with $H$.")
        V = work[f"V_{end}"]
        H = NOTHING if self.arch.tie else self.H
        if quantity.name.startswith("R"):
            return work.let(quantity, sqrt(V**2 + H**2) if H.value != 0 else Call("Abs", (V,)))
        upright = -90 if V.value.is_negative else 90
        angle = Call("atan", (V / H,), degrees=True) if H.value != 0 else upright
        return work.let(quantity, angle, label=QUANTITIES[quantity.name].symbol, note="to the horizontal")

    def _movement(self, quantity: Quantity) -> Value:
        work = self.work
        if "rise_change" not in work:
            self._record_hinge_lift()
        if quantity.name == "H_change":
            reason = "The beam moment at the hinge is unchanged, so the thrust varies inversely with its height"
            QUANTITIES.let(work, "H_change", -self.H * work["rise_change"] / work["h_C"], reason)
        return work[quantity]

    def _record_hinge_lift(self) -> None:
        work = self.work
        arch = self.arch
        work.step("Movement of the hinge", "Let the rib expand freely, then bring its ends back to the supports.")
        place = self.rib.hinge_at
        L, a, b, alpha, T = given(L=arch.span, a=place, b=arch.level_B, alpha=arch.alpha, T=arch.temperature)
        y = named("y_C", self.rib.height_at(place))
        above = y if arch.is_level else y - b * a / L
        h = work.let("h_C", above, LENGTH, reason="Height of the hinge above the line AB")
        spread = self.reactions.free_spread()
        if arch.tie and arch.tie.AE is not None:
            stretch = self.H * L / named("(AE)_t", arch.tie.AE)
            spread -= work.let("tie_stretch", stretch, DEFLECTION, label="delta_t", reason="Stretch of the tie")
        work.say("Closing the span by one unit lifts the hinge by $a(L − a)/Lh_C$, where $a$ is its distance from A.")
        expansion = alpha * T * h if T.value != 0 else NOTHING
        QUANTITIES.let(work, "rise_change", expansion + a * (L - a) * spread / (L * h))
