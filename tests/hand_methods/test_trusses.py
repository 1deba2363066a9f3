"""Plane trusses by joints, sections and tension coefficients."""

from random import Random

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.random_structures import stable
from tests.support.random_trusses import plane_truss, pratt
from tests.support.solving import assert_answers, assert_values, expr, problem, worked
from tutor.steps.applied import Applied
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import record_briefly
from tutor.working.recorder import Working
from tutor.working.records import Figure

METHODS = ("joints", "sections", "tension-coefficients")
TOWER = """
kind: truss
joints: {A: [-3, 6], B: [0, 8], C: [3, 8], D: [6, 6], E: [3, 0], F: [0, 0], G: [0, 6], H: [3, 6]}
members: [AB, BC, CD, DH, HE, FG, GA, BG, GC, HC, HG, GE]
supports: {E: pin, F: pin}
loads: [{point: 30, at: A}, {point: 30, at: D}, {point: 15, at: C, dir: right}]
"""
COMPOUND = """
kind: truss
joints: {A: [0, 0], B: [12, 0], C: [6, 9], D: [4, 2], E: [9, 2], F: [6, 5]}
members: [AB, BC, CA, DE, EF, FD, AD, BE, CF]
supports: {A: pin, B: roller}
loads: [{point: 20, at: F, dir: right}, {point: 30, at: D}]
"""
COMPLEX = """
kind: truss
joints: {A: [0, 0], B: [8, 0], C: [10, 4], D: [7, 8], E: [2, 7], F: [-1, 3]}
members: [AB, BC, CD, DE, EF, FA, AD, BE, CF]
supports: {A: pin, B: roller}
loads: [{point: 20, at: E}]
"""
THREE_HINGED = """
kind: truss
joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
members: [AB, BC, AC, CD, DE, CE]
supports: {A: pin, E: pin}
loads: [{point: 12, at: B, dir: right}, {point: 20, at: C}]
"""
K_TRUSS = """
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 6], G: [8, 6], H: [12, 6], J: [4, 3],
         K: [12, 3]}
members: [AB, BC, CD, DE, FG, GH, AF, EH, BJ, JF, DK, KH, JG, JC, KG, KC, GC]
supports: {A: pin, E: roller}
loads: [{point: 60, at: C}]
"""


def text_of(source, method, **changes):
    return " ".join(tutor.solve(problem(source, **changes), method).render("text").split())


@pytest.mark.parametrize("method", METHODS)
def test_the_workbook_tower(method):
    printed = {"F_AB": "15*sqrt(13)", "F_BC": 45, "F_HE": -40, "F_GC": "5*sqrt(13)", "F_EG": "-15*sqrt(5)", "V_E": 70}
    assert_answers(TOWER, method, printed)


@pytest.mark.parametrize("method", METHODS)
def test_a_pratt_truss_in_symbols(method):
    """Chord forces are the beam's moment over the depth, and a diagonal carries the shear."""
    data = pratt(4) | {"loads": [{"point": "W", "at": "L2"}]}
    data["joints"] = {name: [f"{x // 4} a", "h" if y else 0] for name, (x, y) in data["joints"].items()}
    expected = {"F_U1-U2": "-W*a/h", "F_L1-L2": "W*a/(2*h)", "F_U1-L2": "W*sqrt(a**2 + h**2)/(2*h)", "F_L1-U1": 0}
    assert_answers(data, method, expected)


@pytest.mark.parametrize("method", METHODS)
def test_a_three_hinged_truss(method):
    assert_answers(THREE_HINGED, method, {"V_E": 16, "H_E": -16, "H_A": 4, "F_CE": "-16*sqrt(2)", "F_CD": 0})


@pytest.mark.parametrize("method", METHODS)
def test_the_working_goes_on_to_movements_and_counts(method):
    data = {
        "kind": "truss",
        "joints": {"A": [0, 0], "C": [3, 0], "B": [3, 4]},
        "members": ["AB", "BC", "AC"],
        "AE": "2e5",
        "supports": {"A": "roller", "C": "pin"},
        "loads": [{"point": 100, "at": "B", "dir": "right"}],
    }
    assert_answers(data, method, {"dh_B": "0.012", "U": "0.6", "Dk": 3})


def test_zero_force_members_are_struck_out_in_a_chain():
    solution = worked(pratt(4), "joints", loads=[{"point": 10, "at": "L2"}])
    step = next(step for step in solution.steps if step.title == "Zero-force members")
    assert set(step.names) == {"F_L1-U1", "F_L2-U2", "F_L3-U3"}
    assert "Only CD and DE meet at D" in text_of(THREE_HINGED, "joints")


def test_a_section_is_taken_where_no_joint_has_two_unknowns():
    assert "take a section. Cut AD, BE and CF" in text_of(COMPOUND, "joints")
    assert_values(worked(COMPOUND, "joints"), {"F_AD": "20*sqrt(5)"})  # Moments about (6, 4): 40 = F × 2/√5.


@pytest.mark.parametrize("method", METHODS)
def test_a_complex_truss_is_solved_all_together(method):
    assert "together" in text_of(COMPLEX, method)
    assert_values(worked(COMPLEX, method), {"V_A": 15, "V_B": 5})


