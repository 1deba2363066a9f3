"""The route that the working of an influence line takes, and what its page shows."""

from sympy import Integer

from tests.hand_methods.test_influence_lines import METHOD, PRATT, PROPPED, TWO_SPANS
from tests.hand_methods.test_rolling_loads import WORKBOOK_TRAIN, span
from tests.support.figures import assert_figures_are_legible
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values, worked
from tutor.render.document import document_of
from tutor.render.text import render
from tutor.working.detail import BRIEF, EXAM, FULL

OVERHANGS = {"kind": "beam", "joints": {"C": 0, "A": 2, "B": 10, "D": 13}, "supports": {"A": "pin", "B": "roller"}}
ARCH = {"kind": "arch", "hinges": 3, "span": 40, "rise": 8}


def page(solution, detail=EXAM):
    return " ".join(render(document_of(solution, detail=detail)).split())


def test_the_standard_line_is_quoted_and_derived_only_in_full():
    solution = assert_answers(span(30, {"udl": 20, "length": 6}), METHOD, {"max(BM@6)": 518.4})
    assert_values(solution, {"IL_BM@6_at_C": 4.8, "max(BM@6).behind": 1.2, "max(BM@6).area1": 25.92})
    assert "y_C = z(L − z)/L = 6(30 − 6)/30" in page(solution, BRIEF)
    assert "ΣM_A" not in page(solution) and "ΣM_A" in page(solution, FULL)


def test_a_wrong_peak_ordinate_follows_through():
    source = span(20, {"loads": [10, 20], "gaps": [4]})
    solution = worked(source, METHOD, {"IL_BM@8_at_C": Integer(6)}, find=["max(BM@8)"])
    assert_values(solution, {"max(BM@8)": 20 * 6 + 10 * 3})


def test_the_box_of_a_straight_line_has_each_support_and_both_sides_of_the_jump():
    (table,) = document_of(worked(OVERHANGS, METHOD, find=["IL(SF@5)"])).answers
    assert [str(entry.text) for entry in table.head[0][1:]] == ["C", "A", "E, left", "E, right", "B", "D"]
    ordinates = [float(str(entry.text).replace("−", "-")) for entry in table.rows[0][1:]]
    assert ordinates == [2 / 8, 0, -3 / 8, 5 / 8, 0, -3 / 8]


def test_the_box_of_a_curved_line_has_its_equation():
    solution = worked(PROPPED, METHOD, joints={"A": 0, "B": 8}, find=["IL(V_B)"])
    assert len(document_of(solution).answers) == 1
    assert "V_B = 3x²/128 − x³/1024" in page(solution).partition("Answer")[2]


def test_the_released_beam_is_drawn_and_integrated_twice():
    # A unit load 8 along a simple span of 12 turns its left end by ab(L + b)/6L, and deflects it by a²b²/3L.
    solution = worked(TWO_SPANS, METHOD, find=["IL(V_B)"])
    assert_values(solution, {"C_1": "8*4*16/72", "C_2": 0, "flexibility_V_B_V_B": "64*16/36"})
    assert "Integrating again" in page(solution)
    assert any("released beam" in caption for caption in assert_figures_are_legible(solution))


def test_a_wheel_that_is_off_the_span_is_named():
    solution = assert_answers(span(10, {"loads": [50, 150], "gaps": [6]}), METHOD, {"max(BM)": 375})
    assert "the 50 kN load is off the span" in page(solution, BRIEF)


def test_the_absolute_maximum_shear_reuses_the_maximum_reaction():
    solution = assert_answers(span(18, WORKBOOK_TRAIN), METHOD, {"max(V_A)": "2330/9", "max(SF)": "2330/9"})
    assert solution.values["max(SF)"].sources == ("max(V_A)",)


def test_a_diagonal_has_its_cut_and_its_zero_crossing():
    solution = assert_answers(PRATT, METHOD, {"max(F_U1-L2)": "400/9"}, moving={"udl": 10})
    assert_values(solution, {"sin_U1-L2": "3/5", "max(F_U1-L2).crossing1": "16/3"})
    assert {"Section 1–1", "Free body diagrams for U1-L2"} <= set(assert_figures_are_legible(solution))


def test_a_chord_has_an_equation_for_the_load_on_each_side():
    solution = assert_answers(PRATT, METHOD, {"min(F_U1-U2)": "-10*16**2/8/3"}, moving={"udl": 10})
    assert "Load at L0 or L1. Right part, ΣM_L2 = 0" in page(solution)
    assert "Load from L2 to L4. Left part, ΣM_L2 = 0" in page(solution)
    assert "The load moves along the bottom chord" in page(solution)


