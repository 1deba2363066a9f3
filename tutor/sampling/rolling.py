"""The worst that a rolling load does on one influence line, by moving it across.

Every load is a row of weighted points on one graph. Wheels stand on the line itself, and a couple on its slope.
A uniform load is −w at its tail and +w at its head, on the area under the line.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import isclose
from typing import NamedTuple

from tutor.sampling.graphs import Graph
from tutor.sampling.search import Search, Smooth

STEPS = 6  # In each stage of the load's journey.
_SAME_PLACE = 1e-9  # Of the deck's length.
COUPLE, WHEELS, UNIFORM = 0, 1, 2  # The power of the distance in the moment that each gives.


class Point(NamedTuple):
    offset: float  # From the load's left end.
    weight: float


@dataclass(frozen=True)
class Row:
    power: int
    points: tuple[Point, ...]

    @property
    def weight(self) -> float:
        return sum(abs(point.weight) for point in self.points)

    def stops(self, breaks: Iterable[float], hair: float) -> list[float]:
        """The positions at which a point is on a break."""
        return distinct((place - point.offset for place in breaks for point in self.points), hair)

    def effect_near(self, graph: Graph, position: float) -> Smooth:
        """As a function of the position, for as long as no point crosses a break."""
        moving = []
        passed = 0.0
        for offset, weight in self.points:
            if graph.holds(position + offset):
                moving.append((offset, weight, graph.function_at(position + offset)))
            elif self.power == UNIFORM and position + offset > graph.end:
                passed += weight * graph.at(graph.end)
        return lambda s: passed + sum([weight * function(s + offset) for offset, weight, function in moving])

    def effects_at(self, graph: Graph, position: float) -> list[float]:
        """Just to the left of the position and just to its right; with a load at an end of the deck on, and off."""
        if self.power == UNIFORM:
            return [self.effect_near(graph, position)(position)]
        found = []
        for left, way_off in ((True, graph.start), (False, graph.end)):
            staying = 0.0
            leaving = 0.0
            for offset, weight in self.points:
                x = position + offset
                if abs(x - way_off) <= graph.hair:
                    leaving += weight * graph.at(x, left)
                elif graph.holds(x):
                    staying += weight * graph.at(x, left)
            found += [staying, staying + leaving]
        return found

    def is_placed_as(self, placed: "Row", position: float, start: float, end: float) -> bool:
        """Whether `placed` is the part of this row that is between `start` and `end`, at this position."""
        hair = _SAME_PLACE * (end - start)
        points = [Point(position + offset, weight) for offset, weight in self.points]
        if self.power == UNIFORM:
            points = [Point(min(max(x, start), end), weight) for x, weight in points]
            if points[1].offset - points[0].offset <= hair:
                points = []
        points = [point for point in points if start - hair <= point.offset <= end + hair]
        return len(points) == len(placed.points) and all(
            abs(ours.offset - theirs.offset) <= hair and isclose(ours.weight, theirs.weight)
            for ours, theirs in zip(points, placed.points, strict=True)
        )


def distinct(places: Iterable[float], hair: float) -> list[float]:
    """In rising order, each once."""
    found: list[float] = []
    for place in sorted(places):
        if not found or place - found[-1] > hair:
            found.append(place)
    return found


def greatest_effect(graph: Graph, rows: Sequence[Row], search: Search) -> float:
    """At least zero, as the load can keep off the deck."""
    best = 0.0
    for row in rows:
        stops = row.stops(graph.breaks, graph.hair)
        for position in stops:
            best = max(best, *row.effects_at(graph, position))
        for start, end in pairwise(stops):
            effect = row.effect_near(graph, (start + end) / 2)
            best = max(best, search.highest(effect, start, end, best))
    return best


def area_of_sign(line: Graph, area: Graph, sign: int, search: Search) -> float:
    """Under those parts of a line that have this sign. `area` is its running area."""
    return sum(area.at(run.end) - area.at(run.start) for run in line.runs(search) if run.sign == sign)
