"""Kani's method, against the notes and its textbook formulas."""

import re

import pytest

import tutor
from tests.support.calculator import Calculator
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, worked
from tutor.render.formats import render
from tutor.working.records import Table

TWO_SPANS = """
kind: beam
joints: {A: 0, B: 6, C: 10}
supports: {A: fixed, B: roller, C: fixed}
loads: [{udl: 15, member: AB}, {udl: 12, member: BC}]
"""
UNEQUAL_LEGS = """
kind: frame
joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 2]}
members: [AB, BC, CD]
supports: {A: fixed, D: pin}
loads: [{point: 50, at: B, dir: right}, {udl: 30, member: BC}]
"""
TWO_STOREYS = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [0, 7], D: [5, 7], E: [5, 4], F: [5, 0]}
members: [AB, BC, CD, DE, EF, BE]
supports: {A: fixed, F: fixed}
loads: [{point: 30, at: B, dir: right}, {point: 18, at: C, dir: right}]
"""


def iteration_rows(solution):
    tables = (block for step in solution.steps for block in step.blocks if isinstance(block, Table))
    table = next(table for table in tables if str(table.caption).startswith("Contributions"))
    return [[float(cell.value) for cell in row.cells[1:]] for row in table.rows[1:]]


def test_diploma_x():
    factors = {"rotation_factor_BA": "-1/5", "rotation_factor_BC": "-3/10", "restraint_moment_B": 29}
    assert_values(worked(TWO_SPANS, "kani"), {**factors, "rotation_contribution_BA": -5.8, "M_AB": -50.8})


def test_unequal_legs_and_a_pinned_base():
    solution = assert_answers(UNEQUAL_LEGS, "kani", {"M_AB": -83.81511, "M_CB": 106.7938}, 1e-6)
    # K is 1/6 and 3/16, c is 1 for both, and m is 1 and 3/4.
    assert_values(solution, {"height_ratio_CD": 1, "displacement_factor_AB": "-48/59", "storey_moment": 100})
    assert_figures_are_legible(solution)


def test_each_storey_carries_all_the_load_above_it():
    solution = worked(TWO_STOREYS, "kani")
    assert_values(solution, {"storey_moment_1": 64, "storey_moment_2": 18, "displacement_factor_BC": "-3/4"})


@pytest.mark.parametrize("source", [UNEQUAL_LEGS, TWO_STOREYS])
def test_the_table_stops_near_its_limit(source):
    solution = worked(source, "kani")
    limits = [float(value.value) for name, value in solution.values.items() if "_contribution_" in name]
    last = iteration_rows(solution)[-1]
    for limit in limits:
        assert min(abs(entry - limit) for entry in last) <= 0.02
    assert any(caption.startswith("Box diagram") for caption in assert_figures_are_legible(solution))


def test_the_final_moments_are_the_sums_of_the_last_cycle_as_printed():
    solution = worked(UNEQUAL_LEGS, "kani")
    last = iteration_rows(solution)[-1]
    rows = re.findall(r"│ M_(\w\w) +│ (.+?) +│ +(\S+) │", render(solution, "text"))
    assert {end: final for end, _, final in rows}.items() >= {"AB": "−83.82", "CB": "+106.79"}.items()
    for _, written, final in rows:
        assert Calculator(written, {}).value() == pytest.approx(float(final.replace("−", "-")), abs=0.0051)
        for entry in re.findall(r"\d+\.\d+", written.partition("×")[2]):
            assert float(entry) in map(abs, last)


def test_the_first_cycle_is_written_out():
    # K is 1/6 and 1/4 at B, so μ is −0.2 and −0.3; and the restraint moment is −wL²/12 = −40.
    assert re.search(r"M′_BC +│ −0.30* × \(−40\) = \+12.0", render(worked(UNEQUAL_LEGS, "kani"), "text"))


def test_equal_columns_need_neither_c_nor_m():
    text = render(worked(TWO_STOREYS, "kani"), "text")
    assert "ν = −3K/(2ΣK)" in text
    assert "c²K" not in text


def test_symmetry_halves_the_stiffness_of_the_beam():
    joints = {"A": [0, 0], "B": [0, 4], "C": [4, 4], "D": [4, 0]}
    changes = {"joints": joints, "supports": {"A": "fixed", "D": "fixed"}, "loads": [{"udl": 18, "member": "BC"}]}
    solution = assert_answers(UNEQUAL_LEGS, "kani", {"M_BA": 16, "M_DC": -8}, **changes)  # wL²/18, and half of it.
    assert_values(solution, {"rotation_factor_BC": "-1/6"})
    assert "one cycle is enough" in render(solution, "text")


def test_symbols_are_iterated_as_coefficients():
    changes = {"joints": {"A": 0, "B": "L", "C": "2L"}, "supports": {"A": "pin", "B": "roller", "C": "roller"}}
    loads = [{"udl": "w", "member": "AB"}, {"moment": "M", "at": "B"}]
    assert_answers(TWO_SPANS, "kani", {"M_BA": "w*L**2/16 + M/2"}, loads=loads, **changes)


def test_a_wrong_factor_follows_through():
    assert_values(worked(TWO_SPANS, "kani", {"rotation_factor_BA": expr("-2/5")}), {"M_AB": -56.6})


def test_symbolic_ratios_are_refused():
    with pytest.raises(tutor.ProblemError, match="ratios"):
        worked(TWO_SPANS, "kani", joints={"A": 0, "B": "a", "C": "a + b"})
