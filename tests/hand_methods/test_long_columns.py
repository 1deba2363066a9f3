"""Effective lengths, two axes and eccentric loads. Expected values are closed forms, or worked by hand."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, problem
from tutor import ProblemError

STRUT = "kind: column\nunits: N mm\nE: 2e5\nsection: {shape: rectangle, b: 60, d: 100}"


@pytest.mark.parametrize(("ends", "factor"), [("fixed-guided", 1), ("pinned-guided", "1/4")])
def test_a_top_that_sways(ends, factor):
    assert_answers("kind: column\nlength: L", None, {"P_euler": f"{factor}*pi**2*E*I/L**2"}, ends=ends)


def test_the_stiffer_axis_may_govern():
    expected = {
        "P_euler": "pi**2*2e5*5e6/3000**2",
        "P_euler_yy": "pi**2*2e5*1.8e6/1500**2",
        "slenderness": "60*sqrt(3)",
    }
    assert_figures_are_legible(assert_answers(STRUT, None, expected, length=3000, ends={"xx": "pinned", "yy": "fixed"}))


def test_the_secant_formula_at_four_ninths_of_eulers_load():
    # Then θ = π/3, so the moment is doubled. Euler's load is 90000π².
    expected = {"deflection": 6, "stress_max": "40000*pi**2*(1/6000 + 12/60000)"}
    solution = assert_answers(STRUT, None, expected, 1e-12, Le=2000, load="40000pi^2", ex=6)
    assert_values(solution, {"secant_angle": "pi/3"})
    assert_figures_are_legible(solution)


def test_perrys_formula_uses_eulers_load_for_the_axis_of_bending():
    expected = {"stress_min": "1e5/6000 - 1.2*1e6/1e5/(1 - 1e5/(250000*pi**2))"}
    assert_answers(STRUT, None, expected, Le=2000, load=1e5, ey=10, formula="perry")


def test_a_load_above_eulers_is_refused():
    with pytest.raises(ProblemError, match="buckles"):
        problem(STRUT, Le=2000, load=9e5, ex=6)
