"""The cheapest arithmetic that can hold a set of values exactly."""

from collections.abc import Iterable
from typing import Any

import mpmath
from sympy import Expr, Float
from sympy.polys.rings import PolyElement

from tutor.algebra.divisors import cancelled, cofactors
from tutor.algebra.exact import DIGITS, tidy
from tutor.algebra.ratios import ratios_for
from tutor.algebra.surds import Surd, from_surd, to_surd
from tutor.readonly import readonly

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


@readonly
class Fraction:
    """A ratio of polynomials in lowest terms, with as much arithmetic as elimination needs."""

    top: PolyElement
    bottom: PolyElement

    def __neg__(self) -> "Fraction":
        return Fraction(-self.top, self.bottom)

    def __sub__(self, other: "Fraction") -> "Fraction":
        common, ours, theirs = cofactors(self.bottom, other.bottom)
        top, common = cancelled(self.top * theirs - other.top * ours, common)
        return Fraction(top, common * ours * theirs)

    def __mul__(self, other: "Fraction") -> "Fraction":
        our_top, their_bottom = cancelled(self.top, other.bottom)
        their_top, our_bottom = cancelled(other.top, self.bottom)
        return Fraction(our_top * their_top, our_bottom * their_bottom)

    def __rtruediv__(self, number: int) -> "Fraction":
        return Fraction(number * self.bottom, self.top)


class RatioField(SurdField):
    """Ratios of polynomials in symbols. Roots count as symbols too, except when asking what is zero."""

    def __init__(self, values: Iterable[Expr], inexact: bool) -> None:
        self._ratios = ratios_for(values)
        self._one = Float(1, DIGITS) if inexact else 1  # Marks what came from decimals as approximate again.

    def element(self, value: Expr) -> Element:
        return Fraction(*cancelled(*self._ratios.ratio(value)))

    def expression(self, element: Element) -> Expr:
        return tidy(self._one * self._ratios.expression(element.top) / self._ratios.expression(element.bottom))

    def difference(self, first: Element, second: Element) -> Element | None:
        result = first - second
        return result if self._ratios.reduced((result.top, result.top.ring.one))[0] else None

    def is_simple(self, element: Element) -> bool:
        return len(element.top) == 1 and len(element.bottom) == 1
