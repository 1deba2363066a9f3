"""An influence line as its own step: equations, a table of ordinates, the figure and its reading."""

from sympy import Expr

from tutor.algebra.curves import Curve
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
from tutor.working.recorder import Working
from tutor.working.records import Cell

_DIVISIONS = 4  # Of a curved piece; twice as many if it is the only one.


def in_words(deck: Deck, quantity: Quantity) -> str:
    words = deck.meaning(quantity)[0] or words_for(quantity)
    if quantity.at is None:
        return words
    words += " just left of" if quantity.left else " at"
    if quantity.end:
        return f"{words} {to_unicode(working_form(quantity.at))} from {quantity.end.near}"
    return f"{words} {deck.place_name(quantity.at)}"


def record_line(deck: Deck, quantity: Quantity) -> Line:
    work = deck.work
    work.step(f"Influence line for the {in_words(deck, quantity)}")
    found_earlier = quantity in deck.lines
    line = deck.line(quantity)
    curve = spanning(line.curve)
    if curve.vanishes:
        work.say("It is zero wherever the load stands.")
        return line
    _restate_equations(work, quantity, curve, found_earlier)
    _tabulate(work, line, curve)
    caption = prose("Influence line for {}", label_of(quantity))
    work.figure(caption, lambda: influence_line(deck.backdrop(), curve), curve)
    work.say(deck.reading(quantity))
    return line


def _restate_equations(work: Working, quantity: Quantity, curve: Curve, found_earlier: bool) -> None:
    """Only if they were found in an earlier step, or were written with rounded coefficients."""
    equations = [piece.function.expression for piece in curve.pieces]
    is_rounded = any(map(_is_written_rounded, equations))
    if found_earlier and len(equations) == 1 and not is_rounded:
        work.show(line_label(quantity), equations[0], reason="From above")
    elif (found_earlier or is_rounded) and all(isinstance(piece.function, Polynomial) for piece in curve.pieces):
        rows = [[load_range(piece.start, piece.end), exact(piece.function.expression)] for piece in curve.pieces]
        work.table(["Unit load in", line_label(quantity)], rows, "The exact equation of each piece")


def _is_written_rounded(equation: Expr) -> bool:
    terms = (number * rest for rest, number in components(equation).items() if not ends_soon(number))
    return any(exact(term) != working_form(term) for term in terms)


def _tabulate(work: Working, line: Line, curve: Curve) -> None:
    rows: list[list[Cell]] = []
    for place in table_places(line):
        before = curve.at(place, left=True)
        after = curve.at(place)
        if before == after:
            rows.append([prose("{}", place), after])
        else:
            rows.append([prose("{}, just left", place), before])
            rows.append([prose("{}, just right", place), after])
    work.table(["Unit load at $x$", line_label(line.quantity)], rows, "Ordinates")


def table_places(line: Line) -> list[Expr]:
    pieces = spanning(line.curve).pieces
    places = [line.curve.start]
    divisions = 2 * _DIVISIONS if len(pieces) == 1 else _DIVISIONS
    for piece in pieces:
        count = 1 if is_straight(piece) else divisions
        places += [tidy(piece.start + (piece.end - piece.start) * step / count) for step in range(1, count + 1)]
    return places


def record_ordinate(deck: Deck, asked: Quantity, tabulated: bool) -> None:
    """A unit load at a section is on the side that a fixed load would be: left of it, unless the section is `left`."""
    assert asked.of is not None
    work = deck.work
    inner = asked.of
    place = asked.at
    section = deck.section(inner)
    left = bool(section and not section.left and deck.ordering.known_sign(place - section.x) == 0)
    value = (work.keep if tabulated else work.let)(asked, deck.line(inner).ordinate(place, left))
    work.confirm(value, lambda: deck.solved(inner, [Placed(Force(place, ONE), left)], with_fixed=False))
