"""A line must be true, and whole, as it stands on the page."""

import re
from textwrap import dedent

import pytest

import tutor

PROPPED = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 10}]\nfind: [V_B]"
SIMPLE = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}\n"
DAM = "kind: dam\nheight: 10\ntop_width: 1\nunit_weight: 22\nwater_unit_weight: 10\n"


def text_of(file, method=None):
    return re.sub(r"\s+", " ", tutor.solve(tutor.loads(file), method).render("text"))


@pytest.mark.parametrize("method", ["moment-area", "conjugate-beam"])
def test_an_unknown_is_collected_once(method):
    text = text_of(PROPPED, method)  # L³/3 = 72 and wL⁴/8 = 1620.
    assert "72V_B = 1620" in text
    assert "72V_B + 72V_B" not in text


@pytest.mark.parametrize(
    ("file", "method", "line"),
    [
        (SIMPLE + "loads: [{point: 48, at: 1}]", "statics", "48 × 1 "),
        (SIMPLE + "loads: [{udl: 5, to: 2}]", "statics", "5 × 2 × 1 "),
        (SIMPLE + "loads: [{udl: 5, from: 3, to: 4}]", "statics", "5 × 1 × 3.5"),
        (PROPPED.replace("udl: 10", "udl: 1"), "slope-deflection", "wL²/12 = 1 × 6²/12"),
        (DAM + "base_width: 7", None, "22 × 10(1 + 7)/2"),
    ],
)
def test_a_size_of_one_is_put_in_like_any_other(file, method, line):
    assert line in text_of(file, method)


def test_a_dam_whose_resultant_misses_the_base_is_said_to_overturn():
    # About the toe, the water gives 10 × 10³/6 = 1667 and the masonry 220 × 1.5 + 110 × 2/3 = 403.
    assert "overturns about the toe" in text_of(DAM + "base_width: 2")
    assert "overturns" not in text_of(DAM + "base_width: 7")


def test_an_answer_may_be_named_by_its_printed_symbol():
    file = "kind: eccentric-load\nunits: N mm\nsection: {shape: rectangle, b: 100, d: 60}\nload: 6000\nex: 10"
    marking = tutor.check(tutor.loads(file), {"σ_max": "1.6"})  # P/A × (1 + 6e/b)
    assert [(result.quantity, result.correct) for result in marking.results] == [("stress_max", True)]


def test_a_value_has_the_same_figures_wherever_it_appears():
    """V_A = 739/3, which H = (15V_A − 2250)/6 needs to more than two decimals."""
    loads = "[{udl: 20, from: 0, to: 15}, {point: 80, at: 22}]"
    arch = f"{{kind: arch, shape: parabolic, hinges: 3, span: 30, rise: 6, loads: {loads}, find: [H]}}"
    working = tutor.solve(tutor.loads(arch)).render("text").partition("Answer")[0]
    printed = re.findall(r"246\.3\d*", working)
    assert len(printed) > 1 and len(set(printed)) == 1


def test_a_formula_is_written_in_symbols_even_where_its_value_would_divide_by_zero():
    arch = "{kind: arch, shape: parabolic, hinges: 3, span: L, rise: d, moving: {udl: w}}"
    assert "wL²/(8d)" in text_of(arch)


def test_the_lines_after_a_distribution_table_use_its_entries_as_they_stand():
    """By three moments, M_B = 4.5178 and M_C = 6.3554."""
    beam = """
        kind: beam
        joints: {A: 0, B: 5, C: 12, D: 20}
        supports: {A: pin, B: roller, C: roller, D: roller}
        loads: [{point: 8, at: 2}, {point: 5, at: 9}, {udl: 1, member: CD}]
    """
    text = text_of(dedent(beam), "moment-distribution")
    assert set(re.findall(r"4\.51\d+|6\.35\d+", text)) == {"4.518", "6.355"}


def test_a_result_on_a_half_gets_the_figure_that_settles_it():
    """σ₁ = 360/7, and half of 51.43 would be rounded up to 25.72."""
    bars = "[{length: 800, A: 300, E: 200000}, {length: 800, A: 1500, E: 100000}]"
    data = f"units: N mm, parallel: true, elements: {bars}, fixed: [1], loads: [{{point: 54000, at: 2}}]"
    text = text_of(f"{{kind: bar, {data}, find: [stress_2]}}")
    assert "25.71" in text and "25.72" not in text


@pytest.mark.parametrize(("place", "words", "moment"), [(3, "at midspan", 45), (2, "at 2 m from A", 40)])
def test_a_section_is_asked_for_and_answered_in_words(place, words, moment):
    text = text_of(SIMPLE + f"loads: [{{udl: 10}}]\nfind: [BM@{place}]")  # wx(L − x)/2
    assert f"Find the bending moment {words}." in text
    assert f"Bending moment {words}: BM = {moment} kN·m" in text


def test_trial_functions_are_stated_in_the_span():
    text = text_of(SIMPLE + "loads: [{udl: 10}]\ntrial: [sin(3 pi x/L)]\nfind: [dv@3]")
    assert "the trial function sin(3πx/L), where L is the length" in text


def test_a_converted_area_names_its_members():
    truss = """
        kind: truss
        joints: {A: [0, 3], B: [8, 3], C: [4, 0]}
        members: {AC: {A: 1000 mm2}, BC: {A: 600 mm2}}
        supports: {A: pin, B: pin}
        E: 200 GPa
        loads: [{point: 100, at: C}]
        find: [dv_C]
    """
    assert "Area of BC: 600 mm² = 0.0006 m²" in text_of(dedent(truss))
