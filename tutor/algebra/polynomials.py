"""Polynomials in the distance x, kept as their coefficients."""

from __future__ import annotations

from functools import reduce
from itertools import zip_longest
from operator import mul

from sympy import Add, Expr, Symbol

from tutor.algebra.arithmetic import product
from tutor.algebra.exact import ONE, ZERO, X, tidy, total
from tutor.readonly import readonly


class NotAPolynomial(Exception):
    pass


@readonly
class Polynomial:
    coefficients: tuple[Expr, ...] = ()  # Of 1, x, x², ...; the last is never zero.

    @staticmethod
    def of(*coefficients: Expr) -> Polynomial:
        kept = [tidy(coefficient) for coefficient in coefficients]
        while kept and kept[-1] is ZERO:
            kept.pop()
        return Polynomial(tuple(kept))

    @staticmethod
    def read(value: Expr, variable: Symbol = X) -> Polynomial:
        if not _is_polynomial(value, variable):  # Seen first, as multiplying out is slow.
            raise NotAPolynomial
        return Polynomial._multiplied_out(value, variable)

    @staticmethod
    def _multiplied_out(value: Expr, variable: Symbol) -> Polynomial:
        if value == variable:
            return Polynomial((ZERO, ONE))
        if variable not in value.free_symbols:
            return Polynomial.of(value)
        if value.is_Add:
            return sum((Polynomial._multiplied_out(term, variable) for term in value.args), Polynomial())
        if value.is_Mul:
            factors = [Polynomial._multiplied_out(factor, variable) for factor in value.args]
        else:
            factors = [Polynomial._multiplied_out(value.base, variable)] * int(value.exp)
        return reduce(mul, factors)

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    @property
    def expression(self) -> Expr:
        return self.in_terms_of(X)

    def in_terms_of(self, variable: Expr) -> Expr:
        return Add(*(coefficient * variable**power for power, coefficient in enumerate(self.coefficients)))

    def __call__(self, x: Expr) -> Expr:
        value = ZERO
        for coefficient in reversed(self.coefficients):
            value = value * x + coefficient
        return tidy(value)

    def __add__(self, other: Polynomial) -> Polynomial:
        return Polynomial.of(*(a + b for a, b in zip_longest(self.coefficients, other.coefficients, fillvalue=ZERO)))

    def __mul__(self, other: Polynomial) -> Polynomial:
        products: list[list[Expr]] = [[] for _ in self.coefficients + other.coefficients]
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(other.coefficients):
                products[i + j].append(product(a, b))
        return Polynomial.of(*map(total, products))

    def scaled(self, factor: Expr) -> Polynomial:
        return Polynomial.of(*(coefficient * factor for coefficient in self.coefficients))

    def derivative(self) -> Polynomial:
        return Polynomial.of(*(power * c for power, c in enumerate(self.coefficients) if power))

    def antiderivative(self, span: tuple[Expr, Expr] | None = None) -> Polynomial:
        return Polynomial.of(ZERO, *(c / (power + 1) for power, c in enumerate(self.coefficients)))

    def composed(self, inner: Polynomial) -> Polynomial:
        result = Polynomial()
        for coefficient in reversed(self.coefficients):
            result = result * inner + Polynomial.of(coefficient)
        return result


def _is_polynomial(value: Expr, variable: Symbol) -> bool:
    if value.is_Atom:
        return True
    if value.is_Add or value.is_Mul:
        return all(_is_polynomial(part, variable) for part in value.args)
    if value.is_Pow and value.exp.is_Integer and value.exp > 0:
        return _is_polynomial(value.base, variable)
    return variable not in value.free_symbols
