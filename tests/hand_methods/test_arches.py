"""Arches and ring beams, against closed forms and a numerical least-work solver."""

from random import Random

import numpy as np
import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import agrees, assert_answers, assert_values, problem, worked
from tutor import ProblemError
from tutor.hand_methods.solving import work_out
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.unit_lines import record_unit_lines
from tutor.render.formats import render
from tutor.working.recorder import Working

PARABOLA = "{kind: arch, span: L, rise: h, alpha: alpha}"
SEMICIRCLE = "{kind: arch, shape: semicircular, span: 2R, alpha: alpha}"
WORKBOOK = "{kind: arch, hinges: 3, span: 24, rise: 4, loads: [{udl: 30, to: 12}, {point: 50, at: 18}]}"
RING = "{kind: ring-beam, radius: R, udl: w, supports: 4}"
FULL, HEAT, CENTRAL = {"udl": "w"}, {"temperature": "T"}, {"point": "W", "at": "crown"}


@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (PARABOLA, {"hinges": 3, "loads": [FULL | {"to": "L/2"}]}, {"max(BM)": "w*L**2/64", "argmin(BM)": "3*L/4"}),
        (
            PARABOLA,
            {"hinges": 3, "loads": [FULL]},
            {"min(N)": "w*L**2/(8*h)", "max(SF)": 0, "angle_A": "180*atan(4*h/L)/pi"},
        ),
        (
            PARABOLA,
            {"hinges": 3, "loads": [FULL, HEAT]},
            {
                "rise_change": "alpha*T*(L**2 + 4*h**2)/(4*h)",
                "H_change": "-w*L**2*alpha*T*(L**2 + 4*h**2)/(32*h**3)",
            },
        ),
        (PARABOLA, {"hinges": 2, "loads": [CENTRAL]}, {"H": "25*W*L/(128*h)"}),
        (PARABOLA, {"hinges": 2, "loads": [{"spread": "delta"}]}, {"H": "-15*EI*delta/(8*h**2*L)"}),
        (PARABOLA, {"hinges": 2, "loads": [FULL], "tie": {"AE": "k"}}, {"H": "w*L**2*h/(8*h**2 + 15*EI/k)"}),
        (PARABOLA, {"hinges": 2, "loads": [HEAT], "tie": {"alpha": "alpha"}}, {"H": 0}),
        (PARABOLA, {"hinges": 2, "loads": [FULL], "AE": "AE"}, {"H": "w*L**2*h/(8*h**2 + 15*EI/AE)"}),
        (PARABOLA, {"hinges": 0, "loads": [HEAT]}, {"H": "45*EI*alpha*T/(4*h**2)", "M_A": "15*EI*alpha*T/(2*h)"}),
        (PARABOLA, {"hinges": 0, "loads": [CENTRAL]}, {"M_B": "-W*L/32", "max(BM)": "3*W*L/64"}),
        (SEMICIRCLE, {"hinges": 3, "loads": [FULL]}, {"min(BM)": "-w*R**2/8", "argmin(BM)": "R - sqrt(3)*R/2"}),
        (SEMICIRCLE, {"hinges": 3, "loads": [CENTRAL]}, {"min(BM)": "W*R*(1 - sqrt(2))/2", "R_A": "W/sqrt(2)"}),
        (SEMICIRCLE, {"hinges": 2, "loads": [FULL]}, {"H": "4*w*R/(3*pi)", "N@0": "w*R", "SF@0": "-4*w*R/(3*pi)"}),
        (SEMICIRCLE, {"hinges": 2, "loads": [{"point": "W", "at": "a"}]}, {"H": "W*a*(2*R - a)/(pi*R**2)"}),
        (SEMICIRCLE, {"hinges": 3, "loads": [FULL]}, {"theta@B": -90, "N@B": "w*R", "SF@B": "w*R/2"}),
        (SEMICIRCLE, {"hinges": 2, "loads": [HEAT]}, {"H": "4*EI*alpha*T/(pi*R**2)"}),
        (SEMICIRCLE, {"hinges": 0, "loads": [CENTRAL]}, {"H": "W*(4 - pi)/(pi**2 - 8)"}),
        (WORKBOOK, {"hinge_at": 6, "loads": [{"point": 12, "at": 6}]}, {"H": 18, "V_left@6": 9, "V@6": -3}),
        (RING, {}, {"M_support": "w*R**2*(pi/4 - 1)", "V_support": "pi*w*R/2", "torsion@45": 0}),
    ],
)
def test_closed_forms(source, changes, expected):
    assert_answers(source, None, expected, **changes)


