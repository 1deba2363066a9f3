"""Working a printed line on a calculator, so that its inputs can be given enough digits for its result."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from zlib import crc32

from tutor.notation.markup import (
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
    """An integral, a matrix or words."""


def with_enough_digits(form: Markup, result: Markup) -> Markup:
    """The form, with the fewest extra figures in its rounded numbers that make it give the printed result."""
    if not any(digits.unrounded for digits in _digits_in(form)):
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
    return any(is_lengthened(digits) for digits in _digits_in(markup))


def _slack(result: Markup, form: Markup) -> float:
    """How far a value may be from the result, and still be printed as it."""
    printed = _value(result)
    if printed == 0:
        return max(half_of_last_place(digits) for digits in _digits_in(form) if digits.unrounded)
    numbers = list(_digits_in(result))
    telling = [digits for digits in numbers if digits.unrounded] or numbers[:1] or [Digits("1")]
    return abs(printed) * max(half_of_last_place(digits) / float(digits.text) for digits in telling)


def _digits_in(markup: Markup) -> Iterator[Digits]:
    match markup:
        case Digits():
            yield markup
        case Row(items):
            for item in items:
                yield from _digits_in(item)
        case Fraction(top, bottom):
            yield from _digits_in(top)
            yield from _digits_in(bottom)
        case Root(body) | Fenced(body) | Script(body):
            yield from _digits_in(body)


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
        elif item == _DEGREES:
            product = math.radians(product)
        elif item != TIMES:
            product *= _value(item)
    return total + product
