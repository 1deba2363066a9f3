"""Adding up the sizes of a cross-section, which may be in different units."""

from dataclasses import replace

from sympy import Expr

from tutor.words.values import Value, written

Sizes = dict[str, Value]


def plus(*terms: tuple[int, Value]) -> Value:
    """The sum of each value times its factor, in the unit of the first."""
    first = terms[0][1]
    total: Expr = sum(times * value.amount for times, value in terms)
    return replace(first, size=written(total * first.number / first.amount))
