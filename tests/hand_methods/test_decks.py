"""A dead load on a truss's deck, a girder under floor beams, and influence lines on frames."""

import pytest
from sympy import Rational

import tutor
from tests.hand_methods.test_influence_working import page
from tests.support.figures import assert_figures_are_legible
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, assert_values, worked

METHOD = "influence-line"
PRATT = {
    "kind": "truss",
    "joints": {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [12, 0], "G": [16, 0],
               "E": [4, 3], "F": [8, 3], "J": [12, 3]},
    "members": ["AB", "BC", "CD", "DG", "AE", "EF", "FJ", "JG", "BE", "CF", "DJ", "EC", "JC"],
    "supports": {"A": "pin", "G": "roller"},
    "loads": [{"udl": 6}],
}  # fmt: skip
GIRDER = {"kind": "beam", "joints": {"A": 0, "B": 20}, "supports": {"A": "pin", "B": "roller"}, "panels": 5}
PORTAL = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "pin", "D": "pin"},
}
THREE_HINGED = PORTAL | {
    "joints": PORTAL["joints"] | {"E": [3, 4]},
    "members": ["AB", "BE", "CE", "CD"],
    "hinges": ["E"],
}


def test_a_deck_load_is_shared_to_the_panel_points():
    # The chord EF takes the moment at midspan, wL²/8, over the depth.
    solution = assert_answers(PRATT, "sections", {"F_EF": -6 * 16**2 / 8 / 3})
    assert_values(solution, {"panel_load_A": 12, "panel_load_B": 24})


def test_the_stress_reverses_only_where_the_live_load_outweighs_the_dead():
    # In panel m + 1 of n, the areas of the shear line are (n − m − 1)²d/2(n − 1) and −m²d/2(n − 1).
    pull, push = Rational(8, 3) / Rational(3, 5), Rational(-2, 3) / Rational(3, 5)
    dead = 6 * (pull + push)
    expected = {"max(F_EC)": dead + 27 * pull, "min(F_EC)": dead + 27 * push, "max(F_BC)": 33 * 8, "min(F_BC)": 6 * 8}
    solution = assert_answers(PRATT | {"moving": {"udl": 27}}, METHOD, expected)
    assert_values(solution, {"dead_F_EC": dead})
    assert "The stress in EC reverses. Design it for 140 kN in tension and 10 kN in compression." in page(solution)
    assert "no reversal of stress in BC" in page(solution)
    assert_figures_are_legible(solution)


def test_panel_shear_and_moments_under_floor_beams():
    # The same areas, with n = 5, m = 1 and d = 4. Halfway along a panel, the moment is the mean of those at its ends.
    expected = {"max(SF_CD)": 45, "min(SF@6)": -5, "max(BM@D)": 10 * 8 * 12 / 2, "max(BM@6)": (320 + 480) / 2}
    solution = assert_answers(GIRDER | {"moving": {"udl": 10}}, METHOD, expected)
    assert_values(solution, {"IL_SF_CD_at_C": -0.2, "IL_SF_CD_at_D": 0.6, "IL_BM@6_at_C": 2.8, "IL_BM@6_at_D": 3.6})
    assert not faults_in(solution)
    assert_figures_are_legible(solution)


def test_a_couple_on_the_girder_is_added_to_the_panel_shear():
    source = GIRDER | {"moving": {"loads": [100]}, "loads": [{"moment": 40, "at": "B"}]}
    assert_answers(source, METHOD, {"max(SF_CD)": 60 - 40 // 20})


def test_the_absolute_maximum_is_at_a_panel_point():
    source = GIRDER | {"moving": {"loads": [100]}}
    assert_answers(source, METHOD, {"max(BM)": 100 * 8 * 12 / 20, "argmax(BM)": 8, "max(SF)": 80})


@pytest.mark.parametrize("method", ["statics", METHOD])
def test_a_load_within_a_panel_goes_to_its_two_floor_beams(method):
    source = GIRDER | {"loads": [{"point": 40, "at": 5}]}
    assert_answers(source, method, {"SF_CD": 0, "BM@5": 120})


def test_a_three_hinged_portal():
    # With the load at the crown, H = L/4h. CE is named from the right, so its sagging is hogging.
    beside = Rational(5, 6) * 1 - Rational(1, 8) * 4
    expected = {"IL(H_A)@3": 6 / 16, "IL(M_B)@3": -1.5, "IL(BM_BE@1)@1": beside, "IL(BM_CE@1)@5": -beside}
    solution = assert_answers(THREE_HINGED, METHOD, expected)
    assert not faults_in(solution)
    assert_figures_are_legible(solution)


def test_a_two_hinged_portal_with_dead_and_rolling_loads():
    # H = 3Wab/2hL(2k + 3), and wL²/4h(2k + 3) for a UDL, where k = h/L.
    factor = 2 * Rational(4, 6) + 3
    source = PORTAL | {"loads": [{"udl": 13, "member": "BC"}], "moving": {"loads": [52]}}
    thrust = 3 * 52 * 9 / (2 * 4 * 6 * factor) + 13 * 36 / (4 * 4 * factor)
    assert_answers(source, METHOD, {"IL(H_A)@2": 3 * 8 / (2 * 4 * 6 * factor), "max(H_A)": thrust})


def test_a_fixed_portal():
    # Under a central load, M_A = WL/8(k + 2), and the moment at the knee is twice that.
    foot = 6 / (8 * (Rational(4, 6) + 2))
    source = PORTAL | {"supports": {"A": "fixed", "D": "fixed"}}
    assert_answers(source, METHOD, {"IL(M_A)@3": foot, "IL(BM_BC@3)@3": Rational(6, 4) - 2 * foot})


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (GIRDER | {"panels": 2.5}, "number of equal panels"),
        (GIRDER | {"loads": [{"uvl": [0, 5]}]}, "must be uniform"),
        (PRATT | {"loads": [{"udl": 5, "dir": "left"}]}, "must act downward"),
        (PRATT | {"find": ["IL(V_A)@17"]}, "off the deck"),
        (PORTAL | {"deck": ["A", "D"], "find": ["IL(H_A)"]}, "unbroken line"),
        (PORTAL | {"members": ["AB", "BC", "CD", "AD"], "find": ["IL(BM_BC@2)"]}, "closed loop"),
    ],
)
def test_refusals(source, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(source, None)
