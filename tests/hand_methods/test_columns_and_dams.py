"""Expected values are closed forms, the diploma paper's lines, or worked by hand."""

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, worked
from tutor import ProblemError

COLUMN = "kind: column\nlength: L\nends: pinned-pinned"
DAM = "kind: dam\nheight: 4\ntop_width: 1\nbase_width: 3\nunit_weight: 19.62\nfriction: 0.6"
PIER = "kind: eccentric-load\nload: 600\nsection: {shape: rectangle, b: 2, d: 3}"


@pytest.mark.parametrize(
    ("ends", "factor"), [("pinned-pinned", 1), ("fixed-free", "1/4"), ("fixed-fixed", 4), ("fixed-pinned", 2)]
)
def test_eulers_loads(ends, factor):
    assert_figures_are_legible(assert_answers(COLUMN, None, {"P_euler": f"{factor}*pi**2*E*I/L**2"}, ends=ends))


def test_rankine_about_the_weak_axis():
    data = {"units": "N mm", "length": 2000, "E": 2e5, "section": {"shape": "rectangle", "b": 60, "d": 100}}
    solution = worked(COLUMN, **data, crushing_stress=320, rankine_constant="1/7500", safety_factor=3)
    assert_values(solution, {"I_min": 1800000, "r": "sqrt(300)", "P_rankine": 691200, "P_safe": 230400})


def test_an_angle_buckles_about_its_principal_axis():
    # For 100 × 100 × 10, about the corner: Ixx = Iyy = 1800044 and Ixy = 1065789, so the least is their difference.
    angle = {"shape": "angle", "b": 100, "d": 100, "t": 10}
    assert_values(worked(COLUMN, units="N mm", section=angle), {"I_min": 734254}, 1e-5)


def test_a_load_eccentric_about_both_axes():
    solution = assert_answers(PIER, None, {"stress_mean": 100, "stress_max": 250, "stress_min": -50}, ex=-0.3, ey=0.3)
    assert_values(solution, {"sigma_bx": 90, "sigma_by": 60})
    assert_figures_are_legible(solution)


def test_a_load_on_the_core_of_a_triangle_just_avoids_tension():
    triangle = {"shape": "triangle", "b": 2, "d": 6}
    assert_answers(PIER, None, {"stress_min": 0, "stress_max": 300}, section=triangle, ey=1)


def test_the_diploma_dam_full_and_empty():
    expected = {"P": "78.48", "W": "156.96", "e": "0.25", "stress_max": "78.48", "stress_min": "26.16"}
    expected |= {"fos_overturning": "2.875", "fos_sliding": "1.2", "e_empty": "-5/12", "stress_max_empty": "95.92"}
    solution = assert_answers(DAM, None, expected)
    assert_values(solution, {"x_W": "13/12"})
    assert_figures_are_legible(solution)


def test_water_over_a_sloping_face_holds_the_dam_down():
    assert_answers(DAM, None, {"fos_sliding": "0.6*(156.96 + 9.81*2)/78.48"}, heel_batter=1)


def test_least_base_of_a_triangular_dam():
    dam = "kind: dam\nheight: 9\ntop_width: 0\nunit_weight: 22.5\nwater_unit_weight: 10"
    assert_answers(dam, None, {"least_base_width": 6})  # H/√S
    assert_answers(dam, None, {"least_base_width": 8}, friction=0.5)  # H/(μS)


def test_what_is_missing_is_named():
    with pytest.raises(tutor.ProblemError, match="needs the column's area"):
        worked(COLUMN, find=["slenderness"])
    with pytest.raises(tutor.ProblemError, match="deeper than the dam"):
        worked(DAM, water_depth=5)


def test_under_a_pull_tension_is_positive():
    bar = {"kind": "eccentric-load", "pull": "P", "ex": "b/3", "section": {"shape": "rectangle", "b": "b", "d": "d"}}
    solution = assert_answers(bar, None, {"stress_max": "3*P/(b*d)", "stress_min": "-P/(b*d)"})
    assert [answer.sense for answer in solution.answers] == ["tension", "compression"]
    with pytest.raises(ProblemError, match="not both"):
        worked(bar, load=1)


def test_the_minimum_width_comes_with_the_width_for_the_usual_factor():
    dam = "{kind: dam, height: 6, top_width: 1, unit_weight: 20, water_unit_weight: 10, friction: 0.5}"
    solution = worked(dam, find=["least_base_width"])  # P = 180 and W = 60(1 + b).
    assert_values(solution, {"least_base_width": 5, "b_design": 8})
