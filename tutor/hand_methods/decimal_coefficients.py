"""An inverse problem in numbers, as a calculator gives it: 49.5h, and not 99h/2. The named values stay exact."""

from dataclasses import replace

from sympy import Expr, pi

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


def as_printed(value: Expr) -> Expr:
    """Its coefficients have been worked from decimals, so they are never turned back into 192/5π² or 400000/9."""
    if not value.free_symbols:
        return value
    top, bottom = (each.expand() for each in value.as_numer_denom())
    if bottom.is_Add and value.has(pi):  # As 97.27D/(D⁴ − 0.05⁴), with the highest power bare.
        below = bottom.as_poly(*sorted(value.free_symbols, key=str))
        return approximate(top / below.LC()) / approximate((bottom / below.LC()).expand()) if below else value
    if bottom.is_Add:
        return value
    is_whole = not value.has(pi) and all(number.is_Integer for number in components(value).values())
    return value if is_whole else approximate(value)


def rewrite_in_decimals(work: Working) -> None:
    for step in work.steps:
        step.blocks[:] = map(_block, step.blocks)


def _block(block: Block) -> Block:
    if isinstance(block, Definition):
        value = replace(block.value, amount=as_printed(block.value.value))
        formula = formula_in_decimals(block.formula)
        if formula.value != value.value and formula.parts:  # The same amount, but one is in decimals.
            formula = with_value(formula, value.value, formula.inputs)
            if not formula.parts:  # Rounding has parted the formula from its value.
                return block
        return replace(block, value=value, formula=formula)
    if isinstance(block, Equation):
        return replace(block, left=formula_in_decimals(block.left), right=formula_in_decimals(block.right))
    return block


def formula_in_decimals(formula: Term) -> Term:
    if not any(leaf.value.free_symbols for leaf in formula.leaves()):
        return formula
    if isinstance(formula, Number | Value):
        return replace(formula, amount=as_printed(formula.value))
    return replace(formula, parts=tuple(map(formula_in_decimals, formula.parts)))  # type: ignore[type-var]
