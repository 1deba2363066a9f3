"""The cheapest arithmetic that can hold a set of values exactly."""

from collections.abc import Iterable
from typing import Any

import mpmath
from sympy import Expr, Float

from tutor.algebra.exact import DIGITS, tidy
from tutor.algebra.ratios import Ratios
from tutor.algebra.surds import Surd, from_surd, to_surd

Element = Any
_DECIMALS = mpmath.mp.clone()
_DECIMALS.dps = DIGITS + 10
_CANCELLED = _DECIMALS.mpf(10) ** (15 - DIGITS)


class SurdField:
    """Rationals and their square roots."""

    def element(self, value: Expr) -> Element:
        return to_surd(value)

    def expression(self, element: Element) -> Expr:
        return from_surd(element)

    def difference(self, first: Element, second: Element) -> Element | None:
        """first − second, or None where that is zero."""
        return (first - second) or None

    def is_simple(self, element: Element) -> bool:
        """Whether dividing by it keeps the other entries short."""
        return not isinstance(element, Surd)


class DecimalField(SurdField):
    """Long decimals, for numbers with no short exact form."""

    def element(self, value: Expr) -> Element:
        return _DECIMALS.mpf(Float(value.evalf(DIGITS), DIGITS)._mpf_)

    def expression(self, element: Element) -> Expr:
        return Float(element._mpf_, DIGITS)

    def difference(self, first: Element, second: Element) -> Element | None:
        result = first - second
        return result if abs(result) > _CANCELLED * abs(first) else None

    def is_simple(self, element: Element) -> bool:
        return True


class RatioField(SurdField):
    """Ratios of polynomials in symbols. Roots count as symbols too, except when asking what is zero."""

    def __init__(self, values: Iterable[Expr], inexact: bool) -> None:
        self._ratios = Ratios(values)
        self._one = Float(1, DIGITS) if inexact else 1  # Marks what came from decimals as approximate again.
        self._field = self._ratios.ring.to_field()

    def element(self, value: Expr) -> Element:
        return self._field.new(*self._ratios.ratio(value))

    def expression(self, element: Element) -> Expr:
        return tidy(self._one * self._ratios.expression(element.numer) / self._ratios.expression(element.denom))

    def difference(self, first: Element, second: Element) -> Element | None:
        result = first - second
        return result if self._ratios.reduced(result.numer) else None

    def is_simple(self, element: Element) -> bool:
        return len(element.numer) == 1 and len(element.denom) == 1
