"""An influence line as its own step: its ordinates, its figure and its reading by Müller-Breslau's principle."""

from collections.abc import Sequence
from contextlib import nullcontext

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.key_ordinates import with_keys
from tutor.hand_methods.influence.lines import Line, Placed, is_straight, spanning
from tutor.hand_methods.influence.panel_deck import PanelDeck
from tutor.hand_methods.influence.tables import even_places, heading_of, tabulate
from tutor.hand_methods.influence.words import in_words, state
from tutor.mechanics.span_loads import Force
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.notation.amounts import amount
from tutor.notation.markup import Fenced, Word, row
from tutor.sketch.influence import influence_line
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.records import Figure

_STRAIGHT = "The influence line is made of straight parts, so its ordinates follow by similar triangles."


def record_line(deck: Deck, quantity: Quantity, is_asked: bool = False) -> Line:
    """Unless the whole line `is_asked`, only what the rest of the working needs is shown."""
    work = deck.work
    is_rolled_over = deck.problem.options.moving is not None and not is_asked
    is_drawn = not is_rolled_over or isinstance(deck, PanelDeck)  # Otherwise the figure of the loads shows the line.
    what = "Ordinates of the influence line" if not is_drawn else "Influence line"
    work.step(f"{what} for the {in_words(deck, quantity)}")
    introduce_section(deck, quantity)
    if quantity.name == "F" and quantity in deck.lines:
        work.say("Its ordinates have been found above.")
    line = deck.line(quantity)
    curve = spanning(line.curve)
    if curve.vanishes:
        with work.only(*EVERY_LEVEL):
            work.say("It is zero for every position of the load.")
        return line
    if is_rolled_over or not deck.is_read_as_a_shape(quantity):
        work.explain(deck.reading(quantity))
    elif deck.asks_for_ordinates:
        state(work, deck.reading(quantity))
    else:
        work.say(deck.reading(quantity))
    is_curved = not all(map(is_straight, curve.pieces))
    is_plain_beam = deck.problem.kind == "beam" and not isinstance(deck, PanelDeck)
    if is_plain_beam and not (is_curved or is_rolled_over) and deck.is_first_time(_STRAIGHT):
        state(work, _STRAIGHT)
    line = record_keys(deck, quantity)
    if deck.is_by_table:
        return line
    if is_asked and not is_curved:
        _record_other_joints(deck, line)
    marked = [asked.at for asked in deck.problem.find if asked.name == "IL" and asked.of == quantity and asked.at]
    if is_curved:
        places = even_places(deck, [line])
        with work.only(EXAM, FULL) if is_asked else work.only(FULL):
            tabulate(deck, places, [(heading_of(deck, line), curve)])
        if is_asked:
            marked = places
    with nullcontext() if is_drawn else work.only(FULL):
        draw_line(deck, line, marked if is_curved else ())
    return line


def _record_other_joints(deck: Deck, line: Line) -> None:
    """The answer has an ordinate at every joint, and not only at the corners of the line."""
    for place in deck.stations:
        joint = deck.names[place]
        is_worked = f"IL_{line.quantity.key}_at_{joint}" in deck.work or any(key.x == place for key in line.keys)
        if not is_worked and line.curve.at(place) != 0:
            label = deck.symbols.fresh(deck.ordinate_letter, joint)
            with deck.work.only(EXAM, FULL):
                deck.work.show(label, line.ordinate(place), line.dimension, f"Unit load at {joint}")


def introduce_section(deck: Deck, quantity: Quantity) -> None:
    """A question in the user's own words has not given the section our letter."""
    place = quantity.at
    if deck.problem.statement and quantity.end is None and place in deck.names and place not in deck.stations:
        distance = tidy(place - deck.start), LENGTH
        sentence = deck.work.prose("Section {} is {} from {}.", deck.names[place], distance, deck.names[deck.start])
        if deck.is_first_time(str(sentence)):
            state(deck.work, sentence)


def record_keys(deck: Deck, quantity: Quantity) -> Line:
    line = deck.line(quantity)
    if not line.landmarks:
        line = deck.lines[quantity] = with_keys(deck, line)
    return line


def draw_line(deck: Deck, line: Line, marked: Sequence[Expr]) -> None:
    """With its ordinates at the `marked` places. A straight line has only those that have been worked."""
    curve = spanning(line.curve)
    joints = deck.stations if line.quantity in deck.asked_whole or not line.keys else []
    caption = prose("Influence line for {}", deck.label(line.quantity))
    figure = Figure(caption, lambda: influence_line(deck.marked(line.quantity), curve, marked, joints), curve)
    deck.work.add(figure, [key.value.name for key in line.keys] or line.sources)


def record_ordinate(deck: Deck, asked: Quantity, tabulated: bool) -> None:
    """A unit load at a section is on the side that a fixed load would be: left of it, unless the section is `left`."""
    assert asked.of is not None
    work = deck.work
    inner = asked.of
    place = asked.at
    if -1 in (deck.ordering.known_sign(gap) for gap in (place - deck.start, deck.end - place)):
        ends = deck.names[deck.start], deck.names[deck.end]
        raise ProblemError(f"In '{asked}', the unit load is off the deck.", "It runs from {} to {}.".format(*ends))
    section = deck.section(inner)
    left = bool(section and not section.left and deck.ordering.known_sign(place - section.x) == 0)
    where = Word(deck.names[place]) if place in deck.names else amount(place, LENGTH, work.units)
    label = row(deck.label(inner), Word(" "), Fenced(row(Word("unit load at "), where)))
    value = (work.keep if tabulated else work.let)(asked, deck.line(inner).ordinate(place, left), label=label)
    work.confirm(value, lambda: deck.solved(inner, [Placed(Force(place, ONE), left)], with_fixed=False))
