"""Sizes to try for an inverse problem's unknown, where the working depends on how large it is."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product
from typing import Any

from sympy import Expr, Rational, Symbol, nan, zoo

from tutor.algebra.exact import ZERO, linear_parts, substitute, tidy
from tutor.model.problem import Problem

_MULTIPLES = (1, 10, Rational(1, 10), 100, 3, Rational(1, 100), 1000, 30, 10**5, 2, Rational(1, 2), 4, Rational(3, 2))
_SHARES = [Rational(percent, 101) for percent in (8, 30, 45, 70, 92)]  # Never a round place, where a load may stand.
_MOST_EACH = {1: None, 2: 5, 3: 3}  # How many sizes to try for each unknown, by how many unknowns there are.


def is_allowed(problem: Problem[Any], sizes: Mapping[Symbol, Expr]) -> bool:
    ordering = problem.ordering
    if any(size.has(zoo, nan) or size.is_real is False for size in sizes.values()):
        return False
    if any(
        ordering.known_sign(size) in (0, -1) for unknown, size in sizes.items() if unknown.name not in problem.signed
    ):
        return False
    return all(ordering.known_sign(substitute(fact, sizes)) != -1 for fact in ordering.facts)


def at_any_sizes(problem: Problem[Any], unknowns: Sequence[Symbol]) -> Iterator[Problem[Any]]:
    each = [islice(at_any_size(problem, unknown), _MOST_EACH.get(len(unknowns), 2)) for unknown in unknowns]
    for choice in product(*each):
        witness = tuple(pair for posed in choice for pair in posed.ordering.witness)
        if not unknowns[1:] or is_allowed(problem, dict(witness)):
            yield problem.knowing(replace(problem.ordering, witness=witness))


def at_any_size(problem: Problem[Any], unknown: Symbol) -> Iterator[Problem[Any]]:
    """Multiples of its usual size; then, if it has an upper limit, sizes all through its range."""
    usual = Rational(problem.ordering.sample(unknown)).limit_denominator(1009) * Rational(1013, 1009)
    has_others = bool(problem.symbols - {unknown})
    for multiple in _MULTIPLES:
        if has_others or is_allowed(problem, {unknown: usual * multiple}):
            yield _near(problem, unknown, usual * multiple)
    if upper := _limits(problem, unknown, side=-1):
        yield from at_sizes_below(problem, unknown, min(upper))
    elif upper := _limits_in_symbols(problem, unknown):
        for share in _SHARES:
            if is_allowed(problem, {unknown: share * upper[0]}):
                yield _near(problem, unknown, share * upper[0])


def at_sizes_below(problem: Problem[Any], unknown: Symbol, limit: Expr) -> Iterator[Problem[Any]]:
    """In rising order."""
    least = max([ZERO, *_limits(problem, unknown, side=1)])
    for share in _SHARES:
        size = Rational(float(least + (limit - least) * share)).limit_denominator(10**6)
        if size > 0 and is_allowed(problem, {unknown: size}):
            yield _near(problem, unknown, size)


def _near(problem: Problem[Any], unknown: Symbol, size: Expr) -> Problem[Any]:
    return problem.knowing(replace(problem.ordering, witness=((unknown, size),)))


def _limits(problem: Problem[Any], unknown: Symbol, side: int) -> list[Expr]:
    """The numbers that it must stay above (side 1) or below (side −1)."""
    limits = []
    for fact in problem.ordering.facts:
        if fact.free_symbols == {unknown}:
            with suppress(ValueError):
                slopes, rest = linear_parts(fact, [unknown])
                if side * slopes[unknown] > 0:
                    limits.append(tidy(-rest / slopes[unknown]))
    return limits


def _limits_in_symbols(problem: Problem[Any], unknown: Symbol) -> list[Expr]:
    """Such as L/2, for an overhang at each end of a beam of length L."""
    limits = []
    for fact in problem.ordering.facts:
        with suppress(ValueError):
            slopes, rest = linear_parts(fact, [unknown])
            if slopes.get(unknown, ZERO).is_negative and rest.is_positive and not rest.is_number:
                limits.append(tidy(-rest / slopes[unknown]))
    return limits
