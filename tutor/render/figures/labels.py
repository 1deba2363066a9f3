"""Finding each label a place where it covers nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import atan2, cos, hypot, inf, pi, sin

from tutor.render.figures.lettering import Run
from tutor.render.figures.page import Box, Lettering, Page, text_size
from tutor.sketch.shapes import Ink, Point

_GAPS = (3, 7, 12, 18, 26, 36, 50, 68, 90)
_TURNS = [step * pi / 8 for step in range(16)]
# (cost, gap, turn from the side that was asked for), the best first.
_CHOICES = sorted((gap + 7 * min(turn, 2 * pi - turn), gap, turn) for gap in _GAPS for turn in _TURNS)
_COST_ON_INK = 45
_COST_ON_A_LABEL = 10_000
_LEADER_FROM = 26  # Further off than this, a line joins the label to its place.
_MARGIN = 1.5
_CELL = 16  # Inked points are filed in squares of this side, so that a label is tested against few of them.


@dataclass(frozen=True)
class Request:
    at: Point
    runs: Sequence[Run]
    toward: Point
    ink: Ink


def place_labels(page: Page, requests: Sequence[Request]) -> None:
    if not requests:
        return
    inked = _InkedPoints(page)
    for request in requests:
        box, gap = _best_place(request, page, inked)
        page.lettering.append(Lettering(request.runs, box, request.ink))
        if gap >= _LEADER_FROM:
            nearest = min(max(request.at[0], box[0]), box[2]), min(max(request.at[1], box[1]), box[3])
            page.line([request.at, nearest], "ghost", 0.5)


def _best_place(request: Request, page: Page, inked: "_InkedPoints") -> tuple[Box, float]:
    """The label's box, and how far it stands off."""
    least = inf
    for cost, gap, box in _candidates(request):
        if cost >= least:  # They only get worse from here.
            break
        room = box[0] - _MARGIN, box[1] - _MARGIN, box[2] + _MARGIN, box[3] + _MARGIN
        cost += _COST_ON_A_LABEL * sum(_overlap(room, other.box) for other in page.lettering)
        if cost < least and any(request.toward) and (covered := inked.count_in(room)):
            cost += _COST_ON_INK + covered
        if cost < least:
            least = cost
            best = box, gap
    return best


def _candidates(request: Request) -> Iterator[tuple[float, float, Box]]:
    """Boxes round the place, each with how much worse it is than the ideal and how far it stands off."""
    width, height = text_size(request.runs)
    x, y = request.at
    choices = _CHOICES
    if not any(request.toward):  # It would best stand on the place itself, and any side is as good as another.
        yield 0, 0, (x - width / 2, y - height / 2, x + width / 2, y + height / 2)
        choices = [(gap, gap, turn) for gap in _GAPS for turn in _TURNS]
    facing = atan2(request.toward[1], request.toward[0])
    for cost, gap, turn in choices:
        across, up = cos(facing + turn), sin(facing + turn)
        # Slide the box off the place until its edge, not its centre, is the gap away.
        reach = 2 * max(abs(across), abs(up))
        left = x + across * (width / reach + gap) - width / 2
        bottom = y + up * (height / reach + gap) - height / 2
        yield cost, gap, (left, bottom, left + width, bottom + height)


def _overlap(first: Box, second: Box) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


class _InkedPoints:
    """Points along every line of a page, about 4 apart."""

    def __init__(self, page: Page) -> None:
        points = set()
        for ring in (ring for mark in page.marks for ring in mark.rings):
            for (x0, y0), (x1, y1) in zip(ring, ring[1:], strict=False):
                steps = int(hypot(x1 - x0, y1 - y0) / 4) + 1
                for step in range(steps + 1):
                    points.add((round(x0 + (x1 - x0) * step / steps), round(y0 + (y1 - y0) * step / steps)))
        self.cells: dict[tuple[int, int], list[tuple[int, int]]] = {}
        for x, y in points:
            self.cells.setdefault((x // _CELL, y // _CELL), []).append((x, y))

    def count_in(self, box: Box) -> int:
        left, bottom, right, top = box
        return sum(
            left < x < right and bottom < y < top
            for column in range(int(left // _CELL), int(right // _CELL) + 1)
            for row in range(int(bottom // _CELL), int(top // _CELL) + 1)
            for x, y in self.cells.get((column, row), ())
        )
