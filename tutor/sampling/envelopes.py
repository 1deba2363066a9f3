"""The worst that a rolling load does at any section, by moving both the load and the section."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from math import factorial, inf
from typing import NamedTuple

from tutor.sampling.graphs import Graph
from tutor.sampling.rolling import UNIFORM, WHEELS, Row, distinct
from tutor.sampling.search import Search, Smooth

STEPS = 4  # Each way, across a cell.
_STRAIGHT = 1e-9
_SIGN_NOISE = 1e-12


class Reaction(NamedTuple):
    line: Graph  # Its influence line.
    trace: Graph  # What the points of the load stand on: that line, its slope or its area.


@dataclass(frozen=True)
class Bay:
    """Sections that have the same reactions to their left."""

    start: float
    end: float
    factors: dict[int, Smooth]  # On each of those reactions, by its number, in terms of the section's x.
    shear: Smooth | None  # The factor on upward forces left of the section; None if their moment is what counts.
    portion: float  # Of each load, where several girders share it.

    def of_point(self, x: float, at: float, power: int) -> float:
        """Macaulay's term for a point of unit weight, left of the section."""
        if self.shear is None:
            return self.portion * (at - x) ** power / factorial(power)
        if power == 0:
            return 0
        return -self.portion * self.shear(x) * (at - x) ** (power - 1)


class Edge(NamedTuple):
    """A fixed section; or one that moves with a point of the load."""

    offset: float
    point: int | None = None  # Its number in the row.

    def at(self, position: float) -> float:
        return self.offset if self.point is None else position + self.offset


@dataclass(frozen=True)
class Sweep:
    """A deck and its sections. With `sign` −1 every value is turned over, so that the greatest stands for the least."""

    bays: Sequence[Bay]
    reactions: Sequence[Reaction]
    dead: Graph  # The diagram of the fixed loads.
    start: float  # Of the sections to be searched.
    end: float
    sign: int = 1

    @cached_property
    def breaks(self) -> list[float]:
        places = [*self.dead.breaks, *(bay.start for bay in self.bays)]
        return distinct([*places, *(x for each in self.reactions for x in each.line.breaks)], self.dead.hair)

    def bay_at(self, x: float) -> Bay:
        return next((bay for bay in self.bays if x < bay.end), self.bays[-1])

    def searches(self, x: float) -> bool:
        return self.start < x < self.end

    def live(self, row: Row, x: float) -> float:
        """At a section, from a row whose left end is at x = 0, without the fixed loads."""
        bay = self.bay_at(x)
        own = sum(weight * bay.of_point(x, at, row.power) for at, weight in row.points if at < x)
        return own + sum(
            factor(x) * row.effect_near(self.reactions[number].trace, 0)(0) for number, factor in bay.factors.items()
        )


class Stage:
    """A range of positions in which no point of the load crosses a break."""

    def __init__(self, sweep: Sweep, row: Row, first: float, last: float) -> None:
        self.sweep = sweep
        self.row = row
        self.first = first
        self.last = last
        self.middle = (first + last) / 2
        effects = [row.effect_near(each.trace, self.middle) for each in sweep.reactions]
        self.reactions = cache(lambda position: [effect(position) for effect in effects])

    def cells(self) -> Iterator["Cell"]:
        whole = self.sweep.dead
        edges = [Edge(place) for place in self.sweep.breaks]
        loads = []
        for number, point in enumerate(self.row.points):
            if whole.holds(self.middle + point.offset):
                edges.append(Edge(point.offset, number))
                loads.append((edges[-1], point.weight))
            elif self.row.power == UNIFORM and self.middle + point.offset < whole.start:
                loads.append((Edge(whole.start), point.weight))
        edges.sort(key=lambda edge: edge.at(self.middle))
        for left, right in pairwise(edges):
            x = (left.at(self.middle) + right.at(self.middle)) / 2
            if right.at(self.middle) - left.at(self.middle) > whole.hair and self.sweep.searches(x):
                behind = [(edge, weight) for edge, weight in loads if edge.at(self.middle) < x]
                yield Cell(self, left, right, self.sweep.bay_at(x), whole.function_at(x), behind)


