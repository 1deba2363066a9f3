"""Turning exact values into places and labels."""

from collections.abc import Iterable
from math import hypot
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.algebra.ordering import Ordering
from tutor.model import units as dimensions
from tutor.model.geometry import Vector
from tutor.model.units import LENGTH, Units
from tutor.notation.amounts import amount
from tutor.notation.markup import Markup
from tutor.readonly import readonly
from tutor.sketch.shapes import Arrow, Dimension, Ink, Point, Turn

_MOST_DIMENSIONS = 16


@readonly
class Canvas:
    """Symbolic problems are drawn at typical sizes, and labelled with their symbols."""

    units: Units
    ordering: Ordering

    def size(self, value: Expr) -> float:
        return self.ordering.sample(value)

    def point(self, vector: Vector) -> Point:
        return self.size(vector.x), self.size(vector.y)

    def text(self, value: Expr, dimension: dimensions.Dimension) -> Markup:
        return amount(value, dimension, self.units)

    def magnitude(self, value: Expr, dimension: dimensions.Dimension) -> Markup:
        """For a label whose arrow already shows the sign."""
        return self.text(tidy(-value) if self.size(value) < 0 else value, dimension)

    def force(self, at: Point, direction: Vector, size: Expr, ink: Ink = "load", outward: bool = False) -> Arrow:
        """An arrow that points the way the force really acts."""
        way = self.point(-direction if self.size(size) < 0 else direction)
        return Arrow(at, way, self.magnitude(size, dimensions.FORCE), ink, outward)

    def couple(self, at: Point, size: Expr, ink: Ink = "load", facing: Point = (0, 1)) -> Turn:
        return Turn(at, self.size(size) > 0, self.magnitude(size, dimensions.MOMENT), ink, facing)

    def chain(
        self,
        places: Iterable[Expr],
        side: Literal["below", "above", "left", "right"] = "below",
        level: int = 0,
        dimension: dimensions.Dimension = LENGTH,
    ) -> list[Dimension]:
        """Dimensions from each place to the next; none if there are too many to read."""
        ordered = sorted({round(self.size(place), 9): place for place in places}.items())
        pairs = zip(ordered, ordered[1:], strict=False) if len(ordered) <= _MOST_DIMENSIONS else ()
        return [Dimension(a, b, self.text(tidy(end - start), dimension), side, level) for (a, start), (b, end) in pairs]


def unit(vector: Point) -> Point:
    size = hypot(*vector) or 1.0
    return vector[0] / size, vector[1] / size


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def opposite(direction: Point) -> Point:
    return -direction[0], -direction[1]


def dot(first: Point, second: Point) -> float:
    return first[0] * second[0] + first[1] * second[1]


def extent(points: Iterable[Point]) -> float:
    """The larger of the width and the height. A lone bar leaves no points at all once it is released."""
    xs, ys = zip(*(list(points) or [(0.0, 0.0)]), strict=True)
    return max(max(xs) - min(xs), max(ys) - min(ys))
