"""Arches with side loads, a roller or a settlement. Expected values are closed forms, or worked by hand."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, problem
from tutor import ProblemError

ARCH = "kind: arch\nspan: 20\nrise: 4\nhinges: 2"
GENERAL = "kind: arch\nspan: L\nrise: h\nhinges: 2"
SIDE = {"point": 30, "at": 5, "dir": "right"}
ROLLER = {"B": "roller"}


def test_a_horizontal_load_on_three_hinges():
    # It acts 3 m up, so V_B = 30 × 3/20, and H_B = 10V_B/4. Right of it, M = 4.5x′ − 11.25y.
    expected = {"H_A": -18.75, "H_B": 11.25, "max(BM)": 33.75, "min(BM)": -11.25, "N@10": 11.25}
    solution = assert_answers(ARCH, None, expected, hinges=3, loads=[SIDE])
    assert_values(solution, {"V_B": 4.5, "y@5": 3})
    assert_figures_are_legible(solution)


@pytest.mark.parametrize("hinges", [2, 0])
def test_an_inclined_load_at_the_crown(hinges):
    # By antisymmetry, the supports share its horizontal component equally.
    thrust = {2: "25/128", 0: "15/64"}[hinges] + "*20/4*20"
    expected = {"H_A": f"{thrust} - 10*sqrt(3)", "H_B": f"{thrust} + 10*sqrt(3)"}
    assert_answers(ARCH, None, expected, hinges=hinges, loads=[{"point": 40, "at": 10, "dir": -30}])


def test_an_arch_on_a_roller_is_a_curved_beam():
    expected = {"H_A": 0, "max(BM)": "w*L**2/8", "dh_B": "w*h*L**3/(15*EI)"}
    assert_answers(GENERAL, None, expected, supports=ROLLER, loads=[{"udl": "w"}])
    assert_answers(ARCH, None, {"H_A": -30, "H_B": 0, "BM@10": 45}, supports=ROLLER, loads=[SIDE])


def test_a_support_that_settles_or_slides():
    sinks = {"settlement": "d", "at": "B"}
    assert_answers(GENERAL, None, {"H": 0}, loads=[sinks])
    assert_answers(GENERAL, None, {"H": "-15*EI*d/(8*h**2*L)"}, loads=[sinks | {"dir": "right"}])
    assert_answers(GENERAL, None, {"V_A": "12*EI*d/L**3", "M_A": "-6*EI*d/L**2"}, hinges=0, loads=[sinks])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"hinges": 3, "supports": ROLLER}, "unstable"),
        ({"loads": [SIDE], "find": ["H"]}, "H_A or H_B"),
        ({"loads": [SIDE], "tie": "rigid"}, "vertical loads only"),
        ({"loads": [{"udl": 5, "dir": "right"}]}, "distributed loads that are vertical"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ProblemError, match=message):
        problem(ARCH, **changes)
