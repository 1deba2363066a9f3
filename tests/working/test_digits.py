"""A value has one form on a page, and no more figures than its lines need."""

import re

import pytest

from tests.support.reading_back import faults_in
from tests.support.solving import problem, worked
from tutor import solve

SIMPLE = "kind: beam\njoints: {A: 0, C: 4, B: 6}\nsupports: {A: pin, B: roller}\nloads: [{point: 30, at: C}]\n"
OVERHANG = """
kind: beam
joints: {A: 0, C: 2, B: 6, D: 8}
supports: {A: pin, B: roller}
loads: [{udl: 10, from: 0, to: 6}, {point: 30, at: C}, {point: 20, at: D}]
"""
DAM = "kind: dam\nheight: 20\nwater_depth: 18\ntop_width: 3\nbase_width: 9\nheel_batter: 1\nunit_weight: 22"
CANTILEVER = "kind: beam\njoints: {A: 0, B: 3}\nsupports: {A: fixed}\nEI: 64000\nloads: [{point: 50, at: B}]\n"
COLUMN = "kind: column\nlength: 3\nends: fixed-pinned\nE: 200 GPa\nsection: {shape: rectangle, b: 50 mm, d: 80 mm}"
BOX = "kind: section\nsection: {shape: box, b: 100 mm, d: 200 mm, tf: 10 mm, tw: 8 mm}"
FRAME = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [5, 4]}
members: [AB, BC]
supports: {A: fixed, C: fixed}
E: 200 GPa
I: 1e8 mm4
A: 5000 mm2
loads: [{udl: 12, member: BC}, {point: 30, at: B, dir: right}]
"""


def text_of(source, method=None, **changes):
    return re.sub(r"\s+", " ", solve(problem(source, **changes), method).render("text"))


def test_twice_a_value_less_itself_does_not_run_away():
    text = text_of(SIMPLE, "moment-area", find=["dv_C"])  # Wa²b²/3L = 320/3, and so is the deviation.
    assert "= 106.67 kN·m³" in text
    assert not re.search(r"\.\d{5}", text)


def test_a_line_that_repeats_a_result_repeats_its_digits():
    text = text_of(OVERHANG, "statics")  # V_B and BM_C are both 200/3.
    assert "BM_max = BM_C = 66.67 kN·m" in text
    assert "66.666" not in text


def test_an_answer_has_no_figure_that_its_table_cannot_give():
    assert set(re.findall(r"−216\.\d+", text_of(DAM))) == {"−216.5"}


def test_an_exact_result_of_six_figures_is_rounded_but_data_are_not():
    text = text_of(CANTILEVER, find=["dv_B"])  # WL³/3EI = 7.03125 mm
    assert "7.031 mm" in text
    assert "03125" not in text
    assert "50.1234 × 3³" in text_of(CANTILEVER.replace("50", "50.1234"), find=["dv_B"])


def test_the_box_has_no_surd_that_the_working_lacks():
    assert "L_e = 2.121 m" in text_of(COLUMN)


@pytest.mark.parametrize(
    ("source", "method"),
    [
        (FRAME, "direct-stiffness"),
        (BOX, None),
    ],
    ids=["a rounded inverse", "a whole number of six figures"],
)
def test_the_lines_hold_as_printed(source, method):
    assert faults_in(worked(source, method)) == []


def test_the_box_has_no_unit_that_the_working_lacks():
    assert "y_c = 100 mm" in text_of(BOX).partition("Answer")[2]
