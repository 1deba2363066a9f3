"""The rules for the absolute maximum moment in a simply supported span.

One load, or a short UDL, stands at midspan. In a train, the midspan lies halfway between the resultant and the
wheel under which the moment is taken.
"""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import same, tidy, total
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.peaks import Peak, highest, wheel_over
from tutor.hand_methods.influence.words import say_wheels_off, state, wheel_name
from tutor.mechanics.span_loads import Force
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.notation.markup import Markup
from tutor.sketch.influence import Backdrop
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Term, Value, add_up, distance, given, term


def by_simple_span_rule(deck: Deck, work: Working, peak: Peak) -> tuple[Value, Value] | None:
    """The section and the load's position, wherever the rule gives the right place."""
    if not peak.is_stationary or (span := deck.simple_span(peak.x)) is None:
        return None
    centre = tidy((span[0] + span[1]) / 2)
    strip = peak.train.strip
    if strip and same(peak.x, centre) and same(peak.position + strip.end / 2, centre):
        state(work, "The absolute maximum is at midspan, with the UDL placed centrally.")
        x = record_midspan(deck, work, *span)
        left_end = x - term(strip.end) / 2
        return x, work.let("position", left_end, LENGTH, label=deck.symbols.primed("s"), reason="The UDL starts at")
    wheels = _wheels_on_deck(peak)
    if not wheels or not wheel_over(peak):
        return None
    weight, turning = _weight_and_moment(wheels)
    if not same(peak.x + wheels[0].at + (turning / weight).value, 2 * centre):
        return None
    if len(wheels) == 1:
        state(work, "Put {} at midspan. The moment is a maximum under it.", wheel_name(deck, _critical(peak)))
        say_wheels_off(deck, peak.train, peak.train.at(peak.position))
        x = record_midspan(deck, work, *span)
    else:
        x = _straddle_midspan(deck, work, peak, *span)
    return x, work.keep("position", x - tidy(peak.x - peak.position), LENGTH, "s")


def record_midspan(deck: Deck, work: Working, start: Expr, end: Expr) -> Value:
    middle = term(start) + distance(end - start) / 2
    name = deck.name_of(middle.value)
    return work.let("section", middle, LENGTH, label=f"x_{{{name}}}", reason=f"Midspan, {name}")


def _straddle_midspan(deck: Deck, work: Working, peak: Peak, start: Expr, end: Expr) -> Value:
    critical = wheel_name(deck, _critical(peak))
    state(work, "The moment under a load is a maximum when midspan lies halfway between that load and the resultant.")
    say_wheels_off(deck, peak.train, peak.train.at(peak.position))
    wheels = _wheels_on_deck(peak)
    weight, turning = _weight_and_moment(wheels)
    symbols = deck.symbols
    R = work.let("resultant", weight, FORCE, label=symbols.primed("R"), reason="Resultant")
    reason = prose("Its distance from {}", wheel_name(deck, peak.train.at(peak.position)[0]))
    arm = work.let("centroid", turning / R, LENGTH, label=symbols.primed("x", "R"), reason=reason, symbols=False)
    is_past_midspan = deck.ordering.sample(peak.x - (start + end) / 2) > 0
    own = term(peak.x - wheels[0].at)
    reason = prose("From the resultant to {}", critical)
    if _is_nearest_the_resultant(peak):
        reason += ", the nearest"
    d = work.let("gap", own - arm if is_past_midspan else arm - own, LENGTH, label=symbols.primed("d"), reason=reason)
    (L,) = given(L=end - start)
    place = term(start) + L / 2 + (d / 2 if is_past_midspan else -d / 2)
    name = deck.name_of(place.value)
    return work.let(
        "section", place, LENGTH, label=f"x_{{{name}}}", reason=f"Let {name} be the section under that load"
    )


