"""Splitting a portion of a moment diagram into shapes whose areas and centroids are standard."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr, Rational

from tutor.algebra.exact import HALF, ONE, X, is_zero, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.working.terms import Distance, Negative, Quotient, Term, add_up, distance, named, term, terms_of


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

    def area_of(self, base: Expr, height: Term) -> Term:
        """A height that is the difference of two others is written so."""
        tall = add_up(_as_written(part) for part in terms_of(height))
        return self.share_of(Distance(base) * tall)

    def share_of(self, rectangle: Term) -> Term:
        """Its area, from base × height."""
        return rectangle if self.area == 1 else _ratio(self.area) * rectangle

    def centroid_of(self, base: Expr) -> Term:
        """From its start."""
        return _ratio(self.centroid) * distance(base)


RECTANGLE = StandardShape("Rectangle", Polynomial.of(ONE), HALF)
TRIANGLE = StandardShape("Triangle", Polynomial.read(X), ONE)
PARABOLA = StandardShape("Parabola", Polynomial.read(4 * X * (1 - X)), HALF, True)
_CUBIC = StandardShape("Cubic curve", Polynomial.read(Rational(8, 3) * (X - X**3)), HALF, True)
_RISING = (
    StandardShape("Concave parabola", Polynomial.read(X**2), ONE),
    StandardShape("Half parabola", Polynomial.read(2 * X - X**2), ONE),
    StandardShape("Concave cubic", Polynomial.read(X**3), ONE),
)
BY_POWER = (RECTANGLE, TRIANGLE, _RISING[0], _RISING[2])  # Those whose outlines are 1, x, x² and x³.
_RULES = {
    "Parabola": "A UDL on a length $l$ gives a parabola of height $wl²/8$, with area 2/3 × base × height.",
    "Cubic curve": "A triangular load on a length $l$ gives a cubic curve, $wl²/16$ high at its middle. Its area is "
    "2/3 × base × that height, and its centroid is $7l/15$ from the heavy end.",
    "Concave parabola": "A concave parabola has area 1/3 × base × height. Its centroid is 1/4 of the base from the "
    "tall end.",
    "Half parabola": "A half parabola has area 2/3 × base × height. Its centroid is 3/8 of the base from the tall end.",
    "Concave cubic": "A concave cubic has area 1/4 × base × height. Its centroid is 1/5 of the base from the tall end.",
}


def rules_for(shapes: Iterable[StandardShape]) -> list[str]:
    """What a student must know of the curved ones."""
    return [_RULES[name] for name in dict.fromkeys(shape.name for shape in shapes) if name in _RULES]


def _ratio(fraction: Expr) -> Term:
    """½ as a fraction, where a lone number would print as 0.5."""
    return term(fraction.p) / fraction.q


def _as_written(height: Term) -> Term:
    if isinstance(height, Quotient):
        return _as_written(height.parts[0]) / height.parts[1]
    if isinstance(height, Negative):
        return -Distance(tidy(-height.value), height.inputs)
    return Distance(height.value, height.inputs)


def split(
    ends: tuple[Term, Term], loads: tuple[Expr, Expr], base: Expr, divisor: Expr = ONE
) -> list[tuple[StandardShape, Term]]:
    """Shapes with their heights, from the heights at a portion's ends and the intensities of load there.

    Unless the whole is one standard shape, it is what lies under its chord, and on that chord the diagram that its
    own load would give a simple span. That is divided by the `divisor`, the member's multiple of EI.
    """
    first, last = ends
    parts = _under_the_chord(first, last)
    parts += [(shape, height if divisor == 1 else height / divisor) for shape, height in _on_the_chord(*loads, base)]
    parts = [(shape, height) for shape, height in parts if not is_zero(height.value)]
    if len(parts) > 1 and any(load != 0 for load in loads):
        return _as_one_shape(parts, first, last) or parts
    return parts


def _under_the_chord(first: Term, last: Term) -> list[tuple[StandardShape, Term]]:
    """A trapezium is a rectangle and a triangle. If the chord may cross the base, each end has a triangle."""
    if is_zero(first.value - last.value):
        return [(RECTANGLE, first)]
    if not is_zero(first.value) and (ratio := tidy(last.value / first.value)).is_number and ratio > 0:
        if ratio > 1:
            return [(RECTANGLE, first), (TRIANGLE, _as_written(last) - _as_written(first))]
        return [(RECTANGLE, last), (TRIANGLE.mirrored, _as_written(first) - _as_written(last))]
    return [(TRIANGLE.mirrored, first), (TRIANGLE, last)]


def _on_the_chord(first: Expr, last: Expr, base: Expr) -> list[tuple[StandardShape, Term]]:
    """From the intensities of load at the two ends."""
    w, rise, length = named("w", first), named("w", last - first), named("l", base)
    if last == 0:
        return [(_CUBIC.mirrored, w * length**2 / 16)]
    return [(PARABOLA, w * length**2 / 8), (_CUBIC, rise * length**2 / 16)]


def _as_one_shape(parts: list[tuple[StandardShape, Term]], first: Term, last: Term) -> list[tuple[StandardShape, Term]]:
    """A spandrel or a half parabola that the parts add up to, if there is one."""
    whole = sum((shape.outline.scaled(height.value) for shape, height in parts), Polynomial())
    candidates = [(shape, last) for shape in _RISING] + [(shape.mirrored, first) for shape in _RISING]
    for shape, height in candidates:
        if is_zero(whole(1 - shape.peak)) and whole + shape.outline.scaled(-height.value) == Polynomial():
            return [(shape, height)]
    return []
