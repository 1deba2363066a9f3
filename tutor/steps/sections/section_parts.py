"""A section cut into rectangles, triangles and circles."""

from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import Vector
from tutor.model.outlines import edges
from tutor.model.sections import Piece, Section, names_of_walls, quarter_points
from tutor.steps.sizes import sizes
from tutor.working.terms import Call, Distance, Term, sqrt, term

_Side = tuple[Vector, Vector]  # Its top, and its bottom.


@dataclass(frozen=True)
class Part:
    """A rectangle, or a triangle whose base is level. Its first corner is at its top."""

    corners: tuple[Vector, ...]
    width: Expr
    depth: Expr
    name: str = ""  # Such as "web".
    piece: int = 0  # Which of a built-up section's pieces it belongs to.
    is_hole: bool = False
    is_cut: bool = False  # Whether it is only what lies to one side of a level.

    @property
    def shape(self) -> str:
        return "rectangle" if len(self.corners) == 4 else "triangle"

    @property
    def is_rectangle(self) -> bool:
        return self.shape == "rectangle"

    @property
    def top(self) -> Expr:
        return self.corners[0].y

    @property
    def bottom(self) -> Expr:
        return tidy(self.top + self.depth)

    @property
    def centre(self) -> Vector:
        return sum(self.corners[1:], self.corners[0]) * (1 / tidy(len(self.corners)))

    @property
    def sides(self) -> list[Term]:
        """A triangle's height is h."""
        return sizes(b=self.width, d=self.depth) if self.is_rectangle else sizes(b=self.width, h=self.depth)

    def to_centroid(self, from_top: bool) -> Term:
        """From its top or its bottom, as a share of its depth."""
        if self.shape != "triangle":
            return Distance(self.depth) / 2
        return 2 * Distance(self.depth) / 3 if from_top == self._has_apex_up else Distance(self.depth) / 3

    @property
    def _has_apex_up(self) -> bool:
        return bool(self.corners[1].y != self.top)

    def width_at(self, level: Expr) -> Term:
        if self.is_rectangle:
            return Distance(self.width)
        rise = tidy(level - self.top if self._has_apex_up else self.bottom - level)
        if rise in (0, self.depth):
            return term(self.width * rise / self.depth)
        return Distance(self.width) * Distance(rise) / Distance(self.depth)

    def area(self) -> Term:
        b, d = self.sides
        return b * d if self.is_rectangle else b * d / 2

    def own_xx(self) -> Term:
        b, d = self.sides
        return b * d**3 / (12 if self.is_rectangle else 36)

    def own_yy(self) -> Term:
        b, d = self.sides
        if self.is_rectangle:
            return d * b**3 / 12
        spread = total((corner.x - self.centre.x) ** 2 for corner in self.corners)
        divisor = tidy(24 * self.width**2 / spread)  # 48 for an isosceles triangle, 36 for a right-angled one.
        return d * b**3 / divisor if divisor.is_Integer else self.area() * spread / 12

    def own_xy(self) -> Term:
        """With y upward."""
        if self.shape != "triangle":
            return term(0)
        offsets = [corner - self.centre for corner in self.corners]
        return term(-self.area().value * total(offset.x * offset.y for offset in offsets) / 12)


class Disc(Part):
    """Its corners are its top, right, bottom and left."""

    @property
    def shape(self) -> str:
        return "circle"

    def width_at(self, level: Expr) -> Term:
        if level == self.centre.y:
            return Distance(self.width)
        return 2 * sqrt(Distance(tidy(self.width / 2)) ** 2 - term(self.centre.y - level) ** 2)

    def area(self) -> Term:
        return pi * sizes(d=self.width)[0] ** 2 / 4

    def own_xx(self) -> Term:
        return pi * sizes(d=self.width)[0] ** 4 / 64

    def own_yy(self) -> Term:
        return self.own_xx()


class Segment(Part):
    """What a level cuts off a circle. Its corners are its top, its bottom and the circle's centre."""

    @property
    def shape(self) -> str:
        return "semicircle" if tidy(2 * self.depth - self.width) == 0 else "segment"

    @property
    def is_upper(self) -> bool:
        return bool(tidy(self.corners[2].y - self.top - self.width / 2) == 0)

    @property
    def centre(self) -> Vector:
        rise = (self.own_moment() / self.area()).value
        return self.corners[2] + Vector(ZERO, -rise if self.is_upper else rise)

    def _radius_and_offset(self) -> tuple[Term, Term]:
        return Distance(tidy(self.width / 2)), Distance(tidy(self.width / 2 - self.depth))

    def area(self) -> Term:
        R, c = self._radius_and_offset()
        if c.value == 0:
            return pi * R**2 / 2
        return R**2 * Call("acos", (c / R,)) - c * sqrt(R**2 - c**2)

    def own_moment(self) -> Term:
        """The first moment of its area about the circle's centre."""
        R, c = self._radius_and_offset()
        return 2 * (R if c.value == 0 else sqrt(R**2 - c**2)) ** 3 / 3


