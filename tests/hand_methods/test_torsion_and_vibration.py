"""Shafts, springs and vibration. Expected values are closed forms, or worked by hand."""

import pytest
from sympy import S

from tests.support.figures import assert_figures_are_legible
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values, problem, remarks_of, worked
from tutor import ProblemError, Solution, solve

SOLID = {"shape": "circle", "d": "d"}
SHAFT = {"kind": "shaft", "joints": {"A": 0, "B": "L", "C": "3L"}, "section": SOLID, "G": "q"}
PULLEYS = {
    "kind": "shaft",
    "joints": {"A": 0, "B": 2, "C": 5},
    "section": {"shape": "tube", "d": "80 mm", "inner": "40 mm"},
    "G": "80 GPa",
    "speed": "300 rpm",
    "loads": [{"power": "-20 kW", "at": "A"}, {"power": "50 kW", "at": "B"}, {"power": "-30000 W", "at": "C"}],
}
LIMITS = {"kind": "shaft", "length": 3, "G": "80 GPa", "speed": 120, "allowable_stress": "60 MPa"}
LIMITS["allowable_twist"] = "1.5 degrees"
SPRING = {"kind": "spring", "units": "N mm", "mean_diameter": 100, "wire": 10, "turns": 8, "G": 8e4, "load": 500}
BODY = {"kind": "oscillator", "mass": "100 kg", "k": "40 kN/m"}
CANTILEVER = {"kind": "beam", "joints": {"A": 0, "B": 2, "C": 4}, "supports": {"A": "fixed"}, "EI": 9000}
PORTAL = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [0, "h"], "C": ["L", "h"], "D": ["L", 0]},
    "members": {"AB": {}, "BC": {"EI": "rigid"}, "CD": {}},
    "supports": {"A": "fixed", "D": "pin"},
}


def text_of(solution):
    return Solution(solution).render("text", "exam")


def test_a_stepped_shaft_fixed_at_both_ends():
    # The stiffnesses GJ/L are as 1 to 8.
    data = SHAFT | {"members": {"BC": {"section": SOLID | {"d": "2d"}}}, "supports": {"A": "fixed", "C": "fixed"}}
    expected = {"T_A": "M/9", "T_C": "8*M/9", "T_BC": "8*M/9", "max(tau)": "16*M/(9*pi*d**3)"}
    expected |= {"phi_B": "-32*M*L/(9*pi*q*d**4)", "U": "16*M**2*L/(9*pi*q*d**4)", "phi_C": 0}
    solution = assert_answers(data, None, expected, loads=[{"torque": "M anticlockwise", "at": "B"}])
    assert_values(solution, {"J_AB": "pi*d**4/32", "J_BC": "pi*d**4/2"})


def test_a_shaft_fixed_at_its_right_end():
    loads = [{"torque": "M", "at": "A"}, {"torque": "-3M", "at": "B"}]
    expected = {"T_C": "2*M", "T_AB": "M", "phi_B": "-128*M*L/(pi*q*d**4)", "phi_A": "-96*M*L/(pi*q*d**4)"}
    assert_answers(SHAFT, None, expected, supports={"C": "fixed"}, loads=loads)


def test_power_is_shared_between_pulleys():
    # T = P/10π, and J = 1.2π × 10⁶ mm⁴.
    expected = {"T_AB": "2/pi", "T_BC": "3/pi", "max(tau) in MPa": "100/pi**2", "tau_inner_BC in MPa": "50/pi**2"}
    solution = assert_answers(PULLEYS, None, expected | {"phi_C": "-5/(96*pi**2)"})
    assert_values(solution, {"torque_2": "5/pi"})
    assert len(assert_figures_are_legible(solution)) == 2
    assert faults_in(solution) == []


def test_the_power_that_a_shaft_can_transmit():
    data = {"kind": "shaft", "section": SOLID | {"d": "100 mm"}, "power": "P", "speed": 120, "peak_factor": 1.25}
    assert_answers(data, None, {"P": "16*pi**2"}, such_that={"tau": "80 MPa"})


