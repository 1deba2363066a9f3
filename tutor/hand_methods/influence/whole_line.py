"""A whole influence line as an answer: a table if it is made of straight pieces, and otherwise its equations."""

from sympy import Expr

from tutor.algebra.exact import X, components
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.deck import Deck, load_range
from tutor.hand_methods.influence.lines import Line, corners, is_straight, spanning
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import Markup
from tutor.notation.numbers import common_places
from tutor.working.prose import Prose, prose
from tutor.working.records import Cell, Equation, Fixed, Table, TableRow, Whole
from tutor.working.terms import Value

_LONGEST_DIVISOR = 10**5


def whole_line(deck: Deck, line: Line, words: str) -> Whole:
    pieces = spanning(line.curve).pieces
    label = deck.line_label(line.quantity)
    named = prose("influence line for the {}", words)
    if all(map(is_straight, pieces)):
        return Whole(named, [_table(deck, line, label, prose("Influence line for the {}", words))])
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


def _table(deck: Deck, line: Line, label: Markup, caption: Prose) -> Table:
    """Every corner and every support, with both sides of a jump."""
    curve = spanning(line.curve)
    head: list[Cell] = ["Unit load at"]
    ordinates = []
    for place in deck.ordering.sorted([*corners(curve), *deck.stations]):
        before, after = curve.at(place, left=True), curve.at(place)
        if before == after:
            head.append(deck.place_name(place))
            ordinates.append(after)
        else:
            head += [prose("{}, left", deck.place_name(place)), prose("{}, right", deck.place_name(place))]
            ordinates += [before, after]
    return Table([head], [TableRow([label, *in_decimals(ordinates)])], caption)


def in_decimals(ordinates: list[Expr]) -> list[Cell]:
    """To the same places, unless they hold symbols."""
    places = common_places(ordinates) if all(ordinate.is_number for ordinate in ordinates) else None
    return list(ordinates) if places is None else [Fixed(ordinate, places) for ordinate in ordinates]
