"""The greatest effect of a rolling load on one influence line, with the reasoning that finds its position."""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.algebra.functions import Function
from tutor.algebra.polynomials import Polynomial
from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.effects import dead_effect, record_effect, record_placing
from tutor.hand_methods.influence.lines import Line, Placed, edges, is_straight, line_label
from tutor.hand_methods.influence.rolling import in_s, introduce_position, record_rolling
from tutor.hand_methods.influence.surveys import LineSurvey
from tutor.hand_methods.influence.trains import Stage, Train, trains_of
from tutor.hand_methods.influence.trials import TrialPosition, Triangle, best_of, pattern, trials_of, triangle_of
from tutor.mechanics.span_loads import Force
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, NOUGHT, row
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Term, Value, add_up, given, term


def extreme_and_place(asked: Quantity) -> tuple[Quantity, Quantity, int]:
    """max and argmax with the sign 1, or min and argmin with −1."""
    assert asked.of is not None
    kind = asked.name.removeprefix("arg")
    sign = 1 if kind == "max" else -1
    return Quantity(kind, asked.of.dimension, of=asked.of), Quantity(f"arg{kind}", LENGTH, of=asked.of), sign


def record_greatest(deck: Deck, moving: Moving, asked: Quantity, survey: LineSurvey) -> None:
    extreme, place, sign = extreme_and_place(asked)
    assert extreme.of is not None
    inner = extreme.of
    work = deck.work
    line = deck.line(inner)
    case = work.case(extreme.key)
    dead = dead_effect(deck, inner)
    work.heading(f"{'Greatest' if sign > 0 else 'Least'} value")
    position = None
    if moving.covers_any_parts:
        loads = _record_pattern(work, line, moving.udl, sign)
    else:
        trains = trains_of(moving, deck.start, deck.end, deck.ordering)
        trials = [trial for train in trains for trial in trials_of(line.curve, train)]
        best = best_of(trials, sign)
        if best.loads:
            position = _record_position(deck, case, line, trials, best, sign)
            best = replace(best, position=position.value)
        loads = best.loads
    if loads:
        record_placing(deck, line, loads, prose("The position for {}", label_of(extreme)))
    else:
        work.say(f"No position of the moving load {'raises' if sign > 0 else 'lowers'} it, so keep the load off.")
    value = work.let(extreme, record_effect(case, line, loads) + dead)
    work.confirm(value, lambda: deck.solved(inner, loads))
    work.survey(value, partial(survey.of_value, sign))
    if position is not None:
        at = work.let(
            place, position, label="x", reason="Left end of the load", when_used=place not in deck.problem.find
        )
        work.survey(at, partial(survey.of_position, value.value))


def no_position(asked: Quantity) -> ProblemError:
    return ProblemError(f"'{asked}' has no value: the load that gives this extreme has no one position on the deck.")


def _record_pattern(work: Working, line: Line, size: Expr, sign: int) -> tuple[Placed, ...]:
    loads = pattern(line.curve, size, sign)
    if loads:
        parts = series([prose("from $x$ = {} to {}", *edges(placed.load)) for placed in loads])
        work.say(f"Cover just the parts where the line is {'positive' if sign > 0 else 'negative'}: {{}}.", parts)
    return loads


def _record_position(
    deck: Deck, work: Working, line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int
) -> Value:
    strip = best.train.strip
    triangle = triangle_of(line.curve)
    if strip and triangle and best.position == triangle.sharing(strip.end):
        return _divide_at_the_peak(work, triangle, strip.end)
    if triangle and best.train.has_several_wheels:
        _compare_average_loads(deck, work, triangle, list(dict.fromkeys(trial.train for trial in trials)))
    else:
        work.say(_rule(line, best))
    _record_trials(deck, line, trials, best, sign)
    if best.stage is not None:
        return _record_stationary_position(work, line, best.train, best.stage, best.position)
    advice = "So turn the train round, and put {}." if best.train.turned else "So put {}."
    work.say(advice, _described(deck, line, best))
    return work.keep("position", Number(best.position, line.sources), LENGTH, "s")


def _divide_at_the_peak(work: Working, triangle: Triangle, load_length: Expr) -> Value:
    work.say("The peak must divide the load in the same ratio as it divides the base of the triangle.")
    a, b, length = given(L_1=triangle.apex - triangle.start, L_2=triangle.end - triangle.apex, l=load_length)
    behind = work.let("behind", length * a / (a + b), LENGTH, label="l_1", reason="Length left of the peak")
    return _name_position(work, term(triangle.apex) - behind)


def _compare_average_loads(deck: Deck, work: Working, triangle: Triangle, trains: list[Train]) -> None:
    work.say(
        "Roll the train to the right, and let one load at a time cross the peak. The effect grows while the "
        "average load on the left of the peak is the greater, so the load that tips the balance stands on the peak."
    )
    for train in trains:
        caption = ""
        if train.turned:
            caption = "The train turned round"
        elif len(trains) > 1:
            caption = "The train as given"
        _record_average_loads(deck, train, triangle, caption)


def _record_stationary_position(work: Working, line: Line, train: Train, stage: Stage, position: Expr) -> Value:
    rate = train.rate(line.curve, stage)
    work.say(introduce_position(train), stage.start, stage.end)
    if train.strip is None:
        work.show(line_label(line.quantity), record_rolling(work, line, train, stage))
        return record_root(work, rate, position, "Its derivative is zero", line.sources)
    return record_root(work, rate.scaled(1 / train.strip.first), position, "Equal ordinates", line.sources)


