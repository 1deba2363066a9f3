"""The static theorem as a linear programme, in numbers. It shows which sections yield, and roughly where."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import copysign, sqrt
from typing import Any

from sympy import Expr, Rational, Symbol

from tutor.algebra.exact import tidy
from tutor.algebra.simplex import Programme
from tutor.errors import SelfCheckError
from tutor.mechanics.limit.sections import CriticalSection
from tutor.mechanics.limit.states import Linear, Unknown

_OVERSTRESS = 1e-14  # As a share of the strength. A peak above it gets a constraint of its own.
_MOST_ROUNDS = 200
_NEGLIGIBLE = 1e-6  # A rotation this small beside the largest, or a distance beside the member, is rounding error.


@dataclass(frozen=True)
class Sizes:
    """Numbers to stand for the symbols. Surds are rounded, which moves no hinge from one section to another."""

    values: Mapping[Symbol, Expr]
    digits: int = 18

    def of(self, value: Expr) -> Fraction:
        number = value if value.is_Rational else tidy(value.xreplace(self.values))
        return Fraction(number.p, number.q) if number.is_Rational else Fraction(str(number.evalf(self.digits)))


@dataclass(frozen=True, eq=False)
class Limit:
    """One section's excess over its strength, which may not be positive. Places are shares of the member's length."""

    section: CriticalSection
    sign: int
    parts: dict[int, list[Fraction]]  # The polynomial for each unknown by number, and for −1 the rest.
    low: Fraction
    high: Fraction
    strength: float

    @cached_property
    def moves(self) -> bool:
        return self.section.kind == "peak"

    def row(self, place: Fraction, size: int) -> tuple[list[Fraction], Fraction]:
        return [value_at(self.parts.get(i, []), place) for i in range(size)], -value_at(self.parts[-1], place)

    def curve(self, point: Sequence[Fraction]) -> list[Fraction]:
        coefficients = [Fraction(0)] * 4
        for index, polynomial in self.parts.items():
            for power, coefficient in enumerate(polynomial):
                coefficients[power] += coefficient * (point[index] if index >= 0 else 1)
        return coefficients

    def broken_at(self, point: Sequence[Fraction]) -> Fraction | None:
        """Where the limit is passed, as a short fraction that is nearly the worst place; None if it is kept."""
        curve = self.curve(point)
        place = _summit(curve) if self.moves else self.low
        if place is None or not self.low <= place <= self.high:
            return None
        if (worst := value_at(curve, place)) <= _OVERSTRESS * self.strength:
            return None
        simpler = (place.limit_denominator(10**power) for power in (2, 4, 6, 8))
        return next((x for x in simpler if self.low <= x <= self.high and value_at(curve, x) > 0.999 * worst), place)


@dataclass(frozen=True)
class Yielded:
    limit: Limit
    place: Fraction
    weight: Fraction  # Its rotation or extension in the mechanism, to some scale.


def value_at(coefficients: Sequence[Any], place: Any) -> Any:
    value = 0 * place
    for coefficient in reversed(coefficients):
        value = value * place + coefficient
    return value


def _summit(curve: list[Fraction]) -> Fraction | None:
    """The local maximum of a polynomial of at most the third degree."""
    c = float(curve[1])
    b = float(2 * curve[2])
    a = float(3 * curve[3])
    if (square := b * b - 4 * a * c) <= 0 or (a == 0 and b >= 0):
        return None
    half = -(b + copysign(sqrt(square), b)) / 2  # This form loses no digits when the cubic term is small.
    return Fraction(c / half if half > 0 else half / a)


def limit_of(section: CriticalSection, sign: int, excess: Linear, unknowns: Sequence[Unknown], sizes: Sizes) -> Limit:
    length = section.member.length
    parts = {}
    for key, polynomial in excess.items():
        number = -1 if key is None else unknowns.index(key)
        parts[number] = [sizes.of(c * length**power) for power, c in enumerate(polynomial.coefficients)]
    low, high = (sizes.of(place / length) for place in (section.start, section.end))
    return Limit(section, sign, parts, low, high, float(sizes.of(section.strength)))


def optimum(limits: Sequence[Limit], size: int, sense: int) -> tuple[list[Fraction], list[Yielded]]:
    """The best point, and the sections that hold it back. Each peak that overshoots is cut off, until none does."""
    programme = Programme(size, sense)
    cuts = []
    fresh = [(limit, (limit.low + limit.high) / 2) for limit in limits]
    fresh += [(limit, (3 * limit.low + limit.high) / 4) for limit in limits if limit.moves]
    for _ in range(_MOST_ROUNDS):
        for limit, place in fresh:
            programme.add(*limit.row(place, size))
        cuts += fresh
        point = programme.solve()
        fresh = [(other, x) for other in limits if other.moves and (x := other.broken_at(point)) is not None]
        if not fresh:
            found = [Yielded(*cuts[number], weight) for number, weight in sorted(programme.multipliers().items())]
            return point, _gathered(found, limits)
    raise SelfCheckError("The search for the collapse mechanism did not settle. Please report the problem file.")


def _gathered(found: list[Yielded], limits: Sequence[Limit]) -> list[Yielded]:
    """Cuts on both sides of a peak stand for one hinge, and a peak at the end of its stretch is the section there."""
    peaks = [hinge for hinge in found if hinge.limit.moves]
    groups: dict[Limit, list[Yielded]] = {}
    for hinge in found:
        beside = (peak.limit for peak in peaks if _coincide(hinge.limit, hinge.place, peak.limit, peak.place))
        groups.setdefault(hinge.limit if hinge.limit.moves else next(beside, hinge.limit), []).append(hinge)
    merged: dict[Limit, Yielded] = {}
    for limit, group in groups.items():
        weight = sum((hinge.weight for hinge in group), Fraction(0))
        place = sum(hinge.place * hinge.weight for hinge in group) / weight
        fixed = [e.limit for e in group if not e.limit.moves] + [other for other in limits if not other.moves]
        if limit.moves:
            limit = next((other for other in fixed if _coincide(other, other.low, limit, place)), limit)
        if limit in merged:
            weight += merged[limit].weight
        merged[limit] = Yielded(limit, place if limit.moves else limit.low, weight)
    largest = max(hinge.weight for hinge in merged.values())
    return [hinge for hinge in merged.values() if hinge.weight > _NEGLIGIBLE * largest]


def _coincide(fixed: Limit, here: Fraction, peak: Limit, there: Fraction) -> bool:
    section = fixed.section
    faces_it = section.kind != "couple" or section.left == (here == peak.high)
    same_member = section.member is peak.section.member
    return same_member and faces_it and fixed.sign == peak.sign and abs(here - there) < _NEGLIGIBLE


def rational(number: Fraction) -> Expr:
    return Rational(number.numerator, number.denominator)
