"""Macaulay, moment area and the conjugate beam."""

from random import Random

import pytest

import tutor
from tests.hand_methods.test_displacement_properties import UNTIDY
from tests.support import random_structures
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, problem, worked
from tutor.algebra.exact import same
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse

METHODS = ["macaulay", "moment-area", "conjugate-beam"]
SIMPLE = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "pin", "B": "roller"}}
TWO_LOADS = SIMPLE | {
    "joints": {"A": 0, "B": 6},
    "EI": 20000,
    "loads": [{"point": 20, "at": 2}, {"point": 20, "at": 4}],
    "find": ["theta_A", "dv@3"],
}
HINGED = """
kind: beam
joints: {A: 0, B: L, C: 2L}
hinges: [B]
supports: {A: fixed, C: roller}
loads: [{point: P, at: 3L/2}]
"""
UDL, FIXED_AT_A = [{"udl": "w"}], {"A": "fixed"}
CLOSED_FORMS = [
    ({"loads": UDL}, {"theta_A": "w*L**3/(24*EI)", "max(dv)": "5*w*L**4/(384*EI)", "argmax(dv)": "L/2"}),
    ({"loads": [{"uvl": [0, "w"]}]}, {"theta_A": "7*w*L**3/(360*EI)", "min(theta)": "-w*L**3/(45*EI)"}),
    ({"loads": [{"moment": "M", "at": "A"}]}, {"max(dv)": "M*L**2/(9*sqrt(3)*EI)", "theta_B": "-M*L/(6*EI)"}),
    ({"loads": [{"point": "W", "at": "a"}]}, {"dv@a": "W*a**2*(L-a)**2/(3*EI*L)"}),
    ({"loads": [{"settlement": "d", "at": "B"}]}, {"theta_A": "d/L", "dv@L/2": "d/2"}),
    (
        {"alpha": "alpha", "depth": "d", "loads": [{"temperature": {"top": 0, "bottom": "T"}}]},
        {"dv@L/2": "alpha*T*L**2/(8*d)"},
    ),
    ({"supports": {"B": "fixed"}, "loads": [{"uvl": [0, "w"]}]}, {"dv_A": "w*L**4/(30*EI)"}),
    (
        {"supports": FIXED_AT_A | {"B": "roller"}, "loads": UDL},
        {"V_B": "3*w*L/8", "argmax(dv)": "L*(15-sqrt(33))/16", "max(BM)": "9*w*L**2/128"},
    ),
    (
        {"supports": FIXED_AT_A | {"B": "fixed"}, "loads": UDL},
        {"M_AB": "-w*L**2/12", "BM@L/2": "w*L**2/24", "dv@L/2": "w*L**4/(384*EI)"},
    ),
    (
        {"supports": FIXED_AT_A | {"B": {"type": "spring", "k": "k"}}, "loads": [{"point": "P", "at": "B"}]},
        {"dv_B": "P/(k + 3*EI/L**3)"},
    ),
]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("changes", "expected"), CLOSED_FORMS)
def test_closed_forms(method, changes, expected):
    assert_answers(SIMPLE | changes, method, expected)


@pytest.mark.parametrize("method", METHODS)
def test_hinges_and_steps(method):
    assert_answers(HINGED, method, {"dv_B": "P*L**3/(6*EI)", "theta_BC": "-5*P*L**2/(48*EI)"})
    beside_the_hinge = [{"moment": "M", "member": "AB", "at": "L"}]
    assert_answers(HINGED, method, {"dv_B": "M*L**2/(2*EI)", "M_BA": 0}, loads=beside_the_hinge)
    stepped = {"hinges": [], "supports": FIXED_AT_A, "members": {"AB": {"EI": "2EI"}}}
    assert_answers(HINGED, method, {"dv_C": "3*P*L**3/(2*EI)"}, loads=[{"point": "P", "at": "C"}], **stepped)


