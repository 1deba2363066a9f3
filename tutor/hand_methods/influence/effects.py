"""Writing out what loads give when they stand on an influence line."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.curves import Piece, Spot
from tutor.algebra.exact import ONE, ZERO, is_zero, same
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.key_ordinates import let_on_call
from tutor.hand_methods.influence.lines import Line, Placed, between, edges, intensity, is_straight, put_in, spanning
from tutor.hand_methods.influence.quoting import record_others
from tutor.mechanics.span_loads import Force, Strip, Turn
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, MOMENT, Dimension
from tutor.sketch.influence import Backdrop, loads_on_line
from tutor.sketch.shapes import Sketch
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Figure
from tutor.working.terms import (
    NOTHING,
    Bracket,
    Decimals,
    Number,
    Term,
    Value,
    add_up,
    distance,
    integrate,
    plain,
    term,
)

_SIMILAR = "The ordinates under the load follow by similar triangles."


def record_effect(deck: Deck, work: Working, line: Line, loads: Sequence[Placed]) -> Term:
    """A line for each ordinate, area and slope. Returns their sum, each times its load."""
    reader = _Reader(deck, work, line)
    terms = []
    areas: dict[Expr, list[Term]] = {}  # Under each intensity.
    for index, placed in enumerate(loads, start=1):
        load = placed.load
        name = placed.name or str(index)
        if isinstance(load, Force):
            terms.append(term(load.size) * reader.under_force(load, placed.left, name))
        elif isinstance(load, Turn):
            terms.append(term(load.size) * reader.under_couple(load, placed.left, name))
        elif load.first == load.last:
            areas.setdefault(load.first, []).extend(reader.areas(load))
        else:
            terms += reader.integrals(load)
    return add_up([*terms, *(term(size) * add_up(parts) for size, parts in areas.items())])


def record_tried_effect(deck: Deck, work: Working, line: Line, wheels: Sequence[Placed]) -> Term:
    """For a position whose sum is already in the table of trials. Its ordinates are primed: no other line uses them."""
    terms = []
    for placed in wheels:
        wheel = placed.load
        assert isinstance(wheel, Force)
        ordinate = line.ordinate(wheel.at, placed.left)
        if not is_zero(ordinate.value):
            label = deck.symbols.numbered(f"{deck.ordinate_letter}′")
            reason = _under(work, wheel)
            terms.append(term(wheel.size) * work.let(f"y{placed.name}", ordinate, label=label, reason=reason))
    return add_up(terms)


def _under(work: Working, force: Force) -> Prose:
    return work.prose("Under {}, at $x$ = {}", (force.size, FORCE), force.at)


class _Reader:
    """Reads one set of loads off a line. An ordinate that is already on the page is not found again."""

    def __init__(self, deck: Deck, work: Working, line: Line) -> None:
        self.deck = deck
        self.work = work
        self.line = line
        self.area_count = 0
        self.edge_count = 0

    def under_force(self, force: Force, left: bool, name: str) -> Term:
        ordinate = self._ordinate(force.at, left, f"y{name}", _under(self.work, force))
        if f"y{name}" not in self.work and isinstance(ordinate, Value):
            return self.work.keep(f"y{name}", ordinate, self.line.dimension, ordinate.label)
        return ordinate

    def under_couple(self, couple: Turn, left: bool, name: str) -> Term:
        line = self.line
        reason = self.work.prose("Slope of the line under {}, at $x$ = {}", (couple.size, MOMENT), couple.at)
        slope = put_in(line.curve.piece_at(couple.at, left).function.derivative(), couple.at, line.sources)
        label = self.deck.symbols.numbered("θ")
        return self.work.let(f"slope{name}", slope, along(line, -1), label=label, reason=reason)

    def _ordinate(self, x: Expr, left: bool, name: str, reason: Prose) -> Term:
        deck, line = self.deck, self.line
        formula = line.ordinate(x, left)
        if isinstance(formula, Value):
            return formula
        if is_zero(formula.value):
            return NOTHING
        spot = line.quantity, x, formula.value
        if spot not in deck.found:
            if line.keys and deck.is_first_time(_SIMILAR):
                origin = prose(" Distances $x$ are from {}.", deck.names[ZERO]) if ZERO in deck.names else ""
                self.work.say(prose(_SIMILAR) + origin)
            label = deck.symbols.numbered(deck.ordinate_letter)
            deck.found[spot] = let_on_call(self.work, name, formula, line.dimension, label, reason)
        return deck.found[spot]

    def _edge(self, x: Expr, left: bool) -> Term:
        self.edge_count += 1
        return self._ordinate(x, left, f"edge{self.edge_count}", prose("At {}", self.deck.place_name(x)))

    def _pieces(self, strip: Strip) -> list[Piece]:
        return [piece for piece in between(self.line.curve, strip.start, strip.end) if piece.function.expression != 0]

    def areas(self, strip: Strip) -> list[Value]:
        """Two straight pieces that end at the same height make one triangle, or one pair of like trapeziums."""
        pieces = self._pieces(strip)
        found = []
        while pieces:
            piece = pieces.pop(0)
            end = pieces.pop(0).end if pieces and _closes_evenly(piece, pieces[0]) else piece.end
            key = self.line.quantity, piece.start, end
            if key not in self.deck.areas:
                self.deck.areas[key] = self._record_area(piece, end)
            found.append(self.deck.areas[key])
        return found

    def _record_area(self, piece: Piece, end: Expr) -> Value:
        """As far as `end`, which may take in a second piece."""
        first, last = (self.deck.crossings.get((self.line.quantity, x)) for x in (piece.start, end))
        limits = first or term(piece.start), last or term(end)
        if is_straight(piece):
            heights = [self._edge(piece.start, left=False), self._edge(piece.end, left=True)]
            area = straight_area(heights, limits[1] - limits[0] if first or last else distance(end - piece.start))
        else:
            area = integrate(Number(piece.function.expression, self.line.sources), *limits)
        reason = prose("Area from {} to {}", self._place_name(piece.start), self._place_name(end))
        if end != piece.end and not is_zero(piece.function(piece.start)):
            reason += " (two trapeziums)"
        return self._name_area(area, along(self.line, 1), "A", reason)

    def integrals(self, strip: Strip) -> list[Value]:
        """Under a load that varies."""
        found = []
        for piece in self._pieces(strip):
            product = Number(intensity(strip).expression) * Number(piece.function.expression, self.line.sources)
            reason = prose("Load × ordinate, from $x$ = {} to {}", piece.start, piece.end)
            integral = integrate(product, piece.start, piece.end)
            found.append(self._name_area(integral, self.line.quantity.dimension, "I", reason))
        return found

    def _name_area(self, area: Term, dimension: Dimension, letter: str, reason: Prose) -> Value:
        self.area_count += 1
        label = self.deck.symbols.numbered(letter)
        return let_on_call(self.work, f"area{self.area_count}", area, dimension, label, reason)

    def _place_name(self, x: Expr) -> Prose:
        crossing = self.deck.crossings.get((self.line.quantity, x))
        return Prose((crossing.label,)) if crossing else self.deck.place_name(x)


def _closes_evenly(first: Piece, second: Piece) -> bool:
    if first.end != second.start or not (is_straight(first) and is_straight(second)):
        return False
    is_continuous = same(first.function(first.end), second.function(second.start))
    return is_continuous and same(first.function(first.start), second.function(second.end))


def straight_area(ordinates: Sequence[Term], base: Term) -> Term:
    """A triangle, a rectangle or a trapezium."""
    heights = [ordinate for ordinate in ordinates if ordinate.value != 0]
    if not heights:
        return NOTHING
    if len(heights) == 1:
        return heights[0] * base / 2
    if heights[0] is heights[1]:
        return heights[0] * base
    return Bracket((add_up(heights),)) * base / 2


def record_crossing(deck: Deck, work: Working, line: Line, x: Expr) -> None:
    """Where the line passes through zero, unless that is at a support or a corner."""
    if (line.quantity, x) in deck.crossings or x in line.landmarks:
        return
    piece = spanning(line.curve).piece_at(x)
    formula: Term = Number(x, line.sources)
    reason = prose("The line crosses zero where {} = 0", piece.function.expression)
    if line.keys:
        near, far = (_size(deck, line.ordinate(*end)) for end in ((piece.start, False), (piece.end, True)))
        formula = term(piece.start) + distance(piece.end - piece.start) * near / (near + far)
        reason = prose("The line crosses zero after {}. By similar triangles", deck.place_name(piece.start))
    label = deck.symbols.fresh("x", "0")
    name = f"crossing{len(deck.crossings) + 1}"
    deck.crossings[line.quantity, x] = let_on_call(work, name, formula, LENGTH, label, reason)


def _size(deck: Deck, ordinate: Term) -> Term:
    """In decimals, since it stands within a fraction."""
    size = plain(ordinate * (ONE if deck.ordering.sample(ordinate.value) > 0 else -ONE))
    return Decimals(size.value, size.inputs) if size.value.is_number else size


def along(line: Line, power: int) -> Dimension:
    return replace(line.dimension, length=line.dimension.length + power)


def record_placing(
    deck: Deck, line: Line, loads: Sequence[Placed], caption: Prose, backdrop: Backdrop | None = None
) -> None:
    def draw() -> Sketch:
        ordinates = [spot for placed in loads for spot in _ordinates_under(line, placed)]
        keys = {Spot(key.x, key.value.value): key.value.label for key in line.keys}
        found = {Spot(x, y): value.label for (quantity, x, y), value in deck.found.items() if quantity == line.quantity}
        acting = [placed.load for placed in loads]
        at_jumps = {spot for spot in keys if sum(other.x == spot.x for other in keys) > 1}  # No room for two symbols.
        symbols = {spot: label for spot, label in (found | keys).items() if spot not in at_jumps}
        structure = backdrop or deck.marked(line.quantity)
        return loads_on_line(structure, line.curve, acting, ordinates, list(keys), symbols)

    deck.work.add(Figure(caption, draw), [key.value.name for key in line.keys] or line.sources)


def _ordinates_under(line: Line, placed: Placed) -> list[Spot]:
    load = placed.load
    if not isinstance(load, Strip):
        return [Spot(load.at, line.curve.at(load.at, placed.left))]
    pieces = between(line.curve, load.start, load.end)
    return list(dict.fromkeys(Spot(x, piece.function(x)) for piece in pieces for x in (piece.start, piece.end)))


def fixed_effect(deck: Deck, quantity: Quantity) -> Term:
    """What the problem's own loads give, as a formula."""
    loads, others = deck.fixed_loads(quantity)
    work, line = deck.work.case(f"fixed.{quantity.key}"), deck.line(quantity)
    if deck.has_loaded_panels:
        for edge in (edge for placed in loads if isinstance(placed.load, Strip) for edge in edges(placed.load)):
            if edge in line.curve.sign_changes():
                record_crossing(deck, work, line, edge)
    from_line = record_effect(deck, work, line, loads)
    from_others = record_others(deck, others, quantity) if others else NOTHING
    return from_line + from_others


def dead_effect(deck: Deck, quantity: Quantity) -> Term:
    """The same, named once, to add to what a rolling load gives."""
    work = deck.work
    name = f"dead_{quantity.key}"
    if name not in work and any(deck.fixed_loads(quantity)):
        if deck.fixed_loads(quantity)[0]:
            work.say("For the dead load, from the influence line for {}:", deck.label(quantity))
        label = deck.label(quantity, "dead")
        work.let(name, fixed_effect(deck, quantity), quantity.dimension, label=label)
    return work.get(name) or NOTHING
