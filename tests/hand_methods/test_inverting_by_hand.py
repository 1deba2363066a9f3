import re

import pytest

import tutor
from tests.support.calculator import Calculator
from tests.support.solving import assert_values, worked

PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, HEIGHT], C: [SPAN, HEIGHT], D: [SPAN, 0]}
members: {AB: I, BC: 2I, CD: I}
supports: {A: fixed, D: fixed}
loads: [{point: 30, at: B, dir: right}, {udl: 20, member: BC}]
"""


def text_of(problem, method):
    return tutor.solve(tutor.loads(problem), method).render("text")


@pytest.mark.parametrize(("height", "span"), [("4", "6"), ("3.5", "5"), ("7", "9")])
def test_each_cofactor_follows_from_the_printed_numbers_and_keeps_its_digits(height, span):
    text = text_of(PORTAL.replace("HEIGHT", height).replace("SPAN", span), "stiffness")
    lines = re.findall(r"^ *(?:C[₁₂₃]{2} = |det = )+(.*) = (\S+)$", text, re.MULTILINE)
    assert len(lines) == 7
    product = text[text.index("[K]⁻¹") - 200 :]
    for sums, result in lines:
        last_place = 10.0 ** -len(result.partition(".")[2])
        assert abs(Calculator(sums, {}).value() - Calculator(result, {}).value()) <= 0.501 * last_place
        assert result.lstrip("−") in product[product.index("Rotation of B") :]


def test_flexibility_uses_symmetry():
    beam = """{kind: beam, joints: {A: 0, B: L, C: 2L, D: 3L}, supports: {A: pin, B: roller, C: roller, D: roller},
               loads: [{udl: w}]}"""
    assert_values(worked(beam, "flexibility"), {"M_BA": "w*L**2/10", "M_CB": "w*L**2/10"})
    assert "only row 1 must be solved" in text_of(beam, "flexibility")


def test_a_stepped_member_is_found_from_its_end_slopes():
    beam = """{kind: beam, joints: {A: 0, C: 4, B: 8}, members: {AC: {EI: 2EI}}, supports: {A: pin, B: fixed},
               find: [stiffness_AB, COF_AB]}"""
    # By integration, f11 = 3/2EI, f21 = −1/EI and f22 = 5/2EI.
    assert_values(worked(beam, "stiffness"), {"stiffness_AB": "10*EI/11", "COF_AB": "2/5"})
    assert "Condensation" not in text_of(beam, "stiffness")


SINKING = """{kind: beam, joints: {A: 0, B: 6, C: 12}, supports: {A: pin, B: roller, C: roller}, EI: 16000,
              loads: [{udl: 10}, {settlement: 9 mm, at: B}]}"""


def test_a_settlement_has_the_reason_for_its_sign_and_the_matrix_is_written_once():
    text = text_of(SINKING.replace("A: pin", "A: fixed"), "stiffness")
    assert "In BC, the left end is lower:  δ′_BC = −0.009 m" in text
    assert text.count("[K] =") == 1 and "[K] = 16000/3 ⎡ 4  1 ⎤" in text  # 8EI/6, 2EI/6 and 4EI/6


def test_flexibility_adds_the_slopes_and_the_tilts_at_a_hinge():
    slope = "10*6**3/(24*16000)"
    expected = {"primary_slope_BA": slope, "tilt_BC": "-9/6000", "M_BA": "10*6**2/8 - 3*16000*9/1000/6**2"}
    assert_values(worked(SINKING, "flexibility", redundants=["M_BC"]), expected)
