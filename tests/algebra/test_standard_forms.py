"""Equal values cancel, whatever logarithms, angles and roots they hold."""

from random import Random

import pytest
from sympy import ZZ, Rational, asinh, atan, cos, log, pi, ring, sin, sqrt

from tutor.algebra.divisors import cofactors
from tutor.algebra.exact import X, is_approximate, is_zero, same, symbol, tidy
from tutor.algebra.factors import factorised
from tutor.algebra.integration import antiderivative, integral
from tutor.algebra.tapers import Unbounded
from tutor.notation.expressions import exact
from tutor.notation.unicode import to_unicode

L, a, b, h = map(symbol, "Labh")
SLOPE, OTHER_SLOPE = sqrt(a**2 + h**2), sqrt(b**2 + h**2)


@pytest.mark.parametrize(
    "value",
    [
        L * log(Rational(3, 2)) - L * log(3) + L * log(2),
        log(2 * L / (L + a)) + log(1 + a / L) - log(2),
        sin(2 * atan(Rational(4, 3))) - Rational(24, 25),
        cos(pi / 3 - 2 * atan(Rational(4, 3))) - (24 * sqrt(3) - 7) / 50,
        cos(2 * atan(h / L)) - (L**2 - h**2) / (L**2 + h**2),
        sin(3 * atan(h / a)) - h * (3 * a**2 - h**2) / SLOPE**3,
    ],
    ids=str,
)
def test_zero_is_written_as_zero(value):
    assert tidy(value) == 0


def test_values_with_no_standard_form_are_compared_by_their_numbers():
    assert same(L * asinh(Rational(2, 5)), L * log((2 + sqrt(29)) / 5))
    assert not is_zero(L * asinh(Rational(2, 5)) - L * log((2 + sqrt(30)) / 5))


def test_a_logarithm_stands_after_the_symbols_that_it_multiplies():
    assert to_unicode(exact(L * log(2))) == "L ln 2"


@pytest.mark.parametrize(
    ("common", "top", "bottom"),
    [
        (a + SLOPE, h + SLOPE, L + SLOPE),
        (a * h + L * SLOPE + h**2, L + SLOPE, a + 3 * SLOPE),
        (SLOPE + OTHER_SLOPE, SLOPE, a + OTHER_SLOPE),
    ],
    ids=str,
)
def test_factors_hidden_by_a_root_are_cancelled(common, top, bottom):
    assert tidy((common * top).expand() / (common * bottom).expand()) == top / bottom


def test_factors_hidden_by_a_root_are_found():
    assert factorised(((a + SLOPE) ** 2).expand()) == (a + SLOPE) ** 2


def test_the_common_divisor_is_sympys():
    polynomials, *_ = ring("p q r s", ZZ)
    random = Random(1)

    def drawn():
        terms = {tuple(random.randint(0, 2) for _ in range(4)): random.randint(1, 9) for _ in range(3)}
        return polynomials.from_dict(terms) * random.choice((-1, 1))

    shared = [polynomials.one, drawn(), drawn(), drawn()]
    for _ in range(40):
        common = random.choice(shared)
        first, second = common * drawn(), common * drawn()
        divisor, over_first, over_second = cofactors(first, second)
        assert first.gcd(second) in (divisor, -divisor)
        assert (divisor * over_first, divisor * over_second) == (first, second)


def test_a_long_formula_in_pi_goes_on_as_a_decimal():
    value = L * (pi + 4) ** 7 / (pi + 3) ** 3
    assert is_approximate(tidy(value))
    assert same(tidy(value), value)
    assert not is_approximate(tidy(L * (pi**2 - 8) / (4 - pi)))


def test_a_logarithm_is_of_a_positive_ratio():
    assert antiderivative(1 / X, X, (a, L)) == log(X / L)
    assert antiderivative(1 / (X - 2), X, (Rational(4), Rational(6))) == log(X / 2 - 1)


def test_an_integral_reaches_the_place_where_its_line_is_zero():
    assert integral(log(1 - X / L), X, Rational(0), L) == -L
    assert integral(1 / sqrt(1 - X / L), X, Rational(0), L) == 2 * L
    with pytest.raises(Unbounded):
        integral(1 / (1 - X / L), X, Rational(0), L)


def test_each_term_in_a_bracket_may_have_its_own_circle():
    quarter_circles = h * (sqrt(1 - X**2) + sqrt(1 - (X - 1) ** 2))
    assert integral(quarter_circles, X, Rational(0), Rational(1)) == pi * h / 2
