"""The outline of the greatest and least values at every section. For drawing only: the answers are found exactly."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from itertools import accumulate, pairwise

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.exact import ZERO
from tutor.algebra.functions import function_of
from tutor.hand_methods.influence.deck import Deck, DeckSection
from tutor.hand_methods.influence.diagrams import Diagrams
from tutor.hand_methods.influence.trains import trains_of
from tutor.model.moving import Moving
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import sampled
from tutor.sketch.influence import envelope
from tutor.sketch.shapes import Point, Sketch

_STEPS = 120  # Of the load across the deck, besides the positions that put a part of it on a corner.
_HAIR = 1e-7  # Of the deck's length: how far from a jump its two sides are read.


def draw_envelope(diagrams: Diagrams, moving: Moving, peaks: list[Spot]) -> Sketch:
    backdrop = diagrams.deck.backdrop()
    load = _RollingLoad(diagrams.deck, moving, backdrop.canvas)
    upper: list[Point] = []
    lower: list[Point] = []
    for x, dead, line in _sections(diagrams, backdrop.canvas):
        effects = [0.0, *load.effects_on(line)]  # The load may be off the deck.
        upper.append((x, dead + max(effects)))
        lower.append((x, dead + min(effects)))
    return envelope(backdrop, upper, lower, peaks)


class _Polyline:
    """An influence line in floats, straight from each point to the next, and zero off the deck."""

    def __init__(self, points: Iterable[Point], corners: Iterable[float] = ()) -> None:
        self.points = list(points)
        self.places = [x for x, _ in self.points]
        self.corners = list(corners)
        self.start = self.places[0]
        self.end = self.places[-1]

    def at(self, x: float) -> float:
        if not self.start <= x < self.end:
            return 0.0
        index = bisect_right(self.places, x)
        x0, y0 = self.points[index - 1]
        x1, y1 = self.points[index]
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    def area_left_of(self, x: float) -> float:
        if x <= self.start:
            return 0.0
        if x >= self.end:
            return self._areas[-1]
        index = bisect_right(self.places, x) - 1
        x0, y0 = self.points[index]
        return self._areas[index] + (y0 + self.at(x)) / 2 * (x - x0)

    @cached_property
    def _areas(self) -> list[float]:
        strips = ((y0 + y1) / 2 * (x1 - x0) for (x0, y0), (x1, y1) in pairwise(self.points))
        return list(accumulate(strips, initial=0.0))

    def area_of(self, sign: int) -> float:
        """Of just the parts that have this sign."""
        parts = _Polyline((x, y if sign * y > 0 else 0.0) for x, y in self.points)
        return parts.area_left_of(self.end)

    def slopes(self) -> list[float]:
        """Leaving out the jumps."""
        least_width = 100 * _HAIR * (self.end - self.start)
        return [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(self.points) if x1 - x0 > least_width]


def _sections(diagrams: Diagrams, canvas: Canvas) -> Iterator[tuple[float, float, _Polyline]]:
    """For each section that is drawn: its x, what the fixed loads give there, and its influence line."""
    deck = diagrams.deck
    stations = [canvas.size(x) for x in deck.stations]
    hair = _HAIR * (stations[-1] - stations[0])
    first = stations[0] + hair
    last = stations[-1] - hair
    reactions = {base: _Polyline(sampled(deck.lines[base].curve, canvas)) for base in diagrams.bases}
    reaction_at = {base: cache(line.at) for base, line in reactions.items()}
    known_places = {x for line in reactions.values() for x in line.places} or _evenly(first, last)

    for piece in diagrams.under(()).pieces:
        balance = deck.balances(DeckSection(diagrams.name, (piece.start + piece.end) / 2))[0]
        portion = float(balance.portion)
        formulas = [balance.shear or piece.start, *(factor for _, factor in balance.shares)]
        pieces = [piece, *(Piece(piece.start, piece.end, function_of(formula)) for formula in formulas)]
        columns = [sampled(Curve((column,), deck.ordering), canvas) for column in pieces]
        for (x, dead), (_, shear), *factors in zip(*columns, strict=True):
            corners = [corner + side * hair for corner in (*stations, x) for side in (-1, 1)]
            places = sorted(place for place in {*known_places, *corners} if first <= place <= last)
            if balance.shear is None:
                ordinates = [portion * min(place - x, 0.0) for place in places]
            else:
                ordinates = [-portion * shear if place < x else 0.0 for place in places]
            for (base, _), (_, factor) in zip(balance.shares, factors, strict=True):
                share = map(reaction_at[base], places)
                ordinates = [y + factor * reaction for y, reaction in zip(ordinates, share, strict=True)]
            beside_corners = [corner + side * 2 * hair for corner in (*stations, x) for side in (-1, 1)]
            yield x, dead, _Polyline(zip(places, ordinates, strict=True), beside_corners)


class _RollingLoad:
    """The moving load in floats."""

    def __init__(self, deck: Deck, moving: Moving, canvas: Canvas) -> None:
        self.moving = moving
        self.size = canvas.size(moving.couple or moving.udl or ZERO)
        self.trains: list[tuple[list[float], list[float]]] = []  # The offsets and the wheels, for each way round.
        if moving.wheels or moving.length is not None:
            for train in trains_of(moving, deck.start, deck.end, deck.ordering):
                wheels = [canvas.size(wheel) for wheel in moving.wheels]
                if train.turned:
                    wheels.reverse()
                self.trains.append(([canvas.size(offset) for offset in train.offsets], wheels))

    def effects_on(self, line: _Polyline) -> list[float]:
        """What it gives in each position that may be the worst."""
        if self.moving.couple is not None:
            return [self.size * slope for slope in line.slopes()]
        if self.moving.covers_any_parts:
            return [self.size * line.area_of(sign) for sign in (1, -1)]
        effects = []
        for offsets, wheels in self.trains:
            positions = [corner - offset for corner in line.corners for offset in offsets]
            positions += _evenly(line.start - offsets[-1], line.end)
            if wheels:
                effects += _under_wheels(line, offsets, wheels, positions)
            else:
                effects += [self.size * (line.area_left_of(s + offsets[-1]) - line.area_left_of(s)) for s in positions]
        return effects


def _under_wheels(line: _Polyline, offsets: list[float], wheels: list[float], positions: list[float]) -> list[float]:
    effects = [0.0 for _ in positions]
    for offset, wheel in zip(offsets, wheels, strict=True):
        effects = [effect + wheel * line.at(s + offset) for effect, s in zip(effects, positions, strict=True)]
    return effects


def _evenly(start: float, end: float) -> list[float]:
    return [start + (end - start) * step / _STEPS for step in range(_STEPS + 1)]
