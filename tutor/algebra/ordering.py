"""Comparing values that hold symbols, given what the problem says about their sizes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, cmp_to_key, lru_cache
from random import Random

from sympy import Add, Expr, Symbol, lambdify

from tutor.algebra.advice import OpenSign
from tutor.algebra.arithmetic import difference
from tutor.algebra.exact import tidy
from tutor.algebra.region import plain_sign, trials_within
from tutor.errors import Undecidable
from tutor.readonly import readonly

_USUAL_SIZES = {"L": 6.0, "l": 6.0, "a": 2.2, "b": 3.4, "c": 1.6, "h": 4.0, "H": 4.0, "R": 3.0, "r": 3.0, "d": 1.5,
                "w": 1.0, "q": 1.0, "W": 5.0, "P": 5.0, "M": 8.0, "EI": 100.0, "AE": 1000.0}  # fmt: skip


@readonly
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
            raise OpenSign(value, trials_within(self.facts))
        return sign

    def compare(self, first: Expr, second: Expr) -> int:
        return self.sign(difference(first, second))

    def less(self, first: Expr, second: Expr) -> bool:
        return self.compare(first, second) < 0

    def magnitude(self, value: Expr) -> Expr:
        sign = self.sign(value)
        return tidy(value if sign == 1 else sign * value)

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


def _usual_size(each: Symbol) -> float:
    letter, suffix = each.name[0], each.name[1:]
    return _USUAL_SIZES.get(each.name) or _USUAL_SIZES.get(letter, 2.0) * (0.7 + sum(map(ord, suffix)) % 7 * 0.15)


@lru_cache(maxsize=4096)
def _sign(value: Expr, ordering: Ordering) -> int | None:
    """Roots and mixed terms can hide a sign that is the same for all sizes, so look for a change of it."""
    if (sign := plain_sign(value)) is not None:
        return sign
    if -value in ordering.facts or value in ordering.facts:
        return 1 if value in ordering.facts else -1
    trials = trials_within(ordering.facts)
    signs = {sign for sign in trials.signs(value) if sign is not None} if trials else set()
    if not signs or {1, -1} <= signs:
        return None
    return max(signs, key=abs)
