"""The lines that a student follows in statics and in trusses. Expected values are worked by hand."""

import pytest

import tutor
from tests.support.reading_back import faults_in
from tests.support.solving import problem, worked
from tutor.sketch.loading import loaded_structure
from tutor.sketch.shapes import Turn

POLYGONAL = """
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 4], H: [12, 3]}
members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads: [{point: 40, at: B}, {point: 60, at: C}, {point: 20, at: D}]
"""
ON_A_WALL = """
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3]}
members: [AB, BC, CE, DE, BE, DB]
supports: {A: pin, D: pin}
loads: [{point: 10, at: B}, {point: 20, at: C}]
find: [F_DB]
"""
TRIPOD = """
kind: space-truss
joints: {A: [-2, 0, 2], B: [3, 0, 2], C: [0, 0, -3], D: [0, 5, 0]}
members: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads: [{force: [20, -60, 0], at: D}]
"""
OVERHANG = """
kind: beam
joints: {A: 0, C: 3, D: 5, B: 8, E: 10}
supports: {A: pin, B: roller}
loads: [{uvl: [0, 18], from: 0, to: 3}, {moment: 24, at: D}, {udl: 10, from: 5, to: 10}, {point: 15, at: E}]
"""
HEXAGON = """
kind: truss
joints: {A: [0, 0], B: [8, 0], C: [10, 4], D: [7, 8], E: [2, 7], F: [-1, 3]}
members: [AB, BC, CD, DE, EF, FA, AD, BE, CF]
supports: {A: pin, B: roller}
find: [stable]
"""


def page(text, method):
    """As one line, with no table rules."""
    return " ".join(tutor.solve(problem(text), method).render("text", "exam").replace("│", " ").split())


def test_a_section_says_where_a_force_is_resolved_and_resolves_at_a_single_joint():
    text = page(POLYGONAL + "find: [F_FG, F_FC, F_BC, F_CG]", "sections")
    assert "lever arm CG = 4 m" in text
    assert "lever arm OC = 16 m" in text
    at_the_joint = text[text.index("take joint G") :]
    assert "ΣM" not in at_the_joint
    assert "= 45 kN (tension)" in at_the_joint


def test_the_method_of_joints_ends_with_a_table_of_forces():
    answer = page(POLYGONAL, "joints").partition("Answer")[2]
    assert "FG 92.77 Compression" in answer
    assert "BF 40.00 Tension" in answer


def test_projections_are_tabulated_from_the_joint_and_the_equations_are_eliminated():
    text = page(TRIPOD, "tension-coefficients")
    assert "AD D to A −2 −5 2" in text
    assert "2 × Eq. (2) + 5 × Eq. (3): −25t_CD = 120" in text
    assert "= −6.88 kN/m" in text


@pytest.mark.parametrize("apex", ["[0, 5, 0]", "[1, 7, 1]", "[0.3, 4.7, 1.1]"])
def test_every_line_of_an_elimination_holds(apex):
    tripod = TRIPOD.replace("[0, 5, 0]", apex).replace("[3, 0, 2]", "[3, 1, 4]")
    assert not faults_in(worked(tripod, "tension-coefficients"))


def test_a_triangular_load_and_a_quadratic_are_explained():
    text = page(OVERHANG, "statics")
    assert "= 27 kN. It acts at its centroid" in text
    assert "the load intensity is 6x" in text
    assert "the other root, 1.452 m, is not within DB" in text


def test_a_couple_stands_above_a_udl_only_where_there_is_one():
    def lift(text):
        beam = problem(text)
        return next(
            shape.lift for shape in loaded_structure(beam.subject, beam.units).shapes if isinstance(shape, Turn)
        )

    assert lift(OVERHANG) > 14
    assert lift(OVERHANG.replace("from: 5", "from: 8")) == 0


def test_a_complex_truss_gets_the_zero_load_test():
    # At A: 8 − t_FA + 7t_AD = 0 and 3t_FA + 8t_AD = 0, so t_FA = 64/29.
    text = page(HEXAGON, "indeterminacy")
    assert "zero-load test" in text
    assert "A FA 2.207" in text


def test_a_compound_truss_is_two_parts_and_three_links():
    compound = HEXAGON.replace("[AB, BC, CD, DE, EF, FA, AD, BE, CF]", "[AB, BF, FA, CD, DE, EC, BC, FE, AD]")
    assert "Parts ABF and CDE are each built up from triangles" in page(compound, "indeterminacy")


def test_a_cantilever_truss_is_cut_in_front_of_its_wall():
    text = page(ON_A_WALL, "sections")
    assert "take the right part" in text and "(10 + 20)/0.6 = 50 kN" in text and "V_" not in text


def test_a_section_shows_its_lever_arms_and_is_checked():
    text = page(POLYGONAL + "find: [F_FG, F_FC, F_BC]", "sections")
    assert "OA = OB − 4 = 12 − 4 = 8 m" in text and "Slope of FC:" in text and "ΣH = F_BC + F_FG cos θ" in text


def test_a_udl_has_its_own_lever_arm_from_the_right():
    beam = "{kind: beam, joints: {A: 0, B: 3, C: 4}, supports: {A: fixed}, loads: [{udl: 8, member: AB}], find: [dv_C]}"
    assert "−8 × 3 × 3/2 = −36" in page(beam, "conjugate-beam")
