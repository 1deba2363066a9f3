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
            "Find the influence line for the vertical reaction at A.",
        ),
        ("supports: {A: fixed}\nloads: [{udl: w}]", "a UDL of w per unit length over its whole length"),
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


@pytest.mark.parametrize(
    ("text", "opening"),
    [
        (
            SPAN + "supports: {A: fixed, B: roller}\nloads: [{udl: 2}]",
            "A propped cantilever AB of span 4 m",
        ),
        (SPAN + "supports: {A: pin, B: roller}\nloads: [{udl: 2}]", "A simply supported beam AB has a span of 4 m. It"),
        (
            SPAN + "supports: {A: pin, B: roller}\nloads: [{point: 2, at: 1, dir: right}]",
            "A simply supported beam AB of span 4 m is hinged at A and on rollers at B.",
        ),
        (
            "{kind: frame, joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1]}, members: [AB, BC, DC], "
            "supports: {A: fixed, D: pin}}",
            "A portal frame ABCD has columns AB = 4 m and CD = 3 m, and a beam BC = 6 m.",
        ),
        (
            "{kind: frame, joints: {A: [0, 0], B: [0, 3], C: [-2, 4]}, members: [AB, BC], supports: {A: fixed}}",
            "In a frame ABC, AB runs 3 m up, and BC runs 2 m to the left and 1 m up.",
        ),
        (
            "{kind: truss, joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [2, 3], E: [6, 3]}, "
            "members: [AB, BC, DE, AD, DB, BE, EC], supports: {A: pin, C: roller}}",
            "A Warren truss has 2 panels of 4 m, and is 3 m high. Its bottom chord is ABC and its top chord DE.",
        ),
    ],
)
def test_a_structure_goes_by_its_name(text, opening):
    assert opening in " ".join(str(tutor.solve(tutor.loads(text))).split())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{kind: material, E: 200 GPa, G: 80 GPa, find: [nu]}", "Find Poisson's ratio"),
        (
            "{kind: beam, joints: {A: 0, C: 3, B: 8}, members: {AC: 2I}, supports: {A: fixed, B: fixed},"
            " loads: [{point: 80, at: C}], find: [M_A]}",
            "is 2I for AC, and I for CB.",
        ),
        (
            "{kind: frame, joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]},"
            " members: [AD, BE, CF, DE, EF], supports: {A: fixed, B: fixed, C: fixed}, find: [Ds]}",
            "2 bays of 4 m each, and one storey of 3 m. From the left, its columns are AD, BE and CF",
        ),
    ],
)
def test_a_statement_is_worded_as_an_examiner_would_word_it(text, words):
    assert words in " ".join(tutor.solve(tutor.loads(text)).render("text", "brief").split())
