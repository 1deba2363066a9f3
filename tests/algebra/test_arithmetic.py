"""The quick arithmetic gives just what SymPy's operators give."""

from itertools import product as pairs

from sympy import Float, Rational, S, pi, sqrt

from tutor.algebra.arithmetic import added, power, product, quotient
from tutor.algebra.exact import symbol, variable

w, L, x = symbol("w"), symbol("L"), variable("x")
FRACTIONS = [S.Zero, S.One, S.NegativeOne, S.Half, S(6), Rational(-3, 8)]
OTHERS = [
    w,
    -w,
    w * L**2 / 8,
    -8 * w * L**2,
    3 / L,
    sqrt(L),
    2 * sqrt(2),
    pi * x,
    L - x,
    2 * w * (L - x),
    Float(1.5) * w,
]


def test_the_four_rules():
    for a, b in pairs(FRACTIONS + OTHERS, repeat=2):
        assert product(a, b) == a * b
        assert added([a, b]) == a + b
        assert b == 0 or quotient(a, b) == a / b


def test_powers():
    for base, exponent in pairs(FRACTIONS + OTHERS, [0, 1, S(3), -2, S.Half]):
        assert power(base, exponent) == base**exponent
