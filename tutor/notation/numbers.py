"""How many digits a number shows, and when it stays a fraction."""

from decimal import ROUND_HALF_UP, Context, Decimal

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
    return bool(number.is_Rational) and len(as_decimal(number).normalize(_WIDE).as_tuple().digits) <= _SHOWN_IN_FULL


def decimal(number: Expr) -> Markup:
    """Three decimal places, but at least four figures and at most six; powers of ten for the extremes."""
    value = as_decimal(number)
    if not value:
        return Digits("0")
    is_negative = value < 0
    size = value.adjusted()
    if ends_soon(number):
        figures = _SHOWN_IN_FULL
    elif size < 7:
        figures = min(max(size + 4, 4), 6)
    else:
        figures = 5
    value = rounded(abs(value), figures - size - 1).normalize(_WIDE)
    size = value.adjusted()
    if -4 <= size < 5 or (size in (5, 6) and len(value.as_tuple().digits) > 2):
        shown: Markup = Digits(f"{value:f}")
    else:
        exponent = Digits(str(size)) if size > 0 else row(NEGATIVE, Digits(str(-size)))
        shown = row(Digits(f"{value.scaleb(-size):f}"), TIMES, Script(Digits("10"), above=exponent))
    return negated(shown) if is_negative else shown


def fixed(number: Expr, places: int, signed: bool = False) -> Markup:
    """A table entry: always the same number of places."""
    value = rounded(as_decimal(number), places)
    if not value:
        return Digits("0")
    digits = Digits(f"{abs(value):f}")
    if value < 0:
        return row(NEGATIVE, digits)
    return row(POSITIVE, digits) if signed else digits
