"""Tables of influence ordinates, and the places that they are worked at."""

from collections.abc import Sequence
from math import floor, log10

from sympy import Expr, Rational

from tutor.algebra.curves import Curve
from tutor.algebra.exact import tidy
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Line, corners, is_straight, spanning
from tutor.sketch.influence import ordinate_places
from tutor.working.prose import Prose, prose
from tutor.working.records import Cell, Fixed

_DIVISIONS = 4  # Of a curved piece; twice as many if it is the only one.
_FEWEST_INTERVALS = 4
_MOST_INTERVALS = 14
_ROUND_NUMBERS = (1, 2, Rational(5, 2), 3, 4, 5)


def table_places(line: Line) -> list[Expr]:
    """Where `answers` gives the ordinates of a whole line."""
    pieces = spanning(line.curve).pieces
    places = [line.curve.start]
    divisions = 2 * _DIVISIONS if len(pieces) == 1 else _DIVISIONS
    for piece in pieces:
        count = 1 if is_straight(piece) else divisions
        places += [tidy(piece.start + (piece.end - piece.start) * step / count) for step in range(1, count + 1)]
    return places


def even_places(deck: Deck, lines: Sequence[Line]) -> list[Expr]:
    """At one round interval, and at every support and corner."""
    fixed = [*deck.stations, *(x for line in lines for x in corners(line.curve))]
    if not all(place.is_Rational for place in fixed):
        return deck.ordering.sorted([*fixed, *(x for line in lines for x in table_places(line))])
    step = _interval([station - deck.start for station in deck.stations])
    count = int((deck.end - deck.start) / step)
    return deck.ordering.sorted([*fixed, *(deck.start + index * step for index in range(count))])


def _interval(stations: list[Expr]) -> Expr:
    """One that lands on every support, if there is one. Of those, 1 m is the usual choice, and then the shortest."""
    length = stations[-1]
    decade = Rational(10) ** floor(log10(length))
    steps = [number * scale for scale in (decade / 10, decade) for number in _ROUND_NUMBERS]
    fitting = [step for step in steps if _FEWEST_INTERVALS <= length / step <= _MOST_INTERVALS]
    return min(fitting, key=lambda step: (any(station % step for station in stations), step != 1, step))


def heading_of(deck: Deck, line: Line) -> Prose:
    """The ordinate of a moment is a length."""
    label = prose("{}", deck.line_label(line.quantity))
    is_a_length = (line.dimension.force, line.dimension.length) == (0, 1)
    if is_a_length and deck.end.is_number and deck.work.units.length:
        return label + prose(" ({})", deck.work.units.length)
    return label


def x_heading(deck: Deck) -> Prose:
    unit = deck.work.units.length
    return prose("$x$ ({})", unit) if deck.end.is_number and unit else prose("$x$")


def tabulate(deck: Deck, places: Sequence[Expr], columns: Sequence[tuple[Cell, Curve]]) -> None:
    """A place has two rows if a line jumps there."""
    names: list[Cell] = []
    spots = []
    for place in places:
        name = prose("{} ({})", place, deck.names[place]) if place in deck.names else prose("{}", place)
        if all(curve.at(place, left=True) == curve.at(place) for _, curve in columns):
            names.append(name)
            spots.append((place, False))
        else:
            names += [name + ", just left", name + ", just right"]
            spots += [(place, True), (place, False)]
    entries = [in_decimals([curve.at(*spot) for spot in spots], is_curved=True) for _, curve in columns]
    head = [prose("Unit load at {}", x_heading(deck)), *(title for title, _ in columns)]
    deck.work.table(head, zip(names, *entries, strict=True), "Ordinates")


def in_decimals(ordinates: list[Expr], is_curved: bool) -> list[Cell]:
    """To the same places, unless they hold symbols."""
    places = ordinate_places(ordinates, is_curved)
    return list(ordinates) if places is None else [Fixed(ordinate, places) for ordinate in ordinates]
