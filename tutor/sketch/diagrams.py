"""Shear, moment and other diagrams, drawn off the members."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import groupby, pairwise

from sympy import Expr, lambdify

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.exact import X, approximate, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.errors import Undecidable
from tutor.model.structure import Member, Structure
from tutor.model.units import LENGTH, Units
from tutor.notation.expressions import working_form
from tutor.notation.markup import Word, row
from tutor.sketch.canvas import Canvas, moved, opposite, unit
from tutor.sketch.shapes import Area, Dimension, Dot, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing

Placer = Callable[[float, float], Point]  # From a distance along, and a value, to a place on the figure.
Base = Callable[[float], tuple[Point, Point, Point]]  # From a distance to its place, the way along, and up.
Marks = Mapping[tuple[str, Expr], str]  # From a member's name, and a distance along it, to the name of that point.
Zeros = Mapping[str, list[Expr]]  # From a member's name to its points of contraflexure.
_SAMPLES = 32
_LONGEST_DISTANCE = 12  # Operations in a distance that is written on a figure.
_MOST_DIMENSIONED = 4  # Members of a frame.


def sampled(curve: Curve, canvas: Canvas) -> list[Point]:
    """(x, value) along a curve, with both sides of each jump."""
    return [point for piece in curve.pieces for point in _sampled_piece(piece, canvas)]


def _sampled_piece(piece: Piece, canvas: Canvas) -> list[Point]:
    start, end = canvas.size(piece.start), canvas.size(piece.end)
    places = [start + (end - start) * index / _SAMPLES for index in range(_SAMPLES + 1)]
    if isinstance(piece.function, Polynomial):
        coefficients = [canvas.size(c) for c in piece.function.coefficients]
        return [(x, sum(c * x**power for power, c in enumerate(coefficients))) for x in places]
    expression = piece.function.expression
    sizes = {symbol: canvas.size(symbol) for symbol in expression.free_symbols - {X}}
    function = lambdify(X, expression.xreplace(sizes), "mpmath")
    inset = (end - start) * 1e-9  # A formula may be singular exactly at its end.
    return [(x, complex(function(min(max(x, start + inset), end - inset))).real) for x in places]


def key_spots(curve: Curve) -> list[Spot]:
    """The values worth writing on a diagram: at each break and each peak."""
    with suppress(Undecidable):
        return curve.candidates()
    return list(dict.fromkeys(Spot(x, p.function(x)) for p in curve.pieces for x in (p.start, p.end)))


def shaded(points: list[Point], place: Placer, curved: bool = False) -> list[Shape]:
    """The areas between a sampled curve and its base line, one for each run of a sign."""
    noise = 1e-9 * max(abs(value) for _, value in points)

    def sign_of(segment: tuple[Point, Point]) -> int:
        (_, first), (_, second) = segment
        if abs(first + second) <= noise:
            return 0
        return 1 if first + second > 0 else -1

    shapes: list[Shape] = []
    for sign, run in groupby(pairwise(_with_crossings(points)), key=sign_of):
        if sign:
            outline = _closed_along_the_base(list(run), curved)
            shapes.append(Area([place(*point) for point in outline], "positive" if sign > 0 else "negative"))
    return shapes


def _with_crossings(points: list[Point]) -> list[Point]:
    crossed = points[:1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if y0 * y1 < 0:
            crossed.append((x0 + (x1 - x0) * y0 / (y0 - y1), 0.0))
        crossed.append((x1, y1))
    return crossed


def _closed_along_the_base(segments: list[tuple[Point, Point]], curved: bool) -> list[Point]:
    """A curved base line is followed back point by point."""
    line = [segments[0][0], *(end for _, end in segments)]
    feet = [(x, 0.0) for x, _ in line]
    way_back = reversed(feet) if curved else [feet[-1]]
    return [feet[0], *line, *way_back]


def plotted(
    curve: Curve, canvas: Canvas, origin: Point, along: Point, up: Point, scale: float, signed: bool = True
) -> list[Shape]:
    """A curve shaded off a straight base line, with its key values written on it."""
    return _plotted(curve, canvas, lambda x: (moved(origin, along, x), along, up), scale, signed, curved=False)


def _plotted(curve: Curve, canvas: Canvas, base: Base, scale: float, signed: bool, curved: bool) -> list[Shape]:
    def place(x: float, value: float) -> Point:
        foot, _, up = base(x)
        return moved(foot, up, value * scale)

    points = sampled(curve, canvas)
    shapes = shaded(points, place, curved)
    inward = {canvas.size(curve.end): -0.5, canvas.size(curve.start): 0.5}
    for x, value in _labelled_values(curve, points, canvas):
        _, along, up = base(x)
        height = canvas.size(value)
        toward = moved(up if height > 0 else opposite(up), along, inward.get(x, 0))
        text = working_form(value if signed or height > 0 else tidy(-value))
        shapes.append(Label(place(x, height), text, toward, "positive" if height > 0 else "negative"))
    return shapes


def _labelled_values(curve: Curve, points: list[Point], canvas: Canvas) -> Iterator[tuple[float, Expr]]:
    """Each key value but zero, with its place. A level stretch is labelled once, at its middle."""
    spots = [spot for spot in key_spots(curve) if spot.value != 0]
    for _, group in groupby(spots, key=lambda spot: working_form(spot.value)):
        run = list(group)
        value = run[0].value
        height = canvas.size(value)
        places = [canvas.size(spot.x) for spot in run]
        if all(abs(y - height) <= 1e-3 * abs(height) for x, y in points if places[0] < x < places[-1]):
            places = [(places[0] + places[-1]) / 2]
        for x in places:
            yield x, value


def member_diagram(
    structure: Structure,
    units: Units,
    curves: Mapping[str, Curve],
    moments: bool = False,
    marks: Marks | None = None,
    zeros: Zeros | None = None,
) -> Sketch:
    """One curve for each member, by its name. A frame's moments go on the tension side, without signs.

    With `zeros`, only those points of contraflexure are marked, and no line joins the end moments.
    """
    drawing = StructureDrawing(structure, units)
    canvas = drawing.canvas
    is_beam = structure.kind == "beam"
    peak = max(abs(value) for curve in curves.values() for _, value in sampled(curve, canvas)) or 1
    shortest = min(canvas.size(member.length) for member in structure.members)
    scale = drawing.extent * 0.12 if is_beam else min(drawing.extent * 0.2, max(shortest * 0.4, drawing.extent * 0.05))
    tension_side = moments and not is_beam
    shapes: list[Shape] = []
    for name, curve in curves.items():
        member = structure.member(name)
        base = partial(_base_on, drawing, member, -1 if tension_side else 1)
        shapes += _plotted(curve, canvas, base, scale / peak, not tension_side, member.arc is not None)
        if zeros:
            shapes += [Dot(drawing.on(member, canvas.size(x))) for x in zeros.get(name, [])]
            shapes += zero_distances(drawing, member, zeros) if is_beam else []
        if zeros is not None:
            continue
        shapes += _crossing_distances(drawing, member, curve)
        if moments:
            shapes += [Dot(drawing.on(member, canvas.size(x))) for x in _crossings(curve)]
        if tension_side and member.arc is None and structure.loads_on(name):
            shapes.append(_closing_line(curve, canvas, base, scale / peak))
    outline = [*drawing.members("bar"), *drawing.hinges(), *drawing.names(), *marked(drawing, marks or {})]
    sketch = drawing.sketch([*once(shapes), *outline])
    return Sketch(sketch.shapes, sketch.width, sketch.height * 1.3)


def marked(drawing: StructureDrawing, marks: Marks) -> list[Shape]:
    """The names of points within the members."""
    shapes: list[Shape] = []
    for (name, distance), letter in marks.items():
        member = drawing.structure.member(name)
        at = drawing.on(member, drawing.canvas.size(distance))
        across = drawing.canvas.point(member.across)
        tick = [moved(at, across, way * drawing.extent / 130) for way in (-1, 1)]
        shapes += [Stroke(tick, "bar"), Label(at, letter, across)]
    return shapes


def zero_distances(drawing: StructureDrawing, member: Member, zeros: Zeros) -> list[Shape]:
    """Along a beam, each from the member's first joint, as it was worked."""
    canvas, start = drawing.canvas, drawing.on(member, 0)[0]
    return [
        Dimension(start, start + canvas.size(x), canvas.text(approximate(x) if x.is_number else x, LENGTH), level=level)
        for level, x in enumerate(zeros.get(member.name, []))
    ]


