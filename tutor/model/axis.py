"""The centre line of an arch; or, upside down, of a parabolic cable."""

from __future__ import annotations

from functools import cached_property

from sympy import Expr, asin, atan

from tutor.algebra.exact import ONE, ZERO, square_root, tidy
from tutor.algebra.functions import Function
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.radicals import positive_root, radical
from tutor.readonly import readonly


@readonly
class Axis:
    """Heights are above A, and the slope θ is positive where the line rises to the right."""

    span: Expr
    rise: Expr
    level_B: Expr
    crown_at: Expr
    radius: Expr | None  # None for a parabola.
    ordering: Ordering

    @staticmethod
    def through(span: Expr, rise: Expr, level_B: Expr, circular: bool, ordering: Ordering) -> Axis:
        if level_B == 0:
            crown = span / 2
        elif circular:
            crown = (rise * span - square_root(rise * (rise - level_B) * (span**2 + level_B**2))) / level_B
        else:
            crown = span * square_root(rise) / (square_root(rise) + square_root(rise - level_B))
        radius = tidy((crown**2 + rise**2) / (2 * rise)) if circular else None
        return Axis(span, rise, level_B, tidy(crown), radius, ordering)

    @cached_property
    def from_crown(self) -> Polynomial:
        return Polynomial.of(-self.crown_at, ONE)

    @cached_property
    def parabola(self) -> Polynomial:
        return Polynomial.of(ZERO, 2 * self.rise / self.crown_at, -self.rise / self.crown_at**2)

    @property
    def centre_level(self) -> Expr:
        return tidy(self.rise - self.radius)

    @cached_property
    def radicand(self) -> Polynomial:
        """For a circle, the square of the height above its centre; for a parabola, sec²θ."""
        if self.radius is None:
            return Polynomial.of(ONE) + self.parabola.derivative() * self.parabola.derivative()
        return Polynomial.of(self.radius * self.radius) + (self.from_crown * self.from_crown).scaled(-ONE)

    @cached_property
    def height(self) -> Function:
        if self.radius is None:
            return self.parabola
        return radical(Polynomial.of(self.centre_level), Polynomial.of(ONE), self.radicand, self.ordering)

    def height_at(self, x: Expr) -> Expr:
        known = {ZERO: ZERO, self.span: self.level_B, self.crown_at: self.rise}
        return known[x] if x in known else self.height(x)

    def sine_at(self, x: Expr) -> Expr:
        if self.radius is None:
            return tidy(self.parabola.derivative()(x) * self.cosine_at(x))
        return tidy((self.crown_at - x) / self.radius)

    def cosine_at(self, x: Expr) -> Expr:
        if self.radius is None:
            return tidy(1 / positive_root(self.radicand(x), self.ordering))
        return tidy((self.height_at(x) - self.centre_level) / self.radius)

    def angle_at(self, x: Expr) -> Expr:
        """At the centre of a circle, in radians clockwise from the crown."""
        sine = -self.sine_at(x)
        if sine.is_number or x not in (ZERO, self.span):
            return asin(sine)
        # At a springing, the half angle keeps both the sine and the cosine free of roots.
        return 2 * atan(tidy((self.rise - self.height_at(x)) / (x - self.crown_at)))
