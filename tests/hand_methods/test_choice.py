"""The default method, the aliases, and what is said when a method does not apply."""

import pytest

import tutor
from tests.support.commands import run
from tests.support.one_of_each import PORTAL, PROPPED, SIMPLE_SPAN, TRUSS
from tests.support.solving import problem
from tutor.hand_methods.choice import choose
from tutor.hand_methods.registry import methods_for
from tutor.hand_methods.verdicts import verdicts

LOADED = {**SIMPLE_SPAN, "EI": 1000, "loads": [{"udl": 10}]}
PATCH = {**LOADED, "loads": [{"udl": 10, "from": 1, "to": 3}]}
OVERHANG = {**PROPPED, "joints": {"A": 0, "B": 6, "C": 8}}


def lines(data, method):
    page = tutor.solve(problem(data), method).render("text", "brief")
    return sum(bool(line.strip()) for line in page.splitlines())


@pytest.mark.parametrize(
    ("data", "default", "rival"),
    [
        ({**LOADED, "find": ["max(dv)"]}, "standard-results", "macaulay"),
        ({**LOADED, "find": ["theta_A"]}, "standard-results", "unit-load"),
        ({**PROPPED, "find": ["V_B"]}, "standard-results", "moment-distribution"),
        ({**PATCH, "find": ["dv@2", "dv@4"]}, "macaulay", "unit-load"),
        ({**OVERHANG, "find": ["BM@B"]}, "statics", "moment-distribution"),
        (PORTAL, "slope-deflection", "moment-distribution"),
        ({**TRUSS, "find": ["F_EF"]}, "sections", "joints"),
    ],
)
def test_the_default_is_no_longer_than_its_rival(data, default, rival):
    assert choose(problem(data), None)[0] == default
    assert lines(data, default) <= lines(data, rival)


@pytest.mark.parametrize(("alias", "name"), [("superposition", "standard-results"), ("Double integration", "macaulay")])
def test_aliases(alias, name):
    data = {**LOADED, "find": ["dv@3"]}
    assert tutor.solve(problem(data), alias).method == name
    assert tutor.solve(problem({**data, "method": alias})).method == name


def test_a_refusal_suggests_a_few_methods_for_the_same_question():
    with pytest.raises(tutor.ProblemError) as caught:
        tutor.solve(problem(PORTAL), "statics")
    suggested = [name for name in methods_for("frame") if name in caught.value.fix]
    assert 1 <= len(suggested) <= 3
    assert caught.value.fix.startswith(f"Use {choose(problem(PORTAL), None)[0]}")
    assert not {"indeterminacy", "plastic"} & set(suggested)


def test_with_no_method_named_a_refusal_gives_the_true_cause():
    with pytest.raises(tutor.ProblemError, match="a bare cable changes its shape"):
        cable = {"kind": "cable", "span": 40, "dip": 4, "loads": [{"udl": 5}], "find": ["IL(H)"]}
        tutor.solve(problem(cable))


def test_every_method_of_the_kind_gets_a_verdict():
    posed = problem(PROPPED)
    found = verdicts(posed)
    assert sorted(each.method for each in found) == sorted(methods_for("beam"))
    assert {each.method for each in found if each.applies} == set(tutor.methods(posed))
    assert [each.method for each in found if each.is_default] == [tutor.solve(posed).method]
    assert "indeterminate" in next(each.reason for each in found if each.method == "statics")


def test_an_unstable_structure_is_the_reason_given():
    found = verdicts(problem({**LOADED, "supports": {"A": "pin"}, "find": ["V_A"]}))
    assert not any(each.applies for each in found)
    assert any("unstable" in each.reason for each in found)


def test_the_command_says_why_and_marks_the_default():
    applying, others = run("methods", "workbook/6.7", "--why").stdout.split("Methods that do not apply")
    assert "standard-results (default)" in applying
    assert "No trial functions" in others
    assert "standard-results" in run("methods", "workbook/6.7").stdout.splitlines()
