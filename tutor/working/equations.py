"""Writing down linear equations and solving them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, linear_parts, tidy
from tutor.algebra.linear import solve_linear
from tutor.errors import listed
from tutor.notation.expressions import exact
from tutor.notation.markup import row
from tutor.readonly import readonly
from tutor.working.detail import Detail
from tutor.working.planning import plan
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import (
    NOTHING,
    Negative,
    Number,
    Operand,
    Product,
    Quotient,
    Term,
    Value,
    add_up,
    distance,
    expanded,
    giving,
    term,
    terms_of,
)

_Row = tuple[Mapping[Expr, Expr], Expr]  # The coefficients of an equation's unknowns, and its constant.


@readonly
class Condition:
    """left = right, and why."""

    left: Term
    right: Operand = NOTHING
    reason: str | Prose = ""

    @property
    def balance(self) -> Term:
        return add_up([self.left, *(-part for part in terms_of(term(self.right)))])


def write_equation(work: Working, condition: Condition, unknowns: Sequence[Unknown], numbered: bool = True) -> Equation:
    """Write a condition out, with the values found so far put in and the remaining unknowns collected."""
    found = _found(work, unknowns)
    if numbered:
        work.numbered.append(len(work.numbered) + 1)
    equation = Equation(
        condition.left.where(found),
        term(condition.right).where(found),
        prose(condition.reason),
        work.numbered[-1] if numbered else None,
        tuple(each.value for each in unknowns if each.value not in found),
    )
    work.add(equation, (equation.left - equation.right).inputs)
    return equation


def solve_together(
    work: Working, equations: Sequence[Equation], unknowns: Sequence[Unknown], scale: Expr = ONE
) -> dict[Expr, Term]:
    """Solve equations already written. Returns what to put in for each unknown's symbol.

    With a `scale` such as EI, the results are given as EIθ, the way they are used in the lines that follow.
    """
    symbols = list(dict.fromkeys(symbol for equation in equations for symbol in equation.unknowns))
    balances = [equation.left - equation.right for equation in equations]
    rows = [linear_parts(balance.value, symbols) for balance in balances]
    solution = solve_linear([(coefficients, -constant) for coefficients, constant in rows], symbols)
    if not solution.consistent or any(each.value in free for each in unknowns for free in solution.free.values()):
        raise ZeroDivisionError("the equations do not settle their unknowns")
    sources = tuple(dict.fromkeys(name for balance in balances for name in balance.inputs))
    by_hand = _eliminated(rows, [each.value for each in unknowns], scale) if len(symbols) == len(rows) == 2 else {}
    if by_hand:
        _say_how_eliminated(work, equations, rows, unknowns)
    elif len(equations) > 1:
        numbers = [f"({equation.number})" for equation in equations]
        with work.only(*Detail):
            work.say(f"Solving {listed(numbers) if len(numbers) < 5 else f'{numbers[0]} to {numbers[-1]}'} together:")
    found: dict[Expr, Term] = {}
    for each in unknowns:
        root = tidy(solution.values[each.value] * scale)
        scaled = giving(by_hand.get(each.value, Number(root)), root, sources)
        if len(equations) == 1:
            factor = tidy(rows[0][0][each.value] / scale)
            side = -1 if factor.could_extract_minus_sign() else 1
            scaled = Number(tidy(-side * rows[0][1]), sources) / Number(tidy(side * factor))
        if scale == 1:
            found[each.value] = record_unknown(work, each, scaled)
            if by_hand:  # The second is found from the first, so the first must be shown with it.
                sources += found[each.value].inputs
            continue
        label = row(exact(scale), each.label)
        work.show(label, scaled)
        value = work.keep(each.target, scaled / scale, each.dimension, each.label)
        found[each.value] = Value(label, tidy(value.value * scale), sources=(value.name,))
    return found


def _say_how_eliminated(
    work: Working, equations: Sequence[Equation], rows: Sequence[_Row], unknowns: Sequence[Unknown]
) -> None:
    first, second = unknowns
    one, other = (equation.number for equation in equations)
    sentence = prose(f"Solving ({one}) and ({other}) by Cramer's rule, and substituting back:")
    for (coefficients, constant), here, there in zip(rows, (one, other), (other, one), strict=True):
        if constant == 0:
            multiple = tidy(-coefficients[first.value] / coefficients[second.value] * first.value)
            sentence = prose(f"From ({here}), {{}} = {{}}. Put this in ({there}):", second.label, multiple)
    with work.only(*Detail):
        work.say(sentence)


def _eliminated(rows: Sequence[_Row], symbols: list[Expr], scale: Expr) -> dict[Expr, Term]:
    """Two equations in numbers: the first unknown by cross-multiplying, and the second by putting that back."""
    if len(symbols) != 2:
        return {}
    table = []
    for coefficients, constant in rows:
        entries = [*(tidy(coefficients.get(symbol, ZERO) / scale) for symbol in symbols), tidy(-constant)]
        if not all(entry.is_number for entry in entries) or ZERO in entries[:2]:
            return {}
        sign = -1 if entries[0].is_negative else 1
        table.append([distance(sign * entry) for entry in entries])  # Even a 1 is written.
    (a1, b1, c1), (a2, b2, c2) = sorted(table, key=lambda entries: entries[2].value == 0)
    first = (c1 * b2 - c2 * b1) / (a1 * b2 - a2 * b1)
    if c2.value == 0:  # The second equation gives one unknown as a multiple of the other.
        moved = b1 * distance(-a2.value / b2.value)
        first = c1 / (a1 + moved) if (a1 + moved).value > 0 else -c1 / (-moved - a1)
    rest = a1 * term(first.value)
    second = (rest - c1) / -b1 if b1.value < 0 else (c1 - rest) / b1
    return {symbols[0]: first, symbols[1]: second}


def back_substituted(expression: Value, found: Mapping[Expr, Term], scale: Expr = ONE) -> Term:
    """An expression in the unknowns, with what `solve_together` found for them put in."""
    unscaled = expression.value.xreplace({symbol: symbol / scale for symbol in found})
    return expanded(unscaled, found, expression.inputs)


def solve_in_turn(
    work: Working,
    conditions: Sequence[Condition],
    unknowns: Sequence[Unknown],
    wanted: Collection[Unknown] | None = None,
) -> None:
    """Use the conditions one unknown at a time where possible, writing only those that lead to `wanted`.

    Unknowns that the working already holds count as known; any that the conditions leave open stay unnamed.
    """
    by_symbol = {each.value: each for each in unknowns if each.target not in work}
    rows = [linear_parts(condition.balance.value, by_symbol)[0] for condition in conditions]
    for indices, symbols in plan(rows, None if wanted is None else [each.value for each in wanted]):
        involved = _unknowns_in([conditions[index] for index in indices], unknowns)
        with work.together():
            if len(indices) == 1:
                solve_for(work, conditions[indices[0]], by_symbol[symbols[0]], involved)
            else:
                equations = [write_equation(work, conditions[index], involved) for index in indices]
                solve_together(work, equations, [by_symbol[symbol] for symbol in symbols])


def _unknowns_in(conditions: Sequence[Condition], unknowns: Sequence[Unknown]) -> list[Unknown]:
    symbols = {s for condition in conditions for leaf in condition.balance.leaves() for s in leaf.value.free_symbols}
    return [each for each in unknowns if each.value in symbols]


def solve_for(work: Working, condition: Condition, target: Unknown, others: Sequence[Unknown] = ()) -> Value:
    """Solve one condition for its one unknown. `others` are unknowns in it that have since been found."""
    found = _found(work, others)
    factor, rest = _isolated(condition.balance.where(found), target)
    if factor is None:
        rest_of_them = [other for other in others if other.value != target.value]
        equation = write_equation(work, condition, [*rest_of_them, target], numbered=False)
        solve_together(work, [equation], [target])
        return work[target.target]
    if factor.value == 1:
        return record_unknown(work, target, rest, condition.reason)
    equation = Equation(condition.left.where(found), term(condition.right).where(found), prose(condition.reason))
    work.add(replace(equation, numbers=False), rest.inputs)
    if len(factor.parts) == 1 and isinstance(ratio := factor.parts[0], Quotient):  # Not a fraction of fractions.
        return record_unknown(work, target, rest * (ratio.parts[1] / ratio.parts[0]), symbols=False)
    return record_unknown(work, target, rest / factor, symbols=False)


def _found(work: Working, unknowns: Sequence[Unknown]) -> dict[Expr, Term]:
    return {each.value: work[each.target] for each in unknowns if each.target in work}


def record_unknown(
    work: Working, each: Unknown, formula: Term, reason: str | Prose = "", symbols: bool = True
) -> Value:
    return work.let(
        each.target, formula, each.dimension, label=each.label, sense=each.sense, reason=reason, symbols=symbols
    )


def _isolated(balance: Term, target: Unknown) -> tuple[Term | None, Term]:
    """(factor, rest) such that factor × target = rest. No factor if the target is not a plain factor of one term."""
    unsolved = [part for part in terms_of(balance) if target.value in part.value.free_symbols]
    others = [part for part in terms_of(balance) if part not in unsolved]
    negative = isinstance(unsolved[0], Negative)
    body = -unsolved[0] if negative else unsolved[0]
    factors = body.parts if isinstance(body, Product) else (body,)
    known = tuple(factor for factor in factors if target.value not in factor.value.free_symbols)
    if len(unsolved) > 1 or len(known) != len(factors) - 1 or not any(f.value == target.value for f in factors):
        return None, balance
    moved = others if negative else [-part for part in others]
    moved.sort(key=lambda part: isinstance(part, Negative))
    return Product(known) if known else Number(ONE), add_up(moved)
