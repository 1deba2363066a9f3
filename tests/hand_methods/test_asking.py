"""Plain names, groups, expressions and units in `find`. Expected values are worked by hand."""

import json

import pytest

import tutor
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, problem, remarks_of, worked
from tutor.hand_methods import combinations, listing

SIMPLE = "kind: beam\njoints: {A: 0, B: 10}\nsupports: {A: pin, B: roller}\nEI: 1000\nloads: [{udl: 2}]"
OVERHANG = "kind: beam\njoints: {A: 0, B: 4, C: 6}\nsupports: {A: pin, B: roller}\nloads: [{udl: 12}]"
BRACED = """
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
members: [AB, BC, CD, DA, AC]
supports: {A: pin, B: roller}
AE: 1e5
loads: [{point: 40, at: D, dir: right}]
"""
MASS = "kind: oscillator\nmass: 10 kg\nk: 4"
TEE = "kind: section\nsection: {shape: T, b: 60 mm, d: 65 mm, t: 5 mm}"


def page(source, detail="exam", method=None, **changes):
    return " ".join(tutor.solve(problem(source, **changes), method).render("text", detail).split())


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Ra", "V_A"), ("Ay", "V_A"), ("reaction at support B", "V_B"), ("MBA", "M_BA"), ("δC", "dv_C"),
        ("θB", "theta_B"),
        ("slope at A", "theta_A"), ("deflection at the free end", "dv_C"), ("B.M. at 2 m", "BM@2"),
        ("BM at 1 m from C", "BM@5"), ("bending moment at midspan", "BM@2"), ("SF just left of B", "SF_left@4"),
        ("max hogging moment", "min(BM)"), ("BM_max", "max(BM)"), ("degree of indeterminacy", "Ds"),
    ],
)  # fmt: skip
def test_a_plain_name_is_the_quantity_of_the_manual(typed, meant):
    first, second = problem(OVERHANG, find=[typed, meant]).find
    assert first == second
    assert str(first) == typed


def test_a_kinds_own_words_and_symbols_are_names():
    column = "kind: column\nlength: 3\nends: fixed-free\nsection: {shape: circle, d: 50 mm}"
    find = problem(column, find=["effective length", "λ", "Euler's load", "P_E"]).find
    assert [quantity.name for quantity in find] == ["Le", "slenderness", "P_euler", "P_euler"]


def test_the_maximum_is_the_largest_in_size_with_its_sign():
    assert_answers(OVERHANG, None, {"max bending moment": -24, "max shear": -30})  # Sagging 13.5; shears 18 and 24.


def test_the_collapse_load_is_the_symbol_in_the_loads():
    fixed = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}\nloads: [{point: W, at: L/2}]"
    assert_answers(fixed, None, {"collapse load": "8*Mp/L", "W*L/Mp": 8})


def test_groups_are_answered_under_their_own_names():
    answers = tutor.solve(problem(OVERHANG, find=["reactions", "BMD"])).answers
    assert {name: float(value) for name, value in answers.items()} == {
        "V_A": 18, "H_A": 0, "V_B": 54, "max(BM)": 13.5, "min(BM)": -24,
    }  # fmt: skip


@pytest.mark.parametrize("detail", ["brief", "exam"])
def test_a_diagram_that_is_asked_for_is_drawn(detail):
    steps = json.loads(tutor.solve(problem(OVERHANG, find=["BMD"])).render("json", detail))["steps"]
    assert any("moment" in part.get("caption", "").lower() for step in steps for part in step["content"])


def test_expressions():
    expected = {
        "BM@5 - BM@2": 9, "BM@(L/2)/BM@2": "25/16", "dv@5/L": "5/192", "V_A + 500 N": "21/2", "|min(SF)|": 10,
        "max(V_A, 2V_B)": 20, "atan(V_A/V_B)": 45, "EI*dv@5": "3125/12", "BM at 5 m / V_A": "5/2", "BM@L/2": 25,
    }  # fmt: skip
    assert faults_in(assert_answers(SIMPLE, None, expected)) == []


def test_an_expression_has_its_own_line_in_the_units_of_the_working():
    assert "y_c − y_p = 18.75 − 5 = 13.75 mm" in page(TEE, "brief", find=["y_c - y_p"])


def test_a_list_does_not_cut_a_function_at_its_comma():
    assert tutor.solve(tutor.loads(OVERHANG + "\nfind: [min(V_A, V_B)]")).answers == {"min(V_A, V_B)": 18}


def test_a_wrong_line_for_an_expression_is_caught(monkeypatch):
    right = combinations.as_term
    monkeypatch.setattr(combinations, "as_term", lambda *arguments: 2 * right(*arguments))
    with pytest.raises(tutor.SelfCheckError):
        worked(OVERHANG, find=["V_A/V_B"])


def test_an_answer_in_a_unit_is_in_it_everywhere():
    posed = problem(SIMPLE, find=["theta_A in degrees", "dv@5 in cm", "V_A/(V_A + V_B) in %"])
    answers = json.loads(tutor.solve(posed).render("json"))["answers"]
    assert [(round(each["value"], 3), each["unit"]) for each in answers.values()] == [
        (4.775, "deg"),
        (26.042, "cm"),
        (50, "%"),
    ]
    assert tutor.check(posed, ["0.0833 rad", "26", "50%"]).correct


def test_the_approach_of_two_joints_and_the_count_of_idle_bars():
    solution = assert_answers(
        BRACED, None, {"approach_BD": "0.00432", "approach_AC": "-0.0025", "zero_force_members": 2}
    )
    assert str(solution.answers[-1].where) == "AB and DA"
    assert "unit load at each of B and D, towards each other" in page(BRACED, find=["approach_BD"])
    assert_answers(BRACED, "stiffness", {"approach_BD in mm": "4.32"})


@pytest.mark.parametrize(
    ("source", "text", "cause"),
    [
        (SIMPLE, "V_A + BM@2", "mixes a force with a moment"), (SIMPLE, "V_A in mm", "cannot be given in mm"),
        (SIMPLE, "V_A/H_A", "divides by H_A"), (SIMPLE, "sqrt(V_A)", "no usual unit"), (SIMPLE, "V_A/q", "'q' is not"),
        (SIMPLE, "V_A/BM@L/2", "Use brackets"), (SIMPLE, "(V_A/V_B)^99", "limit"),
        (SIMPLE, "stable + 1", "not one number"),
        (SIMPLE, "__import__('os')", "not a quantity"), (TEE, "moment of inertia", "could mean Ixx"),
        (MASS, "omega + frequency", "mixes"), (MASS, "2*pi*frequency in rad/s", "cycles or in radians"),
    ],
)  # fmt: skip
def test_what_cannot_be_answered_as_meant_is_refused(source, text, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        worked(source, find=[text])


def test_a_reading_that_had_to_be_chosen_gets_a_remark():
    assert "taken as vertical" in remarks_of(worked(BRACED, find=["deflection at C"]))
    assert "read as the bending moment at B" in remarks_of(worked(OVERHANG, find=["M_B/V_A"]))


def test_a_fault_while_listing_methods_is_a_plain_message(monkeypatch):
    monkeypatch.setattr(listing, "work_to_the_answer", lambda *_, **__: {}["fault"])
    with pytest.raises(tutor.SelfCheckError, match="not your mistake"):
        tutor.methods(problem(SIMPLE, loads=[{"udl": "w"}]))
