"""A derived formula in the form that a textbook prints: Wa²b²/3EIL, not W(a⁴ − 2a³L + a²L²)/3EIL."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, reduce
from operator import mul

from sympy import Expr, Mul, Poly, Symbol, expand, factor

from tutor.algebra.exact import ONE, X, split_number
from tutor.steps.standard_cases.cases import AE, EI, SIZE, L, a, b, c
from tutor.working import terms
from tutor.working.terms import NOTHING, Number, Term, add_up

_ORDER = (EI, AE, SIZE, a, b, c, L, X)  # Of the letters in a product.
_LENGTHS = (L, a, b, c, X)  # The order of the terms in a bracket.
Letter = Callable[[Symbol], Term]


@dataclass(frozen=True)
class Form:
    """A number, times letters and brackets, each to a power."""

    number: Expr
    powers: tuple[tuple[Expr, Expr], ...]

    def written(self, letter: Letter) -> Term:
        if self.number == 0:
            return NOTHING
        over, under = _fraction(abs(self.number))
        for base, power in self.powers:
            (over if power > 0 else under).append(_raised(_bracket(base, letter), abs(power)))
        whole = _product(over) / _product(under) if under else _product(over)
        return -whole if self.number < 0 else whole


@cache
def form_of(formula: Expr, rest: Expr | None = None) -> Form:
    """`rest` is what b stands for, if b may be used."""
    number, product = split_number(factor(formula))
    powers: dict[Expr, Expr] = {}
    for base, power in _factors(product):
        if not base.is_Symbol:
            base = min(_spellings(base, rest), key=_clumsiness)
            if power.is_Integer and _is_backward(base):
                base, number = -base, number * (-1) ** power
        powers[base] = powers.get(base, 0) + power
    return Form(number, tuple(sorted(powers.items(), key=lambda pair: _rank(pair[0]))))


def _factors(product: Expr) -> list[tuple[Expr, Expr]]:
    """Each with its power. Those under a root stay together, as in (L² − b²)^(3/2)."""
    pairs = [each.as_base_exp() for each in Mul.make_args(product) if each != 1]
    roots: dict[Expr, Expr] = {}
    for base, power in pairs:
        if not power.is_Integer:
            roots[power] = roots.get(power, ONE) * base
    whole = [(base, power) for base, power in pairs if power.is_Integer]
    return whole + [(base, power) for power, base in roots.items()]


def _spellings(bracket: Expr, rest: Expr | None) -> list[Expr]:
    """In L and a; in L and b; and in a and b."""
    if rest is None:
        return [expand(bracket)]
    return [expand(bracket.xreplace(change)) for change in ({}, {a: a + rest - b}, {L: L - rest + b})]


def _clumsiness(bracket: Expr) -> tuple[int, Expr]:
    numbers = Poly(bracket, *_LENGTHS).coeffs()
    return len(numbers), sum(map(abs, numbers))


def _is_backward(bracket: Expr) -> bool:
    """As a − 3L is."""
    numbers = Poly(bracket, *_LENGTHS).coeffs()
    if bracket.has(L) or sum(numbers) == 0:
        return bool(numbers[0] < 0)
    return bool(sum(numbers) < 0)


def _rank(base: Expr) -> tuple[int, int]:
    return (_ORDER.index(base), 0) if base in _ORDER else (len(_ORDER), len(base.args))


def _fraction(number: Expr) -> tuple[list[Term], list[Term]]:
    """The factors above and below the line. A root goes below, as in 1/9√3."""
    if number.is_Rational:
        over, under = [number.p], [number.q]
    elif (number**2).is_Rational:
        root = number.as_coeff_Mul()[1]
        over, under = [(number * root).p], [(number * root).q]
        return _numbers(over), [*_numbers(under), terms.sqrt(root**2)]
    else:
        return [Number(number)], []
    return _numbers(over), _numbers(under)


def _numbers(numbers: list[int]) -> list[Term]:
    return [terms.term(number) for number in numbers if number != 1]


def _bracket(polynomial: Expr, letter: Letter) -> Term:
    if isinstance(polynomial, Symbol):
        return letter(polynomial)
    parts = Poly(polynomial, *_LENGTHS).terms()
    lead = next((part for part in parts if part[1] > 0), parts[0])
    parts.remove(lead)
    return add_up(
        form_of(number * Mul(*(each**n for each, n in zip(_LENGTHS, powers, strict=True)))).written(letter)
        for powers, number in (lead, *parts)
    )


def _raised(base: Term, power: Expr) -> Term:
    if power == 1:
        return base
    return terms.sqrt(base) if 2 * power == 1 else base**power


def _product(factors: list[Term]) -> Term:
    return reduce(mul, factors) if factors else Number(ONE)