def parts_between(
    section: Section, ordering: Ordering, top: Expr | None = None, bottom: Expr | None = None
) -> list[Part]:
    """Each piece from the top down; all of it, or what lies between two levels. Only one level may cut a circle."""
    parts = []
    for number, piece in enumerate(section.as_pieces):
        cut = _round_parts if piece.section.is_round else _straight_parts
        for part in cut(piece, ordering, top, bottom):
            parts.append(replace(part, piece=number, is_hole=part.is_hole != piece.is_hole))
    return parts


def _within(
    upper: Expr, lower: Expr, ordering: Ordering, top: Expr | None, bottom: Expr | None
) -> tuple[Expr, Expr] | None:
    """What is left of a band between two levels."""
    if (top is not None and not ordering.less(top, lower)) or (bottom is not None and not ordering.less(upper, bottom)):
        return None
    start = top if top is not None and ordering.less(upper, top) else upper
    end = bottom if bottom is not None and ordering.less(bottom, lower) else lower
    return start, end


def _round_parts(piece: Piece, ordering: Ordering, top: Expr | None, bottom: Expr | None) -> list[Part]:
    parts: list[Part] = []
    for diameter, is_bore in piece.circles:
        points = quarter_points(piece.centre, diameter)
        whole = points[0].y, points[2].y
        kept = _within(*whole, ordering, top, bottom)
        if kept == whole:
            parts.append(Disc(points, diameter, diameter, is_hole=is_bore))
        elif kept:
            corners = (*(Vector(piece.centre.x, level) for level in kept), piece.centre)
            parts.append(Segment(corners, diameter, tidy(kept[1] - kept[0]), is_hole=is_bore))
    return parts


def _straight_parts(piece: Piece, ordering: Ordering, top: Expr | None, bottom: Expr | None) -> list[Part]:
    names = iter(names_of_walls(piece.section))
    parts = []
    for band in pairwise(ordering.sorted(corner.y for corner in piece.corners)):
        sides = sorted(_sides(piece.section, *band, ordering), key=lambda side: ordering.sample(side[0].x + side[1].x))
        kept = _within(*band, ordering, top, bottom)
        for left, right in zip(sides[::2], sides[1::2], strict=True):
            name = next(names, "")
            if kept:
                strip = _strip(_trimmed(left, *kept), _trimmed(right, *kept))
                parts += [replace(part, name=name, is_cut=kept != band) for part in strip]
    return parts


def _sides(section: Section, upper: Expr, lower: Expr, ordering: Ordering) -> list[_Side]:
    """Each edge's share of the band between two levels."""
    found = []
    for ring in section.rings:
        for start, end in edges(ring):
            if start.y == end.y:
                continue
            high, low = (start, end) if ordering.less(start.y, end.y) else (end, start)
            if not ordering.less(upper, high.y) and not ordering.less(low.y, lower):
                found.append(_trimmed((high, low), upper, lower))
    return found


def _trimmed(side: _Side, upper: Expr, lower: Expr) -> _Side:
    high, low = side
    start, end = (high + (low - high) * ((y - high.y) / (low.y - high.y)) for y in (upper, lower))
    return start, end


def _strip(left: _Side, right: _Side) -> list[Part]:
    """What lies between two sides: a rectangle, or else one or two triangles."""
    top_left, bottom_left = left
    top_right, bottom_right = right
    depth = tidy(bottom_left.y - top_left.y)
    top_width = tidy(top_right.x - top_left.x)
    if top_left.x == bottom_left.x and top_right.x == bottom_right.x:
        return [Part((top_left, top_right, bottom_right, bottom_left), top_width, depth)]
    triangles = (
        Part((top_left, top_right, bottom_left), top_width, depth),
        Part((top_right, bottom_right, bottom_left), tidy(bottom_right.x - bottom_left.x), depth),
    )
    return [triangle for triangle in triangles if triangle.width != 0]
