"""Comparing values that hold symbols, given what the problem says about their sizes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, cmp_to_key, lru_cache
from random import Random

import mpmath
from sympy import Add, Dummy, Expr, Symbol, lambdify

from tutor.algebra.exact import DIGITS, components, is_monomial, is_zero, linear_parts, tidy
from tutor.errors import Undecidable, listed

_TRIALS = 300
_USUAL_SIZES = {"L": 6.0, "l": 6.0, "a": 2.2, "b": 3.4, "c": 1.6, "h": 4.0, "H": 4.0, "R": 3.0, "r": 3.0, "d": 1.5,
                "w": 1.0, "q": 1.0, "W": 5.0, "P": 5.0, "M": 8.0, "EI": 100.0, "AE": 1000.0}  # fmt: skip


@dataclass(frozen=True)
class Ordering:
    """What is known beyond every symbol being positive."""

    facts: tuple[Expr, ...] = ()  # Each of these is greater than zero.
    witness: tuple[tuple[Symbol, Expr], ...] = ()  # Trial sizes that settle what the facts leave open.

    def assuming(self, *facts: Expr) -> Ordering:
        return Ordering((*self.facts, *map(tidy, facts)), self.witness)

    def known_sign(self, value: Expr) -> int | None:
        """−1, 0 or 1; None where the sign depends on the symbols."""
        if value.is_Rational:
            return int(value.p > 0) - int(value.p < 0)
        sign = _sign(tidy(value), self)
        if sign is None and self.witness:
            return _sign(tidy(value.xreplace(dict(self.witness))), self)
        return sign

    def sign(self, value: Expr) -> int:
        sign = self.known_sign(value)
        if sign is None:
            top = tidy(value).as_numer_denom()[0].as_content_primitive()[1]
            less = -Add(*(term for term in Add.make_args(top) if term.could_extract_minus_sign()))
            if less != 0 and top + less != 0:
                raise _undecidable(top + less, less)
            raise Undecidable(
                f"The answer depends on the sizes of {listed(sorted(map(str, value.free_symbols)))}.",
                "Give them numbers.",
            )
        return sign

    def compare(self, first: Expr, second: Expr) -> int:
        sign = self.known_sign(first - second)
        if sign is None:
            raise _undecidable(first, second)
        return sign

    def less(self, first: Expr, second: Expr) -> bool:
        return self.compare(first, second) < 0

    def magnitude(self, value: Expr) -> Expr:
        return tidy(self.sign(value) * value)

    def sorted(self, values: Iterable[Expr]) -> list[Expr]:
        """In rising order, each value once."""
        waiting = list(dict.fromkeys(map(tidy, values)))
        try:
            ordered = sorted(waiting, key=cmp_to_key(self.compare))
        except Undecidable:
            # Only neighbours have to be comparable.
            ordered = sorted(waiting, key=self.sample)
        return ordered[:1] + [b for a, b in zip(ordered, ordered[1:], strict=False) if self.compare(a, b)]

    def greatest(self, values: list[Expr]) -> int:
        """The index of the greatest value; of equal ones, the first."""
        best = max(range(len(values)), key=lambda index: self.sample(values[index]))
        while True:
            signs = [self.compare(value, values[best]) for value in values]
            if 1 not in signs:
                return signs.index(0)
            best = signs.index(1)

    def sample(self, value: Expr) -> float:
        """The value at typical sizes that obey the facts. For drawing and for first guesses only."""
        if value.is_number:
            return float(value)
        sizes = self._typical_sizes
        return float(value.xreplace({each: sizes.get(each) or _usual_size(each) for each in value.free_symbols}))

    @cached_property
    def _typical_sizes(self) -> dict[Symbol, float]:
        symbols = sorted({each for fact in self.facts for each in fact.free_symbols}, key=str)
        if not symbols:
            return {}
        terms_of = lambdify(symbols, [list(Add.make_args(fact)) for fact in self.facts], "math", dummify=True)

        def room(sizes: list[float]) -> float:
            return min(0.15, *(sum(terms) / sum(map(abs, terms)) for terms in terms_of(*sizes)))

        random, best = Random(0), [_usual_size(each) for each in symbols]
        for _ in range(2000):
            if room(best) >= 0.15:
                break
            best = max(best, [size * random.lognormvariate(0, 0.2) for size in best], key=room)
        return dict(zip(symbols, best, strict=True))

    @cached_property
    def _freeing_steps(self) -> list[dict[Symbol, Expr]]:
        """Substitutions that turn the facts into plain positivity: a < L becomes L = a + t."""
        steps: list[dict[Symbol, Expr]] = []
        for fact in self.facts:
            for step in steps:
                fact = fact.xreplace(step)
            if step := _freeing_step(tidy(fact).as_numer_denom()[0].expand()):
                steps.append(step)
        return steps


def _usual_size(each: Symbol) -> float:
    letter, suffix = each.name[0], each.name[1:]
    return _USUAL_SIZES.get(each.name) or _USUAL_SIZES.get(letter, 2.0) * (0.7 + sum(map(ord, suffix)) % 7 * 0.15)


def _freeing_step(fact: Expr) -> dict[Symbol, Expr]:
    if _plain_sign(fact):
        return {}
    slack = Dummy(positive=True)
    lower_bounds, upper_bounds = [], []
    for each in sorted(fact.free_symbols, key=str):
        try:
            coefficients, rest = linear_parts(fact, [each])
        except ValueError:
            continue
        signs = _plain_sign(coefficients[each]), _plain_sign(rest)
        if signs == (1, -1):
            lower_bounds.append({each: -rest / coefficients[each] + slack})
        elif signs == (-1, 1):
            upper_bounds.append({each: -rest / coefficients[each] / (1 + slack)})
    return (lower_bounds + upper_bounds + [{}])[0]


def _plain_sign(value: Expr) -> int | None:
    """The sign, where it follows from every symbol being positive."""
    if value.is_number:
        return 0 if is_zero(value) else 1 if value.evalf(DIGITS) > 0 else -1
    if is_monomial(value) and not value.is_Mul:
        return 1 if value.is_positive else None
    if value.is_Pow and value.exp.is_Rational:
        return 1 if value.exp.q == 2 or value.exp.p % 2 == 0 else _plain_sign(value.base)
    if value.is_Mul:
        signs = [_plain_sign(factor) for factor in value.args]
        return None if None in signs else -1 if signs.count(-1) % 2 else 1
    if value.is_Add:
        signs = [_plain_sign(number * rest) for rest, number in components(value).items()]
        return signs[0] if len(set(signs)) == 1 else None
    return None


@lru_cache(maxsize=4096)
def _sign(value: Expr, ordering: Ordering) -> int | None:
    if (sign := _plain_sign(value)) is not None:
        return sign
    freed = value
    for step in ordering._freeing_steps:
        freed = freed.xreplace(step)
    freed = tidy(freed)
    if (sign := _plain_sign(freed)) is not None:
        return sign
    if is_zero(freed):
        return 0
    if -value in ordering.facts or value in ordering.facts:
        return 1 if value in ordering.facts else -1
    return _sign_by_trial(freed)


def _sign_by_trial(value: Expr) -> int | None:
    """Roots and mixed terms can hide a sign that is the same for all sizes, so look for a change of it."""
    symbols = sorted(value.free_symbols, key=str)
    evaluate: Callable[..., mpmath.mpf] = lambdify(
        symbols, value, "mpmath", dummify=True, cse=value.count_ops() > 200, docstring_limit=0
    )
    random, signs = Random(0), set()
    with mpmath.workdps(DIGITS):
        for trial in range(_TRIALS):
            reach = (1, 3, 8)[trial % 3]
            try:
                result = evaluate(*(mpmath.mpf(10 ** random.uniform(-reach, reach)) for _ in symbols))
            except ZeroDivisionError:  # Rounding has cancelled a denominator.
                return None
            if mpmath.im(result):
                return None
            signs.add(int(mpmath.sign(mpmath.re(result))))
            if {1, -1} <= signs:
                return None
    return max(signs, key=abs)


def _undecidable(first: Expr, second: Expr) -> Undecidable:
    one, other = (str(side).replace("**", "^").replace("*", " ") for side in (first, second))
    return Undecidable(
        f"The answer depends on whether {one} is less or greater than {other}.",
        f"Say which, for example 'assume: [{one} < {other}]', or give numbers.",
    )
