"""A cable whose shape is known: its tensions, its length and what it does to its tower."""

from dataclasses import dataclass

from sympy import Add, Expr, Mul, Pow, cos, log, sin, sqrt

from tutor.algebra.curves import Curve, Spot, extreme_of
from tutor.algebra.exact import ZERO, square_root, tidy, total
from tutor.algebra.functions import Formula, Function, multiply
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.cable.model import Anchor, Suspended
from tutor.kinds.cable.numerical import length_by_quadrature
from tutor.mechanics.single_spans import inclination, polynomials
from tutor.model.geometry import trigonometric
from tutor.model.quantities import Quantity


@dataclass(frozen=True)
class Hanging:
    """Every tension lies along the cable, so all follows from H and the slope."""

    cable: Suspended
    pull: Expr
    dips: Curve  # Below A.

    def tension(self, slope: Expr) -> Expr:
        return square_root(self.pull**2 * (1 + slope**2))

    def length(self) -> Expr:
        return total(_arc(slope, a, b, self.cable.span) for a, b, slope in polynomials(self.dips.derivative()))

    def curve(self, name: str) -> Curve:
        """The dip, or T."""
        if name == "dip":
            return self.dips

        def tension(slope: Function) -> Function:
            secant = sqrt(Add(1, Pow(slope.expression, 2, evaluate=False), evaluate=False), evaluate=False)
            return Formula(Mul(self.pull, secant, evaluate=False))  # It is only sampled, so is not worth tidying.

        return self.dips.derivative().map(tension)

    def spots(self, name: str) -> list[Spot]:
        """Where the dip can be extreme; or, for T, the square of the slope."""
        slopes = self.dips.derivative()
        return (self.dips if name == "dip" else slopes.map(lambda slope: multiply(slope, slope))).candidates()

    def extreme(self, name: str, greatest: bool) -> Spot:
        if name == "T" and greatest:  # Under downward loads the slope only falls, so it is steepest at an end.
            spots = [Spot(x, self.dips.derivative().at(x) ** 2) for x in (ZERO, self.cable.span)]
        else:
            spots = self.spots(name)
        spot = extreme_of(spots, greatest, self.cable.ordering)
        return spot if name == "dip" else Spot(spot.x, square_root(self.pull**2 * (1 + spot.value)))

    def measure(self, quantity: Quantity) -> Expr | None:
        name = quantity.name
        slopes = self.dips.derivative()
        if quantity.of is not None:
            spot = self.extreme(quantity.of.name, name.endswith("max"))
            return spot.x if name.startswith("arg") else spot.value
        if name == "dip":
            return self.dips.at(quantity.at)
        if name == "T":
            return self.tension(slopes.at(quantity.at, quantity.left))
        if name in ("V_A", "V_B", "T_A", "T_B", "angle_A", "angle_B"):
            return self._at_a_support(name, slopes)
        if name == "length":
            return self.length()
        if name == "length_approx":
            return tidy(self.cable.span + slopes.combined(slopes, multiply).area() / 2)
        if name == "area":
            return tidy(self.extreme("T", greatest=True).value / self.cable.allowable_stress)
        for anchor in self.cable.anchors:
            slope = slopes.at(ZERO) if anchor.end == "A" else -slopes.at(self.cable.span)
            for key, value in self._on_tower(anchor, slope).items():
                if name == key + self.cable.suffix_for(anchor):
                    return value
        return self.pull if name == "H" else None

    def _at_a_support(self, name: str, slopes: Curve) -> Expr:
        slope = slopes.at(ZERO) if name.endswith("A") else -slopes.at(self.cable.span)
        if name.startswith("V"):
            return tidy(self.pull * slope)
        if name.startswith("T"):
            return self.tension(slope)
        return inclination(slope, tidy(1))

    def _on_tower(self, anchor: Anchor, slope: Expr) -> dict[str, Expr]:
        across, down = trigonometric(cos, anchor.angle), trigonometric(sin, anchor.angle)
        backstay = tidy(self.pull / across) if anchor.saddle else self.tension(slope)
        sideways = tidy(self.pull - backstay * across)
        vertical = tidy(self.pull * slope + backstay * down)
        moment = tidy(sideways * (anchor.height or ZERO))
        return {"T_anchor": backstay, "tower_V": vertical, "tower_H": sideways, "tower_M": moment}


def _arc(slope: Polynomial, start: Expr, end: Expr, span: Expr) -> Expr:
    if slope.degree < 1:
        return (end - start) * square_root(1 + slope(start) ** 2)
    if slope.degree > 1:
        return length_by_quadrature(slope, start, end, span, "gauss-legendre")
    ends = [(slope(x), square_root(1 + slope(x) ** 2)) for x in (start, end)]
    before, after = (tangent * secant + log(tangent + secant) for tangent, secant in ends)
    return (after - before) / (2 * slope.coefficients[1])
