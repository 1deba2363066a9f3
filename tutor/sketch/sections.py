"""Cross-sections, with their axes, cores and stress blocks."""

from collections.abc import Sequence
from functools import partial
from math import cos, pi, sin

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.geometry import Vector
from tutor.model.outlines import Outline, encloses
from tutor.model.sections import Piece, Section
from tutor.model.units import DEFLECTION, LENGTH, Units
from tutor.model.units import Dimension as Measure
from tutor.notation.markup import EQUALS, Markup, Word, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Stroke, Text

_AXES = {"first yield": "y_c", "elasto-plastic": "y_n", "fully plastic": "y_p"}


def size_dimension(units: Units) -> Measure:
    """A section's sizes are given in mm, unless the problem is in cm."""
    return LENGTH if units.length == "cm" else DEFLECTION


class SectionDrawing:
    """The top of the section is at y = 0."""

    def __init__(self, section: Section, canvas: Canvas, ratios: tuple[Expr, ...] = ()) -> None:
        self.section = section
        self.canvas = canvas
        self.outline = Outline(section, canvas.ordering, ratios)
        self.pieces = [self._rings_of(piece) for piece in section.as_pieces]
        self.rings = self.pieces[0]
        self.points = [point for rings in self.pieces for point in rings[0]]
        xs, ys = zip(*self.points, strict=True)
        self.left = min(xs)
        self.right = max(xs)
        self.depth = -min(ys)
        self.centre = self.place(self.outline.centroid)

    def place(self, point: Vector) -> Point:
        return self.canvas.size(point.x), -self.canvas.size(point.y)

    def _rings_of(self, piece: Piece) -> list[list[Point]]:
        circles = [_circle(self.place(piece.centre), self.canvas.size(size) / 2) for size, _ in piece.circles]
        return circles or [[self.place(corner) for corner in ring] for ring in piece.section.rings]

    def body(self) -> Shape:
        """Of a plain section."""
        return Area(self.rings[0], "solid", self.rings[1:])

    def bodies(self) -> list[Shape]:
        """Each hole goes with the piece that holds its centre. A stiffer material has another colour."""
        pieces = list(zip(self.section.as_pieces, self.pieces, strict=True))
        holes = [(self.place(piece.centre), rings[0]) for piece, rings in pieces if piece.is_hole]
        shapes: list[Shape] = []
        for number, (piece, (outer, *inner)) in enumerate(pieces):
            if not piece.is_hole:
                inner += [ring for centre, ring in holes if encloses(outer, centre)]
                is_stiffer = bool(self.outline.ratios) and self.outline.ratios[number] != 1
                shapes.append(Area(outer, "water" if is_stiffer else "solid", inner))
        return shapes

    def on_the_solid(self, centre: Point, corners: Sequence[Point]) -> Point:
        """A place for a solid part's number: its centre, or if that is in a hole, near a corner."""
        holes = [rings[0] for piece, rings in zip(self.section.as_pieces, self.pieces, strict=True) if piece.is_hole]
        places = [centre, *((0.25 * centre[0] + 0.75 * x, 0.25 * centre[1] + 0.75 * y) for x, y in reversed(corners))]
        return next((place for place in places if not any(encloses(hole, place) for hole in holes)), centre)

    def label(self, length: Expr) -> Markup:
        return self.canvas.text(tidy(length), size_dimension(self.canvas.units))

    def _dimensions_of_pieces(self) -> list[Shape]:
        """A circle is placed by its centre, and labelled with its diameter."""
        points = [corner for piece in self.section.pieces for ring in piece.section.rings for corner in ring]
        shapes: list[Shape] = []
        for number, piece in enumerate(self.section.pieces, start=1):
            centre = self.place(piece.centre)
            at = centre if piece.is_hole else self.on_the_solid(centre, [self.place(each) for each in piece.corners])
            shapes.append(Label(at, f"({number})", (0, 1), "thin"))
            if piece.circles:
                points += [piece.centre] if piece.is_hole else [piece.centre, *piece.corners[:4]]
                text = row(self.label(piece.circles[0][0]), Word(" dia"))
                shapes += [Dot(centre), Label(centre, text, (0, -1), "thin")]
        measure = size_dimension(self.canvas.units)
        shapes += self.canvas.chain((point.x for point in points), dimension=measure)
        return shapes + list(self.canvas.chain((-point.y for point in points), "left", dimension=measure))

    def dimensions(self) -> Sequence[Shape]:
        if self.section.pieces:
            return self._dimensions_of_pieces()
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

    def centroidal_axis(self, is_at_mid_depth: bool) -> list[Shape]:
        """x-x, with its depth where that has to be worked out."""
        start = self.left - (self.right - self.left) * 0.12, self.centre[1]
        shapes = [*self.axis(self.outline.centroid.y, "x"), Label(start, "x", (-1, 0), "thin")]
        if not is_at_mid_depth:
            shapes.append(Dimension(self.centre[1], 0, maths("y_c"), "left"))
        return shapes

    def stress_blocks(self, blocks: Sequence[tuple[str, Expr, Expr]]) -> Sketch:
        """Each is (its name, the level of its neutral axis, the depth of its elastic core), under sagging."""
        shapes = self.bodies()
        width = self.depth * 0.3
        for index, (name, level, core) in enumerate(blocks):
            middle = self.right + width * (1.8 + 4.2 * index)
            axis = self.canvas.size(level)
            half = max(self.canvas.size(core) / 2, self.depth * 1e-6)
            depths = sorted({0, self.depth, *(min(max(axis + side * half, 0), self.depth) for side in (-1, 1))})
            points = [(depth, min(max((depth - axis) / half, -1), 1)) for depth in depths]
            shapes += shaded(points, partial(beside, middle, width))
            yielded = [(depth, stress) for depth, stress in (points[0], points[-1]) if abs(stress) > 1 - 1e-9]
            shapes += [Label(beside(middle, width, *at), maths("f_y"), (at[1], 0), "thin") for at in yielded]
            shapes += [
                Stroke([(self.left, -axis), (middle + width, -axis)], "dashed"),
                Label((middle, -axis), row(maths(_AXES[name]), EQUALS, self.label(level)), (1, 1), "thin"),
                Stroke([(middle, 0), (middle, -self.depth)], "thin"),
                Label((middle, -self.depth), name, (0, -1)),
            ]
        return Sketch(shapes, 420, 130)

    def halves(self, axis: Expr, upper: Expr, lower: Expr) -> Sketch:
        """The equal-area axis, its distance from each face, and from the centroid of each half."""
        level = -self.canvas.size(axis)
        shapes = [*self.bodies(), *self.axis(axis, "")[:1]]
        shapes += self.canvas.chain(
            (ZERO, -axis, -self.outline.levels[-1]), "right", 0, size_dimension(self.canvas.units)
        )
        for height, name in ((level + self.canvas.size(upper), "y_1"), (level - self.canvas.size(lower), "y_2")):
            low, high = sorted((level, height))
            shapes += [Dot((self.centre[0], height)), Dimension(low, high, maths(name), "left")]
        return Sketch(shapes, 170, 110)

    def core(self) -> Shape:
        """Each side of the convex hull, as a neutral axis, gives one corner of the core."""
        size = self.canvas.size
        area = size(self.outline.area)
        xx, yy, xy = map(size, self.outline.inertias)
        hull = _hull([(x - self.centre[0], y - self.centre[1]) for x, y in self._rim()])
        corners = []
        for (x0, y0), (x1, y1) in zip(hull, hull[1:] + hull[:1], strict=True):
            a, b = (part / (x0 * y1 - x1 * y0) for part in (y0 - y1, x1 - x0))
            corners.append((self.centre[0] + (a * yy + b * xy) / area, self.centre[1] + (a * xy + b * xx) / area))
        return Area(corners, "positive")

    def _rim(self) -> list[Point]:
        return self.rings[0] if self.section.is_round else [self.place(corner) for corner in self.section.corners]

    def centre_lines(self) -> list[Shape]:
        x = self.centre[0]
        margin = self.depth * 0.1
        upright: list[Shape] = [
            Stroke([(x, margin), (x, -self.depth - margin)], "dashed"),
            Label((x, margin), "y", (0, 1), "thin"),
        ]
        return [*self.axis(self.outline.centroid.y, "x"), *upright]


def beside(middle: float, width: float, depth: float, stress: float) -> Point:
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
