"""Working a printed formula on a calculator."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from zlib import crc32

from tutor.notation.markup import (
    GAP,
    INTEGRAL,
    MINUS,
    NEGATIVE,
    PLUS,
    TIMES,
    Digits,
    Fenced,
    Fraction,
    Markup,
    Name,
    Root,
    Row,
    Script,
    Word,
)

# Gauss's eight points, as (distance from the middle, weight). They integrate any polynomial up to x¹⁵ exactly.
_GAUSS = (
    (0.1834346424956498, 0.3626837833783620),
    (0.5255324099163290, 0.3137066458778873),
    (0.7966664774136267, 0.2223810344533745),
    (0.9602898564975363, 0.1012285362903763),
)
_VARIABLES = (Name("x"), Name("θ"), Name("φ"))  # Of an integral.
_DEGREES = Word("°")
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "ln": math.log,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "sin⁻¹": math.asin,
    "cos⁻¹": math.acos,
    "tan⁻¹": math.atan,
    "sinh⁻¹": math.asinh,
}


Reading = Callable[[Digits], float]  # What is keyed in for each number.


class Unreadable(ValueError):
    """A matrix or words."""


def value_of(markup: Markup, read: Reading) -> float:
    """A symbol takes a value of its own between 1 and 2, the same each time."""
    if isinstance(markup, Digits):  # These two are the commonest, and matching is slow.
        return read(markup)
    if isinstance(markup, Row):
        return _sum(list(markup.items), read)
    match markup:
        case Name("π"):
            return math.pi
        case Name() | Script(Name(), _, None):
            return _size_of(markup)
        case Script(Name() as base, below, above) if below and above:
            return math.pow(value_of(Script(base, below), read), value_of(above, read))
        case Script(Fenced(body, "[]"), below, above) if below and above:
            return value_of(_at(body, value_of(above, read)), read) - value_of(_at(body, value_of(below, read)), read)
        case Script(base, None, above) if above:
            return math.pow(value_of(base, read), value_of(above, read))
        case Word(text) if text.replace("/", "", 1).isdigit():  # A power such as 3/2.
            top, _, bottom = text.partition("/")
            return int(top) / int(bottom or 1)
        case Fraction(top, bottom):
            return value_of(top, read) / value_of(bottom, read)
        case Root(body):
            return math.sqrt(value_of(body, read))
        case Fenced(body, fences):
            return abs(value_of(body, read)) if fences == "||" else value_of(body, read)
    raise Unreadable


@lru_cache(maxsize=256)
def _size_of(symbol: Markup) -> float:
    return 1 + crc32(repr(symbol).encode()) / 2**32


def _at(markup: Markup, place: float) -> Markup:
    """With a number for the variable of integration."""
    match markup:
        case Name() if markup in _VARIABLES:
            return Digits(repr(place))
        case Row(items):
            return Row(tuple(_at(item, place) for item in items))
        case Fraction(top, bottom):
            return Fraction(_at(top, place), _at(bottom, place))
        case Root(body) | Fenced(body):
            return replace(markup, body=_at(body, place))
        case Script(base, None):
            return replace(markup, base=_at(base, place))
    return markup


def _integral(integrand: Markup, sign: Script, read: Reading) -> float:
    if sign.below is None or sign.above is None:
        raise Unreadable
    start, end = value_of(sign.below, read), value_of(sign.above, read)
    middle, half = (start + end) / 2, (end - start) / 2
    points = [(middle + side * half * offset, weight) for offset, weight in _GAUSS for side in (-1, 1)]
    return half * sum(weight * value_of(_at(integrand, x), read) for x, weight in points)


def _sum(items: list[Markup], read: Reading) -> float:
    total = 0.0
    product = 1.0
    while items:
        item = items.pop(0)
        if isinstance(item, Digits | Name | Fraction | Fenced):
            product *= value_of(item, read)
        elif item in (PLUS, MINUS):
            total += product
            product = 1.0 if item == PLUS else -1.0
        elif item == NEGATIVE:
            product = -product
        elif isinstance(item, Word) and item.text.strip() in _FUNCTIONS and items:
            argument = value_of(items.pop(0), read)
            if items[:1] == [_DEGREES]:
                argument = math.radians(argument)
                del items[0]
            product *= _FUNCTIONS[item.text.strip()](argument)
        elif isinstance(item, Script) and item.base == INTEGRAL:
            end = items.index(GAP)  # Then comes dx.
            product *= _integral(Row(tuple(items[:end])), item, read)
            del items[: end + 3]
        elif item == _DEGREES:
            product = math.radians(product)
        elif item != TIMES:
            product *= value_of(item, read)
    return total + product
