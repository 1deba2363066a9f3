"""Writing an equation of equilibrium and its root, as they are set out by hand.

    ΣM_A = 0:  V_B × 6 = 48 × 1 + 40 × 3
    V_B = 168/6 = 28 kN

The brief working has the two in one line.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import linear_parts, tidy
from tutor.notation.markup import EQUALS, row
from tutor.steps.elimination import Row, record_elimination, suits_elimination
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, record_unknown, solve_in_turn, solve_together
from tutor.working.planning import plan
from tutor.working.prose import prose
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Definition, Equation
from tutor.working.terms import NOTHING, Bracket, Negative, Number, Product, Sum, Term, Value, add_up, plain, terms_of
from tutor.working.writing import Stage, write


def balance_in_turn(
    work: Working,
    conditions: Sequence[Condition],
    unknowns: Sequence[Unknown],
    wanted: Collection[Unknown] | None = None,
    two_sided: bool = False,
    in_stages: bool = False,
) -> None:
    """As `solve_in_turn`. With `two_sided`, the known terms are written on the right of each equation.

    With `in_stages`, an equation is stated before it is rearranged, and again with any negative forces put in.
    """
    by_symbol = {each.value: each for each in unknowns if each.target not in work}
    rows = [linear_parts(condition.balance.value, by_symbol)[0] for condition in conditions]
    for indices, symbols in plan(rows, None if wanted is None else [each.value for each in wanted]):
        with work.together():
            if len(indices) == 1:
                balance_for(work, conditions[indices[0]], by_symbol[symbols[0]], unknowns, two_sided, in_stages)
            else:
                _balance_together(work, [conditions[index] for index in indices], unknowns, symbols)


def _balance_together(
    work: Working, conditions: Sequence[Condition], unknowns: Sequence[Unknown], symbols: Collection[Expr]
) -> None:
    """An equation whose coefficients are already plain numbers is written once, and not again collected."""
    found = {each.value: work[each.target] for each in unknowns if each.target in work}
    still_open = tuple(each.value for each in unknowns if each.value not in found)
    equations = []
    for condition in conditions:
        work.numbered.append(len(work.numbered) + 1)
        balance = condition.balance.where(found)
        present = tuple(symbol for symbol in still_open if symbol in balance.value.free_symbols)
        equation = Equation(balance, NOTHING, prose(condition.reason), work.numbered[-1], present)
        work.add(replace(equation, unknowns=()) if _is_plain(balance) else equation, balance.inputs)
        equations.append(equation)
    sizes = [each for each in unknowns if each.value in symbols]
    is_closed = all(symbol in symbols for equation in equations for symbol in equation.unknowns)
    if is_closed and suits_elimination(rows := [_as_printed(equation, sizes) for equation in equations]):
        record_elimination(work, rows)
    else:
        solve_together(work, equations, sizes)


def _as_printed(equation: Equation, sizes: Sequence[Unknown]) -> Row:
    """A collected equation is printed with its first term positive."""
    factors, constant = linear_parts(equation.left.value, equation.unknowns)
    first = next(factors[symbol] * symbol for symbol in equation.unknowns if symbol in factors)
    sign = -1 if first.could_extract_minus_sign() and not _is_plain(equation.left) else 1
    coefficients = {size: tidy(sign * factors[size.value]) for size in sizes if size.value in factors}
    return Row(coefficients, tidy(-sign * constant), equation.left.inputs, equation.number or 0)


def _is_plain(formula: Term) -> bool:
    if isinstance(formula, Sum | Product | Negative):
        return all(map(_is_plain, formula.parts))
    return isinstance(formula, Number | Unknown)


def let_equal(work: Working, forces: Sequence[Unknown], formula: Term, reason: str) -> None:
    """Name several forces in one line, as in V_A = V_B = W/2."""
    first, *others = forces
    with work.together():
        value = work.keep(first.target, formula, first.dimension, first.label, first.sense)
        label = first.label
        for other in others:
            work.keep(other.target, value, other.dimension, other.label, other.sense)
            label = row(label, EQUALS, other.label)
        note = prose(work.direction(value, value.sense))
        work.add(Definition(replace(value, label=label), formula, prose(reason), note), formula.inputs)


def balance_for(
    work: Working,
    condition: Condition,
    target: Unknown,
    unknowns: Sequence[Unknown] = (),
    two_sided: bool = False,
    in_stages: bool = False,
) -> None:
    """Solve one equation for its one unknown. Any of the other `unknowns` in it must have been found."""
    found = {each.value: work[each.target] for each in unknowns if each.target in work}
    balance = condition.balance.where(found)
    parts = balance.parts if isinstance(balance, Sum) else (balance,)
    unsolved = [part for part in parts if target.value in part.value.free_symbols]
    factor = _factor_of(target, unsolved[0]) if len(unsolved) == 1 else None
    if factor is None:
        solve_in_turn(work, [Condition(balance, reason=condition.reason)], [target])
        return
    known = add_up(part for part in parts if part is not unsolved[0])
    rest = positives_first(known if isinstance(unsolved[0], Negative) else opposite_of(known))
    acting = [part for part in terms_of(known) if part.value != 0]
    has_negatives = any(_negative_forces(part) for part in acting)
    is_staged = in_stages and (len(acting) > 1 or has_negatives)
    if not acting or not (factor.parts or is_staged):
        record_unknown(work, target, rest if not factor.parts else plain(rest), condition.reason)
        return
    root = rest / factor if factor.parts else rest
    with work.only(EXAM, FULL):
        sides = (target * factor, rest) if two_sided else (balance, NOTHING)
        work.add(Equation(*sides, prose(condition.reason), numbers=False), balance.inputs)
        if is_staged and has_negatives:
            work.add(Equation(_with_signs_shown(balance), NOTHING, numbers=False), balance.inputs)
        is_summed = two_sided and not rest.inputs and rest.value.is_number
        value = record_unknown(work, target, plain(rest) / factor if is_summed else root, symbols=False)
    with work.only(BRIEF):
        unnamed = replace(value, name="", sources=(value.name,))
        note = prose(work.direction(value, value.sense))
        in_symbols = len(acting) == 1 or value.value == 0  # In numbers, a sum that cancels is written as 0.
        work.add(Definition(unnamed, root, prose(condition.reason), note, in_symbols), root.inputs)


def _negative_forces(formula: Term) -> list[Value]:
    """Those in numbers only: in symbols, the sign is plain to see."""
    values = (leaf for leaf in formula.leaves() if isinstance(leaf, Value))
    return [leaf for leaf in values if leaf.value.is_number and leaf.value.is_negative]


def _with_signs_shown(balance: Term) -> Term:
    """In numbers, with each negative force in brackets, so that no two minus signs are merged unseen."""
    bracketed = balance.where({leaf.value: Bracket((leaf,)) for leaf in _negative_forces(balance)})
    return Value(write(bracketed, Stage.NUMBERS), balance.value)


def _factor_of(target: Unknown, part: Term) -> Product | None:
    """What multiplies the unknown in one term, its sign apart. None if it is not a plain factor there."""
    body = -part if isinstance(part, Negative) else part
    factors = body.parts if isinstance(body, Product) else (body,)
    known = tuple(factor for factor in factors if target.value not in factor.value.free_symbols)
    if len(known) != len(factors) - 1 or not any(factor.value == target.value for factor in factors):
        return None
    return Product(known)
