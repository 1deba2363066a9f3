"""K, F, rotational stiffnesses and carry-over factors, against closed forms."""

from random import Random

import pytest
from sympy import Matrix, eye

import tutor
from tests.support import random_structures
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, problem, worked

CANTILEVER = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed}, coordinates: [dv_B, theta_B]}"
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
"""
STAR = """
kind: frame
joints: {O: [0, 0], A: [-L, 0], B: [0, -L], C: [L, 0], D: [0, L]}
members: [OA, OB, OC, OD]
supports: {A: fixed, B: pin, C: guided}
"""
TWO_PARTS = "{kind: beam, joints: {A: 0, C: a, B: a + b}, supports: {A: pin, B: fixed}}"
NUMBERED = """
kind: truss
joints: {1: [0, 0], 2: [4, 0], 3: [4, 3]}
members: [1-2, 2-3]
supports: {1: pin, 3: pin}
loads: [{point: 10, at: 2, dir: right}]
"""


def matrix(source, name, method="stiffness", **changes):
    return tutor.solve(problem(source, find=[name], **changes), method).answers[name]


@pytest.mark.parametrize("layout", ["coordinates", "transformation"])
def test_a_cantilever(layout):
    assert matrix(CANTILEVER, "K", layout=layout) == Matrix(expr("[[12/L**3, -6/L**2], [-6/L**2, 4/L]]")) * expr("EI")
    assert matrix(CANTILEVER, "F", layout=layout) == Matrix(expr("[[L**3/3, L**2/2], [L**2/2, L]]")) / expr("EI")


@pytest.mark.parametrize("upward", ["-dv_B", {"dv_B": "up"}])
def test_a_coordinate_may_point_the_other_way(upward):
    expected = {"K_12": "6*EI/L**2", "F_21": "-L**2/(2*EI)"}
    assert_answers(CANTILEVER, "stiffness", expected, coordinates=[upward, "theta_B"])


def test_loads_are_not_analysed_and_entries_have_units():
    solution = worked(CANTILEVER, loads=[{"udl": 5}], find=["K_11"])
    assert [step.title for step in solution.steps] == ["Coordinates", "Stiffness matrix"]
    assert solution.problem.units.text(solution.answers[0].quantity.dimension) == "kN/m"
    assert_figures_are_legible(solution)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"f_11": "L**3/(3*EI)", "f_21": "L**2/(2*EI)", "f_22": "L/EI"}),
        ({"supports": {"B": "fixed"}, "coordinates": ["dv_A", "theta_A"]}, {"f_21": "-L**2/(2*EI)"}),
        ({"supports": {"A": "pin", "B": "roller"}, "coordinates": ["theta_A", "theta_B"]}, {"f_21": "-L/(6*EI)"}),
        (
            {"kind": "frame", "joints": {"A": [0, 0], "B": [0, "h"], "C": ["L", "h"]}, "members": ["AB", "BC"]}
            | {"coordinates": ["dh_C", "dv_C"]},
            {"f_11": "h**3/(3*EI)", "f_21": "L*h**2/(2*EI)", "f_22": "L**2*(L + 3*h)/(3*EI)"},
        ),
    ],
)
def test_flexibility_is_found_by_unit_loads(changes, expected):
    solution = worked(CANTILEVER, "flexibility", find=["F"], **changes)
    assert_values(solution, expected)
    assert "k_11" not in solution.values
    assert_figures_are_legible(solution)


def test_a_truss_has_its_flexibility_from_the_member_forces():
    expected = {"f_11": "4/AE", "f_21": 0, "f_22": "3/AE"}
    assert_values(worked(NUMBERED, "flexibility", coordinates=["dh_2", "dv_2"], find=["F"]), expected)


def test_a_prop_becomes_one_more_coordinate():
    changes = {"joints": {"A": 0, "C": "L/2", "B": "L"}, "supports": {"A": "fixed", "B": "roller"}}
    solution = assert_answers(CANTILEVER, "flexibility", {"F_11": "7*L**3/(768*EI)"}, coordinates=["dv_C"], **changes)
    assert_values(solution, {"f_11": "L**3/(24*EI)", "f_21": "5*L**3/(48*EI)", "f_22": "L**3/(3*EI)"})


def test_one_entry_needs_only_its_own_line():
    text = tutor.solve(problem(CANTILEVER, find=["K_22"])).render("text", "brief")
    assert "k₂₂ = 4EI_AB/L_AB" in text
    assert "k₁₁" not in text


def test_other_movements_are_condensed_out():
    assert_answers(PORTAL, "stiffness", {"K_11": "84*EI/(5*L**3)"}, coordinates=["dh_B"])


def test_coordinates_on_supports_give_the_matrix_of_the_member():
    changes = {"supports": {"A": "fixed", "B": "fixed"}, "coordinates": ["dv_A", "theta_A", "dv_B", "theta_B"]}
    assert list(matrix(CANTILEVER, "K", **changes)[0, :]) == expr("[12*EI/L**3, 6*EI/L**2, -12*EI/L**3, 6*EI/L**2]")
    with pytest.raises(tutor.ProblemError, match="F does not exist"):
        matrix(CANTILEVER, "F", **changes)


def test_tied_coordinates_have_a_flexibility_but_no_stiffness():
    assert_answers(PORTAL, "stiffness", {"F_12": "5*L**3/(84*EI)"}, coordinates=["dh_B", "dh_C"])
    with pytest.raises(tutor.ProblemError, match="coordinate 2 cannot move"):
        matrix(PORTAL, "K", coordinates=["dh_B", "dh_C"])


@pytest.mark.parametrize("method", ["stiffness", "moment-distribution", "kani"])
def test_any_method_goes_on_to_them(method):
    expected = {"stiffness_B": "8*EI/L", "DF_BA": "1/2", "K_11": "84*EI/(5*L**3)", "H_A": "-P/2"}
    assert_answers(PORTAL, method, expected, coordinates=["dh_B"], loads=[{"point": "P", "at": "B", "dir": "right"}])


def test_each_kind_of_far_end():
    expected = {"stiffness_O": "8*EI/L", "stiffness_OD": 0, "COF_OA": "1/2", "COF_OB": 0, "COF_OC": -1}
    assert_answers(STAR, None, expected)


def test_carry_over_across_a_hinge():
    assert_answers(TWO_PARTS, None, {"COF_AB": "b/a", "stiffness_A": "3*EI*a**2/(a**3+b**3)"}, hinges=["C"])


def test_a_stepped_member():
    # The flexibilities of the simple span are 3/2, −1 and 5/2, over EI.
    changes = {"joints": {"A": 0, "C": 4, "B": 8}, "members": {"AC": {"EI": "2EI"}}}
    assert_answers(TWO_PARTS, None, {"COF_AB": "2/5", "stiffness_AB": "10*EI/11"}, **changes)


def test_numbered_joints_keep_their_axial_forces():
    assert_answers(NUMBERED, "stiffness", {"F_21": 10, "f_11": "4/AE", "K_22": "AE/3"})


@pytest.mark.parametrize("seed", range(6))
def test_the_matrices_are_inverses(seed):
    data, random = random_structures.stable(lambda r: random_structures.frame(r, True), seed), Random(seed)
    free = [joint for joint in data["joints"] if joint not in [*data["supports"], *data["hinges"]]]
    movements = random.sample([f"{name}_{joint}" for joint in free for name in ("dv", "dh", "theta")], 3)
    answers = tutor.solve(problem(data, AE=90000, coordinates=movements, find=["K", "F"]), "stiffness").answers
    assert ((answers["K"] * answers["F"]).evalf(30) - eye(3)).norm() < 1e-20


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"coordinates": ["V_A"]}, "not the dv, dh or theta"),
        ({"coordinates": ["dv_Z"]}, "no joint"),
        ({"coordinates": ["dv_B", "-dv_B"]}, "same movement"),
        ({"coordinates": [{"dv_B": "left"}]}, "not known"),
        ({"coordinates": []}, "from 1 to"),
        ({"layout": "fancy"}, "not known"),
        ({"find": ["K_31"]}, "2 × 2"),
        ({"find": ["COF_AZ"]}, "names no member"),
        ({"find": ["COF_BA"], "supports": {"B": "fixed"}}, "no moment at all"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(CANTILEVER, "stiffness", **changes)


def test_a_mechanism_has_no_matrix_of_its_own():
    with pytest.raises(tutor.ProblemError, match="unstable"):
        matrix(TWO_PARTS, "K", supports={"A": "pin"})


@pytest.mark.parametrize("supports", [{"A": "fixed", "C": "roller"}, {"A": "pin", "C": "fixed"}])
def test_an_end_that_turns_freely_takes_three_ei_over_l_and_no_coordinate(supports):
    beam = {"kind": "beam", "joints": {"A": 0, "B": "L", "C": "2L"}, "coordinates": ["dv_B", "theta_B"], "find": ["K"]}
    solution = worked(beam, "stiffness", supports=supports)
    assert_values(solution, {"k_11": "15*EI/L**3", "k_22": "7*EI/L"})
    assert "Condensation" not in [step.title for step in solution.steps]