def test_a_diameter_for_strength_and_stiffness():
    # D³ = 16T/πτ(1 − k⁴) and D⁴ = 32TL/πGφ(1 − k⁴), with T = 90/π kN·m.
    data = LIMITS | {"section": {"shape": "tube", "d": "D", "inner": "0.6D"}, "power": "360 kW"}
    solution = assert_answers(data, None, {"D": 0.148029, "inner_diameter": 0.088817}, 1e-4)
    assert float(solution.values["diameter_for_strength"].value) == pytest.approx(0.140840, rel=1e-4)
    assert "stiffness governs" in text_of(solution)
    assert_figures_are_legible(solution)
    assert faults_in(solution) == []


def test_the_safe_power():
    # T = πτd³/16 = 3.75π kN·m for strength, and GJφ/L = 25π²/36 kN·m for each 1.5° of twist.
    data = LIMITS | {"section": SOLID | {"d": "100 mm"}}
    assert_answers(data, None, {"safe_torque": "25*pi**2/36", "safe_power": "25*pi**3/9"})
    assert faults_in(assert_answers(data, None, {"safe_power": "10*pi**2"}, allowable_twist=3, peak_factor=1.5)) == []


def test_a_spring_uses_what_is_given():
    data = SPRING | {"mean_diameter": "10d", "wire": "d", "turns": "n"}
    for given, asked, line in (({"k": 20}, "deflection", "δ = W/k = 500/20"), ({"deflection": 25}, "k", "k = W/δ")):
        text = text_of(worked(data, such_that={"tau": 80} | given, find=["d", "n", asked]))
        assert line in text
        assert "D = 10d = 10 × 12.6" in text


def test_the_steady_response_above_resonance():
    # r = 2, so 1 − r² = −3 and 2ζr = 4.
    expected = {"amplitude": 0.005, "transmitted_force": 0.82462113, "phase_angle": 126.869898}
    assert faults_in(assert_answers(BODY, None, expected, 1e-6, damping=1, forcing=40, force=1)) == []


def test_a_forcing_speed_is_turned_into_radians():
    text = text_of(worked(BODY, damping=0.1, forcing="180 rpm", find=["magnification"]))
    assert "ω = 2πN/60 = 2π × 180/60 = 18.85" in text
    assert "6π" not in text


def test_torsion_with_bending():
    data = {"kind": "shaft", "section": SOLID | {"d": "100 mm"}, "torque": 4, "moment": 3}
    expected = {"Te": 5, "Me": 4, "tau_combined in MPa": "80/pi", "sigma_1 in MPa": "128/pi"}
    assert faults_in(assert_answers(data, None, expected)) == []


def test_a_spring():
    expected = {"max(tau)": "400/pi", "deflection": 40, "k": "25/2", "U": 10000, "tau_with_shear": "420/pi"}
    solution = assert_answers(SPRING, None, expected | {"wahl_factor": "13/12 + 0.0615", "wire_length": "800*pi"})
    assert_figures_are_legible(solution)
    assert faults_in(solution) == []


def test_damping_from_its_coefficient():
    expected = {"omega": 20, "period": "pi/10", "critical_damping": 4, "damping_ratio": "3/5", "omega_damped": 16}
    expected |= {"log_decrement": "3*pi/2", "magnification": "5/6", "omega in rpm": "600/pi"}
    solution = assert_answers(BODY, None, expected, c="2400 N s/m", forcing="20 rad/s")
    assert_figures_are_legible(solution)
    assert faults_in(solution) == []


def test_damping_from_a_decay():
    expected = {"log_decrement": 0.34657359, "damping_ratio": 0.05507518}
    assert_answers({"kind": "oscillator"}, None, expected, 1e-6, amplitudes=["20 mm", "5 mm"], cycles=4)


def test_springs_in_series_and_parallel():
    springs = {"series": ["k", {"parallel": ["k", "2k"]}]}
    solution = assert_answers(BODY, None, {"k_eq": "3*k/4", "omega^2 * m": "3*k/8"}, mass="2m", k=springs)
    assert_values(solution, {"k_group_1": "3*k"})


