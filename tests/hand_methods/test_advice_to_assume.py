"""Where an answer depends on how symbols compare, the advice is simple and works when pasted, either way round."""

import pickle
import re

import pytest
from sympy import Rational, sqrt

import tutor
from tests.support.solving import expr, problem
from tutor.algebra.exact import symbol
from tutor.algebra.ordering import Ordering
from tutor.errors import Undecidable

L, a, b, c = map(symbol, "Labc")
POINT = [{"point": "W", "at": "a"}]


def beam(span, first, second, loads, find):
    supports = {"A": first, "B": second}
    return {"kind": "beam", "joints": {"A": 0, "B": span}, "supports": supports, "loads": loads, "find": [find]}


def answers_by_pasting(source, assumed=()):
    """Follow each piece of advice both ways. Gives {what was assumed: the answer}."""
    try:
        return {assumed: next(iter(tutor.solve(problem(source, assume=list(assumed))).answers.values()))}
    except Undecidable as error:
        assert len(assumed) < 2, f"still asking after {assumed}"
        advice = re.search(r"assume: \[(.*?)\]", str(error))[1]
    less, greater = (answers_by_pasting(source, (*assumed, way)) for way in (advice, advice.replace("<", ">")))
    return less | greater


@pytest.mark.parametrize(
    ("source", "advice"),
    [
        (beam("L", "pin", "roller", POINT, "max(dv)"), "a < L/2"),
        (beam("a + b", "fixed", "fixed", POINT, "min(BM)"), "a < b"),
        (beam("a + b", "fixed", "roller", POINT, "max(dv)"), "a < sqrt(2) b"),
        (beam("L", "pin", "fixed", POINT, "max(dv)"), "a < 0.4142 L"),  # (√2 − 1)L
        (beam(6, "pin", "fixed", POINT, "max(dv)"), "a < 2.485"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_one_simple_comparison_settles_it(source, advice):
    assert list(answers_by_pasting(source)) == [(advice,), (advice.replace("<", ">"),)]


def test_each_side_of_the_advice_has_its_own_formula():
    found = answers_by_pasting(beam("L", "pin", "roller", POINT, "max(dv)"))
    for assumed, place, nearer in (("a < L/2", Rational(3, 10), "a"), ("a > L/2", Rational(4, 5), "(L - a)")):
        expected = expr(f"W*{nearer}*(L**2 - {nearer}**2)**(3/2)/(9*sqrt(3)*L*EI)")
        assert float((found[assumed,] / expected).subs({L: 1, a: place})) == pytest.approx(1)


@pytest.mark.parametrize(
    "source",
    [
        beam("L", "pin", "roller", [*POINT, {"udl": "w"}], "max(BM)"),
        beam("L", "pin", "roller", [*POINT, {"point": "P", "at": "b"}], "max(BM)"),
        beam("L", "pin", "roller", [{"moment": "M", "at": "a"}], "max(dv)"),
    ],
)
def test_two_steps_settle_a_harder_case(source):
    assert 2 < len(answers_by_pasting(source)) <= 4


def test_an_assumption_may_hold_roots():
    assumed = ["(a + b) sqrt(3 a^2 + 2 a b)/(3 a + 2 b) < a"]
    source = problem(beam("a + b", "pin", "fixed", POINT, "max(dv)"), assume=assumed)
    ratio = tutor.solve(source, "macaulay").answers["max(dv)"] / expr("W*a*b**2*sqrt(a/(3*a + 2*b))/(6*EI)")
    assert float(ratio.subs({a: 3, b: 2})) == pytest.approx(1)


def test_roots_and_positive_factors_are_cleared():
    with pytest.raises(Undecidable, match=r"assume: \[a\^2 \+ b\^2 < L\^2\]") as caught:
        Ordering().sign((sqrt(a**2 + b**2) - L) * (a + c) / (b + L))
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_numbers_are_asked_for_in_place_of_a_long_comparison():
    with pytest.raises(Undecidable, match="sizes of L, a, b and c. Give them numbers"):
        Ordering().sign(9 * a * b + 9 * b**2 * c - 2 * L**2 * c - 6 * L * a)


def test_an_assumption_settles_only_what_follows_from_it():
    ordering = Ordering().assuming(L**2 - a**2 - b**2)
    assert ordering.known_sign(L - a) == 1
    assert ordering.known_sign(a + b - Rational(3, 2) * L) == -1
    assert ordering.known_sign(a + b - L) is None
    assert ordering.known_sign(a - Rational(99, 100) * L) is None


def test_the_example_in_the_advice_is_one_that_leads_to_an_answer():
    """With the hinge under the triangular load, its place is the root of a cubic in three symbols."""
    source = {
        "kind": "beam",
        "joints": {"A": 0, "B": "3L/2", "C": "7L/2"},
        "supports": {"A": "fixed", "C": "fixed"},
        "members": {"AB": {"Mp": "Mp"}, "BC": {"Mp": "2Mp"}},
        "loads": [{"uvl": [0, "2w"], "member": "AB"}, {"udl": "w", "member": "BC"}, {"point": "2W", "at": "B"}],
        "find": ["Mp"],
    }
    with pytest.raises(Undecidable) as caught:
        tutor.solve(problem(source))
    advice = re.findall(r"assume: \[(.*?)\]", str(caught.value))
    assert advice == ["16 W > L w"]
    assert tutor.solve(problem(source, assume=advice)).verified
