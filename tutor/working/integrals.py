"""The forms of a definite integral as it is worked by hand: multiplied out, integrated, and with its limits put in."""

from sympy import Add, Expr, Rational, cos, sin

from tutor.algebra.exact import tidy
from tutor.algebra.integration import antiderivative, plain_logs
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import (
    MINUS,
    Digits,
    Fenced,
    Markup,
    digits_in,
    fraction_of,
    is_negative,
    is_sum,
    row,
    sum_of,
)
from tutor.notation.unicode import to_unicode
from tutor.working.terms import Integral, Value

_MOST_TERMS = 6  # With more, the terms are left grouped.
_LARGEST_TOP, _LARGEST_BOTTOM = 99_999, 999  # Of a fraction that stays exact.


class ByHand:
    """`written` is the integrand as it was first printed. Fractions stay exact, unless it is rounded already."""

    def __init__(self, integral: Integral, written: Markup) -> None:
        self.integrand, self.start, self.end = (part.value for part in integral.parts)
        self.variable = integral.variable
        self.written = written
        self.in_decimals = any("." in digits.text or digits.unrounded for digits in digits_in(written))
        self.is_rounded = _is_rounded(written)
        self.has_fractions = any(isinstance(leaf, Value) and leaf.in_fractions for leaf in integral.leaves())
        self.terms = _terms_of(self.integrand, self.variable)
        self.is_trigonometric = any(wave.has(self.variable) for wave in self.integrand.atoms(sin, cos))

    def multiplied_out(self) -> Markup:
        """A single term needs no such step."""
        if len(self.terms) > 1:
            return self._sum([term for term, _ in self.terms])
        if self.is_trigonometric and self.integrand.is_Add and len(self.integrand.args) <= _MOST_TERMS:
            return working_form(self.integrand)
        return self.written

    def integrated(self) -> Markup:
        if not self.terms:
            usual = working_form(self._primitive)
            is_short = all(map(_has_short_fractions, Add.make_args(self._primitive)))
            return exact(self._primitive) if _is_rounded(usual) and is_short and not self.is_rounded else usual
        if self.in_decimals and (self.is_rounded or not any(_is_rounded(working_form(term)) for term, _ in self.terms)):
            return sum_of([_over(term * self.variable, power + 1) for term, power in self.terms])
        return self._sum(self._integrated_terms)

    def at_the_limits(self) -> Markup | None:
        """The upper limit's terms less the lower limit's. None if they are too long to help."""
        if self.terms:
            pieces = self._integrated_terms
        elif self.is_trigonometric and len(Add.make_args(self._primitive)) <= _MOST_TERMS:
            pieces = [self._primitive]
        else:
            return None
        upper, lower = (self._at(pieces, limit) for limit in (self.end, self.start))
        if any(len(Add.make_args(value)) > 2 for value in (*upper, *lower)):
            return None
        if not lower and not self.terms:
            return None  # It would only repeat the result.
        if not lower:
            return self._values(upper)
        first, second = self._values(upper), self._values(lower)
        if is_sum(first):
            first = Fenced(first)
        if is_sum(second) or is_negative(second):
            second = Fenced(second)
        return row(first, MINUS, second)

    def evaluated(self, value: Expr) -> Markup:
        return self._values([value])

    @property
    def _primitive(self) -> Expr:
        return antiderivative(self.integrand, self.variable, (self.start, self.end))

    @property
    def _integrated_terms(self) -> list[Expr]:
        return [term * self.variable / (power + 1) for term, power in self.terms]

    def _at(self, pieces: list[Expr], limit: Expr) -> list[Expr]:
        values = (plain_logs(piece.xreplace({self.variable: limit})) for piece in pieces)
        return [value for value in values if value != 0]

    def _values(self, values: list[Expr]) -> Markup:
        if all(value.is_number for value in values) and not self.has_fractions:
            return sum_of([working_form(value) for value in values])
        return self._sum(values)

    def _sum(self, terms: list[Expr]) -> Markup:
        usual = [working_form(term) for term in terms]
        is_spoilt = any(map(_is_rounded, usual)) or (self.has_fractions and not self.in_decimals)
        if is_spoilt and not self.is_rounded and all(map(_has_short_fractions, terms)):
            return sum_of([exact(term) for term in terms])
        return sum_of(usual)


def _terms_of(integrand: Expr, variable: Expr) -> list[tuple[Expr, int]]:
    """Each with its power, the lowest first. Empty unless it is a short polynomial."""
    try:
        coefficients = Polynomial.read(integrand, variable).coefficients
    except NotAPolynomial:
        return []
    terms = [
        (piece * variable**power, power)
        for power, coefficient in enumerate(coefficients)
        for piece in _pieces(tidy(coefficient))
        if piece != 0
    ]
    return terms if len(terms) <= _MOST_TERMS else []


def _pieces(coefficient: Expr) -> tuple[Expr, ...]:
    return (coefficient,) if coefficient.is_number else Add.make_args(coefficient)


def _over(term: Expr, divisor: int) -> Markup:
    """12.5x³/3 rather than 4.167x³."""
    divided, top = working_form(term / divisor), working_form(term)
    is_plain = not _is_rounded(divided) and "/" not in to_unicode(divided)
    if is_plain or "/" in to_unicode(top):
        return divided
    return fraction_of(top, Digits(str(divisor)))


def _is_rounded(markup: Markup) -> bool:
    return any(digits.unrounded for digits in digits_in(markup))


def _has_short_fractions(term: Expr) -> bool:
    number = term.as_coeff_Mul()[0]
    has_surd = not term.as_independent(*term.free_symbols, as_Add=False)[0].is_Rational
    return (
        isinstance(number, Rational) and not has_surd and abs(number.p) <= _LARGEST_TOP and number.q <= _LARGEST_BOTTOM
    )
