"""The influence lines of a continuous beam, worked together in one table.

Each row has the deflection y of the released beam, then the redundant y/δ, then by statics the other reactions and the
shear or moment at a section. No equation is expanded in x.
"""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace
from typing import TYPE_CHECKING

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X, same, substitute, tidy
from tutor.hand_methods.influence.beam_rows import Rule, record_row, redundants_from, specimen_place, symbol_for
from tutor.hand_methods.influence.beam_statics import Restraint, conditions, rigid_parts
from tutor.hand_methods.influence.deck import Balance, DeckSection, load_range, reaction_times
from tutor.hand_methods.influence.lines import line_of, per_load, spanning
from tutor.hand_methods.influence.ordinates import draw_line, introduce_section
from tutor.hand_methods.influence.tables import even_places, heading_of, tabulate
from tutor.hand_methods.influence.words import state
from tutor.model.quantities import Quantity
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.equations import solve_in_turn
from tutor.working.prose import Prose, prose
from tutor.working.recorder import unknown
from tutor.working.records import Cell, Equation
from tutor.working.terms import Number, Term, Value, add_up, plain

if TYPE_CHECKING:
    from tutor.hand_methods.influence.beam_deck import BeamDeck

_MOST_WORKED = 3  # Ordinates. More are given in a table, after one specimen.


def record_table(deck: "BeamDeck") -> None:
    work = deck.work
    redundants = deck.released.redundants
    sections = {quantity: section for quantity in deck.wanted if (section := deck.section(quantity))}
    sides = {quantity: _simpler_side(deck, section) for quantity, section in sections.items()}
    used = {*deck.wanted, *(base for side in sides.values() for base, _ in side.shares)}
    by_statics = [held for held in deck.released.kept if held.quantity in used]

    quantities = dict.fromkeys([*(held.quantity for held in (*redundants, *by_statics)), *deck.wanted])
    lines = [deck.lines[quantity] for quantity in quantities]
    places = [asked.at for asked in deck.problem.find if asked.at is not None]
    has_whole_line = not places or len(places) < len(deck.problem.find)
    places = deck.ordering.sorted([*places, *even_places(deck, lines)] if has_whole_line else places)
    needs_table = has_whole_line or len(places) > _MOST_WORKED

    work.step("Ordinates", "Put a unit load at {} on the real beam.", deck.where_x_is())
    _record_redundants(deck)
    if by_statics or sections:
        state(work, "The other values follow by statics.")
    rules = _record_reactions(deck, by_statics) if by_statics else []
    for quantity, section in sections.items():
        introduce_section(deck, quantity)
        rules += _record_section(deck, quantity, section, sides[quantity], None if needs_table else places)
    for place in [specimen_place(deck, places)] if needs_table else places:
        record_row(deck, place, rules)
    if needs_table:
        state(work, "Work the other ordinates in the same way.")

    work.step("Influence lines" if len(deck.wanted) > 1 else "Influence line")
    columns: list[tuple[Cell, Curve]] = [(deck.bent.shapes[by][0].label, _deflection(deck, by)) for by in redundants]
    columns += [(heading_of(deck, line), spanning(line.curve)) for line in lines]
    if needs_table:
        with nullcontext() if any(asked.at is not None for asked in deck.problem.find) else work.only(EXAM, FULL):
            tabulate(deck, places, columns)
    for quantity in deck.wanted:
        if not spanning(deck.lines[quantity].curve).vanishes:
            draw_line(deck, deck.lines[quantity], places)


def _simpler_side(deck: "BeamDeck", section: DeckSection) -> Balance:
    """The one with fewer reactions that have still to be found. One with no lever arm is left out."""
    known = {*deck.wanted, *(held.quantity for held in deck.released.redundants)}
    sides = [
        replace(side, shares=tuple((base, arm) for base, arm in side.shares if substitute(arm, {X: section.x}) != 0))
        for side in deck.balances(section)
    ]
    return min(sides, key=lambda side: (sum(base not in known for base, _ in side.shares), len(side.shares)))


def _deflection(deck: "BeamDeck", by: Restraint) -> Curve:
    equations = zip(deck.structure.members, deck.bent.shapes[by], strict=True)
    parts = [(member.start.place.x, member.end.place.x, y) for member, y in equations]
    return line_of(by.quantity, parts, deck.ordering).curve


