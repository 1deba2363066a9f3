"""An inverse problem in numbers, as a calculator gives it: 49.5h, and not 99h/2. The named values stay exact."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import approximate, components
from tutor.notation.numbers import ends_soon
from tutor.working.recorder import Working
from tutor.working.records import Block, Definition, Equation
from tutor.working.root_finding import with_value
from tutor.working.terms import Number, Term, Value


def with_decimals(value: Expr) -> Expr:
    """Only if it holds an unknown, and nothing is lost by rounding."""
    if not value.free_symbols:
        return value
    numbers = components(value).values()
    has_a_fraction = not all(number.is_Integer for number in numbers)
    return approximate(value) if has_a_fraction and all(map(ends_soon, numbers)) else value


def rewrite_in_decimals(work: Working) -> None:
    for step in work.steps:
        step.blocks[:] = map(_block, step.blocks)


def _block(block: Block) -> Block:
    if isinstance(block, Definition):
        value = replace(block.value, amount=with_decimals(block.value.value))
        formula = _formula(block.formula)
        if formula.value != value.value and formula.parts:  # The same amount, but one is in decimals.
            formula = with_value(formula, value.value, formula.inputs)
        return replace(block, value=value, formula=formula)
    if isinstance(block, Equation):
        return replace(block, left=_formula(block.left), right=_formula(block.right))
    return block


def _formula(formula: Term) -> Term:
    if not any(leaf.value.free_symbols for leaf in formula.leaves()):
        return formula
    if isinstance(formula, Number | Value):
        return replace(formula, amount=with_decimals(formula.value))
    return replace(formula, parts=tuple(map(_formula, formula.parts)))  # type: ignore[type-var]
