"""Circular members in the reference solver, against closed forms and against a polygon of straight members."""

from math import cos, pi, sin

import pytest

from tests.support.solving import agrees, problem
from tutor import ProblemError
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse

HALF_CIRCLE = (
    "{kind: frame, joints: {A: [0, 0], B: [2R, 0]}, members: {AB: {through: [R, R]}}, supports: {A: pin, B: pin}}"
)
RING = """
kind: frame
joints: {A: [0, 0], B: [0, 2R], C: [-R, R]}
members: {AC: {through: [-3R/5, R/5]}, CB: {through: [-3R/5, 9R/5]}, BA: {through: [R, R]}}
supports: {A: fixed}
loads: [{point: W, at: B}]
"""


def measured(source, find, **changes):
    posed = problem(source, find=find, **changes)
    response = analyse(posed.subject)
    return [measure(response, quantity) for quantity in posed.find]


@pytest.mark.parametrize(
    ("load", "thrust"),
    [
        ({"point": "W", "member": "AB", "at": "pi R/2"}, "W/pi"),
        ({"point": "W", "member": "BA", "at": "pi R/6"}, "W/(4*pi)"),
        ({"udl": "w", "member": "AB", "per": "horizontal"}, "4*w*R/(3*pi)"),
        ({"udl": "w", "member": "AB", "per": "horizontal", "to": "pi R/2"}, "2*w*R/(3*pi)"),
        ({"udl": "w", "member": "AB"}, "w*R/2"),
        ({"temperature": "T"}, "4*EI*alpha*T/(pi*R**2)"),
    ],
)
def test_thrust_of_a_two_hinged_half_circle(load, thrust):
    assert agrees(measured(HALF_CIRCLE, ["H_A"], loads=[load], alpha="alpha")[0], thrust)


def test_a_ring_squeezed_across_its_diameter():
    closing, moment = measured(RING, ["dv_B", "BM_CB@B"])
    assert agrees(closing, "(pi/4 - 2/pi)*W*R**3/EI")
    assert agrees(moment, "W*R/pi")


def test_an_arc_is_the_limit_of_a_polygon():
    common = {"kind": "frame", "EI": 900, "AE": 4000, "alpha": 1e-4, "depth": 0.4}
    heat, sides = {"temperature": {"top": 5, "bottom": 45}}, 24
    arc = {"joints": {"A": [0, 0], "B": [6, 0]}, "members": {"AB": {"through": [3, 3]}}}
    arc |= {"supports": {"A": "fixed"}, "loads": [heat, {"udl": 2, "member": "AB"}]}
    angles = [pi * index / sides for index in range(sides + 1)]
    names = [f"J{index}-J{index + 1}" for index in range(sides)]
    polygon = {
        "joints": {f"J{i}": [round(3 - 3 * cos(a), 4), round(3 * sin(a), 4)] for i, a in enumerate(angles)},
        "members": names,
        "supports": {"J0": "fixed"},
        "loads": [heat, *({"udl": 2, "member": name} for name in names)],
    }
    curved = measured(common | arc, ["dv_B", "dh_B", "theta_B", "dv_AB@1.5pi", "U"])
    straight = measured(common | polygon, ["dv_J24", "dh_J24", "theta_J24", "dv_J12", "U"])
    assert all(agrees(got, float(expected), 0.02) for got, expected in zip(curved, straight, strict=True))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads": [{"uvl": [0, 5], "member": "AB"}]}, "varying load"),
        ({"loads": [{"udl": 5, "member": "AB", "per": "horizontal", "dir": "left"}]}, "must be vertical"),
        (
            {"members": {"AB": {"through": ["R", "2R"]}}, "loads": [{"udl": 5, "member": "AB", "per": "horizontal"}]},
            "curl back",
        ),
        ({"releases": {"AB": "shear"}}, "only in moment"),
        ({"EI": "EI(1 + x/R)"}, "varies along the arc"),
    ],
)
def test_what_an_arc_cannot_take_is_refused(changes, message):
    with pytest.raises(ProblemError, match=message):
        measured(HALF_CIRCLE, ["H_A"], **changes)
