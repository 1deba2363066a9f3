"""What the working of arches, cables, sections, columns and dams shows, at each level of detail."""

import json
from math import cosh

import pytest

import tutor
from tests.support.reading_back import faults_in
from tests.support.solving import assert_values, expr, problem, worked
from tutor.errors import SelfCheckError
from tutor.kinds.arch import reactions
from tutor.kinds.arch.standard_thrusts import Quoted

ARCH = {"kind": "arch", "hinges": 3, "span": 20, "rise": 5, "loads": [{"point": 40, "at": 5}]}
WARMED = {"kind": "cable", "span": 100, "dip": 10, "loads": [{"udl": 12}], "temperature": 25, "alpha": "12e-6"}
TEE = {"shape": "T", "b": "120 mm", "d": "160 mm", "tf": "10 mm", "tw": "12 mm"}
BEAM = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "pin", "B": "roller"}}
DAM = {"kind": "dam", "height": 15, "top_width": 2, "base_width": 5, "unit_weight": 22}


def text_of(data, detail="exam", **changes):
    return " ".join(tutor.solve(problem(data, **changes)).render("text", detail).split())


def test_an_arch_is_cut_on_the_side_with_fewer_loads():
    text = text_of(ARCH, find=["BM@15", "min(BM)"])
    assert "ΣM_C = 0 for the right part: V_B × 10 − H × 5 = 0" in text
    assert "M_E = V_B × 5 − Hy_E = 10 × 5 − 20 × 3.75 = −25 kN·m" in text
    assert "M(x′) = V_B x′ − Hy" in text


def test_the_hogging_peak_of_a_circular_arch_comes_from_its_slope():
    # A semicircle with W at the crown has H = V = W/2, so the peak is where the rib slopes at 45°.
    data = ARCH | {"shape": "circular", "rise": 10, "loads": [{"point": 40, "at": 10}], "find": ["min(BM)"]}
    assert_values(worked(data), {"x_peak1_BM": "10 - 5*sqrt(2)", "min(BM)": "200 - 200*sqrt(2)"})
    assert "= 45°" in text_of(data)


def test_the_equation_of_a_circle_is_not_multiplied_out():
    data = ARCH | {"shape": "circular", "span": 30, "rise": 4, "level_B": -2, "find": ["min(BM)"]}
    assert "√(25.28² − (x − 13.648)²) − 21.28" in text_of(data, "full")
    assert not faults_in(worked(data))


def test_the_moment_in_a_parabola_under_a_udl_is_shown_to_cancel():
    assert "100x − 10x²/2 − (100x − 5x²) = 0" in text_of(ARCH, loads=[{"udl": 10}])


@pytest.mark.parametrize(
    ("shape", "load", "formula", "thrust"),
    [
        ({}, {"point": 64, "at": 10}, "25WL/(128h)", 50),
        ({}, {"point": 1024, "at": 5}, "5Wa(L − a)(L² + aL − a²)/(8hL³)", 570),
        ({}, {"udl": 10, "to": 10}, "wL²/(16h)", 50),
        ({"shape": "circular", "rise": 10}, {"point": 40, "at": 5}, "(40/π) × (sin 60°)²", "30/pi"),
        ({"shape": "circular", "rise": 10}, {"udl": 3}, "4wR/(3π)", "40/pi"),
    ],
)
def test_the_brief_working_quotes_a_standard_thrust(shape, load, formula, thrust):
    data = ARCH | shape | {"hinges": 2, "loads": [load], "find": ["H"]}
    assert_values(worked(data), {"H": thrust})
    text = text_of(data, "brief")
    assert formula in text
    assert "∫" not in text


def test_a_symmetrical_fixed_arch_needs_only_two_equations():
    data = ARCH | {"hinges": 0, "loads": [{"point": 64, "at": 10}], "find": ["H", "M_A"]}
    assert_values(worked(data), {"H": 60, "M_A": 40})  # 15WL/64h and WL/32
    assert "No vertical displacement" not in text_of(data)


