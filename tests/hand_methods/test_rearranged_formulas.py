"""Design questions by the textbook's rearranged formulas. Expected values are closed forms, in kN and m."""

from math import pi

import pytest

from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, worked
from tutor import Solution

SHAFT = {"kind": "shaft", "such_that": {"max(tau)": "50 MPa"}}
SPRING = {"kind": "spring", "G": "80 GPa", "load": "200 N", "turns": "n"}
COLUMN = {"kind": "eccentric-load", "section": {"shape": "circle", "d": "400 mm"}, "load": 200, "ex": "e"}
TORQUE = {"length": 2, "loads": [{"torque": 6, "at": "B"}]}
DESIGNS = [
    (SHAFT | TORQUE | {"section": {"shape": "circle", "d": "d"}}, "d", (96 / (pi * 5e4)) ** (1 / 3), "d³ = 16T/(πτ)"),
    (
        SHAFT | TORQUE | {"section": {"shape": "tube", "d": "100 mm", "inner": "b"}},
        "b",
        (1e-4 - 32 * 6e-6 / pi) ** (1 / 4),
        "J = Td_o/(2τ)",
    ),
    (
        SHAFT | {"section": {"shape": "circle", "d": "100 mm"}, "power": "P", "speed": 120},
        "P",
        4 * pi * 50 * pi / 16,
        "T = πd³τ/16",
    ),
    (
        SPRING | {"mean_diameter": "100 mm", "wire": "10 mm", "such_that": {"deflection": "25 mm"}},
        "n",
        12.5,
        "n = Gd⁴δ/(8WD³)",
    ),
    (
        SPRING | {"mean_diameter": "10d", "wire": "d", "such_that": {"max(tau)": "80 MPa"}, "turns": 8},
        "d",
        (200 / pi) ** (1 / 2) / 1000,
        "d² = 8W × 10/(πτ_max)",
    ),
    (COLUMN | {"such_that": {"stress_min": 0}}, "e", 0.4 / 8, "e = Z/A"),
    (COLUMN | {"such_that": {"stress_max": "4 MPa"}}, "e", 0.05 * (0.8 * pi - 1), "e = σ_b Z/P"),
    (COLUMN | {"load": "P", "ex": "50 mm", "such_that": {"stress_max": "4 MPa"}}, "P", 80 * pi, "(1/A + e/Z)"),
]


@pytest.mark.parametrize(("data", "unknown", "expected", "line"), DESIGNS)
def test_the_formula_is_rearranged_for_the_unknown(data, unknown, expected, line):
    solution = worked(data, find=[unknown])
    assert float(solution.answers[0].value.value) == pytest.approx(expected)
    assert line in Solution(solution).render("text", "exam")
    assert not faults_in(solution)


def test_the_limit_of_eccentricity_of_a_tube_in_symbols():
    tube = {"load": "P", "section": {"shape": "tube", "d": "a", "inner": "d"}, "such_that": {"stress_min": 0}}
    assert_answers(COLUMN | tube, None, {"e": "(a**2 + d**2)/(8*a)"})


def test_no_title_promises_a_substitution_that_is_not_made():
    data = SPRING | {"mean_diameter": "100 mm", "wire": "10 mm", "such_that": {"k": "8 N/mm"}, "find": ["n", "U"]}
    titles = [step.title for step in worked(data).steps if step.blocks]
    assert "Strain energy" in titles
    assert not any(title.startswith("Put") for title in titles)
