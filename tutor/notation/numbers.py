"""How many digits a number shows, and when it stays a fraction."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from sympy import Expr

from tutor.notation.markup import NEGATIVE, POSITIVE, TIMES, Digits, Markup, Script, negated, row

_WIDE = Context(prec=60, rounding=ROUND_HALF_UP)
_SHOWN_IN_FULL = 6  # A decimal that ends within this many figures is never rounded.


def as_decimal(number: Expr) -> Decimal:
    if number.is_Rational:
        return _WIDE.divide(Decimal(number.p), Decimal(number.q))
    return Decimal(str(number.evalf(30)))


def rounded(number: Decimal, places: int) -> Decimal:
    """Halves round away from zero, as on a calculator."""
    if number.adjusted() + places >= _WIDE.prec:  # It has no digits that far down.
        return number
    return number.quantize(Decimal(1).scaleb(-places), context=_WIDE)


def ends_soon(number: Expr) -> bool:
    if not number.is_Rational or pow(10, number.q.bit_length(), number.q):  # Its decimal never ends.
        return False
    return len(as_decimal(number).normalize(_WIDE).as_tuple().digits) <= _SHOWN_IN_FULL


@lru_cache(maxsize=4096, typed=True)
def decimal(number: Expr, least_figures: int = 0) -> Markup:
    """Two decimal places, but at least four figures and at most five; powers of ten for the extremes."""
    signed = as_decimal(number)
    true = abs(signed)
    if not true:
        return Digits("0")
    figures = max(figures_of(number), least_figures)
    value = rounded(true, figures - true.adjusted() - 1).normalize(_WIDE)
    size = value.adjusted()
    is_plain = -4 <= size < 5 or (size in (5, 6) and len(value.as_tuple().digits) > 2 and value == true)
    power = 0 if is_plain else size
    shown: Markup = Digits(f"{value.scaleb(-power):f}", None if value == true else true.scaleb(-power, _WIDE), power)
    if power:
        exponent = Digits(str(power)) if power > 0 else row(NEGATIVE, Digits(str(-power)))
        shown = row(shown, TIMES, Script(Digits("10"), above=exponent))
    return negated(shown) if signed < 0 else shown


def in_full(number: Expr) -> Markup:
    """Every digit of a decimal that ends."""
    digits = Digits(f"{abs(as_decimal(number)).normalize(_WIDE):f}")
    return negated(digits) if number < 0 else digits


def figures_of(number: Expr) -> int:
    """How many significant figures it is written to."""
    return _SHOWN_IN_FULL if ends_soon(number) else usual_figures_of(as_decimal(number))


def usual_figures_of(value: Decimal) -> int:
    size = value.adjusted()
    return min(max(size + 3, 4), 5) if size < 7 else 4


def _places_in(digits: Digits) -> int:
    """Counting the zeros that were dropped from its end."""
    value = Decimal(digits.text)
    whole, _, decimals = digits.text.partition(".")
    written = len(decimals) or len(whole.rstrip("0")) - len(whole)
    return max(written, usual_figures_of(value) - value.adjusted() - 1)


def half_of_last_place(digits: Digits) -> float:
    if digits.unrounded is None and digits.text.isdigit() and len(digits.text) >= _SHOWN_IN_FULL:
        return 0.5 * 10.0 ** (len(digits.text) - _SHOWN_IN_FULL)  # The zeros of 319600 are figures.
    return 0.5 * 10.0 ** -_places_in(digits)


def figures_in(digits: Digits) -> int:
    """How many significant figures a rounded number shows."""
    places = len(digits.text.partition(".")[2]) if digits.is_fixed else _places_in(digits)
    return places + (digits.unrounded or Decimal(digits.text)).adjusted() + 1


def to_figures(digits: Digits, figures: int, keep_zeros: bool = False) -> Digits:
    true = digits.unrounded
    if true is None:
        return digits
    value = rounded(true, figures - true.adjusted() - 1)
    return Digits(f"{value if keep_zeros else value.normalize(_WIDE):f}", true, digits.power)


def with_one_more_figure(digits: Digits) -> Digits:
    return to_figures(digits, figures_in(digits) + 1)


def common_places(numbers: Sequence[Expr]) -> int | None:
    """The decimal places for a column: enough for its largest entry and for three figures of a smaller one.

    None if its entries are so large or so small that they need powers of ten.
    """
    sizes = [abs(as_decimal(number)) for number in numbers if number != 0]
    if not sizes or max(sizes).adjusted() not in range(-3, 7):
        return None
    usual = usual_figures_of(max(sizes)) - max(sizes).adjusted() - 1
    wanted = max(usual, min(2 - min(sizes).adjusted(), usual + 2), 0)
    needed = max(-int(size.normalize(_WIDE).as_tuple().exponent) for size in sizes)
    return max(needed, 0) if needed <= wanted + 1 else wanted


def fixed(number: Expr, places: int, signed: bool = False) -> Markup:
    """A table entry: always the same number of places."""
    true = as_decimal(number)
    value = rounded(true, places)
    if not value:
        return Digits("0")
    digits = Digits(f"{abs(value):f}", None if value == true else abs(true), is_fixed=True)
    if value < 0:
        return row(NEGATIVE, digits)
    return row(POSITIVE, digits) if signed else digits
