"""The portal and cantilever methods, against frames worked by hand."""

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.one_of_each import BUILDING
from tests.support.solving import assert_answers, assert_values, problem, worked

METHODS = ("portal", "cantilever-method")
ONE_BAY = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [0, "h"], "C": ["L", "h"], "D": ["L", 0]},
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "fixed", "D": "fixed"},
    "loads": [{"point": "P", "at": "B", "dir": "right"}],
}
SET_BACK = BUILDING | {
    "joints": {name: place for name, place in BUILDING["joints"].items() if name != "I"},
    "members": [name for name in BUILDING["members"] if "I" not in name],
}


def test_the_portal_method_step_by_step():
    solution = worked(BUILDING, "portal")
    assert_values(solution, {"S_2": 20, "S_1": 60, "Q_DG": 5, "Q_BE": 30, "M_GD": -7.5, "M_BE": -60, "M_EF": 37.5})
    assert_values(solution, {"V_GH": 3.75, "V_DE": 18.75, "F_AD": 22.5, "F_BE": -7.5, "F_GH": -15, "H_C": -15})
    assert assert_figures_are_legible(solution)


def test_the_cantilever_method_step_by_step():
    solution = worked(BUILDING, "cantilever-method")
    assert_values(solution, {"centroid_1": "14/3", "inertia_1": "152/3", "overturning_2": 30, "overturning_1": 180})
    assert_values(solution, {"F_AD": "315/19", "V_DE": "525/38", "M_DE": "525/19", "M_BE": -60, "Q_AD": "210/19"})
    assert assert_figures_are_legible(solution)


@pytest.mark.parametrize("method", METHODS)
def test_one_bay_in_symbols(method):
    fixed = {"M_AB": "-P*h/4", "M_CB": "P*h/4", "V_D": "P*h/(2*L)", "F_CB": "-P/2", "BM_BC@L/2": 0, "SF_AB@0": "P/2"}
    assert_answers(ONE_BAY, method, fixed)
    hinged = {"M_AB": 0, "M_BA": "P*h/2", "V_A": "P*h/L", "H_D": "P/2", "F_BC": "P/2", "SF_CB@0": "P*h/L"}
    leftward = [{"point": "P", "at": "B", "dir": "left"}]
    assert_answers(ONE_BAY, method, hinged, supports={"A": "pin", "D": "pin"}, loads=leftward)


def test_diagrams_and_their_peaks():
    assert_answers(BUILDING, "portal", {"max(BM)": 60, "min(BM_ED)": -37.5, "max(SF)": 30, "max(AF)": 22.5})
    brief = tutor.solve(problem(BUILDING, find=["BMD", "SFD"]), "portal").render("html", "brief")
    assert "Bending moment diagram" in brief and "Shear force diagram" in brief


def test_a_storey_with_fewer_bays():
    assert_answers(SET_BACK, "portal", {"M_GD": -15, "M_DE": 45, "M_EF": 30})
    assert_answers(SET_BACK, "cantilever-method", {"F_DG": 7.5, "F_AD": "315/19"})


def test_columns_of_unequal_area():
    """The centroid is at (2 × 4 + 10)/4 = 4.5, and ΣAd² = 51."""
    areas = {"AD": 0.1, "DG": 0.1, "BE": 0.2, "EH": 0.2, "CF": 0.1, "FI": 0.1}
    members = {name: {"A": areas[name]} if name in areas else {} for name in BUILDING["members"]}
    assert_answers(BUILDING, "cantilever-method", {"F_AD": "180*4.5/51", "F_BE": "180/51"}, members=members)


@pytest.mark.parametrize("method", METHODS)
def test_the_joints_are_drawn_before_their_equations(method):
    title = "Axial forces in the columns" if method == "portal" else "Shears in the beams"
    step = next(step for step in worked(BUILDING, method).steps if step.title == title)
    assert "Free bodies of the joints" in str(step.blocks[1].caption)


def test_the_exact_value_stands_beside_the_answer():
    """With k = 1, a fixed portal has M = (Ph/2)(3k + 1)/(6k + 1) at its feet."""
    square = {"A": [0, 0], "B": [0, 4], "C": [4, 4], "D": [4, 0]}
    posed = problem(ONE_BAY, joints=square, loads=[{"point": 70, "at": "B", "dir": "right"}], find=["M_AB"])
    assert "M_AB│−70│−80│−12.5" in tutor.solve(posed, "portal").render("text").replace(" ", "")
    assert tutor.solve(posed).answers["M_AB"] == -80
    assert not tutor.check(posed, {"M_AB": -70}).results[0].correct


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads": [{"udl": 5, "member": "DE"}]}, "horizontal loads at the joints"),
        ({"supports": {"A": "fixed", "B": "pin", "C": "fixed"}}, "all fixed or all hinged"),
        ({"members": [*BUILDING["members"], "AE"]}, "unlike AE"),
        ({"members": BUILDING["members"][:-1]}, "whole bays"),
        ({"hinges": ["H"]}, "its own hinges"),
        ({"find": ["dh_G"]}, "not dh_G"),
        ({"members": {name: {"A": 0.1} if name == "AD" else {} for name in BUILDING["members"]}}, "none for BE"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(BUILDING, "cantilever-method", **changes)
