"""What a rolling load gives, written out in terms of its position s."""

from sympy import Expr

from tutor.algebra.exact import ONE, X, tidy
from tutor.algebra.functions import Function, add
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.effects import along, straight_area
from tutor.hand_methods.influence.lines import Line, between, is_straight
from tutor.hand_methods.influence.trains import S, Stage, Train
from tutor.mechanics.span_loads import Force, Strip
from tutor.model.units import FORCE
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, add_up, integrate, term


def in_s(function: Function) -> Expr:
    return function.expression.xreplace({X: S})


def introduce_position(train: Train) -> str:
    """With a slot for each end of the stage."""
    sentence = "Let the load's left end be at $x = s$, between {} and {}."
    if train.turned:
        return f"Turn the train round. {sentence}"
    return sentence


def record_rolling(work: Working, line: Line, train: Train, stage: Stage) -> Term:
    """A line for each ordinate or area within one stage. Returns their sum, each times its load."""
    terms = []
    for number, placed in enumerate(train.at(stage.middle), start=1):
        load = placed.load
        if isinstance(load, Strip):
            return _record_areas(work, line, train, stage, load)
        place = Polynomial.of(tidy(load.at - stage.middle), ONE)
        function = line.curve.piece_at(load.at).function
        if isinstance(load, Force):
            label = f"y_{placed.name or number}"
            dimension = line.dimension
            reason = work.prose("Under {}, at $x$ = {}", (load.size, FORCE), in_s(place))
        else:
            function = function.derivative()
            label = "θ"
            dimension = along(line, -1)
            reason = work.prose("Slope of the line under the couple")
        ordinate = Number(in_s(function.composed(place)), line.sources)
        terms.append(term(load.size) * work.show(label, ordinate, dimension, reason))
    return add_up(terms)


def _record_areas(work: Working, line: Line, train: Train, stage: Stage, covered: Strip) -> Term:
    """An edge of an area moves with s if it is an end of the load, and otherwise is a corner of the line."""
    moving = {tidy(stage.middle + offset): Polynomial.of(offset, ONE) for offset in train.offsets}
    pieces = [piece for piece in between(line.curve, covered.start, covered.end) if piece.function.expression != 0]
    terms = []
    for number, piece in enumerate(pieces, start=1):
        edges = [moving.get(place, Polynomial.of(place)) for place in (piece.start, piece.end)]
        start, end = map(in_s, edges)
        if is_straight(piece):
            area = straight_area([tidy(in_s(piece.function.composed(edge))) for edge in edges], end - start, line)
        elif isinstance(piece.function, Polynomial):
            area = integrate(Number(piece.function.expression, line.sources), start, end)
        else:
            before, after = (piece.function.antiderivative().composed(edge) for edge in edges)
            area = Number(in_s(add(after, before.scaled(-ONE))), line.sources)
        reason = work.prose("Area from $x$ = {} to {}", start, end)
        terms.append(term(covered.first) * work.show(f"A_{number}", area, along(line, 1), reason))
    return add_up(terms)
