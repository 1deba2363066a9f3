"""Cables and suspension bridges, against closed forms and the geometry of the shape that is reported."""

from math import cosh, hypot, sinh
from random import Random

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, worked
from tutor import ProblemError
from tutor.render.formats import render

UNIFORM = "{kind: cable, span: L, loads: [{udl: w}]}"
BARE = "{kind: cable, span: 20}"
BRIDGE = "{kind: suspension-bridge, hinges: 3, span: L, dip: d, loads: [{point: W, at: L/4}]}"
FOUR_LOADS = [{"point": size, "at": at} for size, at in ((2, 4), (4, 8), (5, 12), (3, 16))]
TOWER = {"span": 120, "dip": 22.5, "loads": [{"udl": 10}]}


@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (UNIFORM, {"dip": "d"}, {"max(T)": "w*L*sqrt(L**2 + 16*d**2)/(8*d)", "length_approx": "L + 8*d**2/(3*L)"}),
        (UNIFORM, {"dip": "h1", "level_B": "h2 - h1"}, {"H": "w*L**2/(2*(sqrt(h1) + sqrt(h2))**2)"}),
        (UNIFORM, {"dip": 0, "level_B": "h"}, {"H": "w*L**2/(2*h)", "V_A": 0, "argmax(T)": "L"}),
        (UNIFORM, {"lowest_at": "L/3", "level_B": "h"}, {"H": "w*L**2/(6*h)", "max(dip)": "h/3"}),
        (
            UNIFORM,
            {"dip": "d", "loads": [{"udl": "w", "to": "L/2"}]},
            {"H": "9*w*L**2/(128*d)", "argmax(dip)": "3*L/8"},
        ),
        (UNIFORM, {"dip": "d", "loads": [{"uvl": [0, "w"]}]}, {"H": "w*L**2/(9*sqrt(3)*d)"}),
        (UNIFORM, {"dip": "d", "alpha": "alpha", "temperature": "T"}, {"dip_change_approx": "3*alpha*T*L**2/(16*d)"}),
        (BARE, {"span": 7, "level_B": 1, "length": 10, "loads": [{"point": 7, "at": 4}]}, {"dip@4": 3, "T_A": "21/5"}),
        (BARE, {"span": 10, "length": 12, "loads": [{"point": 4, "at": 4}, {"point": 4, "at": 6}]}, {"H": "16/3"}),
        (BARE, {"H": "H", "span": "L", "self_weight": "w"}, {"length": "2*H*sinh(w*L/(2*H))/w"}),
        (BARE, TOWER | {"anchor": {"type": "pulley", "angle": 60, "height": 30}}, {"tower_H": 300, "tower_M": 9000}),
        (BARE, TOWER | {"anchor": {"type": "saddle", "angle": 60}}, {"T_anchor": 1600, "tower_M": 0}),
        (BRIDGE, {}, {"H": "W*L/(8*d)", "max(BM)": "3*W*L/32", "min(BM)": "-W*L/32", "SF_left@L/4": "W/2"}),
        (BRIDGE, {"girders": 2, "loads": [{"udl": "w"}]}, {"w_e": "w/2", "max(BM)": 0, "V_A": 0}),
        (BRIDGE, {"hinges": 2, "loads": [{"point": "W", "at": "C"}]}, {"w_e": "W/L", "max(BM)": "W*L/8"}),
        (BRIDGE, {"hinges": 2, "theory": "elastic", "loads": [{"point": "W", "at": "C"}]}, {"H": "25*W*L/(128*d)"}),
    ],
)
def test_closed_forms(source, changes, expected):
    assert_answers(source, None, expected, **changes)


def test_the_segments_of_a_cable_under_point_loads():
    solution = worked(BARE, level_B=-1, dip={"at": 4, "value": 1}, loads=FOUR_LOADS, find=["min(T)"])
    expected = {"H": 33, "V_A": 8.25, "dip@8": "58/33", "V_part4": -2.75, "min(T)": "sqrt(33**2 + 2.25**2)"}
    assert_values(solution, expected)


def test_a_wrong_pull_is_followed_through():
    solution = worked(BARE, overrides={"H": expr(450)}, **TOWER, find=["max(T)"])
    assert_values(solution, {"max(T)": 750})


@pytest.mark.parametrize("setting", ["dip", "length", "lowest_at"])
def test_a_catenary_is_recovered_from_any_fact_about_it(setting):
    c, vertex = 15, 8
    level = c * (cosh((20 - vertex) / c) - cosh(vertex / c))
    length = c * (sinh(vertex / c) + sinh((20 - vertex) / c))
    facts = {"dip": c * (cosh(vertex / c) - 1), "length": length, "lowest_at": vertex}
    expected = {"H": 2 * c, "length": length, "T_B": 2 * c * cosh((20 - vertex) / c)}
    assert_answers(
        BARE, None, expected, 1e-8, self_weight=2, level_B=f"{level:.11f}", **{setting: f"{facts[setting]:.11f}"}
    )


def test_a_warmed_shallow_cable_nearly_follows_the_series():
    values = worked(BARE, span=100, dip=2, loads=[{"udl": 1}], alpha="1e-6", temperature=1).values
    assert float(values["dip_change"].value) == pytest.approx(3 * 1e-6 * 100**2 / (16 * 2), rel=0.01)
    assert float(values["H_change"].value) == pytest.approx(float(values["H_change_approx"].value), rel=0.01)