def test_a_quoted_thrust_is_checked(monkeypatch):
    right = reactions.standard_thrust
    monkeypatch.setattr(reactions, "standard_thrust", lambda arch: Quoted("Wrong", 2 * right(arch).formula))
    with pytest.raises(SelfCheckError):
        worked(ARCH, hinges=2, find=["H"])


def test_a_cable_gives_the_textbook_value_and_the_exact_one():
    solution = tutor.solve(problem(WARMED, find=["length", "dip_change"]))
    answers = json.loads(solution.render("json"))["answers"]
    assert answers["length"]["textbook"]["value"] == pytest.approx(100 + 8 * 10**2 / 300)
    assert answers["length"]["value"] == pytest.approx(102.606, abs=1e-3)
    assert answers["dip_change"]["textbook"]["value"] == pytest.approx(3 * 12e-6 * 25 * 100**2 / 160)
    text = solution.render("text")
    assert "by the textbook formula:  δd = 0.05625 m" in text
    assert "exact:  δd_exact = 0.06022 m" in text
    assert "sinh" not in text


@pytest.mark.parametrize(
    ("typed", "matched"), [("56.25 mm", "the textbook formula"), ("60.2 mm", "the exact value"), ("58 mm", None)]
)
def test_marking_accepts_both_and_says_which(typed, matched):
    (result,) = tutor.check(problem(WARMED, find=["dip_change"]), {"dip_change": typed}).results
    assert result.correct == bool(matched)
    assert result.read_as.endswith(f"matches {matched}" if matched else "mm")


def test_a_cable_of_given_length_takes_its_dip_from_the_series():
    # s = L + 8d²/3L gives d = 15, and H = wL²/8d.
    solution = worked({"kind": "cable", "span": 100, "length": 106, "loads": [{"udl": 12}], "find": ["H"]})
    assert_values(solution, {"dip_by_series": 15})
    assert solution.answers[0].textbook.value == 1000
    assert not faults_in(solution)


def test_a_section_typed_in_millimetres_is_worked_in_them():
    data = {"kind": "section", "section": TEE, "find": ["Zp"]}
    assert_values(worked(data), {"y_p": "35/1000", "y_1": "265/10000", "y_2": "625/10000", "Zp": "1335/10**7"})
    text = text_of(data)
    assert "Z_p = (A/2)(y₁ + y₂) = 1500(26.5 + 62.5) = 133500 mm³" in text
    assert "y_c" not in text


def test_a_replaced_value_flows_on_in_millimetres():
    solution = worked({"kind": "section", "section": TEE, "find": ["Zp"]}, overrides={"y_1": expr("365/10000")})
    assert_values(solution, {"Zp": "1485/10**7"})


def test_a_column_shows_only_what_its_load_needs():
    data = {"kind": "column", "length": 2, "ends": "fixed-free", "E": "200 GPa", "find": ["P_euler"]}
    text = text_of(data, section={"shape": "rectangle", "b": "60 mm", "d": "100 mm"})
    assert "I_yy < I_xx, so it buckles about y-y" in text
    assert not any(symbol in text for symbol in ("A =", "y_c", "r =", "λ"))


def test_the_stress_at_each_corner():
    section = {"shape": "rectangle", "b": 300, "d": 200}
    text = text_of({"kind": "eccentric-load", "units": "N mm", "load": 240000, "ex": 40, "ey": 25, "section": section})
    assert all(f"4 {signs}" in text for signs in ("− 3.2 + 3 = 3.8", "+ 3.2 − 3 = 4.2", "− 3.2 − 3 = −2.2"))
    assert "At corner 2: σ_max" in text


def test_a_dam_that_overturns_has_no_base_stresses():
    text = text_of(DAM)
    assert text.count("overturns") == 1
    assert "σ" not in text


def test_the_minimum_width_of_a_dam_shows_its_equation():
    data = {"kind": "dam", "height": 12, "top_width": 2, "unit_weight": 24, "water_unit_weight": 10}
    assert "b² + 2b − 64 = 0" in text_of(data)  # b² + ab = a² + wH²/γ


