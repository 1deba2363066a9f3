"""The ordinates that every student knows, for a section z along a simple span L and for an overhang.

    bending moment: z(L − z)/L        shear force: −z/L and (L − z)/L        reaction: 1 over its own support

Each is only offered. It is used if the line that statics gives has that ordinate.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.hand_methods.influence.deck import Deck, DeckSection, KnownOrdinate
from tutor.hand_methods.influence.lines import Line
from tutor.steps.sums import times
from tutor.working.prose import prose
from tutor.working.terms import Distance, Number, distance, given

_MOMENT = "For a section at $z$ in a simple span $L$, the influence line is a triangle with its peak at the section."
_SHEAR = "For a section at $z$ in a simple span $L$, the line is zero at the supports and jumps by 1 at the section."
_AS_CANTILEVER = prose(", as on a cantilever")


def over_support(x: Expr) -> KnownOrdinate:
    return KnownOrdinate(x, False, Number(ONE))


def at_section(deck: Deck, line: Line, section: DeckSection, stops: Sequence[Expr]) -> Iterator[KnownOrdinate]:
    """`stops` are the supports, the hinges and the ends of the beam."""
    sample = deck.ordering.sample
    for start, end in pairwise(stops):
        if not sample(start) <= sample(section.x) <= sample(end):
            continue
        near, far = line.curve.at(start, left=start == section.x), line.curve.at(end, left=end != section.x)
        is_simple_span = (near == 0 or start == section.x) and (far == 0 or end == section.x)
        if is_simple_span:
            yield from _in_simple_span(deck, section, start, end)
        else:
            yield from _on_overhang(section, start, end)


def _in_simple_span(deck: Deck, section: DeckSection, start: Expr, end: Expr) -> Iterator[KnownOrdinate]:
    z, L = given(z=tidy(section.x - start), L=tidy(end - start))
    has_other_meaning = any(str(each) in ("z", "L") and each not in (z.value, L.value) for each in deck.problem.symbols)
    in_symbols = not has_other_meaning
    if section.name == "BM":
        peak = times(z * (L - z) / L, tidy(section.sign))
        yield KnownOrdinate(section.x, False, peak, in_symbols=in_symbols, rule=_MOMENT)
    elif z.value == 0:
        yield KnownOrdinate(section.x, False, Number(ONE))
    elif z.value == L.value:
        yield KnownOrdinate(section.x, True, -Number(ONE))
    else:
        yield KnownOrdinate(section.x, True, -z / L, in_symbols=in_symbols, rule=_SHEAR)
        yield KnownOrdinate(section.x, False, (L - z) / L, in_symbols=in_symbols, rule=_SHEAR)


def _on_overhang(section: DeckSection, start: Expr, end: Expr) -> Iterator[KnownOrdinate]:
    if section.name == "BM":
        for tip, left in ((start, False), (end, True)):
            arm = section.x - start if tip == start else end - section.x
            yield KnownOrdinate(tip, left, times(Distance(ONE) * distance(arm), tidy(-section.sign)), _AS_CANTILEVER)
    else:
        yield KnownOrdinate(section.x, True, -Number(ONE), _AS_CANTILEVER)
        yield KnownOrdinate(section.x, False, Number(ONE), _AS_CANTILEVER)


def at_fixed_end(x: Expr, stops: Sequence[Expr]) -> Iterator[KnownOrdinate]:
    """A clockwise support moment, with the unit load at the far end of the cantilever."""
    for start, end in pairwise(stops):
        if x in (start, end):
            tip = end if x == start else start
            yield KnownOrdinate(tip, tip == end, Distance(ONE) * distance(x - tip), _AS_CANTILEVER)
