"""Space trusses."""

from contextlib import suppress
from random import Random

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.random_trusses import space_truss
from tests.support.solving import assert_answers, assert_values, worked

TRIPOD = """
kind: space-truss
joints: {A: [3, 0, 0], B: [-3, 0, 0], C: [0, 0, 3], D: [0, 4, 0]}
members: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads: [{force: [6, -40, 12], at: D}]
"""
OCTAHEDRON = """
kind: space-truss
joints: {A: [0, 0, 0], B: [6, 0, 0], C: [2, 0, 6], D: [3, 4, -1], E: [5, 4, 4], F: [0, 4, 3]}
members: [AB, BC, CA, DE, EF, FD, AD, BD, BE, CE, CF, AF]
supports: {A: pin, B: [y, z], C: roller}
loads: [{point: 18, at: F}]
"""
METHOD = "tension-coefficients"


def test_a_tripod():
    solution = assert_answers(TRIPOD, None, {"F_CD": -20, "F_DA": -20, "F_BD": -10, "V_A": 16, "Rx_A": -12, "Z_C": -12})
    assert_values(solution, {"t_CD": -4, "t_BD": -2})


def test_movements_and_energy_in_symbols():
    """AD and BD carry −5W/8 each, and CD nothing."""
    expected = {"F_CD": 0, "dv_D": "125*W/(32*AE)", "U": "125*W**2/(64*AE)", "dh_D": 0, "dz_D": "-125*W/(24*AE)"}
    assert_answers(TRIPOD, METHOD, expected, loads=[{"point": "W", "at": "D"}])


def test_strains_and_settlement_move_it_without_force():
    loads = [{"temperature": 20}, {"settlement": "4 mm", "at": "A"}, {"lack_of_fit": "8 mm", "member": "BD"}]
    assert_answers(TRIPOD, METHOD, {"F_AD": 0, "dv_D": "-0.00125 + 0.002 - 0.005"}, loads=loads, alpha="1e-5")


def test_reactions_come_first_where_no_joint_can_start():
    solution = assert_answers(OCTAHEDRON, METHOD, {"V_C": 9, "V_B": -3, "V_A": 12, "H_C": 0})
    assert "Reactions" in [step.title for step in solution.steps]


def test_counts():
    assert_answers(TRIPOD, None, {"Ds": 0, "Dse": 3, "Dsi": -3, "Dk": 3, "Dk_rigid": 0})
    assert_answers(TRIPOD, METHOD, {"F_CD": -20, "Dk": 3})


def test_a_flat_tripod_is_unstable():
    flat = {"A": [3, 0, 0], "B": [-3, 0, 0], "C": [1, 0, 0], "D": [0, 4, 0]}
    solution = worked(TRIPOD, "indeterminacy", joints=flat)
    assert not solution.values["stable"].value
    assert "The mechanism" in assert_figures_are_legible(solution)
    with pytest.raises(tutor.ProblemError, match="unstable.*joint D"):
        worked(TRIPOD, joints=flat)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"members": ["AD", "BD", "CD", "AB"], "find": ["F_AD"]}, "indeterminate, to degree 1"),
        ({"joints": {"A": [3, 0], "B": [0, 0, 0]}}, "three components"),
        ({"loads": [{"force": 5, "at": "D"}]}, "three components"),
        ({"loads": [{"at": "D"}]}, "no size"),
        ({"loads": [{"settlement": 0.01, "at": "D"}]}, "No support holds"),
        ({"supports": {"A": ["x", "w"]}}, "'w' is not known"),
        ({"find": ["V_D"]}, "no support"),
        ({"find": ["F_AB"]}, "names no member"),
        ({"find": ["M_A"]}, "not a quantity"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(TRIPOD, **changes)


def test_random_trusses_are_solved_exactly_when_stable():
    solved = 0
    for seed in range(25):
        data, is_stable = space_truss(Random(seed)), False
        with suppress(tutor.ProblemError):  # A joint may have no member.
            is_stable = worked(data, "indeterminacy").values["stable"].value
        if is_stable:
            solved += worked(data, METHOD, find=["dz_D", "V_A"]).verified
    assert solved > 2


def test_figures():
    assert "Joint D" in assert_figures_are_legible(worked(TRIPOD))
