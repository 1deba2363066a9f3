"""A sketch laid out on a page."""

from collections.abc import Iterator

from tutor.render.figures import symbols
from tutor.render.figures.labels import Request, place_labels
from tutor.render.figures.lettering import runs_of
from tutor.render.figures.page import Mark, Page
from tutor.sketch.canvas import moved, opposite, unit
from tutor.sketch.shapes import (
    Area,
    Arrow,
    Dimension,
    Dot,
    Ink,
    Label,
    Point,
    Shape,
    Sketch,
    Spread,
    Stroke,
    SupportMark,
    Text,
    Turn,
)
from tutor.working.records import Figure

_SPREAD_HEIGHT = 14
_DIMENSION_STEP = 22


def lay_out(sketch: Sketch) -> Page:
    return _Layout(sketch).page


def sketches_of(figure: Figure) -> list[Sketch]:
    drawn = figure.draw()
    return drawn if isinstance(drawn, list) else [drawn]


def pages_of(figure: Figure) -> list[Page]:
    """One for each of its panels."""
    return [lay_out(sketch) for sketch in sketches_of(figure)]


def _places(shape: Shape) -> Iterator[Point]:
    if isinstance(shape, Stroke | Area):
        yield from shape.points
    elif isinstance(shape, Spread):
        yield from (shape.start, shape.end)
    elif not isinstance(shape, Dimension):
        yield shape.at


class _Layout:
    def __init__(self, sketch: Sketch) -> None:
        xs, ys = zip(*(point for shape in sketch.shapes for point in _places(shape)), strict=True)
        fits = [
            room / size
            for room, size in ((sketch.width, max(xs) - min(xs)), (sketch.height, max(ys) - min(ys)))
            if size
        ]
        self.scale = min(fits, default=1.0)
        self.page = Page()
        self.requests: list[Request] = []
        for shape in sketch.shapes:
            self.draw(shape)
        self.place_labels()
        self.draw_dimensions([shape for shape in sketch.shapes if isinstance(shape, Dimension)])
        left, _, right, top = self.page.bounds()
        self.label(((left + right) / 2, top + 3), sketch.title, (0, 1), "member")
        self.place_labels()

    def at(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.scale

    def label(self, at: Point, text: Text, toward: Point, ink: Ink) -> None:
        if text:
            self.requests.append(Request(at, runs_of(text), toward, ink))

    def place_labels(self) -> None:
        # Short labels first: joint names must stay by their joints, and long ones can take a leader.
        place_labels(self.page, sorted(self.requests, key=lambda request: request.ink != "member"))
        self.requests = []

    def draw(self, shape: Shape) -> None:
        page = self.page
        match shape:
            case Stroke():
                page.line([self.at(point) for point in shape.points], shape.ink)
            case Area():
                rings = [[self.at(point) for point in (*ring, ring[0])] for ring in (shape.points, *shape.holes)]
                page.marks.append(Mark(_wound(rings), shape.ink, 1, "tint", layer=0))
            case Arrow():
                way = unit(shape.direction)
                side = way if shape.outward else opposite(way)
                near, far = (moved(self.at(shape.at), side, reach) for reach in (shape.gap, shape.gap + shape.length))
                symbols.arrow(page, *((near, far) if shape.outward else (far, near)), shape.ink)
                self.label(far, shape.label, side, shape.ink)
            case Turn():
                facing = unit(shape.facing)
                centre = moved(self.at(shape.at), facing, shape.lift)
                if shape.lift:
                    page.line([self.at(shape.at), moved(centre, facing, 3)], "member", 1.3)
                    symbols.dot(page, moved(centre, facing, 3), "point")
                symbols.turn(page, centre, facing, shape.clockwise, shape.ink)
                self.label(moved(centre, facing, symbols.TURN_RADIUS), shape.label, facing, shape.ink)
            case Spread():
                self.draw_spread(shape)
            case SupportMark():
                symbols.support(page, self.at(shape.at), shape.kind, unit(shape.ground))
            case Dot():
                symbols.dot(page, moved(self.at(shape.at), shape.nudge, 1), shape.kind)
            case Label():
                self.label(self.at(shape.at), shape.text, shape.toward, shape.ink)

    def draw_spread(self, shape: Spread) -> None:
        way = unit(shape.direction)
        back = opposite(unit(shape.direction))
        start, end = (moved(self.at(p), back, 2 + shape.level * (_SPREAD_HEIGHT + 2)) for p in (shape.start, shape.end))
        along = unit((end[0] - start[0], end[1] - start[1]))
        side = back
        if abs(along[0] * way[1] - along[1] * way[0]) < 0.2:  # A load along its member is drawn beside it.
            side = -along[1], along[0]
            start, end = moved(start, side, 6), moved(end, side, 6)
        first, last = (height * _SPREAD_HEIGHT for height in shape.heights)
        symbols.spread(self.page, (start, end), way, (first, last), shape.ink)
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        for foot, height, text in zip(
            (start, middle, end), (first, (first + last) / 2, last), shape.labels, strict=True
        ):
            self.label(moved(foot, back, height), text, side, shape.ink)

    def draw_dimensions(self, dimensions: list[Dimension]) -> None:
        left, bottom, right, top = self.page.bounds()
        edges = {"below": (bottom, -1), "above": (top, 1), "left": (left, -1), "right": (right, 1)}
        for dimension in dimensions:
            edge, outward = edges[dimension.side]
            flat = dimension.side in ("below", "above")
            offset = edge + outward * (8 + dimension.level * _DIMENSION_STEP * (1 if flat else 2))
            places = dimension.start * self.scale, dimension.end * self.scale
            ends = [(place, offset) if flat else (offset, place) for place in places]
            (x0, y0), (x1, y1) = ends
            self.page.line([(x0, y0), (x1, y1)], "thin", 0.5)
            for x, y in ends:
                self.page.line([(x - 2, y - 2), (x + 2, y + 2)], "thin", 0.9)
                self.page.line([(x, y - 4), (x, y + 4)] if flat else [(x - 4, y), (x + 4, y)], "thin", 0.5)
            self.label(((x0 + x1) / 2, (y0 + y1) / 2), dimension.label, (0, outward) if flat else (outward, 0), "thin")
        self.place_labels()


def _wound(rings: list[list[Point]]) -> list[list[Point]]:
    """Holes must run the opposite way round from the outline, or they are filled too."""

    def anticlockwise(ring: list[Point]) -> bool:
        return sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(ring, ring[1:], strict=False)) > 0

    return [ring if anticlockwise(ring) == (index == 0) else ring[::-1] for index, ring in enumerate(rings)]
