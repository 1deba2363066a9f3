"""Polynomials times sines and cosines of straight-line angles."""

from sympy import Add, Expr, cos, sin

from tutor.algebra.exact import ONE, ZERO, X, substitute, tidy, total
from tutor.algebra.integration import integral, plain_angles
from tutor.algebra.polynomials import NotAPolynomial, Polynomial

Waves = dict[Expr, Expr]  # Each sine or cosine, or 1, with the polynomial that multiplies it.


class NotAWave(Exception):
    pass


def by_angle(value: Expr) -> list[Expr]:
    """The value as a sum with one wave to a part: products and powers of waves become sums, ready to integrate."""
    return [factor * wave for wave, factor in _waves(value).items() if factor != 0]


def wave_integral(value: Expr, start: Expr, end: Expr) -> Expr:
    return total(integral(part, X, start, end) for part in by_angle(value))


def value_at(value: Expr, place: Expr) -> Expr:
    return tidy(plain_angles(substitute(value, {X: place})))


def _waves(value: Expr) -> Waves:
    if X not in value.free_symbols or value == X:
        return {ONE: value}
    if isinstance(value, sin | cos) and _is_straight(value.args[0]):
        return _single(ONE, type(value), value.args[0])
    if value.is_Add:
        return _added([_waves(term) for term in value.args])
    if value.is_Mul:
        factors = [_waves(factor) for factor in value.args]
    elif value.is_Pow and value.exp.is_Integer and value.exp > 0:
        factors = [_waves(value.base)] * int(value.exp)
    else:
        raise NotAWave
    product = factors[0]
    for factor in factors[1:]:
        product = _added([_product(a, b, p * q) for a, p in product.items() for b, q in factor.items()])
    return product


def _is_straight(angle: Expr) -> bool:
    try:
        return Polynomial.read(angle).degree <= 1
    except NotAPolynomial:
        return False


def _single(factor: Expr, function: type, angle: Expr) -> Waves:
    constant, wave = function(tidy(angle)).as_independent(X, as_Add=False)
    return {wave if constant != 0 else ONE: factor * constant}


def _added(parts: list[Waves]) -> Waves:
    waves = dict.fromkeys(wave for part in parts for wave in part)
    return {wave: tidy(Add(*(part.get(wave, ZERO) for part in parts))) for wave in waves}


def _product(first: Expr, second: Expr, factor: Expr) -> Waves:
    if ONE in (first, second):
        return {first * second: factor}
    if isinstance(first, cos):
        first, second = second, first
    a, b, half = first.args[0], second.args[0], factor / 2
    if type(first) is not type(second):
        return _added([_single(half, sin, a - b), _single(half, sin, a + b)])
    return _added([_single(half, cos, a - b), _single(half if isinstance(first, cos) else -half, cos, a + b)])
