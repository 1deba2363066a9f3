"""Stress at a point, elastic constants and thin shells. Expected values are closed forms, or worked by hand."""

from itertools import combinations

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values, problem, remarks_of, worked
from tutor import ProblemError, solve

POINT = {"kind": "stress", "units": "N mm"}
STATE = POINT | {"sx": 80, "sy": -40, "txy": 45}
STEEL = {"E": 200000, "nu": 0.3}
MATERIAL = {"kind": "material", "units": "N mm"}
CONSTANTS = {"E": 200000, "G": 80000, "K": "400000/3", "nu": "1/4"}
BAR = {"load": "10000pi", "length": 200, "d": 20}  # The stress is 100.
CYLINDER = {"kind": "shell", "d": "1.2 m", "t": "12 mm", "pressure": "15 bar"}


def test_principal_stresses_and_an_inclined_plane():
    expected = {"sigma_1": 95, "sigma_2": -55, "tau_max": 75, "theta_p": 18.434949, "sigma@45": 65, "tau@45": -60}
    expected |= {"resultant@45": 88.459030, "obliquity@45": 42.709390, "theta_s": 63.434949}
    solution = assert_answers(STATE, None, expected, 1e-7)
    assert_values(solution, {"centre": 20, "radius": 75})
    assert len(assert_figures_are_legible(solution)) == 4
    assert faults_in(solution) == []


@pytest.mark.parametrize(
    ("sx", "sy", "txy", "angle"),
    [(0, 20, 10, 67.5), (0, 20, -10, -67.5), (20, 0, -10, -22.5), (5, 5, -10, -45), (0, 20, 0, 90), (7, 7, 0, 0)],
)
def test_the_angle_is_to_the_major_principal_stress(sx, sy, txy, angle):
    assert_answers(POINT, None, {"theta_p": angle}, 1e-9, sx=sx, sy=sy, txy=txy)


def test_the_theories_of_failure_in_three_dimensions():
    # The principal stresses are 140, 40 and −30.
    expected = {"rankine": 140, "st_venant": 137, "tresca": 170, "haigh": "sqrt(21980)", "von_mises": "sqrt(21900)"}
    expected |= {"tau_abs": 85, "fos_tresca": "25/17", "eps_v": "3/10000", "energy_density": "21980/400000"}
    solution = assert_answers(POINT | STEEL, None, expected, sx=120, sy=60, txy=40, sz=-30, fy=250)
    assert faults_in(solution) == []


def test_compression_may_govern():
    assert_answers(POINT, None, {"rankine": 100, "st_venant": 94, "tresca": 100}, sx=-100, sy=-20, nu=0.3)


def test_tension_with_shear_in_symbols():
    expected = {"tresca": "sqrt(a**2 + 4*b**2)", "von_mises": "sqrt(a**2 + 3*b**2)"}
    assert_answers({"kind": "stress", "sx": "a", "txy": "b"}, None, expected)
    assert_answers({"kind": "stress", "sx": "q"}, None, {"sigma@alpha": "q*cos(alpha)**2"})


@pytest.mark.parametrize(
    "rosette",
    [
        {0: "500e-6", 45: "500 microstrain", 90: "100e-6"},
        {0: "500e-6", 60: "(200 + 100 sqrt(3))/1e6", -60: "(200 - 100 sqrt(3))/1e6"},
        {30: "(400 + 100 sqrt(3))/1e6", 90: "100e-6", 135: "100e-6"},
    ],
)
def test_any_rosette_finds_the_same_strains(rosette):
    expected = {"eps_1": "(3 + 2*sqrt(2))/10000", "theta_p": 22.5, "sigma_x": 112, "tau_xy": 32}
    solution = assert_answers(POINT, None, expected, 1e-9, rosette=rosette, E=200000, nu=0.25)
    assert_values(solution, {"eps_x": 5e-4, "eps_y": 1e-4, "gamma_xy": 4e-4}, 1e-9)
    assert faults_in(solution) == []


def test_a_wrong_radius_flows_on():
    assert_values(worked(STATE, overrides={"radius": problem(STATE).subject.x}), {"sigma_1": 100, "sigma_2": -60})


def test_an_unknown_stress_may_be_compressive():
    assert_answers(POINT, None, {"q": -2, "sigma_1": 7}, sx="q", sy=6, txy=3, such_that={"sigma@45": 5})


