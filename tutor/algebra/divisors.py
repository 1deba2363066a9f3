"""The greatest common divisor of two polynomials with whole coefficients.

SymPy's routine takes as long to find nothing in common as to find a factor, and nothing is the usual result.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import gcd

from sympy.polys.rings import PolyElement

_PRIME = 2**61 - 1


def cofactors(first: PolyElement, second: PolyElement) -> tuple[PolyElement, PolyElement, PolyElement]:
    """(the greatest common divisor, first over it, second over it). Neither may be zero."""
    first_term, first = split_common_term(first)
    second_term, second = split_common_term(second)
    common_term, first_term, second_term = first_term.cofactors(second_term)
    common, first, second = _cofactors_of_sums(first, second)
    return common * common_term, first * first_term, second * second_term


def cancelled(top: PolyElement, bottom: PolyElement) -> tuple[PolyElement, PolyElement]:
    """A ratio in lowest terms, whose denominator starts with a positive term."""
    if not top:
        return top, top.ring.one
    _, top, bottom = cofactors(top, bottom)
    return (top, bottom) if bottom.LC > 0 else (-top, -bottom)


def split_common_term(polynomial: PolyElement) -> tuple[PolyElement, PolyElement]:
    """6a²b + 4ab² as (2ab, 3a + 2b)."""
    ring = polynomial.ring
    powers = tuple(map(min, zip(*polynomial, strict=True)))
    number = gcd(*polynomial.values())
    if number == 1 and not any(powers):
        return ring.one, polynomial
    rest = {ring.monomial_ldiv(term, powers): coefficient // number for term, coefficient in polynomial.items()}
    return polynomial.new({powers: number}), polynomial.new(rest)


def _cofactors_of_sums(first: PolyElement, second: PolyElement) -> tuple[PolyElement, PolyElement, PolyElement]:
    one = first.ring.one
    if len(first) == 1 or len(second) == 1:
        return one, first, second
    if first == second:
        return first, one, one
    degrees = _common_degrees(first, second)
    if not any(degrees):
        return one, first, second
    # The divisor also divides the coefficient of each power of the symbols that it lacks, and those are shorter.
    parts = sorted([*coefficients_in(first, degrees), *coefficients_in(second, degrees)], key=len)
    common = split_common_term(parts[0])[1]
    for part in parts[1:]:
        if common.degrees() == degrees:
            break
        common = split_common_term(common.gcd(part))[1]
    (first_over, first_left), (second_over, second_left) = first.div(common), second.div(common)
    if first_left or second_left:
        return first.cofactors(second)
    return common, first_over, second_over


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
    first_terms, second_terms = _at_trial_point(first), _at_trial_point(second)
    degrees = []
    for index, (ours, theirs) in enumerate(zip(first.degrees(), second.degrees(), strict=True)):
        if ours and theirs:
            degrees.append(_euclid(_along(first_terms, index, ours), _along(second_terms, index, theirs)))
        else:
            degrees.append(0)
    return tuple(degrees)


@lru_cache(maxsize=16384)
def _trial_value(powers: tuple[int, ...]) -> int:
    value = 1
    for index, power in enumerate(powers):
        arbitrary = pow(37, (index + 11) ** 5, _PRIME)
        value = value * pow(arbitrary, power, _PRIME) % _PRIME
    return value


def _at_trial_point(polynomial: PolyElement) -> list[tuple[tuple[int, ...], int]]:
    return [(powers, coefficient * _trial_value(powers)) for powers, coefficient in polynomial.items()]


def _along(terms: list[tuple[tuple[int, ...], int]], index: int, degree: int) -> list[int]:
    """The coefficients, lowest power first, when one symbol is a varying multiple of its trial value."""
    coefficients = [0] * (degree + 1)
    for powers, value in terms:
        coefficients[powers[index]] += value
    return _trimmed([coefficient % _PRIME for coefficient in coefficients])


def _euclid(first: list[int], second: list[int]) -> int:
    """The degree of the common divisor of two polynomials in one symbol, modulo the prime."""
    while second:
        while len(first) >= len(second):
            lead = first[-1]
            shifted = [0] * (len(first) - len(second)) + second
            first = _trimmed([(a * second[-1] - b * lead) % _PRIME for a, b in zip(first, shifted, strict=True)])
        first, second = second, first
    return len(first) - 1


def _trimmed(coefficients: list[int]) -> list[int]:
    while coefficients and not coefficients[-1]:
        coefficients.pop()
    return coefficients
