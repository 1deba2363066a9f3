"""An expression from `find`, twice over: as a line of the working, and as a bare value for the self-check."""

from collections.abc import Mapping
from math import prod

import sympy
from sympy import Expr, Integer

from tutor.algebra.exact import is_zero, square_root, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError
from tutor.model.geometry import trigonometric
from tutor.model.quantities import Formula, Given, Operand, Quantity
from tutor.model.units import RATIO, ROTATION, Units
from tutor.notation.markup import Fenced, Markup, Operator, Word, row
from tutor.notation.names import symbol_markup
from tutor.notation.unicode import to_unicode
from tutor.reading.formula_units import dimension_of
from tutor.working.recorder import Working
from tutor.working.terms import Call, Distance, Number, Term, Value, add_up, sqrt
from tutor.working.writing import Stage, write


def as_term(operand: Operand, values: Mapping[Quantity, Value], work: Working, units: Units | None = None) -> Term:
    """`units` are the problem's, if the page has others."""
    if isinstance(operand, Quantity):
        return values[operand]
    if isinstance(operand, Given):
        dimension = operand.dimension or RATIO
        amount = tidy(operand.value * (units or work.units).size(dimension) / work.units.size(dimension))
        return Value(_label(operand.name), amount, dimension) if operand.name else Distance(amount)
    if not isinstance(operand, Formula):
        return Number(operand)
    operator = operand.operator
    terms = [as_term(each, values, work, units) for each in operand.operands]
    first, last = terms[0], terms[-1]
    _refuse_if_impossible(operator, first, last, work.ordering)
    match operator:
        case "+":
            return add_up(terms)
        case "-":
            return -first
        case "*":
            return first * last
        case "/":
            return first / last
        case "^":
            return first**last
        case "sqrt":
            return sqrt(first)
        case "abs" if first.value.is_number:
            return Call("Abs", (first,))
        case "abs":
            size = work.ordering.magnitude(first.value)
            return Value(Fenced(write(first, Stage.SYMBOLS), "||"), size, sources=first.inputs)
        case "min" | "max":
            return _chosen(operand, terms, work)
    return Call(operator, (first,), degrees=_is_in_degrees(operand))


def _label(name: str) -> Markup:
    """A key such as `span` is a word."""
    is_a_word = len(to_unicode(symbol_markup(name)).partition("_")[0]) > 2
    return Word(f" {name.replace('_', ' ')} ") if is_a_word else symbol_markup(name)


def _refuse_if_impossible(operator: str, first: Term, last: Term, ordering: Ordering) -> None:
    if (operator == "/" and is_zero(last.value)) or (operator == "^" and last.value < 0 and is_zero(first.value)):
        divisor = to_unicode(write(last if operator == "/" else first, Stage.SYMBOLS))
        raise ProblemError(f"The expression divides by {divisor}, which is zero.")
    is_a_root = operator == "sqrt" or (operator == "^" and not last.value.is_Integer)
    if is_a_root and ordering.known_sign(first.value) == -1:
        raise ProblemError(
            f"The expression takes a root of {to_unicode(write(first, Stage.SYMBOLS))}, which is negative.",
            "For its size, use abs(...).",
        )


def _chosen(formula: Formula, terms: list[Term], work: Working) -> Term:
    """The least or the greatest. Any that takes arithmetic gets a line first."""
    labels = [write(each, Stage.SYMBOLS) for each in terms]
    for label, each in zip(labels, terms, strict=True):
        if each.parts:
            work.show(label, each, dimension_of(formula, ""))
    sign = 1 if formula.operator == "max" else -1
    chosen = terms[work.ordering.greatest([tidy(sign * each.value) for each in terms])]
    listed = row(*[part for label in labels for part in (Operator(",", spaced=False), label)][1:])
    sources = tuple(name for each in terms for name in each.inputs)
    return Value(row(Word(formula.operator), Fenced(listed)), chosen.value, sources=sources)


def _is_in_degrees(formula: Formula) -> bool:
    return formula.operator == "atan" or dimension_of(formula.operands[0], "") != ROTATION


def index_of_largest(values: list[Expr], ordering: Ordering) -> int:
    """In size. Of equals, the first."""
    return ordering.greatest([ordering.magnitude(value) for value in values])


def value_of(operand: Operand, parts: Mapping[Quantity, Expr], ordering: Ordering) -> Expr:
    """It shares nothing with the terms of the working."""
    if isinstance(operand, Quantity):
        return parts[operand]
    if not isinstance(operand, Formula):
        return operand.value if isinstance(operand, Given) else operand
    values = [value_of(each, parts, ordering) for each in operand.operands]
    match operand.operator:
        case "+":
            return total(values)
        case "-":
            return tidy(-values[0])
        case "*" | "in":
            return tidy(prod(values))
        case "/":
            return tidy(values[0] / values[1])
        case "^":
            return tidy(values[0] ** values[1])
        case "sqrt":
            return square_root(values[0])
        case "abs":
            return ordering.magnitude(values[0])
        case "min" | "max":
            return ordering.sorted(values)[0 if operand.operator == "min" else -1]
        case "largest":
            top, bottom = values
            return bottom if ordering.sign(tidy(top + bottom)) < 0 else top
        case "zeros":
            return Integer(sum(map(is_zero, values)))
        case "atan":
            return tidy(sympy.atan(values[0]) * 180 / sympy.pi)
    function = getattr(sympy, operand.operator)
    return tidy(trigonometric(function, values[0]) if _is_in_degrees(operand) else function(values[0]))
