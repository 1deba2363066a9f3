"""A joint that lies within a member is joined to it."""

import pytest

from tests.support.solving import assert_answers, problem, remarks_of
from tutor import ProblemError

TEE = """
kind: frame
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, -3]}
members: [AC, BD]
supports: {A: fixed, C: fixed, D: fixed}
"""
CANTILEVER = "kind: frame\njoints: {A: [0, 0], B: [2, 0], C: [6, 0]}\nmembers: [AC]\nsupports: {A: fixed}"


def test_a_column_that_meets_a_beam_at_midspan():
    expected = {"V_D": 48, "M_AC": -16, "M_BA": 16, "BM_AC@6": 8}  # Two fixed spans, by symmetry.
    solution = assert_answers(TEE, None, expected, loads=[{"udl": 12, "member": "AC"}])
    assert "AC is taken as AB and BC" in remarks_of(solution)


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"point": 10, "member": "AC", "at": 5}, {"M_A": -50}),
        ({"point": 10, "member": "CA", "at": 5}, {"M_A": -10}),
        ({"point": 10, "member": "AC", "at": "B"}, {"M_A": -20}),
        ({"udl": 3, "member": "BC"}, {"M_A": -48}),
        ({"uvl": [0, 6], "member": "CA"}, {"V_A": 18, "M_A": -36}),
        ({"udl": 2, "member": "CA", "from": 3, "to": 5}, {"M_A": -8}),
        ({"lack_of_fit": "6 mm", "member": "AC"}, {"dh_B": "0.002", "dh_C": "0.006"}),
    ],
)
def test_a_load_may_name_the_whole_member_or_a_piece(load, expected):
    assert_answers(CANTILEVER, None, expected, loads=[load])


def test_a_taper_runs_on_through_the_joint():
    members = {"AC": {"EI": "EI(1 + x/6)"}}
    assert_answers(CANTILEVER, None, {"theta_C": "6*log(2)/EI"}, members=members, loads=[{"moment": 1, "at": "C"}])


def test_a_chord_in_one_piece_and_diagonals_that_only_cross():
    joints = {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, 3]}
    truss = {"kind": "truss", "joints": joints, "supports": {"A": "pin", "C": "roller"}}
    assert_answers(
        truss, None, {"F_AB": 32, "F_BD": 48}, members=["AC", "AD", "DC", "BD"], loads=[{"point": 48, "at": "B"}]
    )
    square = {"A": [0, 0], "B": [4, 0], "C": [4, 4], "D": [0, 4]}
    crossed = problem(truss, joints=square, members=["AB", "BC", "CD", "DA", "AC", "BD"])
    assert (len(crossed.subject.members), crossed.remarks) == (6, ())


def test_a_hinge_at_the_crown_of_one_arc():
    arch = "kind: frame\njoints: {A: [0, 0], B: [8, 0], C: [4, 3]}\nsupports: {A: pin, B: pin}\nhinges: [C]"
    loads = [{"udl": 3, "member": "AB", "per": "horizontal"}]
    assert_answers(arch, None, {"H_A": "3*8**2/(8*3)"}, members={"AB": {"through": [4, 3]}}, loads=loads)


def test_a_joint_placed_by_a_symbol_or_by_rounded_coordinates():
    joints = {"A": [0, 0], "B": ["a", 0], "C": ["L", 0]}
    assert_answers(CANTILEVER, None, {"M_A": "-W*a"}, joints=joints, loads=[{"point": "W", "at": "B"}])
    joints = {"A": [0, 0], "B": [2, "1.155"], "C": [6, "3.464"]}
    assert_answers(CANTILEVER, None, {"M_A": -20}, joints=joints, loads=[{"point": 10, "at": "B"}])


def test_a_bar_of_a_space_truss():
    joints = {"A": [0, 0, 0], "B": [0, 2, 0], "C": [0, 4, 0]}
    truss = problem("kind: space-truss\nmembers: [AC]\nsupports: {A: pin}", joints=joints)
    assert [(str(bar.end), bar.length) for bar in truss.subject.bars] == [("AB", 2), ("BC", 2)]


@pytest.mark.parametrize(
    ("changes", "remark"),
    [
        ({"members": ["AB", "BC", "AC"]}, "AC overlaps AB and BC"),
        ({"joints": {"A": [0, 0], "B": [2, 0], "C": [2, 0], "D": [5, 0]}, "members": ["AB", "CD"]}, "same place"),
    ],
)
def test_what_is_not_joined_gets_a_remark(changes, remark):
    posed = problem(CANTILEVER, **changes)
    assert len(posed.subject.members) == len(changes["members"])
    assert remark in posed.remarks[0]


def test_an_extreme_is_asked_of_one_piece():
    with pytest.raises(ProblemError, match="Ask for it in AB or BC"):
        problem(CANTILEVER, find=["max(BM_AC)"])
