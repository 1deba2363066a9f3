"""A rolling load, in words and in the figure."""

from functools import partial
from typing import Any

from tutor.algebra.exact import ONE
from tutor.errors import listed
from tutor.model.moving import POSITION, Moving, Multiple
from tutor.model.problem import Problem
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, Dimension, Units
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Sketch
from tutor.sketch.trains import moving_load
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure


def moving_sentences(problem: Problem[Any]) -> Prose:
    """Starts with a space, to follow the rest of the statement. Empty if nothing moves."""
    moving = problem.options.moving
    text = prose(f" The deck rests on {listed(deck)}.") if (deck := problem.options.deck) else Prose()
    if moving is None:
        return text
    text += _load(moving, problem.units)
    if moving.when is None:
        return text
    assert moving.when[0].quantity is not None
    first, second = moving.when
    if first == Multiple(ONE, POSITION) and second.quantity is None:
        return text + prose(" It stands with its left end at $x$ = {}.", (second.factor, LENGTH), units=problem.units)
    sides = (_side(side, moving.when[0].quantity.dimension, problem.units) for side in moving.when)
    return text + prose(" It stands where {} = {}.", *sides)


def with_moving_load(figure: Figure | None, problem: Problem[Any]) -> Figure | None:
    moving = problem.options.moving
    if figure is None or moving is None:
        return figure

    def draw() -> list[Sketch]:
        structure = figure.draw()
        assert isinstance(structure, Sketch)
        return [structure, moving_load(moving, Canvas(problem.units, problem.ordering))]

    return Figure(figure.caption, draw)


def _load(moving: Moving, units: Units) -> Prose:
    say = partial(prose, units=units)
    if moving.couple is not None:
        way = "anticlockwise" if moving.couple.is_negative else "clockwise"
        return say(f" A couple of {{}} {way} moves across it.", (abs(moving.couple), MOMENT))
    if moving.covers_any_parts:
        return say(" A live load of {} may cover any parts of it.", (moving.udl, INTENSITY))
    if moving.udl is not None:
        return say(" A load of {}, {} long, rolls across it.", (moving.udl, INTENSITY), (moving.length, LENGTH))
    wheels = series([say("{}", (wheel, FORCE)) for wheel in moving.wheels])
    if not moving.gaps:
        return say(" A load of {} rolls across it.", wheels)
    gaps = series([say("{}", (gap, LENGTH)) for gap in moving.gaps])
    rolls = "rolls across it, either way round" if moving.reversible else "rolls across it"
    return say(f" A train of loads {rolls}: {{}} from left to right, {{}} apart.", wheels, gaps)


def _side(side: Multiple, dimension: Dimension, units: Units) -> Prose:
    if side.quantity is None:
        return prose("{}", (side.factor, dimension), units=units)
    label = prose("the $x$ of its left end") if side.quantity == POSITION else Prose((label_of(side.quantity),))
    return label if side.factor == 1 else prose("{} × {}", side.factor, label)