def record_from_reaction(deck: Deck, work: Working, peak: Peak, label: Markup) -> bool:
    """The quick way to the moment, for the brief working. Returns whether it applies."""
    span = deck.simple_span(peak.x)
    if "resultant" not in work or span is None or span != (deck.start, deck.end):
        return False
    x = work["section"]
    (L,) = given(L=span[1] - span[0])
    arm = x - term(span[0])
    behind = [wheel for wheel in _wheels_on_deck(peak) if deck.ordering.sample(wheel.at - peak.x) < 0]
    with work.only(BRIEF):
        name = deck.symbols.primed("V", deck.names[span[0]])
        reaction = work.show(name, work["resultant"] * arm / L, FORCE)
        moments = (-term(wheel.size) * distance(peak.x - wheel.at) for wheel in behind)
        work.show(label, add_up([reaction * arm, *moments]), MOMENT)
    return True


def with_resultant(deck: Deck, work: Working, moment: Quantity) -> Backdrop | None:
    """The beam with the resultant and midspan marked, if they have placed the train."""
    if "resultant" not in work or work["gap"].value == 0 or (span := deck.simple_span(moment.at)) is None:
        return None
    midspan = tidy((span[0] + span[1]) / 2)
    place = tidy(2 * midspan - moment.at)
    return deck.marked(moment).with_resultant(place, work["resultant"].label, midspan, moment.at, work["gap"].label)


def say_where(deck: Deck, peak: Peak, x: Value) -> None:
    from_end = tidy(x.value - deck.start), LENGTH
    deck.work.say(
        "It occurs under {}, {} from {}.", wheel_name(deck, _critical(peak)), from_end, deck.names[deck.start]
    )


def compare_wheels(deck: Deck, peaks: Sequence[Peak], best: Peak, sign: int, by_rule: bool) -> None:
    """In an exam, it is enough to take the load nearest the resultant, unless another governs."""
    work = deck.work
    rows = []
    for wheel in sorted(best.train.loads, key=lambda placed: int(placed.name)):
        peak = highest([peak for peak in peaks if wheel_over(peak) == wheel.name], sign)
        cells: list[Cell] = [wheel_name(deck, wheel, in_table=True)]
        if by_rule:
            cells += _resultant(peak)
        verdict = "equal" if same(peak.value, best.value) else ""
        rows.append([*cells, peak.x, peak.value, "governs" if wheel.name == wheel_over(best) else verdict])
    titles = ["Under", "Load on the span", "Distance to the resultant"] if by_rule else ["Under"]
    is_plain = by_rule and len(_wheels_on_deck(best)) == len(best.train.loads) and _is_nearest_the_resultant(best)
    with work.only(FULL) if is_plain else work.only(EXAM, FULL):
        work.table([*titles, "At $x$", "Moment", ""], rows, "Check: the maximum under each load, found in the same way")


def _critical(peak: Peak) -> Placed:
    return next(placed for placed in peak.train.loads if placed.name == wheel_over(peak))


def _is_nearest_the_resultant(peak: Peak) -> bool:
    sample = peak.train.ordering.sample
    wheels = _wheels_on_deck(peak)
    weight, turning = _weight_and_moment(wheels)
    centroid = sample(wheels[0].at + (turning / weight).value)
    return all(abs(sample(peak.x) - centroid) <= abs(sample(wheel.at) - centroid) + 1e-9 for wheel in wheels)


def _wheels_on_deck(peak: Peak) -> list[Force]:
    return [placed.load for placed in peak.train.at(peak.position) if isinstance(placed.load, Force)]


def _weight_and_moment(wheels: list[Force]) -> tuple[Term, Term]:
    """The moment is about the first wheel."""
    weight = add_up(wheel.size for wheel in wheels)
    return weight, add_up(term(wheel.size) * distance(wheel.at - wheels[0].at) for wheel in wheels)


def _resultant(peak: Peak) -> list[Cell]:
    """Of the wheels that are on the deck: its size, and its distance from the section."""
    wheels = _wheels_on_deck(peak)
    size = total(wheel.size for wheel in wheels)
    gap = tidy(total(wheel.size * (wheel.at - peak.x) for wheel in wheels) / size)
    return [size, -gap if peak.train.ordering.sample(gap) < 0 else gap]