def test_the_steps_to_a_section():
    solution = worked(WORKBOOK, find=["BM@6", "N@6"])
    expected = {"V_A": 282.5, "H": 307.5, "y@6": 3, "tan@6": "1/3", "V@6": 102.5, "BM@6": 232.5, "N@6": "1025/sqrt(10)"}
    assert_values(solution, expected)


def test_the_integrals_of_a_two_hinged_arch():
    solution = worked(PARABOLA, hinges=2, loads=[CENTRAL], find=["H"])
    assert_values(solution, {"int_My": "5*W*h*L**2/48", "int_yy": "8*h**2*L/15"})


def test_a_wrong_thrust_is_followed_through():
    assert_values(worked(WORKBOOK, overrides={"H": problem(WORKBOOK).subject.span}, find=["BM@6"]), {"BM@6": 1083})


def _by_least_work(circular, hinges, span, rise, level, load, at):
    """Forces along a fine polygon through the three given points, from its own fit of the curve."""
    places = np.linspace(0, span, 20001)
    crowns = np.array([0.35, 0.65]) * span
    for _ in range(60):
        crown = crowns.mean()
        radius = (crown**2 + rise**2) / (2 * rise)
        drop = (
            radius - np.sqrt(np.maximum(radius**2 - (places - crown) ** 2, 0))
            if circular
            else rise * (places / crown - 1) ** 2
        )
        crowns[int(rise - drop[-1] > level)] = crown
    heights = rise - drop
    x, y = (places[1:] + places[:-1]) / 2, (heights[1:] + heights[:-1]) / 2
    lengths = np.hypot(np.diff(places), np.diff(heights))
    weights = lengths if circular else np.diff(places)
    free, shapes = -load * np.maximum(x - at, 0), np.array([np.ones_like(x), x, -y])
    pins = [(0, 0), (span, level), (crown, rise)][:hinges]
    held = np.array([[1, a, -b] for a, b in pins]).reshape(-1, 3)
    matrix = np.block([[(shapes * weights) @ shapes.T, held.T], [held, np.zeros((hinges, hinges))]])
    sides = [*(-(shapes * weights) @ free), *(load * max(a - at, 0) for a, _ in pins)]
    fixing, vertical, thrust = np.linalg.solve(matrix, sides)[:3]
    normal = ((vertical - load * (x > at)) * np.diff(heights) + thrust * np.diff(places)) / lengths
    return thrust, fixing + vertical * x - thrust * y + free, normal


@pytest.mark.parametrize("hinges", [3, 2, 0])
@pytest.mark.parametrize("shape", ["parabolic", "circular"])
def test_random_arches_agree_with_a_numerical_solver(shape, hinges):
    random = Random(f"{shape}{hinges}")
    span, rise, level, at = random.randint(20, 30), random.randint(4, 6), random.randint(-2, 2), random.randint(3, 17)
    data = {"shape": shape, "hinges": hinges, "span": span, "rise": rise, "level_B": level}
    solution = worked(WORKBOOK, **data, loads=[{"point": 50, "at": at}], find=["H", "max(BM)", "min(BM)", "max(N)"])
    thrust, moments, normal = _by_least_work(shape == "circular", hinges, span, rise, level, 50, at)
    expected = [thrust, moments.max(), moments.min(), normal.max()]
    assert [float(answer.value.value) for answer in solution.answers] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("hinges", "ordinate"), [(3, "L/(4*h)"), (2, "25*L/(128*h)"), (0, "15*L/(64*h)")])
