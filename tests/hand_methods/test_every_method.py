"""Whatever `methods` lists must solve."""

import pytest
import sympy

import tutor

P, L, EI = sympy.symbols("P L EI", positive=True)
UNIFORM_STRENGTH = """
kind: beam
joints: {A: 0, B: L}
supports: {B: fixed}
EI: EI x/L
loads: [{point: P, at: A}]
find: [dv_A]
"""


def test_a_cantilever_that_tapers_to_nothing():
    problem = tutor.loads(UNIFORM_STRENGTH)
    answers = {method: tutor.solve(problem, method).answers["dv_A"] for method in tutor.methods(problem)}
    assert {"unit-load", "moment-area", "kani", "influence-line"} <= set(answers)
    assert set(answers.values()) == {P * L**3 / (2 * EI)}


@pytest.mark.parametrize(
    "source", ["workbook/6.2", "workbook/10.18", "psc/2.beams.Q4", "matrix-entry:2:0:conventional"]
)
def test_every_listed_method_gives_the_same_answers(source):
    problem = tutor.load(source)
    usual = tutor.solve(problem).answers
    for method in set(tutor.methods(problem)) - {"plastic", "portal", "cantilever-method"}:
        assert usual.items() <= tutor.solve(problem, method).answers.items(), method


def test_a_load_between_a_support_and_a_release_goes_straight_to_the_support():
    text = "kind: beam\njoints: {A: 0, B: 5}\nsupports: {A: fixed, B: pin}\nreleases: {AB: shear}\n"
    problem = tutor.loads(text + "loads: [{point: 34, at: A}]\nfind: [V_A]")
    assert {tutor.solve(problem, method).answers["V_A"] for method in ("statics", "influence-line")} == {34}


@pytest.mark.parametrize(
    ("rest", "cause"),
    [
        ("loads: [{udl: 3}, {point: P, at: 0}]\nsuch_that: {V_B: 20}\nfind: [P]", "does not depend on P"),
        ("loads: [{udl: 3}, {point: P, at: 3}]\nsuch_that: {V_B: 2}\nfind: [P]", "No positive value"),
        ("loads: [{uvl: [p, q]}, {point: P, at: 1}, {udl: w}]\nfind: [max(dv)]", "Give them numbers"),
    ],
)
def test_no_method_is_listed_for_a_question_with_no_answer(rest, cause):
    problem = tutor.loads("kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}\n" + rest)
    with pytest.raises(tutor.ProblemError, match=cause):
        tutor.solve(problem)
    assert tutor.methods(problem) == []
