"""Expected values are closed forms, or worked by hand."""

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, worked


def section(shape, **more):
    return {"kind": "section", "units": "N mm", "section": shape, **more}


FLANGED = {"b": 100, "d": 200, "tf": 10, "tw": 6}


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ({"shape": "rectangle", "b": "b", "d": "d"}, {"Zp": "b*d**2/4", "core_x": "b/6", "Iyy": "d*b**3/12"}),
        ({"shape": "circle", "d": "d"}, {"shape_factor": "16/(3*pi)", "core_y": "d/8"}),
        ({"shape": "tube", "d": "2d", "inner": "d"}, {"Zp": "7*d**3/6", "core_x": "5*d/16"}),
        ({"shape": "triangle", "b": "b", "d": "h"},
         {"shape_factor": "4*(2 - sqrt(2))", "y_p": "h/sqrt(2)", "Iyy": "h*b**3/48", "Z": "b*h**2/24"}),
        ({"shape": "diamond", "b": "b", "d": "h"}, {"shape_factor": 2, "Ixx": "b*h**3/48"}),
        ({"shape": "I", **FLANGED}, {"Ixx": "(100*200**3 - 94*180**3)/12", "Zp": "100*10*190 + 6*180**2/4"}),
        ({"shape": "box", **FLANGED}, {"Ixx": "(100*200**3 - 88*180**3)/12", "Iyy": "(200*100**3 - 180*88**3)/12"}),
        ({"shape": "channel", **FLANGED}, {"A": 3080, "Iyy": "(20*100**3 + 180*6**3)/3 - 103240**2/3080"}),
        ({"shape": "T", "b": 100, "d": 120, "t": 20}, {"y_c": 40, "y_p": 20, "Zp": 120000, "shape_factor": "1.8"}),
        ({"shape": "polygon", "points": [[0, 0], [60, 0], [0, 90]]}, {"Ixx": "60*90**3/36", "Iyy": "90*60**3/36"}),
    ],
)  # fmt: skip
def test_properties(shape, expected):
    assert_figures_are_legible(assert_answers(section(shape), None, expected))


def test_the_table_of_parts():
    solution = worked(section({"shape": "stack", "rectangles": [[100, 20], [20, 100]]}, fy=250))
    assert_values(solution, {"a_1": 2000, "a_2": 2000, "y_max": 80, "Ixx": "16000000/3", "Mp": 30000000})


@pytest.mark.parametrize(
    ("shape", "core", "moment"),
    [
        ({"shape": "rectangle", "b": "b", "d": "h"}, "h/2", "11*fy*b*h**2/48"),
        ({"shape": "circle", "d": "d"}, "d", "fy*pi*d**3/32"),
        ({"shape": "circle", "d": 2}, 1, "fy*(pi/6 + 3*sqrt(3)/8)"),
    ],
)
def test_partly_plastic_moment(shape, core, moment):
    assert_answers(section(shape, elastic_depth=core), None, {"M_ep": moment})


def test_a_partly_plastic_tee_agrees_with_a_sum_over_thin_strips():
    strips = [((n + 0.5) / 100, 100 if n < 2000 else 20) for n in range(12000)]

    def resultant(axis, power):
        return sum(b / 100 * max(-1, min(1, (y - axis) / 20)) * (y - axis) ** power for y, b in strips)

    low, high = 0, 120
    for _ in range(30):
        low, high = ((low + high) / 2, high) if resultant((low + high) / 2, 0) > 0 else (low, (low + high) / 2)
    tee = section({"shape": "T", "b": 100, "d": 120, "t": 20}, elastic_depth=40, fy=1)
    assert_answers(tee, None, {"M_ep": resultant(low, 1)}, 1e-6)


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        ({"shape": "tube", "d": 10, "inner": 12}, "inner diameter"),
        ({"shape": "I", "b": 100, "d": 20, "t": 10}, "too thick"),
        ({"shape": "polygon", "points": [[0, 0], [2, 2], [3, 0], [0, 3]]}, "sides cross"),
        ({"shape": "circle", "b": 10}, "does not go with"),
    ],
)
def test_an_impossible_shape_is_refused(shape, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        worked(section(shape))


def test_a_member_takes_its_inertia_from_a_section():
    beam = """
    kind: beam
    units: N mm
    joints: {A: 0, B: 2000}
    E: 10000
    section: {shape: rectangle, b: 120, d: 200}
    supports: {A: fixed}
    loads: [{udl: 2.5}]
    """
    assert_answers(beam, "statics", {"dv_B": "6.25"})
