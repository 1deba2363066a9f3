"""What a rolling load gives, written out in terms of its position s."""

from sympy import Expr

from tutor.algebra.curves import Piece
from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.algebra.functions import Function, add
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.effects import along, straight_area
from tutor.hand_methods.influence.lines import Line, between, is_straight, spanning
from tutor.hand_methods.influence.trains import S, Stage, Train
from tutor.mechanics.span_loads import Force, Strip
from tutor.model.units import FORCE, LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, NOUGHT, row
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.root_finding import root_formula
from tutor.working.terms import Number, Term, Value, add_up, distance, integrate, plain, term


def in_s(function: Function) -> Expr:
    return function.expression.xreplace({X: S})


def introduce_position(train: Train) -> str:
    """With a slot for each end of the stage."""
    what = "the left end of the load" if train.strip or train.has_several_wheels else "the load"
    sentence = f"Let {what} be at $x = s$, between {{}} and {{}}."
    if train.turned:
        return f"Turn the train round. {sentence}"
    return sentence


def root_of(function: Function, root: Expr, sources: tuple[str, ...]) -> Term:
    """As it is worked by hand, if the equation is linear or quadratic."""
    if isinstance(function, Polynomial) and (formula := root_formula(function, root)) is not None:
        return formula + Number(ZERO, sources)
    return Number(root, sources)


def record_root(
    deck: Deck, work: Working, function: Function, root: Expr, reason: str, sources: tuple[str, ...]
) -> Value:
    why = prose(f"{reason}, by trial")  # Any other equation would fill a page.
    if isinstance(function, Polynomial):
        why = prose(f"{reason}, {{}}", row(working_form(in_s(function)), EQUALS, NOUGHT))
        if function.degree > 2:
            why += ", by trial"
    return work.let("position", root_of(function, root, sources), LENGTH, label=deck.symbols.primed("s"), reason=why)


def record_rolling(deck: Deck, line: Line, train: Train, stage: Stage) -> Term:
    """A line for each ordinate or area within one stage. Returns their sum, each times its load."""
    work = deck.work
    terms = []
    for placed in train.at(stage.middle):
        load = placed.load
        if isinstance(load, Strip):
            return _record_areas(deck, line, train, stage, load)
        place = Polynomial.of(tidy(load.at - stage.middle), ONE)
        piece = spanning(line.curve).piece_at(load.at)
        if isinstance(load, Force):
            reason = work.prose("Under {}, at $x$ = {}", (load.size, FORCE), in_s(place))
            label = deck.symbols.numbered(deck.ordinate_letter)
            value = work.show(label, ordinate_in_s(line, piece, place), line.dimension, reason)
        else:
            slope = Number(in_s(piece.function.derivative().composed(place)), line.sources)
            value = work.show(deck.symbols.numbered("θ"), slope, along(line, -1), "Slope of the line under the couple")
        terms.append(term(load.size) * value)
    return add_up(terms)


def ordinate_in_s(line: Line, piece: Piece, place: Polynomial) -> Term:
    similar = line.by_similar_triangles(piece, in_s(place))
    return Number(tidy(in_s(piece.function.composed(place))), line.sources) if similar is None else similar


def _record_areas(deck: Deck, line: Line, train: Train, stage: Stage, covered: Strip) -> Term:
    """An edge of an area moves with s if it is an end of the load, and otherwise is a corner of the line."""
    work = deck.work
    moving = {tidy(stage.middle + offset): Polynomial.of(offset, ONE) for offset in train.offsets}
    pieces = [piece for piece in between(line.curve, covered.start, covered.end) if piece.function.expression != 0]
    terms = []
    for piece in pieces:
        edges = [moving.get(place, Polynomial.of(place)) for place in (piece.start, piece.end)]
        start, end = map(in_s, edges)
        if is_straight(piece):
            whole = spanning(line.curve).piece_at(piece.start)
            area = straight_area([plain(ordinate_in_s(line, whole, edge)) for edge in edges], distance(end - start))
        elif isinstance(piece.function, Polynomial):
            area = integrate(Number(piece.function.expression, line.sources), start, end)
        else:
            before, after = (piece.function.antiderivative().composed(edge) for edge in edges)
            area = Number(in_s(add(after, before.scaled(-ONE))), line.sources)
        reason = work.prose("Area from $x$ = {} to {}", start, end)
        terms.append(term(covered.first) * work.show(deck.symbols.numbered("A"), area, along(line, 1), reason))
    return add_up(terms)
