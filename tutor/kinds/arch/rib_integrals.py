"""Integrals along an arch: in x for a parabola, and in the angle at the centre for a circle."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from sympy import Expr, acos, asin

from tutor.algebra.exact import ZERO, X, approximate, substitute, variable
from tutor.kinds.arch.figures import angle_sketch
from tutor.kinds.arch.rib import Rib
from tutor.model.units import LENGTH, MOMENT, ROTATION, Dimension
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import Side, between
from tutor.steps.sizes import sizes
from tutor.working.terms import Call, Number, Term, Value, add_up, integrate, named, x

HEIGHT = variable("y")  # Of a circle, in a moment that is still in terms of x.
_PHI = variable("phi")


@dataclass(frozen=True)
class Portion:
    """A length of the span with one equation for its moment, which is in terms of x."""

    start: Expr
    end: Expr
    moment: Value
    side: Side  # The support from which it is integrated.


class RibIntegrals:
    """`x` and `y` are a point of the rib, in terms of the variable of integration."""

    def __init__(self, rib: Rib) -> None:
        self.rib = rib
        self.work = rib.work
        work = rib.work
        arch = rib.arch
        self._is_circular = rib.radius is not None
        self._angles: dict[Expr, Term] = {}
        if rib.radius is None:
            work.say('Since $I = I_0 " sec " θ$, $ds/I = dx/I_0$. So integrate along $x$, with $EI$ as at the crown.')
            self.x: Value = x
            self.y = named("y", rib.equation)
            self.element = "dx"
            return
        self._is_from_A = arch.hinges == 2 and arch.is_level and rib.axis.centre_level == 0  # A semicircle.
        datum = "A" if self._is_from_A else "the crown"
        work.say(f'Let $φ$ be the angle at the centre, in radians from {datum}. Then $ds = R " " dφ$.')
        if not work.is_a_case:
            canvas = Canvas(work.units, work.ordering)
            work.figure("The angle to a point of the arch", partial(angle_sketch, arch, canvas, self._is_from_A))
        sine, cosine = (Call(name, (named("φ", _PHI),)) for name in ("sin", "cos"))
        R = rib.radius
        self.element = "ds"
        if self._is_from_A:
            self.x = work.show("x", R * (1 - cosine), LENGTH)
            self.y = work.show("y", R * sine, LENGTH)
        else:
            self.x = work.show("x", rib.crown + R * sine, LENGTH)
            self.y = work.show("y", R * cosine - rib.centre_depth, LENGTH)

    def limit(self, place: Expr) -> Term:
        work = self.work
        rib = self.rib
        if rib.radius is None:
            return Number(place)
        if place not in self._angles:
            formula = self._angle_to(place, rib.radius)
            reason = rib.points.introduced(place)
            label = rib.points.label("φ", place)
            name = f"phi_{len(self._angles) + 1}"
            note = work.prose("")
            if self._is_from_A and isinstance(formula, Call):
                note = work.prose('$"cos "φ$ = {}', formula.parts[0].value)
            phi = work.let(name, formula, ROTATION, label=label, reason=reason, note=note, symbols=False)
            self._angles[place] = Number(phi.value, (phi.name,))
        return self._angles[place]

    def _angle_to(self, place: Expr, R: Value) -> Term:
        rib = self.rib
        if self._is_from_A:  # The angles of the loads cancel, so they can stay exact.
            cosine = (R - named("x", place)) / R
            return Number(acos(cosine.value), cosine.inputs) if cosine.value in (1, 0, -1) else Call("acos", (cosine,))
        angle = rib.axis.angle_at(place)
        sine = (named("x", place) - rib.crown) / R
        if angle.is_number and angle.has(asin):
            return Call("asin", (_in_decimals(sine),))
        return Call("asin", (sine,)) if angle == asin(sine.value) else Number(angle, sine.inputs)

    def along(self, integrand: Term, start: Expr, end: Expr) -> Term:
        limits = self.limit(start), self.limit(end)
        if self.rib.radius is None:
            return integrate(integrand, *limits)
        return integrate(integrand * self.rib.radius, *limits, _PHI)

    def of_shape(self, name: str, written: str, integrand: Term, power: int) -> Value:
        """Over the whole rib, of something that is a length to the given power."""
        dimension = Dimension("integral", 0, power + 1)
        formula = self.along(integrand, ZERO, self.rib.arch.span)
        return self.work.let(name, formula, dimension, label=self._label(written), symbols=self._is_circular)

    def of_height_squared(self, letter: str, height: Term) -> Value:
        arch = self.rib.arch
        if self._is_circular or not arch.is_level:
            return self.of_shape("int_yy", f"{letter}²", height**2, 2)
        h, L = sizes(h=arch.rise, L=arch.span)
        dimension = Dimension("integral", 0, 3)
        label = self._label("y²")
        return self.work.let("int_yy", 8 * h**2 * L / 15, dimension, label=label, reason="For a parabola")

    def of_moments(
        self,
        name: str,
        written: str,
        portions: Sequence[Portion],
        factor: Term | None,
        power: int,
        is_symmetric: bool = False,
    ) -> Value:
        """Portion by portion, of a moment times a factor that is a length to the given power.

        Under a symmetrical load the portions may stop at the crown. Their sum is then doubled.
        """
        work = self.work
        dimension = Dimension("integral", 1, power + 2)
        label = self._label(written)
        if self._is_circular and self.rib.arch.hinges == 2:
            for each in portions:
                in_angle = each.moment.where({X: self.x, HEIGHT: self.y})
                work.show(each.moment.label, in_angle, MOMENT, between(each.start, each.end))
        shares = [(each, self._over(each, factor)) for each in portions if each.moment.value != 0]
        parts = [share for _, share in shares]
        if len(shares) > 1:
            parts = [
                work.let(
                    f"{name}_part{number}",
                    share,
                    dimension,
                    label=f"({self._label(written)})_{number}",
                    reason=portion.side.between(portion.start, portion.end),
                    symbols=self._is_circular,
                )
                for number, (portion, share) in enumerate(shares, start=1)
            ]
        whole, reason = add_up(parts), ""
        if is_symmetric and portions[-1].end != self.rib.arch.span:
            whole, reason = 2 * whole, "By symmetry, twice the left half"
        symbols = self._is_circular and len(shares) < 2
        return work.let(name, whole, dimension, label=label, reason=reason, symbols=symbols)

    def _over(self, portion: Portion, factor: Term | None) -> Term:
        moment, side = portion.moment, portion.side
        if side.is_left:
            value = substitute(moment.value, {X: self.x.value, HEIGHT: self.y.value})
            on_rib = Value(moment.label, value, sources=moment.inputs)
            return self.along(on_rib if factor is None else on_rib * factor, portion.start, portion.end)
        assert factor is not None  # It is the height of a level parabola, which has the same form from B.
        height = named("y", Number(substitute(factor.value, {X: side.x.value}), factor.inputs))
        from_B = Value(moment.label, side.from_x(moment.value), sources=moment.inputs)
        start, end = side.limits(portion.start, portion.end)
        return integrate(from_B * height, Number(start), end, side.x.value)

    def _label(self, written: str) -> str:
        return f'∫{written} " " {self.element}' if written else f"∫{self.element}"


def _in_decimals(ratio: Term) -> Term:
    top, bottom = ratio.parts
    return top / Number(approximate(bottom.value), bottom.inputs)
