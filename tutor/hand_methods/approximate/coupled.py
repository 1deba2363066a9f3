"""Solving the equations ∂Π/∂a = 0 that have more than one coefficient in them."""

from dataclasses import replace

from tutor.algebra.exact import linear_parts, symbol, tidy
from tutor.hand_methods.approximate.lettering import Lettering
from tutor.working.detail import EVERY_LEVEL
from tutor.working.equations import Condition, record_unknown, solve_in_turn, solve_together, write_equation
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import Number, Term, add_up, plain, term


def in_letters(coefficient: str) -> str:
    """The name of a coefficient while EI is still a letter."""
    return f"{coefficient}_in_letters"


def solve_coupled(work: Working, conditions: list[Condition], sizes: list[Unknown], lettering: Lettering) -> None:
    """For EIa₁, EIa₂ and so on, if that leaves equations in plain numbers."""
    EI = symbol("EI")
    sizes = [size for size in sizes if size.target not in work]
    rows = [linear_parts(each.balance.value, [size.value for size in sizes]) for each in conditions]
    if all(load.is_number and all(tidy(each / EI).is_number for each in row.values()) for row, load in rows):
        scaled = [replace(size, target=in_letters(str(size.target))) for size in sizes]
        found = solve_together(work, [write_equation(work, each, scaled) for each in conditions], scaled, EI)
        for size in sizes:
            formula = plain(found[size.value]) / lettering.put_in(Number(EI))
            record = work.let if lettering.is_used else work.keep
            record(size.target, formula, size.dimension, label=size.label)
        return
    if len(sizes) == 2 and not lettering.is_used and not all(each.is_number for each in rows[0][0].values()):
        _eliminate(work, conditions, sizes)
        return
    if lettering.is_used:
        sums = [add_up(lettering.put_in(term(row.get(size.value, 0))) * size for size in sizes) for row, _ in rows]
        conditions = [
            Condition(left, lettering.put_in(term(each.right)), each.reason)
            for left, each in zip(sums, conditions, strict=True)
        ]
    solve_in_turn(work, conditions, sizes)


def _eliminate(work: Working, conditions: list[Condition], sizes: list[Unknown]) -> None:
    """Two equations in symbols."""
    first, second = sizes
    one, other = (write_equation(work, each, sizes) for each in conditions)
    upper, lower = (linear_parts(each.left.value, [first.value, second.value])[0] for each in conditions)
    multiple = tidy(lower[second.value] / upper[second.value])
    with work.only(*EVERY_LEVEL):
        work.say(f"Multiply ({one.number}) by {{}}, and subtract ({other.number}).", multiple)
    factor = tidy(multiple * upper[first.value] - lower[first.value])
    sources = (*one.right.inputs, *other.right.inputs)
    rest = Number(tidy(multiple * one.right.value - other.right.value), sources)
    work.add(Equation(Number(tidy(factor * first.value)), rest, numbers=False), sources)
    found = record_unknown(work, first, Number(tidy(rest.value / factor), sources))
    remainder: Term = one.right - term(upper[first.value]) * found
    record_unknown(work, second, remainder / term(upper[second.value]), f"From ({one.number})")
