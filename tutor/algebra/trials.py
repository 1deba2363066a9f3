"""Working a value out at many sets of sizes at once, in long decimals."""

from collections.abc import Callable
from decimal import Context, Decimal, localcontext
from functools import lru_cache
from math import prod
from random import Random

import mpmath
from sympy import Expr, Symbol

from tutor.algebra.exact import DIGITS

Column = list[Decimal]  # One entry for each set of sizes. NaN stands where there is no real value.
TRIALS = 300
ARITHMETIC = Context(prec=DIGITS + 10, traps=[])
_CANCELLED = Decimal(10) ** (10 - DIGITS)
_NOUGHT, _UNITY, _NO_VALUE = Decimal(0), Decimal(1), Decimal("NaN")
_MOST_REMEMBERED = 400


class Trials:
    """Sets of sizes. A symbol with no column of its own is given scattered sizes."""

    def __init__(self, sizes: dict[Symbol, Column], count: int = TRIALS) -> None:
        self.sizes, self.count = sizes, count
        self._remembered: dict[Expr, Column] = {}

    def values(self, value: Expr) -> Column:
        if len(self._remembered) > _MOST_REMEMBERED:
            self._remembered = {}
        with localcontext(ARITHMETIC):
            return self._values(value)

    def signs(self, value: Expr) -> list[int | None]:
        return [int(each.compare(0)) if each.is_finite() else None for each in self.values(value)]

    def _values(self, value: Expr) -> Column:
        column = self._remembered.get(value)
        if column is None:
            column = self._remembered[value] = self._worked_out(value)
        return column

    def _worked_out(self, value: Expr) -> Column:
        if value.is_Symbol:
            return self.sizes.get(value) or scattered(value.name)[: self.count]
        if value.is_number:
            return [_decimal(value)] * self.count
        if value.is_Pow and value.exp.is_Rational and value.exp.q <= 2:
            bases = self._values(value.base)
            if value.exp.q == 2:
                bases = [base.sqrt() for base in bases]
            return [base**value.exp.p for base in bases]
        if value.is_Mul and value.args[0].is_Rational:  # Long sums share their products of symbols.
            number, rest = value.as_two_terms()
            factor = _decimal(number)
            return [factor * each for each in self._values(rest)]
        columns = [self._values(part) for part in value.args]
        if value.is_Add:
            return [_sum(terms) for terms in zip(*columns, strict=True)]
        if value.is_Mul:
            return [prod(factors, start=_UNITY) for factors in zip(*columns, strict=True)]
        name = type(value).__name__
        function = getattr(mpmath, {"Pow": "power", "Abs": "fabs"}.get(name, name), None)
        return [_called(function, inside) for inside in zip(*columns, strict=True)]


@lru_cache(maxsize=256)
def scattered(seed: str) -> Column:
    """A third of the sizes lie within a factor of ten of one, a third within a thousand, and a third far beyond."""
    random = Random(seed)
    reaches = [(1, 3, 8)[trial % 3] for trial in range(TRIALS)]
    return [Decimal(f"{10 ** random.uniform(-reach, reach):.9e}") for reach in reaches]


def _sum(terms: tuple[Decimal, ...]) -> Decimal:
    result = sum(terms, _NOUGHT)
    return _NOUGHT if abs(result) < _CANCELLED * max(map(abs, terms)) else result


def _decimal(number: Expr) -> Decimal:
    if number.is_Rational:
        return Decimal(number.p) / number.q
    worked = number.evalf(DIGITS + 10)
    return Decimal(str(worked)) if worked.is_Float or worked == 0 else _NO_VALUE


def _called(function: Callable[..., mpmath.mpf] | None, inside: tuple[Decimal, ...]) -> Decimal:
    if function is None or not all(each.is_finite() for each in inside):
        return _NO_VALUE
    with mpmath.workdps(DIGITS + 10):
        try:
            result = function(*(mpmath.mpf(str(each)) for each in inside))
        except ZeroDivisionError:
            return _NO_VALUE
        return _NO_VALUE if mpmath.im(result) else Decimal(str(mpmath.re(result)))
