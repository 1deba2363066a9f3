"""An axially loaded bar, with its nodes and elements numbered."""

from itertools import accumulate

from tutor.algebra.exact import ZERO
from tutor.kinds.bar.model import Bar
from tutor.model.geometry import RIGHT
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Area, Arrow, Dot, Label, Shape, Sketch, SupportMark

_MOST_NUMBERED = 14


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


def _support(bar: Bar, node: int, x: float, depth: float) -> Shape:
    if node == bar.nodes[0]:
        return SupportMark((x, 0), "fixed", (-1, 0))
    if node == bar.nodes[-1]:
        return SupportMark((x, 0), "fixed", (1, 0))
    return SupportMark((x, -depth), "pin")
