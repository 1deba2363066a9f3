"""Sums of rational multiples of square roots, such as 3 + 2√2 − √5/4.

SymPy's algebraic fields do this through a primitive element, whose set-up alone outlasts a whole solution.
"""

from __future__ import annotations

from math import gcd
from typing import Any

from sympy import QQ, Add, Expr, Integer, Rational, sqrt

from tutor.algebra.arithmetic import fraction

MOST_ROOTS = 3  # Each independent root in a divisor doubles the length of the quotient.
Exact = Any  # A Surd or a bare rational of QQ.


class NotASurd(Exception):
    """The expression holds more than rationals and their square roots."""


class TooManyRoots(Exception):
    """Exact division would blow up."""


class Surd:
    """An irrational number, held as {square-free radicand: rational coefficient}."""

    __slots__ = ("terms",)

    def __init__(self, terms: dict[int, Exact]) -> None:
        self.terms = terms

    def __add__(self, other: Exact) -> Exact:
        terms = dict(self.terms)
        for radicand, coefficient in _terms(other).items():
            terms[radicand] = terms.get(radicand, 0) + coefficient
        return _simplest(terms)

    def __mul__(self, other: Exact) -> Exact:
        terms: dict[int, Exact] = {}
        for a, p in self.terms.items():
            for b, q in _terms(other).items():
                square = gcd(a, b)
                radicand = a * b // square**2
                terms[radicand] = terms.get(radicand, 0) + p * q * square
        return _simplest(terms)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Surd:
        return Surd({radicand: -coefficient for radicand, coefficient in self.terms.items()})

    def __sub__(self, other: Exact) -> Exact:
        return self + -other

    def __rsub__(self, other: Exact) -> Exact:
        return -self + other

    def __truediv__(self, other: Exact) -> Exact:
        return self * (QQ.one / other)

    def __rtruediv__(self, other: Exact) -> Exact:
        if _independent_roots(list(self.terms)) > MOST_ROOTS:
            raise TooManyRoots
        factor = coprime_base(list(self.terms))[0]
        conjugate = Surd({r: -c if r % factor == 0 else c for r, c in self.terms.items()})
        return conjugate * other / (self * conjugate)


def _terms(number: Exact) -> dict[int, Exact]:
    return number.terms if isinstance(number, Surd) else {1: number}


def _simplest(terms: dict[int, Exact]) -> Exact:
    terms = {radicand: coefficient for radicand, coefficient in terms.items() if coefficient}
    return Surd(terms) if terms.keys() - {1} else terms.get(1, QQ.zero)


def _independent_roots(radicands: list[int]) -> int:
    products = {1}
    for radicand in radicands:
        if radicand not in products and len(products) <= 2**MOST_ROOTS:
            products |= {radicand * other // gcd(radicand, other) ** 2 for other in products}
    return len(products).bit_length() - 1


def coprime_base(numbers: list[int]) -> list[int]:
    """Pairwise coprime factors that multiply to each of the numbers; found without factorising."""
    base: list[int] = []
    waiting = [number for number in numbers if number > 1]
    while waiting:
        number = waiting.pop()
        other = next((factor for factor in base if gcd(factor, number) > 1), None)
        if other is None:
            base.append(number)
        elif other != number:
            base.remove(other)
            shared = gcd(other, number)
            waiting += [part for part in (shared, other // shared, number // shared) if part > 1]
    return sorted(base)


def to_surd(value: Expr) -> Exact:
    if value.is_Rational:
        return QQ.dtype(value.p, value.q)
    if value.is_Add:
        return sum((to_surd(term) for term in value.args), QQ.zero)
    if value.is_Mul:
        return _product([to_surd(factor) for factor in value.args])
    if value.is_Pow and value.exp.is_Integer:
        power = _product([to_surd(value.base)] * abs(int(value.exp)))
        return power if value.exp > 0 else QQ.one / power
    if is_integer_root(value):
        return Surd({int(value.base): QQ.one})
    raise NotASurd


def is_integer_root(value: Expr) -> bool:
    return bool(value.is_Pow and value.base.is_Integer and value.base.p > 0 and value.exp == Rational(1, 2))


def _product(factors: list[Exact]) -> Exact:
    product = QQ.one
    for factor in factors:
        product = product * factor
    return product


def from_surd(number: Exact) -> Expr:
    if not isinstance(number, Surd):
        return fraction(int(number.numerator), int(number.denominator))
    return Add(*(from_surd(coefficient) * sqrt(Integer(radicand)) for radicand, coefficient in number.terms.items()))
