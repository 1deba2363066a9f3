import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, problem, worked

TWO_SPANS = """
kind: beam
joints: {A: 0, B: L, C: 2L}
supports: {A: pin, B: roller, C: roller}
loads: [{udl: w}]
"""


def test_load_terms_and_support_moment():
    solution = worked(TWO_SPANS, "three-moment")
    assert_values(solution, {"A_1": "w*L**3/12", "load_term_BA": "w*L**3/4", "support_moment_B": "-w*L**2/8"})
    assert "Free moment diagrams" in assert_figures_are_legible(solution)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"loads": [{"settlement": "d", "at": "B"}]}, {"BM@B": "3*EI*d/L**2"}),
        ({"loads": [{"moment": "M", "at": "B"}]}, {"M_BA": "M/2", "M_BC": "M/2"}),
        ({"loads": [{"udl": "w", "member": "AB"}], "members": {"BC": {"EI": "3EI"}}}, {"M_BA": "3*w*L**2/32"}),
        ({"supports": {"A": "fixed", "B": "roller"}, "loads": [{"point": "P", "at": "C"}]}, {"M_AB": "P*L/2"}),
        ({"supports": {"A": "fixed", "C": "fixed"}, "loads": [{"rotation": "a", "at": "A"}]}, {"M_A": "2*EI*a/L"}),
        ({"supports": {"A": "fixed", "C": "fixed"}, "hinges": ["B"]}, {"M_AB": "-w*L**2/2", "dv_B": "w*L**4/(8*EI)"}),
    ],
)
def test_closed_forms(changes, expected):
    assert_answers(TWO_SPANS, "three-moment", expected, **changes)


def test_a_slip_in_a_load_term_follows_through():
    assert_values(worked(TWO_SPANS, "three-moment", {"load_term_BC": expr(0)}), {"M_BA": "w*L**2/16"})


def test_support_moments_keep_one_sign():
    fixed = {"A": "fixed", "B": "roller", "C": "fixed"}
    solution = worked(TWO_SPANS, "three-moment", supports=fixed, find=["M_C", "V_B"])
    assert_values(solution, {"support_moment_C": "-w*L**2/12", "M_C": "w*L**2/12", "V_B": "w*L"})
    text = tutor.solve(solution.problem, "three-moment").render("text")
    assert "M′_C = −M_C" in text
    assert "M_CB" not in text


def test_the_imaginary_span_is_drawn_and_substituted():
    # With wL³/4 = 540 on AB, the equations are 6M_A + 3M_B = −270 and 3M_A + 18M_B = −270.
    changes = {"joints": {"A": 0, "B": 6, "C": 12}, "members": {"AB": "2I", "BC": "I"}}
    supports, loads = {"A": "fixed", "B": "roller", "C": "roller"}, [{"udl": 10, "member": "AB"}]
    solution = worked(TWO_SPANS, "three-moment", supports=supports, loads=loads, **changes)
    assert_values(solution, {"support_moment_A": "-450/11", "support_moment_B": "-90/11"})
    assert any("imaginary span" in caption for caption in assert_figures_are_legible(solution))
    text = tutor.solve(solution.problem, "three-moment").render("text")
    assert "0 + 2M_A(0 + 6/(2I)) + M_B × 6/(2I) = 0 − 540/(2I)" in text
    assert "Eq. (1) − 2 × Eq. (2):  −33M_B = 270" in text
    assert "lockwise" not in text


def test_a_cantilever_is_refused():
    with pytest.raises(tutor.ProblemError, match="no span between supports"):
        worked(TWO_SPANS, "three-moment", supports={"A": "fixed"})


def test_a_program_gets_the_end_moments_first_though_the_box_leaves_them_out():
    solution = tutor.solve(problem(TWO_SPANS, joints={"A": 0, "D": "L/2", "B": "L", "C": "2L"}), "three-moment")
    assert list(solution.answers) == ["M_AB", "M_BA", "M_BC", "M_CB", "V_A", "V_B", "V_C", "support moment at B"]
    assert solution.answers["M_BA"] == expr("w*L**2/8")
    assert "M_BA" not in solution.render("text")
