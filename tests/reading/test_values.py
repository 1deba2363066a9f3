import pytest

from tests.support.solving import agrees
from tutor import ProblemError
from tutor.model import units
from tutor.reading.context import Context
from tutor.reading.expressions import parse_expression
from tutor.reading.units import parse_units


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1", "1/10"), ("2e5", "200000"), ("2 x 10^5", "200000"), ("2×10⁵", "200000"), ("−1/3", "-1/3"),
        ("PL^3/3EI", "P*L**3/(3*EI)"), ("PL³/3EI", "P*L**3/(3*EI)"), ("1/2 wL", "w*L/2"), ("wL^2/8", "w*L**2/8"),
        ("2√3", "2*sqrt(3)"), ("sqrt(2) L", "sqrt(2)*L"), ("2EA", "2*AE"), ("h1 - h2", "h1 - h2"), ("2e", "2*e"),
        ("E I", "E*I"), ("W(L - a)", "W*(L - a)"), ("4 cos(60)", "2"), ("sin(pi/6)", "1/2"), ("α T", "alpha*T"),
        ("-2^2", "-4"), ("10^-3", "1/1000"), ("1.5Mp", "3*Mp/2"),
    ],
)  # fmt: skip
def test_expression(text, value):
    assert agrees(parse_expression(text), value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("__import__('os')", "no meaning"), ("9^9^9^9", "too large"), ("1e999", "too large"), ("1/0", "zero"),
        ("(a+b+c+d+h+k)^12", "too large"), ("12,5", "comma"), ("2 3", "operator is missing"), ("(1", "not closed"),
        ("sqrt(-1)", "no real value"), ("tan(90)", "no real value"), ("twelve", "neither a unit"), ("2 +", "too soon"),
        ("2^a", "plain number"), ("2m + 3", "is a unit"), ("(" * 50 + "1" + ")" * 50, "nested"),
    ],
)  # fmt: skip
def test_unreadable_expression(text, cause):
    with pytest.raises(ProblemError, match=cause):
        parse_expression(text)


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("10 mm", units.LENGTH, "0.01"), ("20kN/m", units.INTENSITY, 20), ("200 GPa", units.STRESS, "2e8"),
        ("4e7 mm4", units.SECOND_MOMENT, "4e-5"), ("2.1e5 N/mm²", units.STRESS, "2.1e8"), ("5 kNm", units.MOMENT, 5),
        ("5 KN-m", units.MOMENT, 5), ("500 N.m", units.MOMENT, "0.5"), ("9.5e9 kN mm^2", units.RIGIDITY, 9500),
        ("1 ft", units.LENGTH, "0.3048"), ("2 t", units.FORCE, "19.6133"), ("2Pa", units.MOMENT, "2*P*a"),
        ("2M", units.MOMENT, "2*M"), ("12e-6 /°C", units.EXPANSION, "12e-6"), ("20 °C", units.TEMPERATURE, 20),
        ("1°", units.ROTATION, "pi/180"), ("30°", units.ANGLE, 30), ("P kN", units.FORCE, "P"),
        ("900 kN m/rad", units.ROTATIONAL_STIFFNESS, 900), ("1/2 m", units.LENGTH, "1/2"),
    ],
)  # fmt: skip
def test_value_in_kilonewtons_and_metres(text, dimension, value):
    assert agrees(Context(units.Units()).parse(text, dimension), value)


def test_bare_numbers_follow_the_files_units():
    context = Context(parse_units("kip ft"))
    assert context.parse("24 in", units.LENGTH) == context.parse("2", units.LENGTH) == 2


def test_a_unit_of_the_wrong_dimension_is_refused():
    with pytest.raises(ProblemError, match="kN·m, but a load per length"):
        Context(units.Units()).parse("10 kN m", units.INTENSITY)
