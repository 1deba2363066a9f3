"""Vectors in the plane: x to the right, y up."""

from __future__ import annotations

from sympy import Expr, Function, cos, pi, sin

from tutor.algebra.arithmetic import difference, product
from tutor.algebra.exact import ONE, ZERO, approximate, is_zero, square_root, tidy, total
from tutor.readonly import readonly


@readonly
class Vector:
    x: Expr
    y: Expr

    def __add__(self, other: Vector) -> Vector:
        return Vector(tidy(self.x + other.x), tidy(self.y + other.y))

    def __sub__(self, other: Vector) -> Vector:
        return Vector(tidy(difference(self.x, other.x)), tidy(difference(self.y, other.y)))

    def __neg__(self) -> Vector:
        return Vector(-self.x, -self.y)

    def __mul__(self, factor: Expr | int) -> Vector:
        factor = tidy(factor)
        return Vector(tidy(product(self.x, factor)), tidy(product(self.y, factor)))

    def __bool__(self) -> bool:
        return not (is_zero(self.x) and is_zero(self.y))

    def dot(self, other: Vector) -> Expr:
        return total((product(self.x, other.x), product(self.y, other.y)))

    def turning(self, force: Vector) -> Expr:
        """The clockwise moment, about this arm's tail, of a force at its head."""
        return tidy(self.y * force.x - self.x * force.y)

    @property
    def length(self) -> Expr:
        if self.x.is_Rational and self.y.is_Rational and not (self.x.p and self.y.p):
            return abs(self.x + self.y)
        return square_root(self.x**2 + self.y**2)

    @property
    def clockwise(self) -> Vector:
        """Turned clockwise through a right angle."""
        return Vector(self.y, -self.x)


ORIGIN = Vector(ZERO, ZERO)
RIGHT, UP = Vector(ONE, ZERO), Vector(ZERO, ONE)
LEFT, DOWN = -RIGHT, -UP


def trigonometric(function: type[Function], degrees: Expr) -> Expr:
    """Exact for multiples of 15°; other angles have no tidy surd, and become long decimals."""
    value = function(degrees * pi / 180)
    return tidy(value) if (degrees / 15).is_Integer or not degrees.is_number else approximate(value)


def heading(degrees: Expr) -> Vector:
    """The unit vector at an angle anticlockwise from +x."""
    return Vector(trigonometric(cos, degrees), trigonometric(sin, degrees))