def test_one_cut_gives_three_forces_and_no_others():
    solution = assert_answers(pratt(6), "sections", {"F_U1-U2": "-160/3", "F_U1-L2": 25, "F_L1-L2": "100/3"})
    assert [str(block.caption) for step in solution.steps for block in step.blocks if isinstance(block, Figure)] == [
        "Section 1–1",
        "Free-body diagram of the left part",
    ]
    assert "F_L0-U1" not in solution.values


def test_the_diagonals_of_a_k_truss_share_the_shear():
    assert_answers(K_TRUSS, "sections", {"F_JG": -25, "F_JC": 25})


def test_a_cantilever_is_cut_without_finding_its_reactions():
    cantilever = pratt(4) | {"supports": {"L0": "pin", "U1": "wall-roller"}, "loads": [{"point": 9, "at": "L4"}]}
    assert "V_L0" not in assert_answers(cantilever, "sections", {"F_U2-U3": 24}).values


def test_tension_coefficients_are_forces_per_length():
    assert_values(worked(TOWER, "tension-coefficients"), {"t_AB": 15, "t_BC": 15, "t_GE": -5})


def test_a_wrong_reaction_is_followed_through():
    assert_values(worked(pratt(4), "joints", {"V_L0": expr(30)}), {"F_L0-U1": -50, "F_L0-L1": 40})


def test_a_large_truss_has_no_figures_of_joints():
    solution = assert_answers(pratt(26), "joints", {"F_U12-U13": "-10*4*26**2/8/3"})
    assert sum(isinstance(block, Figure) for step in solution.steps for block in step.blocks) == 1


def test_the_brief_form_serves_another_load_case():
    given = problem(COMPOUND)
    work = Working(given.units, given.ordering)
    work.step("Unit load")
    record_briefly(FreeBodies(Applied(work.case("unit"), given.subject)))
    assert work["unit.F_AD"].value == expr("20*sqrt(5)")
    assert len(work.steps) == 1
    assert not any(isinstance(block, Figure) for block in work.steps[0].blocks)


@pytest.mark.parametrize("method", METHODS)
def test_refusals(method):
    data = pratt(4)
    with pytest.raises(tutor.ProblemError, match="indeterminate, to degree 1"):
        worked(data, method, members=[*data["members"], "L1-U2"])
    with pytest.raises(tutor.ProblemError, match="unstable"):
        worked(data, method, members=[*data["members"][:-1], "L1-U2"])


@pytest.mark.parametrize("seed", range(12))
def test_random_trusses_pass_the_check_by_every_method(seed):
    data = stable(plane_truss, seed)
    assert all(worked(data, method).verified for method in METHODS)
    assert worked(data, "sections", find=[f"F_{Random(seed).choice(data['members'])}"]).verified


@pytest.mark.parametrize(("source", "method"), [(COMPOUND, "joints"), (K_TRUSS, "sections")])
def test_figures(source, method):
    assert "Member forces (kN): T is tension, and C compression" in assert_figures_are_legible(worked(source, method))


def test_a_zero_force_rule_says_when_it_rests_on_a_zero_reaction():
    square = {
        "kind": "truss",
        "joints": {"A": [0, 0], "B": [2, 0], "C": [0, 2], "D": [2, 2]},
        "members": ["AB", "AC", "BD", "CD", "AD"],
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"point": 10, "at": "D", "dir": 225}],
    }
    assert "Only AB and BD meet at B, with no load (the reaction is zero)" in text_of(square, "joints")


ROOF = """
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 4], H: [12, 3]}
members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads: [{point: 40, at: B}, {point: 60, at: C}, {point: 20, at: D}]
"""


def test_a_centre_of_moments_outside_the_truss_is_named_and_derived():
    """FG falls 1 in 4, so it meets the bottom chord 12 m left of F. Then 65 × 8 − 40 × 12 = 0.6F × 16."""
    text = text_of(ROOF, "sections", find=["F_FC"])
    assert "take moments about O, where BC and FG meet" in text
    assert "Horizontal distance from F to O: OB = BF/(tan θ) = 3/0.25 = 12 m" in text
    assert "ΣM_E = 0: V_A × 16 = 40 × 12 + 60 × 8 + 20 × 4" in text
    assert "V_E" not in text
    assert_answers(ROOF, "sections", {"F_FC": "25/6"})


def test_only_the_joints_on_the_way_are_solved():
    text = text_of(ROOF, "joints", find=["F_AF"])
    assert "tan θ = 3/4" in text
    assert "V_A + F_AF sin θ = 0" in text
    assert text.count("Joint ") == 1
    assert_values(worked(ROOF, "joints", find=["F_AF"]), {"F_AF": "-325/3", "F_HE": "-275/3"})


def test_one_half_of_a_symmetrical_truss_is_solved():
    loads = [{"point": 20, "at": joint} for joint in "BCD"]
    text = text_of(ROOF, "joints", loads=loads)
    assert "V_A = V_E" in text
    assert "F_HE = F_AF" in text
    assert "Joint E" not in text
    assert "symmetry" not in text_of(ROOF, "joints")


@pytest.mark.parametrize("method", ["joints", "sections"])
def test_equilibrium_alone_serves_outside_a_redundant_panel(method):
    braced = {"members": [*(member.name for member in problem(ROOF).subject.members), "BG"]}
    assert_answers(ROOF, method, {"F_HE": "-275/3", "F_DH": 20, "V_A": 65}, **braced)
    with pytest.raises(tutor.ProblemError, match="indeterminate, to degree 1"):
        worked(ROOF, method, find=["F_FC"], **braced)
