"""`let`, and a member's property as a multiple of the common one."""

import pytest

import tutor
from tests.support.solving import assert_answers, problem, remarks_of

PROPPED = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: roller}\nloads: [{udl: w}]"
CANTILEVER = "kind: beam\njoints: {A: 0, B: 3}\nsupports: {A: fixed}\nloads: [{point: 10, at: B}]"
TWO_SPANS = """
kind: beam
joints: {A: 0, B: 4, C: 10}
supports: {A: pin, B: roller, C: roller}
loads: [{moment: 70, at: B}]
"""
# With EI = 10000 in AB and twice that in BC, the joint's stiffness is 3EI/4 + 6EI/6 = 17500.
TURN = "70/17500"


def test_let_gives_values_anywhere_in_the_file():
    let = {"a": "L/2", "L": "6000 mm", "w": "10 kN/m", "EI": 20000}
    assert_answers(PROPPED, None, {"V_B": "22.5", "dv@a": "10*6**4/(192*20000)"}, let=let)


@pytest.mark.parametrize(
    "changes",
    [
        {"let": {"EI": 9000}},
        {"let": {"E": "200 GPa", "I": "4.5e7 mm4"}},
        {"let": {"E": "200 GPa", "I": "4.5e7 mm4"}, "EI": "EI"},
        {"let": {"EI": 4500}, "EI": "2EI"},
        {"let": {"I": "4.5e7 mm4"}, "E": "200 GPa"},
        {"let": {"b": "60 mm"}, "E": "1.125e8", "section": {"shape": "rectangle", "b": "2b", "d": "200 mm"}},
    ],
)
def test_let_gives_the_rigidity(changes):
    assert_answers(CANTILEVER, None, {"dv_B": "0.01"}, **changes)


def test_an_angle_or_a_direction_in_let():
    loads = [{"point": "P", "at": "B"}, {"point": "8 sin(theta)", "at": "B"}, {"rotation": "2phi", "at": "A"}]
    let = {"P": "1 kN up", "theta": "30°", "phi": "1 deg"}
    assert_answers(CANTILEVER, None, {"V_A": 3, "theta_A": "pi/90"}, let=let, loads=loads)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"let": {"L": 6, "w": "10 kN"}}, "load per length is needed"),
        ({"let": {"L": "2a", "a": "L/2"}}, "depends on L itself"),
        ({"let": {"span": 6}}, "not one symbol"),
        ({"let": {"EI": 5}, "EI": 6}, "given twice"),
        ({"let": {"w": 5}, "find": ["w"]}, "'let' gives it a value"),
        ({"let": {"w": "5 N/m"}, "loads": [{"udl": "2w N/m"}]}, "own unit already"),
    ],
)
def test_a_let_that_cannot_be_used(changes, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        problem(PROPPED, **changes)


def test_a_value_in_let_that_nothing_uses():
    assert "P has no effect" in problem(PROPPED, let={"P": 4}).remarks[0]


def test_an_answer_may_use_the_symbols_of_let():
    posed = problem(PROPPED, let={"L": 6, "w": 10}, find=["V_B"])
    assert tutor.check(posed, {"V_B": "3wL/8", "BM@L/2": "22.5"}).correct
    assert not tutor.check(posed, "5wL/8").correct


@pytest.mark.parametrize("entry", ["2I", "2EI", {"I": "2I"}, {"EI": "2I"}, {"EI": "2EI"}, {"I": "2EI"}, {"E": "2E"},
                                   {"E": "4E", "I": "I/2"}, "2ei"])  # fmt: skip
@pytest.mark.parametrize(
    "common",
    [
        {"EI": 10000},
        {"E": "200 GPa", "I": "5e7 mm4"},
        {"E": "15 GPa", "section": {"shape": "rectangle", "b": 1, "d": "0.2"}},
        {"let": {"E": "200 GPa", "I": "5e7 mm4"}},
    ],
)
def test_twice_the_common_rigidity_however_each_is_written(common, entry):
    assert_answers(TWO_SPANS, None, {"theta_B": TURN}, members={"BC": entry}, **common)


@pytest.mark.parametrize("members", [{"AB": "I", "BC": "2I"}, {"BC": {"EI": "2I"}}])
def test_multiples_with_no_common_value_are_multiples_of_ei(members):
    assert_answers(TWO_SPANS, None, {"theta_B": "40/EI"}, members=members)


def test_a_common_value_in_its_own_symbol_is_not_multiplied_again():
    assert_answers(TWO_SPANS, None, {"theta_B": "20/EI"}, EI="2EI", members={"BC": {"EI": "4EI"}})


def test_a_number_beside_the_default_symbol_gets_a_remark():
    solution = assert_answers(TWO_SPANS, None, {"theta_B": "70/(3*EI/4 + 1)"}, members={"BC": {"EI": 2}})
    assert "EI has no value in AB" in remarks_of(solution)


def test_multiples_of_an_area_and_of_a_plastic_moment():
    rod = "kind: truss\njoints: {A: [0, 0], B: [3, 0]}\nsupports: {A: pin, B: roller}\nmembers: {AB: 1.5A}"
    loads = [{"point": 100, "at": "B", "dir": "right"}]
    assert_answers(rod, None, {"dh_B": "0.001"}, E="200 GPa", A="1000 mm2", loads=loads)
    assert_answers(rod, None, {"dh_B": "0.001"}, AE="2e5", loads=loads)
    bar = "kind: bar\nE: 1e8\nA: 1e-3\nelements: [{length: 1}, {length: 1, A: 2A}]\nfixed: [1]"
    assert_answers(bar, None, {"u_3": "0.0015"}, loads=[{"point": 100, "at": 3}])
    assert_answers(CANTILEVER, None, {"load_factor": 6}, Mp=90, members={"AB": "2Mp"})


def test_the_common_rigidity_in_a_spring():
    supports = {"A": "fixed", "B": {"type": "spring", "k": "3EI/L^3"}}
    assert_answers(CANTILEVER, None, {"V_B": 5}, E="200 GPa", I="5e7 mm4", supports=supports)


def test_one_size_of_a_section_in_terms_of_another():
    section = {"shape": "rectangle", "b": "d/2", "d": 120}
    assert_answers("kind: section\nunits: N mm", None, {"Z": "60*120**2/6"}, section=section)
