"""Sets of sizes that obey what a problem says about its symbols, spread right up to the limits that it allows."""

from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from math import sqrt

from sympy import Add, Expr, Rational, Symbol

from tutor.algebra.exact import DIGITS, components, is_monomial, is_zero, linear_parts, symbol, tidy
from tutor.algebra.trials import TRIALS, Column, Trials, scattered

ROUNDED_FIGURES = 4  # A bound with this many figures, as in a < 0.4142 L, is taken to have been rounded.
_ROUNDING = Rational(6, 10**ROUNDED_FIGURES)
_ATTEMPTS, _MOST_HALVINGS = 10, 18
Sizes = dict[Symbol, Column]
Step = tuple[Symbol, Expr]


@lru_cache(maxsize=8)
def trials_within(facts: tuple[Expr, ...]) -> Trials | None:
    """Each fact is a value greater than zero. None if no sizes can be found that obey them all."""
    return _trials(tuple(map(_clear_of_rounding, facts))) or _trials(facts)


@lru_cache(maxsize=8192)
def plain_sign(value: Expr) -> int | None:
    """The sign, where it follows from every symbol being positive."""
    if value.is_Rational:
        return int(value.p > 0) - int(value.p < 0)
    if value.is_number:
        if is_zero(value):
            return 0
        return 1 if value.evalf(DIGITS) > 0 else -1
    if is_monomial(value) and not value.is_Mul:
        return 1 if value.is_positive else None
    if value.is_Pow and value.exp.is_Rational:
        return 1 if value.exp.q == 2 or value.exp.p % 2 == 0 else plain_sign(value.base)
    if value.is_Mul:
        signs = [plain_sign(factor) for factor in value.args]
        if None in signs:
            return None
        return -1 if signs.count(-1) % 2 else 1
    if value.is_Add:
        return _common_sign(value.args) or _common_sign(number * rest for rest, number in components(value).items())
    return None


def _common_sign(terms: Iterable[Expr]) -> int | None:
    signs = map(plain_sign, terms)
    first = next(signs, 0)
    return first if first is not None and all(sign == first for sign in signs) else None


def _clear_of_rounding(fact: Expr) -> Expr:
    """Keep off the sliver between a rounded bound and the true one, so that either side of it settles a question."""
    terms = Add.make_args(fact)
    numbers = [term.as_coeff_Mul()[0] for term in terms]
    if len(terms) != 2 or not any(map(_looks_rounded, numbers)):
        return fact
    return Add(*(term * (1 + _ROUNDING) if number < 0 else term for term, number in zip(terms, numbers, strict=True)))


def _looks_rounded(number: Expr) -> bool:
    shifted = abs(number) * 10**20
    return bool(shifted.is_Integer and len(str(shifted).rstrip("0")) >= ROUNDED_FIGURES)


def _trials(facts: tuple[Expr, ...]) -> Trials | None:
    steps, others = _freeing_steps(facts)
    symbols = {each for value in (*facts, *(bound for _, bound in steps)) for each in value.free_symbols}
    free = symbols - {each for each, _ in steps}
    for attempt in range(_ATTEMPTS):
        sizes = {each: scattered(f"{each.name}#{attempt}") for each in free}
        obeyed = _obeyed(others, _completed(sizes, steps))
        if any(obeyed):
            return _completed(sizes if all(obeyed) else _drawn_in(sizes, obeyed, steps, others), steps)
    return None


def _freeing_steps(facts: tuple[Expr, ...]) -> tuple[list[Step], list[Expr]]:
    """Substitutions that turn facts into plain positivity, as a < L becomes L = a + t; and the facts left over."""
    steps: list[Step] = []
    others = []
    for fact in facts:
        freed = fact
        for each, bound in steps:
            freed = freed.xreplace({each: bound})
        top, bottom = tidy(freed).as_numer_denom()
        side = plain_sign(bottom)
        if side and plain_sign(top) == side:
            continue
        if side and (step := _freeing_step((side * top).expand(), symbol(f"slack#{len(steps)}"))):
            steps.append(step)
        else:
            others.append(fact)
    return steps, others


def _freeing_step(fact: Expr, slack: Symbol) -> Step | None:
    lower_bounds, upper_bounds = [], []
    for each in sorted(fact.free_symbols, key=str):
        try:
            coefficients, rest = linear_parts(fact, [each])
        except ValueError:
            continue
        signs = plain_sign(coefficients[each]), plain_sign(rest)
        if signs == (1, -1):
            lower_bounds.append((each, -rest / coefficients[each] + slack))
        elif signs == (-1, 1):
            upper_bounds.append((each, -rest / coefficients[each] / (1 + slack)))
    return next(iter(lower_bounds + upper_bounds), None)


def _completed(sizes: Sizes, steps: list[Step]) -> Trials:
    """With the sizes of the symbols that the steps replaced."""
    sizes = dict(sizes)
    for each, bound in reversed(steps):
        sizes[each] = Trials(sizes).values(bound)
    return Trials(sizes)


def _obeyed(facts: list[Expr], trials: Trials) -> list[bool]:
    signs = [trials.signs(fact) for fact in facts]
    return [all(column[trial] == 1 for column in signs) for trial in range(TRIALS)]


def _drawn_in(sizes: Sizes, obeyed: list[bool], steps: list[Step], facts: list[Expr]) -> Sizes:
    """Replace each set that breaks a fact by one on the way to a set that does not, some of them near the limit."""
    good = [trial for trial in range(TRIALS) if obeyed[trial]]
    starts = [trial if obeyed[trial] else good[trial % len(good)] for trial in range(TRIALS)]
    inside = {each: [column[start] for start in starts] for each, column in sizes.items()}
    outside = {each: list(column) for each, column in sizes.items()}
    for halving in range(_MOST_HALVINGS):
        middle = {each: list(map(_between, inside[each], outside[each])) for each in sizes}
        for trial, holds in enumerate(_obeyed(facts, _completed(middle, steps))):
            if halving <= trial % _MOST_HALVINGS:
                for each in sizes:
                    (inside if holds else outside)[each][trial] = middle[each][trial]
    return inside


def _between(first: Decimal, second: Decimal) -> Decimal:
    return Decimal(f"{sqrt(float(first) * float(second)):.9e}")
