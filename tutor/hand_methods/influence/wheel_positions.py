"""Where a train of wheels, one load or a couple stands for the maximum on one influence line."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Line, edges
from tutor.hand_methods.influence.rolling import introduce_position, record_rolling, record_root
from tutor.hand_methods.influence.trains import Train
from tutor.hand_methods.influence.trials import TrialPosition, Triangle, triangle_of
from tutor.hand_methods.influence.wheel_trials import WheelTrials, described
from tutor.hand_methods.influence.words import say_wheels_off, state, wheel_name
from tutor.mechanics.span_loads import Force
from tutor.model.units import LENGTH
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Term, Value, add_up, distance

_AT_A_PEAK = "The maximum occurs with one of the loads at a peak of the influence line."
_MOST_ADDED = 4  # Loads whose sum is written out in a table.
_VERDICTS = {1: "left > right", 0: "left = right", -1: "left < right", None: ""}


def place_wheels(work: Working, trials: WheelTrials, trains: list[Train], sign: int) -> Value:
    """Returns the x of the left end of the load."""
    deck, line, best = trials.deck, trials.line, trials.best
    train = best.train
    if best.stage is not None and trials.are_needed:
        work.say("Compare the likely positions.")
        trials.record()
    if best.stage is not None and best.is_central_on(line.curve):
        state(work, "The influence line is symmetrical, with its peak at midspan. Put the load there.")
        position = work.keep("position", best.position, LENGTH, "s")
    elif best.stage is not None:
        state(work, introduce_position(train), best.stage.start, best.stage.end)
        work.show(deck.line_label(line.quantity), record_rolling(deck, line, train, best.stage))
        position = record_root(deck, work, train.rate(line.curve, best.stage), best.position, "For a maximum", ())
    else:
        triangle = triangle_of(line.curve)
        if triangle and train.has_several_wheels:
            _compare_average_loads(deck, triangle, trains, best)
        elif train.has_several_wheels and deck.is_first_time(_AT_A_PEAK):
            state(work, _AT_A_PEAK)
        if triangle and trials.are_needed:
            work.say("The averages change over more than once. Try each such position.")
        if trials.are_needed:
            trials.record()
        put = "Turn the train round, and put" if train.turned else "Put"
        state(work, f"{put} {{}}{_why(line, best, sign)}.", described(deck, line, best))
        position = work.keep("position", best.position, LENGTH, "s")
    say_wheels_off(deck, train, best.loads)
    return position


def _why(line: Line, best: TrialPosition, sign: int) -> str:
    way = "positive" if sign > 0 else "negative"
    if best.train.is_couple:
        return ", where the influence line is steepest. A clockwise couple gives its size × the slope"
    if best.train.has_several_wheels:
        return ""
    return f", where the influence line has its largest {way} ordinate"


def _compare_average_loads(deck: Deck, triangle: Triangle, trains: list[Train], best: TrialPosition) -> None:
    work = deck.work
    peak = deck.place_name(triangle.apex)
    state(
        work,
        "Let the loads cross {} one by one, from left to right. The critical load is the one that makes the average "
        "load on the left less than that on the right. Leave out any load that is off the span.",
        peak,
    )
    for train in trains:
        caption = ""
        if len(trains) > 1:
            caption = "The train turned round" if train.turned else "The train as given"
        rows = _average_loads(deck, train, triangle, best.position if train == best.train else None)
        head = [prose("Crossing {}", peak), "Average, left", "Average, right", "Remark"]
        work.table(head, rows, caption)


def _average_loads(deck: Deck, train: Train, triangle: Triangle, governing: Expr | None) -> list[list[Cell]]:
    """As far as the load that governs; or else the first that tips the balance."""
    less = deck.ordering.less
    rows: list[list[Cell]] = []
    for wheel in train.loads[::-1]:
        position = tidy(triangle.apex - edges(wheel.load)[0])
        on_deck = train.at(position)
        forces = [placed.load for placed in on_deck if isinstance(placed.load, Force)]
        forces = [f for f in forces if not less(f.at, triangle.start) and less(f.at, triangle.end)]
        behind = [force for force in forces if less(force.at, triangle.apex)]
        left = _average(behind, triangle.apex - triangle.start)
        right = _average(forces[len(behind) :], triangle.end - triangle.apex)
        balance = deck.ordering.known_sign((left - right).value)
        rows.append([wheel_name(deck, wheel, in_table=True), Worked(left), Worked(right), _VERDICTS[balance]])
        if position == governing or (governing is None and balance == -1):
            break
    return rows


def _average(wheels: list[Force], length: Expr) -> Term:
    weight = add_up(wheel.size for wheel in wheels)
    if not wheels or len(wheels) > _MOST_ADDED:
        weight = Number(weight.value)
    return weight / distance(length)
