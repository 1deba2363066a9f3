"""An axially loaded bar, with its nodes and elements numbered."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from tutor.algebra.exact import ZERO
from tutor.kinds.bar.model import Bar
from tutor.model.geometry import RIGHT
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Area, Arrow, Dot, Label, Shape, Sketch, Stroke, SupportMark

_MOST_NUMBERED = 14
_PIECE, _BETWEEN, _DROP = 60, 100, 48  # In points: an element drawn apart, the gap after it, and a node below it.


def loaded_bar(bar: Bar, canvas: Canvas) -> Sketch:
    """Drawn lying down, with each element's depth in proportion to its area."""
    places = list(accumulate((element.length for element in bar.elements), initial=ZERO))
    xs = [canvas.size(place) for place in places]
    areas = [canvas.size(element.A) for element in bar.elements]
    depths = [xs[-1] * 0.06 * max(area / max(areas), 0.4) for area in areas]
    numbered = len(bar.nodes) <= _MOST_NUMBERED
    shapes: list[Shape] = []
    for number, (start, end, depth) in enumerate(zip(xs, xs[1:], depths, strict=False), start=1):
        shapes.append(Area([(start, -depth), (end, -depth), (end, depth), (start, depth)]))
        if numbered:
            shapes.append(Label(((start + end) / 2, -depth), f"({number})", (0, -1), "thin"))
    for node, x in zip(bar.nodes, xs, strict=True):
        depth = max(depths[max(node - 2, 0) : node])
        if numbered:
            shapes += [Dot((x, 0)), Label((x, depth), str(node))]
        if node in bar.fixed:
            shapes.append(_support(bar, node, x, depth))
        if (load := bar.load_at(node)) != 0:
            shapes.append(canvas.force((x, 0), RIGHT, load, outward=True))
    if bar.has_weight:
        way = 1 if sum(canvas.size(element.unit_weight) for element in bar.elements) > 0 else -1
        shapes.append(Arrow((xs[-1] / 4, 2.4 * max(depths)), (way, 0), "self-weight", outward=True))
    return Sketch([*shapes, *canvas.chain(places)], min(max(330, 55 * len(xs)), 900))


def free_bodies(bar: Bar, numbers: Sequence[int], canvas: Canvas) -> Sketch:
    """These elements drawn apart, each in tension. Between them are their nodes, with the loads."""
    largest = max(canvas.size(element.A) for element in bar.elements)
    shapes: list[Shape] = []
    for index, number in enumerate(numbers):
        start = index * (_PIECE + _BETWEEN)
        end = start + _PIECE
        depth = 12 * max(canvas.size(bar.elements[number - 1].A) / largest, 0.4)
        tension = maths(f"P_{number}")
        shapes.append(Area([(start, -depth), (end, -depth), (end, depth), (start, depth)]))
        shapes.append(Label(((start + end) / 2, -depth), f"({number})", (0, -1), "thin"))
        shapes += [Arrow((x, 0), (way, 0), tension, "reaction", True, 16) for x, way in ((start, -1), (end, 1))]
        if number != numbers[-1]:
            shapes += _free_node(bar, number + 1, end + _BETWEEN / 2, canvas)
    return Sketch(shapes, len(numbers) * (_PIECE + _BETWEEN) - _BETWEEN)


def _free_node(bar: Bar, node: int, x: float, canvas: Canvas) -> list[Shape]:
    """Drawn below the elements, with its load just above it."""
    at = (x, -_DROP)
    shapes: list[Shape] = [Dot(at), Label(at, str(node), (0, -1))]
    for number, way in ((node - 1, -1), (node, 1)):
        shapes.append(Arrow(at, (way, 0), maths(f"P_{number}"), "reaction", True, 24))
    if (load := bar.load_at(node)) != 0:
        above = (x, 14 - _DROP)
        shapes += [
            Stroke([at, above], "thin"),
            replace(canvas.force(above, RIGHT, load, outward=True), length=24, gap=0),
        ]
    return shapes


def _support(bar: Bar, node: int, x: float, depth: float) -> Shape:
    if node == bar.nodes[0]:
        return SupportMark((x, 0), "fixed", (-1, 0))
    if node == bar.nodes[-1]:
        return SupportMark((x, 0), "fixed", (1, 0))
    return SupportMark((x, -depth), "pin")
