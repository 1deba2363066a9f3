"""Static and kinematic indeterminacy, and stability."""

from random import Random

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.random_structures import beam, frame
from tests.support.random_trusses import pratt
from tests.support.solving import assert_answers, assert_values, expr, problem, worked

METHOD = "indeterminacy"
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
"""
TWO_STOREYS = """
kind: frame
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3], G: [0, 6], H: [4, 6], J: [8, 6]}
members: [AD, BE, CF, DG, EH, FJ, DE, EF, GH, HJ]
supports: {A: fixed, B: fixed, C: pin}
"""


def spans(supports, **more):
    return {"kind": "beam", "joints": {"A": 0, "B": 4, "C": 8}, "supports": supports, **more}


def test_a_portal():
    assert_answers(PORTAL, METHOD, {"Ds": 3, "Dse": 3, "Dsi": 0, "Dk": 6, "Dk_rigid": 3})


def test_a_rigid_beam_leaves_only_the_sway():
    assert_answers(PORTAL, METHOD, {"Dk_rigid": 1}, members={"AB": {}, "BC": {"EI": "rigid"}, "CD": {}})


def test_a_bar_adds_one_redundant_and_stops_the_sway():
    members = {"AB": {}, "BC": {}, "CD": {}, "AC": {"type": "bar"}}
    assert_answers(PORTAL, METHOD, {"Ds": 4, "Dk": 6, "Dk_rigid": 2}, members=members)


def test_releases_are_counted_apart_from_the_loops():
    solution = assert_answers(TWO_STOREYS, METHOD, {"Ds": 7, "Dk": 23}, hinges=["E"], releases={"GH": "shear"})
    assert_values(solution, {"Dse": 5, "Dsi": 6, "releases_E": 3, "releases": 4, "cuts": 4, "freedoms_E": 6})


def test_members_in_line_between_supports_give_one_condition():
    solution = assert_answers(spans({"A": "fixed", "B": "roller", "C": "pin"}), METHOD, {"Dk": 3, "Dk_rigid": 2})
    assert_values(solution, {"constraints": 1})


def test_a_beam_under_vertical_load():
    assert_answers(spans({"A": "fixed", "C": "fixed"}, hinges=["B"]), METHOD, {"Ds": 2, "Ds_vertical": 1})
    with pytest.raises(tutor.ProblemError, match="for beams"):
        worked(PORTAL, METHOD, find=["Ds_vertical"])


def test_a_spring_is_a_reaction_but_takes_no_freedom():
    assert_answers(spans({"A": "fixed", "C": {"type": "spring", "k": 9}}), METHOD, {"Ds": 1, "Dk": 6})


def test_a_truss():
    assert_answers(pratt(4), METHOD, {"Ds": 1, "Dse": 1, "Dsi": 0, "Dk": 12}, supports={"L0": "pin", "L4": "fixed"})


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (spans({"A": "roller", "B": "roller", "C": "roller"}), "all parallel"),
        (spans({"A": "pin", "C": "wall-roller"}), "concurrent"),
        (spans({"A": "pin"}), "fewer than 3 reactions"),
        (spans({"A": "pin", "C": "pin"}, hinges=["B"]), "three hinges in line, at A, B and C"),
        (pratt(4) | {"members": [*pratt(4)["members"][:-1], "L1-U2"]}, "L2, L3, U3 and U2 is unbraced"),
    ],
)
def test_an_unstable_structure_is_answered_with_its_cause(data, cause):
    solution = tutor.solve(problem(data), METHOD)
    assert not solution.answers["stable"]
    assert cause in " ".join(solution.render("text").split())
    assert "The mechanism" in assert_figures_are_legible(worked(data, METHOD))


@pytest.mark.parametrize("method", [METHOD, "slope-deflection"])
def test_counts_and_forces_can_be_asked_for_together(method):
    propped = spans({"A": "fixed", "C": "roller"}, loads=[{"point": 16, "at": "B"}])
    assert_answers(propped, method, {"Ds": 1, "V_C": 5, "Dk": 5, "Dk_rigid": 3})


def test_a_miscounted_hinge_is_followed_through():
    assert_values(worked(TWO_STOREYS, METHOD, {"releases_E": expr(1)}, hinges=["E"]), {"Ds": 10})


@pytest.mark.parametrize("seed", range(15))
def test_random_structures_pass_the_check(seed):
    random = Random(seed)
    for data in (beam(random, springs=True), frame(random, springs=True)):
        releases = {random.choice(list(data["members"])): random.choice(["moment", "shear", "axial"])}
        assert worked(data, METHOD, loads=[], releases=releases).verified


def test_freedoms_alone_need_no_static_count_unless_the_structure_is_unstable():
    beam = {"kind": "beam", "joints": {"A": 0, "B": 4, "C": 8}, "find": ["Dk"], "hinges": ["B"]}
    held = worked(beam, "indeterminacy", supports={"A": "fixed", "C": "roller"})
    assert [step.title for step in held.steps] == ["Kinematic indeterminacy"]
    assert_values(held, {"Dk": 6})
    assert not worked(beam, "indeterminacy", supports={"A": "pin", "C": "pin"}).values["stable"].value


def test_counts_can_be_asked_for_beside_an_approximate_answer():
    beam = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "pin", "B": "roller"}}
    asked = {"loads": [{"point": "P", "at": "L/2"}], "trial": ["x(L - x)"], "find": ["Ds", "dv@L/2"]}
    assert_values(worked(beam, "indeterminacy", **asked), {"Ds": 0, "dv@L/2": "P*L**3/(64*EI)"})


def text_of(source, **changes):
    return " ".join(tutor.solve(problem(source, **changes), METHOD).render("text").split())


def test_one_count_is_one_formula():
    text = text_of(TWO_STOREYS, hinges=["E"], find=["Ds"])
    assert "D_s = 3m + r − 3j − r_r = 3 × 10 + 8 − 3 × 9 − 3 = 8" in text
    assert "D_se" not in text
    assert "stable" not in text
    assert "D_k = 3j − r = 3 × 4 − 6 = 6" in text_of(PORTAL, find=["Dk"])


@pytest.mark.parametrize(
    ("source", "changes", "reason"),
    [
        (pratt(4), {}, "built up from triangles, so it keeps its shape. The reactions are neither all parallel nor"),
        (PORTAL, {}, "All the joints are rigid"),
        (PORTAL, {"hinges": ["C"], "supports": {"A": "pin", "D": "pin"}}, "hinges A, C and D are not in one line"),
        (spans({"A": "fixed", "C": "roller"}), {"hinges": ["B"]}, "BC is held by the support at C and the hinge at B"),
    ],
)
def test_a_stable_structure_is_answered_with_its_reason(source, changes, reason):
    assert reason in text_of(source, find=["stable"], **changes)
