"""Expected values are worked by hand, from equilibrium."""

from random import Random

import pytest

import tutor
from tests.support import random_structures
from tests.support.solving import assert_answers, assert_values, expr, problem, worked
from tutor.algebra.exact import same
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.render.formats import render
from tutor.steps.statics.free_parts import redundancy

METHOD = "statics"
SIMPLE = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: pin, B: roller}\nloads: [{uvl: [0, w]}]"


def test_triangular_load():
    assert_answers(SIMPLE, METHOD, {"V_A": "w*L/6", "max(BM)": "w*L**2/(9*sqrt(3))", "argmax(BM)": "L/sqrt(3)"})


def test_it_is_the_default_and_finds_the_reactions_and_the_peak():
    solution = tutor.solve(problem(SIMPLE))
    assert (solution.method, list(solution.answers)) == (METHOD, ["V_A", "V_B", "max(BM)"])


def test_a_compound_beam_is_solved_one_unknown_at_a_time():
    beam = """
    kind: beam
    joints: {A: 0, B: 4, C: 10}
    hinges: [B]
    supports: {A: fixed, C: roller}
    loads: [{udl: 6, member: BC}, {point: 20, at: B}]
    """
    solution = assert_answers(beam, METHOD, {"V_C": 18, "V_A": 38, "M_A": -152, "SF_left@4": 38, "SF@4": 18})
    assert next(iter(solution.values)) == "V_C"
    assert "together" not in render(solution, "text")


def test_a_tied_gable_and_a_closed_three_hinged_frame():
    gable = """
    kind: frame
    joints: {A: [0, 0], B: [4, 3], C: [8, 0]}
    members: {AB: {}, BC: {}, AC: {type: bar}}
    hinges: [B]
    supports: {A: pin, C: roller}
    loads: [{point: 30, at: B}]
    """
    assert_answers(gable, METHOD, {"F_AC": 20, "F_AB": -25})
    loads = [{"point": 30, "at": "B"}, {"udl": 2, "member": "AC"}]
    closed = {"members": ["AB", "BC", "AC"], "hinges": ["A", "B", "C"], "loads": loads}
    assert_answers(gable, METHOD, {"F_AC": 20, "BM_AC@4": 16, "V_A": 23}, **closed)


def test_a_beam_on_two_pins_is_determinate_under_vertical_load():
    assert_answers(SIMPLE, METHOD, {"V_B": "w*L/3", "H_A": 0}, supports={"A": "pin", "B": "pin"})


def test_an_indeterminate_beam_is_sent_elsewhere():
    with pytest.raises(tutor.ProblemError, match="indeterminate, to degree 1.*moment-distribution"):
        worked(SIMPLE, METHOD, supports={"A": "fixed", "B": "roller"})


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
def test_equal_to_the_reference(make, seed):
    data = random_structures.stable(make, seed, lambda structure: redundancy(structure) == 0)
    posed = problem(data, find=random_structures.questions(Random(seed), data))
    solution, response = tutor.solve(posed, METHOD), analyse(posed.subject)
    assert all(same(solution.answers[each.text], measure(response, each)) for each in posed.find)


OVERHANG = """
kind: beam
joints: {A: 0, C: 2, B: 6, D: 8}
supports: {A: pin, B: roller}
loads: [{udl: 10, from: 0, to: 6}, {point: 30, at: C}, {point: 20, at: D}]
"""
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
members: [AB, BC, CD, DE]
hinges: [C]
supports: {A: pin, E: pin}
loads: [{point: 10, at: B, dir: right}, {udl: 12, member: BC}, {udl: 12, member: CD}]
"""


def text_of(source, **changes):
    return " ".join(tutor.solve(problem(source, **changes), METHOD).render("text").split())


def test_a_beam_is_worked_point_by_point():
    """Beyond C the moment is 60 + 40x/3 − 5x², which is zero at (4 + 2√31)/3."""
    ordinates = {"SF_left@2": "70/3", "SF@2": "-20/3", "SF@6": 20, "BM@2": "200/3", "BM@6": -40}
    assert_values(worked(OVERHANG, METHOD), ordinates | {"contraflexure_1": "(4 + 2*sqrt(31))/3"})
    text = text_of(OVERHANG)
    assert "V_B × 6 = 10 × 6 × 3 + 30 × 2 + 20 × 8" in text  # The UDL is not split at C.
    assert "At B, from the right: BM_B = −20 × 2" in text


def test_a_wrong_reaction_is_followed_through_to_the_maximum():
    assert_values(
        worked(SIMPLE, METHOD, {"V_A": expr(30)}, joints={"A": 0, "B": 8}, loads=[{"udl": 10}]), {"max(BM)": 45}
    )


def test_symmetry_halves_the_load_only_where_it_holds():
    beam = {"joints": {"A": 0, "B": 8}, "find": ["V_B"]}
    pair = [{"point": 10, "at": 2}, {"point": 10, "at": 6}]
    assert "By symmetry: V_A = V_B = (10 + 10)/2" in text_of(SIMPLE, loads=pair, **beam)
    assert "symmetry" not in text_of(SIMPLE, loads=[*pair, {"moment": 8, "at": 4}], **beam)
    assert "symmetry" not in text_of(SIMPLE, loads=[{"point": 10, "at": 2}, {"udl": 5, "from": 5, "to": 7}], **beam)


def test_only_the_reaction_on_the_simpler_side_is_found():
    text = text_of(SIMPLE, joints={"A": 0, "C": "a", "B": "a + b"}, loads=[{"point": "P", "at": "C"}], find=["BM@C"])
    assert "ΣM_B = 0: V_A(a + b) = P × b" in text
    assert "V_B" not in text
    assert "ΣM" not in text_of(OVERHANG, find=["BM@B"])


def test_a_column_has_a_face_in_tension_however_it_is_typed():
    for leg in ("DE", "ED"):
        assert "74 kN·m (tension on the right face)" in text_of(PORTAL, members=["AB", "BC", "CD", leg])


def test_equilibrium_alone_serves_beyond_a_hinge_of_a_redundant_beam():
    beam = {
        "kind": "beam",
        "joints": {"A": 0, "B": 5, "H": 7, "C": 11},
        "hinges": ["H"],
        "supports": {"A": "fixed", "B": "roller", "C": "roller"},
        "loads": [{"udl": 6}],
    }
    assert_answers(beam, METHOD, {"V_C": 12, "BM@B": -36, "SF@9": 0, "M_BA": 36})
    with pytest.raises(tutor.ProblemError, match="indeterminate, to degree 1"):
        worked(beam, METHOD, find=["V_C", "V_B"])