def _write(deck: "BeamDeck", left: Term, right: Term, reason: str | Prose = "") -> None:
    deck.work.add(Equation(left, right, prose(reason), numbers=False), (left + right).inputs)


def _record_redundants(deck: "BeamDeck") -> None:
    """Σ δ R = y at each released restraint, solved once for all positions of the load."""
    redundants = deck.released.redundants
    shapes, flexibilities = deck.bent.shapes, deck.bent.flexibilities
    sizes = [symbol_for(by.quantity) for by in redundants]
    gaps = [Value(shapes[at][0].label, X) for at in redundants]
    if len(redundants) == 1:
        with deck.work.only(EXAM, FULL):
            _write(deck, sizes[0], gaps[0] / plain(flexibilities[redundants[0], redundants[0]]), "Müller-Breslau")
        return
    deck.work.say(
        "By Maxwell's theorem, it moves each released support back by its $y$. The redundants must undo that."
    )
    for at, gap in zip(redundants, gaps, strict=True):
        closing = add_up(plain(flexibilities[at, by]) * size for by, size in zip(redundants, sizes, strict=True))
        _write(deck, closing, gap, at.condition)
    for size, formula in zip(sizes, redundants_from(deck, gaps), strict=True):
        _write(deck, size, formula, "Solving")
    for number, member in enumerate(deck.structure.members):
        in_x = redundants_from(deck, [shapes[at][number] for at in redundants])
        for by, found in zip(redundants, in_x, strict=True):
            _insist(deck, by.quantity, found.value, member.start.place.x)


def _record_reactions(deck: "BeamDeck", wanted: Sequence[Restraint]) -> list[Rule]:
    """In terms of x and the redundants."""
    work = deck.work
    parts = rigid_parts(deck.structure)
    redundants = {held: symbol_for(held.quantity) for held in deck.released.redundants}
    rules = []
    for number, part in enumerate(parts, start=1):
        first, last = part[0].start, part[-1].end
        if len(parts) > 1:
            state(work, "Load on {}{}, {}:", first.name, last.name, load_range(first.place.x, last.place.x))
        sizes = {
            held: unknown(f"IL_{held.quantity.key}_statics_part{number}", per_load(held.quantity), held.quantity.key)
            for held in deck.released.kept
        }
        acting: Mapping[Restraint, Term] = {held: (sizes | redundants)[held] for held in deck.restraints}
        equations = conditions(deck.structure, acting, part[0])
        symbols = {size.value for size in sizes.values()}
        equations.sort(key=lambda equation: len(symbols & equation.balance.value.free_symbols))
        solve_in_turn(work, equations, list(sizes.values()), [sizes[held] for held in wanted])
        for held in wanted:
            found = work[sizes[held].target]
            rules.append(Rule(held.quantity, Number(found.value, found.inputs), first.place.x, last.place.x))
            for member in part:
                _insist(deck, held.quantity, found.value, member.start.place.x)
    return rules


def _record_section(
    deck: "BeamDeck", quantity: Quantity, section: DeckSection, side: Balance, places: Sequence[Expr] | None
) -> list[Rule]:
    """If only a few `places` are asked for, the brief working has only the equations that hold there."""
    rules = []
    reactions = add_up(
        reaction_times(symbol_for(base), substitute(factor, {X: section.x}), section) for base, factor in side.shares
    )
    part = "left part" if side.side > 0 else "right part"
    for loaded_side, start, end in ((1, deck.start, section.x), (-1, section.x, deck.end)):
        if start == end:
            continue
        formula = reactions + side.of_unit_load(section.x) if loaded_side == side.side else reactions
        formula = times(formula, tidy(section.sign))
        rules.append(Rule(quantity, formula, start, end))
        is_used = places is None or any(start <= place <= end for place in places)
        with nullcontext() if is_used else deck.work.only(EXAM, FULL):
            _write(deck, Value(deck.line_label(quantity), X), formula, load_range(start, end) + f", {part}")
        _insist(deck, quantity, formula.value, start)
    return rules


def _insist(deck: "BeamDeck", quantity: Quantity, formula: Expr, start: Expr) -> None:
    """The table is read off the lines, so a formula must be the same line, in the piece that begins at `start`."""
    reactions = {symbol_for(held.quantity).value: deck.equation(held.quantity, start).value for held in deck.restraints}
    expected = deck.lines[quantity].curve.piece_at(start).function.expression
    deck.work.insist(f"the formula for {quantity.key} gives its ordinates", same(formula.xreplace(reactions), expected))
