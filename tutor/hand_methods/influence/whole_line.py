"""A whole influence line as an answer: a table if it is straight or was worked in one, and otherwise its equations."""

from sympy import Expr

from tutor.algebra.exact import X, components
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.deck import Deck, load_range
from tutor.hand_methods.influence.lines import Line, corners, is_straight, spanning
from tutor.hand_methods.influence.tables import even_places, heading_of, in_decimals, x_heading
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import Markup
from tutor.working.prose import prose
from tutor.working.records import Cell, Equation, Table, TableRow, Whole
from tutor.working.terms import Value

_LONGEST_DIVISOR = 10**5


def whole_line(deck: Deck, line: Line, words: str) -> Whole:
    pieces = spanning(line.curve).pieces
    label = deck.line_label(line.quantity)
    named = prose("influence line for the {}", words)
    if all(map(is_straight, pieces)):
        places = deck.ordering.sorted([*corners(line.curve), *deck.stations])
        return Whole(named, [_table(deck, line, places, words)])
    if deck.is_by_table:
        return Whole(named, [_table(deck, line, even_places(deck, [line]), words)])
    equations = []
    for piece in pieces:
        reason = prose("Influence line, {}", load_range(piece.start, piece.end))
        right = Value(_written(piece.function.expression, isinstance(piece.function, Polynomial)), X)
        equations.append(Equation(Value(label, X), right, reason, numbers=False))
    return Whole(named, equations)


def _written(equation: Expr, is_polynomial: bool) -> Markup:
    """Exact, unless that needs surds or long fractions."""
    if is_polynomial and all(n.is_Rational and n.q < _LONGEST_DIVISOR for n in components(equation).values()):
        return exact(equation)
    return working_form(equation)


def _table(deck: Deck, line: Line, places: list[Expr], words: str) -> Table:
    """With both sides of a jump."""
    curve = spanning(line.curve)
    head: list[Cell] = [x_heading(deck) if deck.is_by_table else "Unit load at"]
    ordinates = []
    for place in places:
        name = prose("{}", place) if deck.is_by_table else deck.place_name(place)
        before, after = curve.at(place, left=True), curve.at(place)
        if before == after:
            head.append(name)
            ordinates.append(after)
        else:
            head += [prose("{}, left", name), prose("{}, right", name)]
            ordinates += [before, after]
    row = TableRow([heading_of(deck, line), *in_decimals(ordinates, is_curved=deck.is_by_table)])
    return Table([head], [row], prose("Influence line for the {}", words))
