"""A given value worked back through the last formulas, where carrying the unknown through them would be clumsy.

T = √(V² + H²), so H = √(T² − V²)        and not        400√(d² + 400)/d = 1000
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from operator import mul

from sympy import Expr, Symbol

from tutor.algebra.exact import is_monomial, same, substitute
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Definition, Equation
from tutor.working.terms import Bracket, Call, Negative, Power, Product, Quotient, Sum, Term, Value, add_up, sqrt


def work_back(
    work: Working, value: Value, required: Expr, roots: Mapping[Symbol, Expr], reason: Prose
) -> tuple[Value, Expr]:
    """Returns an earlier value in terms of the unknown, and what it must come to. They may be those passed in."""
    (unknown,) = roots
    while not (value.value.is_polynomial(unknown) or is_monomial(value.value)):
        line = _line_of(work, value)
        inner = [leaf for leaf in line.formula.leaves() if leaf.value.has(unknown)] if line else []
        if not line or len(inner) != 1 or not isinstance(earlier := inner[0], Value) or not _line_of(work, earlier):
            break
        is_used = any(value.name in block.showing.uses for step in work.steps for block in step.blocks)
        formula = _solved_for(unknown, line.formula, Value(value.label, required, value.dimension))
        if is_used or formula is None or not same(formula.value, substitute(earlier.value, roots)):
            break
        _leave_in_symbols(work, line)
        required = work.show(earlier.label, formula, earlier.dimension, reason).value
        value, reason = earlier, Prose()
    return value, required


def _line_of(work: Working, value: Value) -> Definition | None:
    lines = (block for step in work.steps for block in step.blocks if isinstance(block, Definition))
    return next((line for line in lines if value.name and line.value.name == value.name and not line.units), None)


def _leave_in_symbols(work: Working, line: Definition) -> None:
    stated = Equation(line.value, line.formula, line.reason, numbers=False, showing=replace(line.showing, uses=()))
    for step in work.steps:
        step.blocks[:] = [stated if block is line else block for block in step.blocks]


def _solved_for(unknown: Symbol, formula: Term, result: Term) -> Term | None:
    """The one value in the formula that holds the unknown, from the formula's result."""
    if not formula.parts:
        return result
    (inner,) = (part for part in formula.parts if any(leaf.value.has(unknown) for leaf in part.leaves()))
    others = [part for part in formula.parts if part is not inner]
    is_first = inner is formula.parts[0]
    match formula:
        case Sum():
            result = add_up([result, *(-part for part in others)])
        case Negative():
            result = -result
        case Product() if others:
            result = result / reduce(mul, others)
        case Quotient():
            result = result * others[0] if is_first else others[0] / result
        case Power() if is_first and others[0].value == 2:
            result = sqrt(result)
        case Call(function="sqrt"):
            result = result**2
        case Bracket():
            pass
        case _:
            return None
    return _solved_for(unknown, inner, result)
