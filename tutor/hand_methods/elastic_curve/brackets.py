"""Sums of Macaulay's brackets. Each term counts only to the right of its own place."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from math import factorial

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.algebra.ordering import Ordering
from tutor.steps.load_shapes import LoadShape
from tutor.steps.sums import times
from tutor.working.terms import NOTHING, Bracket, Term, add_up, distance, plain


@dataclass(frozen=True)
class Bracketed:
    """size ⟨x − place⟩ⁿ/n!, so that integrating only raises n."""

    size: Term
    place: Expr
    power: int

    def integrated(self) -> "Bracketed":
        return replace(self, power=self.power + 1)

    def scaled(self, factor: Expr) -> "Bracketed":
        return replace(self, size=plain(times(self.size, factor)))

    def knowing(self, found: Mapping[Expr, Term]) -> "Bracketed":
        return replace(self, size=plain(self.size.where(found)))

    def of(self, base: Term) -> Term:
        if self.power == 1:
            return self.size * base
        if self.power == 0:
            return self.size * base**0
        return self.size * base**self.power / factorial(self.power)

    def in_x(self, fences: str, x: Term) -> Term:
        """With no fences to switch it on, a power of nought is simply 1."""
        if fences == "()" and self.power == 0:
            return self.size
        return self.of(x if fences == "()" and self.place == 0 else Bracket((x - self.place,), fences))

    def at(self, place: Expr) -> Term:
        if self.power == 0:
            return self.size
        reach = tidy(place - self.place)
        return NOTHING if reach == 0 else self.of(distance(reach))


def in_order(terms: Iterable[Bracketed], ordering: Ordering) -> list[Bracketed]:
    return sorted(terms, key=lambda bracket: (ordering.sample(bracket.place), bracket.power))


def moment_terms(shapes: Iterable[LoadShape], end: Expr) -> list[Bracketed]:
    """A distributed load runs on to the end of the beam, and an opposite one cancels it from where it really stops."""
    spread: dict[tuple[Expr, int], list[Term]] = {}
    found = []
    for shape in shapes:
        size = shape.signed(shape.size)
        if shape.kind == "couple":
            found.append(Bracketed(size, shape.start, 0))
        elif shape.kind == "point":
            found.append(Bracketed(-size, shape.start, 1))
        for place, power, share in _spread_terms(shape, size):
            spread.setdefault((place, power), []).append(share)
    for (place, power), shares in spread.items():
        found.append(Bracketed(shares[0] if len(shares) == 1 else plain(add_up(shares)), place, power))
    return [bracket for bracket in found if bracket.place != end and bracket.size.value != 0]


def _spread_terms(shape: LoadShape, size: Term) -> Iterator[tuple[Expr, int, Term]]:
    if shape.kind in ("uniform", "falling"):
        yield shape.start, 2, -size
    if shape.kind in ("uniform", "rising"):
        yield shape.end, 2, size
    if shape.kind in ("rising", "falling"):
        growth = plain((size if shape.kind == "rising" else -size) / shape.length)
        yield shape.start, 3, -growth
        yield shape.end, 3, growth
