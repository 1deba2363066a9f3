"""Each slip, with the wrong value worked by hand, and a value near it that no slip may claim."""

import pytest

import tutor
from tests.support.one_of_each import BUILDING, PROBLEMS
from tests.support.solving import problem
from tutor.study.slips.catalogue import every_slip


def beam(joints, supports, *loads, **more):
    return {"kind": "beam", "joints": joints, "supports": supports, "loads": list(loads), **more}


SIX, SIMPLE, FIXED = {"A": 0, "B": 6}, {"A": "pin", "B": "roller"}, {"A": "fixed", "B": "fixed"}
TWO = {"A": 0, "B": 6, "C": 10}
HELD, PINNED = {"A": "fixed", "B": "roller", "C": "fixed"}, {"A": "fixed", "B": "roller", "C": "roller"}
UDL, SINKS = {"udl": 10, "member": "AB"}, {"settlement": "6 mm", "at": "B"}
TIP = beam({"A": 0, "B": 3}, {"A": "fixed"}, {"point": 10, "at": "B"}, EI=9000)
TWO_ELEMENTS = beam({"A": 0, "B": 3, "C": 6}, {"A": "fixed", "C": "fixed"}, {"udl": 10}, {"point": 100, "at": "B"})
TWO_ELEMENTS |= {"EI": 1000, "method": "direct-stiffness"}
POINT = {"kind": "stress", "units": "N mm", "sx": 80, "sy": -40, "txy": 45}
STEEL = {"units": "N mm", "E": 200000, "nu": 0.3}
SHAFT = {"kind": "shaft", "units": "N mm", "section": {"shape": "tube", "d": 100, "inner": 50}, "torque": 1e7}
HELD_SHAFT = {"kind": "shaft", "joints": TWO, "supports": {"A": "fixed", "C": "fixed"}}
ON_SPRINGS = {"kind": "oscillator", "units": "N m", "mass": 2, "k": {"parallel": [200, 600]}}
BOILER = STEEL | {"kind": "shell", "d": 1200, "t": 12, "pressure": 1.5, "length": 3000}
WALL = {"kind": "dam", "height": 6, "top_width": 1, "base_width": 3, "unit_weight": 22, "friction": 0.5}
PORTAL = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [0, 6], "C": [4, 6], "D": [4, 3]},
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "pin", "D": "pin"},
    "loads": [{"udl": 30, "member": "BC"}],
}
CROSS = {
    "kind": "frame",
    "joints": {"O": [0, 0], "A": [-3, 0], "B": [3, 0], "C": [0, -3], "D": [0, 3]},
    "members": ["OA", "OB", "OC", "OD"],
    "supports": dict.fromkeys("ABCD", "fixed"),
    "hinges": ["O"],
}
BOX = PORTAL | {
    "joints": {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [4, 0]},
    "members": ["AB", "BC", "CD", "DA"],
    "loads": [],
}
TEE = {"kind": "section", "units": "N mm", "section": {"shape": "T", "b": 100, "d": 120, "t": 20}}
PLATES = [{"shape": "rectangle", "b": b, "d": 200, "at": [x, 0], "E": E} for b, x, E in ((100, 0, 1e4), (10, 55, 2e5))]
FLITCHED = {"kind": "section", "units": "N mm", "parts": PLATES, "moment": 1e7}
ROD = {
    "kind": "bar",
    "units": "N mm",
    "length": 1000,
    "A": 100,
    "E": "2e5",
    "alpha": "1e-5",
    "elements": [{}],
    "fixed": [1],
}
SIDE_BY_SIDE = {"parallel": True, "elements": [{}, {"A": 300, "E": "1e5", "alpha": "1.8e-5"}]}
COLUMN = {
    "kind": "column",
    "units": "N mm",
    "length": 1000,
    "ends": "fixed-free",
    "E": 1000,
    "section": {"shape": "rectangle", "b": 10, "d": 30},
}
ARCH = {"kind": "arch", "shape": "parabolic", "hinges": 3, "span": 20, "rise": 5, "loads": [{"point": 40, "at": 5}]}
TRAIN = beam({"A": 0, "B": 10}, SIMPLE, moving={"loads": [100, 50], "gaps": [3]})
COLUMNS = {
    "kind": "column",
    "length": 4,
    "EI": 900,
    "cases": {"a": {"ends": "fixed-fixed"}, "b": {"ends": "pinned-pinned"}},
}
TIMBER = {"shape": "rectangle", "b": "100 mm", "d": "200 mm"}
PONTOON = {"A": "fixed", "B": {"type": "pontoon", "area": 10}}
COUPLED = beam(SIX, SIMPLE, {"distributed_moment": 12})
DEEP = TIP | {"G": 10000, "A": 0.1}
TWO_MASSES = beam({"A": 0, "B": 1, "C": 2, "D": 3}, {"A": "pin", "D": "roller"}, EI=27, masses={"B": 1, "C": 1})
GIRDER = beam({"A": 0, "B": 16}, SIMPLE, panels=4, moving={"udl": 30})
THREE_HINGED = PORTAL | {"joints": {"A": [0, 0], "B": [0, 4], "E": [4, 4], "C": [8, 4], "D": [8, 0]}}
THREE_HINGED |= {"members": ["AB", "BE", "EC", "CD"], "hinges": ["E"], "loads": []}
BRACKET = {"kind": "truss", "joints": {"A": [0, 0], "B": [0, 6], "C": [8, 6]}, "members": ["AC", "BC"], "AE": 120000}
BRACKET |= {"supports": {"A": "pin", "B": "pin"}, "loads": [{"point": 36, "at": "C"}], "method": "direct-stiffness"}
RITZ_COLUMN = {"kind": "column", "length": 2, "EI": 400, "ends": "fixed-free", "trial": ["x^2"]}
SPRINGS = {"kind": "bar", "elements": [{"k": 200}, {"k": 450}], "fixed": [1, 3], "loads": [{"point": 5, "at": 2}]}
SPREADING = ARCH | {"hinges": 2, "EI": 100000, "loads": [{"point": 128, "at": 10}, {"spread": 0.04}]}
TOWERS = {"kind": "cable", "span": 80, "dip": 4, "loads": [{"udl": 6}]}
TOWERS |= {"anchor": {"type": "saddle", "angle": 60, "at": "both"}}
CHANNEL = TEE | {"section": {"shape": "channel", "b": 100, "d": 200, "tf": 10, "tw": 10}}