def _rule(line: Line, best: TrialPosition) -> str:
    if best.train.strip:
        return (
            "As the load moves it gains area at one end and loses it at the other. So the extreme comes when the "
            "ordinates at its two ends are equal, or when an end reaches a corner of the line."
        )
    if best.train.is_couple:
        return "A clockwise couple gives its size times the slope of the line, so look for the steepest point."
    if len(best.train.loads) == 1:
        return "A single load does most at the peak of the line."
    if all(map(is_straight, line.curve.pieces)):
        return "The line is made of straight pieces, so the extreme comes with a load at a corner. Try each in turn."
    return (
        "The extreme comes with a load at a corner of the line, or where the total stops changing as the train moves."
    )


def record_root(work: Working, function: Function, root: Expr, reason: str, sources: tuple[str, ...]) -> Value:
    formula: Term = Number(root, sources)
    if isinstance(function, Polynomial) and function.degree == 1:
        constant, slope = function.coefficients
        side = -1 if slope.could_extract_minus_sign() else 1
        formula = Number(tidy(-side * constant), sources) / term(side * slope)
    if not isinstance(function, Polynomial):
        return _name_position(work, formula, f"{reason}; solving that")  # Its equation would fill a page.
    return _name_position(work, formula, prose(f"{reason}, {{}}", row(working_form(in_s(function)), EQUALS, NOUGHT)))


def _name_position(work: Working, formula: Term, reason: str | Prose = "Left end of the load") -> Value:
    return work.let("position", formula, LENGTH, label="s", reason=reason)


def _record_average_loads(deck: Deck, train: Train, triangle: Triangle, caption: str) -> None:
    work = deck.work
    less = deck.ordering.less
    rows: list[list[Cell]] = []
    for wheel in train.loads[::-1]:
        position = tidy(triangle.apex - edges(wheel.load)[0])
        forces = [placed.load for placed in train.at(position) if isinstance(placed.load, Force)]
        forces = [f for f in forces if not less(f.at, triangle.start) and less(f.at, triangle.end)]
        behind = total(force.size for force in forces if less(force.at, triangle.apex))
        left = Number(behind) / term(triangle.apex - triangle.start)
        right = Number(total([*(force.size for force in forces), -behind])) / term(triangle.end - triangle.apex)
        verdict = {1: "left is greater", 0: "equal", -1: "right is greater", None: ""}
        rows.append(
            [_wheel(work, wheel), Worked(left), Worked(right), verdict[deck.ordering.known_sign((left - right).value)]]
        )
    work.table(["Load that has just crossed", "Average load, left", "Average load, right", ""], rows, caption)


def _wheel(work: Working, wheel: Placed) -> Prose:
    assert isinstance(wheel.load, Force)
    return work.prose(f"load {wheel.name} ({{}})", (wheel.load.size, FORCE))


def _record_trials(deck: Deck, line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int) -> None:
    """Only those that a person would try: at corners that stand out the right way, and at the stationary points."""

    def is_worth_trying(trial: TrialPosition) -> bool:
        if trial.corner is None or trial.train.strip or trial.train.is_couple:
            return trial.stage is not None and deck.ordering.known_sign(trial.value) == sign
        height = line.curve.at(trial.corner, trial.left)
        on_corner = any(edges(placed.load)[0] == trial.corner for placed in trial.loads)
        return on_corner and deck.ordering.known_sign(height) == sign and _stands_out(line, trial, sign)

    shown = {(t.train.turned, t.position, t.value): t for t in trials if t is best or is_worth_trying(t)}
    shown[best.train.turned, best.position, best.value] = best
    if len(shown) == 1:
        return
    rows = []
    for trial in shown.values():
        where = _described(deck, line, trial)
        if trial.train.turned:
            where += ", turned round"
        rows.append([where, _worked(line, trial), "governs" if trial is best else ""])
    deck.work.table(["Position", line_label(line.quantity), ""], rows, "The moving load alone")


def _stands_out(line: Line, trial: TrialPosition, sign: int) -> bool:
    curve = line.curve
    corner = trial.corner
    if corner in (curve.start, curve.end) or curve.at(corner) != curve.at(corner, left=True):
        return True
    slope = curve.derivative()
    return curve.ordering.known_sign(slope.at(corner, left=True) - slope.at(corner)) == sign


def _worked(line: Line, trial: TrialPosition) -> Cell:
    wheels = [(placed.load, placed.left) for placed in trial.loads if isinstance(placed.load, Force)]
    products = [term(load.size) * Number(y) for load, left in wheels if (y := line.curve.at(load.at, left)) != ZERO]
    return Worked(add_up(products)) if products else trial.value


def _described(deck: Deck, line: Line, trial: TrialPosition) -> Prose:
    if trial.corner is None:
        return prose("the left end at $x$ = {}", trial.position)
    corner = trial.corner
    train = trial.train
    index = train.offsets.index(tidy(corner - trial.position))
    side = "just left of" if trial.left else "just right of"
    if train.strip:
        return prose(f"the {('left', 'right')[index]} end of the load at {{}}", deck.place_name(corner))
    if train.is_couple:
        return prose(f"the couple {side} {{}}", deck.place_name(corner))
    matters = line.curve.at(corner) != line.curve.at(corner, left=True) or not trial.closed
    wheel = _wheel(deck.work, train.loads[index]) if train.has_several_wheels else prose("the load")
    return prose(f"{{}} {side if matters else 'at'} {{}}", wheel, deck.place_name(corner))
