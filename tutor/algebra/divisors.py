"""The greatest common divisor of two polynomials with whole coefficients.

SymPy's routine takes as long to find nothing in common as to find a factor, and nothing is the usual result.
"""

from collections import deque
from collections.abc import Sequence
from functools import lru_cache
from itertools import compress
from math import gcd

from sympy.polys.rings import PolyElement

from tutor.algebra.remainders import Terms, along, arbitrary_point, common_degree, terms_at

Cofactors = tuple[PolyElement, PolyElement, PolyElement]


def cofactors(first: PolyElement, second: PolyElement) -> Cofactors:
    """(the greatest common divisor, first over it, second over it). Neither may be zero."""
    first_term, first = split_common_term(first)
    second_term, second = split_common_term(second)
    common_term, first_term, second_term = first_term.cofactors(second_term)
    common, first, second = _cofactors_of_sums(first, second)
    return times(common, common_term), times(first, first_term), times(second, second_term)


def cancelled(top: PolyElement, bottom: PolyElement) -> tuple[PolyElement, PolyElement]:
    """A ratio in lowest terms, whose denominator starts with a positive term."""
    if not top:
        return top, top.ring.one
    _, top, bottom = cofactors(top, bottom)
    return (top, bottom) if bottom.LC > 0 else (-top, -bottom)


def times(first: PolyElement, second: PolyElement) -> PolyElement:
    """The product, found quickly where one of them is a single term."""
    if len(first) == 1:
        first, second = second, first
    if len(second) != 1:
        return first * second
    [(powers, number)] = second.items()
    if number == 1 and not any(powers):
        return first
    raised = first.ring.monomial_mul
    return first.new({raised(each, powers): coefficient * number for each, coefficient in first.items()})


def split_common_term(polynomial: PolyElement) -> tuple[PolyElement, PolyElement]:
    """6a²b + 4ab² as (2ab, 3a + 2b)."""
    ring = polynomial.ring
    powers = tuple(map(min, zip(*polynomial, strict=True)))
    number = gcd(*polynomial.values())
    if number == 1 and not any(powers):
        return ring.one, polynomial
    rest = {ring.monomial_ldiv(term, powers): coefficient // number for term, coefficient in polynomial.items()}
    return polynomial.new({powers: number}), polynomial.new(rest)


def _cofactors_of_sums(first: PolyElement, second: PolyElement) -> Cofactors:
    one = first.ring.one
    if len(first) == 1 or len(second) == 1:
        return one, first, second
    if first == second:
        return first, one, one
    degrees = _common_degrees(first, second)
    if not any(degrees):
        return one, first, second
    return _by_earlier_divisor(first, second, degrees) or _by_search(first, second, degrees)


def _by_earlier_divisor(first: PolyElement, second: PolyElement, degrees: tuple[int, ...]) -> Cofactors | None:
    """One denominator runs through a whole solution. Any common divisor of the right degrees is the greatest."""
    point = arbitrary_point(first.ring.ngens)
    index = degrees.index(max(degrees))
    for terms in list(_earlier_divisors(tuple(filter(None, degrees)))):
        common = first.new({_spread(powers, degrees): number for powers, number in terms})
        lines = (along(terms_at(each, point), index) for each in (first, common))
        if common_degree(*lines) == degrees[index] and (found := _divided(first, second, common)):
            return found
    return None


@lru_cache(maxsize=256)
def _earlier_divisors(degrees: tuple[int, ...]) -> deque[Terms]:
    """The last few found, by their powers of only the symbols that they hold."""
    return deque(maxlen=4)


def _spread(powers: tuple[int, ...], degrees: tuple[int, ...]) -> tuple[int, ...]:
    waiting = iter(powers)
    return tuple(next(waiting) if degree else 0 for degree in degrees)


def _by_search(first: PolyElement, second: PolyElement, degrees: tuple[int, ...]) -> Cofactors:
    # The divisor also divides the coefficient of each power of the symbols that it lacks, and those are shorter.
    parts = sorted([*coefficients_in(first, degrees), *coefficients_in(second, degrees)], key=len)
    common = split_common_term(parts[0])[1]
    for part in parts[1:]:
        if common.degrees() == degrees:
            break
        common = split_common_term(common.gcd(part))[1]
    if common.degrees() != degrees or not (found := _divided(first, second, common)):
        return first.cofactors(second)
    terms = [(tuple(compress(powers, degrees)), number) for powers, number in common.items()]
    _earlier_divisors(tuple(filter(None, degrees))).appendleft(terms)
    return found


def _divided(first: PolyElement, second: PolyElement, common: PolyElement) -> Cofactors | None:
    common = common if common.LC > 0 else -common
    first_over, first_left = first.div(common)
    second_over, second_left = second.div(common)
    if first_left or second_left:
        return None
    return common, first_over.copy(), second_over.copy()  # SymPy's quotients carry a stale hash.


def coefficients_in(polynomial: PolyElement, kept: Sequence[int]) -> list[PolyElement]:
    """Its coefficients as a polynomial in some of its symbols. `kept` is zero for those, and true for the others."""
    groups: dict[tuple[int, ...], dict[tuple[int, ...], int]] = {}
    for powers, coefficient in polynomial.items():
        outer = tuple(power for power, keep in zip(powers, kept, strict=True) if not keep)
        inner = tuple(power if keep else 0 for power, keep in zip(powers, kept, strict=True))
        groups.setdefault(outer, {})[inner] = coefficient
    return [polynomial.new(group) for group in groups.values()]


def _common_degrees(first: PolyElement, second: PolyElement) -> tuple[int, ...]:
    """The divisor's degree in each symbol, found with large numbers put in for all the others."""
    point = arbitrary_point(first.ring.ngens)
    first_terms, second_terms = terms_at(first, point), terms_at(second, point)
    degrees = []
    for index, (ours, theirs) in enumerate(zip(first.degrees(), second.degrees(), strict=True)):
        if ours and theirs:
            degrees.append(common_degree(along(first_terms, index), along(second_terms, index)))
        else:
            degrees.append(0)
    return tuple(degrees)