def _crossing_distances(drawing: StructureDrawing, member: Member, curve: Curve) -> list[Shape]:
    """How far from a joint the curve passes through zero: a point of contraflexure, or of zero shear."""
    canvas, structure = drawing.canvas, drawing.structure
    jumps = [piece.start for piece in curve.pieces if curve.at(piece.start) != 0]
    places = [x for x in _crossings(curve) if x not in jumps and x.count_ops() <= _LONGEST_DISTANCE]
    is_beam = structure.kind == "beam"
    if not is_beam and (len(structure.members) > _MOST_DIMENSIONED or not structure.loads_on(member.name)):
        return []
    shapes: list[Shape] = []
    for x in places[:1] + places[1:][-1:]:
        joint, distance = (member.start, x) if x == places[0] else (member.end, tidy(member.length - x))
        at = drawing.on(member, canvas.size(x))
        text = canvas.text(approximate(distance) if distance.is_number else distance, LENGTH)
        if is_beam:
            shapes.append(Dimension(drawing.places[joint.name][0], at[0], text))
        else:
            shapes.append(Label(at, row(text, Word(f" from {joint.name}")), canvas.point(-member.across), "thin"))
    return shapes


def _closing_line(curve: Curve, canvas: Canvas, base: Base, scale: float) -> Stroke:
    """It joins the end moments. The free moment diagram stands on it."""
    ends = []
    for x in (curve.start, curve.end):
        foot, _, up = base(canvas.size(x))
        ends.append(moved(foot, up, canvas.size(curve.at(x)) * scale))
    return Stroke(ends, "dashed")


def _base_on(drawing: StructureDrawing, member: Member, side: int, x: float) -> tuple[Point, Point, Point]:
    step = drawing.extent * 1e-3
    before, after = drawing.on(member, x - step), drawing.on(member, x + step)
    along = unit(moved(after, before, -1))
    return drawing.on(member, x), along, (-side * along[1], side * along[0])


def _crossings(curve: Curve) -> list[Expr]:
    with suppress(Undecidable):
        return curve.sign_changes()
    return []


def once(shapes: list[Shape]) -> list[Shape]:
    """Two members that meet in line give the same label at their joint; it is written once, between them."""
    labels: dict[object, Label] = {}
    for shape in shapes:
        if isinstance(shape, Label):
            key = round(shape.at[0], 6), round(shape.at[1], 6), shape.text
            toward = moved(shape.toward, labels[key].toward, 1) if key in labels else shape.toward
            labels[key] = Label(shape.at, shape.text, toward, shape.ink)
    return [*(shape for shape in shapes if not isinstance(shape, Label)), *labels.values()]
