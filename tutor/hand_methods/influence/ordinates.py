"""An influence line as its own step: equations, a table of ordinates, the figure and its reading."""

from sympy import Expr

from tutor.algebra.exact import ONE, components, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.deck import Deck, load_range
from tutor.hand_methods.influence.lines import Line, Placed, is_straight, line_label, spanning
from tutor.mechanics.span_loads import Force
from tutor.model.quantities import Quantity
from tutor.notation.expressions import exact, working_form
from tutor.notation.numbers import ends_soon
from tutor.notation.unicode import to_unicode
from tutor.sketch.influence import influence_line
from tutor.working.naming import label_of, words_for
from tutor.working.prose import prose
from tutor.working.records import Cell

_DIVISIONS = 4  # Of a curved piece; twice as many if it is the only one.


def _in_words(deck: Deck, quantity: Quantity) -> str:
    words = deck.meaning(quantity)[0] or words_for(quantity)
    if quantity.at is None:
        return words
    place = (
        f"{to_unicode(working_form(quantity.at))} from {quantity.end.near}"
        if quantity.end
        else deck.place_name(quantity.at)
    )
    return f"{words} {'just left of' if quantity.left else 'at'} {place}"


def record_line(deck: Deck, quantity: Quantity) -> Line:
    work = deck.work
    work.step(f"Influence line for the {_in_words(deck, quantity)}")
    found_earlier, line = quantity in deck.lines, deck.line(quantity)
    curve = spanning(line.curve)
    if curve.vanishes:
        work.say("It is zero wherever the load stands.")
        return line
    equations = [piece.function.expression for piece in curve.pieces]
    terms = (number * rest for each in equations for rest, number in components(each).items() if not ends_soon(number))
    is_rounded = any(exact(each) != working_form(each) for each in terms)
    if found_earlier and len(equations) == 1 and not is_rounded:
        work.show(line_label(quantity), equations[0], reason="From above")
    elif (found_earlier or is_rounded) and all(isinstance(piece.function, Polynomial) for piece in curve.pieces):
        pieces = [[load_range(p.start, p.end), exact(each)] for p, each in zip(curve.pieces, equations, strict=True)]
        work.table(["Unit load in", line_label(quantity)], pieces, "The exact equation of each piece")
    rows: list[list[Cell]] = []
    for place in table_places(line):
        before, after = curve.at(place, left=True), curve.at(place)
        sides = [("", after)] if before == after else [(", just left", before), (", just right", after)]
        rows += [[prose("{}" + side, place), value] for side, value in sides]
    work.table(["Unit load at $x$", line_label(quantity)], rows, "Ordinates")
    work.figure(
        prose("Influence line for {}", label_of(quantity)), lambda: influence_line(deck.backdrop(), curve), curve
    )
    work.say(deck.reading(quantity))
    return line


def table_places(line: Line) -> list[Expr]:
    pieces = spanning(line.curve).pieces
    places = [line.curve.start]
    for piece in pieces:
        count = 1 if is_straight(piece) else _DIVISIONS * (1 if pieces[1:] else 2)
        places += [tidy(piece.start + (piece.end - piece.start) * step / count) for step in range(1, count + 1)]
    return places


def record_ordinate(deck: Deck, asked: Quantity, tabulated: bool) -> None:
    """A unit load at a section is on the side that a fixed load would be: left of it, unless the section is `left`."""
    assert asked.of is not None
    work, inner, place = deck.work, asked.of, asked.at
    section = deck.section(inner)
    left = bool(section and not section.left and deck.ordering.known_sign(place - section.x) == 0)
    value = (work.keep if tabulated else work.let)(asked, deck.line(inner).ordinate(place, left))
    work.confirm(value, lambda: deck.solved(inner, [Placed(Force(place, ONE), left)], with_fixed=False))
