"""Exact values as floats, with a sample size for each symbol."""

import cmath
from collections.abc import Callable, Sequence
from functools import cache, reduce
from math import isfinite
from operator import add, mul
from typing import Any, Protocol

import mpmath
from sympy import Expr, Float, Symbol

from tutor.sampling.graphs import Graph, Stretch
from tutor.sampling.search import Search, Smooth

_Compiled = Callable[[Any], Any]
_FUNCTIONS = "exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split()
_DIGITS = 70
_AT_THE_END = 1e-13  # Of a stretch.
_INSIDE = 1e-30  # Of a stretch. At the very end, a formula can be 0/0.


class _Function(Protocol):
    @property
    def expression(self) -> Expr: ...


class _Piece(Protocol):
    @property
    def start(self) -> Expr: ...
    @property
    def end(self) -> Expr: ...
    @property
    def function(self) -> _Function: ...


class Pieces(Protocol):
    """All that is read of an exact curve. Its own ways of finding roots and extremes are out of reach."""

    @property
    def pieces(self) -> Sequence[_Piece]: ...


class Sampler:
    """Quick, in floats. A large formula can lose all its digits that way, so a fault that it finds is only a doubt."""

    _library: Any = cmath  # A real result can have complex parts, as the root of a cubic has.
    _closeness = 1

    def __init__(self, size_of: Callable[[Symbol], float], variable: Symbol) -> None:
        self._size_of = size_of
        self._variable = variable
        self._constant = cache(self._evaluate)

    def search(self, steps: int) -> Search:
        return Search(steps * self._closeness, refinements=16 + 8 * self._closeness)

    def number(self, value: Expr) -> float:
        return _real(self._constant(value))

    def function(self, formula: Expr, start: Expr, end: Expr) -> Smooth:
        """Of the variable, which runs from `start` to `end`."""
        return self._on_floats(self._compile(formula), start, end)

    def graph(self, curve: Pieces) -> Graph:
        stretches = []
        for piece in curve.pieces:
            function = self._on_floats(self._compile_function(piece.function), piece.start, piece.end)
            stretches.append(Stretch(self.number(piece.start), self.number(piece.end), function))
        return Graph(tuple(stretches))

    def _on_floats(self, compiled: _Compiled, start: Expr, end: Expr) -> Smooth:
        return lambda x: _real(compiled(x))

    def _compile_function(self, function: _Function) -> _Compiled:
        if (coefficients := getattr(function, "coefficients", None)) is not None:  # A polynomial, from its constant up.
            return _by_horner([self._constant(each) for each in reversed(coefficients)])
        return self._compile(function.expression)

    def _atom(self, value: Expr) -> Any:
        if value.is_Symbol:
            return self._size_of(value)
        if value.is_Rational:
            return value.p / value.q
        return float(value) if value.is_real else complex(value)

    def _evaluate(self, value: Expr) -> Any:
        if value.is_Atom:
            return self._atom(value)
        return self._operation(value)(*map(self._constant, value.args))

    def _operation(self, value: Expr) -> Callable[..., Any]:
        name = type(value).__name__
        if value.is_Add:
            return lambda *terms: reduce(add, terms)
        if value.is_Mul:
            return lambda *factors: reduce(mul, factors)
        if value.is_Pow:
            return pow
        if name == "Abs":
            return abs
        if name in _FUNCTIONS:
            function: Callable[..., Any] = getattr(self._library, name)
            return function
        return lambda *inner: self._atom(value.func(*(Float(x.real, _DIGITS) for x in inner)).evalf(_DIGITS))

    def _compile(self, formula: Expr) -> _Compiled:
        """`lambdify` would take longer than the whole search."""
        if formula == self._variable:
            return lambda x: x
        if self._variable not in formula.free_symbols:
            constant = self._constant(formula)
            return lambda x: constant
        operation = self._operation(formula)
        parts = [self._compile(part) for part in formula.args]
        return lambda x: operation(*[part(x) for part in parts])


class CarefulSampler(Sampler):
    """Settles a doubt: each value is worked to many digits before it is rounded, and the samples are closer."""

    _library = mpmath
    _closeness = 3

    def _evaluate(self, value: Expr) -> Any:
        with mpmath.workdps(_DIGITS):
            return super()._evaluate(value)

    def _on_floats(self, compiled: _Compiled, start: Expr, end: Expr) -> Smooth:
        first = self._constant(start).real
        last = self._constant(end).real

        def value(x: float) -> float:
            with mpmath.workdps(_DIGITS):
                # Where a curve ends upright, as a semicircle does, even the rounding of x would show.
                if x - first <= _AT_THE_END * (last - first):
                    return _real(compiled(first + _INSIDE * (last - first)))
                if last - x <= _AT_THE_END * (last - first):
                    return _real(compiled(last - _INSIDE * (last - first)))
                return _real(compiled(mpmath.mpf(x)))

        return value

    def _atom(self, value: Expr) -> Any:
        if value.is_Symbol:
            return mpmath.mpf(self._size_of(value))
        real, imaginary = (mpmath.mpf(str(part)) for part in value.evalf(_DIGITS).as_real_imag())
        return mpmath.mpc(real, imaginary) if imaginary else real


def _by_horner(coefficients: list[Any]) -> _Compiled:
    def value(x: Any) -> Any:
        result = 0
        for coefficient in coefficients:
            result = result * x + coefficient
        return result

    return value


def _real(value: Any) -> float:
    result = float(value.real)
    if not isfinite(result):
        raise OverflowError("A sample is not finite.")
    return result