def test_a_long_question_asks_in_words():
    text = text_of(ARCH, find=["H", "R_A", "R_B", "BM@4", "N@4", "SF@4"])
    assert "thrust; the resultant reactions at A and B; and the bending moment, normal thrust and radial shear" in text
    beam = BEAM | {"loads": [{"udl": 10}]}
    text = text_of(beam, find=["V_A", "V_B", "BM@2", "SF@2", "max(BM)"])
    assert "the vertical reactions at A and B, the bending moment and shear force at 2 m from A, and the" in text


def test_a_condition_is_stated_in_words():
    beam = BEAM | {"loads": [{"udl": "w"}], "find": ["w"]}
    assert "The vertical reaction at B is 30 kN." in text_of(beam, such_that={"V_B": 30})
    beam |= {"joints": {"A": 0, "B": 6, "C": "6 + a"}, "loads": [{"udl": 10}], "find": ["a"]}
    text = text_of(beam, such_that={"max(BM)": "-min(BM)"})
    assert "The maximum sagging moment and the maximum hogging moment are equal in size." in text


def test_an_arch_gives_every_place_of_a_maximum_and_the_moment_under_each_load():
    loads = [{"udl": 20, "to": 20}, {"point": 100, "at": 30}]
    text = text_of(ARCH, span=40, rise=8, loads=loads, find=["min(BM)"])
    assert "175 × 10 − 312.5 × 6 = −125 kN·m" in text
    assert "(hogging, at x = 26 m and x = 34 m)" in text


def test_a_two_hinged_arch_states_least_work_and_keeps_to_decimals():
    text = text_of(ARCH, hinges=2, span=30, rise=6, loads=[{"point": 60, "at": 10}], find=["min(BM)"])
    assert text.index("∂U/∂H = 0") < text.index("∫")
    assert "= 0.2727 m" in text
    assert "3/11" not in text


def test_a_root_by_trial_shows_its_trials():
    catenary = {"kind": "cable", "span": 100, "dip": 10, "self_weight": 1, "find": ["H"]}
    text = text_of(catenary)
    assert all(f"{c * (cosh(50 / c) - 1):.4f}" in text for c in (120, 130, 126, 127))
    # R = 12.5, V_A = 75 and H = 50. So 75 − 10x = 50(10 − x)/√(R² − (10 − x)²) between 5.6 and 5.7.
    text = text_of(ARCH, shape="circular", loads=[{"udl": 10, "to": 10}], find=["max(BM)"])
    assert "Trial x" in text
    assert f"{50 * 4.3 / (12.5**2 - 4.3**2) ** 0.5:.2f}" in text


def test_every_value_on_the_diagrams_of_a_girder_is_worked():
    loads = [{"point": 240, "at": 25}, {"point": 300, "at": 80}]
    text = text_of({"kind": "suspension-bridge", "hinges": 3, "span": 120, "dip": 12, "loads": loads})
    assert "290 − 5 × 120/2 = −10 kN" in text
    assert "−10 − 240 + 5 × 25 = −125" in text
    assert "M₃ = 6000 − 250 × 50 + 2.5 × 50² = 6000 − 12500 + 6250 = −250" in text


def test_half_of_a_triangle_is_a_trapezium():
    data = {"kind": "section", "section": {"shape": "triangle", "b": "b", "d": "h"}, "find": ["Zp"]}
    assert_values(worked(data), {"Zp": "(2 - sqrt(2))*b*h**2/6"})
    assert "(0.2929h/3)(0.7071b + 2b)/(0.7071b + b)" in text_of(data, "brief")


@pytest.mark.parametrize(
    ("friction", "verdict"),
    [("0.8", "1.6 > 1.5"), ("0.6", "1.2 > 1, so there is no sliding. But"), ("0.4", "0.8 < 1, so the dam fails")],
)
def test_a_factor_of_safety_is_compared_with_its_limit(friction, verdict):
    # W = 20 × 10 × 5 = 1000 and P = 500.
    data = DAM | {"height": 10, "base_width": 8, "unit_weight": 20, "water_unit_weight": 10}
    assert verdict in text_of(data, friction=friction, find=["fos_sliding"])
