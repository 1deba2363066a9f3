"""Dams with no base width given."""

from math import sqrt

import pytest

from tests.support.solving import assert_answers, expr, worked

DAM = {"kind": "dam", "height": 12, "top_width": 2, "unit_weight": 23}


def resultant(base, batter):
    """The vertical load, and how far from the heel it cuts the base, from the textbook's table of parts."""
    toe = base - 2 - batter
    parts = [
        (23 * batter * 6, 2 * batter / 3),
        (23 * 2 * 12, batter + 1),
        (23 * toe * 6, batter + 2 + toe / 3),
        (9.81 * batter * 6, batter / 3),
    ]
    vertical = sum(weight for weight, _ in parts)
    return vertical, (sum(weight * arm for weight, arm in parts) + 9.81 * 12**3 / 6) / vertical


@pytest.mark.parametrize("batter", [0, 0.5, 1, 3, 5])
def test_stresses_are_those_at_the_least_width(batter):
    solution = worked(DAM, heel_batter=batter, find=["least_base_width", "stress_max", "stress_min"])
    base, most, least = (float(answer.value.value) for answer in solution.answers)
    vertical, reach = resultant(base, batter)
    assert reach == pytest.approx(2 * base / 3)
    assert most == pytest.approx(2 * vertical / base)
    assert least == pytest.approx(0, abs=1e-9)


def test_the_top_and_the_batter_may_be_wide_enough_already():
    _, reach = resultant(12, 10)
    assert_answers(DAM, None, {"least_base_width": 12, "e": reach - 6}, 1e-9, heel_batter=10)


def test_sliding_may_govern_and_then_its_factor_is_one():
    assert_answers(DAM, None, {"least_base_width": 9.81 * 72 / 0.4 / 138 - 2, "fos_sliding": 1}, 1e-9, friction=0.4)


def test_the_elementary_profile_in_symbols():
    dam = {"kind": "dam", "height": "h", "top_width": 0, "unit_weight": 24, "water_unit_weight": 10}
    width, stress = worked(dam, find=["least_base_width", "stress_max"]).answers
    assert float(width.value.value / expr("h")) == pytest.approx(1 / sqrt(2.4))
    assert stress.value.value == expr("24*h")


def test_a_base_that_is_given_is_kept():
    assert_answers(DAM, None, {"W": 138 * 11}, base_width=9)
    weight, _ = worked(DAM, base_width="b", find=["W", "least_base_width"]).answers
    assert weight.value.value == expr("138*b + 276")
