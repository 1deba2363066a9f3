"""Functions of the distance x: polynomials, which are quick, and anything else."""

from __future__ import annotations

from functools import lru_cache

from sympy import Add, Expr, Mul

from tutor.algebra.exact import ZERO, X
from tutor.algebra.integration import antiderivative
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.algebra.tapers import limit_at
from tutor.readonly import readonly


@readonly
class Formula:
    """A function that is no polynomial, such as M/EI along a tapered member."""

    expression: Expr

    def __call__(self, x: Expr) -> Expr:
        return limit_at(self.expression, X, x)

    def scaled(self, factor: Expr) -> Function:
        return function_of(self.expression * factor)

    def derivative(self) -> Function:
        return function_of(_derivative(self.expression))

    def antiderivative(self, span: tuple[Expr, Expr] | None = None) -> Function:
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
