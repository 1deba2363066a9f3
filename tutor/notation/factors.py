"""What stands in front of a matrix."""

from collections.abc import Iterable, Sequence
from math import lcm

from sympy import Expr, Mul

from tutor.algebra.exact import ONE, components, is_monomial, symbol
from tutor.notation.numbers import ends_soon

_RIGIDITIES = frozenset(map(symbol, ("EI", "AE", "E", "I", "A")))
_LARGEST_DENOMINATOR = 100
_LARGEST_IN_NUMBERS = 30


def is_numeric(value: Expr) -> bool:
    """Whether it belongs to a problem in numbers, where only EI or AE stays a symbol."""
    return value.free_symbols <= _RIGIDITIES


def common_factor(entries: Iterable[Expr]) -> Expr:
    """Such as EI, EI/L or L/6EI. In a problem in numbers, a denominator is taken out only if it saves rounding."""
    terms = [term for entry in entries for term in components(entry).items()]
    parts = {part for part, _ in terms}
    numbers = [number for _, number in terms]
    if not parts or not all(map(is_monomial, parts)):
        return ONE
    shared = next(iter(parts)) if len(parts) == 1 else _shared_rigidity(parts)
    if shared == 1:
        return ONE
    if len(parts) > 1 or not is_numeric(shared):
        return shared / _denominator(numbers, _LARGEST_DENOMINATOR)
    return shared if all(map(ends_soon, numbers)) else shared / _denominator(numbers, _LARGEST_IN_NUMBERS)


def _shared_rigidity(parts: set[Expr]) -> Expr:
    first, *others = (set(Mul.make_args(part)) for part in parts)
    return Mul(*filter(is_numeric, first.intersection(*others)))


def _denominator(numbers: Sequence[Expr], largest: int) -> int:
    """A common one, if it is small."""
    if not all(number.is_Rational for number in numbers):
        return 1
    common: int = lcm(*(number.q for number in numbers))
    return common if common <= largest else 1
