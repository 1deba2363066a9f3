"""The force or moment at a section under rolling loads, from the reactions and the loads on one side of it."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, X, substitute, tidy
from tutor.hand_methods.influence.deck import Balance, Deck, DeckSection
from tutor.hand_methods.influence.diagrams import cut_at
from tutor.hand_methods.influence.effects import dead_effect, record_effect
from tutor.hand_methods.influence.lines import Placed, intensity
from tutor.hand_methods.influence.ordinates import record_keys
from tutor.mechanics.span_loads import Force, LocalLoad, Strip
from tutor.steps.load_shapes import LoadShape
from tutor.steps.sums import times
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, add_up, term


def record_at_section(deck: Deck, work: Working, section: DeckSection, loads: Sequence[Placed]) -> Term:
    """Under these loads and the fixed ones. The reactions are read off their influence lines."""
    balance = min(deck.balances(section), key=lambda side: sum(base not in work for base, _ in side.shares))
    terms = record_reactions(deck, work, balance, section.x, loads)
    fixed = [replace(placed, passed=not section.left) for placed in deck.fixed_loads(None)[0]]
    for placed in (*loads, *fixed):
        if (part := _on_side(deck, placed, section.x, on_left=balance.side > 0)) is not None:
            terms += [_effect(shape, section.x, balance) for shape in _shapes_of(part)]
    return add_up([*terms, Number(ZERO, deck.record_geometry(section))])


def record_reactions(deck: Deck, work: Working, balance: Balance, x: Expr, loads: Sequence[Placed]) -> list[Term]:
    """Those on one side of a section at x, each times its factor."""
    terms = []
    for base, factor in balance.shares:
        if (share := substitute(factor, {X: x})) == 0:
            continue
        if base not in work:
            line = record_keys(deck, base)
            dead = dead_effect(deck, base)
            live = record_effect(deck, work.case(base.key), line, loads)
            reason = prose("From the influence line for {}", deck.label(base))
            work.let(base, live + dead, label=deck.primed_label(base), reason=reason)
        terms.append(times(work[base], share))
    return terms


def _on_side(deck: Deck, placed: Placed, section: Expr, on_left: bool) -> LocalLoad | None:
    """As much of a load as lies on one side of the section."""
    load = placed.load
    less = deck.ordering.less
    if not isinstance(load, Strip):
        return load if placed.is_left_of(section, deck.ordering) == on_left else None
    if not (less(load.start, section) and less(section, load.end)):
        return load if less(load.start, section) == on_left else None
    if on_left:
        return cut_at(load, section)
    return replace(load, start=section, first=intensity(load)(section))


def _shapes_of(load: LocalLoad) -> list[LoadShape]:
    if isinstance(load, Strip):
        return [
            LoadShape("uniform", term(load.first), 1, load.start, load.end),
            LoadShape("rising", term(load.last - load.first), 1, load.start, load.end),
        ]
    return [LoadShape("point" if isinstance(load, Force) else "couple", term(load.size), 1, load.at, load.at)]


def _effect(shape: LoadShape, section: Expr, balance: Balance) -> Term:
    if balance.shear is None:
        from_left = shape.sagging_at(section)
    else:
        from_left = times(-shape.force, substitute(balance.shear, {X: section}))
    return times(from_left, tidy(balance.side * balance.portion))
