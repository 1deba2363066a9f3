"""`cases`. Expected values are standard results."""

import pytest

import tutor
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, problem, worked

COLUMNS = "kind: column\nlength: L\nEI: EI\ncases: {fixed: {ends: fixed-fixed}, pinned: {ends: pinned-pinned}}"
BEAMS = """
kind: beam
joints: {A: 0, B: 3, C: 6}
EI: 1e4
loads: [{udl: 10}]
cases: {simple: {supports: {A: pin, C: roller}}, fixed: {supports: {A: fixed, C: fixed}}}
"""
CHAIN = """
cases:
  top: {kind: beam, joints: {A: 0, B: 4}, supports: {A: pin, B: roller}, loads: [{udl: w}]}
  arm: {kind: beam, joints: {C: 0, D: 3}, supports: {C: fixed}, loads: [{point: top.V_B, at: D}]}
"""


def test_a_comparison_reads_as_one_question():
    solution = tutor.solve(problem(COLUMNS, find=["fixed.P_euler/pinned.P_euler"]))
    page = " ".join(solution.render("text", "brief").split())
    lines = ["Case 2 (pinned): A column", "In each case, take", "L_e,1 = L/2", "P_E,1/P_E,2 = (4π²EI/L²)/(π²EI/L²) = 4"]
    assert [line for line in lines if line not in page] == []
    assert solution.render("html").count("<figure") == 2


@pytest.mark.parametrize("method", [None, "macaulay"])
def test_no_symbol_has_two_values(method):
    expected = {"simple.dv_B/fixed.dv_B": 5, "(simple.BM@3 - fixed.BM@3)/simple.BM@3 in %": "200/3"}
    solution = assert_answers(BEAMS, method, expected)
    assert faults_in(solution) == []
    assert method is None or {case.method for case in solution.cases.values()} == {method}


def test_what_names_no_case_is_asked_of_each():
    assert tutor.solve(problem(BEAMS, find=["max(BM)"])).answers == {"simple.max(BM)": 45, "fixed.max(BM)": 15}


def test_a_later_case_uses_an_earlier_one_and_the_question_does_not_give_it_away():
    solution = assert_answers(CHAIN, None, {"arm.M_C": -60}, let={"w": 10})
    assert "a load of V_B,1 at D" in str(solution.question.statement)


def test_the_size_of_a_negative_value_is_borrowed():
    chain = CHAIN.replace("top.V_B", "abs(top.min(SF))")
    assert_answers(chain, None, {"arm.V_C": 20}, let={"w": 10})


def test_a_condition_on_the_whole():
    assert_answers(CHAIN, None, {"w": 10, "arm.V_C": 20}, such_that={"arm.M_C": -60})
    sections = {
        "solid": {"section": {"shape": "circle", "d": "d"}},
        "tube": {"section": {"shape": "tube", "d": "h", "inner": "0.6h"}},
    }
    expected = {"h": "5*d/4", "tube.Z/solid.Z": "1.7"}  # (1 − 0.6⁴) × 1.25³
    assert_answers("kind: section", None, expected, cases=sections, such_that={"solid.A": "tube.A"})


def test_each_case_may_solve_for_its_own_unknown():
    beam = "kind: beam\njoints: {A: 0, B: 4}\nsupports: {A: pin, B: roller}\nEI: 2000\nloads: [{udl: w}]"
    cases = {"strong": {"such_that": {"max(BM)": 20}}, "stiff": {"such_that": {"max deflection": "10 mm"}}}
    assert_answers(beam, None, {"min(strong.w, stiff.w)": 6, "strong.w": 10}, cases=cases)


def test_marking_follows_a_mistake_into_the_next_case():
    posed = problem(CHAIN, let={"w": 10}, find=["top.V_B", "arm.M_C"])
    first, second = tutor.check(posed, ["30", "-90"]).results
    assert (first.correct, second.correct, second.follow_through) == (False, False, True)


def test_methods_and_diagrams():
    posed = problem(BEAMS, find=["simple.V_A/fixed.V_A"])
    assert {"cases", "macaulay"} <= set(tutor.methods(posed))
    assert tutor.solve(posed).diagram("fixed.BM").values.min() == pytest.approx(-30)


@pytest.mark.parametrize(
    ("source", "changes", "cause"),
    [
        (COLUMNS, {"find": ["fixed.P_euler/free.P_euler"]}, "no case 'free'"),
        (COLUMNS, {"find": ["fixed.P_euler/P_euler"]}, "which case"),
        (COLUMNS, {"find": ["fixed.P_euler - pinned.Le"]}, "mixes a force with a length"),
        (COLUMNS, {"colour": "red"}, "Unknown key 'colour'"),
        (COLUMNS, {"cases": {f"c{n}": {"ends": "fixed"} for n in range(9)}}, "limit is 8"),
        (COLUMNS, {"cases": {"a": {"ends": "fixed", "units": "N mm"}}}, "top of the file"),
        (COLUMNS, {"cases": {"a": {"ends": "fixed", "length": "b.Le"}, "b": {"ends": "fixed"}}}, "come before"),
        (CHAIN, {"find": ["top.IL(V_A)"]}, "whole influence line"),
        (CHAIN.replace("D: 3", "D: top.V_B"), {}, "needs a length"),
        (BEAMS.replace("A: pin, C: roller", "A: pin"), {"find": ["simple.V_A"]}, "In case 'simple'"),
    ],
)
def test_a_refusal_names_its_cause(source, changes, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        worked(source, **changes)


def test_a_hollow_shaft_as_strong_as_a_solid_one():
    shaft = "kind: shaft\njoints: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{torque: T, at: B}]"
    cases = {
        "solid": {"section": {"shape": "circle", "d": "d"}},
        "tube": {"section": {"shape": "tube", "d": "h", "inner": "h/2"}},
    }
    changes = {"cases": cases, "such_that": {"solid.max(tau)": "tube.max(tau)"}}
    assert_answers(shaft, None, {"h/d": "(16/15)**(1/3)"}, **changes)
    assert "h³/d³ = 16/15" in tutor.solve(problem(shaft, find=["h/d"], **changes)).render("text")


def test_two_cases_that_are_made_equal_need_no_unknown_in_find():
    cases = {
        "square": {"section": {"shape": "rectangle", "b": "a", "d": "a"}},
        "round": {"section": {"shape": "circle", "d": "D"}},
    }
    posed = problem("kind: section", cases=cases, such_that={"square.A": "round.A"}, find=["square.Z/round.Z"])
    assert float(tutor.solve(posed).answers["square.Z/round.Z"]) == pytest.approx(2 * 3.14159265**0.5 / 3)
