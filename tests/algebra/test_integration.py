"""Integrals of sines and cosines."""

import pytest
from sympy import Rational, asin, cos, pi, sin, tan

from tutor import ProblemError
from tutor.algebra.exact import ZERO, X, same, symbol
from tutor.algebra.integration import antiderivative, integral

L, R = symbol("L"), symbol("R")


@pytest.mark.parametrize(("k", "m", "n"), [(k, m, n) for k in range(3) for m in range(4) for n in range(4)])
def test_the_antiderivative_differentiates_back(k, m, n):
    integrand = X**k * sin(X) ** m * cos(X) ** n
    assert same(antiderivative(integrand, X).diff(X), integrand)


@pytest.mark.parametrize(
    ("integrand", "end", "expected"),
    [
        (R**3 * sin(X) ** 2, pi, pi * R**3 / 2),
        ((1 - cos(X)) ** 2, pi / 2, 3 * pi / 4 - 2),
        (X * sin(pi * X / L), L, L**2 / pi),
        (sin(2 * X) * cos(X), pi / 2, Rational(2, 3)),
        (cos(X) ** 2, asin(Rational(3, 5)), asin(Rational(3, 5)) / 2 + Rational(6, 25)),
    ],
)
def test_standard_integrals(integrand, end, expected):
    assert same(integral(integrand, X, ZERO, end), expected)


@pytest.mark.parametrize("integrand", [sin(X) / X, sin(X**2), tan(X) * sin(X)])
def test_other_forms_are_refused(integrand):
    with pytest.raises(ProblemError, match="no simple closed form"):
        antiderivative(integrand, X)
