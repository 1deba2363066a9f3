"""The maximum effect of a rolling load on one influence line: place the load, then read the line."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.effects import (
    dead_effect,
    record_crossing,
    record_effect,
    record_placing,
    record_tried_effect,
)
from tutor.hand_methods.influence.lines import Line, Placed, edges
from tutor.hand_methods.influence.surveys import LineSurvey
from tutor.hand_methods.influence.trains import trains_of
from tutor.hand_methods.influence.trials import best_of, pattern, trials_of
from tutor.hand_methods.influence.udl_positions import place_udl
from tutor.hand_methods.influence.wheel_positions import place_wheels
from tutor.hand_methods.influence.wheel_trials import WheelTrials, at_a_peak
from tutor.hand_methods.influence.words import as_title, in_words, state
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.notation.markup import Markup
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Value, plain


def extreme_and_place(asked: Quantity) -> tuple[Quantity, Quantity, int]:
    """max and argmax with the sign 1, or min and argmin with −1."""
    assert asked.of is not None
    kind = asked.name.removeprefix("arg")
    sign = 1 if kind == "max" else -1
    return Quantity(kind, asked.of.dimension, of=asked.of), Quantity(f"arg{kind}", LENGTH, of=asked.of), sign


def record_greatest(deck: Deck, moving: Moving, asked: Quantity, survey: LineSurvey) -> Sequence[Placed]:
    """Returns the loads, in the position that gives it."""
    extreme, place, sign = extreme_and_place(asked)
    assert extreme.of is not None
    inner = extreme.of
    work = deck.work
    line = deck.line(inner)
    dead_effect(deck, inner)
    work.step(as_title(in_words(deck, extreme)))
    step = work.steps[-1]
    loads, position = record_on_line(deck, moving, extreme, line, deck.label(inner, extreme.name))
    value = work[extreme]
    step.title = as_title(in_words(deck, extreme, deck.ordering.known_sign(value.value)))
    work.confirm(value, lambda: deck.solved(inner, loads))
    work.survey(value, partial(survey.of_value, sign))
    if position is not None:
        label = deck.label(inner, extreme.name, letter="s")
        at = work.let(place, plain(position), label=label, reason="Left end of the load", when_used=True)
        work.survey(at, partial(survey.of_position, value.value))
        if place in deck.problem.find:
            work.reveal([at.name])
    return loads


def record_on_line(
    deck: Deck, moving: Moving, extreme: Quantity, line: Line, label: Markup
) -> tuple[Sequence[Placed], Value | None]:
    """Place the load and name the `extreme`. Returns the loads, and their position if they have one."""
    work = deck.work
    case = work.case(extreme.key)
    sign = extreme_and_place(extreme)[2]
    dead = dead_effect(deck, line.quantity)
    position = tried = None
    if moving.covers_any_parts:
        loads = record_pattern(deck, case, line, moving.udl, sign)
    else:
        trains = trains_of(moving, deck.start, deck.end, deck.ordering)
        trials = [trial for train in trains for trial in trials_of(line.curve, train)]
        best = best_of(trials, sign)
        if best.loads and best.train.strip:
            position = place_udl(deck, case, line, best, sign)
        elif best.loads:
            best = at_a_peak(line, trials, best, sign)
            tried = WheelTrials(deck, line, trials, best, sign)
            position = place_wheels(case, tried, trains, sign)
        loads = replace(best, position=position.value).loads if position else ()
    if loads:
        record_placing(deck, line, loads, prose("Load position for {}, over the influence line", label))
    else:
        state(work, f"No position of the load {'raises' if sign > 0 else 'lowers'} it. So keep the load off.")
    if not (tried and tried.show_their_ordinates):
        work.let(extreme, record_effect(deck, case, line, loads) + dead, label=label)
        return loads, position
    with work.only(FULL):
        live = record_tried_effect(deck, case, line, loads)
    with work.only(*EVERY_LEVEL) if tried.are_in_brief else work.only(EXAM, FULL):
        work.let(extreme, Number(live.value, live.inputs) + dead, label=label)
    if not tried.are_in_brief:
        with work.only(BRIEF):
            work.show(label, tried.sum_for(tried.best) + dead, extreme.dimension)
    return loads, position


def no_position(asked: Quantity) -> ProblemError:
    return ProblemError(f"'{asked}' has no value: the load that gives this extreme has no one position on the deck.")


def record_pattern(deck: Deck, work: Working, line: Line, size: Expr, sign: int) -> tuple[Placed, ...]:
    loads = pattern(line.curve, size, sign)
    if loads:
        state(work, f"Put the UDL only where the influence line is {'positive' if sign > 0 else 'negative'}.")
    for edge in (edge for placed in loads for edge in edges(placed.load)):
        record_crossing(deck, work, line, edge)
    return loads
