"""The zero of a rising function that is a polynomial between known breaks."""

from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between


def fitted(function: Callable[[Expr], Expr], start: Expr, end: Expr, degree: int) -> Polynomial:
    """Exact, if the function is a polynomial of at most that degree from start to end."""
    places = [tidy(start + (end - start) * index / degree) for index in range(degree + 1)]
    result = Polynomial()
    for place in places:
        basis = Polynomial.of(function(place))
        for other in places:
            if other != place:
                basis *= Polynomial.of(-other, ONE).scaled(1 / (place - other))
        result += basis
    return result


def zero_of_rising(function: Callable[[Expr], Expr], breaks: list[Expr], degree: int, ordering: Ordering) -> Expr:
    for start, end in zip(breaks, breaks[1:], strict=False):
        sign = ordering.sign(function(end))
        if sign >= 0:
            return roots_between(fitted(function, start, end, degree), start, end, ordering)[0] if sign else end
    raise ValueError("the function does not reach zero")
