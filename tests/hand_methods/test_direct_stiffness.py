"""The direct stiffness method against closed forms."""

import re

import pytest

import tutor
from tests.support.one_of_each import PORTAL
from tests.support.solving import assert_answers, assert_values, expr, problem, worked
from tutor.hand_methods.choice import choose

METHOD = "direct-stiffness"
TWO_BARS = {
    "kind": "truss",
    "joints": {"A": [0, 0], "B": [4, 3], "C": [8, 0]},
    "members": ["AB", "CB"],
    "supports": {"A": "pin", "C": "pin"},
    "AE": 125,
    "loads": [{"point": 60, "at": "B"}, {"point": 20, "at": "B", "dir": "right"}],
}
FIXED = {
    "kind": "beam",
    "joints": {"A": 0, "B": "L/2", "C": "L"},
    "supports": {"A": "fixed", "C": "fixed"},
    "loads": [{"udl": "w"}],
}
SPAN = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "fixed", "B": "roller"}}


def rows_of(solution, label):
    """The last matrix on the line that opens with this label."""
    lines = (getattr(block, "parts", ()) for step in solution.steps for block in step.blocks)
    return next(parts[-1].rows for parts in lines if parts and parts[0] == label)


def test_a_two_bar_truss():
    # AE/L = 25, c = ±0.8 and s = 0.6. The forces follow from the joint B.
    solution = assert_answers(TWO_BARS, METHOD, {"dh_B": "20/32", "dv_B": "60/18", "F_AB": -37.5, "H_C": -50})
    assert rows_of(solution, "[k]_{AB} =")[0] == [16, 12, -16, -12]
    assert rows_of(solution, "[k]_{CB} =")[1] == [-12, 9, 12, -9]
    assert rows_of(solution, "[K] =")[2:4] == [[-16, -12, 32, 0, -16, 12], [-12, -9, 0, 18, 12, -9]]


def test_a_fixed_beam_in_two_elements():
    solution = assert_answers(FIXED, METHOD, {"dv_B": "w*L**4/(384*EI)", "M_A": "-w*L**2/12", "V_C": "w*L/2"})
    assert rows_of(solution, "[k]_{AB} =")[1] == [*map(expr, ("24/L**2", "8/L", "-24/L**2", "4/L"))]
    assert_values(solution, {"global_3_3": "192*EI/L**3", "global_3_4": 0, "global_4_4": "16*EI/L"})
    assert_values(solution, {"load_1": "-w*L/4", "load_2": "-w*L**2/48", "load_3": "-w*L/2", "load_4": 0})


def test_the_nodal_loads_of_a_triangular_load():
    solution = assert_answers(SPAN, METHOD, {"V_B": "11*w*L/40"}, loads=[{"uvl": [0, "w"]}])
    assert_values(solution, {"load_1": "-3*w*L/20", "load_2": "-w*L**2/30", "load_3": "-7*w*L/20"})


def test_a_prop_that_sinks():
    expected = {"V_B": "-3*EI*d/L**3", "M_AB": "-3*EI*d/L**2", "theta_B": "3*d/(2*L)"}
    assert_answers(SPAN, METHOD, expected, loads=[{"settlement": "d", "at": "B"}])


def test_a_spring_as_stiff_as_its_cantilever_takes_half_the_load():
    supports = {"A": "fixed", "B": {"type": "spring", "k": "3EI/L^3"}}
    assert_answers(SPAN, METHOD, {"V_B": "P/2"}, supports=supports, loads=[{"point": "P", "at": "B"}])


def test_two_cantilevers_share_a_load_at_their_hinge():
    expected = {"dv_B": "P*L**3/(48*EI)", "M_A": "-P*L/4"}
    assert_answers(FIXED, METHOD, expected, hinges=["B"], loads=[{"point": "P", "at": "B"}])


def test_a_heated_bar_that_is_free_to_lengthen_has_no_force():
    heat = {"alpha": "1/1000", "loads": [{"temperature": 40, "member": "AB"}]}
    solution = assert_answers(TWO_BARS, METHOD, {"F_AB": 0, "dv_B": "-1/6"}, **heat)
    assert_values(solution, {"load_3": 4, "load_4": 3})  # AEαT = 5, along AB.


def test_a_sloping_frame_element_as_a_cantilever():
    frame = {"kind": "frame", "joints": {"A": [0, 0], "B": [3, 4]}, "members": ["AB"], "supports": {"A": "fixed"}}
    frame |= {"EI": 125, "AE": 500, "loads": [{"point": 10, "at": "B"}]}
    # 6 across it bends it by 2, and 8 along it shortens it by 0.08.
    solution = assert_answers(frame, METHOD, {"dv_B": "2*0.6 + 0.08*0.8", "M_AB": -30, "F_AB": -8})
    assert_values(solution, {"global_4_4": "100*0.36 + 12*0.64", "global_4_6": "30*0.8"})


def test_it_is_reached_as_finite_element_and_is_never_the_default():
    assert choose(problem(FIXED), None)[0] != METHOD
    solution = worked(TWO_BARS, "finite-element")
    assert solution.method == METHOD
    assert {"dh_B", "dv_B", "F_AB", "V_A"} <= {str(answer.quantity) for answer in solution.answers}


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (PORTAL, "axial rigidity AE"),
        ({**FIXED, "joints": dict(zip("ADEFGHC", range(7), strict=True))}, "10 free degrees of freedom"),
        ({**FIXED, "EI": "EI (1 + x/L)"}, "straight and uniform"),
        ({**FIXED, "find": ["K"]}, "under given loads"),
    ],
)
def test_it_declines_with_a_reason(data, reason):
    with pytest.raises(tutor.ProblemError, match=reason):
        worked(data, METHOD)


@pytest.mark.parametrize(
    ("form", "numbers"),
    [
        ("text", r" 5 +6 +3 +4\n.*⎤ 5\n.*⎥ 6\n.*⎥ 3\n.*⎦ 4\n"),
        ("latex", r"overset\{5\}.*overset\{6\}.*overset\{3\}.*overset\{4\}.*scriptstyle 5.*scriptstyle 4"),
        ("html", "".join(f'<mtd class="freedom"><mn>{number}</mn></mtd>' for number in (5, 6, 3, 4))),
    ],
)
def test_a_matrix_carries_its_degrees_of_freedom(form, numbers):
    assert re.search(numbers, tutor.solve(problem(TWO_BARS), METHOD).render(form))


def test_a_bar_force_names_both_ends_and_the_displacements_are_worked_once():
    text = tutor.solve(problem(TWO_BARS), METHOD).render("text")
    assert "(AE/L)(c(Δ₃ − Δ₁) + s(Δ₄ − Δ₂))" in text
    assert "δ_B = −Δ₄" in text and "Required values" not in text