@pytest.mark.parametrize("seed", range(4))
def test_random_cables_reach_their_dip_and_have_their_length(seed):
    random = Random(seed)
    level, start = random.randint(-2, 2), random.randint(0, 10)
    loads = [{"point": random.randint(5, 30), "at": random.randint(1, 19)}, {"udl": 4, "from": start, "to": start + 8}]
    common = {"level_B": level, "loads": loads}
    found = worked(BARE, **common, dip=3, find=["length", "H", *(f"dip@{n / 2}" for n in range(41))]).answers
    length, pull, *dips = (float(answer.value.value) for answer in found)
    assert 2.99 < max(dips) <= 3 + 1e-12
    assert sum(hypot(0.5, a - b) for a, b in zip(dips, dips[1:], strict=False)) == pytest.approx(length, rel=1e-4)
    assert_answers(BARE, None, {"H": pull, "max(dip)": 3}, 1e-7, **common, length=f"{length:.11f}")


@pytest.mark.parametrize(
    ("source", "changes", "message"),
    [
        (BARE, {"length": 19, "loads": FOUR_LOADS}, "too short"),
        (BARE, {"loads": FOUR_LOADS}, "how slack"),
        (BARE, {"dip": 2, "H": 5, "loads": FOUR_LOADS}, "just one"),
        (BARE, {"dip": 2}, "no load"),
        (BARE, {"dip": 2, "level_B": -3, "loads": FOUR_LOADS}, "below both"),
        (BARE, {"dip": 2, "loads": [{"udl": -1}]}, "downward"),
        (BARE, {"dip": 2, "self_weight": 1, "loads": FOUR_LOADS}, "own weight alone"),
        (BARE, {"lowest_at": 5, "loads": FOUR_LOADS}, "level supports"),
        (BARE, {"lowest_at": 8, "level_B": 1, "loads": FOUR_LOADS}, "many dips"),
        (BARE, {"lowest_at": 15, "level_B": 1, "loads": FOUR_LOADS}, "cannot make"),
        (BARE, {"lowest_at": 15, "level_B": 1, "self_weight": 1}, "lower support"),
        (BARE, {"length": 20.001, "loads": FOUR_LOADS, "alpha": "1e-5", "temperature": -30}, "cooled"),
        (BARE, {"dip": 2, "loads": FOUR_LOADS, "find": ["area"]}, "allowable"),
        (UNIFORM, {"length": "s"}, "numbers"),
        (BRIDGE, {"girders": 0}, "whole number"),
        (BRIDGE, {"loads": [], "find": ["max(T)"]}, "slack"),
    ],
)
def test_refusals(source, changes, message):
    with pytest.raises(ProblemError, match=message):
        worked(source, **changes)


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        (BARE, {"dip": 3, "level_B": 1, "loads": FOUR_LOADS, "anchor": {"type": "pulley", "angle": 40}}),
        (BARE, {"dip": 3, "self_weight": 2}),
        (BRIDGE, {}),
    ],
)
def test_figures(source, changes):
    assert assert_figures_are_legible(worked(source, **changes))


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ((10, 20, 30), {"argmax(T)": 24}),  # The whole last segment is steepest; its support is given.
        ((30, 20, 10), {"argmax(T)": 0}),
        ((10, 20, 10), {"argmax(T)": 0, "argmin(T)": 6, "argmax(dip)": 12}),
        ((10, 20, 50), {"argmax(T)": 24, "argmin(T)": 12, "argmax(dip)": 12}),
    ],
)
def test_an_extreme_that_holds_along_a_segment_has_one_place(sizes, expected):
    loads = [{"point": size, "at": at} for size, at in zip(sizes, (6, 12, 18), strict=True)]
    assert_answers("{kind: cable, span: 24, H: 50}", None, expected, loads=loads)


def test_a_pull_found_by_trial_shows_the_length_equation_and_the_trials():
    loads = [{"point": f"{size}W", "at": at} for size, at in ((4, 4), (5, 8), (6, 12))]
    text = render(worked("{kind: cable, span: 16, length: 18}", loads=loads, find=["H"]), "text")
    assert "4√(1 + (7W/H)²)" in text
    for pull in (10, 11, 10.6, 10.7):
        assert f"{sum(4 * hypot(1, shear / pull) for shear in (7, 3, 2, 8)):.4g}" in text


def test_the_area_is_worked_once_in_newtons_and_millimetres():
    solution = worked(UNIFORM, span=80, dip=15, loads=[{"udl": 15}], allowable_stress="500 MPa", find=["area"])
    assert_values(solution, {"H": 800, "area": "1/500"})
    text = render(solution, "text")
    assert "1000 × 10³/500 = 2000 mm²" in text
    assert "kN/m²" not in text


def test_a_zero_of_the_girders_shear_comes_from_its_equation():
    text = render(worked(BRIDGE, span=120, dip=12, loads=[{"point": 240, "at": 30}], find=["max(BM)"]), "text")
    assert "2x − 180" in text  # V_A = 60 and w_e = 2, so right of the load Q = 60 + 2x − 240.
    assert "180/2 = 90 m" in text


def test_both_towers():
    # The lowest point is 30 m from A and 40 m from B, so H = 500, V_A = 300 and V_B = 400.
    cable = "kind: cable\nspan: 70\ndip: 9\nlevel_B: 7\nloads: [{udl: 10}]"
    saddle = {"type": "saddle", "angle": 45}
    pulley = {"type": "pulley", "angle": 60, "height": 10, "at": "B"}
    expected = {"tower_V_A": 800, "T_anchor_B": "100*sqrt(41)", "tower_M_B": "10*(500 - 50*sqrt(41))"}
    assert_figures_are_legible(assert_answers(cable, None, expected, anchor=[saddle, pulley]))
    assert_answers(cable, None, {"tower_V_A": 800, "tower_V_B": 900}, anchor=saddle | {"at": "both"})
    assert_answers(cable, None, {"tower_V_B": 900}, anchor=saddle | {"at": "B"})
