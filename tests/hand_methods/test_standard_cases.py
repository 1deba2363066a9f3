"""The derived table against the formulas that textbooks print."""

import pytest
from sympy import Integer, Rational, sqrt

from tutor.algebra.exact import same, symbol
from tutor.notation.unicode import to_unicode
from tutor.steps.standard_cases import (
    CANTILEVER,
    FIXED,
    GUIDED,
    PROPPED,
    SIMPLE,
    Moment,
    Point,
    Sinking,
    Span,
    Triangle,
    Turning,
    Udl,
    axial_stiffness,
)
from tutor.working.writing import Stage, write

A, NEAR, MIDDLE, LOAD, FAR, B = map(Integer, (0, 2, 5, 6, 9, 10))
SIZE, RIGIDITY = Integer(3), Integer(200)


def printed(formula, stage=Stage.SYMBOLS):
    return to_unicode(write(formula, stage)).replace("(", "").replace(")", "")


@pytest.mark.parametrize(
    ("ends", "load", "quantity", "at", "formula"),
    [
        (CANTILEVER, Point(SIZE, B), "deflection", B, "WL³/3EI"),
        (CANTILEVER, Point(SIZE, LOAD), "deflection", LOAD, "Wa³/3EI"),
        (CANTILEVER, Point(SIZE, MIDDLE), "deflection", B, "5WL³/48EI"),
        (CANTILEVER, Udl(SIZE, A, B), "slope", B, "wL³/6EI"),
        (CANTILEVER, Udl(SIZE, LOAD, B), "slope", B, "wL³/6EI − wa³/6EI"),
        (CANTILEVER, Triangle(SIZE, A, B, rising=False), "deflection", B, "wL⁴/30EI"),
        (CANTILEVER, Moment(-SIZE, B), "deflection", B, "−ML²/2EI"),
        (SIMPLE, Udl(SIZE, A, B), "deflection", MIDDLE, "5wL⁴/384EI"),
        (SIMPLE, Point(SIZE, LOAD), "deflection", LOAD, "Wa²b²/3EIL"),
        (SIMPLE, Point(SIZE, LOAD), "deflection", NEAR, "WbxL² − b² − x²/6EIL"),
        (SIMPLE, Point(SIZE, LOAD), "deflection", FAR, "Wax′L² − a² − x′²/6EIL"),
        (SIMPLE, Moment(SIZE, A), "slope", B, "−ML/6EI"),
        (PROPPED, Point(SIZE, MIDDLE), "reaction", B, "5W/16"),
        (FIXED, Point(SIZE, LOAD), "end_moment", A, "−Wab²/L²"),
        (FIXED, Udl(SIZE, A, MIDDLE), "end_moment", A, "−11wL²/192"),
        (FIXED, Sinking(SIZE, B), "end_moment", A, "−6EIΔ/L²"),
        (FIXED, Turning(SIZE, B), "end_moment", A, "2EIθ/L"),
    ],
)
def test_a_result_is_printed_as_in_a_textbook(ends, load, quantity, at, formula):
    assert printed(getattr(Span(ends, B, RIGIDITY), quantity)(load, at)) == formula


def test_stiffnesses():
    assert printed(Span(CANTILEVER, B, RIGIDITY).stiffness(B)) == "3EI/L³"
    assert printed(Span(SIMPLE, B, RIGIDITY).stiffness(MIDDLE)) == "48EI/L³"
    assert printed(Span(GUIDED, B, RIGIDITY).stiffness(B)) == "12EI/L³"
    assert printed(Span(PROPPED, B, RIGIDITY).rotational_stiffness(B)) == "4EI/L"
    assert printed(Span(SIMPLE, B, RIGIDITY).rotational_stiffness(B)) == "3EI/L"
    assert printed(axial_stiffness(B, RIGIDITY)) == "AE/L"


@pytest.mark.parametrize(("at", "place"), [(6, sqrt(28)), (4, 10 - sqrt(28))])
def test_the_maximum_deflection_is_in_the_longer_part(at, place):
    where, value = Span(SIMPLE, B, RIGIDITY).maximum_deflection(Point(SIZE, Integer(at)))
    assert same(where.value, place)
    assert same(value.value, 3 * 4 * Integer(84) ** Rational(3, 2) / (9 * sqrt(3) * 200 * 10))


def test_a_letter_of_the_problem_is_not_given_a_second_value():
    length = 2 * symbol("L")
    span = Span(CANTILEVER, length, symbol("EI"))
    assert printed(span.deflection(Point(symbol("P"), length), length)) == "Pl³/3EI"