def test_macaulays_constants():
    assert_values(worked(TWO_LOADS, "macaulay"), {"C_1": -80, "C_2": 0, "upward_EI_dv@3": "-460/3", "EI_dv@3": "460/3"})
    assert_values(worked(HINGED, "macaulay"), {"jump_theta_BA": "17*P*L**2/48"})


def test_macaulay_works_a_cantilever_from_its_free_end():
    solution = worked(SIMPLE, "macaulay", supports=FIXED_AT_A, loads=UDL)
    assert_values(solution, {"C_1": "w*L**3/6", "C_2": "-w*L**4/8"})
    text = tutor.solve(solution.problem, "macaulay").render("text")
    assert "from the free end B" in text
    assert "bracket" not in text
    assert "V_A" not in text


@pytest.mark.parametrize("method", METHODS)
def test_a_symmetrical_beam_needs_no_search_for_its_maximum(method):
    solution = worked(SIMPLE, method, loads=UDL, find=["max(dv)"])
    assert_values(solution, {"EI_dv@L/2" if method != "moment-area" else "EI_dv_C": "5*w*L**4/384"})
    assert not any(name.startswith("x_zero") for name in solution.values)


def test_a_cubic_is_solved_by_a_shown_trial():
    text = tutor.solve(problem(TWO_LOADS, loads=[{"udl": 10, "to": 4}], find=["max(dv)"]), "macaulay").render("text")
    assert "Trial x" in text


def test_a_symmetrical_beam_is_worked_from_its_middle():
    assert_values(worked(TWO_LOADS, "moment-area"), {"A_1": 40, "centroid_1": "4/3", "A_2": 40, "t_A_C": "460/3"})


def test_a_cantilevers_diagram_is_one_spandrel():
    solution = worked(SIMPLE, "moment-area", supports=FIXED_AT_A, loads=UDL)
    assert_values(solution, {"A_1": "-w*L**3/6", "centroid_1": "L/4"})
    assert "A_2" not in solution.values


def test_the_conjugate_reaction_is_half_the_area_of_a_symmetrical_diagram():
    assert_values(worked(TWO_LOADS, "conjugate-beam"), {"conjugate_R_A": 80})


@pytest.mark.parametrize(
    ("method", "name"), [("macaulay", "C_1"), ("conjugate-beam", "conjugate_R_A"), ("moment-area", "A_1")]
)
def test_a_slip_follows_through(method, name):
    slope = {"A_1": "140/20000", "C_1": "-100/20000"}.get(name, "100/20000")
    assert_values(worked(TWO_LOADS, method, {name: expr(100)}), {"theta_A": slope})


def test_a_tapered_beam_needs_an_area_method():
    tapered = SIMPLE | {"supports": FIXED_AT_A, "EI": "EI(2 - x/L)", "loads": [{"point": "W", "at": "B"}]}
    assert_answers(tapered, "moment-area", {"dv_B": "W*L**3*(log(2) - 1/2)/EI"})
    with pytest.raises(tutor.ProblemError, match="varies along AB"):
        worked(tapered, "macaulay")


def test_a_rigid_length_with_spare_supports_is_refused():
    held = {"hinges": [], "supports": {"A": "fixed", "B": "roller"}, "members": {"AB": {"EI": "rigid"}}}
    assert not set(METHODS) & set(tutor.methods(problem(HINGED, **held)))


@pytest.mark.parametrize("method", METHODS[1:])
def test_figures(method):
    assert any("M/EI diagram" in caption for caption in assert_figures_are_legible(worked(HINGED, method)))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("method", [*METHODS, "three-moment"])
def test_equal_to_the_reference(method, seed):
    data = random_structures.stable(
        lambda random: random_structures.beam(random, springs=True), seed, lambda beam: len(beam.supports) > 1
    )
    posed = problem(data, find=["dv@1", "max(dv)", *random_structures.questions(Random(seed), data)])
    solution, response = tutor.solve(posed, method), analyse(posed.subject)
    for quantity in posed.find:
        assert same(solution.answers[quantity.text], measure(response, quantity)), quantity.text
    assert not UNTIDY.search(solution.render("text"))


