"""How the two equations of a joint are solved, and the lines that carry a truss to its redundant."""

import tutor
from tests.support.solving import problem


def page(text, method, detail):
    return " ".join(tutor.solve(problem(text), method).render("text", detail=detail).split())


def hanger(right, members="AD, BD, CD", middle="B: [0, 4], ", pin="B: pin, "):
    return f"""
kind: truss
joints: {{A: [-3, 4], {middle}C: [{right}, 4], D: [0, 0]}}
members: [{members}]
supports: {{A: pin, {pin}C: pin}}
loads: [{{point: 100, at: D}}]
find: [F_AD]
"""


def test_a_symmetrical_joint_needs_one_equation():
    text = page(hanger(3), "least-work", "brief")
    assert "P_AD = P_CD = 100/(2 sin θ) = 100/(2 × 0.8) = 62.5 kN" in text
    assert "Eq." not in text
    assert text.index("F = P + kF_BD, so ∂F/∂F_BD = k") < text.index("ΣFkL/AE")


def test_unequal_slopes_are_solved_by_substitution():
    text = page(hanger(4, "AD, CD", "", ""), "sections", "exam")
    assert "F_CD = 0.8485 × F_AD" in text  # 0.6/cos 45°
    assert "F_AD = 100/1.4 = 71.43 kN" in text  # 0.8 + 0.6 tan 45° = 1.4


def test_a_unit_redundant_is_resolved_by_an_angle_that_has_been_defined():
    text = page(hanger(2), "consistent-deformation", "exam")
    assert text.index("Slope of CD: tan β = 2") < text.index("1 × cos β")
