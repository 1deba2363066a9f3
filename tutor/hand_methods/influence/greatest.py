"""The maximum effect of a rolling load on one influence line: place the load, then read the line."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.effects import dead_effect, record_crossing, record_effect, record_placing
from tutor.hand_methods.influence.lines import Line, Placed, edges
from tutor.hand_methods.influence.surveys import LineSurvey
from tutor.hand_methods.influence.trains import trains_of
from tutor.hand_methods.influence.trials import TrialPosition, best_of, pattern, trials_of
from tutor.hand_methods.influence.udl_positions import place_udl
from tutor.hand_methods.influence.wheel_positions import place_wheels, record_other_trials
from tutor.hand_methods.influence.words import as_title, in_words, state
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.terms import plain


def extreme_and_place(asked: Quantity) -> tuple[Quantity, Quantity, int]:
    """max and argmax with the sign 1, or min and argmin with −1."""
    assert asked.of is not None
    kind = asked.name.removeprefix("arg")
    sign = 1 if kind == "max" else -1
    return Quantity(kind, asked.of.dimension, of=asked.of), Quantity(f"arg{kind}", LENGTH, of=asked.of), sign


def trials_on(deck: Deck, line: Line, moving: Moving) -> list[TrialPosition]:
    trains = trains_of(moving, deck.start, deck.end, deck.ordering)
    return [trial for train in trains for trial in trials_of(line.curve, train)]


def record_greatest(deck: Deck, moving: Moving, asked: Quantity, survey: LineSurvey) -> Sequence[Placed]:
    """Returns the loads, in the position that gives it."""
    extreme, place, sign = extreme_and_place(asked)
    assert extreme.of is not None
    inner = extreme.of
    work = deck.work
    line = deck.line(inner)
    case = work.case(extreme.key)
    dead = dead_effect(deck, inner)
    work.step(as_title(in_words(deck, extreme)))
    step = work.steps[-1]
    position = None
    if moving.covers_any_parts:
        loads = record_pattern(deck, case, line, moving.udl, sign)
    else:
        trials = trials_on(deck, line, moving)
        best = best_of(trials, sign)
        if best.loads and best.train.strip:
            position = place_udl(deck, case, line, best, sign)
        elif best.loads:
            position = place_wheels(deck, case, line, trials, best, sign)
        loads = replace(best, position=position.value).loads if position else ()
    label = deck.label(inner, extreme.name)
    if loads:
        record_placing(deck, line, loads, prose("Load position for {}, over the influence line", label))
    else:
        state(work, f"No position of the load {'raises' if sign > 0 else 'lowers'} it. So keep the load off.")
    value = work.let(extreme, record_effect(deck, case, line, loads) + dead, label=label)
    step.title = as_title(in_words(deck, extreme, deck.ordering.known_sign(value.value)))
    work.confirm(value, lambda: deck.solved(inner, loads))
    work.survey(value, partial(survey.of_value, sign))
    if position is not None:
        record_other_trials(deck, line, trials, best, sign)
        label = deck.label(inner, extreme.name, letter="s")
        at = work.let(place, plain(position), label=label, reason="Left end of the load", when_used=True)
        work.survey(at, partial(survey.of_position, value.value))
        if place in deck.problem.find:
            work.reveal([at.name])
    return loads


def no_position(asked: Quantity) -> ProblemError:
    return ProblemError(f"'{asked}' has no value: the load that gives this extreme has no one position on the deck.")


def record_pattern(deck: Deck, work: Working, line: Line, size: Expr, sign: int) -> tuple[Placed, ...]:
    loads = pattern(line.curve, size, sign)
    if loads:
        state(work, f"Put the UDL only where the influence line is {'positive' if sign > 0 else 'negative'}.")
    for edge in (edge for placed in loads for edge in edges(placed.load)):
        record_crossing(deck, work, line, edge)
    return loads
