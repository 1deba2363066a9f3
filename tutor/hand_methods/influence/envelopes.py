"""The outline of the greatest and least values at every section. For drawing only: the answers are found exactly."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.functions import function_of
from tutor.hand_methods.influence.deck import Deck, Section
from tutor.hand_methods.influence.diagrams import Diagrams
from tutor.hand_methods.influence.trains import trains_of
from tutor.model.moving import Moving
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import sampled
from tutor.sketch.influence import envelope
from tutor.sketch.shapes import Point, Sketch

Array = NDArray[np.float64]
_POINTS = 600


def draw_envelope(diagrams: Diagrams, moving: Moving, peaks: list[Spot]) -> Sketch:
    deck = diagrams.deck
    backdrop = deck.backdrop()
    canvas = backdrop.canvas
    stations = np.array([canvas.size(x) for x in deck.stations])
    hair = (stations[-1] - stations[0]) * 1e-7
    bases = {base: _reader(deck.lines[base].curve, canvas) for base in diagrams.bases}
    upper: list[Point] = []
    lower: list[Point] = []
    for piece in diagrams.under(()).pieces:
        balance = deck.balances(Section(diagrams.name, (piece.start + piece.end) / 2))[0]
        formulas = [balance.shear or piece.start, *(factor for _, factor in balance.shares)]
        columns = [
            sampled(Curve((Piece(piece.start, piece.end, function_of(f)),), deck.ordering), canvas) for f in formulas
        ]
        for (x, dead), (_, shear), *factors in zip(
            sampled(Curve((piece,), deck.ordering), canvas), *columns, strict=True
        ):
            marks = np.append(stations, x)
            places = np.concatenate([np.linspace(stations[0], stations[-1], _POINTS), marks - hair, marks + hair])
            places = np.unique(places.clip(stations[0] + hair, stations[-1] - hair))
            ordinates = np.where(places < x, places - x if balance.shear is None else -shear, 0) * float(
                balance.portion
            )
            for (base, _), (_, factor) in zip(balance.shares, factors, strict=True):
                ordinates = ordinates + factor * bases[base](places)
            effects = _effects(deck, moving, canvas, places, ordinates)
            upper.append((x, dead + max(float(effects.max()), 0)))
            lower.append((x, dead + min(float(effects.min()), 0)))
    return envelope(backdrop, upper, lower, peaks)


def _reader(curve: Curve, canvas: Canvas) -> Callable[[Array], Array]:
    places, values = zip(*sampled(curve, canvas), strict=True)
    return lambda x: np.interp(x, places, values)


def _effects(deck: Deck, moving: Moving, canvas: Canvas, places: Array, ordinates: Array) -> Array:
    def areas(heights: Array) -> Array:
        return np.append(0, np.cumsum((heights[1:] + heights[:-1]) / 2 * np.diff(places)))

    if moving.couple is not None:
        wide = np.diff(places) > (places[-1] - places[0]) * 1e-5
        return canvas.size(moving.couple) * (np.diff(ordinates) / np.diff(places))[wide]
    if moving.covers_any_parts:
        return canvas.size(moving.udl) * np.array([areas(side(ordinates, 0))[-1] for side in (np.maximum, np.minimum)])
    found = []
    for train in trains_of(moving, deck.start, deck.end, deck.ordering):
        offsets = np.array([canvas.size(offset) for offset in train.offsets])
        points = (places[:, None] - offsets).reshape(-1, 1) + offsets
        if train.strip:
            found.append(np.interp(points, places, areas(ordinates)) @ np.array([-1, 1]) * canvas.size(moving.udl))
        else:
            sizes = [canvas.size(wheel) for wheel in moving.wheels][:: -1 if train.turned else 1]
            found.append(np.interp(points, places, ordinates, 0, 0) @ np.array(sizes))
    return np.concatenate(found)
