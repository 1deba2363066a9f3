"""Putting values in a standard form, and deciding whether two are equal."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from random import Random

from sympy import (
    Add,
    Dummy,
    Expr,
    Float,
    Function,
    Integer,
    Mul,
    Pow,
    Rational,
    S,
    Symbol,
    cos,
    factor_list,
    log,
    pi,
    sin,
    sqrt,
)
from sympy.polys.rings import PolyElement

from tutor.algebra.arithmetic import added, is_plain, product
from tutor.algebra.ratios import Ratios, atoms_of, ratios_for
from tutor.algebra.surds import NotASurd, TooManyRoots, from_surd, is_integer_root, to_surd

DIGITS = 50  # Working precision where exact algebra would blow up.
_BITS = Float(1, DIGITS)._prec
NOISE = 1e-32  # Below this, a result worked to DIGITS digits is rounding error.
_MOST_UNDER_A_ROOT = 12  # Operations in a number such as π² − 8, if its root is to stay exact.
ZERO: Expr = S.Zero
ONE: Expr = S.One
HALF: Expr = S.Half


@lru_cache(maxsize=1024)
def symbol(name: str) -> Symbol:
    """A given of the problem. All of them are positive."""
    return Symbol(name, positive=True)


def variable(name: str) -> Symbol:
    """An unknown or a running coordinate, which may have either sign."""
    return Symbol(name, real=True)


X = variable("x")


def tidy(value: Expr | int) -> Expr:
    """A standard form, in which zero is `0`: a sum of simple terms, or a single ratio in lowest terms."""
    if isinstance(value, int):
        return Integer(value)
    return value if value.is_Rational else _tidy(value)


def total(values: Iterable[Expr]) -> Expr:
    return tidy(added([Integer(value) if isinstance(value, int) else value for value in values]))


@lru_cache(maxsize=8192)
def _tidy(value: Expr) -> Expr:
    if is_plain(value):
        return value
    inexact = is_approximate(value)
    if inexact and _is_in_decimals(value):
        return _without_noise(value)
    if value.is_number:
        if inexact:
            return approximate(value)
        try:
            return from_surd(to_surd(value))
        except TooManyRoots:
            return approximate(value)
        except NotASurd:
            pass
    if not inexact and all(map(is_monomial, Add.make_args(value))):
        return value
    if changes := _function_changes(value):
        value = value.xreplace(changes)
        if value.is_number and not _function_changes(value):
            return tidy(value)
    ratios = ratios_for([value])
    top, bottom = ratios.lowest_terms(ratios.ratio(value))
    if not inexact and ratios.has_long_numbers((top, bottom)):
        return _in_decimals(ratios, top, bottom)
    over, under = ratios.expression(top), ratios.expression(bottom)
    if len(bottom) == 1:
        terms = Add(*(term / under for term in Add.make_args(over)))
        return approximate(terms) if inexact else terms
    if inexact:
        scale = max(abs(term.as_coeff_Mul()[0]) for term in Add.make_args(under))
        return approximate(over / scale) / approximate(under / scale)
    return over / under


def _in_decimals(ratios: Ratios, top: PolyElement, bottom: PolyElement) -> Expr:
    over, under = (approximate(ratios.expression(polynomial)) for polynomial in (top, bottom))
    return approximate(Add(*(term / under for term in Add.make_args(over))))


def _function_changes(value: Expr) -> dict[Expr, Expr]:
    standard = {call: _standard_function(call) for call in atoms_of(value) if isinstance(call, log | sin | cos)}
    return {call: form for call, form in standard.items() if form != call}


@lru_cache(maxsize=1024)
def _standard_function(call: Expr) -> Expr:
    from tutor.algebra.transcendental import standard_function  # It is built on this module.

    return standard_function(call)


def is_monomial(value: Expr) -> bool:
    return all(
        factor.is_Atom or (factor.is_Pow and factor.base.is_Atom and factor.exp.is_Rational)
        for factor in Mul.make_args(value)
    )


def is_approximate(value: Expr) -> bool:
    return not value.is_Rational and _holds_decimal(value)


@lru_cache(maxsize=32768, typed=True)
def _holds_decimal(value: Expr) -> bool:
    return isinstance(value, Float) or any(map(_holds_decimal, value.args))


def approximate(value: Expr) -> Expr:
    """The numbers of a sum as long decimals, without the terms that are only rounding error."""
    logs = [each for each in atoms_of(value) if isinstance(each, log) and each.free_symbols]
    kept = {each: Dummy() for each in logs if not is_approximate(each)}  # ln(1 + x/6), not ln(1 + 0.1667x).
    value = value.xreplace(kept).evalf(DIGITS).xreplace({stand_in: each for each, stand_in in kept.items()})
    # evalf also turns the ½ of a square root into a decimal.
    roots = {
        p: p.base ** Rational(round(2 * p.exp), 2)
        for p in value.atoms(Pow)
        if p.exp.is_Float and not 2 * float(p.exp) % 1
    }
    return _without_noise(value.xreplace(roots))


def _without_noise(value: Expr) -> Expr:
    return Add(*(term for term in Add.make_args(value) if abs(float(term.as_coeff_Mul()[0])) > NOISE))


def _is_in_decimals(value: Expr) -> bool:
    """Whether each term is already a long decimal times whole powers of symbols."""
    for term in Add.make_args(value):
        number, *factors = Mul.make_args(term)
        if not (number.is_Float and number._prec == _BITS):
            return False
        powers = (factor.as_base_exp() for factor in factors)
        if not all(base.is_Symbol and power.is_Integer for base, power in powers):
            return False
    return True


def is_zero(value: Expr) -> bool:
    value = tidy(value)
    if value.is_Rational or is_monomial(value):
        return bool(value == 0)
    if not value.is_number and not value.has(Float, Function) and all(map(_is_plain_power, value.atoms(Pow))):
        return False
    # Nested roots and logarithms have no standard form, so only their values can tell.
    return _agree_numerically(value, ZERO)


def _is_plain_power(power: Expr) -> bool:
    return bool(power.exp.is_Integer or is_integer_root(power))


def same(first: Expr, second: Expr) -> bool:
    if first == second:
        return True
    if is_approximate(first) or is_approximate(second):
        return _agree_numerically(first, second)
    return is_zero(first - second)


def _agree_numerically(first: Expr, second: Expr) -> bool:
    random = Random(0)
    symbols = sorted(first.free_symbols | second.free_symbols, key=str)
    for _ in range(3 if symbols else 1):
        point = {each: Rational(random.randint(1000, 9999), 1009) for each in symbols}
        a, b = (side.xreplace(point).evalf(DIGITS) for side in (first, second))
        if not abs(a - b) <= 1e-25 * max(abs(a), abs(b)) + 100 * NOISE:
            return False
    return True


def substitute(value: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    return tidy(value.xreplace(dict(values)))


def square_root(value: Expr) -> Expr:
    """The positive root, with every square factor taken outside."""
    value = tidy(value)
    if value.is_Rational or is_monomial(value):
        return sqrt(value)
    if value.is_number:
        is_long = is_approximate(value) or (value.has(pi, Function) and value.count_ops() > _MOST_UNDER_A_ROOT)
        return approximate(sqrt(value)) if is_long else _denested(value)
    outside, inside = ONE, ONE
    for part, side in zip(value.as_numer_denom(), (1, -1), strict=True):
        if not part.is_polynomial() or is_approximate(part):
            return sqrt(value)
        number, factors = factor_list(part)
        inside *= number**side
        for factor, power in factors:
            # 1/√f is written √f/f, which keeps what stands under the root a polynomial.
            outside *= abs(factor) ** (side * power // 2)
            inside *= factor ** (power % 2)
    number, rest = inside.as_content_primitive()
    return outside * sqrt(number) * sqrt(rest.expand())


def _denested(value: Expr) -> Expr:
    """√(a + b√c) as a sum of plain roots, where it is one."""
    a, rest = value.as_coeff_Add()
    if a > 0 and (rest**2).is_Rational and a**2 > rest**2 and (root := sqrt(a**2 - rest**2)).is_Rational:
        return sqrt((a + root) / 2) + (1 if rest > 0 else -1) * sqrt((a - root) / 2)
    return sqrt(value)


def split_number(term: Expr) -> tuple[Expr, Expr]:
    """A product as (its numerical factor, the rest)."""
    if term.is_Rational:
        return term, ONE
    if is_plain(term):
        return term.as_coeff_Mul()
    factors = Mul.make_args(term)
    return Mul(*(f for f in factors if f.is_number)), Mul(*(f for f in factors if not f.is_number))


def components(value: Expr) -> dict[Expr, Expr]:
    """A sum as {symbolic part: numerical coefficient}; 3wL²/8 + 2 gives {wL²: 3/8, 1: 2}."""
    if is_plain(value):
        number, rest = split_number(value)
        return {} if number is ZERO else {rest: number}
    found: dict[Expr, Expr] = {}
    for term in Add.make_args(value):
        number, rest = split_number(term)
        found[rest] = found.get(rest, ZERO) + number
    return {rest: number for rest, number in found.items() if number != 0}


def linear_parts(value: Expr, unknowns: Iterable[Symbol]) -> tuple[dict[Symbol, Expr], Expr]:
    """(coefficients, constant) of an expression that is linear in the unknowns."""
    wanted = set(unknowns)
    found: dict[Symbol | None, list[Expr]] = {}

    def walk(part: Expr, scale: Expr) -> None:
        if part.is_Rational:
            found.setdefault(None, []).append(product(scale, part))
        elif part in wanted:
            found.setdefault(part, []).append(scale)
        elif wanted.isdisjoint(part.free_symbols):
            found.setdefault(None, []).append(product(scale, part))
        elif part.is_Add:
            for term in part.args:
                walk(term, scale)
        elif part.is_Mul and len(inner := [f for f in part.args if not wanted.isdisjoint(f.free_symbols)]) == 1:
            walk(inner[0], product(scale, *(factor for factor in part.args if factor is not inner[0])))
        else:
            raise ValueError(f"{value} is not linear in its unknowns")

    walk(value, ONE)
    constant = total(found.pop(None, []))
    return {unknown: c for unknown, parts in found.items() if (c := total(parts)) != 0}, constant