@pytest.mark.parametrize("body", [{"mass": "0.1 t"}, {"mass": 0.1}, {"mass": "981 N"}, {"weight": 0.981}])
def test_a_mass_however_it_is_given(body):
    assert_answers({"kind": "oscillator", "k": 40} | body, None, {"omega": 20})


def test_a_weight_in_symbols_brings_in_g():
    assert_answers({"kind": "oscillator", "k": "k", "weight": "W"}, None, {"omega^2/g": "k/W"})


def test_a_kilogram_in_a_load_is_still_a_force():
    data = CANTILEVER | {"masses": {"C": "1000 kg"}, "loads": [{"point": "1000 kg", "at": "C"}]}
    assert "'masses' has no effect" in remarks_of(assert_answers(data, None, {"V_A": "9.80665"}))
    solution = assert_answers(data, None, {"omega": "sqrt(27000/64)"})
    assert_values(solution, {"unit_1.dv_C": "64/27000"})


def test_masses_on_a_rigid_beam_move_together():
    masses = {joint: {"mass": "M", "dir": "right"} for joint in "BC"}
    solution = assert_answers(PORTAL, None, {"period": "2*pi*sqrt(2*M*h**3/(15*EI))"}, masses=masses)
    assert_values(solution, {"k_AB": "12*EI/h**3", "k_CD": "3*EI/h**3"})


def test_two_equal_masses_at_the_third_points():
    # The modes are symmetric and antisymmetric: ω² = 162EI/5mL³ and 486EI/mL³.
    data = CANTILEVER | {"joints": {"A": 0, "B": 1, "C": 2, "D": 3}, "supports": {"A": "pin", "D": "roller"}}
    expected = {"omega": "sqrt(1080)", "omega_2": "sqrt(16200)", "mode_shape": 1, "mode_shape_2": -1}
    solution = assert_answers(data, None, expected, EI=900, masses={"B": "1 t", "C": "1 t"})
    assert_values(solution, {"f_11": "4/8100", "f_12": "7/16200"})
    assert_figures_are_legible(solution)
    assert faults_in(solution) == []


def test_two_storeys_with_rigid_floors():
    # With equal storeys and the masses 2m and m, ω² = (1 ∓ 1/√2)k/m.
    data = PORTAL | {"joints": {"A": [0, 0], "B": [0, 3], "C": [0, 6], "D": [5, 6], "E": [5, 3], "F": [5, 0]}}
    data["members"] = {"AB": {}, "BC": {}, "DE": {}, "EF": {}, "CD": {"EI": "rigid"}, "BE": {"EI": "rigid"}}
    data |= {"supports": {"A": "fixed", "F": "fixed"}, "EI": 9000}
    masses = {"C": {"mass": "1 t", "dir": "right"}, "B": {"mass": "2 t", "dir": "right"}}
    expected = {"omega": 48.406051, "omega_2": 116.86254, "mode_shape": 1.4142136, "mode_shape_2": -1.4142136}
    solution = assert_answers(data, None, expected, 1e-6, masses=masses)
    assert_values(solution, {"k_1": 8000, "omega_squared_1": "8000 - 4000*sqrt(2)"})
    assert "2ω⁴ − 32000ω² + 6.4 × 10⁷ = 0" in text_of(solution)
    assert_figures_are_legible(solution)
    assert faults_in(solution) == []


