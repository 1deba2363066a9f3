"""Expected values are worked by hand, from equilibrium."""

from random import Random

import pytest

import tutor
from tests.support import random_structures
from tests.support.solving import assert_answers, problem, worked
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
    assert solution.steps[0].names[0] == "V_C"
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
