"""A section beside the diagram of its bending stress or its shear stress."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from sympy import Expr

from tutor.model.outlines import crossings
from tutor.model.units import STRESS
from tutor.notation.markup import Word, row
from tutor.notation.names import maths
from tutor.sketch.diagrams import shaded
from tutor.sketch.sections import SectionDrawing, beside
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Point, Shape, Sketch, Stroke

Ordinate = tuple[Expr, Expr]  # A depth, and the stress there.
_STRIPS = 16  # Between one change of shape and the next.


def _frame(drawing: SectionDrawing, base: float) -> list[Shape]:
    """The section, its neutral axis, and the diagram's base line."""
    axis = drawing.centre[1]
    start = drawing.left - 0.08 * drawing.depth, axis
    depths = drawing.outline.levels[0], drawing.outline.centroid.y, drawing.outline.levels[-1]
    return [
        *drawing.bodies(),
        Stroke([start, (base, axis)], "dashed"),
        Label(start, "NA", (-1, 0), "thin"),
        Stroke([(base, 0), (base, -drawing.depth)], "thin"),
        *(
            Dimension(-drawing.canvas.size(b), -drawing.canvas.size(a), drawing.label(b - a), "left")
            for a, b in pairwise(depths)
        ),
    ]


def _size(drawing: SectionDrawing) -> float:
    return max(drawing.depth, (drawing.right - drawing.left) / 2)


def bending_diagram(drawing: SectionDrawing, lines: Sequence[tuple[Ordinate, Ordinate]]) -> Sketch:
    """One line for each material, from its top to its bottom. Tension is drawn to the right."""
    canvas = drawing.canvas
    width = 0.45 * _size(drawing)
    base = drawing.right + 2.6 * width
    ordinates = list(dict.fromkeys(each for line in lines for each in line))
    largest = max(abs(canvas.size(stress)) for _, stress in ordinates) or 1
    place = partial(beside, base, width / largest)
    shapes = _frame(drawing, base)
    for line in dict.fromkeys(lines):
        shapes += shaded([(canvas.size(y), canvas.size(stress)) for y, stress in line], place)
    for y, stress in ordinates:
        if size := canvas.size(stress):
            text = row(canvas.magnitude(stress, STRESS), Word(" (T)" if size > 0 else " (C)"))
            side = 1 if size > 0 else -1
            if any(other == y and abs(canvas.size(more)) > abs(size) for other, more in ordinates):
                size, side = 0, -side  # The stiffer material's label has the place beside the diagram.
            shapes.append(Label(place(canvas.size(y), size), text, (side, 0)))
    return Sketch(shapes, 330, 130)


def _width(drawing: SectionDrawing, depth: float) -> tuple[float, float]:
    """The transformed width, and the modular ratio of the stiffest material there."""
    ratios = [drawing.canvas.size(ratio) for ratio in drawing.outline.ratios] or [1.0] * len(drawing.pieces)
    whole, stiffest = 0.0, 0.0
    for piece, rings, ratio in zip(drawing.section.as_pieces, drawing.pieces, ratios, strict=True):
        if xs := sorted(x for ring in rings for x in crossings(ring, -depth)):
            whole += ratio * (sum(xs[1::2]) - sum(xs[::2])) * (-1 if piece.is_hole else 1)
            stiffest = max(stiffest, ratio)
    return whole, stiffest


def _shear_curve(drawing: SectionDrawing) -> list[Point]:
    """The shape of the diagram, strip by strip from the top."""
    points = [(0.0, 0.0)]
    moment = 0.0
    for top, bottom in pairwise(map(drawing.canvas.size, drawing.outline.levels)):
        step = (bottom - top) / _STRIPS
        for strip in range(_STRIPS + 1):
            depth = top + strip * step
            width, ratio = _width(drawing, min(max(depth, top + step / 50), bottom - step / 50))
            points.append((depth, moment * ratio / width if width > 0 else 0.0))
            for middle in (depth + step * (n + 0.5) / 4 for n in range(4) if strip < _STRIPS):
                moment += _width(drawing, middle)[0] * step / 4 * (-drawing.centre[1] - middle)
    return [*points[:-1], (drawing.depth, 0.0)]


def shear_diagram(drawing: SectionDrawing, ordinates: Sequence[Ordinate]) -> Sketch:
    """The ordinates are labelled. The largest is among them."""
    canvas = drawing.canvas
    width = 0.8 * _size(drawing)
    base = drawing.right + 0.9 * width
    curve = _shear_curve(drawing)
    peak = max(stress for _, stress in curve)
    largest = max(canvas.size(stress) for _, stress in ordinates) or 1
    shapes = _frame(drawing, base)
    shapes.append(Area([beside(base, width / peak, *point) for point in curve], "positive"))
    for y, stress in dict.fromkeys(ordinates):
        depth = canvas.size(y)
        is_inner = any(other == y and canvas.size(more) > canvas.size(stress) for other, more in ordinates)
        at = beside(base, width / largest, depth, canvas.size(stress))
        shapes += [
            Dot(at),
            Label((base, -depth) if is_inner else at, canvas.text(stress, STRESS), (-1 if is_inner else 1, 0)),
        ]
    return Sketch(shapes, 330, 140)


def level_marked(drawing: SectionDrawing, level: Expr) -> Sketch:
    """The level at which a stress is asked for."""
    depth = drawing.canvas.size(level)
    shapes = [*drawing.bodies(), *drawing.axis(drawing.outline.centroid.y, "NA"), *drawing.axis(level, "")[:1]]
    return Sketch([*shapes, Dimension(-depth, 0, drawing.label(level), "left")], 170, 110)


def transformed_section(drawing: SectionDrawing, widths: Sequence[tuple[Expr, Expr, Expr]]) -> Sketch:
    """Each band has a top, a bottom and a transformed width. The wide ones are drawn much narrower than they are."""
    canvas = drawing.canvas
    narrowest = min(canvas.size(width) for _, _, width in widths)
    shapes: list[Shape] = []
    for top, bottom, width in widths:
        half = narrowest / 2 * (canvas.size(width) / narrowest) ** 0.3
        upper, lower = -canvas.size(top), -canvas.size(bottom)
        shapes.append(Area([(-half, upper), (half, upper), (half, lower), (-half, lower)]))
        shapes.append(Label((half, (upper + lower) / 2), row(drawing.label(width), Word(" wide")), (1, 0), "thin"))
    return Sketch(shapes, 200, 110)


def shear_centre_marked(drawing: SectionDrawing, web: Expr, offset: Expr, flange_middle: Expr) -> Sketch:
    """With the forces in the walls that a downward shear force causes. `offset` is to the right of the web."""
    x, y = drawing.canvas.size(web), drawing.centre[1]
    centre = x + drawing.canvas.size(offset), y
    way = 1 if centre[0] < x else -1
    middle, inset = (drawing.left + drawing.right) / 2, drawing.canvas.size(flange_middle)
    return Sketch(
        [
            *drawing.bodies(),
            Dot(centre),
            Label(centre, "S", (0, -1)),
            Arrow(centre, (0, -1), maths("V")),
            Arrow((middle, 0.06 * drawing.depth - inset), (-way, 0), maths("H"), "reaction"),
            Arrow((middle, inset - 1.06 * drawing.depth), (way, 0), maths("H"), "reaction", outward=True),
            Dimension(min(x, centre[0]), max(x, centre[0]), maths("e")),
        ],
        170,
        130,
    )
