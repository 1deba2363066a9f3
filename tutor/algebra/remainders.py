"""Polynomials with large numbers put in for all their symbols but one, as remainders on dividing by a prime.

They tell quickly whether two polynomials are worth searching for a common factor. A wrong no would only leave a
ratio uncancelled, and its chance is about one in 10¹⁷.
"""

from functools import lru_cache
from itertools import zip_longest
from random import Random

from sympy.polys.rings import PolyElement

PRIME = 2**61 - 1
Point = tuple[int, ...]
Terms = list[tuple[tuple[int, ...], int]]  # The powers in each term, and its value at a point.
Coefficients = list[int]  # Lowest power first; the last is never zero.


@lru_cache(maxsize=64)
def arbitrary_point(size: int) -> Point:
    random = Random(0)
    return tuple(random.randrange(2, PRIME) for _ in range(size))


def terms_at(polynomial: PolyElement, point: Point) -> Terms:
    return [(powers, number * _product_at(powers, point)) for powers, number in polynomial.items()]


@lru_cache(maxsize=32768)
def _product_at(powers: tuple[int, ...], point: Point) -> int:
    value = 1
    for size, power in zip(point, powers, strict=True):
        if power:
            value = value * size**power % PRIME
    return value


def along(terms: Terms, index: int) -> Coefficients:
    """The polynomial in k, when one symbol is k times its value at the point."""
    coefficients = [0] * (max((powers[index] for powers, _ in terms), default=0) + 1)
    for powers, value in terms:
        coefficients[powers[index]] += value
    return _trimmed(coefficients)


def product(first: Coefficients, second: Coefficients) -> Coefficients:
    result = [0] * (len(first) + len(second))
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            result[i + j] += a * b
    return _trimmed(result)


def difference(first: Coefficients, second: Coefficients) -> Coefficients:
    return _trimmed([a - b for a, b in zip_longest(first, second, fillvalue=0)])


def common_degree(first: Coefficients, second: Coefficients) -> int:
    """The degree of their greatest common divisor, by Euclid's method."""
    while second:
        while len(first) >= len(second):
            shifted = [0] * (len(first) - len(second)) + second
            first = _trimmed([a * second[-1] - b * first[-1] for a, b in zip(first, shifted, strict=True)])
        first, second = second, first
    return len(first) - 1


def _trimmed(coefficients: list[int]) -> Coefficients:
    remainders = [coefficient % PRIME for coefficient in coefficients]
    while remainders and not remainders[-1]:
        remainders.pop()
    return remainders
