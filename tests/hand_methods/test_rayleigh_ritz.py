from random import Random

import mpmath
import pytest
from sympy import Rational, cos, lambdify, sin

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.planting import loses_the_first, planted
from tests.support.solving import assert_answers, assert_values, expr, worked
from tutor.algebra.exact import X, variable
from tutor.algebra.waves import wave_integral

SIMPLE = """
kind: beam
joints: {A: 0, B: L}
supports: {A: pin, B: roller}
loads: [{point: P, at: L/2}]
trial: [sin(pi x/L)]
"""
COLUMN = "{kind: column, length: L, ends: pinned-pinned, EI: EI, trial: [1, x, x²]}"
CANTILEVER = {"supports": {"A": "fixed"}, "loads": [{"point": "P", "at": "B"}]}


def test_one_sine_and_its_error():
    solution = worked(SIMPLE)
    assert_values(solution, {"a_1": "2*P*L**3/(pi**4*EI)", "max(dv)": "2*P*L**3/(pi**4*EI)"})
    text = tutor.solve(solution.problem).render("text")
    assert "= π⁴EIa₁²/(4L³)" in text
    assert "Π = U − W = π⁴EIa₁²/(4L³) − Pa₁" in text
    assert "−1.45" in text  # 96/π⁴ − 1
    assert assert_figures_are_legible(solution)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"trial": ["x(L - x)"]}, {"dv@L/2": "P*L**3/(64*EI)", "BM@L/2": "P*L/8", "U": "P**2*L**3/(128*EI)"}),
        (
            {"trial": ["sin(pi x/L)", "sin(3 pi x/L)"], "loads": [{"udl": "w"}]},
            {"dv@L/2": "4*w*L**4*(1 - 1/243)/(pi**5*EI)", "argmax(dv)": "L/2"},
        ),
        (CANTILEVER | {"trial": ["x^2", "x^3"]}, {"dv_B": "P*L**3/(3*EI)", "theta_B": "P*L**2/(2*EI)", "SF@0": "P"}),
        (CANTILEVER | {"trial": ["1 - cos(pi x/2L)"]}, {"dv_B": "32*P*L**3/(pi**4*EI)"}),
        ({"joints": {"A": 0, "B": 4}, "loads": [{"point": "P", "at": 2}]}, {"dv@2": "128*P/(pi**4*EI)"}),
        (
            CANTILEVER | {"supports": {"A": "fixed", "B": {"type": "spring", "k": "k"}}, "trial": ["x^2"]},
            {"dv_B": "P/(k + 4*EI/L**3)"},
        ),
    ],
)
def test_closed_forms(changes, expected):
    assert_answers(SIMPLE, "rayleigh-ritz", expected, **changes)


def test_a_general_polynomial_loses_a_coefficient_to_each_support():
    solution = worked(SIMPLE, trial=["1", "x", "x²"])
    assert_values(solution, {"a_3": "-P*L/(16*EI)", "max(dv)": "P*L**3/(64*EI)"})
    text = tutor.solve(solution.problem).render("text")
    assert "a₂ = −La₃" in text and "y = a₃(x² − Lx)" in text


def test_a_quartic_is_exact_for_a_propped_cantilever_under_a_udl():
    propped = {"supports": {"A": "fixed", "B": "roller"}, "loads": [{"udl": "w"}]}
    expected = {"BM@0": "-w*L**2/8", "dv@L/2": "w*L**4/(192*EI)"}
    assert_answers(SIMPLE, "rayleigh-ritz", expected, trial=["1", "x", "x^2", "x^3", "x^4"], **propped)


@pytest.mark.parametrize(
    ("changes", "multiple"),
    [
        ({}, "12"),
        ({"trial": ["sin(pi x/L)", "sin(3 pi x/L)"]}, "pi**2"),
        ({"ends": "fixed-free", "trial": ["x^2(3L - x)"]}, "5/2"),
        ({"ends": "fixed-free", "trial": ["x^2", "x^3"]}, "(52 - 8*sqrt(31))/3"),
        ({"ends": "fixed-pinned", "trial": ["1", "x", "x^2", "x^3"]}, "30"),
        ({"ends": "fixed-fixed", "trial": ["x^2(L - x)^2"]}, "42"),
    ],
)
def test_buckling_loads(changes, multiple):
    assert_answers(COLUMN, None, {"P_euler": f"({multiple})*EI/L**2"}, **changes)


