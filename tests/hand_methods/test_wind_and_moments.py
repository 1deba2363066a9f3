"""Chimneys and walls under wind, and a load with a moment. Expected values are closed forms, or worked by hand."""

from tests.support.figures import assert_figures_are_legible
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values
from tutor.render.formats import render

WALL = "kind: eccentric-load\nheight: h\nunit_weight: w\nwind_pressure: q\nsection: {shape: rectangle, b: b, d: d}"
PIER = "kind: eccentric-load\nsection: {shape: rectangle, b: 2, d: 3}"


def test_a_wall_under_wind():
    assert_answers(WALL, None, {"stress_min": "w*h - 3*q*h**2/d**2", "e": "q*h/(2*w*d)"})


def test_a_round_chimney():
    data = {"height": 20, "unit_weight": 22, "wind_pressure": 1.5, "shape_coefficient": "2/3"}
    tube = {"shape": "tube", "d": 3, "inner": 2}
    solution = assert_answers(WALL, None, {"stress_max": "440 + 600/(65*pi/96)"}, section=tube, **data)
    assert_values(solution, {"P_wind": 60, "M_wind": 600, "W": "550*pi"})
    assert "mm" not in render(solution, "text").partition("Answer")[0]
    assert_figures_are_legible(solution)


def test_a_moment_adds_to_that_of_the_load_or_opposes_it():
    assert_answers(PIER, None, {"stress_max": "100 + 150/3 + 40/2"}, load=600, ey=0.1, moment=90, moment_yy=-40)
    assert_figures_are_legible(assert_answers(PIER, None, {"stress_max": 110, "e": 0.05}, pull=600, ey=0.1, moment=90))


def test_the_height_of_a_pier_is_worked_in_decimals_and_stays_exact():
    pier = {"kind": "eccentric-load", "section": {"shape": "rectangle", "b": 1.5, "d": 1.5}, "height": "h"}
    pier |= {"unit_weight": 22, "wind_pressure": 1.2, "such_that": {"stress_min": 0}}
    solution = assert_answers(pier, None, {"h": "55/4"})
    assert solution.answers[0].value.value.is_Rational
    for line in ("22 × 2.25 × h = 49.5h", "22h − 1.6h² = 0", "h = 22/1.6"):
        assert line in render(solution, "text")
    assert faults_in(solution) == []


def test_a_box_is_one_rectangle_less_another_about_both_axes():
    box = {"kind": "eccentric-load", "section": {"shape": "box", "b": 4, "d": 3, "t": 0.5}, "load": 60, "ex": 1}
    solution = assert_answers(box, None, {"core_x": "23/24"})
    assert_values(solution, {"inner_width": 3, "Iyy": "(3*4**3 - 2*3**3)/12"})
