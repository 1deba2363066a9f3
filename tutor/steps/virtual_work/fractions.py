"""Keeping 70x/3 as a fraction in a moment that is to be integrated. As 23.33x, it would spoil the integral's digits."""

from dataclasses import replace

from sympy import Add, Expr, Rational

from tutor.notation.expressions import exact, working_form
from tutor.notation.numbers import ends_soon
from tutor.working.terms import Number, Term, Value

_LARGEST_TOP, _LARGEST_BOTTOM = 9999, 24


def _is_better_in_fractions(value: Expr, among_symbols: bool) -> bool:
    """Whether its fractions are short, and it would be rounded; or, `among_symbols`, be 0.5x beside wL/2."""
    numbers = [part.as_independent(*part.free_symbols, as_Add=False)[0] for part in Add.make_args(value)]
    if not all(isinstance(n, Rational) and abs(n.p) <= _LARGEST_TOP and n.q <= _LARGEST_BOTTOM for n in numbers):
        return False
    return (among_symbols or not all(map(ends_soon, numbers))) and working_form(value) != exact(value)


def in_fractions(force: Value, among_symbols: bool = False) -> Value:
    return replace(force, in_fractions=True) if _is_better_in_fractions(force.value, among_symbols) else force


def with_fractions(formula: Term, among_symbols: bool) -> Term:
    """The same formula, with each such value in it as a fraction."""
    if isinstance(formula, Value):
        return in_fractions(formula, among_symbols)
    if not isinstance(formula, Number):
        parts = tuple(with_fractions(part, among_symbols) for part in formula.parts)
        return replace(formula, parts=parts)  # type: ignore[type-var]
    if _is_better_in_fractions(formula.value, among_symbols):
        return Value(exact(formula.value), formula.value, sources=formula.inputs, in_fractions=True)
    return formula
