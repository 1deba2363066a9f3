"""A section's properties from its boundary alone, by Green's theorem or in polar coordinates."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import comb

import mpmath
from sympy import Expr, Float, Rational, asin, pi

from tutor.algebra.exact import DIGITS, ZERO, X, square_root, tidy, total
from tutor.algebra.integration import integral
from tutor.algebra.interpolation import zero_of_rising
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import Vector
from tutor.model.sections import Ring, Section
from tutor.readonly import readonly


def edges(ring: Ring) -> Iterator[tuple[Vector, Vector]]:
    return zip(ring, ring[1:] + ring[:1], strict=True)


def signed_area(ring: Ring) -> Expr:
    return total((a.x + b.x) * (b.y - a.y) / 2 for a, b in edges(ring))


def crossings(ring: Sequence[tuple[float, float]], y: float) -> list[float]:
    """In floats: the x of each place where the boundary crosses a level."""
    sides = zip(ring, [*ring[1:], ring[0]], strict=True)
    return [x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in sides if (y0 > y) != (y1 > y)]


def encloses(ring: Sequence[tuple[float, float]], point: tuple[float, float]) -> bool:
    """A ray from a point inside crosses the boundary an odd number of times."""
    return sum(x > point[0] for x in crossings(ring, point[1])) % 2 == 1


def _over_a_circle(centre: Vector, R: Expr, of_x: int, of_y: int, about: Expr, levels: tuple[Expr, Expr]) -> Expr:
    """As `Outline.moment`, in level strips. With x², the circle must be whole."""
    offset = tidy(centre.y - about)

    def as_far_as(level: Expr) -> Expr:
        t = tidy(level - centre.y)
        chord, angle = square_root(R**2 - t**2), asin(tidy(t / R))
        powers = t * chord + R**2 * angle, -2 * chord**3 / 3, (t * (2 * t**2 - R**2) * chord + R**4 * angle) / 4
        return total(comb(of_y, n) * offset ** (of_y - n) * powers[n] for n in range(of_y + 1))

    across = centre.x**2 + R**2 / 4 if of_x == 2 else centre.x**of_x
    return tidy(across * (as_far_as(levels[1]) - as_far_as(levels[0])))


@readonly
class Outline:
    """The outline must run so that its signed area is positive, and holes the other way."""

    section: Section
    ordering: Ordering
    ratios: tuple[Expr, ...] = ()  # The modular ratio of each piece, where there are several materials.

    @cached_property
    def _radii(self) -> tuple[Expr, Expr]:
        sizes = dict(self.section.sizes)
        return sizes.get("inner", ZERO) / 2, sizes["d"] / 2

    @cached_property
    def levels(self) -> list[Expr]:
        if self.section.is_round:
            return [ZERO, self.section.size("d")]
        return self.ordering.sorted(corner.y for piece in self.section.as_pieces for corner in piece.corners)

    def moment(
        self, of_x: int, of_y: int, about: Expr = ZERO, top: Expr | None = None, bottom: Expr | None = None
    ) -> Expr:
        """The integral of x^of_x (y − about)^of_y over the area between two levels."""
        parts = []
        for number, piece in enumerate(self.section.as_pieces):
            weight = (-1 if piece.is_hole else 1) * (self.ratios[number] if self.ratios else 1)
            for a, b in (edge for ring in piece.section.rings for edge in edges(ring) if edge[0].y != edge[1].y):
                start, end = (self._clipped(y, top, bottom) for y in (a.y, b.y))
                x = a.x + (b.x - a.x) * (X - a.y) / (b.y - a.y)
                parts.append(weight * integral(x ** (of_x + 1) / (of_x + 1) * (X - about) ** of_y, X, start, end))
            for diameter, is_bore in piece.circles:
                start, end = (self._clipped(piece.centre.y + side * diameter / 2, top, bottom) for side in (-1, 1))
                if tidy(start - end) != 0:
                    whole = _over_a_circle(piece.centre, diameter / 2, of_x, of_y, about, (start, end))
                    parts.append(-weight * whole if is_bore else weight * whole)
        return total(parts)

    def _clipped(self, y: Expr, top: Expr | None, bottom: Expr | None) -> Expr:
        y = top if top is not None and self.ordering.less(y, top) else y
        return bottom if bottom is not None and self.ordering.less(bottom, y) else y

    @cached_property
    def area(self) -> Expr:
        return integral(2 * pi * X, X, *self._radii) if self.section.is_round else self.moment(0, 0)

    @cached_property
    def centroid(self) -> Vector:
        if self.section.is_round:
            return Vector(ZERO, self._radii[1])
        return Vector(tidy(self.moment(1, 0) / self.area), tidy(self.moment(0, 1) / self.area))

    @cached_property
    def inertias(self) -> tuple[Expr, Expr, Expr]:
        """Ixx, Iyy and Ixy about the centroid, the last with y upward."""
        if self.section.is_round:
            return (half_polar := integral(pi * X**3, X, *self._radii)), half_polar, ZERO
        centre = self.centroid
        across = self.moment(2, 0) - self.area * centre.x**2
        return self.moment(0, 2, centre.y), tidy(across), -self.moment(1, 1, centre.y)

    @cached_property
    def least_inertia(self) -> Expr:
        xx, yy, xy = self.inertias
        if xy == 0:
            return xx if self.ordering.compare(xx, yy) <= 0 else yy
        return tidy((xx + yy - square_root((xx - yy) ** 2 + 4 * xy**2)) / 2)

    def extremes(self, per_x: Expr, per_y: Expr) -> tuple[Expr, Expr]:
        """The greatest and least of per_x x + per_y y over the section, from the centroid with y upward."""
        if self.section.is_round:
            reach = tidy(self._radii[1] * square_root(per_x**2 + per_y**2))
            return reach, -reach
        centre = self.centroid
        values = [tidy(per_x * (c.x - centre.x) - per_y * (c.y - centre.y)) for c in self.section.corners]
        return values[self.ordering.greatest(values)], values[self.ordering.greatest([-v for v in values])]

    def furthest(self, per_x: Expr, per_y: Expr) -> Expr:
        most, least = self.extremes(per_x, per_y)
        return -least if self.ordering.less(most, -least) else most

    @cached_property
    def modulus(self) -> Expr:
        return tidy(self.inertias[0] / self.furthest(ZERO, tidy(1)))

    @cached_property
    def equal_area_level(self) -> Expr:
        if self.section.is_round or self._is_balanced:
            return tidy(self.levels[-1] / 2)
        return zero_of_rising(lambda y: 2 * self.moment(0, 0, bottom=y) - self.area, self.levels, 2, self.ordering)

    @cached_property
    def _is_balanced(self) -> bool:
        """The same upside down, as far as its area and its centroid can tell."""
        depth = self.levels[-1]
        if self.section.pieces:
            return bool(2 * self.centroid.y == depth and 2 * self.moment(0, 0, bottom=depth / 2) == self.area)
        corners = {corner for ring in self.section.rings for corner in ring}
        return corners == {Vector(corner.x, tidy(depth - corner.y)) for corner in corners}

    @cached_property
    def plastic_modulus(self) -> Expr:
        if self.section.is_round:
            return integral(4 * X**2, X, *self._radii)
        level = self.equal_area_level
        return tidy(self.moment(0, 1, level, top=level) - self.moment(0, 1, level, bottom=level))

    def partly_plastic(self, core: Expr, axis: Expr, power: int) -> Expr:
        """The force (power 0) or moment (power 1) per unit yield stress, with an elastic core about a level."""
        top, bottom = axis - core / 2, axis + core / 2
        yielded = self.moment(0, power, axis, top=bottom) - self.moment(0, power, axis, bottom=top)
        return tidy(yielded + self.moment(0, power + 1, axis, top, bottom) / (core / 2))

    def partly_plastic_modulus(self, core: Expr) -> Expr:
        if self.section.is_round:
            return self._round_by_quadrature(core)
        axis = tidy(self.levels[-1] / 2)
        if not self._is_balanced:
            breaks = self.ordering.sorted(level + side * core / 2 for level in self.levels for side in (-1, 1))
            axis = zero_of_rising(lambda y: -self.partly_plastic(core, y, 0), breaks, 3, self.ordering)
        return self.partly_plastic(core, axis, 1)

    def _round_by_quadrature(self, core: Expr) -> Expr:
        """Needs the core and the bore as numerical fractions of the diameter."""
        inner, outer = self._radii
        with mpmath.workdps(DIGITS):
            bore, edge = (
                mpmath.mpf(Rational(tidy(size / outer)).p) / Rational(tidy(size / outer)).q
                for size in (inner, core / 2)
            )

            def moment(y: mpmath.mpf) -> mpmath.mpf:
                width = 2 * mpmath.sqrt(1 - y**2) - 2 * mpmath.sqrt(max(bore**2 - y**2, 0))
                return 2 * width * y * min(y / edge, 1)

            return tidy(Float(mpmath.quad(moment, sorted({0, bore, edge, 1}))._mpf_, DIGITS) * outer**3)
