"""One row of a continuous beam's table of ordinates, worked in full."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from sympy import Expr, Matrix

from tutor.algebra.exact import X, same, tidy
from tutor.hand_methods.influence.lines import per_load, spanning
from tutor.hand_methods.influence.words import state
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.notation.expressions import working_form
from tutor.notation.markup import Fenced, Markup, row
from tutor.working.prose import Prose
from tutor.working.recorder import Unknown, unknown
from tutor.working.records import Definition
from tutor.working.terms import Distance, Number, Term, Value, add_up, term

if TYPE_CHECKING:
    from tutor.hand_methods.influence.beam_deck import BeamDeck


@dataclass(frozen=True)
class Rule:
    """A quantity in terms of x and the reactions, while the load is between `start` and `end`."""

    quantity: Quantity
    formula: Term
    start: Expr
    end: Expr


def symbol_for(quantity: Quantity) -> Unknown:
    return unknown(f"IL_{quantity.key}", per_load(quantity), quantity.key)


def redundants_from(deck: "BeamDeck", deflections: Sequence[Term]) -> list[Term]:
    """The roots of Σ δ R = y, given each y."""
    redundants, flexibilities = deck.released.redundants, deck.bent.flexibilities
    if len(redundants) == 1:
        return [deflections[0] / flexibilities[redundants[0], redundants[0]]]
    matrix = Matrix([[flexibilities[at, by].value for by in redundants] for at in redundants])
    determinant = Number(tidy(matrix.det()))
    return [
        add_up(term(factor) * y for factor, y in zip(cofactors, deflections, strict=True)) / determinant
        for cofactors in matrix.adjugate().tolist()
    ]


def specimen_place(deck: "BeamDeck", places: Sequence[Expr]) -> Expr:
    """Near the middle of the first span; but not at a joint, nor where a line jumps."""
    curves = [spanning(deck.lines[quantity].curve) for quantity in deck.wanted]
    middle = (deck.stations[0] + deck.stations[1]) / 2

    def awkwardness(place: Expr) -> tuple[bool, bool, Expr]:
        jumps = any(curve.at(place, left=True) != curve.at(place) for curve in curves)
        return jumps, place in deck.stations, abs(place - middle)

    return min(places, key=awkwardness)


def _at(label: Markup, place: Expr) -> Markup:
    """The bare symbol stands for the function of x."""
    return row(label, Fenced(working_form(place)))


def record_row(deck: "BeamDeck", place: Expr, rules: Sequence[Rule]) -> None:
    work = deck.work
    redundants = deck.released.redundants
    member = deck.structure.members.index(deck.structure.locate(place, left=place != deck.start)[0])
    known: dict[Expr, Term] = {X: Distance(place)}
    state(work, "With the unit load at $x$ = {}:", (place, LENGTH))
    deflections = []
    for by in redundants:
        equation, formula = deck.bent.shapes[by][member], deck.bent.formulas[by][member].where(known)
        deflections.append(Value(_at(equation.label, place), formula.value, sources=equation.inputs))
        work.add(Definition(deflections[-1], formula, Prose(), Prose(), False), equation.inputs)
    formulas = {
        by.quantity: formula for by, formula in zip(redundants, redundants_from(deck, deflections), strict=True)
    }
    for quantity in dict.fromkeys([*formulas, *(rule.quantity for rule in rules)]):
        section = deck.section(quantity)
        left = bool(section and not section.left and place == section.x)  # As for a fixed load.
        holding = [rule for rule in rules if rule.quantity == quantity and rule.start <= place <= rule.end]
        formula = formulas.get(quantity) or holding[0 if left else -1].formula.where(known)
        if place in (deck.start, deck.end) and section and place == section.x:
            continue  # The load is between the section and the end of the beam, where no rule is written.
        value = work.show(_at(deck.line_label(quantity), place), formula, per_load(quantity))
        known[symbol_for(quantity).value] = value
        is_on_the_line = any(same(value.value, deck.lines[quantity].curve.at(place, side)) for side in (True, False))
        work.insist(f"the worked ordinate of {quantity.key} is on its line", is_on_the_line)
