"""Splitting a stretch of a moment diagram into shapes whose areas and centroids are standard."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, Rational

from tutor.algebra.exact import HALF, ONE, X, is_zero, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.steps.load_shapes import LoadShape
from tutor.working.terms import Number, Term, term


@dataclass(frozen=True)
class Shape:
    """Of base 1 and height 1. The height is measured at `peak`."""

    name: str
    outline: Polynomial
    peak: Expr

    @cached_property
    def area(self) -> Expr:
        return self.outline.antiderivative()(ONE)

    @cached_property
    def centroid(self) -> Expr:
        return (self.outline * Polynomial.read(X)).antiderivative()(ONE) / self.area

    @cached_property
    def mirrored(self) -> "Shape":
        return Shape(self.name, self.outline.composed(Polynomial.of(ONE, -ONE)), 1 - self.peak)


RECTANGLE = Shape("Rectangle", Polynomial.of(ONE), HALF)
_TRIANGLE = Shape("Triangle", Polynomial.read(X), ONE)
_SEGMENT = Shape("Parabola", Polynomial.read(4 * X * (1 - X)), HALF)
_CUBIC = Shape("Cubic arch", Polynomial.read(Rational(8, 3) * (X - X**3)), HALF)
_RISING = (
    Shape("Spandrel", Polynomial.read(X**2), ONE),
    Shape("Half parabola", Polynomial.read(2 * X - X**2), ONE),
    Shape("Cubic spandrel", Polynomial.read(X**3), ONE),
)


def about_curved_shapes(loads: Sequence[LoadShape]) -> str:
    """Sentences to follow others, on the shapes that these loads bring."""
    spread = " Under a spread load a parabola of height $wl²/8$ stands on the chord of a stretch of length $l$."
    varying = " For a triangular load it is a cubic arch, $wl²/16$ high at its middle."
    kinds = {load.kind for load in loads} - {"point", "couple"}
    return spread * bool(kinds) + varying * bool(kinds - {"uniform"})


def split(ends: tuple[Term, Term], loads: tuple[Expr, Expr], base: Expr) -> list[tuple[Shape, Term]]:
    """Shapes with their heights, from the moments at a stretch's ends and the intensities of load there.

    Unless the whole is one standard shape, it is the triangles under its chord, and on that chord the diagram that
    its own load would give a simple span.
    """
    first, last = ends
    parts: list[tuple[Shape, Term]] = [(_TRIANGLE.mirrored, first), (_TRIANGLE, last)]
    if is_zero(first.value - last.value):
        parts = [(RECTANGLE, first)]
    uniform, cubic = (loads[1], _CUBIC.mirrored) if loads[1] == 0 else (loads[0], _CUBIC)
    for shape, load, divisor in ((_SEGMENT, uniform, 8), (cubic, tidy(loads[0] + loads[1] - 2 * uniform), 16)):
        parts.append((shape, term(load) * Number(base) ** 2 / divisor))
    parts = [(shape, height) for shape, height in parts if not is_zero(height.value)]
    if len(parts) > 1 and any(load != 0 for load in loads):
        whole = sum((shape.outline.scaled(height.value) for shape, height in parts), Polynomial())
        for shape, height in [*((each, last) for each in _RISING), *((each.mirrored, first) for each in _RISING)]:
            if is_zero(whole(1 - shape.peak)) and whole + shape.outline.scaled(-height.value) == Polynomial():
                return [(shape, height)]
    return parts
