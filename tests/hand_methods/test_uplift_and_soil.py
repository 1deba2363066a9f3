"""Dams with uplift or tail water, and retaining walls. Expected values are closed forms, or worked by hand."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, problem
from tutor import ProblemError

DAM = "kind: dam\nheight: 12\ntop_width: 2\nunit_weight: 24\nwater_unit_weight: 10"
WALL = "kind: dam\nheight: 6\ntop_width: 1\nunit_weight: 22\nsoil: {unit_weight: 18, phi: 30}"


def test_the_elementary_profile_with_uplift():
    profile = {"kind": "dam", "height": "H", "top_width": 0, "unit_weight": 24, "water_unit_weight": 10, "uplift": 0.4}
    assert_answers(profile, None, {"least_base_width": "H/sqrt(2.4 - 0.4)"})
    assert_answers(profile, None, {"least_base_width": "H/(0.5*(2.4 - 0.4))"}, friction=0.5)


def test_tail_water_and_uplift():
    # About the toe: 576 × 7 + 864 × 4 + 22.5 × 0.5 + 45 × 1 restore, and 720 × 4 + 240 × 4 + 360 × 16/3 overturn.
    expected = {"U": 600, "fos_sliding": "0.8*862.5/675", "fos_overturning": "7544.25/5760", "e_empty": "4 - 7488/1440"}
    solution = assert_answers(DAM, None, expected, base_width=8, uplift=1, tail_water=3, friction=0.8)
    assert_values(solution, {"W_t": 22.5, "P_t": 45, "U_1": 240, "U_2": 360})
    assert_figures_are_legible(solution)


def test_the_minimum_width_of_a_retaining_wall():
    # With a vertical back, b² + ab − a² = Kₐwh²/γ.
    assert_answers(WALL, None, {"Ka": "1/3", "least_base_width": "(sqrt(5 + 4*108/11) - 1)/2"})


def test_a_surcharge_acts_at_half_the_height():
    soil = {"unit_weight": 18, "Ka": "1/3", "surcharge": 15}
    solution = assert_answers(WALL, None, {"P": 138, "fos_overturning": "506/306"}, base_width=3, soil=soil)
    assert_figures_are_legible(solution)


@pytest.mark.parametrize(
    ("source", "changes", "message"),
    [
        (DAM, {"uplift": 60}, "from 0 to 1"),
        (DAM, {"tail_water": 12}, "below the reservoir"),
        (WALL, {"uplift": 1}, "dry soil"),
        (WALL, {"find": ["e_empty"]}, "empty reservoir"),
    ],
)
def test_refusals(source, changes, message):
    with pytest.raises(ProblemError, match=message):
        problem(source, **changes)
