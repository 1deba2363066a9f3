"""Factorising a value, with the quick ways tried before SymPy's general one."""

from functools import lru_cache

from sympy import Expr, Mul
from sympy.polys.rings import PolyElement

from tutor.algebra.divisors import coefficients_in, cofactors, split_common_term
from tutor.algebra.ratios import Ratios, ratios_for

_MOST_TERMS = 24  # Of a polynomial that is worth the general search.
_MOST_DEGREE = 12


def factorised(value: Expr) -> Expr:
    """As a product. Beside s = √(a² + h²), it finds that 2a² + 2as + h² is (a + s)²."""
    ratios = ratios_for([value])
    top, bottom = ratios.lowest_terms(ratios.ratio(value))
    factors = [*_written_factors(ratios, top), *(1 / factor for factor in _written_factors(ratios, bottom))]
    number, rest = Mul(*(f for f in factors if f.is_Rational)), Mul(*(f for f in factors if not f.is_Rational))
    if rest.is_Add and abs(number) != 1:
        return Mul(number, rest, evaluate=False)  # SymPy would multiply the bracket out.
    return number * rest


def factors_of(value: Expr) -> list[Expr]:
    """The different factors above and below the line, without their powers."""
    factors = Mul.make_args(factorised(value))
    return [factor.base if factor.is_Pow and factor.exp.is_Integer else factor for factor in factors]


@lru_cache(maxsize=1024)
def _written_factors(ratios: Ratios, polynomial: PolyElement) -> list[Expr]:
    if len(polynomial) <= 1:
        return list(Mul.make_args(ratios.expression(polynomial)))
    term, rest = split_common_term(polynomial)
    one = polynomial.ring.one
    choices = [[(factor, one) for factor in _factors(rest)]]
    for each in ratios.hypotenuses:
        if rest.degree(each.root) > 0 and rest.degree(each.side) > 1:
            top, divisor = each.by_side(rest)
            choices.append([(one, divisor), *(ratios.reduced((factor, one)) for factor in _factors(top))])
    shortest = min(choices, key=lambda choice: sum(len(top) for top in {top for top, _ in choice} if len(top) > 1))
    written = list(Mul.make_args(ratios.expression(term)))
    for top, divisor in shortest:
        term, rest = split_common_term(top)
        if rest.LC < 0:
            term, rest = -term, -rest
        written += [*Mul.make_args(ratios.expression(term) / divisor.LC), ratios.expression(rest)]
    return written


@lru_cache(maxsize=1024)
def _factors(polynomial: PolyElement) -> list[PolyElement]:
    """Their product is the polynomial. A long one may be left whole."""
    term, polynomial = split_common_term(polynomial)
    if len(polynomial) == 1:
        return [term * polynomial]
    present = [index for index, degree in enumerate(polynomial.degrees()) if degree]
    for index in present:
        common = _common_to_every_power(polynomial, index)
        if len(common) > 1:
            return [term, *_factors(common), *_factors(cofactors(polynomial, common)[1])]
    if 1 in polynomial.degrees():  # A second factor would be free of that symbol, and there is none such.
        return [term, polynomial]
    repeated, rest, _ = cofactors(polynomial, polynomial.diff(polynomial.ring.gens[present[0]]))
    if len(repeated) > 1:
        return [term, *_factors(repeated), *_factors(rest)]
    if len(polynomial) > _MOST_TERMS or max(polynomial.degrees()) > _MOST_DEGREE:
        return [term, polynomial]
    number, factors = polynomial.factor_list()
    return [term * number, *(factor for factor, power in factors for _ in range(power))]


def _common_to_every_power(polynomial: PolyElement, index: int) -> PolyElement:
    others = [each != index for each in range(polynomial.ring.ngens)]
    common, *parts = sorted(coefficients_in(polynomial, others), key=len)
    for part in parts:
        common = cofactors(common, part)[0]
    return common