@pytest.mark.parametrize("method", METHODS)
def test_a_program_gets_a_cantilevers_maximum_though_the_box_leaves_it_out(method):
    solution = tutor.solve(problem(SIMPLE, supports=FIXED_AT_A, loads=UDL), method)
    assert list(solution.answers) == ["theta_B", "dv_B", "max(dv)", "argmax(dv)"]
    assert solution.answers["max(dv)"] == expr("w*L**4/(8*EI)")
    assert solution.answers["argmax(dv)"] == expr("L")
    assert "max" not in solution.render("text").lower()


def test_a_diagram_is_not_cut_where_nothing_changes():
    overhanging = {"joints": {"A": 0, "C": 2, "B": 6, "D": 8}, "find": ["dv_C", "dv_D"]}
    solution = worked(TWO_LOADS, "moment-area", loads=[{"udl": 10, "to": 6}, {"point": 15, "at": "D"}], **overhanging)
    assert_values(solution, {"A_1": -90, "A_2": 180, "A_3": -30, "t_B_A": 360, "t_C_A": "80/3", "t_D_A": 500})


def test_the_conjugate_beam_is_cut_from_its_simpler_side():
    solution = worked(SIMPLE, "conjugate-beam", loads=[{"moment": "M", "at": "A"}], find=["dv@L/2"])
    assert_values(solution, {"A_1": "M*L/2", "conjugate_R_B": "M*L/6", "A_2": "M*L/8", "EI_dv@L/2": "M*L**2/16"})
    assert "A_3" not in solution.values


@pytest.mark.parametrize("method", METHODS)
def test_the_slopes_that_choose_a_portion_are_worked(method):
    solution = worked(TWO_LOADS, method, loads=[{"point": 90, "at": 2}], find=["max(dv)"])
    # Under the load, EIθ = Wab(b − a)/3L. The maximum is √((L² − a²)/3) from the far end.
    assert_values(solution, {"EI_theta@2": 80, "x_zero_slope1_from@2": "6 - sqrt(32/3)"})


def test_a_long_boundary_condition_is_worked_term_by_term():
    text = tutor.solve(problem(TWO_LOADS), "macaulay").render("text")
    assert "6C₁ + 720 − 213.33 − 26.67 = 0" in text
    assert "C₁ = −480/6" in text


@pytest.mark.parametrize("method", METHODS[1:])
def test_the_maximum_is_found_from_the_support_that_leaves_one_triangle(method):
    solution = worked(TWO_LOADS, method, loads=[{"point": 45, "at": 2}], find=["max(dv)"])
    # The triangle's area is EIθ at B, Wab(L + a)/6L, and its base is √((L² − a²)/3).
    assert_values(solution, {"x_zero_slope1_from@2_within": "sqrt(32/3)", "A_3": 80})
    assert "A_4" not in solution.values


def test_a_trapezium_is_a_rectangle_and_a_triangle():
    stepped = {"hinges": [], "supports": FIXED_AT_A, "members": {"AB": {"EI": "2EI"}}}
    solution = worked(HINGED, "moment-area", loads=[{"point": "P", "at": "C"}], find=["dv_C"], **stepped)
    assert_values(solution, {"A_1": "-P*L**2/2", "centroid_1": "L/2", "A_2": "-P*L**2/4", "centroid_2": "L/3"})


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_continuous_beam_has_free_and_fixing_moment_diagrams(method):
    spans = {"joints": {"A": 0, "B": 6, "C": 12}, "supports": {"A": "pin", "B": "roller", "C": "roller"}}
    solution = worked(SIMPLE, method, loads=[{"udl": 8, "member": "AB"}], find=["V_C"], **spans)
    assert_values(solution, {"A_1": 144, "BM@6": -18, "V_C": -3})  # wL³/12, −wL²/16 and −wL/16.
