"""Diagrams as arrays and on axes. Expected values are closed forms."""

import numpy as np
import pytest
from matplotlib.figure import Figure

import tutor
from tests.support.solving import problem

PROPPED = "kind: beam\njoints: {A: 0, B: 8}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 10}]"
SIMPLE = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: pin, B: roller}\nloads: [{point: W, at: a}]"
BENT = "kind: frame\njoints: {A: [0, 0], B: [0, 4], C: [3, 4]}\nmembers: [AB, BC]\nsupports: {A: fixed}\nEI: 1000"
AT_THE_TIP = [{"point": 10, "at": "C"}]


def solved(source, method=None, **changes):
    return tutor.solve(problem(source, **changes), method)


@pytest.mark.parametrize("method", ["moment-distribution", "macaulay", "flexibility", "indeterminacy"])
def test_a_propped_cantilever_by_any_elastic_method(method):
    solution = solved(PROPPED, method)
    x, moments = solution.diagram("BM")
    assert (x[0], x[-1]) == (0, 8)
    assert moments == pytest.approx(-80 + 50 * x - 5 * x**2)
    assert solution.diagram("SF").values == pytest.approx(50 - 10 * x)
    assert solution.diagram("deflection", EI=1).values == pytest.approx(10 * x**2 * (8 - x) * (24 - 2 * x) / 48)


def test_symbols_need_sizes_and_a_jump_has_both_sides():
    solution = solved(SIMPLE)
    x, shears = solution.diagram("SF", L=6, a="2000 mm", W=9)
    assert list(shears[x == 2]) == pytest.approx([6, -3])
    with pytest.raises(tutor.ProblemError, match="needs numbers for W"):
        solution.diagram("SF", L=6, a=2)
    with pytest.raises(tutor.ProblemError, match="do not fit"):
        solution.diagram("SF", L=6, a=7, W=9)


def test_an_inverse_problem_has_its_answer_in_place():
    solution = solved(PROPPED, loads=[{"udl": "w"}], such_that={"V_B": 30})
    assert solution.diagram("BM").values[0] == pytest.approx(-80)


def test_the_moments_at_collapse():
    moments = solved(PROPPED, Mp=100, find=["load_factor"]).diagram("BM").values
    assert (moments[0], moments.max()) == pytest.approx((-100, 100), rel=1e-3)


def test_an_influence_line():
    x, ordinates = solved(PROPPED).diagram("IL(V_B)")
    assert ordinates == pytest.approx(x**2 * (24 - x) / (2 * 8**3))


def test_an_arch_and_a_member_of_a_frame():
    x, moments = solved("kind: arch\nhinges: 3\nspan: 20\nrise: 4\nloads: [{udl: 2, to: 10}]").diagram("BM")
    assert moments[np.isclose(x, 5)] == pytest.approx([2 * 20**2 / 64])
    solution = solved(BENT, loads=AT_THE_TIP)
    assert solution.diagram("AF_AB").values == pytest.approx(-10)
    with pytest.raises(tutor.ProblemError, match="as in 'BM_AB'"):
        solution.diagram("BM")


@pytest.mark.parametrize("name", ["torque", "V_A", "BM@2"])
def test_a_name_that_is_no_diagram(name):
    with pytest.raises(tutor.ProblemError, match="no diagram"):
        solved(PROPPED).diagram(name)


def test_a_plot_goes_on_the_axes_given():
    ax = Figure().subplots()
    assert solved(PROPPED).plot("BM", ax=ax) is ax
    assert (ax.get_ylabel(), ax.lines[0].get_ydata()[0]) == ("Bending moment (kN·m)", pytest.approx(-80))


def test_a_frames_moments_stand_on_the_tension_side_and_its_tip_moves_down_and_out():
    solution = solved(BENT, loads=AT_THE_TIP)
    column, beam = (patch.get_xy() for patch in solution.plot("BM", Figure().subplots()).patches)
    assert column[:, 0].min() < 0 == column[:, 0].max()
    assert beam[:, 1].max() > 4 == pytest.approx(beam[:, 1].min())
    x, y = solution.plot("deflection", Figure().subplots()).lines[-1].get_xydata()[-1]
    assert (4 - y) / (x - 3) == pytest.approx((90 + 360) / 240)  # Pb³/3 + Pb²h, over Pbh²/2.
