"""First yield, the length of a hinge, the design load factor, and bars that yield."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, worked
from tutor import ProblemError

FIXED = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: fixed}, loads: [{udl: w}]}"
SIMPLE = "{kind: beam, joints: {A: 0, B: L}, supports: {A: pin, B: roller}, loads: [{point: W, at: L/2}]}"
WIRES = """
kind: frame
joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [0, 2], E: [2, 1], F: [4, 2]}
members: {AB: {EI: rigid}, BC: {EI: rigid}, AD: {type: bar}, BE: {type: bar}, CF: {type: bar}}
supports: {D: pin, E: pin, F: pin}
fy: fy
loads: [{point: W, at: B}]
"""
THREE_BARS = """
kind: truss
joints: {A: [-L, L], B: [0, L], C: [L, L], D: [0, 0]}
members: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads: [{point: W, at: D}]
"""


def test_a_fixed_rectangular_beam_carries_twice_its_yield_load():
    assert_answers(FIXED, None, {"w_y": "8*Mp/L**2", "collapse_ratio": 2}, shape_factor=1.5)


def test_a_section_gives_both_moments():
    # Z = 2/3 and Zp = 1 (× 10⁶ mm³); the moment at the fixed end is 3WL/16, and collapse is at 6Mp/L.
    beam = "{kind: beam, joints: {A: 0, B: 4}, supports: {A: fixed, B: roller}, loads: [{point: 10, at: 2}]}"
    section = {"shape": "rectangle", "b": "100 mm", "d": "200 mm"}
    assert_answers(beam, None, {"yield_factor": "200/9", "load_factor": "75/2"}, section=section, fy="250 MPa")


def test_the_length_of_a_hinge():
    assert_answers(SIMPLE, None, {"hinge_length": "L*(1 - 1/k)"}, shape_factor="k")
    assert_answers(SIMPLE, None, {"hinge_length": "L/sqrt(3)"}, shape_factor=1.5, loads=[{"udl": "w"}])


def test_a_hinge_over_a_support_spreads_into_both_spans():
    # The moment falls from Mp to 2Mp/3 at a slope of 4Mp/L on each side.
    joints, loads = {"A": 0, "B": "L", "C": "2L"}, [{"point": "W", "at": x} for x in ("L/2", "3L/2")]
    changes = {"joints": joints, "supports": dict.fromkeys(joints, "roller"), "loads": loads, "shape_factor": 1.5}
    assert_answers(SIMPLE, None, {"hinge_length_B": "L/6"}, **changes)


def test_the_load_factor_from_safety_and_shape_factors():
    assert_answers(SIMPLE, None, {"design_load_factor": "1.68"}, shape_factor=1.12, safety_factor=1.5)
    wind = {"value": 1.5, "increase": 0.2}
    assert_answers(SIMPLE, None, {"load_factor": "1.4"}, shape_factor=1.12, safety_factor=wind, loads=[])


def test_a_rigid_block_on_three_wires():
    assert_answers(WIRES, None, {"W": "3*fy*A", "W_y": "2*fy*A", "collapse_ratio": "3/2"})
    off_centre = [{"point": "W", "member": "AB", "at": 1}]
    assert_figures_are_legible(assert_answers(WIRES, None, {"W": "2*fy*A", "F_CF": 0}, loads=off_centre))


def test_a_three_bar_truss():
    expected = {"W": "(1 + sqrt(2))*fy*A", "W_y": "(1 + 1/sqrt(2))*fy*A", "V_B": "fy*A"}
    assert_figures_are_legible(assert_answers(THREE_BARS, None, expected, fy="fy"))


@pytest.mark.parametrize(
    ("source", "changes", "message"),
    [
        (THREE_BARS, {}, "yield stress"),
        (FIXED, {"find": ["w_y"]}, "Give 'shape_factor'"),
        (FIXED, {"shape_factor": 0.8}, "less than 1"),
        (FIXED, {"safety_factor": {"value": 1.5, "increase": 20}}, "between 0 and 1"),
        (FIXED, {"find": ["design_load_factor"]}, "factor of safety"),
        (FIXED, {"find": ["hinge_length_Z"], "shape_factor": 1.5}, "are at A, B and C"),
        (FIXED, {"find": ["w_y"], "shape_factor": 1.5, "loads": [{"udl": "w"}, {"udl": 2}]}, "multiple of w"),
    ],
)
def test_refusals(source, changes, message):
    with pytest.raises(ProblemError, match=message):
        worked(source, "plastic", **changes)
