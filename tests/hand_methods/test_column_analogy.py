"""The column analogy, against closed forms."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, worked
from tutor import ProblemError

FIXED = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: fixed}, loads: [{point: W, at: a}]}"
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{udl: w, member: BC}]
"""
PINNED = {"supports": {"A": "pin", "D": "pin"}}
BOX = {"members": ["AB", "BC", "CD", "DA"], "supports": {"A": "pin", "D": "roller"}}


def test_the_column_of_a_fixed_beam():
    expected = {"A": "L", "x_G": "L/2", "I_yy": "L**3/12", "P": "W*a*(L-a)/2", "M_AB": "-W*a*(L-a)**2/L**2"}
    assert_values(worked(FIXED, "column-analogy"), expected)


def test_the_column_of_a_portal():
    expected = {"A": "2*h + L", "y_G": "h*(h+L)/(2*h+L)", "I_xy": 0, "P": "w*L**3/12", "M_BA": "w*L**3/(6*(h+2*L))"}
    assert_values(worked(PORTAL, "column-analogy"), expected)


STEPPED = {"joints": {"A": 0, "C": 3, "B": 6}, "members": {"AC": {"EI": "2EI"}}}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"stiffness_AB": "4*EI/L", "COF_AB": "1/2"}),
        ({"supports": {"A": "pin", "B": "roller"}}, {"stiffness_AB": "3*EI/L", "COF_AB": 0}),
        # The flexibilities of the simple span are 9/8, 3/4 and 15/8 over EI.
        (STEPPED, {"stiffness_AB": "40*EI/33", "COF_AB": "2/5", "stiffness_BA": "8*EI/11", "COF_BA": "2/3"}),
        # Here they are 3L/8, 5L/24 and 11L/24 over EI.
        ({"EI": "EI(1 + x/(2L))^-1"}, {"COF_AB": "5/11", "stiffness_AB": "132*EI/(37*L)"}),
    ],
)
def test_stiffness_and_carry_over(changes, expected):
    assert_answers(FIXED, "column-analogy", expected, loads=[], **changes)


def test_two_hinges_leave_one_axis():
    solution = worked(PORTAL, "column-analogy", **PINNED)
    assert_values(solution, {"I_xx": "2*h**3/3 + L*h**2", "H_A": "w*L**3/(4*h*(2*h+3*L))"})
    assert "A" not in solution.values


@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (FIXED, {"supports": {"A": "fixed", "B": "roller"}, "loads": [{"udl": "w"}]}, {"M_A": "-w*L**2/8"}),
        (FIXED, {"supports": {"A": "fixed", "B": "guided"}, "loads": [{"udl": "w"}]}, {"M_A": "-w*L**2/3"}),
        (FIXED, {"loads": [{"settlement": "d", "at": "B"}]}, {"M_AB": "-6*EI*d/L**2"}),
        (FIXED, {"loads": [{"rotation": "q", "at": "A"}]}, {"M_AB": "4*EI*q/L", "M_BA": "2*EI*q/L"}),
        (FIXED, {"loads": [{"moment": "M", "at": "L/2"}]}, {"M_AB": "M/4"}),
        (FIXED, {"loads": [{"uvl": ["w", "-w"]}]}, {"M_AB": "-w*L**2/60"}),
        (FIXED, {"supports": {"A": "fixed", "B": "roller"}, "loads": [{"udl": "w"}], "EI": "EI(1 - x/(2L))^-1"},
         {"V_B": "27*w*L/70"}),
        (FIXED, {"joints": {"A": 0, "C": 4, "B": 8}, "members": {"AC": {"EI": "2EI"}},
                 "loads": [{"point": 32, "at": 3}]}, {"M_AC": -42, "M_BC": 18}),
        (PORTAL, {**PINNED, "alpha": "alpha", "loads": [{"temperature": "T", "member": "BC"}]},
         {"H_A": "3*EI*alpha*T*L/(h**2*(2*h+3*L))"}),
        (PORTAL, {**BOX, "loads": [{"udl": "w", "member": "BC"}, {"udl": "w", "member": "DA", "dir": "up"}]},
         {"M_BC": "-w*L**3/(12*(L+h))"}),
    ],
)  # fmt: skip
def test_closed_forms(source, changes, expected):
    assert_answers(source, "column-analogy", expected, **changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"supports": {"A": "pin", "D": "roller"}}, "no redundant moments"),
        ({"supports": {"A": "fixed", "C": "pin", "D": "fixed"}}, "one chain of members"),
        ({"AE": 1000}, "bending alone"),
        ({"supports": {"A": "fixed", "D": {"type": "spring", "k": 5}}}, "spring"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ProblemError, match=message):
        worked(PORTAL, "column-analogy", **changes)


@pytest.mark.parametrize("changes", [PINNED, BOX])
def test_figures(changes):
    solution = worked(PORTAL, "column-analogy", joints={"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 1]}, **changes)
    assert any("with the total load" in caption for caption in assert_figures_are_legible(solution))


def test_k_with_a_members_name_is_its_stiffness():
    assert_answers(FIXED, "column-analogy", {"K_AB": "40*EI/33", "k_BA": "8*EI/11"}, loads=[], **STEPPED)


def test_both_ends_of_a_member_share_one_column():
    solution = worked(FIXED, "column-analogy", loads=[], find=["stiffness_AB", "stiffness_BA"], **STEPPED)
    assert_values(solution, {"column_AB.A": "9/2", "column_AB.arm_A": "7/2", "column_AB.arm_B": "5/2"})
    assert "column_BA.A" not in solution.values


def test_a_point_loads_triangle_is_one_load_on_the_column():
    solution = worked(FIXED, "column-analogy")
    assert_values(solution, {"P_1": "W*a*(L-a)/2", "x_load_1": "(L+a)/3 - L/2", "bending_BA": "-W*a**2*(L-a)/L**2"})
    assert "P_2" not in solution.values


def test_each_standard_load_is_a_load_of_its_own_on_the_column():
    solution = worked(FIXED, "column-analogy", loads=[{"point": "W", "at": "L/3"}, {"udl": "w"}], find=["M_A"])
    assert_values(solution, {"P_1": "W*L**2/9", "P_2": "w*L**3/12", "M_A": "-4*W*L/27 - w*L**2/12"})
    assert "P_3" not in solution.values
