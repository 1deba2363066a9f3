"""A written statement is complete without the figure."""

import pytest

import tutor
from tutor.notation.names import maths
from tutor.notation.unicode import to_unicode

SPAN = "kind: beam\njoints: {A: 0, B: 4}\n"


@pytest.mark.parametrize(
    ("rest", "phrase"),
    [
        (
            "supports: {A: pin, B: roller}\nfind: [IL(V_A)]",
            "Find the influence line for the vertical reaction at A (V_A).",
        ),
        ("supports: {A: fixed}\nloads: [{udl: w}]", "w downward per unit length on AB"),
        (
            "supports: {A: fixed}\ncoordinates: [{dv_B: up}, theta_B]\nfind: [K]",
            "(1) the deflection at B, upward; and (2) the rotation at B, clockwise",
        ),
        ("supports: {A: fixed}\nloads: [{udl: 2}]\ntrial: [x^2]\nfind: [dv_B]", "with the trial function x²"),
    ],
)
def test_it_says_what_the_answer_depends_on(rest, phrase):
    assert phrase in " ".join(str(tutor.solve(tutor.loads(SPAN + rest))).split())


def test_a_problem_shows_itself_in_a_notebook_without_its_answer():
    shown = tutor.loads(SPAN + "supports: {A: fixed}\nloads: [{udl: 2}]")._repr_markdown_()
    assert "fixed at A" in shown and "data:image/svg" in shown and "Answer" not in shown


@pytest.mark.parametrize(
    ("shorthand", "text"), [("6a_1x_1", "6a₁x₁"), ("W^2L", "W²L"), ("M_AB", "M_AB"), ("W^*", "W*")]
)
def test_a_script_ends_where_a_reader_expects(shorthand, text):
    assert to_unicode(maths(shorthand)) == text
