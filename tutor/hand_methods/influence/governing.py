"""Choosing the worst of several ways to place a rolling load."""

from collections.abc import Sequence
from typing import Protocol, TypeVar

from sympy import Expr

from tutor.algebra.ordering import Ordering


class Placing(Protocol):
    @property
    def value(self) -> Expr: ...


AnyPlacing = TypeVar("AnyPlacing", bound=Placing)


def governing(placings: Sequence[AnyPlacing], sign: int, ordering: Ordering) -> AnyPlacing:
    """The one with the greatest value if `sign` is 1, or the least if it is −1. Of equals, the first."""
    return placings[ordering.greatest([sign * placing.value for placing in placings])]
