"""Cross-sections, with their axes, cores and stress blocks."""

from collections.abc import Sequence
from functools import partial
from math import cos, pi, sin

from sympy import Expr

from tutor.model.outlines import Outline
from tutor.model.sections import Section
from tutor.model.units import DEFLECTION, LENGTH, Units
from tutor.model.units import Dimension as Measure
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Stroke, Text


def size_dimension(units: Units) -> Measure:
    """A section's sizes are given in mm, unless the problem is in cm."""
    return LENGTH if units.length == "cm" else DEFLECTION


class SectionDrawing:
    """The top of the section is at y = 0."""

    def __init__(self, section: Section, canvas: Canvas) -> None:
        self.section = section
        self.canvas = canvas
        self.outline = Outline(section, canvas.ordering)
        self.rings = [[(canvas.size(c.x), -canvas.size(c.y)) for c in ring] for ring in section.rings]
        if section.is_round:
            radius = canvas.size(section.size("d")) / 2
            self.rings = [_circle((0, -radius), canvas.size(size) / 2) for _, size in section.sizes]
        xs, ys = zip(*self.rings[0], strict=True)
        self.left = min(xs)
        self.right = max(xs)
        self.depth = -min(ys)
        self.centre = canvas.size(self.outline.centroid.x), -canvas.size(self.outline.centroid.y)

    def body(self) -> Shape:
        return Area(self.rings[0], "solid", self.rings[1:])

    def dimensions(self) -> Sequence[Shape]:
        canvas = self.canvas
        corners = [corner for ring in self.section.rings for corner in ring]
        if self.section.is_round:
            return [
                Dimension(
                    -canvas.size(size) / 2,
                    canvas.size(size) / 2,
                    canvas.text(size, size_dimension(canvas.units)),
                    "below",
                    level,
                )
                for level, (_, size) in enumerate(reversed(self.section.sizes))
            ]
        measure = size_dimension(canvas.units)
        depths = canvas.chain((-corner.y for corner in corners), "left", dimension=measure)
        if self.section.shape == "stack":
            return [*self._widths_of_stack(), *depths]
        widths = canvas.chain((corner.x for corner in corners), dimension=measure)
        if len(widths) > 1:
            xs = sorted((corner.x for corner in corners), key=canvas.size)
            if self.section.shape in ("I", "T"):  # The outstands follow, and would crowd the web's label.
                widths = widths[1:2]
            top = [x for x, y in self.rings[0] if y == max(y for _, y in self.rings[0])]
            if (min(top), max(top)) == (self.left, self.right):
                widths += canvas.chain((xs[0], xs[-1]), "above", dimension=measure)
            else:  # Above, it would be taken for the width of the top.
                widths += canvas.chain((xs[0], xs[-1]), level=2, dimension=measure)
        return widths + depths

    def _widths_of_stack(self) -> list[Shape]:
        """The top one above, the bottom one below, and any other between two arrows."""
        canvas = self.canvas
        sizes = [size for _, size in self.section.sizes]
        blocks = list(zip(sizes[::2], sizes[1::2], strict=True))
        middle = (self.left + self.right) / 2
        shapes: list[Shape] = []
        top = 0.0
        for number, (width, depth) in enumerate(blocks, start=1):
            left, right = (middle + side * canvas.size(width) / 2 for side in (-1, 1))
            text = canvas.text(width, size_dimension(canvas.units))
            y = top - canvas.size(depth) / 2
            if number in (1, len(blocks)):
                shapes.append(Dimension(left, right, text, "above" if number == 1 else "below"))
            else:
                shapes.append(Arrow((left, y), (1, 0), "", "thin", length=14, gap=0))
                shapes.append(Arrow((right, y), (-1, 0), text, "thin", length=14, gap=0))
            top -= canvas.size(depth)
        return shapes

    def axis(self, level: Expr, name: Text, reach: float | None = None) -> list[Shape]:
        margin = (self.right - self.left) * 0.12
        y = -self.canvas.size(level)
        end = self.right + margin if reach is None else reach
        return [Stroke([(self.left - margin, y), (end, y)], "dashed"), Label((end, y), name, (1, 0), "thin")]

    def stress_blocks(self, blocks: Sequence[tuple[str, Expr, Expr]]) -> Sketch:
        """Each is (its name, the level of its neutral axis, the depth of its elastic core), under sagging."""
        shapes = [self.body()]
        width = self.depth * 0.3
        for index, (name, level, core) in enumerate(blocks):
            middle = self.right + width * (1.8 + 3.2 * index)
            axis = self.canvas.size(level)
            half = max(self.canvas.size(core) / 2, self.depth * 1e-6)
            depths = sorted({0, self.depth, *(min(max(axis + side * half, 0), self.depth) for side in (-1, 1))})
            points = [(depth, min(max((depth - axis) / half, -1), 1)) for depth in depths]
            shapes += shaded(points, partial(_beside, middle, width))
            yielded = [(depth, stress) for depth, stress in (points[0], points[-1]) if abs(stress) > 1 - 1e-9]
            shapes += [Label(_beside(middle, width, *at), maths("f_y"), (at[1], 0), "thin") for at in yielded]
            shapes += [
                Stroke([(self.left, -axis), (middle + width, -axis)], "dashed"),
                Label((middle + width, -axis), "NA", (1, 0.5), "thin"),
                Stroke([(middle, 0), (middle, -self.depth)], "thin"),
                Label((middle, -self.depth), name, (0, -1)),
            ]
        return Sketch(shapes, 420, 130)

    def halves(self, axis: Expr, upper: Expr, lower: Expr) -> Sketch:
        """The equal-area axis, and the distance from it to the centroid of each half."""
        level = -self.canvas.size(axis)
        shapes = [self.body(), *self.axis(axis, "")[:1]]
        for height, name in ((level + self.canvas.size(upper), "y_1"), (level - self.canvas.size(lower), "y_2")):
            low, high = sorted((level, height))
            shapes += [Dot((self.centre[0], height)), Dimension(low, high, maths(name), "left")]
        return Sketch(shapes, 170, 110)

    def core(self) -> Shape:
        """Each side of the convex hull, as a neutral axis, gives one corner of the core."""
        size = self.canvas.size
        area = size(self.outline.area)
        xx, yy, xy = map(size, self.outline.inertias)
        hull = _hull([(x - self.centre[0], y - self.centre[1]) for x, y in self.rings[0]])
        corners = []
        for (x0, y0), (x1, y1) in zip(hull, hull[1:] + hull[:1], strict=True):
            a, b = (part / (x0 * y1 - x1 * y0) for part in (y0 - y1, x1 - x0))
            corners.append((self.centre[0] + (a * yy + b * xy) / area, self.centre[1] + (a * xy + b * xx) / area))
        return Area(corners, "positive")

    def centre_lines(self) -> list[Shape]:
        x = self.centre[0]
        margin = self.depth * 0.1
        upright: list[Shape] = [
            Stroke([(x, margin), (x, -self.depth - margin)], "dashed"),
            Label((x, margin), "y", (0, 1), "thin"),
        ]
        return [*self.axis(self.outline.centroid.y, "x"), *upright]


def _beside(middle: float, width: float, depth: float, stress: float) -> Point:
    return middle + stress * width, -depth


def _circle(centre: Point, radius: float) -> list[Point]:
    return [(centre[0] + radius * cos(pi * step / 36), centre[1] + radius * sin(pi * step / 36)) for step in range(72)]


def _hull(points: list[Point]) -> list[Point]:
    def half(ordered: list[Point]) -> list[Point]:
        kept: list[Point] = []
        for point in ordered:
            while len(kept) > 1 and not _turns_left(kept[-2], kept[-1], point):
                kept.pop()
            kept.append(point)
        return kept[:-1]

    return half(sorted(points)) + half(sorted(points, reverse=True))


def _turns_left(first: Point, second: Point, third: Point) -> bool:
    (x0, y0), (x1, y1), (x2, y2) = first, second, third
    return (x1 - x0) * (y2 - y0) > (y1 - y0) * (x2 - x0)
