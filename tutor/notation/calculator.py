"""Working a printed line on a calculator, so that its inputs can be given enough digits for its result."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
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
from tutor.notation.numbers import half_of_last_place, is_lengthened, with_more_figures

_MOST_EXTRA_FIGURES = 5
_STRIPS = 32  # For Simpson's rule.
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


class _Unreadable(ValueError):
    """A matrix or words."""


def with_enough_digits(form: Markup, result: Markup) -> Markup:
    """The form, with the fewest extra figures in its rounded numbers that make it give the printed result."""
    if not any(digits.unrounded for digits in digits_in(form)):
        return form
    try:
        true = _value(lengthened(form, _MOST_EXTRA_FIGURES + 3))
        printed = _value(result)
        slack = _slack(result, form)
        if abs(true - printed) > slack * 1.01:  # It is in other units or symbols, so go by its own value.
            slack = abs(true) * slack / abs(printed)
            printed = true
        for extra in range(_MOST_EXTRA_FIGURES):
            longer = lengthened(form, extra)
            if abs(_value(longer) - printed) <= slack:
                return longer
    except (ValueError, ArithmeticError):
        return form
    return lengthened(form, _MOST_EXTRA_FIGURES)


def has_extra_figures(markup: Markup) -> bool:
    return any(is_lengthened(digits) for digits in digits_in(markup))


def _slack(result: Markup, form: Markup) -> float:
    """How far a value may be from the result, and still be printed as it."""
    printed = _value(result)
    if printed == 0:
        return max(half_of_last_place(digits) for digits in digits_in(form) if digits.unrounded)
    numbers = list(digits_in(result))
    telling = [digits for digits in numbers if digits.unrounded] or numbers[:1] or [Digits("1")]
    return abs(printed) * max(half_of_last_place(digits) / float(digits.text) for digits in telling)


def digits_in(markup: Markup) -> Iterator[Digits]:
    match markup:
        case Digits():
            yield markup
        case Row(items):
            for item in items:
                yield from digits_in(item)
        case Fraction(top, bottom):
            yield from digits_in(top)
            yield from digits_in(bottom)
        case Root(body) | Fenced(body) | Script(body):
            yield from digits_in(body)


def lengthened(markup: Markup, extra: int) -> Markup:
    """With so many more figures in each rounded number."""
    match markup:
        case Digits():
            return with_more_figures(markup, extra)
        case Row(items):
            return Row(tuple(lengthened(item, extra) for item in items))
        case Fraction(top, bottom):
            return Fraction(lengthened(top, extra), lengthened(bottom, extra))
        case Root(body) | Fenced(body):
            return replace(markup, body=lengthened(body, extra))
        case Script(base):
            return replace(markup, base=lengthened(base, extra))
    return markup


def _value(markup: Markup) -> float:
    """A symbol takes a value of its own between 1 and 2, the same each time."""
    match markup:
        case Digits(text):
            return float(Decimal(text))
        case Name("π"):
            return math.pi
        case Name() | Script(Name(), _, None):
            return 1 + crc32(repr(markup).encode()) / 2**32
        case Script(Name() as base, below, above) if below and above:
            return math.pow(_value(Script(base, below)), _value(above))
        case Script(Fenced(body, "[]"), below, above) if below and above:
            return _value(_at(body, _value(above))) - _value(_at(body, _value(below)))
        case Script(base, None, above) if above:
            return math.pow(_value(base), _value(above))
        case Word(text) if text.replace("/", "", 1).isdigit():  # A power such as 3/2.
            top, _, bottom = text.partition("/")
            return int(top) / int(bottom or 1)
        case Fraction(top, bottom):
            return _value(top) / _value(bottom)
        case Root(body):
            return math.sqrt(_value(body))
        case Fenced(body, fences):
            return abs(_value(body)) if fences == "||" else _value(body)
        case Row(items):
            return _sum(list(items))
    raise _Unreadable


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


def _integral(integrand: Markup, sign: Script) -> float:
    if sign.below is None or sign.above is None:
        raise _Unreadable
    start = _value(sign.below)
    width = (_value(sign.above) - start) / _STRIPS
    heights = [_value(_at(integrand, start + n * width)) for n in range(_STRIPS + 1)]
    return width / 3 * (heights[0] + 4 * sum(heights[1::2]) + 2 * sum(heights[2:-1:2]) + heights[-1])


def _sum(items: list[Markup]) -> float:
    total = 0.0
    product = 1.0
    while items:
        item = items.pop(0)
        if item in (PLUS, MINUS):
            total += product
            product = 1.0 if item == PLUS else -1.0
        elif item == NEGATIVE:
            product = -product
        elif isinstance(item, Word) and item.text.strip() in _FUNCTIONS and items:
            argument = _value(items.pop(0))
            if items[:1] == [_DEGREES]:
                argument = math.radians(argument)
                del items[0]
            product *= _FUNCTIONS[item.text.strip()](argument)
        elif isinstance(item, Script) and item.base == INTEGRAL:
            end = items.index(GAP)  # Then comes dx.
            product *= _integral(Row(tuple(items[:end])), item)
            del items[: end + 3]
        elif item == _DEGREES:
            product = math.radians(product)
        elif item != TIMES:
            product *= _value(item)
    return total + product
