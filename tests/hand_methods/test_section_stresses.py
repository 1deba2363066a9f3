"""Expected values are closed forms, or worked by hand."""

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.planting import planted, too_large
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values, worked

SECTION = {"kind": "section", "units": "N mm"}
TEE = SECTION | {"section": {"shape": "T", "b": 150, "d": 200, "t": 50}, "moment": 12e6, "shear": 40000}
TIMBER = {"shape": "rectangle", "b": 100, "d": 200, "E": 1e4}
HOLED = [{"shape": "square", "b": "4a"}, {"shape": "circle", "d": "2a", "hole": True}]
SPAN = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "pin", "B": "roller"}, "loads": [{"udl": "w"}]}


def test_the_steps_for_a_tee():
    solution = worked(TEE)
    steps = {"y_c": 75, "Ixx": 53125000, "Q_1": 375000, "Q_NA": 390625, "tau_1": "96/17", "tau′_1": "32/17"}
    assert_values(solution, steps | {"stress_top": "-288/17", "stress_bottom": "480/17", "max(tau)": "100/17"})
    assert "Shear stress diagram" in assert_figures_are_legible(solution)
    assert not faults_in(solution)


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ({"shape": "rectangle", "b": "b", "d": "d"}, {"tau@d/4": "9*P/(8*b*d)", "radius": "E*b*d**3/(12*M)"}),
        ({"shape": "circle", "d": "d"}, {"max(tau)": "16*P/(3*pi*d**2)", "tau@d/4": "4*P/(pi*d**2)"}),
        ({"shape": "triangle", "b": "b", "d": "h"}, {"argmax(tau)": "h/2", "min(stress)": "-24*M/(b*h**2)"}),
        ({"shape": "diamond", "b": "b", "d": "h"}, {"max(tau)": "9*P/(4*b*h)", "tau@NA": "2*P/(b*h)"}),
    ],
)
def test_closed_forms(shape, expected):
    assert_answers(SECTION | {"section": shape, "moment": "M", "shear": "P"}, None, expected)


def test_a_hole_is_taken_away():
    expected = {"Ixx": "a**4*(64/3 - pi/4)", "Zp": "a**3*(16 - 4/3)", "max(tau)": "P*(8 - 2/3)/(2*a**2*(64/3 - pi/4))"}
    assert_figures_are_legible(assert_answers(SECTION | {"parts": HOLED, "shear": "P"}, None, expected))


def test_an_angle_in_two_parts():
    legs = [{"shape": "rectangle", "b": b, "d": d, "at": at} for b, d, at in ((2, 6, [1, 3]), (4, 2, [4, 1]))]
    expected = {"x_c": "11/5", "y_c": "19/5", "Ixy": "-144/5", "I_min": "868/15 - 144/5"}
    assert_answers(SECTION | {"parts": legs}, None, expected)


def test_a_flitched_beam():
    """Transformed, it is a rectangle 500 wide."""
    plates = [{"shape": "rectangle", "b": 10, "d": 200, "at": [x, 0], "E": 2e5} for x in (55, -55)]
    beam = SECTION | {"parts": [TIMBER, *plates], "moment": 2e7, "shear": 2e4}
    solution = assert_answers(beam, None, {"stress_1": 6, "stress_top": -120, "curvature": "6e-6", "max(tau)": 6})
    assert_values(solution, {"m": 20, "Ixx": "10**9/3"})
    assert_figures_are_legible(solution)


def test_the_shear_centre_of_a_channel():
    channel = {"shape": "channel", "b": 83, "d": 210, "tf": 10, "tw": 6}
    solution = assert_answers(SECTION | {"section": channel}, None, {"shear_centre": "3*80**2*10/(6*80*10 + 200*6)"})
    assert_figures_are_legible(solution)


@pytest.mark.parametrize(
    ("parts", "find", "cause"),
    [
        ([TIMBER, TIMBER | {"at": [0, 150]}], "A", "overlap"),
        ([TIMBER, {"shape": "circle", "d": 50, "at": [40, 0], "hole": True}], "A", "not all inside"),
        ([TIMBER, {"shape": "square", "b": 50, "at": [0, 125]}], "y_c", "has none"),
        ([TIMBER, TIMBER | {"at": [0, 200], "E": 2e5}], "Zp", "one material"),
        ([TIMBER, TIMBER | {"at": [0, 300]}], "max(tau)", "do not touch"),
        ([TIMBER], "tau@250", "off the section"),
        ([TIMBER], "stress_top", "needs the bending moment"),
    ],
)
def test_refusals(parts, find, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        worked(SECTION, parts=parts, shear=1000, find=[find])


def test_a_wrong_arm_is_caught():
    with planted("tutor.steps.sections.first_moments:Side.arm", too_large), pytest.raises(tutor.SelfCheckError):
        worked(TEE)


def test_stresses_in_a_beam():
    beam = SPAN | {"section": {"shape": "rectangle", "b": "b", "d": "d"}}
    expected = {"max(stress)": "3*w*L**2/(4*b*d**2)", "max(tau)": "3*w*L/(4*b*d)"}
    assert_figures_are_legible(assert_answers(beam, None, expected))


def test_a_tee_is_tried_under_both_moments():
    """The sagging moment gives 9/128 × 125 in tension, a little less than the hogging moment's 1/8 × 75."""
    beam = SPAN | {"units": "N mm", "supports": {"A": "fixed", "B": "roller"}, "section": TEE["section"]}
    expected = {"max(stress)": "w*L**2/8*75/53125000", "min(stress)": "-w*L**2/8*125/53125000"}
    assert_answers(beam, None, expected)


def test_a_depth_is_found_and_then_used():
    beam = SPAN | {"section": {"shape": "rectangle", "b": 0.1, "d": "d"}, "let": {"L": 4, "w": 6}}
    answers = tutor.solve(worked(beam, such_that={"max(stress)": 8000}, find=["d", "max(tau)"]).problem).answers
    assert [float(value) for value in answers.values()] == pytest.approx([0.3, 600])


def test_a_frame_adds_the_direct_stress():
    frame = {"kind": "frame", "joints": {"A": [0, 0], "B": [0, 3], "C": [2, 3]}, "members": ["AB", "BC"]}
    frame |= {"supports": {"A": "fixed"}, "loads": [{"point": "P", "at": "C"}], "section": {"shape": "square", "b": 1}}
    assert_answers(frame, None, {"min(stress)": "-13*P", "max(stress)": "12*P"})


def test_the_stress_in_a_bar():
    truss = {"kind": "truss", "joints": {"A": [0, 0], "B": [4, 0], "C": [0, 3]}, "members": ["AB", "BC"], "A": 2}
    truss |= {"supports": {"A": "pin", "C": "pin"}, "loads": [{"point": 30, "at": "B"}]}
    assert_answers(truss, None, {"stress_AB": -20, "max(stress)": 25})


def test_the_modulus_needed():
    beam = SPAN | {"fy": 250, "shape_factor": 1.25}
    assert_answers(beam, None, {"Zp": "w*L**2/2000", "Z": "w*L**2/2500"})
