"""`such_that`. Expected values are worked by hand."""

import pytest

import tutor
from tests.support.solving import assert_answers, worked

FIXED = "kind: beam\njoints: {A: 0, B: 8}\nsupports: {A: fixed, B: fixed}\nloads: [{udl: w}]"
SIMPLE = "kind: beam\njoints: {A: 0, B: 10}\nsupports: {A: pin, B: roller}"


def test_a_load_from_a_moment_and_what_follows_from_it():
    solution = assert_answers(FIXED, None, {"w": "7.5", "V_A": 30}, such_that={"min(BM)": -40})
    assert solution.answers[0].quantity.dimension.name == "load per length"


def test_a_position_from_a_reaction():
    assert_answers(SIMPLE, None, {"a": "2.5"}, loads=[{"point": 40, "at": "a"}], such_that={"V_A": 30})


def test_an_overhang_that_leaves_no_moment_at_midspan():
    joints = {"C": 0, "A": "a", "B": "a + L", "D": "2a + L"}
    assert_answers(SIMPLE, None, {"a": "L/2"}, joints=joints, loads=[{"udl": "w"}], such_that={"BM_AB@L/2": 0})


def test_where_the_working_itself_depends_on_the_unknown():
    # With P at 2 m, the peak is under it once P is large: M = (10 + 0.8P) × 2 − 4.
    loads = [{"udl": 2}, {"point": "P", "at": 2}]
    assert_answers(SIMPLE, None, {"P": 40}, loads=loads, such_that={"max(BM)": 80})


def test_a_diameter_from_a_cubic():
    rod = "kind: eccentric-load\nunits: N mm\nload: 8 kN\nex: 15\nsection: {shape: circle, d: d}"
    d = float(worked(rod, such_that={"stress_max": 40}).answers[0].value.value)
    assert 8000 / (3.14159265358979 * d**2 / 4) * (1 + 8 * 15 / d) == pytest.approx(40)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"such_that": {"V_A": -5}, "find": ["w"]}, "No positive value of w"),
        ({"such_that": {"V_A": 5}, "find": ["EI"]}, "does not depend on EI"),
        ({"such_that": {"V_A": 5, "V_B": 5}, "find": ["w"]}, "one condition"),
    ],
)
def test_a_condition_that_cannot_be_met(changes, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        worked(FIXED, **changes)
