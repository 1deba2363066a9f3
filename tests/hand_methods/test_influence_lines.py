"""Influence lines, and fixed loads read off them."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, worked
from tutor import ProblemError
from tutor.render.formats import render

METHOD = "influence-line"
SIMPLE = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "pin", "B": "roller"}}
PROPPED = {**SIMPLE, "supports": {"A": "fixed", "B": "roller"}}
TWO_SPANS = """
kind: beam
joints: {A: 0, B: 8, C: 12}
supports: {A: pin, B: roller, C: roller}
"""
PRATT = """
kind: truss
joints: {L0: [0, 0], L1: [4, 0], L2: [8, 0], L3: [12, 0], L4: [16, 0], U1: [4, 3], U2: [8, 3], U3: [12, 3]}
members: [L0-L1, L1-L2, L2-L3, L3-L4, U1-U2, U2-U3, L0-U1, L4-U3, L1-U1, L2-U2, L3-U3, U1-L2, U3-L2]
supports: {L0: pin, L4: roller}
deck: [L0, L1, L2, L3, L4]
"""


def test_a_simple_span_in_symbols():
    expected = {"IL(V_A)@a": "1 - a/L", "IL(BM@a)@a": "a*(L - a)/L", "IL(SF@a)@a": "-a/L", "IL(SF_left@a)@a": "1 - a/L"}
    assert_answers(SIMPLE, METHOD, expected)


def test_a_propped_cantilever_comes_from_its_deflected_shape():
    expected = {"IL(V_B)@a": "a**2*(3*L - a)/(2*L**3)", "IL(M_A)@a": "-a*(L - a)*(2*L - a)/(2*L**2)"}
    assert_values(assert_answers(PROPPED, METHOD, expected), {"flexibility_V_B_V_B": "L**3/3"})


def test_a_continuous_beam_matches_the_workbook():
    solution = assert_answers(TWO_SPANS, METHOD, {"IL(V_B)@6": "6*(128 - 36)/512", "IL(V_C)@7": "-7*(64 - 49)/768"})
    assert "Influence line for V_B" in assert_figures_are_legible(solution)


def test_a_whole_line_is_answered_by_its_ordinates():
    answers = worked(SIMPLE, METHOD, find=["IL(V_B)"]).answers
    assert [answer.value.value for answer in answers] == [0, 1]


def test_a_deflection_has_a_line_by_the_reciprocal_theorem():
    assert_answers(SIMPLE, METHOD, {"IL(dv@L/2)@L/4": "11*L**3/(768*EI)", "IL(theta_A)@L/2": "L**2/(16*EI)"})


def test_a_spring_takes_its_share():
    sprung = {**PROPPED, "supports": {"A": "fixed", "B": {"type": "spring", "k": "3EI/L^3"}}}
    assert_answers(sprung, METHOD, {"IL(V_B)@L": "1/2"})


def test_fixed_loads_are_read_off_the_line():
    loads = [{"udl": "w"}, {"moment": "M", "at": "B"}]
    solution = assert_answers(PROPPED, METHOD, {"V_B": "3*w*L/8 + 3*M/(2*L)"}, loads=loads)
    assert_values(solution, {"fixed.V_B.area1": "3*L/8", "fixed.V_B.slope2": "3/(2*L)"})


def test_a_settlement_and_a_quantity_with_no_line_are_solved_apart():
    expected = {"V_B": "-3*EI*d/L**3", "min(BM)": "-3*EI*d/L**2"}
    assert_answers(PROPPED, METHOD, expected, loads=[{"settlement": "d", "at": "B"}])


def test_a_load_on_a_shear_release_counts_once():
    released = {
        "joints": {"A": 0, "B": 4, "C": 10},
        "supports": {"A": "fixed", "C": "roller"},
        "releases": {"BA": "shear"},
    }
    expected = {"V_C": 12, "SF@4": -12, "SF_left@4": 0, "M_A": 72}
    assert_answers({"kind": "beam", **released}, METHOD, expected, loads=[{"point": 12, "at": "B"}])


def test_truss_members_by_sections():
    expected = {"IL(F_U1-L2)@6": "5/24", "IL(F_U1-U2)@8": "-4/3", "IL(F_L1-U1)@2": "1/2", "IL(F_L2-U2)@8": 0}
    solution = assert_answers(PRATT, METHOD, expected)
    assert_values(solution, {"IL_F_U1-L2_at_L1": "-5/12", "IL_F_U1-L2_at_L2": "5/6"})
    assert_figures_are_legible(solution)


def test_a_truss_diagonal_reverses_under_a_long_load():
    # The line crosses zero a third of the way along the second panel.
    assert_answers(PRATT, METHOD, {"max(F_U1-L2)": "40*w/9", "min(F_U1-L2)": "-10*w/9"}, moving={"udl": "w"})


def test_a_redundant_truss_is_solved_at_each_panel_point():
    propped = {"L0": "pin", "L2": "roller", "L4": "roller"}
    assert_answers(PRATT, METHOD, {"IL(V_L2)@8": 1, "IL(V_L2)@16": 0}, supports=propped)


def test_a_truss_on_three_rollers_takes_moments_where_two_reactions_meet():
    # V_A and H_C meet at (0, 4). About that point the load has the arm x, and the reaction at D the arm 3/√2.
    truss = """
    kind: truss
    joints: {A: [0, 0], B: [2, 5], C: [4, 4], D: [7, 0]}
    members: [AB, BC, CD, AD, AC]
    supports: {A: roller, C: wall-roller, D: {type: roller, angle: 45}}
    """
    solution = assert_answers(truss, METHOD, {"IL(V_D)@6": 2, "IL(V_A)@6": -1})
    assert "where two unknowns meet" in render(solution, "text")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"find": ["IL(U)@2"]}, "no influence line for U"),
        ({"find": ["max(V_A)"]}, "needs a load that moves"),
        ({"find": ["V_A"], "moving": {"loads": [5]}}, "changes as the load moves"),
        ({"find": ["position"], "moving": {"loads": [5]}}, "needs a condition"),
        ({"find": ["max(BM_under_3)"], "moving": {"loads": [5]}}, "no load 3"),
        ({"find": ["argmax(V_A)"], "moving": {"udl": 5}}, "no one position"),
        ({"moving": {"loads": [5, 6]}}, "one gap fewer"),
        ({"moving": {"loads": [5], "udl": 2}}, "holds both"),
        ({"moving": {"loads": [-5]}}, "greater than zero"),
        ({"moving": {"udl": 2, "when": "V_A = V_B"}}, "no one position"),
        ({"moving": {"loads": [5], "when": "V_A"}}, "not a condition"),
        ({"moving": {"loads": [5], "when": "V_A = BM@3"}}, "force equal to a moment"),
        ({"moving": {"loads": [5], "when": "V_A = 9"}}, "No single position"),
        ({"moving": {"loads": [5]}, "supports": {"A": "pin"}}, "unstable"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ProblemError, match=message):
        worked(TWO_SPANS, METHOD, **changes)
