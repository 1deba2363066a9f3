"""Conditions solved as by hand: one unknown at a time, each put into the conditions that are left."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from sympy import Expr, Rational, Symbol, nan, zoo

from tutor.algebra.equations import positive_solutions
from tutor.algebra.exact import ZERO, is_zero, linear_parts, substitute, tidy
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.errors import Undecidable, listed

Sides = tuple[Expr, Expr]


class NotSettled(Exception):
    """A condition holds none of the unknowns that are left."""

    def __init__(self, index: int, unknowns: Sequence[Symbol]) -> None:
        super().__init__(index, unknowns)
        self.index, self.unknowns = index, unknowns


@dataclass(frozen=True)
class Stage:
    index: int  # Of the condition.
    sides: Sides  # With the earlier unknowns put in.
    unknown: Symbol
    root: Expr  # It may hold the later unknowns.


def solutions(
    conditions: Mapping[int, Sides], unknowns: Sequence[Symbol], ordering: Ordering, signed: Collection[str]
) -> Iterator[tuple[Stage, ...]]:
    """The smallest positive roots first. Only the `signed` unknowns may be zero or negative."""
    if not conditions:
        yield ()
        return
    index, unknown, roots = _easiest(conditions, unknowns, ordering, signed)
    for root in roots:
        rest = {
            other: (substitute(left, {unknown: root}), substitute(right, {unknown: root}))
            for other, (left, right) in conditions.items()
            if other != index
        }
        if not any(side.has(zoo, nan) for sides in rest.values() for side in sides):
            for later in solutions(rest, [each for each in unknowns if each != unknown], ordering, signed):
                yield Stage(index, conditions[index], unknown, root), *later


def values_of(stages: Sequence[Stage]) -> dict[Symbol, Expr]:
    values: dict[Symbol, Expr] = {}
    for stage in reversed(stages):
        values[stage.unknown] = substitute(stage.root, values) if values else stage.root
    return values


def _easiest(
    conditions: Mapping[int, Sides], unknowns: Sequence[Symbol], ordering: Ordering, signed: Collection[str]
) -> tuple[int, Symbol, list[Expr]]:
    """A condition with one unknown; or else the shortest formula for one unknown in terms of the others."""
    gaps = {index: tidy(left - right) for index, (left, right) in conditions.items()}
    held = {index: [each for each in unknowns if each in gap.free_symbols] for index, gap in gaps.items()}
    for index, gap in gaps.items():
        if not held[index]:
            raise NotSettled(index, unknowns)
        if len(held[index]) == 1:
            return index, held[index][0], _roots(gap, held[index][0], ordering, signed)
    choices = [(index, unknown) for index in gaps for unknown in held[index]]
    linear = []
    for index, unknown in choices:
        with suppress(ValueError):
            slopes, rest = linear_parts(gaps[index].as_numer_denom()[0], [unknown])
            linear.append((index, unknown, [tidy(-rest / slopes[unknown])]))
    if linear:
        # The unknown that is in most conditions, as a spring's wire diameter is, is kept till last.
        conditions_with = Counter(unknown for _, unknown in choices)
        return min(linear, key=lambda choice: (conditions_with[choice[1]], choice[2][0].count_ops()))
    for index, unknown in choices:
        with suppress(Undecidable):
            if roots := _roots(gaps[index], unknown, ordering, signed):
                return index, unknown, roots
    raise Undecidable(
        f"The conditions cannot be solved for {listed(unknowns)} one at a time.", "Give one of them a number."
    )


def _roots(gap: Expr, unknown: Symbol, ordering: Ordering, signed: Collection[str]) -> list[Expr]:
    roots = _positive_roots(gap, unknown, ordering)
    if unknown.name in signed:
        at_zero = gap.xreplace({unknown: ZERO})
        if not at_zero.has(zoo, nan) and is_zero(at_zero):
            roots.append(ZERO)
        roots += [tidy(-root) for root in _positive_roots(substitute(gap, {unknown: -unknown}), unknown, ordering)]
    return list(dict.fromkeys(roots))


def _positive_roots(gap: Expr, unknown: Symbol, ordering: Ordering) -> list[Expr]:
    """In symbols, an equation with two terms has a formula whatever its degree: D³ = 16T/(πτ)."""
    with suppress(NotAPolynomial):
        coefficients = Polynomial.read(tidy(gap).as_numer_denom()[0], unknown).coefficients
        terms = [(power, each) for power, each in enumerate(coefficients) if each != 0]
        if len(terms) == 2:
            (low, constant), (high, factor) = terms
            ratio = tidy(-constant / factor)
            if high - low > 2 and not ratio.is_number:
                return [tidy(ratio ** Rational(1, high - low))] if ordering.sign(ratio) > 0 else []
    return positive_solutions(gap, unknown, ordering)
