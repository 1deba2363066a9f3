"""What is asked, put in the form that is shortest to work."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.direct_problem import unknowns_of
from tutor.model.problem import Problem
from tutor.model.quantities import Formula, Given, Quantity, plain_quantities, with_parts
from tutor.working.checking import Reference


def settled(problem: Problem[Any], reference: Callable[[], Reference]) -> Problem[Any]:
    """An unknown in an expression is the value found for it; and "the largest" is one extreme, where that is plain."""
    if all(quantity.formula is None for quantity in (*problem.find, *problem.in_conditions)):
        return problem
    asked = unknowns_of(problem) if problem.such_that else plain_quantities(problem.find)
    unknowns = {quantity.key: quantity for quantity in asked if quantity.name == "symbol"}

    def shortened(part: Quantity | Given) -> Quantity | Given:
        return _with_one_extreme(part, problem, reference) if isinstance(part, Quantity) else part

    def as_found(part: Quantity | Given) -> Quantity | Given:
        if isinstance(part, Given) and str(part.value) == part.name:
            return unknowns.get(part.name, part)
        return shortened(part)

    def side(each: Quantity | Expr) -> Quantity | Expr:
        return with_parts(each, shortened) if isinstance(each, Quantity) else each

    conditions = tuple((with_parts(left, shortened), side(right)) for left, right in problem.such_that)
    return replace(problem, find=tuple(with_parts(each, as_found) for each in problem.find), such_that=conditions)


def _with_one_extreme(quantity: Quantity, problem: Problem[Any], reference: Callable[[], Reference]) -> Quantity:
    """Where a value has one sign all along, only its maximum or its minimum need be worked to find the largest."""
    if quantity.words and quantity.formula == Formula("abs", quantity.parts) and quantity.parts[0].name == "max":
        return quantity.parts[0]  # The size of the largest, which has turned out to be positive.
    if quantity.name != "largest":
        return quantity
    top, bottom = quantity.parts
    with suppress(ProblemError):
        for wanted, other, sign in ((top, bottom, 1), (bottom, top, -1)):
            value = reference().measure(other)
            if value is not None and problem.ordering.known_sign(value) in (0, sign):
                return replace(wanted, typed=quantity.typed)
    return quantity
