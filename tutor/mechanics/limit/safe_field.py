"""Choosing the redundants that a partial collapse leaves open, so that nothing is overstressed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from sympy import Expr

from tutor.algebra.exact import substitute, tidy
from tutor.algebra.linear import LinearSolution
from tutor.algebra.polynomials import Polynomial
from tutor.mechanics.assembly import Action
from tutor.mechanics.limit.search import Limit, Sizes, limit_of, rational, value_at
from tutor.mechanics.limit.states import Linear, States, Unknown

_ROUNDINGS = (2, 4, 10, 20, 100, 10**3, 10**4, 10**6, 10**9)


def open_limits(states: States, solution: LinearSolution[Unknown], sizes: Sizes) -> list[Limit]:
    """The limits that the open redundants can still break. The last unknown is the share of strength left spare."""
    limits = []
    unknowns = list(solution.free)
    for section in states.limited:
        for sign in (1, -1):
            excess = states.excess(section, sign)
            parts = {
                key: line for key, amounts in solution.free.items() if (line := _mixed(excess, amounts)).degree >= 0
            }
            held = [all(line(x) == 0 for line in parts.values()) for x in (section.start, section.end)]
            if not all(held):
                rest = _mixed(excess, solution.values) + excess[None]
                limit = limit_of(section, sign, {**parts, None: rest}, unknowns, sizes)
                limits.append(replace(limit, parts=limit.parts | {len(unknowns): _spare(limit, held)}))
    return limits


def _mixed(excess: Linear, amounts: Mapping[Unknown, Expr]) -> Polynomial:
    return sum((excess[key].scaled(amounts[key]) for key in amounts if key in excess), Polynomial())


def _spare(limit: Limit, held: list[bool]) -> list[Fraction]:
    """The strength; but dying away towards an end whose moment is settled, and may be Mp itself."""
    strength = Fraction(f"{limit.strength:.3g}")
    if not any(held):
        return [strength]
    zero, full = (limit.low, limit.high) if held[0] else (limit.high, limit.low)
    line = [-zero, Fraction(1)]
    return [strength * coefficient / value_at(line, full) for coefficient in line]


def round_choices(
    states: States, solution: LinearSolution[Unknown], limits: Sequence[Limit], point: Sequence[Fraction], sizes: Sizes
) -> Iterator[dict[Unknown, Expr]]:
    """Safe values near the given ones, as simple shares of their strengths, the simplest first."""
    known = {states.sought.symbol: solution.values[states.sought.symbol]}
    capacities = {key: substitute(states.capacity(key), known) for key in solution.free if isinstance(key, Action)}
    scales = [sizes.of(capacity) for capacity in capacities.values()]
    shares = [value / scale for value, scale in zip(point, scales, strict=False)]
    choices = [[Fraction(0)] * len(shares), [Fraction(round(share)) for share in shares]]
    choices.append([share / abs(share) if share else share for share in shares])
    choices += [[Fraction(round(share * parts), parts) for share in shares] for parts in _ROUNDINGS]
    for choice in dict.fromkeys(map(tuple, choices)):
        trial = [*(share * scale for share, scale in zip(choice, scales, strict=True)), Fraction(0)]
        if all(limit.broken_at(trial) is None for limit in limits):
            yield {
                key: tidy(rational(share) * size) for (key, size), share in zip(capacities.items(), choice, strict=True)
            }
