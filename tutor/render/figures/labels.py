"""Finding each label a place where it covers nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import atan2, hypot, pi

import numpy as np

from tutor.render.figures.lettering import Run
from tutor.render.figures.page import COLOURS, Lettering, Page, text_size
from tutor.sketch.shapes import Ink, Point

_ANGLES = np.arange(16) * pi / 8
_GAPS = np.array([3.0, 7, 12, 18, 26, 36, 50, 68, 90])
_LEADER_FROM = 26  # Further off than this, a line joins the label to its place.
_MARGIN = 1.5


@dataclass(frozen=True)
class Request:
    at: Point
    runs: Sequence[Run]
    toward: Point
    ink: Ink


def place_labels(page: Page, requests: Sequence[Request]) -> None:
    ink = _inked_points(page)
    for request in requests:
        width, height = text_size(request.runs)
        centres, gaps, costs = _candidates(request, width, height)
        half = np.array([width / 2 + _MARGIN, height / 2 + _MARGIN])
        near = ink[(np.abs(ink - request.at) < half * 2 + _GAPS[-1]).all(axis=1)]
        covered = (np.abs(near[None] - centres[:, None]) < half).all(axis=2).sum(axis=1)
        if any(request.toward):
            costs += np.where(covered > 0, 45 + covered, 0)
        for other in page.lettering:
            middle = np.array([other.box[0] + other.box[2], other.box[1] + other.box[3]]) / 2
            costs += 10_000 * (np.abs(centres - middle) < half + (other.box[2:] - middle)).all(axis=1)
        best = int(costs.argmin())
        x, y = centres[best]
        box = x - width / 2, y - height / 2, x + width / 2, y + height / 2
        page.lettering.append(Lettering(request.runs, box, COLOURS[request.ink]))
        if gaps[best] >= _LEADER_FROM:
            nearest = min(max(request.at[0], box[0]), box[2]), min(max(request.at[1], box[1]), box[3])
            page.line([request.at, nearest], "ghost", 0.5)


def _candidates(request: Request, width: float, height: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Centres round the place, how far each stands off, and how much worse each is than the ideal."""
    turns, gaps = (grid.ravel() for grid in np.meshgrid(_ANGLES, _GAPS))
    angles = atan2(request.toward[1], request.toward[0]) + turns
    ways = np.column_stack([np.cos(angles), np.sin(angles)])
    # Slide the box off the place until its edge, not its centre, is the gap away.
    clearing = ways / np.abs(ways).max(axis=1, keepdims=True) * (width / 2, height / 2)
    centres = np.array(request.at) + clearing + ways * gaps[:, None]
    costs = gaps + 7 * np.minimum(turns, 2 * pi - turns)
    if not any(request.toward):
        return np.vstack([request.at, centres]), np.append(0, gaps), np.append(0.0, gaps)
    return centres, gaps, costs


def _inked_points(page: Page) -> np.ndarray:
    points = []
    for ring in (ring for mark in page.marks for ring in mark.rings):
        for (x0, y0), (x1, y1) in zip(ring, ring[1:], strict=False):
            steps = int(hypot(x1 - x0, y1 - y0) / 4) + 1
            points += [(x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps) for step in range(steps + 1)]
    return np.unique(np.round(np.array(points).reshape(-1, 2)), axis=0)
