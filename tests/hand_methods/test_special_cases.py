"""Rigid bars on springs, grids, beams on water, distributed couples and shear deformation, against closed forms."""

import pytest

from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values, problem, worked
from tutor import ProblemError, solve
from tutor.hand_methods.choice import applicable, objection_to
from tutor.render.formats import render

SPRING = {"type": "spring", "k": "k"}
COIL = {"type": "pin", "rotational_k": "c"}
ONE_BAR = {"kind": "rigid-bar", "joints": {"A": 0, "B": "L"}}
TWO_BARS = {"kind": "rigid-bar", "joints": {"A": 0, "B": "L", "C": "2L"}}
CROSS = {
    "kind": "grid",
    "joints": {"A": [0, 0], "B": [4, 0], "C": [2, -2], "D": [2, 2], "E": [2, 0]},
    "members": ["AE", "EB", "CE", "ED"],
    "supports": dict.fromkeys("ABCD", "simple"),
}
SPAN = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "pin", "B": "roller"}}
CANTILEVER = SPAN | {"supports": {"A": "fixed"}}
LOG = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": "floating"}
COUPLE = {"loads": [{"distributed_moment": "T"}]}
SHEARING = {"G": "G", "A": "A", "shape_factor": 1.2}


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (ONE_BAR | {"supports": {"A": COIL, "B": SPRING}}, {"P_cr": "k*L + c/L"}),
        (TWO_BARS | {"supports": {"A": "pin", "B": SPRING}}, {"P_cr": "k*L/2"}),
        (ONE_BAR | {"supports": {"A": SPRING, "B": SPRING}}, {"P_cr": "k*L/2"}),
        (TWO_BARS | {"supports": {"A": "pin", "C": "roller"}, "hinges": {"B": "c"}}, {"P_cr": "2*c/L"}),
        (
            TWO_BARS | {"supports": {"A": COIL}, "hinges": {"B": {"rotational_k": "c"}}},
            {"P_cr": "(3 - sqrt(5))*c/(2*L)", "P_2": "(3 + sqrt(5))*c/(2*L)"},
        ),
        (CROSS, {"Ds": 1, "Dk": 11}),
        (CROSS | {"supports": dict.fromkeys("ABCD", "fixed")}, {"Ds": 9, "Dse": 9, "Dsi": 0, "Dk": 3}),
        (CROSS | {"supports": dict.fromkeys("ABCD", "fixed"), "torsion": "neglected"}, {"Ds": 5}),
    ],
)
def test_rigid_bars_and_grids(data, expected):
    assert faults_in(assert_answers(data, None, expected)) == []


def test_two_freedoms_show_their_equations_and_shapes():
    joints = {"A": 0, "B": "L", "C": "2L", "D": "3L"}
    supports = {"A": "pin", "B": SPRING, "C": SPRING, "D": "roller"}
    data = ONE_BAR | {"joints": joints, "hinges": ["B", "C"], "supports": supports}
    text = render(assert_answers(data, None, {"P_cr": "k*L/3", "P_2": "k*L"}), "text")
    for line in ("(k − 2P/L)² − (P/L)² = 0", "δ_C = −δ_B", "δ_C = δ_B", "Π = (k/2 − P/L)δ_B² + (P/L)δ_B δ_C"):
        assert line in text
    unequal = {"A": "pin", "B": SPRING | {"k": "3k"}, "C": SPRING | {"k": "2k"}}
    solution = assert_answers(TWO_BARS | {"hinges": ["B"], "supports": unequal}, None, {"P_cr": "k*L"})
    assert "(P − kL)(P − 6kL) = 0" in render(solution, "text")


def test_a_grid_counts_its_freedoms_joint_by_joint():
    assert "D_k = 1 × 3 + 4 × 2 = 11" in render(assert_answers(CROSS, None, {"Dk": 11}), "text")


def test_a_tilted_log_is_worked_from_the_equations_of_its_portions():
    loads = [{"point": 12, "at": 1.5}, {"point": 18, "at": 4.5}]  # q = 3.5 + x/2.
    solution = assert_answers(LOG | {"loads": loads}, None, {"SF@2": -4, "BM@3": 0, "max(BM)": "225/32"})
    assert_values(solution, {"upthrust_gradient": "1/2"})
    assert faults_in(solution) == []


