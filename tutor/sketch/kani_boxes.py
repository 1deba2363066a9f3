"""Kani's box diagram. It is a chart in points, not a drawing to scale.

Each free joint is a double box: its restraint moment is in the middle, and a rotation factor faces each member.
A fixed-end moment stands above the line of its beam, or heads the list beside its column, and the contributions of
the cycles are listed under it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.model.structure import End
from tutor.sketch.canvas import moved
from tutor.sketch.shapes import Dot, Ink, Label, Point, Shape, Sketch, Stroke, SupportMark, Text

_OUTER = 82.0, 29.0  # Half the width and height of a box.
_INNER = 26.0, 10.0
_STOREY = 42.0, 11.0
_LINE = 13.0
_LIST = 26.0  # From a box or a column to the middle of a list of numbers.
_BEAM = 104.0  # Between boxes.
_CENTRED = (0.0, 0.0)


@dataclass(frozen=True)
class BoxChart:
    """`grid` holds each joint's column and row, counted from the left and from the ground."""

    grid: Mapping[str, tuple[int, int]]
    members: Sequence[End]
    supports: Mapping[str, bool]  # Whether each joint that has no box is fixed.
    restraint_moments: Mapping[str, Text]
    factors: Mapping[End, Text]
    fixed_end_moments: Mapping[End, Text]
    contributions: Mapping[End, Sequence[Text]]
    sways: Mapping[End, Sequence[Text]]  # For a member: its displacement factor, and then its contributions.
    storey_moments: Mapping[End, Text]  # By the column that each stands beside.


def box_diagram(chart: BoxChart) -> Sketch:
    places = _places(chart)
    shapes: list[Shape] = []
    for joint, moment in chart.restraint_moments.items():
        at = places[joint]
        shapes += [_box(at, _OUTER), _box(at, _INNER), Label(at, moment, _CENTRED, "load")]
        shapes.append(Label((at[0] - _OUTER[0] + 8, at[1] + _OUTER[1]), joint, (0, 1)))
    for joint in (joint for joint in places if joint not in chart.restraint_moments):
        shapes += [Dot(places[joint]), Label(places[joint], joint, (0.3, -1))]
    for member in chart.members:
        edges = [_edge(chart, places, end) for end in (member, member.opposite)]
        shapes.append(Stroke(edges, "bar"))
        for end, edge in zip((member, member.opposite), edges, strict=True):
            shapes += _at_end(chart, end, places[end.near], edge)
        shapes += _sway_list(chart, member, edges)
        if member in chart.storey_moments:
            at = edges[0][0] - 2 * _LIST - _STOREY[0], (edges[0][1] + edges[1][1]) / 2
            shapes += [_box(at, _STOREY), Label(at, chart.storey_moments[member], _CENTRED, "load")]
    xs, ys = zip(*(point for shape in shapes for point in _extremes(shape)), strict=True)
    return Sketch(shapes, max(xs) - min(xs), max(ys) - min(ys))


def _extremes(shape: Shape) -> Sequence[Point]:
    if isinstance(shape, Stroke):
        return shape.points
    return [shape.at] if isinstance(shape, Label | SupportMark) else []


def _places(chart: BoxChart) -> dict[str, Point]:
    cycles = max(map(len, chart.contributions.values()), default=0)
    lines = []
    for axis in (0, 1):
        boxed = {chart.grid[joint][axis] for joint in chart.restraint_moments}
        offsets = [0.0]
        for index in range(max(cell[axis] for cell in chart.grid.values())):
            boxes = len(boxed & {index, index + 1})
            clear = _BEAM if axis == 0 else _LINE * (max(boxes, 1) * cycles + 4)
            offsets.append(offsets[-1] + clear + boxes * _OUTER[axis])
        lines.append(offsets)
    return {joint: (lines[0][column], lines[1][row]) for joint, (column, row) in chart.grid.items()}


def _way(chart: BoxChart, end: End) -> Point:
    (column, row), (far_column, far_row) = chart.grid[end.near], chart.grid[end.far]
    return (far_column > column) - (far_column < column), (far_row > row) - (far_row < row)


def _edge(chart: BoxChart, places: Mapping[str, Point], end: End) -> Point:
    """Where the member's line starts."""
    if end.near not in chart.restraint_moments:
        return places[end.near]
    way = _way(chart, end)
    return moved(places[end.near], way, _OUTER[0] if way[0] else _OUTER[1])


def _box(centre: Point, half: Point) -> Stroke:
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    return Stroke([(centre[0] + across * half[0], centre[1] + up * half[1]) for across, up in corners], "thin")


def _at_end(chart: BoxChart, end: End, centre: Point, edge: Point) -> list[Shape]:
    way = _way(chart, end)
    shapes: list[Shape] = []
    if end in chart.factors:
        axis = 0 if way[0] else 1
        shapes.append(
            Label(moved(centre, way, (_OUTER[axis] + _INNER[axis]) / 2), chart.factors[end], _CENTRED, "thin")
        )
    if chart.supports.get(end.near):
        shapes.append(SupportMark(edge, "fixed", (-way[0], -way[1])))
    moment = chart.fixed_end_moments.get(end, "")
    numbers = chart.contributions.get(end, ())
    if way[0]:
        top = edge[0] + way[0] * _LIST, edge[1] + _LINE * 0.7
        return [*shapes, *_list(top, [moment], "load"), *_list((top[0], edge[1] - _LINE * 0.7), numbers, "positive")]
    top = edge[0] - _LIST, edge[1] + (_LINE * (len(numbers) + 0.8) if way[1] > 0 else -_LINE * 0.8)
    return [*shapes, *_list(top, [moment], "load"), *_list((top[0], top[1] - _LINE), numbers, "positive")]


def _sway_list(chart: BoxChart, member: End, edges: list[Point]) -> list[Shape]:
    if member not in chart.sways:
        return []
    factor, *numbers = chart.sways[member]
    top = edges[0][0] + _LIST + 6, (edges[0][1] + edges[1][1] + _LINE * len(numbers)) / 2
    return [*_list(top, [factor], "thin"), *_list((top[0], top[1] - _LINE), numbers, "reaction")]


def _list(top: Point, texts: Sequence[Text], ink: Ink) -> list[Shape]:
    return [Label((top[0], top[1] - _LINE * n), text, _CENTRED, ink) for n, text in enumerate(texts) if text]
