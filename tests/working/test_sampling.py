"""The searches in floats find what is there, and raise no false alarm on awkward diagrams."""

from math import cos, pi, sqrt

import pytest

from tests.support.one_of_each import PROBLEMS, ROLLING, SIMPLE_SPAN
from tests.support.solving import assert_answers, worked
from tutor import ProblemError
from tutor.sampling.diagrams import sign_changes
from tutor.sampling.graphs import Graph, Stretch
from tutor.sampling.rolling import WHEELS, Point, Row, greatest_effect
from tutor.sampling.search import Search

SEARCH = Search(steps=16, refinements=24)
ARCH = {"kind": "arch", "hinges": 3, "span": 10, "rise": 2}
BRIDGE = {"kind": "suspension-bridge", "hinges": 3, "span": 20, "dip": 2}


def test_the_higher_of_two_nearly_equal_peaks_is_found():
    def waves(x):
        return cos(2 * pi * x) + 1e-6 * x

    assert SEARCH.highest(waves, -0.49, 1.4) == pytest.approx(1 + 1e-6, abs=1e-10)


def test_a_peak_just_inside_an_end_is_found():
    assert SEARCH.highest(lambda x: -((x - 0.001) ** 2), 0, 1) == pytest.approx(0, abs=1e-12)


def test_two_zeros_between_neighbouring_samples_are_found():
    graph = Graph((Stretch(0, 1, lambda x: (x - 0.51) * (x - 0.52)),))
    assert sign_changes(graph, SEARCH) == pytest.approx([0.51, 0.52])


def test_touching_zero_is_no_change_of_sign_but_a_jump_across_it_is():
    graph = Graph((Stretch(0, 1, lambda x: (x - 0.3) ** 2), Stretch(1, 2, lambda x: -1)))
    assert sign_changes(graph, SEARCH) == [1]


def test_a_wheel_may_stand_on_either_side_of_a_jump():
    shear_at_4 = Graph((Stretch(0, 4, lambda x: -x / 10), Stretch(4, 10, lambda x: 1 - x / 10)))
    rows = [Row(WHEELS, (Point(0, 100), Point(2, 50)))]
    assert greatest_effect(shear_at_4, rows, SEARCH) == pytest.approx(100 * 0.6 + 50 * 0.4)
    assert greatest_effect(shear_at_4.scaled(-1), rows, SEARCH) == pytest.approx(100 * 0.2 + 50 * 0.4)


def test_a_flat_stretch_and_a_jump():
    loads = [{"point": 9, "at": 2}, {"point": 9, "at": 4}]
    assert_answers(SIMPLE_SPAN, None, {"max(BM)": 18, "argmax(BM)": 2, "min(SF)": -9, "argmin(SF)": 4}, loads=loads)


def test_a_diagram_that_is_zero_everywhere():
    assert_answers(ARCH, None, {"max(BM)": 0, "min(SF)": 0}, loads=[{"udl": 7}])


def test_a_beam_so_far_from_the_origin_that_floats_lose_their_digits():
    far = {"joints": {"A": 100000, "B": 100006}, "EI": 1, "loads": [{"udl": 384}]}
    assert_answers(SIMPLE_SPAN, None, {"max(dv)": 5 * 6**4, "argmax(dv)": 100003}, **far)


def test_a_semicircle_that_ends_upright():
    loaded = {"shape": "circular", "span": 10.1, "rise": 5.05, "loads": [{"point": 2, "at": 5.05}]}
    assert_answers(ARCH, None, {"max(BM)": 0, "min(BM)": 5.05 * (1 - sqrt(2))}, 1e-9, **loaded)


def test_symbols_are_sampled_at_sizes_that_fit_what_is_assumed():
    symbolic = {"joints": {"A": 0, "B": "L"}, "loads": [{"udl": "w", "to": "a"}], "assume": ["a < L/50"]}
    assert_answers(SIMPLE_SPAN, None, {"argmax(BM)": "a - a**2/(2*L)"}, **symbolic)


def test_a_wheel_on_each_tip_at_once():
    overhanging = {"joints": {"A": 0, "B": 2, "C": 8, "D": 10}, "supports": {"B": "pin", "C": "roller"}}
    moving = {"loads": [10, 10], "gaps": [10]}
    assert_answers(SIMPLE_SPAN, None, {"min(BM@5)": -20, "min(BM)": -20}, moving=moving, **overhanging)


def test_a_couple_on_either_side_of_the_crown_hinge():
    assert_answers(ARCH, None, {"max(H)": 5, "min(H)": -5}, moving={"moment": 20})


def test_a_couple_on_either_side_of_a_members_end():
    # Two equal spans share a couple at B equally.
    spans = {"joints": {"A": 0, "B": 6, "C": 12}, "supports": {"A": "pin", "B": "roller", "C": "roller"}}
    expected = {"max(M_BC)": 10, "min(M_BC)": -10, "max(M_BA)": 10, "min(M_BA)": -10}
    assert_answers(SIMPLE_SPAN, None, expected, moving={"moment": 20}, **spans)


def test_a_fixed_couple_at_the_hinge_does_not_change_sides_with_the_section():
    asked = {"loads": [{"moment": 5, "at": 5}], "find": ["SF_left@3"]}
    by_line, directly = (worked(ARCH, method, **asked).answers[0].value.value for method in ("influence-line", "arch"))
    assert by_line == directly


def test_a_load_that_eases_the_cable():
    # The dead load gives H = 250, and the couple M/2d = 5 less. At midspan, T is H.
    assert_answers(BRIDGE, None, {"min(T@10)": 245}, moving={"moment": 20}, loads=[{"udl": 10}])
    with pytest.raises(ProblemError, match="slack"):
        worked(BRIDGE, moving={"moment": 20}, find=["min(T@10)"])


def test_a_span_that_only_sets_the_scale():
    symbolic = {"span": "L", "rise": "L/8", "moving": {"udl": "w", "length": "L/5"}, "find": ["min(BM)"]}
    numeric = {**symbolic, "span": 1, "rise": 0.125, "moving": {"udl": 1, "length": 0.2}}
    general, particular = (worked(ARCH, **each).answers[0].value.value for each in (symbolic, numeric))
    assert float(general.xreplace(dict.fromkeys(general.free_symbols, 1))) == pytest.approx(float(particular))


def test_a_line_that_would_be_infinite_is_objected_to():
    thin = {"supports": {"B": "fixed"}, "EI": "1000x", "loads": [{"point": 5, "at": "A"}]}
    with pytest.raises(ProblemError, match="tapers to nothing"):
        worked(SIMPLE_SPAN, "influence-line", find=["theta_A"], **thin)


def test_the_count_is_of_values_that_were_really_checked():
    assert worked(ROLLING, find=["max(BM@8)"]).compared == 2  # The moment, and the position.
    overhanging = worked(PROBLEMS["statics"], "moment-distribution", find=["M_BA"])
    copies = {"FEM_BC", "FEM_CB"}  # They are M_BC and M_CB again.
    assert copies <= set(overhanging.values)
    asked_too = worked(PROBLEMS["statics"], "moment-distribution", find=["M_BA", "FEM_BC"])
    assert asked_too.compared == overhanging.compared + len(copies)
