"""Splitting a portion of a moment diagram into shapes whose areas and centroids are standard."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr, Rational

from tutor.algebra.exact import HALF, ONE, X, is_zero
from tutor.algebra.polynomials import Polynomial
from tutor.working.terms import Distance, Term, distance, named, term


@dataclass(frozen=True)
class StandardShape:
    """Of base 1 and height 1. The height is measured at `peak`."""

    name: str
    outline: Polynomial
    peak: Expr
    stands_on_chord: bool = False  # Its height comes from the load, and not from a moment at an end.

    @cached_property
    def area(self) -> Expr:
        return self.outline.antiderivative()(ONE)

    @cached_property
    def centroid(self) -> Expr:
        return (self.outline * Polynomial.read(X)).antiderivative()(ONE) / self.area

    @cached_property
    def mirrored(self) -> "StandardShape":
        return replace(self, outline=self.outline.composed(Polynomial.of(ONE, -ONE)), peak=1 - self.peak)

    def area_of(self, base: Expr, height: Term, divisor: Expr = ONE) -> Term:
        """`divisor` is the member's multiple of EI."""
        tall = Distance(height.value, height.inputs)
        area = distance(base) * (tall if divisor == 1 else tall / divisor)
        return area if self.area == 1 else _ratio(self.area) * area

    def centroid_of(self, base: Expr) -> Term:
        """From its start."""
        return _ratio(self.centroid) * distance(base)


RECTANGLE = StandardShape("Rectangle", Polynomial.of(ONE), HALF)
TRIANGLE = StandardShape("Triangle", Polynomial.read(X), ONE)
_SEGMENT = StandardShape("Parabola", Polynomial.read(4 * X * (1 - X)), HALF, True)
_CUBIC = StandardShape("Cubic curve", Polynomial.read(Rational(8, 3) * (X - X**3)), HALF, True)
_RISING = (
    StandardShape("Spandrel", Polynomial.read(X**2), ONE),
    StandardShape("Half parabola", Polynomial.read(2 * X - X**2), ONE),
    StandardShape("Cubic spandrel", Polynomial.read(X**3), ONE),
)
_RULES = {
    "Parabola": "A UDL on a length $l$ gives a parabola of height $wl²/8$, with area 2/3 × base × height.",
    "Cubic curve": "A triangular load on a length $l$ gives a cubic curve, $wl²/16$ high at its middle. Its area is "
    "2/3 × base × that height, and its centroid is $7l/15$ from the heavy end.",
    "Spandrel": "A parabolic spandrel has area 1/3 × base × height. Its centroid is 1/4 of the base from the tall end.",
    "Half parabola": "A half parabola has area 2/3 × base × height. Its centroid is 3/8 of the base from the tall end.",
    "Cubic spandrel": "A cubic spandrel has area 1/4 × base × height. Its centroid is 1/5 of the base from the "
    "tall end.",
}


def rules_for(shapes: Iterable[StandardShape]) -> list[str]:
    """What a student must know of the curved ones."""
    return [_RULES[name] for name in dict.fromkeys(shape.name for shape in shapes) if name in _RULES]


def _ratio(fraction: Expr) -> Term:
    """½ as a fraction, where a lone number would print as 0.5."""
    return term(fraction.p) / fraction.q


def split(ends: tuple[Term, Term], loads: tuple[Expr, Expr], base: Expr) -> list[tuple[StandardShape, Term]]:
    """Shapes with their heights, from the moments at a portion's ends and the intensities of load there.

    Unless the whole is one standard shape, it is the triangles under its chord, and on that chord the diagram that
    its own load would give a simple span.
    """
    first, last = ends
    if is_zero(first.value - last.value):
        parts = [(RECTANGLE, first)]
    else:
        parts = [(TRIANGLE.mirrored, first), (TRIANGLE, last)]
    parts += _on_the_chord(*loads, base)
    parts = [(shape, height) for shape, height in parts if not is_zero(height.value)]
    if len(parts) > 1 and any(load != 0 for load in loads):
        return _as_one_shape(parts, first, last) or parts
    return parts


def _on_the_chord(first: Expr, last: Expr, base: Expr) -> list[tuple[StandardShape, Term]]:
    """From the intensities of load at the two ends."""
    w, rise, length = named("w", first), named("w", last - first), named("l", base)
    if last == 0:
        return [(_CUBIC.mirrored, w * length**2 / 16)]
    return [(_SEGMENT, w * length**2 / 8), (_CUBIC, rise * length**2 / 16)]


def _as_one_shape(parts: list[tuple[StandardShape, Term]], first: Term, last: Term) -> list[tuple[StandardShape, Term]]:
    """A spandrel or a half parabola that the parts add up to, if there is one."""
    whole = sum((shape.outline.scaled(height.value) for shape, height in parts), Polynomial())
    candidates = [(shape, last) for shape in _RISING] + [(shape.mirrored, first) for shape in _RISING]
    for shape, height in candidates:
        if is_zero(whole(1 - shape.peak)) and whole + shape.outline.scaled(-height.value) == Polynomial():
            return [(shape, height)]
    return []
