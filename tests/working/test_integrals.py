"""An integral is multiplied out, integrated and evaluated in steps that a calculator can follow."""

from sympy import Rational

from tutor.algebra.exact import X, symbol
from tutor.notation.carrying import Carried
from tutor.notation.markup import Digits, digits_in
from tutor.notation.printed_sums import PrintedSum
from tutor.notation.unicode import to_unicode
from tutor.working.terms import integrate, named, term
from tutor.working.writing import stages


def printed(formula):
    return [to_unicode(form) for form in stages(formula)]


def test_a_product_is_multiplied_out_and_its_fractions_stay_exact():
    formula = 1 / named("EI", 16000) * integrate(term(25 * X - 5 * X**2) * (1 - X / 6), 0, 6)
    assert printed(formula)[2:] == [
        "(1/16000)∫[0 to 6] (25x − 55x²/6 + 5x³/6) dx",
        "(1/16000)[25x²/2 − 55x³/18 + 5x⁴/24, from 0 to 6]",
        "(1/16000)(450 − 660 + 270)",
        "60/16000",
    ]


def test_both_limits_are_put_in():
    assert "(8 + 64) − (2 + 8)" in printed(integrate(X + 3 * X**2, 2, 4))


def test_symbols_are_put_in_term_by_term():
    L = symbol("L")
    assert "L⁵/3 − L⁵/2 + L⁵/5" in printed(integrate(term(L * X - X**2) ** 2, 0, L))


def test_a_rounded_coefficient_gets_the_figures_that_the_result_needs():
    bracket = stages(integrate(term(Rational(160, 3) * X) * X, 0, 9))[3]
    carried = Carried(digits_in(bracket), [PrintedSum(bracket, Digits("12960"))])
    assert to_unicode(carried.written(bracket)).startswith("[53.333")
