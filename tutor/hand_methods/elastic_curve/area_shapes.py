"""Splitting a stretch of a moment diagram into shapes whose areas and centroids are standard."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, Rational

from tutor.algebra.exact import HALF, ONE, X, is_zero
from tutor.algebra.polynomials import Polynomial
from tutor.steps.load_shapes import LoadShape
from tutor.working.terms import Number, Term, term


@dataclass(frozen=True)
class StandardShape:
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
    def mirrored(self) -> "StandardShape":
        return StandardShape(self.name, self.outline.composed(Polynomial.of(ONE, -ONE)), 1 - self.peak)


RECTANGLE = StandardShape("Rectangle", Polynomial.of(ONE), HALF)
_TRIANGLE = StandardShape("Triangle", Polynomial.read(X), ONE)
_SEGMENT = StandardShape("Parabola", Polynomial.read(4 * X * (1 - X)), HALF)
_CUBIC = StandardShape("Cubic arch", Polynomial.read(Rational(8, 3) * (X - X**3)), HALF)
_RISING = (
    StandardShape("Spandrel", Polynomial.read(X**2), ONE),
    StandardShape("Half parabola", Polynomial.read(2 * X - X**2), ONE),
    StandardShape("Cubic spandrel", Polynomial.read(X**3), ONE),
)


def about_curved_shapes(loads: Sequence[LoadShape]) -> str:
    """Sentences to follow others, on the shapes that these loads bring."""
    kinds = {load.kind for load in loads if not load.is_concentrated}
    words = ""
    if kinds:
        words += " Under a spread load a parabola of height $wl²/8$ stands on the chord of a stretch of length $l$."
    if kinds - {"uniform"}:
        words += " For a triangular load it is a cubic arch, $wl²/16$ high at its middle."
    return words


def split(ends: tuple[Term, Term], loads: tuple[Expr, Expr], base: Expr) -> list[tuple[StandardShape, Term]]:
    """Shapes with their heights, from the moments at a stretch's ends and the intensities of load there.

    Unless the whole is one standard shape, it is the triangles under its chord, and on that chord the diagram that
    its own load would give a simple span.
    """
    first, last = ends
    if is_zero(first.value - last.value):
        parts = [(RECTANGLE, first)]
    else:
        parts = [(_TRIANGLE.mirrored, first), (_TRIANGLE, last)]
    parts += _on_the_chord(*loads, base)
    parts = [(shape, height) for shape, height in parts if not is_zero(height.value)]
    if len(parts) > 1 and any(load != 0 for load in loads):
        return _as_one_shape(parts, first, last) or parts
    return parts


def _on_the_chord(first: Expr, last: Expr, base: Expr) -> list[tuple[StandardShape, Term]]:
    """From the intensities of load at the two ends."""
    square = Number(base) ** 2
    if last == 0:
        return [(_CUBIC.mirrored, term(first) * square / 16)]
    return [(_SEGMENT, term(first) * square / 8), (_CUBIC, term(last - first) * square / 16)]


def _as_one_shape(parts: list[tuple[StandardShape, Term]], first: Term, last: Term) -> list[tuple[StandardShape, Term]]:
    """A spandrel or a half parabola that the parts add up to, if there is one."""
    whole = sum((shape.outline.scaled(height.value) for shape, height in parts), Polynomial())
    candidates = [(shape, last) for shape in _RISING] + [(shape.mirrored, first) for shape in _RISING]
    for shape, height in candidates:
        if is_zero(whole(1 - shape.peak)) and whole + shape.outline.scaled(-height.value) == Polynomial():
            return [(shape, height)]
    return []