def test_a_portal_whose_beam_bends():
    # With ρ = I_b h/(I_c L), k = (24EI/h³)(6ρ + 1)/(6ρ + 4) on fixed feet, and (12EI/h³)ρ/(2ρ + 1) on hinged ones.
    data = PORTAL | {"joints": {"A": [0, 0], "B": [0, "h"], "C": ["2h", "h"], "D": ["2h", 0]}}
    data |= {"members": ["AB", "BC", "CD"], "masses": {"B": {"mass": "M", "dir": "right"}}}
    solution = assert_answers(data, None, {"k_eq": "96*EI/(7*h**3)"}, supports={"A": "fixed", "D": "fixed"})
    assert_values(solution, {"K_12": "6*EI/h**2", "K_22": "6*EI/h", "K_23": "EI/h"})
    assert_answers(data, None, {"k_eq": "3*EI/h**3"}, supports={"A": "pin", "D": "pin"})
    assert_values(assert_answers(data, None, {"k_eq": "237*EI/(29*h**3)"}), {"K_13": "3*EI/h**2"})


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (PULLEYS | {"loads": PULLEYS["loads"][:2]}, "do not add up to zero"),
        (PULLEYS | {"section": {"shape": "square", "b": 0.1}}, "a circle or a tube"),
        (PULLEYS | {"find": ["T_A"]}, "is not fixed"),
        (LIMITS | {"section": SOLID | {"d": 0.1}, "torque": 2, "find": ["diameter"]}, "must be unknown"),
        (PULLEYS | {"allowable_stress": "60 MPa"}, "one segment"),
        (SPRING | {"wire": 120}, "less than the mean diameter"),
        (BODY | {"damping": 5, "find": ["omega_damped"]}, "does not vibrate"),
        (BODY | {"forcing": 20}, "resonance"),
        (CANTILEVER | {"find": ["omega"]}, "needs a mass"),
        (CANTILEVER | {"masses": {"A": "1 t"}}, "cannot move vertically"),
        (CANTILEVER | {"masses": {"B": "1 t"}, "find": ["omega_2"]}, "no second mode"),
    ],
)
def test_refusals(data, cause):
    with pytest.raises(ProblemError, match=cause):
        solve(problem(data))


def test_a_changed_torque_flows_on():
    solution = worked(PULLEYS, overrides={"torque_3": S.Zero}, find=["tau_BC"])
    assert solution.answers[0].value.value == 0


def test_fixed_ends_share_one_torque_by_their_twists():
    data = SHAFT | {"supports": {"A": "fixed", "C": "fixed"}, "loads": [{"torque": "M", "at": "B"}]}
    solution = assert_answers(data, None, {"T_A": "2*M/3", "T_C": "M/3"})
    assert_values(solution, {"torque_ratio": "1/2"})
    assert "T_A L_AB/(GJ) = T_C L_BC/(GJ)" in text_of(solution)


def test_a_stepped_shaft_with_two_torques_keeps_the_signs_of_its_segments():
    # CD twists as a length L of AB would. So T_A + (T_A − M) + (T_A − 3M) = 0.
    data = SHAFT | {"joints": {"A": 0, "B": "L", "C": "2L", "D": "18L"}, "supports": {"A": "fixed", "D": "fixed"}}
    data["members"] = {"CD": {"section": SOLID | {"d": "2d"}}}
    loads = [{"torque": "M", "at": "B"}, {"torque": "2M", "at": "C"}]
    solution = assert_answers(data, None, {"T_A": "4*M/3", "T_CD": "5*M/3"}, loads=loads)
    assert_values(solution, {"signed_T_CD": "-5*M/3"})
    assert "T_AB L_AB/J_AB + T_BC L_BC/J_AB + T_CD L_CD/J_CD = 0" in text_of(solution)


def test_a_design_ends_with_the_size_to_provide():
    # d² = 40000/80π and n = d/2 = 6.308. With 7 coils, k = 10d/7.
    unknowns = {"mean_diameter": "10d", "wire": "d", "turns": "n", "such_that": {"max(tau)": 80, "k": 20}}
    spring = worked(SPRING | unknowns | {"find": ["d", "n"]})
    assert "6.308  (provide 7)" in text_of(spring)
    assert "18.02 N/mm" in text_of(spring)
    assert faults_in(spring) == []
    # d³ = 16 × 2 × 10⁶/60π, so d = 55.37 mm.
    assert "(provide 60 mm)" in text_of(worked({"kind": "shaft", "torque": 2, "allowable_stress": "60 MPa"}))
