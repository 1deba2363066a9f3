"""The force or moment at a section, from the reactions and the loads on one side of it."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import X, substitute, tidy
from tutor.hand_methods.influence.deck import Balance, Deck, Section
from tutor.hand_methods.influence.diagrams import cut_at
from tutor.hand_methods.influence.effects import dead_effect, record_effect
from tutor.hand_methods.influence.lines import Placed, intensity
from tutor.mechanics.span_loads import Force, LocalLoad, Strip
from tutor.steps.applied import times
from tutor.working.naming import label_of
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, term


def record_at_section(deck: Deck, work: Working, section: Section, loads: Sequence[Placed]) -> Term:
    """Under these loads and the fixed ones. The reactions are read off their influence lines."""
    balance = min(deck.balances(section), key=lambda each: len(each.shares))
    terms = []
    for base, factor in balance.shares:
        if (share := substitute(factor, {X: section.x})) != 0:
            dead = dead_effect(deck, base)
            work.heading("{}, from its influence line", label_of(base))
            live = record_effect(work.case(base.key), deck.lines[base], loads)
            terms.append(times(work.let(base, live + dead), share))
    fixed = [replace(each, passed=not section.left) for each in deck.fixed_loads(None)[0]]
    for each in (*loads, *fixed):
        if (part := _on_side(deck, each, section, balance.side)) is not None:
            terms += [
                times(own, tidy(balance.side * balance.portion)) for own in _own_effects(part, section.x, balance)
            ]
    work.heading(f"The section, from its {'left' if balance.side > 0 else 'right'}")
    deck.record_geometry(section)
    return add_up(terms)


def _on_side(deck: Deck, placed: Placed, section: Section, side: int) -> LocalLoad | None:
    load, less = placed.load, deck.ordering.less
    if not isinstance(load, Strip):
        return load if placed.is_left_of(section.x, deck.ordering) == (side > 0) else None
    if less(load.start, section.x) and less(section.x, load.end):
        return cut_at(load, section.x) if side > 0 else replace(load, start=section.x, first=intensity(load)(section.x))
    return load if less(load.start, section.x) == (side > 0) else None


def _own_effects(load: LocalLoad, section: Expr, balance: Balance) -> list[Term]:
    """As if the load were left of the section."""
    if isinstance(load, Strip):
        length = tidy(load.end - load.start)
        forces = [
            (term(load.first) * length, load.start + length / 2),
            (term(load.last - load.first) * length / 2, load.start + 2 * length / 3),
        ]
    elif isinstance(load, Force):
        forces = [(term(load.size), load.at)]
    else:
        return [term(load.size)] if balance.shear is None else []
    if balance.shear is None:
        return [-force * term(section - at) for force, at in forces]
    return [times(-force, substitute(balance.shear, {X: section})) for force, _ in forces]