def test_thrust_under_a_unit_load_at_the_crown(hinges, ordinate):
    posed = problem(PARABOLA, hinges=hinges)
    lines = record_unit_lines(Rib(Working(posed.units, posed.ordering), posed.subject))
    assert agrees(lines.thrust.at(posed.subject.span / 2), ordinate)


@pytest.mark.parametrize(
    ("supports", "hogging", "sagging", "torsion", "angle"),
    [(4, 0.137, 0.070, 0.021, 19.25), (6, 0.089, 0.045, 0.009, 12.75), (8, 0.066, 0.033, 0.005, 9.5)],
)
def test_ring_beam_coefficients(supports, hogging, sagging, torsion, angle):
    """The usual design table gives each moment as a multiple of wR²θ, with θ the angle of a bay."""
    values = worked(RING, radius=1, udl=1, supports=supports).values
    found = [float(values[name].value) * supports / (2 * np.pi) for name in ("M_support", "M_midspan", "max(torsion)")]
    assert found == pytest.approx([-hogging, sagging, torsion], abs=6e-4)
    assert float(values["argmax(torsion)"].value) == pytest.approx(angle, abs=0.1)


@pytest.mark.parametrize(
    ("source", "changes", "message"),
    [
        (WORKBOOK, {"hinges": 1}, "3, 2 or 0"),
        (WORKBOOK, {"level_B": 4}, "below the crown"),
        (WORKBOOK, {"shape": "circular", "rise": 13}, "overhang"),
        (WORKBOOK, {"hinge_at": 24}, "unstable"),
        (WORKBOOK, {"hinges": 0, "tie": "rigid"}, "carry nothing"),
        (WORKBOOK, {"loads": [{"point": 5, "at": 30}]}, "off the span"),
        (WORKBOOK, {"loads": [{"udl": 5, "dir": "left"}]}, "vertical"),
        (WORKBOOK, {"loads": [{"temperature": 5}]}, "alpha"),
        (WORKBOOK, {"find": ["BM"]}, "position"),
        (WORKBOOK, {"find": ["max(BM@4)"], "method": "arch"}, "'moving' load"),
        (PARABOLA, {"shape": "circular", "hinges": 0, "loads": [CENTRAL]}, "fraction of the span"),
        (RING, {"supports": 2}, "whole number"),
        (RING, {"find": ["BM@100"]}, "outside one bay"),
    ],
)
def test_refusals(source, changes, message):
    with pytest.raises(ProblemError, match=message):
        work_out(problem(source, **changes))


@pytest.mark.parametrize(("source", "changes"), [(WORKBOOK, {"shape": "circular", "tie": "rigid"}), (RING, {})])
def test_figures(source, changes):
    assert len(assert_figures_are_legible(worked(source, **changes))) > 1


def test_a_semicircle_is_integrated_from_its_springing():
    solution = worked(SEMICIRCLE, hinges=2, loads=[{"point": "W", "at": "R/2"}], find=["H"])
    assert_values(solution, {"phi_1": 0, "phi_2": "pi/3", "phi_3": "pi", "H": "3*W/(4*pi)"})


def test_a_ring_beam_takes_its_sines_in_degrees():
    text = render(worked(RING, radius=5, udl=80, supports=6), "text")
    assert "sin 30°" in text
    assert "sin 0." not in text


def test_a_semicircle_under_a_udl_is_worked_by_its_angle():
    solution = assert_answers(SEMICIRCLE, None, {"min(BM)": "-w*R**2/8"}, hinges=3, loads=[FULL])
    assert_values(solution, {"x_peak1_BM": "R*(1 - sqrt(3)/2)"})
    assert "= 30°" in render(solution, "text")
