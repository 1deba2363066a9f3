"""Solving a beam's boundary conditions one after another, with each long sum worked out term by term."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import linear_parts
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.planning import plan
from tutor.working.prose import prose
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Decimals, Number, Term, add_up, plain, term, terms_of

_FEWEST_TO_WORK_OUT = 2  # Known terms. One alone can stand over the divisor as it is.


def solve_conditions(work: Working, conditions: Sequence[Condition], unknowns: Sequence[Unknown]) -> None:
    by_symbol = {each.value: each for each in unknowns if each.target not in work}
    rows = [linear_parts(condition.balance.value, by_symbol)[0] for condition in conditions]
    for indices, symbols in plan(rows, None):
        chosen = [conditions[index] for index in indices]
        targets = [by_symbol[symbol] for symbol in symbols]
        found: dict[Expr, Term] = {each.value: work[each.target] for each in unknowns if each.target in work}
        found |= {symbol: plain(size) for symbol, size in found.items() if size.value == 0}  # It is not written.
        chosen = [Condition(each.left.where(found), term(each.right).where(found), each.reason) for each in chosen]
        if len(chosen) == 1 and _is_long(chosen[0], targets[0]):
            with work.together():
                _solve_long(work, chosen[0], targets[0])
        else:
            solve_in_turn(work, chosen, targets)


def _known_terms(condition: Condition, target: Unknown) -> list[Term]:
    parts = terms_of(condition.balance)
    return [part for part in parts if part.value != 0 and target.value not in part.value.free_symbols]


def _is_long(condition: Condition, target: Unknown) -> bool:
    """Whether the unknown stands once, with a factor, beside several known terms."""
    holding = [part for part in terms_of(condition.balance) if target.value in part.value.free_symbols]
    if len(holding) != 1 or len(_known_terms(condition, target)) < _FEWEST_TO_WORK_OUT:
        return False
    factors, rest = linear_parts(holding[0].value, [target.value])
    return bool(rest == 0 and factors[target.value] not in (1, -1))


def _solve_long(work: Working, condition: Condition, target: Unknown) -> None:
    balance = condition.balance
    factors, constant = linear_parts(balance.value, [target.value])
    factor = factors[target.value]
    left = add_up(part for part in terms_of(condition.left) if part.value != 0)
    work.add(Equation(left, term(condition.right), prose(condition.reason)), balance.inputs)
    known = [_as_number(part) for part in _known_terms(condition, target)]
    if any(len(list(part.leaves())) > 1 for part in _known_terms(condition, target)):
        work.add(Equation(add_up([term(factor) * target, *known]), NOTHING))
    side = -1 if factor.could_extract_minus_sign() else 1
    formula = Number(-side * constant, balance.inputs) / Number(side * factor)
    work.let(target.target, formula, target.dimension, label=target.label, sense=target.sense)


def _as_number(part: Term) -> Term:
    return Decimals(part.value) if part.value.is_number else Number(part.value)
