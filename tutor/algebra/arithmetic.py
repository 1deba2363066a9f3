"""The four rules and powers, with the same results as SymPy's operators but several times quicker.

Nearly every value here is a fraction, or a fraction times some symbols. So the fractions are worked in whole
numbers, and SymPy is asked only about the rest.
"""

from collections.abc import Iterable
from functools import lru_cache
from math import gcd

from sympy import Add, Expr, Mul, Rational, S


@lru_cache(maxsize=4096)
def fraction(top: int, bottom: int) -> Expr:
    if bottom == 0:
        return Rational(top, bottom)
    common = gcd(top, bottom) if bottom > 0 else -gcd(top, bottom)
    return Rational.from_coprime_ints(top // common, bottom // common)


def product(*factors: Expr) -> Expr:
    top = bottom = 1
    rest = None
    for factor in factors:
        if factor.is_Rational:
            top *= factor.p
            bottom *= factor.q
        else:
            rest = factor if rest is None else rest * factor
    return fraction(top, bottom) if rest is None else _scaled(rest, top, bottom)


def quotient(over: Expr, under: Expr) -> Expr:
    if under.is_Rational and under.p:
        return _scaled(over, under.q, under.p)
    (top, symbols), (bottom, others) = _split(over), _split(under)
    if symbols is None or not others:
        return over / under
    # Without their numbers, the same symbols come up again and again, and SymPy remembers them.
    ratio = S.One if symbols == others else _joined(S.One, symbols) / _joined(S.One, others)
    return _scaled(ratio, top.p * bottom.q, top.q * bottom.p)


def power(base: Expr, exponent: Expr | int) -> Expr:
    if not (base.is_Rational and (isinstance(exponent, int) or exponent.is_Integer)):
        return base**exponent
    times = int(exponent)
    return fraction(base.p**times, base.q**times) if times >= 0 else fraction(base.q**-times, base.p**-times)


def difference(first: Expr, second: Expr) -> Expr:
    if first.is_Rational and second.is_Rational:
        return fraction(first.p * second.q - second.p * first.q, first.q * second.q)
    return first - second


def added(terms: Iterable[Expr]) -> Expr:
    terms = [term for term in terms if term is not S.Zero]
    if len(terms) <= 1:
        return terms[0] if terms else S.Zero
    top, bottom = 0, 1
    shared = None
    for term in terms:
        number, symbols = _split(term)
        if symbols is None or (shared is not None and symbols != shared):
            return Add(*terms)
        shared = symbols
        common = gcd(bottom, number.q)
        top, bottom = top * (number.q // common) + number.p * (bottom // common), bottom * (number.q // common)
    return _joined(fraction(top, bottom), shared or ())


def is_plain(value: Expr) -> bool:
    """Whether it is a fraction times powers of symbols."""
    return _split(value)[1] is not None


def _scaled(value: Expr, top: int, bottom: int) -> Expr:
    if top == bottom:
        return value
    if value.is_Rational:
        return fraction(value.p * top, value.q * bottom)
    number, symbols = _split(value)
    if symbols is None:
        return value * fraction(top, bottom)
    return _joined(fraction(number.p * top, number.q * bottom), symbols)


def _split(value: Expr) -> tuple[Expr, tuple[Expr, ...] | None]:
    """A fraction, and the powers of symbols that multiply it. They are None if the value is not of that form."""
    if value.is_Rational:
        return value, ()
    factors = value.args if value.is_Mul else (value,)
    number = S.One
    if factors[0].is_Rational:
        number, factors = factors[0], factors[1:]
    for factor in factors:
        if not (factor.is_Symbol or (factor.is_Pow and factor.args[0].is_Symbol and factor.args[1].is_Rational)):
            return number, None
    return number, factors


def _joined(number: Expr, symbols: tuple[Expr, ...]) -> Expr:
    if not symbols or number is S.Zero:
        return number
    # They are in SymPy's own order already.
    return Mul._from_args(symbols if number is S.One else (number, *symbols), is_commutative=True)
