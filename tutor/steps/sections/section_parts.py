"""A straight-sided section cut into rectangles and triangles."""

from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import Vector
from tutor.model.outlines import edges
from tutor.model.sections import Section
from tutor.steps.sizes import sizes
from tutor.working.terms import Term, term


@dataclass(frozen=True)
class Part:
    """A rectangle, or a triangle whose base is level."""

    corners: tuple[Vector, ...]
    width: Expr
    depth: Expr

    @property
    def is_rectangle(self) -> bool:
        return len(self.corners) == 4

    @property
    def name(self) -> str:
        return "rectangle" if self.is_rectangle else "triangle"

    @property
    def centre(self) -> Vector:
        return sum(self.corners[1:], self.corners[0]) * (1 / tidy(len(self.corners)))

    @property
    def sides(self) -> list[Term]:
        """A triangle's height is h."""
        return sizes(b=self.width, d=self.depth) if self.is_rectangle else sizes(b=self.width, h=self.depth)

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
        offsets = [corner - self.centre for corner in self.corners]
        return term(ZERO if self.is_rectangle else -self.area().value * total(o.x * o.y for o in offsets) / 12)


def parts_between(
    section: Section, ordering: Ordering, top: Expr | None = None, bottom: Expr | None = None
) -> list[Part]:
    """From the top down; all of them, or those between two levels."""
    own = ordering.sorted(corner.y for ring in section.rings for corner in ring)
    levels = ordering.sorted([*own, *(level for level in (top, bottom) if level is not None)])
    parts = []
    for upper, lower in pairwise(levels):
        if (top is not None and ordering.less(upper, top)) or (bottom is not None and ordering.less(bottom, lower)):
            continue
        sides = sorted(_sides(section, upper, lower, ordering), key=lambda side: ordering.sample(side[0].x + side[1].x))
        for left, right in zip(sides[::2], sides[1::2], strict=True):
            parts += _band(left, right)
    return parts


def _sides(section: Section, upper: Expr, lower: Expr, ordering: Ordering) -> list[tuple[Vector, Vector]]:
    """The top and bottom of each edge's share of the band between two levels."""
    found = []
    for ring in section.rings:
        for start, end in edges(ring):
            if start.y == end.y:
                continue
            high, low = (start, end) if ordering.less(start.y, end.y) else (end, start)
            if not ordering.less(upper, high.y) and not ordering.less(low.y, lower):
                found.append((_at_level(high, low, upper), _at_level(high, low, lower)))
    return found


def _at_level(high: Vector, low: Vector, y: Expr) -> Vector:
    return high + (low - high) * ((y - high.y) / (low.y - high.y))


def _band(left: tuple[Vector, Vector], right: tuple[Vector, Vector]) -> list[Part]:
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