def test_the_bulk_modulus_may_stand_in_an_expression():
    assert_answers(MATERIAL, None, {"K/G": "5/3"}, nu=0.25)
    assert_answers(MATERIAL, None, {"nu": "1/8"}, such_that={"G": "K"})


def test_only_what_is_asked_is_worked():
    text = solve(problem(STATE, find=["von_mises"])).render("text")
    assert "3τ_xy²" in text and "σ₁" not in text


@pytest.mark.parametrize("pair", list(combinations(CONSTANTS, 2)))
def test_any_two_constants_give_the_others(pair):
    assert_answers(MATERIAL | {name: CONSTANTS[name] for name in pair}, None, CONSTANTS)


@pytest.mark.parametrize(
    ("measured", "given"),
    [(("extension", "change_of_d"), ()), (("extension",), ("G",)), ((), ("E", "K"))]
    + [(("change_of_d",), (name,)) for name in CONSTANTS],
)
def test_a_tension_test(measured, given):
    changes = {"extension": 0.1, "change_of_d": -0.0025}
    test = BAR | {key: changes[key] for key in measured}
    data = MATERIAL | {name: CONSTANTS[name] for name in given} | {"test": test}
    expected = CONSTANTS | changes | {"change_of_volume": "5*pi", "U": "500*pi", "resilience": "5/32"}
    assert_values(assert_answers(data, None, expected, fy=250), {"stress": 100, "strain": "1/2000"})


def test_a_cylinder_is_worked_in_millimetres():
    expected = {"hoop": 75000, "longitudinal": 37500, "tau_abs": 37500, "change_of_d": "3825/10**7"}
    solution = assert_answers(CYLINDER, None, expected, E="200 GPa", nu=0.3)
    assert_values(solution, {"hoop_strain": "31875/10**8"})
    assert "1.5 × 1200/(2 × 12) = 75 N/mm²" in solve(solution.problem).render("text")
    assert_figures_are_legible(solution)


@pytest.mark.parametrize(
    ("shape", "change"), [("cylinder", "pi*q*d**3*L*(5 - 4*c)/(16*h*E)"), ("sphere", "pi*q*d**4*(1 - c)/(8*h*E)")]
)
def test_the_change_in_volume(shape, change):
    data = {"kind": "shell", "shape": shape, "t": "h", "pressure": "q", "nu": "c"}
    assert "diameter is not given" in remarks_of(assert_answers(data, None, {"change_of_volume": change}))


def test_joints_raise_the_stresses_but_not_the_strains():
    joints = {"units": "N mm", "efficiency": 0.75, "circumferential_efficiency": 0.5}
    assert_answers(CYLINDER | STEEL | joints, None, {"hoop": 100, "longitudinal": 75, "change_of_d": 0.3825})


def test_the_thickness_for_an_allowable_stress():
    assert_answers(CYLINDER, None, {"t": "9/1000"}, t="t", such_that={"hoop": "100 MPa"})


@pytest.mark.parametrize(
    ("data", "remark"),
    [
        (CYLINDER | {"t": "100 mm"}, "not thin"),
        (STATE | STEEL | {"find": ["sigma_1"]}, "'E' has no effect"),
        (POINT | {"rosette": {0: 400, 45: 350, 90: -100}}, "microstrain"),
    ],
)
def test_remarks(data, remark):
    assert remark in remarks_of(worked(data))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (POINT, "No stress or strain"),
        (STATE | {"ex": 0.001}, "Both sx and ex"),
        (STATE | {"nu": 4}, "nu: 1/4"),
        (STATE | {"find": ["sigma"]}, "needs the angle"),
        (POINT | {"rosette": {0: 0.001, 90: 0.002, 180: 0.001}}, "along one line"),
        (MATERIAL | {"E": 200000, "find": ["G"]}, "two elastic constants"),
        (MATERIAL | CONSTANTS, "Only two"),
        (MATERIAL | {"E": 200000, "G": 50000}, "between −1 and 0.5"),
        (MATERIAL | {"E": 200000, "nu": 0.5, "find": ["K"]}, "infinite"),
        (CYLINDER | {"efficiency": 80}, "write 0.8"),
    ],
)
def test_refusals(data, cause):
    with pytest.raises(ProblemError, match=cause):
        worked(data)
