"""Where a train of wheels, one load or a couple stands for the maximum on one influence line."""

from sympy import Expr

from tutor.algebra.exact import ZERO, same, tidy, total
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Line, edges
from tutor.hand_methods.influence.rolling import introduce_position, record_rolling, record_root
from tutor.hand_methods.influence.trains import Train
from tutor.hand_methods.influence.trials import TrialPosition, Triangle, triangle_of
from tutor.hand_methods.influence.words import say_wheels_off, state, wheel_name, wheels_off
from tutor.mechanics.span_loads import Force
from tutor.model.units import LENGTH
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Value, add_up, distance, term

_AT_A_PEAK = "The maximum occurs with one of the loads at a peak of the influence line."
_VERDICTS = {1: "left > right", 0: "left = right", -1: "left < right", None: ""}


def place_wheels(
    deck: Deck, work: Working, line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int
) -> Value:
    """Returns the x of the left end of the load."""
    train = best.train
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
            _compare_average_loads(deck, triangle, list(dict.fromkeys(trial.train for trial in trials)), best)
        elif train.has_several_wheels and deck.is_first_time(_AT_A_PEAK):
            state(work, _AT_A_PEAK)
        put = "Turn the train round, and put" if train.turned else "Put"
        state(work, f"{put} {{}}{_why(line, best, sign)}.", _described(deck, line, best))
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
        "load on the left less than that on the right.",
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
        behind = total(force.size for force in forces if less(force.at, triangle.apex))
        left = Number(behind) / distance(triangle.apex - triangle.start)
        right = Number(total([*(force.size for force in forces), -behind])) / distance(triangle.end - triangle.apex)
        balance = deck.ordering.known_sign((left - right).value)
        remark = prose(_VERDICTS[balance])
        if off := wheels_off(deck, train, on_deck, in_table=True):
            remark += prose("; {}", off)
        rows.append([wheel_name(deck, wheel, in_table=True), Worked(left), Worked(right), remark])
        if position == governing or (governing is None and balance == -1):
            break
    return rows


def record_other_trials(deck: Deck, line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int) -> None:
    """The other positions that a person would try, unless a rule has already settled it."""
    if not best.train.has_several_wheels:
        return
    rivals = [trial for trial in trials if _is_worth_trying(deck, line, trial, sign)]
    if triangle_of(line.curve):
        rivals = [trial for trial in rivals if _beats_its_neighbours(deck, trial, rivals, sign)]
    else:
        rivals = [
            trial
            for trial in rivals
            if _are_neighbours(trial, best) or _beats_its_neighbours(deck, trial, rivals, sign)
        ]
    rows = []
    values = []
    for trial in {(each.train.turned, each.position): each for each in rivals}.values():
        if (trial.train, trial.position) != (best.train, best.position) and not same(trial.value, best.value):
            where = _described(deck, line, trial)
            if trial.train.turned:
                where += ", train turned round"
            rows.append([where, _worked(line, trial)])
            values.append(trial.value)
    if not rows:
        return
    work = deck.work
    with work.only(*EVERY_LEVEL) if deck.problem.kind == "truss" else work.only(EXAM, FULL):
        work.say("Try the other likely position." if len(rows) == 1 else "Try the other likely positions.")
        work.table(["Position", "Σ load × ordinate"], rows)
        nearest = max(values, key=lambda value: sign * deck.ordering.sample(value))
        if sign > 0:
            work.say("Since {} < {}, the first position governs.", nearest, best.value)
        else:
            work.say("Since {} is more negative than {}, the first position governs.", best.value, nearest)


def _is_worth_trying(deck: Deck, line: Line, trial: TrialPosition, sign: int) -> bool:
    """A wheel on a corner that stands out the right way, or a stationary position."""
    known_sign = deck.ordering.known_sign
    if trial.corner is None:
        return trial.stage is not None and known_sign(trial.value) == sign
    curve = line.curve
    corner = trial.corner
    on_corner = any(edges(placed.load)[0] == corner for placed in trial.loads)
    if not on_corner or known_sign(curve.at(corner, trial.left)) != sign:
        return False
    if corner in (curve.start, curve.end) or curve.at(corner) != curve.at(corner, left=True):
        return True
    slope = curve.derivative()
    return known_sign(slope.at(corner, left=True) - slope.at(corner)) == sign


def _wheel_on_corner(trial: TrialPosition) -> int:
    assert trial.corner is not None
    return trial.train.offsets.index(tidy(trial.corner - trial.position))


def _are_neighbours(first: TrialPosition, second: TrialPosition) -> bool:
    """Whether they have neighbouring wheels on the same corner."""
    if first.corner is None or (first.train, first.corner) != (second.train, second.corner):
        return False
    return abs(_wheel_on_corner(first) - _wheel_on_corner(second)) == 1


def _beats_its_neighbours(deck: Deck, trial: TrialPosition, rivals: list[TrialPosition], sign: int) -> bool:
    neighbours = (other for other in rivals if _are_neighbours(trial, other))
    return all(deck.ordering.known_sign(other.value - trial.value) != sign for other in neighbours)


def _worked(line: Line, trial: TrialPosition) -> Cell:
    wheels = [(placed.load, placed.left) for placed in trial.loads if isinstance(placed.load, Force)]
    products = [term(load.size) * Number(y) for load, left in wheels if (y := line.curve.at(load.at, left)) != ZERO]
    return Worked(add_up(products)) if products else trial.value


def _described(deck: Deck, line: Line, trial: TrialPosition) -> Prose:
    if trial.corner is None:
        return prose("the left end at $x$ = {}", trial.position)
    corner = trial.corner
    side = "just left of" if trial.left else "just right of"
    if trial.train.is_couple:
        return prose(f"the couple {side} {{}}", deck.place_name(corner))
    matters = line.curve.at(corner) != line.curve.at(corner, left=True) or not trial.closed
    wheel = wheel_name(deck, trial.train.loads[_wheel_on_corner(trial)])
    return prose(f"{{}} {side if matters else 'at'} {{}}", wheel, deck.place_name(corner))
