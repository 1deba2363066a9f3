"""What follows the end moments, in every method that finds them. Expected values are closed forms."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, worked
from tutor.render.formats import render

METHOD = "slope-deflection"
PROPPED = "kind: beam\njoints: {A: 0, B: 8}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 10}]"
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{point: 30, at: B, dir: right}]
"""
BENT = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [3, 4]}
supports: {A: fixed}
loads: [{point: 10, at: C}]
"""


def test_a_reaction_at_an_end_support_is_one_line():
    text = render(assert_answers(PROPPED, METHOD, {"V_B": 30}), "text")
    assert "V_BA" not in text
    assert "V_A" not in text


def test_with_nothing_asked_the_span_equations_are_left_for_full_detail():
    solution = worked(PROPPED, METHOD)
    exam, full = (render(solution, "text", detail=detail) for detail in ("exam", "full"))
    assert "wL²/8 = 10 × 8²/8 = 80" in exam
    assert "Contraflexure" not in exam
    for line in ("x₁ = V_A/w = 50/10 = 5 m", "M_max,AB", "x₂"):
        assert line in full
    assert any("superposed" in caption for caption in assert_figures_are_legible(solution))


@pytest.mark.parametrize(
    ("loads", "moments"),
    [
        ([{"point": 16, "at": 2}], [24]),
        ([{"point": 16, "at": 2}, {"udl": 10}], [84]),
        ([{"point": 12, "at": 2}, {"point": 12, "at": 6}], [24, 24]),
        ([{"udl": 10, "to": 4}], [40]),
        ([{"uvl": [0, 12]}], [48]),
    ],
)
def test_free_moments(loads, moments):
    expected = {f"free_moment{number}_AB": moment for number, moment in enumerate(moments, start=1)}
    assert_values(worked(PROPPED, METHOD, loads=loads), expected)


@pytest.mark.parametrize("column", ["AB", "BA"])
def test_a_column_s_moment_names_the_face_in_tension_however_it_is_spelt(column):
    solution = worked(BENT, METHOD, members=[column, "BC"], find=[f"BM_{column}@1"])
    assert solution.answers[0].sense == "tension on the left face"


def test_the_values_on_the_diagrams_are_worked_at_exam_detail():
    # A propped cantilever under w has V = 5wL/8 at the wall, and its peak of 9wL²/128 at 5L/8 from there.
    text = render(worked(PROPPED, METHOD), "text", detail="exam")
    assert "x₁ = V_A/w = 50/10 = 5 m" in text
    assert "−80 + 50 × 5 − 10 × 5²/2" in text
    assert "Check:  ΣV" not in text  # On one span a reaction comes from that sum, so it would check nothing.


def test_only_a_check_that_can_fail_is_made():
    spans = "{kind: beam, joints: {A: 0, B: 8, C: 16}, supports: {A: pin, B: roller, C: roller}, loads: [{udl: 10}]}"
    assert "Check:  Σ" not in render(worked(spans, METHOD), "text", detail="exam")
    # Two like columns share a sideways load equally.
    assert "Check:  ΣH = −15 − 15 + 30 = 0" in render(worked(PORTAL, METHOD), "text", detail="exam")


def test_the_point_of_contraflexure_is_found_for_the_diagram():
    # In a propped cantilever under w it is L/4 from the wall.
    text = render(worked(PROPPED, METHOD), "text", detail="exam")
    assert "−80 + 50x − 10x²/2 = 0" in text
    assert "x = 2 m from A" in text


def test_a_moment_under_a_load_comes_from_the_simpler_side():
    # The prop carries 5W/16.
    text = render(worked(PROPPED, METHOD, loads=[{"point": 16, "at": 4}]), "text", detail="exam")
    assert "Under the 16 kN load (C), from the right:  M_C = V_B × 4 = 5 × 4 = 20 kN·m" in text


def test_shears_that_are_reactions_are_not_found_again():
    solution = worked(PORTAL, "least-work", supports={"A": "pin", "D": "pin"}, loads=[{"udl": 20, "member": "BC"}])
    assert_values(solution, {"V_BC": 60, "V_CB": 60})
    assert "End shears" not in render(solution, "text", detail="exam")


def test_the_rotation_beside_an_overhang_is_an_unknown():
    # A moment M on the propped end of a cantilever turns it by ML/4EI.
    solution = worked(PROPPED, METHOD, joints={"A": 0, "B": 8, "C": 10}, loads=[{"point": 6, "at": "C"}])
    assert_values(solution, {"theta_B": "24/EI", "M_AB": 6})
    assert "Joint B:  M_BA + M_BC = 0" in render(solution, "text", detail="exam")