def test_a_pontoon_is_a_spring():
    # V (l³/48EI + 1/γA) = 5wl⁴/384EI, with l³/48EI = 1/γA.
    supports = {"A": "pin", "B": {"type": "pontoon", "area": 12, "unit_weight": 10}, "C": "roller"}
    data = {"kind": "beam", "joints": {"A": 0, "B": 5, "C": 10}, "EI": 2500, "supports": supports}
    solution = assert_answers(data | {"loads": [{"udl": 8}]}, None, {"V_B": 25, "dv_B": "25/120"})
    assert faults_in(solution) == []


def test_a_floating_log():
    central = SPAN | {"supports": "floating", "loads": [{"point": "W", "at": "L/2"}]}
    assert_answers(central, None, {"upthrust": "W/L", "max(BM)": "W*L/8", "SF@L/4": "W/4"})
    off_centre = LOG | {"loads": [{"point": 12, "at": 4}]}  # At the edge of the middle third, so a triangle.
    solution = assert_answers(off_centre, None, {"upthrust_A": 0, "upthrust_B": 4, "max(BM)": "64/9"})
    assert_values(solution, {"total_load": 12, "eccentricity": 1})
    assert faults_in(solution) == []


def test_a_distributed_couple():
    assert_answers(SPAN | COUPLE, "statics", {"V_B": "T", "SF@L/3": "-T", "BM@L/3": 0})
    assert_answers(CANTILEVER | COUPLE, "unit-load", {"dv_B": "T*L**3/(3*EI)", "theta_B": "T*L**2/(2*EI)"})
    loaded = SPAN | {"joints": {"A": 0, "B": 6}, "loads": [{"distributed_moment": "6 kNm/m", "to": 4}, {"udl": 10}]}
    solution = assert_answers(loaded, None, {"max(BM)": "256/5", "argmax(BM)": "16/5"})  # M = 32x − 5x².
    assert faults_in(solution) == []


@pytest.mark.parametrize("method", ["unit-load", "strain-energy"])
def test_shear_deformation(method):
    tip = CANTILEVER | SHEARING | {"loads": [{"point": "W", "at": "B"}]}
    assert faults_in(assert_answers(tip, method, {"dv_B": "W*L**3/(3*EI) + 6*W*L/(5*G*A)"})) == []
    span = SPAN | SHEARING | {"loads": [{"udl": "w"}]}
    assert_answers(span, method, {"dv@L/2": "5*w*L**4/(384*EI) + 3*w*L**2/(20*G*A)"})


@pytest.mark.parametrize(
    ("extra", "words"), [(COUPLE, "a distributed couple"), (SHEARING | {"loads": [{"udl": "w"}]}, "shear deformation")]
)
def test_other_methods_decline(extra, words):
    posed = problem(CANTILEVER | extra | {"find": ["dv_B"]})
    assert set(applicable(posed)) - {"indeterminacy"} == {"unit-load", "castigliano", "strain-energy"}
    assert objection_to("macaulay", posed) == f"it does not take {words}"


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (ONE_BAR | {"supports": {"A": "pin"}}, "without straining a spring"),
        (ONE_BAR | {"supports": {"A": "pin", "B": "roller"}}, "held at two points"),
        (CROSS | {"supports": {"A": "simple", "B": "simple"}}, "unstable"),
        (LOG | {"loads": [{"point": 12, "at": 5}]}, "lift out of the water"),
        (LOG | {"loads": [{"point": 12, "at": 3}], "find": ["dv_A"]}, "only the upthrust"),
        (SPAN | COUPLE | {"supports": {"A": "fixed", "B": "roller"}}, "indeterminate"),
    ],
)
def test_refusals(data, words):
    with pytest.raises(ProblemError, match=words):
        solve(problem(data))


def test_two_roots_of_one_cubic_share_its_equation():
    loads = [{"point": 18, "at": 1.5}, {"point": 12, "at": 5}]  # q = 5.5 − x/6.
    text = render(worked(LOG | {"loads": loads}), "text")
    assert text.count("in CD, BM = 0:  27 − 18x + 2.75x² − x³/36 = 0") == 1
    assert "1.5³/36" in text
