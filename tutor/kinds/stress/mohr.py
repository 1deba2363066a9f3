"""Mohr's circle, to scale. Shear is plotted downward, so that angles turn the same way as on the element."""

from collections.abc import Mapping
from math import atan2, degrees, hypot

from sympy import Expr

from tutor.algebra.exact import square_root, tidy
from tutor.kinds.stress.figures import arc
from tutor.kinds.stress.quantities import QUANTITIES
from tutor.kinds.stress.sheet import STRAINS, Sheet, on_the_circle
from tutor.model.units import STRAIN, Dimension
from tutor.notation.amounts import without_unit
from tutor.notation.markup import EQUALS, Fenced, Markup, Word, row
from tutor.notation.names import maths
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke, polar

_FARTHEST_ORIGIN = 3  # In radii from the centre. Beyond this the circle would be too small to read.


def record_circle(sheet: Sheet, planes: Mapping[str, Expr]) -> None:
    """`planes` gives the angle of each inclined plane, by its tag."""
    names, work = sheet.given, sheet.work
    x, y, shear = sheet.components(names)
    if shear.value == 0 and x.value == y.value:
        work.step("Mohr's circle", f"The normal {names.noun} is the same in every direction, so the circle is a point.")
        return
    work.step(f"Mohr's circle of {names.noun}")
    if names is STRAINS:
        work.say("Plot X($ε_x$, $γ_xy/2$) and Y($ε_y$, $-γ_xy/2$). Draw the circle on XY as its diameter.")
    else:
        work.say("Plot X($σ_x$, $τ_xy$) and Y($σ_y$, $-τ_xy$). Draw the circle on XY as its diameter.")
    work.explain("A rotation $θ$ of the element is a rotation $2θ$ round the circle, in the same sense.")
    for tag in planes:
        theta = f"2θ_{tag}" if tag else "2θ"
        work.say(f"N{tag}, at ${theta}$ from CX, gives the {names.plural} in the inclined direction.")
    drawing = _Circle(sheet, x.value, y.value, on_the_circle(shear, names).value)
    work.figure("Mohr's circle, with positive shear plotted downward", lambda: drawing.sketch(planes))


class _Circle:
    """It is drawn about its own centre, with a radius of 1."""

    def __init__(self, sheet: Sheet, x: Expr, y: Expr, shear: Expr) -> None:
        self.names, self.canvas = sheet.given, sheet.canvas
        self.dimension: Dimension = STRAIN if sheet.point.is_strain else sheet.point.stress
        self.x, self.y, self.shear = x, y, shear

    def sketch(self, planes: Mapping[str, Expr]) -> Sketch:
        x, y, shear = (self.canvas.size(value) for value in (self.x, self.y, self.shear))
        radius = hypot((x - y) / 2, shear) or 1.0
        to_x = degrees(atan2(-shear, (x - y) / 2))
        shapes = [*self._axes(-(x + y) / 2 / radius), Stroke(arc(1, 0, 360), "shape")]
        shapes += [Stroke([polar(1, to_x), polar(-1, to_x)], "bar"), Dot((0, 0)), Label((0, 0), "C", (0.4, 1))]
        shapes += _marked(to_x, self._point("X", self.x, self.shear))
        shapes += [*_marked(to_x + 180, self._point("Y", self.y, -self.shear)), *self._principal_values()]
        if abs(shear) > 0.1 * radius:
            shapes += _angle(to_x, 0, 0.3, "2θ_p")
        for tag, angle in planes.items():
            end = to_x + 2 * self.canvas.size(angle)
            shapes += [Stroke([(0, 0), polar(1, end)], "dashed"), *_marked(end, f"N{tag}")]
            if not tag:
                shapes += _angle(to_x, end, 0.62, "2θ")
        return Sketch(shapes, 300, 190)

    def _axes(self, origin: float) -> list[Shape]:
        letters = ("ε", "γ/2") if self.names is STRAINS else ("σ", "τ")
        has_origin = abs(origin) <= _FARTHEST_ORIGIN
        left, right = (min(origin, -1), max(origin, 1)) if has_origin else (-1, 1)
        shapes: list[Shape] = [Stroke([(left - 0.15, 0), (right + 0.15, 0)], "thin")]
        shapes.append(Arrow((right + 0.15, 0), (1, 0), maths(letters[0]), "thin", True, 12, 0))
        if has_origin:
            shapes += [Stroke([(origin, 1.05), (origin, -1.05)], "thin"), Label((origin, 0), "O", (-1, -1), "thin")]
            shapes.append(Arrow((origin, -1.05), (0, -1), maths(letters[1]), "thin", True, 12, 0))
        return shapes

    def _principal_values(self) -> list[Shape]:
        centre = tidy((self.x + self.y) / 2)
        radius = square_root(((self.x - self.y) / 2) ** 2 + self.shear**2)
        major, minor = (QUANTITIES[name].symbol for name in (self.names.major, self.names.minor))
        shapes: list[Shape] = [Dot((1, 0)), Dot((-1, 0)), Dot((0, -1)), Stroke([(0, 0), (0, -1)], "ghost")]
        shapes.append(Label((1, 0), self._text(major, centre + radius), (1, 1), "shape"))
        shapes.append(Label((-1, 0), self._text(minor, centre - radius), (-1, 1), "shape"))
        largest = "γ_max/2" if self.names is STRAINS else "τ_max"
        return [*shapes, Label((0, -1), self._text(largest, radius), (0, -1), "shape")]

    def _point(self, name: str, normal: Expr, shear: Expr) -> Markup:
        """With its coordinates, unless it is on the axis and so has its value beside it already."""
        if shear == 0 or self.names is STRAINS or not (normal.is_number and shear.is_number):
            return Word(name)
        both = (without_unit(self.canvas.text(value, self.dimension)) for value in (normal, shear))
        return row(Word(name), Fenced(row(next(both), Word(", "), next(both))))

    def _text(self, symbol: str, value: Expr) -> Markup:
        if not value.is_number:
            return maths(symbol)
        return row(maths(symbol), EQUALS, self.canvas.text(tidy(value), self.dimension))


def _marked(angle: float, name: str | Markup) -> list[Shape]:
    """A point on the circle. On the axis, its name stands below, clear of the principal value."""
    at = polar(1, angle)
    toward: Point = (at[0], -1) if abs(at[1]) < 0.05 else at
    return [Dot(at), Label(at, name, toward)]


def _angle(start: float, end: float, radius: float, symbol: str) -> list[Shape]:
    middle = (start + end) / 2
    if start * end < 0 and abs(middle) < 20:  # On the axis, it would seem to be measured from there.
        middle = end / 2 if abs(end) > abs(start) else start / 2
    label = Label(polar(radius, middle), maths(symbol), polar(1, middle), "thin")
    return [Stroke(arc(radius, start, end), "thin"), label]
