"""From an arch's reactions to the forces at its sections, and to anything else that is asked."""

from collections.abc import Sequence
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Spot
from tutor.algebra.exact import variable
from tutor.kinds.arch.figures import free_body_sketch
from tutor.kinds.arch.least_work import LeastWork
from tutor.kinds.arch.moments import ArchMoments
from tutor.kinds.arch.quantities import QUANTITIES
from tutor.kinds.arch.reactions import LEFT, Reactions
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, DEFLECTION, FORCE, LENGTH
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import between
from tutor.steps.span_extremes import Topics, derivative_of, moment_extremes_in, record_candidates, record_extreme
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import COMPRESSION, INWARD
from tutor.working.terms import NOTHING, Call, Term, Value, given, named, sqrt

_LETTERS = {"V": "V", "N": "N", "SF": "Q"}


class RibForces:
    """Each quantity is written the first time that it is wanted. `asked` holds all that will be."""

    def __init__(self, reactions: Reactions, moments: ArchMoments, asked: Sequence[Quantity]) -> None:
        self.reactions = reactions
        self.moments = moments
        self.asked = asked
        self.rib = reactions.rib
        self.points = reactions.rib.points
        self.loads = reactions.loads
        self.work = reactions.work
        self.arch = reactions.arch
        self.H = reactions.thrust_at("A")
        self._spots: dict[str, list[Spot]] = {}
        self._has_free_body = False
        self.topics = Topics(self.work)

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        name = quantity.name
        if quantity in work:
            return work[quantity]
        if quantity.of is not None and quantity.of.name == "BM":
            return self.moments.extreme(quantity, moment_extremes_in(self.asked))
        if quantity.of is not None:
            return record_extreme(work, quantity, _LETTERS[quantity.of.name], self._candidates(quantity.of))
        if quantity.at is not None:
            if self.topics.enter(self.points.title(quantity.at)):
                self._draw_free_body(quantity.at)
            return self.at(name, quantity.at, quantity.left)
        if name in ("rise_change", "H_change"):
            return self._movement(quantity)
        if name == "dh_B":
            return LeastWork(self.reactions).record_slide()
        if name in ("H_A", "H_B"):
            if self.arch.tie:
                return work.let(quantity, 0, reason="The tie takes the thrust")
            return work.let(quantity, self.H, reason="The loads are vertical", sense=INWARD)
        if name == "x_crown":
            return QUANTITIES.let(work, name, self.rib.crown, "By symmetry")
        if name in ("M_A", "M_B"):
            return work.let(quantity, 0, reason="A hinge takes no moment")
        return self._resultant(quantity)

    def _draw_free_body(self, place: Expr) -> None:
        """Once, at the first section where the forces are resolved."""
        is_resolved = any(each.at == place and each.name in ("N", "SF") for each in self.asked)
        if self._has_free_body or not is_resolved or place in (0, self.arch.span):
            return
        self._has_free_body = True
        side = self.moments.side_of(place)
        canvas = Canvas(self.work.units, self.work.ordering)
        draw = partial(free_body_sketch, self.arch, canvas, place, self.points.mark(place), side.is_left)
        self.work.figure(f"Free body of the part to the {side.name} of the section", draw)
        self.work.explain("Resolve the forces on one side along the tangent for $N$, and along the radius for $Q$.")

    def at(self, name: str, place: Expr, left: bool = False) -> Value:
        """BM, V, N, SF, y or theta."""
        work = self.work
        rib = self.rib
        if name == "y":
            return rib.height_at(place)
        if name == "theta":
            rib.resolving_at(place)
            return work[Quantity(name, ANGLE, at=place)]
        if name == "BM":
            return self.moments.at(place, left)
        left = left and self.loads.jumps_at(place)
        quantity = Quantity(name, FORCE, at=place, left=left)
        if quantity in work:
            return work[quantity]
        return self._vertical_shear(quantity) if name == "V" else self._resolved(quantity)

    def _label(self, quantity: Quantity) -> str:
        return self.points.label(_LETTERS[quantity.name], quantity.at, quantity.left)

    def _vertical_shear(self, quantity: Quantity) -> Value:
        reason = self.work.prose("Vertical shear")
        if quantity.at not in self.points.letters:
            reason += self.work.prose(" at {}", self.points.name(quantity.at))
        if self.loads.jumps_at(quantity.at):
            reason += ", just left of the load" if quantity.left else ", just right of the load"
        side = self.moments.side_of(quantity.at)
        formula = side.shear(self.work[f"V_{side.end}"], quantity.at, quantity.left)
        return self.work.let(quantity, formula, label=self._label(quantity), reason=reason)

    def _resolved(self, quantity: Quantity) -> Value:
        """The normal thrust or the radial shear."""
        sine, cosine = self.rib.resolving_at(quantity.at)
        V = self.at("V", quantity.at, quantity.left)
        H = self._horizontal_force(quantity.at, quantity.left)
        label = self._label(quantity)
        if quantity.name == "N":
            thrust = V * sine + H * cosine
            return self.work.let(quantity, thrust, label=label, reason="Normal thrust", sense=COMPRESSION)
        return self.work.let(quantity, V * cosine - H * sine, label=label, reason="Radial shear")

    def _horizontal_force(self, place: Expr, left: bool) -> Term:
        force = self.moments.thrust_at(self.moments.side_of(place), place, left)
        if force is NOTHING or isinstance(force, Value):
            return force
        name = Quantity("H", FORCE, at=place, left=left).key
        label, reason = self.points.label("H", place, left), "Horizontal force at the section"
        return self.work.get(name) or self.work.let(name, force, FORCE, label=label, reason=reason)

    def _candidates(self, inner: Quantity) -> list[Spot]:
        work = self.work
        name = inner.name
        if name not in self._spots:
            curve = self.moments.along_rib(name)
            work.step(f"Maximum {QUANTITIES[name].words}", "Compare the turning points and the ends of each portion.")
            if name != "V":
                work.say("Both $V$ and $θ$ vary with $x$. In the derivative, $κ$ stands for $−dθ/dx$.")
            rates = [self._rate(name, number, *stretch) for number, stretch in enumerate(self.loads.stretches, start=1)]
            value_at = partial(self.at, name)
            self._spots[name] = record_candidates(work, inner, _LETTERS[name], curve, rates, value_at, self.points)
        return self._spots[name]

    def _rate(self, name: str, number: int, start: Expr, end: Expr) -> Term:
        """Write the vertical shear in one portion, and give the derivative of V, N or Q."""
        work = self.work
        key = f"V_part{number}"
        vertical = work[LEFT] - self.loads.force_in(start)
        V = work.get(key) or work.let(key, vertical, FORCE, label=f"V_{{part {number}}}", reason=between(start, end))
        if name == "V":
            return derivative_of(V)
        # These vary with x, and are written by name.
        sine = named('" sin "θ', variable("sine"))
        cosine = named('" cos "θ', variable("cosine"))
        kappa = named("κ", variable("kappa"))
        H = self.moments.thrust_at(self.loads.from_A, start)
        if name == "N":
            return derivative_of(V) * sine - kappa * (V * cosine - H * sine)
        return derivative_of(V) * cosine + kappa * (V * sine + H * cosine)

    def _resultant(self, quantity: Quantity) -> Value:
        work = self.work
        end = quantity.name[-1]
        tied = "The tie takes the thrust, so the supports push straight up."
        self.topics.enter("Resultant reactions", tied if self.arch.tie else "")
        V = work[f"V_{end}"]
        H = NOTHING if self.arch.tie else self.reactions.thrust_at(end)
        if quantity.name.startswith("R"):
            resultant = work.let(quantity, sqrt(V**2 + H**2) if H.value != 0 else Call("Abs", (V,)))
            direction = Quantity(f"angle_{end}", ANGLE)
            if H.value != 0 and resultant.value.is_number and direction not in self.asked:
                with work.only(EXAM, FULL):
                    self.value_of(direction)
            return resultant
        upright = -90 if V.value.is_negative else 90
        angle = Call("atan", (V / H,), degrees=True) if H.value != 0 else upright
        return work.let(quantity, angle, label=f"α_{end}", note="to the horizontal")

    def _movement(self, quantity: Quantity) -> Value:
        work = self.work
        if "rise_change" not in work:
            self._record_hinge_lift()
        if quantity.name == "H_change":
            reason = "$H$ varies inversely with the rise"
            QUANTITIES.let(work, "H_change", -self.H * work["rise_change"] / work["h_C"], reason)
        return work[quantity]

    def _record_hinge_lift(self) -> None:
        work = self.work
        arch = self.arch
        work.step("Rise of the hinge")
        if arch.is_level and arch.third_hinge is None and arch.spread == 0 and not arch.tie and arch.is_strained:
            L, h, alpha, T = given(L=arch.span, h=arch.rise, alpha=arch.alpha, T=arch.temperature)
            work.say("The chord AC becomes longer by $αT$ times its length, while the span stays the same.")
            work.keep("h_C", h, LENGTH, "h")
            QUANTITIES.let(work, "rise_change", (L**2 + 4 * h**2) * alpha * T / (4 * h))
            return
        work.say("Let the rib expand freely, then bring its ends back to the supports.")
        place = self.rib.hinge_at
        L, a, b, alpha, T = given(L=arch.span, a=place, b=arch.level_B, alpha=arch.alpha, T=arch.temperature)
        y = named("y_C", self.rib.height_at(place))
        above = y if arch.is_level else y - b * a / L
        h = work.let("h_C", above, LENGTH, reason="Height of the hinge above the line AB")
        spread = self.reactions.free_spread()
        if arch.tie and arch.tie.AE is not None:
            stretch = self.H * L / named("(AE)_t", arch.tie.AE)
            spread -= work.let("tie_stretch", stretch, DEFLECTION, label="delta_t", reason="Extension of the tie")
        work.say("Closing the span by one unit lifts the hinge by $a(L − a)/Lh_C$, where $a$ is its distance from A.")
        expansion = alpha * T * h if T.value != 0 else NOTHING
        QUANTITIES.let(work, "rise_change", expansion + a * (L - a) * spread / (L * h))
