"""An axially loaded bar, and its free bodies. Places are in points."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.kinds.bar.model import Bar, Element
from tutor.kinds.bar.names import Names
from tutor.model.geometry import RIGHT
from tutor.model.units import AREA, DEFLECTION, FORCE, STIFFNESS, STRESS
from tutor.notation.markup import EQUALS, TIMES, Markup, Name, Word, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Label, Shape, Sketch, Stroke, SupportMark

_MOST_NUMBERED = 14
_MOST_DESCRIBED = 5  # Nodes, for there to be room for each element's data.
_DEPTH, _LANE, _LINE, _GAP = 16, 66, 13, 12  # Half the deepest element; between those side by side; of text; a gap.
_PIECE, _BETWEEN, _DROP = 60, 100, 48  # An element drawn apart, the gap after it, and a node below it.


def loaded_bar(names: Names, canvas: Canvas) -> Sketch:
    """Drawn lying down, with each element's depth in proportion to its area."""
    bar = names.bar
    xs = _places(bar, canvas)
    lanes = _lanes(bar)
    shapes: list[Shape] = []
    for number, (element, y) in enumerate(zip(bar.elements, lanes, strict=True), start=1):
        start, end = xs[element.start], xs[element.end]
        shapes.append(_body(bar, element, start, end, y, canvas))
        lines = _description(bar, number, canvas)
        side = 1 if y > 0 else -1  # Away from the axis, where the loads are.
        for index, text in enumerate(reversed(lines) if y > 0 else lines):
            shapes.append(Label(((start + end) / 2, y + side * (_DEPTH + _LINE * index)), text, (0, side), "thin"))
    for node in bar.nodes:
        joined = [y for element, y in zip(bar.elements, lanes, strict=True) if node in (element.start, element.end)]
        shapes += _node(names, node, xs[node], joined, canvas)
    if bar.has_weight:
        way = 1 if sum(canvas.size(element.unit_weight) for element in bar.elements) > 0 else -1
        shapes.append(Arrow((xs[2] / 4, 2.4 * _DEPTH), (way, 0), "self-weight", outward=True))
    if len(bar.nodes) <= _MOST_NUMBERED and (bar.is_in_series or bar.is_composite):
        solid = [element for element in bar.elements if not element.is_spring]
        if bar.is_composite:
            solid = solid[:1] if len({element.length for element in solid}) == 1 else []
        shapes += [Dimension(xs[each.start], xs[each.end], canvas.text(each.length, DEFLECTION)) for each in solid]
    return Sketch(shapes, max(xs.values()) + (_GAP if bar.gap else 0), 600)


def _places(bar: Bar, canvas: Canvas) -> dict[int, float]:
    """A short element is drawn longer than to scale, to hold its data."""
    count = len(bar.nodes) - 1
    shares = [1 / count] * count
    if bar.is_in_series and not any(element.is_spring for element in bar.elements):
        lengths = [canvas.size(element.length) for element in bar.elements]
        shares = [length / sum(lengths) for length in lengths]
    least = 100 if len(bar.nodes) <= _MOST_DESCRIBED else min(55, 800 / count)
    xs = {1: 0.0}
    for node, share in enumerate(shares, start=1):
        xs[node + 1] = xs[node] + least + share * max(min(140 * count + 60, 390) - least * count, 0)
    return xs


def _lanes(bar: Bar) -> list[float]:
    """The height of each element. Those that overlap lie side by side."""
    heights: list[float] = []
    for index, element in enumerate(bar.elements):
        beside = [n for n, other in enumerate(bar.elements) if other.start < element.end and element.start < other.end]
        lane = _LANE if len(beside) < 3 else _LANE + _LINE  # The data of a middle bar stand between two bars.
        height = lane * (len(beside) - 1) / 2
        while any(abs(heights[n] - height) < lane for n in beside if n < index):
            height -= lane / 2
        heights.append(height)
    return heights


def _body(bar: Bar, element: Element, start: float, end: float, y: float, canvas: Canvas) -> Shape:
    if element.is_spring:
        middle = (start + end) / 2
        coils = [(middle - 17.5 + 5 * n, y + 6 * (-1) ** n) for n in range(8)]
        return Stroke([(start, y), (middle - 20, y), *coils, (middle + 20, y), (end, y)], "bar")
    depth = _DEPTH * max(canvas.size(element.A) / max(canvas.size(each.A) for each in bar.elements), 0.4)
    return Area([(start, y - depth), (end, y - depth), (end, y + depth), (start, y + depth)])


def _description(bar: Bar, number: int, canvas: Canvas) -> list[Markup]:
    if len(bar.nodes) > _MOST_DESCRIBED:
        return [Word(f"({number})")] if len(bar.nodes) <= _MOST_NUMBERED else []
    element = bar.elements[number - 1]
    tag = Word(f"({number})  ")
    if element.k is not None:
        return [row(tag, _stated("k", element.k, canvas.text(element.k, STIFFNESS)))]
    lines = [row(tag, _size(element, canvas))]
    if element.E.is_number or len({each.E for each in bar.elements}) > 1:
        lines.append(_stated("E", element.E, canvas.text(element.E, STRESS)))
    return lines


def _stated(letter: str, value: Expr, text: Markup) -> Markup:
    return row(Name(letter), EQUALS, text) if value.is_number else text


