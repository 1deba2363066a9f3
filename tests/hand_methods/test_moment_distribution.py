"""Expected values are the workbook's own lines, or closed forms."""

from decimal import Decimal

import pytest

import tutor
from tests.support.solving import assert_answers, assert_values, problem, worked
from tutor.hand_methods.solving import work_out
from tutor.render.document import document_of
from tutor.render.parts import Table

METHOD = "moment-distribution"
UNEQUAL_LEGS = """
kind: frame
joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 3]}
members: [AB, BC, CD]
supports: {A: pin, D: pin}
loads: [{udl: 30, member: BC}]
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


def test_every_column_adds_up_as_printed_and_meets_the_exact_row():
    tables = distribution_tables(worked(UNEQUAL_LEGS, METHOD))
    assert len(tables) == 2
    for _, *rows, final, exact in tables:
        for column in range(1, len(final)):
            assert sum(number(row[column]) for row in rows) == number(final[column])
            assert abs(number(final[column]) - number(exact[column])) <= Decimal("0.02")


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
    assert distribution_tables(solution)[0][-2][:3] == ["Final", "0", "+0.06250"]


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
