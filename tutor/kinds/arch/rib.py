"""The shape of an arch: its equation, and its height and slope at a section."""

from sympy import Abs, Expr

from tutor.algebra.exact import ZERO, X
from tutor.kinds.arch.model import Arch
from tutor.kinds.arch.quantities import QUANTITIES
from tutor.model.axis import Axis
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, LENGTH
from tutor.working.recorder import Working
from tutor.working.terms import Call, Number, Term, Value, given, named, sqrt, x

RISING = ("rising", "falling")


class Rib:
    """Making one writes the equation of the arch. `tilt` is tan θ for a parabola, and sin θ for a circle."""

    def __init__(self, work: Working, arch: Arch) -> None:
        self.work = work
        self.arch = arch
        work.step("Shape of the arch", "Measure $x$ across from A, and $y$ up from A.")
        L, h = given(L=arch.span, h=arch.rise)
        self.crown: Term = named("L/2", L / 2) if arch.is_level else self._record_crown(L)
        self.radius: Value | None = None
        if arch.circular:
            radius = L**2 / (8 * h) + h / 2 if arch.is_level else self.crown**2 / (2 * h) + h / 2
            self.radius = R = work.let(Quantity("radius", LENGTH), radius, label="R", reason="By intersecting chords")
            self.height = sqrt(R**2 - (x - self.crown) ** 2) + h - R
            self.tilt = (self.crown - x) / R
        elif arch.is_level:
            self.height = 4 * h * x * (L - x) / L**2
            self.tilt = 4 * h * (L - 2 * x) / L**2
        else:
            self.height = h * x * (2 * self.crown - x) / self.crown**2
            self.tilt = 2 * h * (self.crown - x) / self.crown**2
        work.show("y", self.height, LENGTH)
        radius_value = self.radius.value if self.radius else None
        self.axis = Axis(arch.span, arch.rise, arch.level_B, self.crown.value, radius_value, arch.ordering)

    def _record_crown(self, L: Value) -> Value:
        work = self.work
        arch = self.arch
        h, b = given(h=arch.rise, b=arch.level_B)
        work.say("The crown is $h$ = {} above A, and B is at $y$ = $b$ = {}.", (h.value, LENGTH), (b.value, LENGTH))
        other = work.let("h_B", h - b, LENGTH, reason="Height of the crown above B")
        if arch.circular:
            work.say("One circle passes through both supports, so $c²/h + h = (L − c)²/h_B + h_B$ places the crown.")
            crown = (h * L - sqrt(h * other * (L**2 + b**2))) / b
        else:
            work.say(
                "A parabola falls as the square of the distance from its crown, so $c/(L − c)$ = {}.", sqrt(h / other)
            )
            crown = L * sqrt(h) / (sqrt(h) + sqrt(other))
        return work.let(Quantity("x_crown", LENGTH), crown, label=QUANTITIES["x_crown"].symbol, note="from A")

    @property
    def hinge_at(self) -> Expr:
        return self.axis.crown_at if self.arch.third_hinge is None else self.arch.third_hinge

    def height_at(self, place: Expr) -> Value:
        quantity = Quantity("y", LENGTH, at=place)
        arch = self.arch
        known = {ZERO: ZERO, arch.span: arch.level_B, self.axis.crown_at: arch.rise}
        if quantity in self.work:
            return self.work[quantity]
        if place in known:
            return self.work.keep(quantity, Number(known[place]))
        formula = self.height.where({X: named("x", place)})
        if formula.value.has(Abs):  # Only the order of the symbols says which root is the positive one.
            formula = Number(self.axis.height_at(place), formula.inputs)
        return self.work.let(quantity, formula, symbols=False)

    def slope_at(self, place: Expr) -> tuple[Value, Value]:
        """sin θ and cos θ."""
        work = self.work
        angle = Quantity("theta", ANGLE, at=place)
        at = angle.key.removeprefix("theta")
        if angle in work:
            return work[f"sin{at}"], work[f"cos{at}"]
        tilt = self.tilt.where({X: named("x", place)})
        here = work.prose("Slope at $x$ = {}", (place, LENGTH))
        if self.radius:
            height = named("y", self.height_at(place))
            h = named("h", self.arch.rise)
            sine = work.let(f"sin{at}", tilt, label='"sin "θ', reason=here)
            cosine = work.let(f"cos{at}", (height + self.radius - h) / self.radius, label='"cos "θ')
            inverse = Call("asin", (sine,), degrees=True)
        else:
            tangent = work.let(f"tan{at}", tilt, label='"tan "θ', reason=here)
            slope = named("t", tangent)
            sine = work.let(f"sin{at}", slope / sqrt(1 + slope**2), label='"sin "θ', symbols=False)
            cosine = work.let(f"cos{at}", 1 / sqrt(1 + slope**2), label='"cos "θ', symbols=False)
            inverse = Call("atan", (tangent,), degrees=True)
        work.let(angle, inverse, symbols=False, sense=RISING, when_used=not inverse.value.is_number)
        return sine, cosine
