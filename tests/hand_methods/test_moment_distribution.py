"""Expected values are the workbook's own lines, or closed forms."""

from decimal import Decimal

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, problem, worked
from tutor.hand_methods.solving import work_out
from tutor.render.document import document_of
from tutor.render.formats import render
from tutor.render.parts import Table

METHOD = "moment-distribution"
UNEQUAL_LEGS = """
kind: frame
joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 3]}
members: [AB, BC, CD]
supports: {A: pin, D: pin}
loads: [{udl: 30, member: BC}]
"""
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: {AB: {}, BC: {EI: 2EI}, CD: {}}
supports: {A: fixed, D: fixed}
loads: [{udl: 20, member: BC}, {point: 20, at: B, dir: right}]
"""
SPAN = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}"


def distribution_tables(solution):
    tables = [part for step in document_of(solution).steps for part in step.parts if isinstance(part, Table)]
    return [[[str(entry.text) for entry in row] for row in table.rows] for table in tables if len(table.head) == 2]


def number(text):
    return Decimal(text.replace("−", "-") or 0)


def test_workbook_6_c1_step_by_step():
    solution = work_out(tutor.load("workbook/6.C1"))
    assert_values(solution, {"FEM_AB": "-10.044", "FEM_BA": "-0.444", "DF_BA": "21/41", "DF_CB": "32/53"})
    assert_values(solution, {"FEM_BC": -1.487, "FEM_CB": 7.084}, 1e-3)
    # The workbook stops after three cycles, at 2.737 and 7.308. These solve the three-moment equations.
    assert_values(solution, {"M_BA": 2.716436, "M_CB": 7.285689}, 1e-6)
    rows = distribution_tables(solution)[0]
    assert [row[0] for row in rows[:6]] == ["DF", "FEM", "Release", "Initial", "Balance", "Carry over"]
    assert rows[3][1:3] == ["0", "+4.578"]
    assert rows[4][2] == "−1.583"


def test_workbook_6_c4_held_frame_and_sway_force():
    expected = {"M_held_BA": 18.17, "M_held_CB": 29.08, "sway_force_held": -6.665, "M_BA": 26.17, "M_CB": 13.08}
    assert_values(worked(UNEQUAL_LEGS, METHOD), expected, 1e-3)


def test_every_column_adds_up_as_printed_and_ends_on_the_exact_moments():
    solution = worked(UNEQUAL_LEGS, METHOD)
    tables = distribution_tables(solution)
    assert len(tables) == 2
    for _, *rows, final in tables:
        assert final[0] == "Final"
        assert sum(row[0] == "Balance" for row in rows) <= 8
        for column in range(1, len(final)):
            assert sum(number(row[column]) for row in rows) == number(final[column])
    # By slope deflection, the propped frame has 200/11 at B and 320/11 at C.
    assert tables[0][-1][2:5] == ["+18.18", "−18.18", "+29.09"]
    assert "Rounding has changed" not in render(solution, "text")


def test_every_entry_is_its_own_product_rounded_up_or_down():
    rows = distribution_tables(worked(UNEQUAL_LEGS, METHOD))[0]
    assert rows[0][2:6] == ["1/3", "2/3", "1/2", "1/2"]
    unbalanced = rows[1]
    for balance, carry in zip(rows[2:-1:2], rows[3:-1:2], strict=False):
        at_B = number(unbalanced[2]) + number(unbalanced[3])
        assert abs(number(balance[2]) + at_B / 3) < Decimal("0.01")
        assert abs(number(carry[4]) - number(balance[3]) / 2) <= Decimal("0.005")
        unbalanced = carry


def test_the_assumed_sway_needs_a_force_the_way_that_it_sways():
    # With DF = 1/3, −100 becomes −250/3 at a foot and −200/3 at a knee, so each column's shear is 37.5.
    solution = worked(PORTAL, METHOD)
    assert_values(solution, {"sway_force_held": 20, "sway_force_sway": 75, "sway_factor": "4/15"})
    assert "Assumed sway │ −83.33 │ −66.67 │ +66.67" in render(solution, "text")


def test_symmetry_halves_the_beam_s_stiffness_and_antisymmetry_takes_three_halves():
    # With k = 4/3, the UDL gives wL²/(6(k + 2)) at a knee, and P gives Ph(3k + 1)/(2(6k + 1)) at a foot.
    expected = {"symmetric_DF_BA": "3/5", "antisymmetric_DF_BA": "1/3", "M_held_BA": 36, "M_AB": "18 - 200/9"}
    solution = worked(PORTAL, METHOD)
    assert_values(solution, expected | {"DF_BA": "3/7"})
    for table in distribution_tables(solution):
        assert [row[0] for row in table] == ["DF", "FEM", "Balance", "Carry over", "Final"]
    assert_figures_are_legible(solution)


def test_a_joint_on_the_axis_of_symmetry_acts_as_a_fixed_end():
    beam = "kind: beam\njoints: {A: 0, B: L, C: 2L, D: 3L, E: 4L}\nloads: [{udl: w}]"
    supports = {"A": "pin", "B": "roller", "C": "roller", "D": "roller", "E": "roller"}
    expected = {"M_BA": "3*w*L**2/28", "M_CD": "-w*L**2/14", "V_D": "8*w*L/7"}
    solution = assert_answers(beam, METHOD, expected, supports=supports)
    assert sum(row[0] == "Balance" for row in distribution_tables(solution)[0]) == 1


def test_workbook_6_c3_has_only_a_sway_table_with_moments_in_ratio():
    joints = {"A": [0, 0], "B": [0, 5], "C": [5, 5], "D": [5, 0]}
    loads = [{"point": 50, "at": "B", "dir": "right"}]
    solution = worked(UNEQUAL_LEGS, METHOD, joints=joints, supports={"A": "fixed", "D": "pin"}, loads=loads)
    assert_values(solution, {"M_AB": -113.8, "M_BC": 79.41, "M_CB": 56.53}, 1e-2)
    assert len(distribution_tables(solution)) == 1
    assert "ratio 2 : 1" in render(solution, "text")


def test_a_sloping_leg_s_sway_comes_from_its_triangle():
    joints = {"A": [0, 0], "B": [3, 4], "C": [8, 4], "D": [11, 0]}
    solution = worked(UNEQUAL_LEGS, METHOD, joints=joints, loads=[{"point": 40, "at": "B", "dir": "right"}])
    text = render(solution, "text")
    for line in ("Δ_AB = Δ × 5/4 = 1.25Δ", "v_B = Δ × 3/4 = 0.75Δ", "= −1.5Δ", "h_O = 5/(3/4 + 3/4)", "= 9.16"):
        assert line in text
    # The legs are hinged and the load is antisymmetric, so H = 20 and V = 160/11 at each foot.
    assert_values(solution, {"sway_force_held": 40, "M_BA": "3*160/11 - 80"})
    assert_figures_are_legible(solution)


def test_one_balance_is_brief_as_formulas():
    beam = "kind: beam\njoints: {A: 0, B: 4, C: 8}\nsupports: {A: fixed, B: roller, C: roller}"
    solution = assert_answers(beam, METHOD, {"M_AB": 20}, loads=[{"moment": 70, "at": "B"}])
    text = render(solution, "text", detail="brief")
    assert "= 4/7" in text
    assert "Carry over │" not in text
    assert "DF_BC" not in text


@pytest.mark.parametrize(
    ("load", "first", "second"),
    [
        ({"point": "W", "at": "L/3"}, "-4*W*L/27", "2*W*L/27"),
        ({"udl": "w", "to": "L/2"}, "-11*w*L**2/192", "5*w*L**2/192"),
        ({"udl": "w", "from": "L/4", "to": "3L/4"}, "-11*w*L**2/192", "11*w*L**2/192"),
        ({"uvl": [0, "w"]}, "-w*L**2/30", "w*L**2/20"),
        ({"moment": "M", "at": "L/2"}, "M/4", "M/4"),
        ({"settlement": "delta", "at": "B"}, "-6*EI*delta/L**2", "-6*EI*delta/L**2"),
    ],
)
def test_fixed_end_moments(load, first, second):
    assert_answers(SPAN, METHOD, {"FEM_AB": first, "FEM_BA": second}, loads=[load])


def test_a_symbolic_table_holds_coefficients():
    beam = "kind: beam\njoints: {A: 0, B: L, C: 2L}\nsupports: {A: pin, B: roller, C: roller}"
    solution = assert_answers(beam, METHOD, {"M_BA": "w*L**2/16"}, loads=[{"udl": "w", "member": "AB"}])
    assert distribution_tables(solution)[0][-1][:3] == ["Final", "0", "+0.06250"]


def test_a_guided_end_counts_a_quarter_and_an_overhang_nothing():
    beam = "kind: beam\njoints: {A: 0, B: 4, C: 8}\nloads: [{udl: 6}]"
    assert_answers(beam, METHOD, {"DF_BC": "1/5"}, supports={"A": "fixed", "B": "roller", "C": "guided"})
    assert_answers(beam, METHOD, {"DF_BC": 0, "M_BC": -48, "M_AB": 12}, supports={"A": "fixed", "B": "roller"})


def test_a_symmetric_portal_needs_no_sway_correction():
    joints = {"A": [0, 0], "B": [0, 4], "C": [4, 4], "D": [4, 0]}
    solution = assert_answers(UNEQUAL_LEGS, METHOD, {"M_BA": 24}, joints=joints)
    assert len(distribution_tables(solution)) == 1


def test_symbolic_proportions_are_sent_to_slope_deflection():
    with pytest.raises(tutor.ProblemError, match="ratios of the lengths.*slope-deflection"):
        tutor.solve(problem(SPAN, loads=[{"point": "W", "at": "a"}]), METHOD)
