"""What the energy and force methods write on the way to their answers."""

import pytest

import tutor
from tests.support.solving import assert_values, problem, worked

OPPOSED = """
kind: beam
joints: {B: 0, A: 3L}
supports: {B: fixed}
loads: [{point: P, at: A}, {moment: -2PL, at: A}]
find: [dv_A]
"""
STEPPED = """
kind: frame
joints: {A: [0, 0], B: [0, 3], C: [4, 3]}
members: {AB: {EI: 2EI}, BC: {}}
supports: {A: fixed}
loads: [{udl: 5, member: BC}]
find: [dv_C, dh_C]
"""


def page(source, method, **changes):
    """The text of a solution, on one line."""
    return " ".join(tutor.solve(problem(source, **changes), method).render("text").split())


@pytest.mark.parametrize("method", ["unit-load", "castigliano"])
def test_an_integral_that_cancels_is_worked_out(method):
    text = page(OPPOSED, method)
    assert "Every product is zero" not in text
    assert "9PL³/EI − 9PL³/EI = 0" in text or "−9PL³/EI + 9PL³/EI = 0" in text


def test_a_gap_that_cancels_is_worked_out():
    loads = [{"point": 3, "at": 3}, {"moment": -3.75, "at": "B"}]  # Δ = 3 × 3² × (3 × 6 − 3)/6 − M × 6²/2
    beam = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "fixed", "B": "roller"}}
    solution = worked(beam, "consistent-deformation", loads=loads)
    assert_values(solution, {"Delta_1L": 0})
    assert "Every product is zero" not in page(beam, "consistent-deformation", loads=loads)


def test_products_that_are_all_zero_are_said_to_be():
    assert "Every product is zero" in page(STEPPED, "unit-load", loads=[{"point": 5, "at": "B"}], find=["dh_C"])


def test_a_multiple_of_the_rigidity_is_never_set_equal_to_it():
    assert "(1/(2EI))∫[0 to 3] Mm dx" in page(STEPPED, "unit-load")