FIXTURES = [
    ("sign-reversed", beam(SIX, FIXED, UDL), "M_AB", 30),
    ("mm-for-m", TIP, "dv_B", "10 m"),
    ("newtons-for-kilonewtons", TIP, "V_A", "10 N"),
    ("rigidity-in-wrong-units", TIP, "theta_B", 5),
    ("rigidity-left-out", TIP, "theta_B", 45),
    ("degrees-for-radians", TIP, "theta_B", 0.2865),
    ("half-left-out-of-energy", TIP, "U", 0.1),
    ("eighth-for-twelfth", beam(TWO, HELD, UDL), "FEM_BA", 45),
    ("free-moment-for-fixed", beam(SIX, FIXED, {"point": 9, "at": 2}), "M_AB", -12),
    ("a-and-b-swapped", beam(SIX, FIXED, {"point": 9, "at": 2}), "M_AB", -4),
    ("triangle-reversed", beam(SIX, SIMPLE, {"uvl": [0, 10]}), "V_A", 20),
    ("spread-load-as-point", beam(SIX, SIMPLE, UDL), "max(BM)", 90),
    ("sine-for-cosine", beam(SIX, SIMPLE, {"point": 20, "at": 3, "dir": -30}), "V_A", 8.66),
    ("settlement-reversed", beam(SIX, FIXED, UDL, SINKS, EI=9000), "M_AB", -21),
    ("settlement-ignored", beam(SIX, FIXED, UDL, SINKS, EI=9000), "M_AB", -30),
    (
        "strain-reversed",
        beam(SIX, FIXED, UDL, {"temperature": {"top": -10, "bottom": 10}}, EI=9000, alpha="1e-5", depth=0.2),
        "M_AB",
        -21,
    ),
    ("overhang-ignored", beam(TWO, SIMPLE, UDL, {"point": 6, "at": "C"}), "V_A", 30),
    (
        "unequal-rigidity-ignored",
        TIP | {"joints": {"A": 0, "C": 1, "B": 3}, "members": {"AC": {"EI": 27000}}},
        "dv_B",
        "10 mm",
    ),
    ("pinned-end-taken-as-fixed", beam(SIX, {"A": "fixed", "B": "roller"}, UDL), "M_AB", -30),
    ("fixed-end-taken-as-pinned", beam(TWO, HELD, UDL), "V_A", 25.5),
    (
        "hinge-ignored",
        beam({"A": 0, "B": 3, "C": 6}, {"A": "fixed", "C": "fixed"}, {"point": 16, "at": "B"}, hinges=["B"]),
        "M_A",
        -12,
    ),
    ("three-quarters-missed", beam(TWO, PINNED, UDL), "DF_BA", 0.4),
    ("shared-equally", beam(TWO, HELD, UDL), "M_BA", 15),
    ("carry-over-missed", beam(TWO, HELD, UDL), "M_AB", -30),
    ("sway-ignored", PORTAL, "M_BA", 18.18),
    ("sway-ignored", PORTAL | {"method": "slope-deflection"}, "M_CB", 29.09),
    ("hinge-releases-miscounted", CROSS, "Ds", 8),
    ("external-count-only", BOX, "Ds", 1),
    ("axial-assumption-mixed", beam(SIX, FIXED), "Ds", 2),
    ("one-mechanism-only", beam(TWO, HELD, {"point": 10, "at": 3}, {"point": 10, "at": 8}, Mp=30), "load_factor", 6),
    ("elastic-for-plastic", TEE, "Zp", 66667),
    ("centroid-as-plastic-axis", TEE, "Zp", 128000),
    ("axis-at-mid-depth", TEE | {"moment": 1e6}, "stress_top", -8.654),
    ("parallel-axis-left-out", TEE, "Ixx", 1733333),
    ("mean-for-maximum-shear", TEE | {"shear": 8000}, "max(tau)", 2),
    ("modular-ratio-left-out", FLITCHED, "stress_2", 5),
    ("gap-ignored", ROD | {"temperature": 50, "gap": {"at": 2, "size": 0.2}}, "stress_1", -100),
    ("shared-by-area", ROD | SIDE_BY_SIDE | {"loads": [{"point": 12000, "at": 2}]}, "stress_1", 30),
    ("taken-as-fully-restrained", ROD | SIDE_BY_SIDE | {"temperature": 50}, "stress_2", -90),
    (
        "own-load-only",
        ROD | {"elements": [{}, {}], "loads": [{"point": 700, "at": n} for n in (2, 3, 3)]},
        "stress_1",
        7,
    ),
    ("wrong-effective-length", COLUMN, "P_euler", 24.67),
    (
        "deflection-of-column-left-out",
        {"kind": "column", "Le": 4, "EI": 2000, "load": 500, "ex": 0.02},
        "M_max",
        10,
    ),
    ("strong-axis-used", COLUMN, "P_euler", 55.52),
    (
        "wind-at-the-top",
        {"kind": "eccentric-load", "height": 4, "unit_weight": 20, "wind_pressure": 1}
        | {"section": {"shape": "square", "b": 1}},
        "stress_max",
        176,
    ),
    (
        "rectangle-rule-for-circle",
        {"kind": "eccentric-load", "load": "100pi", "ex": 0.5, "section": {"shape": "circle", "d": 2}},
        "stress_max",
        250,
    ),
    (
        "thrust-at-half-depth",
        {"kind": "dam", "height": 4, "top_width": 1, "base_width": 3, "unit_weight": 19.62},
        "e",
        0.583,
    ),
    ("uplift-left-out", WALL | {"water_unit_weight": 10, "uplift": 1}, "fos_sliding", 0.7333),
    ("passive-for-active", WALL | {"soil": {"unit_weight": 18, "phi": 30}}, "P", 972),
    ("compression-taken-as-tension", POINT, "sigma_1", 109.24),
    ("shear-stress-left-out", POINT, "tau_max", 60),
    ("angle-not-halved", POINT, "theta_p", 36.87),
    ("angle-from-the-plane", POINT, "sigma@30", -48.97),
    ("shear-strain-not-halved", {"kind": "stress", "ex": 5e-4, "ey": 1.4e-4, "gxy": 2.4e-4}, "eps_1", 6.2e-4),
    ("third-principal-stress-forgotten", POINT | {"sx": 120, "sy": 60, "txy": 40}, "tau_abs", 50),
    ("poisson-sign-reversed", STEEL | {"kind": "material"}, "G", 142857),
    ("half-left-out-of-resilience", STEEL | {"kind": "material", "fy": 250}, "resilience", 0.3125),
    ("moment-of-inertia-for-polar", SHAFT, "max(tau)", 108.65),
    ("bore-left-out", SHAFT, "max(tau)", 50.93),
    ("torque-shared-equally", HELD_SHAFT | {"loads": [{"torque": 10, "at": "B"}]}, "T_C", 5),
    (
        "coil-diameter-for-radius",
        {"kind": "spring", "units": "N mm", "mean_diameter": 120, "wire": 10, "load": 200},
        "tau_max",
        122.2,
    ),
    ("hertz-for-radians", ON_SPRINGS, "frequency", 20),
    ("series-for-parallel", ON_SPRINGS, "omega", 8.66),
    ("spring-at-the-top", PROBLEMS["rigid-bar"], "P_cr", 270),
    ("counted-as-a-space-frame", PROBLEMS["grid"], "Ds", 6),
    ("radius-for-diameter", BOILER, "hoop", 37.5),
    ("lateral-strain-left-out", BOILER, "change_of_d", 0.45),
    ("hoop-strain-counted-once", BOILER, "change_of_volume", 1336000),
    ("columns-share-equally", BUILDING | {"method": "portal"}, "M_BE", -40),
    ("upper-loads-left-out", BUILDING | {"method": "portal"}, "M_DE", 27.5),
    ("whole-storey-height-used", BUILDING | {"method": "portal"}, "M_DE", 75),
    ("moments-about-the-feet", BUILDING | {"method": "cantilever-method"}, "F_AD", 27.63),
    ("centroid-at-mid-width", BUILDING | {"method": "cantilever-method"}, "F_BE", 3.529),
    ("fixed-end-forces-not-reversed", TWO_ELEMENTS, "dv_B", 0.07875),
    ("nodal-moments-left-out", TWO_ELEMENTS, "M_A", -97.5),
    ("train-reversed", TRAIN, "max(V_A)", 120),
    ("midspan-for-absolute", TRAIN, "max(BM)", 300),
    ("thrust-left-out", ARCH, "BM@5", 150),
    ("thrust-at-other-end", ARCH | {"loads": [{"point": 40, "at": 5, "dir": "right"}]}, "H_A", 15),
    ("crown-hinge-assumed", ARCH | {"hinges": 2}, "H", 20),
    ("pull-for-tension", {"kind": "cable", "span": 40, "dip": 5, "loads": [{"udl": 10}]}, "max(T)", 400),
    ("ratio-inverted", COLUMNS, "a.P_euler/b.P_euler", 0.25),
    ("effective-length-not-squared", COLUMNS, "a.P_euler/b.P_euler", 2),
    ("whole-depth-for-y", beam(SIX, SIMPLE, {"point": 10, "at": 3}, section=TIMBER), "max(stress)", "45 MPa"),
    ("load-factor-left-out", beam(SIX, FIXED, UDL, load_factor=1.7), "Mp", 22.5),
    ("pontoon-taken-as-rigid", beam(SIX, PONTOON, UDL, EI=9000), "V_B", 22.5),
    ("upthrust-at-the-ends", beam(SIX, "floating", {"point": 12, "at": 3}), "max(BM)", 18),
    ("upthrust-taken-as-uniform", beam(SIX, "floating", {"point": 12, "at": 3.5}), "upthrust_B", 2),
    ("couple-taken-as-udl", COUPLED, "V_B", 36),
    ("couple-not-multiplied-by-length", COUPLED, "V_B", 2),
    ("shear-deformation-left-out", DEEP, "dv_B", "10 mm"),
    ("shear-factor-left-out", DEEP, "dv_B", "40 mm"),
    ("weight-for-mass", ON_SPRINGS, "omega", 6.386),
    ("other-mode-taken", TWO_MASSES, "omega", 22.05),
    ("dead-load-left-out", GIRDER | {"loads": [{"udl": 6}]}, "max(SF_CD)", 80),
    ("floor-beams-ignored", GIRDER, "max(SF_CD)", 135),
    ("frame-taken-as-beam", THREE_HINGED, "IL(BM_BE@2)@2", 1.5),
    ("length-left-out-of-stiffness", BRACKET, "dv_C", "1.367 mm"),
    ("half-left-out-of-ritz", RITZ_COLUMN, "P_euler", 600),
    ("half-left-out-of-ritz", TIP | {"trial": ["1", "x", "x^2"]}, "dv_B", "3.75 mm"),
    ("exact-load-for-ritz", RITZ_COLUMN, "P_euler", 246.7),
    ("diagonal-not-summed", SPRINGS | {"method": "finite-element"}, "u_2", "25 mm"),
    ("yielding-ignored", SPREADING, "H", 100),
    ("spread-reversed", SPREADING, "H", 115),
    ("pulley-for-saddle", TOWERS, "tower_V_A", 1299.8),
    ("anchor-cable-left-out", TOWERS, "tower_V_A", 240),
    ("flange-couple-halved", CHANNEL, "shear_centre", 17.81),
]


@pytest.mark.parametrize(("slip", "source", "name", "wrong"), FIXTURES, ids=[row[0] for row in FIXTURES])
def test_a_slip_is_named_only_when_it_gives_the_value(slip, source, name, wrong):
    posed = problem(source, find=[name])
    (result,) = tutor.check(posed, {name: wrong}).results
    assert (result.correct, result.slip) == (False, slip)
    assert result.diagnosis and result.step
    (near_miss,) = tutor.check(posed, {name: f"1.037*{wrong}"}).results
    assert (near_miss.correct, near_miss.diagnosis) == (False, None)


def test_every_slip_has_a_fixture():
    assert set(every_slip()) == {row[0] for row in FIXTURES}, "add a row to FIXTURES"
