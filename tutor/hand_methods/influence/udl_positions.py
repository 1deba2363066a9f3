"""Where a UDL of a given length stands for the maximum on one influence line."""

from sympy import Expr

from tutor.algebra.exact import ONE, X, same, tidy, variable
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Line, between, edges, is_straight, spanning
from tutor.hand_methods.influence.rolling import root_of
from tutor.hand_methods.influence.trains import Stage
from tutor.hand_methods.influence.trials import TrialPosition, Triangle, pattern
from tutor.hand_methods.influence.words import state
from tutor.model.units import LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import Fenced, Name, row
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, Value, given, term


def place_udl(deck: Deck, work: Working, line: Line, best: TrialPosition, sign: int) -> Value:
    """Returns the x of its left end."""
    strip = best.train.strip
    assert strip is not None
    triangle = _triangle_under(line, best)
    if triangle and same(best.position, triangle.sharing(strip.end)):
        return _divide_at_the_peak(deck, work, triangle, strip.end)
    if best.stage is not None and best.is_central_on(line.curve):
        state(work, "The influence line is symmetrical, with its peak at midspan. Place the UDL centrally.")
        return work.keep("position", best.position, LENGTH, "s")
    if best.stage is not None:
        return _equate_ordinates(deck, work, line, best, best.stage)
    assert best.corner is not None
    way = "positive" if sign > 0 else "negative"
    end = "left" if best.corner == best.position else "right"
    if line.keys and best.loads == pattern(line.curve, strip.first, sign):
        state(work, f"The UDL is long enough to cover all the {way} part of the influence line. Put it there.")
    else:
        state(
            work,
            f"To cover the largest {way} area, put the {end} end of the UDL at {{}}.",
            deck.place_name(best.corner),
        )
    return work.keep("position", best.position, LENGTH, "s")


def _triangle_under(line: Line, best: TrialPosition) -> Triangle | None:
    """If the load covers the peak of a triangle whose base is known."""
    curve = spanning(line.curve)
    covered = between(curve, *edges(best.loads[0].load))
    if len(covered) != 2 or not all(map(is_straight, covered)):
        return None
    apex = covered[0].end
    start, end = (line.zero_on(curve.piece_at(apex, left)) for left in (True, False))
    if start is None or end is None or curve.at(apex) != curve.at(apex, left=True) or apex in (start, end):
        return None
    return Triangle(start, apex, end, curve.ordering.sign(curve.at(apex)))


def _divide_at_the_peak(deck: Deck, work: Working, triangle: Triangle, load_length: Expr) -> Value:
    peak = deck.place_name(triangle.apex)
    is_the_span = (triangle.start, triangle.end) == (deck.start, deck.end)
    base = "the span" if is_the_span else "the base of the triangle"
    state(
        work,
        f"{{}} must divide the UDL in the same ratio as it divides {base}. Its end ordinates are then equal.",
        peak,
    )
    length, z, L = given(l=load_length, z=triangle.apex - triangle.start, L=triangle.end - triangle.start)
    behind = work.let(
        "behind",
        length * z / L,
        LENGTH,
        label=deck.symbols.numbered("l"),
        reason=prose("Length of UDL left of {}", peak),
        symbols=False,
    )
    label = deck.symbols.primed("s")
    return work.let("position", term(triangle.apex) - behind, LENGTH, label=label, reason="The UDL starts at")


def _equate_ordinates(deck: Deck, work: Working, line: Line, best: TrialPosition, stage: Stage) -> Value:
    label = deck.symbols.primed("s")
    s = variable(label)
    state(work, "The ordinates at the two ends of the UDL must be equal. Let it start at $x$ = {}.", s)
    ends = []
    for offset, side in zip(best.train.offsets, ("Left", "Right"), strict=True):
        place = tidy(s + offset)
        ordinate = _ordinate_in_s(deck, line, tidy(stage.middle + offset), offset, s)
        name = row(Name(deck.ordinate_letter), Fenced(working_form(place)))
        ends.append(work.show(name, ordinate, line.dimension, f"{side} end"))
    assert best.train.strip is not None
    rate = best.train.rate(line.curve, stage).scaled(1 / best.train.strip.first)
    reason = prose("Equate them")
    if isinstance(rate, Polynomial):
        reason = prose("Equate them, {} = {}", *(end.value for end in ends))
    formula = root_of(rate, best.position, tuple(name for end in ends for name in end.inputs))
    return work.let("position", formula, LENGTH, label=label, reason=reason)


def _ordinate_in_s(deck: Deck, line: Line, near: Expr, offset: Expr, s: Expr) -> Term:
    """At s + offset, on the piece of the line that holds `near`."""
    if deck.ordering.less(near, deck.start) or deck.ordering.less(deck.end, near):
        return NOTHING
    piece = spanning(line.curve).piece_at(near)
    similar = line.by_similar_triangles(piece, tidy(s + offset))
    if similar is not None:
        return similar
    return Number(piece.function.composed(Polynomial.of(offset, ONE)).expression.xreplace({X: s}), line.sources)