def test_a_member_with_no_section_comes_from_a_joint():
    # Each top chord has a horizontal part M/h = 4/4, and a slope of 1 in 4.
    solution = assert_answers(PRATT.replace("U2: [8, 3]", "U2: [8, 4]"), METHOD, {"IL(F_L2-U2)@8": "2*1/4"})
    assert "take joint U2" in page(solution)
    assert faults_in(solution) == []


def test_a_continuous_beam_is_worked_in_one_table():
    solution = worked(TWO_SPANS, METHOD, joints={"A": 0, "B": 5, "C": 10}, find=["IL(V_A)", "IL(BM@5)"])
    assert_values(solution, {"C_1": "10**2/16", "flexibility_V_B_V_B": "10**3/48"})
    assert "By symmetry, at x = 5, y′ = 0" in page(solution) and "BM_B = V_A × 5 − (5 − x)" in page(solution)
    moments = document_of(solution).answers[1].rows[0][1:]
    in_one_span = [-a * (25 - a * a) / 100 for a in range(6)]  # −a(L² − a²)/4L²
    assert [float(str(entry.text).replace("−", "-")) for entry in moments] == in_one_span + in_one_span[-2::-1]
    assert "Influence line for BM_B" in assert_figures_are_legible(solution)
    assert faults_in(solution) == []


def test_a_stepped_beam_has_its_constants_solved():
    # A unit load at the tip of a cantilever: ∫m²/EI = (4³ − 2³)/(3 × 2) + 2³/3 = 12, and this is 24 over 2EI.
    members = {"AC": {"EI": "2*EI"}, "CB": {"EI": "EI"}}
    solution = worked(PROPPED, METHOD, joints={"A": 0, "C": 2, "B": 4}, members=members, find=["IL(V_B)"])
    assert_values(solution, {"C_1": 0, "C_3": -6, "flexibility_V_B_V_B": 24})
    assert "Equal slopes at x = 2" in page(solution)


def test_the_ordinates_that_are_equated_are_shown():
    # The line rises at 3/8 to the quarter point, and falls at 5/8 beyond it.
    solution = worked(ARCH, METHOD, moving={"udl": 10, "length": 8}, find=["max(BM@10)"])
    assert_values(solution, {"max(BM@10).position": 5})
    assert "0.375s = 5 − 0.625s" in page(solution)


def test_the_worst_section_of_an_arch_comes_from_the_line_for_any_section():
    solution = assert_answers(ARCH, METHOD, {"argmax(BM)": 0.234 * 40}, 1e-3, moving={"udl": 1})
    assert "x_z = z + (20 − z)η_z/(η_z − η_Cz) = 800/(60 − z)" in page(solution)  # L²/(3L − 2z)


def test_working_that_is_copied_in_gives_no_symbol_a_second_value():
    loads = [{"settlement": 0.01, "at": "B"}, {"udl": 2}]
    expected = {"V_B": "3*2*6/8 - 3*1000/100/6**3"}
    solution = assert_answers(PROPPED, METHOD, expected, joints={"A": 0, "B": 6}, EI=1000, loads=loads)
    assert "V′_B" in page(solution)
    assert faults_in(solution) == []


def test_an_asked_ordinate_of_a_continuous_beam_is_worked_in_full():
    # a(3L² − a²)/2L³, with a = L/2.
    solution = worked(TWO_SPANS, METHOD, joints={"A": 0, "B": 5, "C": 10}, find=["IL(V_B)@2.5"])
    brief = page(solution, BRIEF)
    assert "EIy(2.5) = −2.5³/12 + 6.25 × 2.5" in brief and "V_B(2.5) = EIy(2.5)/(EIδ)" in brief and "= 0.6875" in brief
    assert "5 ≤ x ≤ 10" not in brief
    assert faults_in(solution) == []


def test_the_reaction_that_is_asked_for_is_the_one_released():
    # The tip of an overhang a beyond a span L moves a²(a + L)/3EI.
    solution = worked(TWO_SPANS, METHOD, joints={"A": 0, "B": 4, "C": 8}, find=["IL(V_A)@2"])
    assert_values(solution, {"flexibility_V_A_V_A": "4**2*8/3", "IL(V_A)@2": "13/32"})
    assert faults_in(solution) == []
