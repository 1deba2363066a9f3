"""Integrals along an arch: in x for a parabola, and in the angle at the centre for a circle."""

from collections.abc import Callable, Sequence

from sympy import Expr, asin

from tutor.algebra.exact import ZERO, X, approximate, substitute, variable
from tutor.kinds.arch.rib import Rib
from tutor.model.units import LENGTH, ROTATION, Dimension
from tutor.steps.simple_span import between
from tutor.working.terms import Call, Number, Term, Value, add_up, given, integrate, named, x

_PHI = variable("phi")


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
            work.say('With $I = I_0 " sec " θ$, $ds/I$ is $dx/I_0$, and $EI$ is the rigidity at the crown.')
            self.x: Value = x
            self.y = named("y", rib.height)
            self.element = "dx"
            return
        work.say("The section is uniform. With $φ$ the angle at the centre, in radians from the crown, $ds = R dφ$.")
        angle = named("φ", _PHI)
        R = rib.radius
        self.element = "ds"
        self.x = work.show("x", rib.crown + R * Call("sin", (angle,)), LENGTH)
        self.y = work.show("y", R * Call("cos", (angle,)) + named("h", arch.rise) - R, LENGTH)
        # Round a two-hinged semicircle the angles of the loads cancel. Otherwise they would clog the algebra.
        self._keeps_angles = arch.hinges == 2 and arch.is_level and rib.axis.centre_level == 0

    def limit(self, place: Expr) -> Term:
        work = self.work
        rib = self.rib
        if rib.radius is None:
            return Number(place)
        if place not in self._angles:
            angle = rib.axis.angle_at(place)
            sine = (named("x", place) - rib.crown) / rib.radius
            formula = Call("asin", (sine,)) if angle == asin(sine.value) else Number(angle, sine.inputs)
            if angle.is_number and angle.has(asin) and not self._keeps_angles:
                formula = Call("asin", (_in_decimals(sine),))
            reason = work.prose("At $x$ = {}", (place, LENGTH))
            name = f"phi_{len(self._angles) + 1}"
            phi = work.let(name, formula, ROTATION, label="φ", reason=reason, symbols=False)
            self._angles[place] = Number(phi.value, (phi.name,))
        return self._angles[place]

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
        h, L = given(h=arch.rise, L=arch.span)
        dimension = Dimension("integral", 0, 3)
        label = self._label("y²")
        return self.work.let("int_yy", 8 * h**2 * L / 15, dimension, label=label, reason="For a parabola")

    def of_moments(
        self,
        name: str,
        written: str,
        moments: Sequence[tuple[Expr, Expr, Value]],
        integrand: Callable[[Value], Term],
        power: int,
    ) -> Value:
        """Stretch by stretch, of a moment times a length to the given power."""
        dimension = Dimension("integral", 1, power + 2)
        label = self._label(written)
        shares = [
            (start, end, self.along(integrand(self._on_rib(moment)), start, end))
            for start, end, moment in moments
            if moment.value != 0
        ]
        if len(shares) < 2:
            return self.work.let(
                name, add_up(share for *_, share in shares), dimension, label=label, symbols=self._is_circular
            )
        parts = [
            self.work.let(
                f"{name}_part{number}",
                share,
                dimension,
                label=label,
                reason=between(start, end),
                symbols=self._is_circular,
            )
            for number, (start, end, share) in enumerate(shares, start=1)
        ]
        return self.work.let(name, add_up(parts), dimension, label=label, reason="In all", symbols=False)

    def _on_rib(self, moment: Value) -> Value:
        return Value(moment.label, substitute(moment.value, {X: self.x.value}), sources=moment.inputs)

    def _label(self, written: str) -> str:
        return f'∫{written} " " {self.element}' if written else f"∫{self.element}"


def _in_decimals(ratio: Term) -> Term:
    top, bottom = ratio.parts
    return top / Number(approximate(bottom.value), bottom.inputs)
