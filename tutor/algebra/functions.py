"""Functions of the distance x: polynomials, which are quick, and anything else."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import zip_longest

from sympy import Add, Expr, Mul, Symbol

from tutor.algebra.exact import ONE, ZERO, X, tidy, total


class NotAPolynomial(Exception):
    pass


@dataclass(frozen=True)
class Polynomial:
    coefficients: tuple[Expr, ...] = ()  # Of 1, x, x², ...; the last is never zero.

    @staticmethod
    def of(*coefficients: Expr) -> Polynomial:
        kept = [tidy(coefficient) for coefficient in coefficients]
        while kept and kept[-1] == 0:
            kept.pop()
        return Polynomial(tuple(kept))

    @staticmethod
    def read(value: Expr, variable: Symbol = X) -> Polynomial:
        if value == variable:
            return Polynomial((ZERO, ONE))
        if variable not in value.free_symbols:
            return Polynomial.of(value)
        if value.is_Add:
            return sum((Polynomial.read(term, variable) for term in value.args), Polynomial())
        if value.is_Mul:
            factors = [Polynomial.read(factor, variable) for factor in value.args]
        elif value.is_Pow and value.exp.is_Integer and value.exp > 0:
            factors = [Polynomial.read(value.base, variable)] * int(value.exp)
        else:
            raise NotAPolynomial
        product = factors[0]
        for factor in factors[1:]:
            product *= factor
        return product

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
                products[i + j].append(a * b)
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


@dataclass(frozen=True)
class Formula:
    """A function that is no polynomial, such as M/EI along a tapered member."""

    expression: Expr

    def __call__(self, x: Expr) -> Expr:
        from tutor.algebra.tapers import limit_at

        return limit_at(self.expression, X, x)

    def scaled(self, factor: Expr) -> Function:
        return function_of(self.expression * factor)

    def derivative(self) -> Function:
        return function_of(_derivative(self.expression))

    def antiderivative(self, span: tuple[Expr, Expr] | None = None) -> Function:
        from tutor.algebra.integration import antiderivative

        return function_of(antiderivative(self.expression, X, span))

    def composed(self, inner: Polynomial) -> Function:
        return function_of(self.expression.xreplace({X: inner.expression}))


Function = Polynomial | Formula


@lru_cache(maxsize=1024)
def _derivative(value: Expr) -> Expr:
    """SymPy's `diff` spends most of its time asking whether each coefficient is zero."""
    if X not in value.free_symbols:
        return ZERO
    if value.is_Add:
        return Add(*map(_derivative, value.args))
    if value.is_Mul:
        factors = value.args
        rates = [(n, rate) for n, rate in enumerate(map(_derivative, factors)) if rate != 0]
        return Add(*(Mul(*factors[:n], rate, *factors[n + 1 :]) for n, rate in rates))
    return value.diff(X)


def function_of(value: Expr) -> Function:
    try:
        return Polynomial.read(value)
    except NotAPolynomial:
        return Formula(value)


def add(first: Function, second: Function) -> Function:
    if isinstance(first, Polynomial) and isinstance(second, Polynomial):
        return first + second
    return function_of(first.expression + second.expression)


def multiply(first: Function, second: Function) -> Function:
    if isinstance(first, Polynomial) and isinstance(second, Polynomial):
        return first * second
    return function_of(first.expression * second.expression)