def test_a_buckling_load_in_numbers_stands_beside_eulers():
    solution = worked(COLUMN, length=3, EI=900, trial=["x(3 - x)"])
    assert_values(solution, {"P_euler": 1200, "exact_load": "100*pi**2"})
    assert "+21.59" in tutor.solve(solution.problem).render("text")  # 12/π² − 1
    assert_answers(COLUMN, "column", {"P_euler": "pi**2*EI/L**2"})


def test_a_wrong_buckling_load_is_caught():
    with (
        planted("tutor.hand_methods.approximate.buckling:_roots", loses_the_first),
        pytest.raises(tutor.SelfCheckError),
    ):
        worked(COLUMN, ends="fixed-free", trial=["x^2", "x^3"])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"trial": ["1", "x"]}, "more terms than the 2 boundary conditions"),
        ({"ends": "fixed-free", "trial": ["x"]}, "slope at the base is not zero"),
        ({"trial": ["x(L - x)", "2x(L - x)"]}, "blend of the others"),
        ({"find": ["Le"]}, "not Le"),
    ],
)
def test_refusals_for_a_column(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(COLUMN, "rayleigh-ritz", **changes)


def test_a_slip_follows_through():
    solution = worked(SIMPLE, None, {"strain_energy": expr("pi**4*EI/(2*L**3)") * variable("a_1") ** 2})
    assert_values(solution, {"max(dv)": "P*L**3/(pi**4*EI)"})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"trial": ["x^2"]}, "deflection at B is not zero"),
        (CANTILEVER, "slope at A is not zero"),
        ({"trial": ["c x(L - x)"]}, "no coefficient"),
        ({"trial": ["sqrt(x)"]}, "polynomials, sines and cosines"),
        ({"trial": ["0"]}, "zero everywhere"),
        ({"trial": ["x(L - x)", "2x(L - x)"]}, "blend of the others"),
        ({"loads": [{"settlement": "d", "at": "B"}]}, "supports still"),
        ({"find": ["V_A"]}, "not V_A"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(SIMPLE, "rayleigh-ritz", **changes)


@pytest.mark.parametrize("seed", range(6))
def test_wave_integrals_equal_quadrature(seed):
    random = Random(seed)
    first, second = (random.choice([sin, cos])(Rational(random.randint(1, 4), 2) * X) for _ in range(2))
    integrand = (X ** random.randint(0, 2) * first + 1) * second ** random.randint(1, 2)
    expected = mpmath.quad(lambdify(X, integrand, "mpmath"), [1, 3])
    assert float(wave_integral(integrand, expr(1), expr(3))) == pytest.approx(float(expected))


IN_NUMBERS = {"joints": {"A": 0, "B": 6}, "EI": 20000, "loads": [{"point": 40, "at": 3}], "find": ["dv@3"]}


def test_a_series_in_numbers_is_worked_in_letters_and_the_exact_value_is_quoted():
    solution = worked(SIMPLE, **IN_NUMBERS)
    assert_values(solution, {"a_1": "2*40*6**3/(pi**4*20000)"})
    text = tutor.solve(solution.problem).render("text")
    assert "Π = U − W = π⁴EIa₁²/(4L³) − Pa₁" in text
    assert "PL³/(48EI) = 40 × 6³/(48 × 20000) = 0.009 m" in text
    assert "The method is approximate." in text


def test_a_slip_in_numbers_follows_through():
    solution = worked(SIMPLE, None, {"strain_energy": 1000 * variable("a_1") ** 2}, **IN_NUMBERS)
    assert_values(solution, {"a_1": "40/2000"})
