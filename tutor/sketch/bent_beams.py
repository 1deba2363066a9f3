"""A level beam under its loads, with its deflected shape and the displacements that the working names."""

from collections.abc import Sequence
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.mechanics.response import Response
from tutor.model.units import Units
from tutor.sketch.diagrams import sampled
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Dimension, Label, Point, Shape, Stroke, Text
from tutor.sketch.structures import StructureDrawing

_DEPTH = 0.16  # Of the beam's length: how the maximum deflection is drawn.
_TOO_SMALL = 0.004  # Of the beam's length: a gap that cannot be seen.


class BentBeam:
    """Places are values of x."""

    def __init__(self, response: Response, units: Units) -> None:
        self.drawing = drawing = StructureDrawing(response.structure, units)
        lines = [
            [(drawing.on(member, x), down) for x, down in sampled(response.curve("dv", member), drawing.canvas)]
            for member in response.structure.members
        ]
        largest = max(abs(down) for line in lines for _, down in line)
        scale = _DEPTH * drawing.extent / largest if largest else 0
        self.level = lines[0][0][0][1]
        self.curve = sorted((x, y - scale * down) for line in lines for (x, y), down in line)

    def shapes(self) -> list[Shape]:
        return [*self.without_loads(), *load_shapes(self.drawing)]

    def without_loads(self) -> list[Shape]:
        return [*self.drawing.outline("ghost"), Stroke(self.curve, "shape")]

    def point(self, place: Expr) -> Point:
        """On the deflected shape."""
        x = self.drawing.canvas.size(tidy(place))
        return x, min(self.curve, key=lambda point: abs(point[0] - x))[1]

    def deflection(self, place: Expr, label: Text) -> list[Shape]:
        x, y = self.point(place)
        return [Stroke([(x, self.level), (x, y)], "reaction"), Label((x, y), label, self._outside(y), "reaction")]

    def slope(self, place: Expr, label: Text) -> list[Shape]:
        x, y = self.point(place)
        return [Label((x, y), label, (0.5, -1), "reaction")]

    def straight_end(self, place: Expr, tip: Expr, labels: Sequence[Text]) -> list[Shape]:
        """The tip's deflection in two parts. `labels` are the deflection and slope at `place`, and the second part."""
        deflection, slope, swing = labels
        (x, y), (end, lowest) = self.point(place), self.point(tip)
        way = 1 if end > x else -1
        return [
            Stroke([(x, self.level), (x, y)], "reaction"),
            Stroke([(x, y), (end, y)], "dashed"),
            Stroke([(end, self.level), (end, lowest)], "reaction"),
            Label((end, (self.level + y) / 2), deflection, (way, 0), "reaction"),
            Label((end, (y + lowest) / 2), swing, (way, 0), "reaction"),
            Label((x, y), slope, self._outside(y), "reaction"),
        ]

    def tangent(self, place: Expr, tip: Expr, labels: Sequence[Text]) -> list[Shape]:
        """From a support to the tip of its overhang, with a dimension there for each label that is not empty.

        `labels` are for the axis to the tangent, the tangent to the curve, and the axis to the curve.
        """
        (x, y), (end, bent) = self.point(place), self.point(tip)
        onward = [point for point in self.curve if (point[0] - x) * (end - x) > 0]
        near_x, near_y = min(onward, key=lambda point: abs(point[0] - x))
        height = y + (near_y - y) * (end - x) / (near_x - x)
        side: Literal["left", "right"] = "right" if end > x else "left"
        shapes: list[Shape] = [Stroke([(x, y), (end, height)], "dashed")]
        gaps = [(min(ends), max(ends)) for ends in ((y, height), (height, bent), (y, bent))]
        whole = min(y, height, bent), max(y, height, bent)
        for (low, high), label in zip(gaps, labels, strict=True):
            if label and high - low > _TOO_SMALL * self.drawing.extent:
                is_outside = all(labels) and (low, high) == whole  # The other two add up to it.
                shapes.append(Dimension(low, high, label, side, level=2 if is_outside else 0))
        return shapes

    def _outside(self, y: float) -> Point:
        return 0, 1 if y > self.level else -1
