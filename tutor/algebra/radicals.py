"""Functions with a square root in them, such as the moment in a circular arch, and their exact turning points."""

from __future__ import annotations

from functools import lru_cache

from sympy import Abs, Expr, pi

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import HALF, ONE, ZERO, approximate, components, square_root, tidy
from tutor.algebra.functions import Formula, Function
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.readonly import readonly

_MOST_OPERATIONS = 40


def positive_root(square: Expr, ordering: Ordering) -> Expr:
    """√(L − a)² as L − a, where the problem says that a < L."""
    root = square_root(square)
    return tidy(root.xreplace({part: ordering.magnitude(part.args[0]) for part in root.atoms(Abs)}))


def _is_unwieldy(coefficient: Expr) -> bool:
    """Whether exact roots would be too long to use: roots of sums of surds, or simply long."""
    surds = any(number.is_Add and not number.has(pi) for number in components(coefficient).values())
    return surds or bool(coefficient.count_ops() > _MOST_OPERATIONS)


@readonly
class Radical(Formula):
    """a + b gᵖ, where a, b and g are polynomials and p is ±½. Make one with `radical`."""

    plain: Polynomial
    factor: Polynomial
    radicand: Polynomial
    power: Expr
    ordering: Ordering

    def __call__(self, x: Expr) -> Expr:
        return tidy(self.plain(x) + self.factor(x) * positive_root(self.radicand(x), self.ordering) ** (2 * self.power))

    def turning_points(self, start: Expr, end: Expr) -> list[Expr]:
        """The derivative is a′ + (b′g + p b g′)gᵖ⁻¹, so its roots are among those of a polynomial."""
        g, ordering = self.radicand, self.ordering
        rate = self.plain.derivative()
        rest = self.factor.derivative() * g + (self.factor * g.derivative()).scaled(self.power)
        cleared = rate * rate * (g if self.power > 0 else g * g * g) + (rest * rest).scaled(-ONE)
        # Measured from the axis of g, a symmetrical case loses its odd powers and has roots by formula.
        middle = tidy(-g.coefficients[1] / (2 * g.coefficients[2])) if g.degree == 2 else ZERO
        centred = (cleared if rate.coefficients else rest).composed(Polynomial.of(middle, ONE))
        if any(map(_is_unwieldy, centred.coefficients)):
            centred = Polynomial.of(*map(approximate, centred.coefficients))
        roots = [tidy(middle + root) for root in real_roots(centred, ordering, start if end == 0 else end)]
        inside = [
            x
            for x in roots
            if ordering.known_sign(x - start) not in (-1, 0) and ordering.known_sign(end - x) not in (-1, 0)
        ]
        genuine = [x for x in inside if ordering.known_sign(rate(x) * rest(x)) != 1]  # Squaring brought in others.
        return ordering.sorted(x for x in genuine if ordering.less(start, x) and ordering.less(x, end))


def radical(
    plain: Polynomial, factor: Polynomial, radicand: Polynomial, ordering: Ordering, power: Expr = HALF
) -> Function:
    if not factor.coefficients:
        return plain
    expression = plain.expression + factor.expression * radicand.expression**power
    return Radical(expression, plain, factor, radicand, power, ordering)


_turning_points = lru_cache(maxsize=256)(Radical.turning_points)


class RadicalCurve(Curve):
    def turning_points(self, piece: Piece) -> list[Expr]:
        if isinstance(piece.function, Radical):
            return list(_turning_points(piece.function, piece.start, piece.end))
        return super().turning_points(piece)