def _size(element: Element, canvas: Canvas) -> Markup:
    if element.section is None:
        return _stated("A", element.A, canvas.text(element.A, AREA))
    sizes = [canvas.text(size, DEFLECTION) for _, size in element.section.sizes]
    match element.section.shape:
        case "circle":
            return row(sizes[0], Word(" dia"))
        case "tube":
            return row(sizes[0], Word(" dia, "), sizes[1], Word(" bore"))
    return row(sizes[0], TIMES, sizes[-1])


def _node(names: Names, node: int, x: float, joined: list[float], canvas: Canvas) -> list[Shape]:
    """`joined` are the heights of its elements. A rigid plate joins those that lie side by side."""
    bar = names.bar
    low, high = min(joined), max(joined)
    at = x, (low + high) / 2
    shapes: list[Shape] = []
    if low != high:
        shapes.append(Stroke([(x, low - _DEPTH), (x, high + _DEPTH)]))
    if len(bar.nodes) <= _MOST_NUMBERED:
        shapes += [Dot(at), Label((x, high + _DEPTH), names.mark(node))]
    if (moved := bar.displacement_of(node)) != 0:
        way = (1 if canvas.size(moved) > 0 else -1, 0)
        text = row(Word("moves "), canvas.magnitude(moved, DEFLECTION))
        shapes.append(Arrow((x, high + _DEPTH + 22), way, text, "thin", outward=True, length=20))
    if node in bar.fixed and not bar.is_free:
        ground = {bar.nodes[0]: (-1, 0), bar.nodes[-1]: (1, 0)}.get(node)
        shapes.append(SupportMark(at, "fixed", ground) if ground else SupportMark((x, low - _DEPTH), "pin"))
    if bar.gap and bar.gap.node == node:
        way = (bar.towards_the_stop, 0)
        is_inside = node not in (bar.nodes[0], bar.nodes[-1])
        stop = x + way[0] * _GAP, high + 3 * _DEPTH if is_inside else at[1]
        text = row(Word("gap "), canvas.text(bar.gap.size, DEFLECTION))
        shapes += [SupportMark(stop, "fixed", way), Label((stop[0] + way[0] * 8, stop[1]), text, way, "thin")]
        if is_inside:
            shapes.append(Stroke([at, (x, stop[1])]))
    if (load := bar.load_at(node)) != 0:
        arrow = canvas.force(at, RIGHT, load, outward=True)
        over = x + 25 * arrow.direction[0], at[1] + (_DEPTH if low == high else 3)
        shapes += [replace(arrow, label="", length=34), Label(over, arrow.label, (0, 1), "load")]
    return shapes


def _piece(names: Names, number: int, start: float, canvas: Canvas) -> list[Shape]:
    end = start + _PIECE
    body = _body(names.bar, names.bar.elements[number - 1], start, end, 0, canvas)
    marks = [Label((x, _DEPTH), names.mark(node)) for x, node in ((start, number), (end, number + 1))]
    return [body, *marks, Label(((start + end) / 2, -_DEPTH), f"({number})", (0, -1), "thin")]


def parts_apart(names: Names, forces: Sequence[Expr], canvas: Canvas) -> list[Sketch]:
    """Each part on its own, with its force drawn the way that it acts."""
    sketches = []
    for number, force in enumerate(forces, start=1):
        shapes = _piece(names, number, 0, canvas)
        pulls = canvas.size(force) > 0
        for x, side in ((0, -1), (_PIECE, 1)) if force != 0 else ():
            way = (side if pulls else -side, 0)
            shapes.append(Arrow((x, 0), way, canvas.magnitude(force, FORCE), "reaction", pulls, 18))
        sketches.append(Sketch(shapes, _PIECE))
    return sketches


def parts_and_nodes(names: Names, numbers: Sequence[int], canvas: Canvas) -> Sketch:
    """These elements drawn apart, each in tension. Between them are their nodes, with the loads."""
    shapes: list[Shape] = []
    for index, number in enumerate(numbers):
        start = index * (_PIECE + _BETWEEN)
        end = start + _PIECE
        shapes += _piece(names, number, start, canvas)
        tension = maths(f"P_{number}")
        shapes += [Arrow((x, 0), (way, 0), tension, "reaction", True, 16) for x, way in ((start, -1), (end, 1))]
        if number != numbers[-1]:
            shapes += _free_node(names, number + 1, end + _BETWEEN / 2, canvas)
    return Sketch(shapes, len(numbers) * (_PIECE + _BETWEEN) - _BETWEEN)


def _free_node(names: Names, node: int, x: float, canvas: Canvas) -> list[Shape]:
    """Drawn below the elements, with its load just above it."""
    at = (x, -_DROP)
    shapes: list[Shape] = [Dot(at), Label(at, names.mark(node), (0, -1))]
    for number, way in ((node - 1, -1), (node, 1)):
        shapes.append(Arrow(at, (way, 0), maths(f"P_{number}"), "reaction", True, 24))
    if (load := names.bar.load_at(node)) != 0:
        above = (x, 14 - _DROP)
        shapes += [
            Stroke([at, above], "thin"),
            replace(canvas.force(above, RIGHT, load, outward=True), length=24, gap=0),
        ]
    return shapes
