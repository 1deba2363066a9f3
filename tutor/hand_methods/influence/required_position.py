"""The position of a rolling load at which a condition such as V_A = 2V_B holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, is_zero, same, tidy
from tutor.algebra.functions import Function, add
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.effects import dead_effect, record_placing
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.rolling import introduce_position, record_rolling, record_root
from tutor.hand_methods.influence.surveys import standing_at
from tutor.hand_methods.influence.trains import Stage, Train, trains_of
from tutor.hand_methods.influence.words import state
from tutor.model.moving import POSITION, Moving, Multiple
from tutor.model.quantities import Quantity
from tutor.working.prose import prose, series
from tutor.working.terms import Term


@dataclass(frozen=True)
class Stop:
    train: Train
    stage: Stage
    position: Expr
    difference: Function  # Between the two sides of the condition.

    @property
    def is_whole(self) -> bool:
        less = self.train.ordering.less
        return not (
            less(self.position, self.train.start) or less(self.train.end, self.position + self.train.offsets[-1])
        )


def compared(moving: Moving) -> list[Quantity]:
    return [side.quantity for side in moving.when or () if side.quantity and side.quantity != POSITION]


def record_stop(deck: Deck, moving: Moving) -> Sequence[Placed]:
    """Names the position, and returns the loads there."""
    assert moving.when is not None
    work = deck.work
    sides = moving.when
    quantities = compared(moving)
    work.step("Position of the load")
    dead = {quantity: dead_effect(deck, quantity) for quantity in quantities}
    trains = trains_of(moving, deck.start, deck.end, deck.ordering)
    if quantities:
        stop = _record_search(deck, [other for train in trains for other in _stops(deck, train, sides, dead)], dead)
        position = record_root(deck, work, stop.difference, stop.position, "From the condition", ())
        loads = stop.train.at(position.value, left=stop.position == stop.stage.end)
        caption = prose("Load position, over the influence line for {}", deck.label(quantities[0]))
        record_placing(deck, deck.lines[quantities[0]], loads, caption)
    elif sides[1].quantity is None and sides[0].factor != 0:
        place = sides[1].factor / sides[0].factor
        position = work.let(POSITION, place, label="s", reason="Left end of the load")
        loads = trains[0].at(position.value)
    else:
        raise ProblemError("The condition in 'when' does not fix a position.")

    def solved(side: Multiple) -> Expr:
        if side.quantity is None:
            return side.factor
        return side.factor * (position.value if side.quantity == POSITION else deck.solved(side.quantity, loads))

    work.put_back(position, "the load stops where 'when' holds", lambda: same(solved(sides[0]), solved(sides[1])))
    work.survey(position, standing_at(deck, moving, loads))
    return loads


def _record_search(deck: Deck, stops: list[Stop], dead: dict[Quantity, Term]) -> Stop:
    work = deck.work
    if not stops:
        raise ProblemError("No single position of the moving load meets the condition in 'when'.")
    stop = next((other for other in stops if other.is_whole), stops[0])
    state(work, introduce_position(stop.train), stop.stage.start, stop.stage.end)
    for quantity, fixed in dead.items():
        if len(dead) > 1:
            work.say("From the influence line for {}:", deck.label(quantity))
        work.show(deck.label(quantity), record_rolling(deck, deck.lines[quantity], stop.train, stop.stage) + fixed)
    if others := dict.fromkeys(e.position for e in stops if e.train == stop.train and e.position != stop.position):
        work.say("The condition also holds at $s$ = {}.", series([prose("{}", s) for s in others]))
    return stop


def _stops(deck: Deck, train: Train, sides: Sequence[Multiple], dead: dict[Quantity, Term]) -> Iterator[Stop]:
    def value_of(side: Multiple, stage: Stage) -> Function:
        """Of its quantity, in terms of the position."""
        if side.quantity == POSITION:
            return Polynomial.of(ZERO, ONE)
        if side.quantity is None:
            return Polynomial.of(ONE)
        return add(train.effect(deck.lines[side.quantity].curve, stage), Polynomial.of(dead[side.quantity].value))

    left, right = sides
    for stage in train.stages_on(*(deck.lines[quantity].curve for quantity in dead)):
        if not train.at(stage.middle):
            continue
        difference = add(value_of(left, stage).scaled(left.factor), value_of(right, stage).scaled(tidy(-right.factor)))
        if difference == Polynomial():
            continue
        ends = [s for s in (stage.start, stage.end) if is_zero(difference(s)) and train.at(s)]
        roots = roots_between(difference, stage.start, stage.end, train.ordering)
        for position in train.ordering.sorted([*ends, *roots]):
            yield Stop(train, stage, position, difference)
