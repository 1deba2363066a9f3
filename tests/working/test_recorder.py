import pytest
from sympy import Integer, Rational

import tutor
from tests.support.solving import assert_values, problem, worked
from tutor.algebra.exact import symbol
from tutor.hand_methods.displacement import distribution_factors
from tutor.notation.unicode import to_unicode
from tutor.steps.end_moments import fixed_end_moments
from tutor.working.terms import given, x
from tutor.working.writing import stages

TWO_SPANS = """
kind: beam
joints: {A: 0, B: 6, C: 10}
supports: {A: fixed, B: roller, C: fixed}
loads: [{udl: 15, member: AB}, {udl: 12, member: BC}]
find: [M_BA]
"""


def test_a_line_is_derived_from_its_formula():
    W, a, b, L = given(W=8, a=2, b=3, L=5)
    formula = -W * a * b**2 / L**2
    assert [to_unicode(form) for form in stages(formula)] == ["−Wab²/L²", "−8 × 2 × 3²/5²"]
    assert formula.value == Rational("-5.76")


def test_zeros_and_double_signs_are_not_printed_but_a_named_one_is():
    M, V, w, c = given(M=0, V=1, w=symbol("w"), c=-3)
    assert to_unicode(stages(M * 5 + V * x + c - w * c)[1]) == "1 × x − 3 − w × (−3)"
    assert to_unicode(stages(w * 1)[1]) == "w"


def test_values_know_what_they_came_from():
    values = worked(TWO_SPANS, "moment-distribution").values
    assert values["DF_BA"].sources == ("relative_stiffness_BA", "relative_stiffness_B")
    assert {"FEM_BA", "FEM_BC", "DF_BA"} <= set(values["M_BA"].sources)
    assert values["V_B"].sources == ("V_BA", "V_BC")
    assert all(source in values for value in values.values() for source in value.sources)


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_an_override_is_followed_through_and_leaves_the_result_unverified(method):
    solution = worked(TWO_SPANS, method, {"FEM_BA": Integer(66)})
    # B is now out of balance by 66 − 16, of which BA takes 0.4 and carries half to A.
    assert_values(solution, {"M_BA": 46, "M_AB": -55})
    assert not solution.verified


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_a_wrong_fixed_end_formula_fails_the_self_check(method, monkeypatch):
    monkeypatch.setattr(fixed_end_moments, "_of_spread", lambda shape, w, L, mark: (-w * L**2 / 8, w * L**2 / 8))
    with pytest.raises(tutor.SelfCheckError, match="FEM_AB = -67.5"):
        tutor.solve(problem(TWO_SPANS), method)


def test_a_wrong_carry_over_fails_the_self_check(monkeypatch):
    wrong = distribution_factors._FAR_ENDS["fixed"]._replace(carry_over=Rational(1, 3))
    monkeypatch.setitem(distribution_factors._FAR_ENDS, "fixed", wrong)
    with pytest.raises(tutor.SelfCheckError, match="M_AB"):
        tutor.solve(problem(TWO_SPANS), "moment-distribution")