@dataclass(frozen=True)
class Cell:
    """The sections between two edges, through one stage. The value is smooth within it."""

    stage: Stage
    left: Edge
    right: Edge
    bay: Bay
    dead: Smooth
    behind: list[tuple[Edge, float]]  # The points left of the section, with their weights.

    def value(self, x: float, position: float) -> float:
        reactions = self.stage.reactions(position)
        value = self.dead(x)
        for number, factor in self.bay.factors.items():
            value += factor(x) * reactions[number]
        for edge, weight in self.behind:
            value += weight * self.bay.of_point(x, edge.at(position), self.stage.row.power)
        return self.stage.sweep.sign * value

    def highest_on(self, edge: Edge, search: Search, to_beat: float) -> float:
        return search.highest(lambda s: self.value(edge.at(s), s), self.stage.first, self.stage.last, to_beat)

    def highest(self, search: Search, to_beat: float) -> float:
        def across(position: float) -> float:
            return search.highest(
                lambda x: self.value(x, position), self.left.at(position), self.right.at(position), to_beat
            )

        best = max(self.highest_on(self.left, search, to_beat), self.highest_on(self.right, search, to_beat))
        if self._is_curved():
            best = max(best, search.highest(across, self.stage.first, self.stage.last, to_beat))
        return best

    def highest_at(self, x: float, search: Search) -> float:
        """Over the positions that keep this section within the cell."""
        hair = self.stage.sweep.dead.hair
        first = self.stage.first
        last = self.stage.last
        if self.left.point is not None:
            last = min(last, x - self.left.offset)
        if self.right.point is not None:
            first = max(first, x - self.right.offset)
        if first > last + hair or not self.left.at(first) - hair <= x <= self.right.at(last) + hair:
            return -inf
        return search.highest(lambda position: self.value(x, position), first, last)

    def _is_curved(self) -> bool:
        position = self.stage.first + 0.43 * (self.stage.last - self.stage.first)
        start = self.left.at(position)
        width = self.right.at(position) - start
        first, inner, last = (self.value(start + share * width, position) for share in (0, 0.37, 1))
        return abs(0.63 * first + 0.37 * last - inner) > _STRAIGHT * (abs(first) + abs(last))


def cells_of(sweep: Sweep, row: Row) -> Iterator[Cell]:
    whole = sweep.dead
    ranges = list(pairwise(row.stops(sweep.breaks, whole.hair)))
    clear = 2 * whole.end - whole.start
    ranges.append((clear, clear))
    if row.power == WHEELS:
        # With a wheel on each end of the deck, the least move takes one off.
        for point in row.points:
            position = whole.start - point.offset
            if any(abs(position + other.offset - whole.end) <= whole.hair for other in row.points):
                ranges.append((position, position))
    for first, last in ranges:
        yield from Stage(sweep, row, first, last).cells()


@dataclass(frozen=True)
class Covering:
    """A uniform load on whichever parts do most harm, at the sections of one smooth stretch."""

    sweep: Sweep
    intensity: float
    start: float
    end: float
    search: Search

    def value(self, x: float) -> float:
        sweep = self.sweep
        middle = (self.start + self.end) / 2
        bay = sweep.bay_at(middle)
        factors = [(factor(x), sweep.reactions[number]) for number, factor in bay.factors.items()]
        value = sweep.sign * sweep.dead.function_at(middle)(x)
        for start, end in pairwise(distinct([*sweep.breaks, x], sweep.dead.hair)):
            value += self._covered(bay, factors, x, start, end)
        return value

    def _covered(self, bay: Bay, factors: list[tuple[float, Reaction]], x: float, start: float, end: float) -> float:
        middle = (start + end) / 2
        lines = [(factor, reaction.line.function_at(middle)) for factor, reaction in factors]
        areas = [(factor, reaction.trace.function_at(middle)) for factor, reaction in factors]

        def made_of(parts: list[tuple[float, Smooth]], power: int) -> Smooth:
            def total(at: float) -> float:
                value = bay.of_point(x, at, power) if middle < x else 0
                for factor, function in parts:
                    value += factor * function(at)
                return self.sweep.sign * self.intensity * value

            return total

        area = made_of(areas, UNIFORM)
        noise = _SIGN_NOISE * abs(self.intensity) * (end - start if bay.shear is None else 1)
        runs = self.search.runs(made_of(lines, WHEELS), start, end, noise)
        return sum(area(run.end) - area(run.start) for run in runs if run.sign > 0)


def coverings_of(sweep: Sweep, intensity: float, search: Search) -> list[Covering]:
    stretches = [(start, end) for start, end in pairwise(sweep.breaks) if sweep.searches((start + end) / 2)]
    return [Covering(sweep, intensity, start, end, search) for start, end in stretches]
