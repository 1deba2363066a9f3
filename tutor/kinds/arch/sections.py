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
from tutor.working.naming import COMPRESSION, GROWTH, UPWARD
from tutor.working.terms import NOTHING, Call, Term, Value, given, named, plain, sqrt, x

_OF_X = {'" sin "θ': "sine", '" cos "θ': "cosine", "κ": "kappa"}  # Functions of x that are written by name.


class Sections:
    def __init__(self, reactions: Reactions) -> None:
        self.reactions, self.rib, self.loads = reactions, reactions.rib, reactions.loads
        self.work, self.arch = reactions.work, reactions.arch
        self.H, self.V_A = self.work[THRUST], self.work[LEFT]
        self.M_A: Term = self.work.get(FIXING_A) or NOTHING
        self._spots: dict[str, list[Spot]] = {}
        self.topics = Topics(self.work)

    def curve(self, name: str) -> Curve:
        return along_rib(name, self.rib.axis, self.loads.moment_curve(self.V_A.value, self.M_A.value), self.H.value)

    def value_of(self, quantity: Quantity) -> Value:
        work, name = self.work, quantity.name
        if quantity in work:
            return work[quantity]
        if quantity.of is not None:
            return record_extreme(work, quantity, self._candidates(quantity.of))
        if quantity.at is not None:
            self.topics.enter_section(quantity.at, "Cut the arch there, and take the part to the left.")
            return self.at(name, quantity.at, quantity.left)
        if name in ("rise_change", "H_change"):
            return self._movement(quantity)
        if name in ("x_crown", "M_A", "M_B"):
            reason = "The arch is symmetrical" if name == "x_crown" else "A hinge takes no moment"
            return work.let(quantity, self.rib.crown if name == "x_crown" else 0, reason=reason)
        return self._resultant(quantity)

    def at(self, name: str, place: Expr, left: bool = False) -> Value:
        """BM, V, N, SF, y or theta."""
        work, rib = self.work, self.rib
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
            y = rib.height_at(place)
            arms = self.V_A * named("x", place) - self.H * named("y", y)
            return work.let(quantity, self.M_A + arms + self.loads.moment_left_of(place, left))
        if name == "V":
            side = f", just {'left' if left else 'right'} of the load" * self.loads.jumps_at(place)
            return work.let(quantity, self.V_A - self.loads.force_left_of(place, left), reason="Vertical shear" + side)
        sine, cosine = (named(f'" {f} "θ', value) for f, value in zip(("sin", "cos"), rib.slope_at(place), strict=True))
        V = named("V", self.at("V", place, left))
        if name == "N":
            return work.let(quantity, V * sine + self.H * cosine, reason="Normal thrust", sense=COMPRESSION)
        return work.let(quantity, V * cosine - self.H * sine, reason="Radial shear")

    def _candidates(self, inner: Quantity) -> list[Spot]:
        work, name = self.work, inner.name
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
        work, rib, H, reason = self.work, self.rib, self.H, between(start, end)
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
        sine, cosine, kappa = (named(label, variable(key)) for label, key in _OF_X.items())
        if name == "N":
            return derivative_of(V) * sine - kappa * (V * cosine - H * sine)
        return derivative_of(V) * cosine + kappa * (V * sine + H * cosine)

    def _resultant(self, quantity: Quantity) -> Value:
        work, end = self.work, quantity.name[-1]
        tied = "The tie takes the thrust, so the supports push straight up."
        self.topics.enter("Resultant reactions", tied if self.arch.tie else "Combine each vertical reaction with $H$.")
        V, H = work[f"V_{end}"], NOTHING if self.arch.tie else self.H
        if quantity.name.startswith("R"):
            return work.let(quantity, sqrt(V**2 + H**2) if H.value != 0 else Call("Abs", (V,)))
        angle = Call("atan", (V / H,), degrees=True) if H.value != 0 else -90 if V.value.is_negative else 90
        return work.let(quantity, angle, label=f"theta_{end}", note="to the horizontal")

    def _movement(self, quantity: Quantity) -> Value:
        work, arch, lift = self.work, self.arch, Quantity("rise_change", DEFLECTION)
        if lift not in work:
            work.step("Movement of the hinge", "Let the rib expand freely, then bring its ends back to the supports.")
            place = self.rib.axis.crown_at if arch.third_hinge is None else arch.third_hinge
            L, a, b, alpha, T = given(L=arch.span, a=place, b=arch.level_B, alpha=arch.alpha, T=arch.temperature)
            y = named("y_C", self.rib.height_at(place))
            above = y if arch.is_level else y - b * a / L
            h = work.let("h_C", above, LENGTH, reason="Height of the hinge above the line AB")
            spread = self.reactions.free_spread()
            if arch.tie and arch.tie.AE is not None:
                stretch = self.H * L / named("(AE)_t", arch.tie.AE)
                spread -= work.let("tie_stretch", stretch, DEFLECTION, label="delta_t", reason="Stretch of the tie")
            work.say(
                "Closing the span by one unit lifts the hinge by $a(L − a)/Lh_C$, where $a$ is its distance from A."
            )
            expansion = alpha * T * h if T.value != 0 else NOTHING
            work.let(lift, expansion + a * (L - a) * spread / (L * h), label="δh", sense=UPWARD)
        if quantity.name == "H_change":
            reason = "The beam moment at the hinge is unchanged, so the thrust varies inversely with its height"
            work.let(quantity, -self.H * work[lift] / work["h_C"], label="δH", reason=reason, sense=GROWTH)
        return work[quantity]
