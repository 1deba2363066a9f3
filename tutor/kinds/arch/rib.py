"""The shape of an arch: its equation, and its height and slope at a section."""

from functools import partial

from sympy import Abs, Expr

from tutor.algebra.exact import ZERO, X, variable
from tutor.kinds.arch.figures import circle_sketch
from tutor.kinds.arch.model import Arch
from tutor.kinds.arch.quantities import QUANTITIES
from tutor.model.axis import Axis
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, LENGTH
from tutor.sketch.canvas import Canvas
from tutor.steps.sizes import sizes
from tutor.steps.span_points import Points
from tutor.working.detail import FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Call, Number, OfAngle, Term, Value, given, named, sqrt, x

RISING = ("rising", "falling")


class Rib:
    """Making one writes the equation of the arch. `tilt` is tan θ for a parabola, and sin θ for a circle."""

    def __init__(self, work: Working, arch: Arch, points: Points | None = None) -> None:
        self.work = work
        self.arch = arch
        self.points = points or Points(arch, work.units, arch.hinge_at)
        work.step("Shape of the arch")
        work.explain("Take A as the origin, with $x$ along the span and $y$ upward.")
        L, h = sizes(L=arch.span, h=arch.rise)
        self.crown: Term = named("L/2", L / 2) if arch.is_level else self._record_crown(L)
        self.radius: Value | None = None
        self.centre_depth: Term = NOTHING  # Of a circle's centre, below A.
        with work.if_needed():
            if arch.circular:
                self._record_circle(L, h)
            else:
                self._record_parabola(L, h)
        radius = self.radius.value if self.radius else None
        self.axis = Axis(arch.span, arch.rise, arch.level_B, self.crown.value, radius, arch.ordering)

    def _record_circle(self, L: Term, h: Term) -> None:
        work = self.work
        radius = Quantity("radius", LENGTH)
        if self.arch.is_level and L.value == 2 * h.value:
            self.radius = R = work.keep(radius, h, label="R")
            self.crown = R
        else:
            if self.arch.is_level and not work.is_a_case:
                canvas = Canvas(work.units, work.ordering)
                work.figure("The circle, with its centre O", partial(circle_sketch, self.arch, canvas))
                work.say("The chord AB cuts the diameter through the crown, so $h(2R − h) = (L/2)²$.")
            formula = L**2 / (8 * h) + h / 2 if self.arch.is_level else self.crown**2 / (2 * h) + h / 2
            self.radius = R = work.let(radius, formula, label="R", reason="Radius, by intersecting chords")
            self.centre_depth = named("(R − h)", R - h)
        self.height = sqrt(R**2 - (x - self.crown) ** 2) - self.centre_depth
        self.tilt = (self.crown - x) / R
        with work.only(FULL):  # As an equation, so that the root is not multiplied out.
            work.add(Equation(named("y", variable("y")), self.height, prose("The circle")), self.height.inputs)

    def _record_parabola(self, L: Term, h: Term) -> None:
        if self.arch.is_level:
            self.height = 4 * h * x * (L - x) / L**2
            self.tilt = 4 * h * (L - 2 * x) / L**2
        else:
            self.height = h * x * (2 * self.crown - x) / self.crown**2
            self.tilt = 2 * h * (self.crown - x) / self.crown**2
        self.work.let("y_equation", self.height, LENGTH, label="y", reason="The parabola")

    @property
    def equation(self) -> Term:
        """y in terms of x, for a formula that rests on its line."""
        if "y_equation" not in self.work:
            return self.height
        return self.work["y_equation"]

    def _record_crown(self, L: Term) -> Value:
        work = self.work
        arch = self.arch
        h, b = given(h=arch.rise, b=arch.level_B)
        work.say("The crown is $h$ = {} above A, at a distance $c$ from it.", (h.value, LENGTH))
        other = work.let("h_B", h - Number(b.value), LENGTH, reason="Height of the crown above B")
        if arch.circular:
            work.say("Both supports give the same diameter: $c²/h + h = (L − c)²/h_B + h_B$. Put $b = h − h_B$.")
            crown = (h * L - sqrt(h * other * (L**2 + b**2))) / b
        else:
            work.say("For a parabola, $c²/h = (L − c)²/h_B$.")
            crown = L * sqrt(h) / (sqrt(h) + sqrt(other))
        return QUANTITIES.let(work, "x_crown", crown, "From A to the crown")

    @property
    def hinge_at(self) -> Expr:
        return self.axis.crown_at if self.arch.third_hinge is None else self.arch.third_hinge

    def height_at(self, place: Expr) -> Value:
        quantity = Quantity("y", LENGTH, at=place)
        arch = self.arch
        known = {ZERO: ZERO, arch.span: arch.level_B, self.axis.crown_at: arch.rise}
        if quantity in self.work:
            return self.work[quantity]
        label = self.points.label("y", place)
        if place in known:
            return self.work.keep(quantity, Number(known[place]), label=label)
        formula = self.height.where({X: named("x", place)})
        if formula.value.has(Abs):  # Only the order of the symbols says which root is the positive one.
            formula = Number(self.axis.height_at(place), formula.inputs)
        reason = self.points.introduced(place)
        if self.radius and not reason:
            reason = prose("From the right triangle at the centre")
        return self.work.let(quantity, formula, label=label, reason=reason)

    def slope_at(self, place: Expr) -> tuple[Value, Value]:
        """sin θ and cos θ."""
        work = self.work
        angle = Quantity("theta", ANGLE, at=place)
        at = angle.key.removeprefix("theta")
        if angle in work:
            return work[f"sin{at}"], work[f"cos{at}"]
        theta = self.points.label("θ", place)
        tilt = self.tilt.where({X: named("x", place)})
        here = work.prose("Slope at {}", self.points.name(place))
        if self.radius:
            sine = work.let(f"sin{at}", tilt, label=f'"sin "{theta}', reason=here)
            self._record_angle(angle, Call("asin", (sine,), degrees=True))
            cosine: Term = (self.height_at(place) + self.centre_depth) / self.radius
        else:
            tangent = work.let(f"tan{at}", tilt, label=f'"tan "{theta}', reason=here)
            slope = named("t", tangent)
            self._record_angle(angle, Call("atan", (tangent,), degrees=True))
            sine = work.let(f"sin{at}", slope / sqrt(1 + slope**2), label=f'"sin "{theta}', symbols=False)
            cosine = 1 / sqrt(1 + slope**2)
        return sine, work.let(f"cos{at}", cosine, label=f'"cos "{theta}', symbols=False)

    def _record_angle(self, angle: Quantity, inverse: Term) -> None:
        label = self.points.label("θ", angle.at)
        self.work.let(angle, inverse, label=label, symbols=False, sense=RISING, when_used=not inverse.value.is_number)

    @staticmethod
    def sine_of(angle: Value, sine: Expr) -> Term:
        if not angle.value.is_number:
            return named('" sin "θ', Number(sine, angle.inputs))
        return OfAngle("sin", (angle,), True, sine)

    def resolving_at(self, place: Expr) -> tuple[Term, Term]:
        """sin θ and cos θ for a formula. In numbers they are written with the angle, as on a calculator."""
        with self.work.if_needed():
            sine, cosine = self.slope_at(place)
        theta = self.work[Quantity("theta", ANGLE, at=place)]
        if not theta.value.is_number:
            return named('" sin "θ', sine), named('" cos "θ', cosine)
        angle = named("θ", theta)
        return OfAngle("sin", (angle,), True, sine.value), OfAngle("cos", (angle,), True, cosine.value)
