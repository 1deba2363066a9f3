"""Faults that the sweep found in arches, cables, members, trusses and collapse."""

import pytest
from sympy import Rational, sqrt

import tutor
from tests.support.solving import assert_answers, problem
from tutor.algebra.exact import X, symbol
from tutor.algebra.integration import antiderivative


def test_a_ring_beam_may_have_an_unknown_load():
    ring = {"kind": "ring-beam", "radius": 5, "supports": 4, "udl": "w", "such_that": {"V_support": 100}}
    assert_answers(ring, None, {"w": "40/pi"}, 1e-12)


def test_an_unknown_may_share_its_name_with_a_value_of_the_working():
    bridge = {"kind": "suspension-bridge", "hinges": 2, "span": 60, "dip": 6, "loads": [{"point": "2W", "at": 20}]}
    assert_answers(bridge, None, {"W": 40}, such_that={"H": 100})  # H = 2W × L/8d


PROPPED = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "fixed", "B": "roller"}}
TWO_SPANS = {
    "kind": "beam",
    "joints": {"A": 0, "B": 6, "C": 10},
    "supports": {"A": "fixed", "B": "roller", "C": "fixed"},
    "loads": [{"udl": 10, "member": "AB"}],
}


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        (TWO_SPANS, {"find": ["M_CB"]}),  # BC is still indeterminate when AB collapses.
        (PROPPED, {"loads": [{"point": 10, "at": "B"}]}),  # Nothing bends.
        (PROPPED, {"loads": [{"udl": "w"}], "such_that": {"V_B": 9}, "find": ["w"]}),  # Mp alone fixes V_B.
        (PROPPED, {"loads": [{"udl": "w"}], "such_that": {"dv@3": 0.01}, "find": ["w"], "EI": 9000}),
    ],
)
def test_plastic_analysis_is_not_listed_where_it_would_refuse(source, changes):
    listed = tutor.methods(problem(source, **changes))
    assert "slope-deflection" in listed
    assert "plastic" not in listed


def test_plastic_analysis_is_listed_for_a_force_that_the_mechanism_settles():
    assert "plastic" in tutor.methods(problem(TWO_SPANS, find=["V_A"]))
    assert_answers(TWO_SPANS, "plastic", {"V_A": "4*Mp/3"})  # w = 16Mp/L², and V = wL/2.


@pytest.mark.parametrize(
    ("place", "root"), [("6k", "1/6"), ("k", 1), ("6 - k", 1), ("k/100", 100), ("5000k", "1/5000")]
)
def test_the_smallest_root_is_taken_though_the_working_changes_between_the_roots(place, root):
    beam = {**PROPPED, "supports": {"A": "pin", "B": "roller"}, "loads": [{"point": 12, "at": place}]}
    assert_answers(beam, None, {"k": root}, such_that={"BM@3": 6})  # With the load a from the nearer end, M = 6a.


def test_a_symbolic_load_may_multiply_the_two_ends_of_a_strip_on_a_circular_arch():
    w = symbol("w")
    integrand = w * (sqrt(1 - X**2) - sqrt(1 - (X + Rational(1, 5)) ** 2))
    slope = antiderivative(integrand, X).diff(X)
    sizes = {w: 3, X: Rational(1, 4)}
    assert float(slope.subs(sizes)) == pytest.approx(float(integrand.subs(sizes)))


BUILT_IN = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "fixed", "B": "fixed"}, "EI": 100}
NO_LEVEL_DECK = {
    "kind": "truss",
    "joints": {"A": [0, 0], "B": [4, 3], "C": [8, 1]},
    "members": ["AB", "BC", "AC"],
    "supports": {"A": "pin", "C": "roller"},
    "loads": [{"point": 10, "at": "B"}],
}
POINTED = {**BUILT_IN, "supports": {"A": "fixed"}, "EI": "100(1 - x/6)^3", "loads": [{"udl": 3}]}


@pytest.mark.parametrize(
    ("source", "changes", "method"),
    [
        (NO_LEVEL_DECK, {"find": ["F_AB"]}, "influence-line"),
        (BUILT_IN, {"EI": "rigid", "loads": [{"udl": 3}], "find": ["M_A"]}, "influence-line"),
        (BUILT_IN, {"find": ["IL(H_A)"]}, "influence-line"),
        (POINTED, {"find": ["dv_B"]}, "influence-line"),
        (BUILT_IN, {}, "stiffness"),
    ],
)
def test_a_method_that_would_refuse_is_not_listed(source, changes, method):
    posed = problem(source, **changes)
    assert method not in tutor.methods(posed)
    with pytest.raises(tutor.ProblemError):
        tutor.solve(posed, method=method)


def test_a_short_strip_on_a_circular_arch_scales_with_its_symbols():
    arch = {"kind": "arch", "shape": "circular", "hinges": 2, "find": ["min(BM)"]}
    in_symbols = tutor.solve(problem(arch, span="L", rise="L/5", moving={"udl": "w", "length": "L/5"}))
    least = in_symbols.answers["min(BM)"].subs({symbol("L"): 20, symbol("w"): 10})
    assert float(least) == pytest.approx(-35.01526, rel=1e-5)  # By summing My ds over 4,000 strips.


@pytest.mark.parametrize(
    ("load", "width"),
    [
        (1000, "1000 * 2000**2 * 12 / (pi**2 * 200000 * 10**3)"),
        (10, "(10 * 2000**2 * 12 / (pi**2 * 200000 * 10))**(1/3)"),
    ],
)
def test_an_unknown_width_may_decide_which_way_a_column_buckles(load, width):
    section = {"shape": "rectangle", "b": "b", "d": 10}
    column = {"kind": "column", "units": "N mm", "length": 2000, "ends": "pinned", "E": 200000, "section": section}
    assert_answers(column, None, {"b": width}, 1e-9, such_that={"P_euler": load})


@pytest.mark.parametrize(("span", "unit"), [("L", "Mp/L"), ("8", "Mp/8")])
def test_a_trial_hinge_may_stand_where_the_loads_do_no_work(span, unit):
    beam = {
        "kind": "beam",
        "joints": {"A": 0, "B": span, "C": f"3*{span}/2"},
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"uvl": [f"W/{span}", f"2W/{span}"], "member": "AB"}, {"point": "3W", "at": f"9*{span}/8"}],
    }
    assert_answers(beam, "plastic", {"W": f"8/3*{unit}"})  # The overhang governs: 3W × L/8 = Mp.


def test_a_rolling_strip_on_a_fixed_circular_arch_gives_its_greatest_moments():
    arch = {"kind": "arch", "shape": "circular", "hinges": 0, "span": 40, "rise": 10}
    expected = {"min(BM)": -371.4621, "max(BM)": 399.1402}  # By the elastic centre, in 4,000 strips.
    assert_answers(arch, None, expected, 1e-4, moving={"udl": 20, "length": 10})


def test_an_unknown_place_may_be_a_root_within_a_root():
    # Under the load, M = 2Wa²b²/L³ = 13, so ab = √70.2 with a + b = 6.
    changes = {"loads": [{"point": 20, "at": "a"}], "such_that": {"max(BM)": 13}}
    assert_answers(BUILT_IN, "column-analogy", {"a": "3 - sqrt(9 - sqrt(351/5))"}, 1e-12, **changes)


def test_a_strip_that_is_worst_just_before_it_is_all_on_the_arch():
    """A search of 400 sections by 300 positions finds 274.56, with the tail 0.6 m off the span."""
    arch = "{kind: arch, shape: circular, hinges: 3, span: 40, rise: 10, moving: {udl: 10, length: 16}}"
    assert_answers(arch, None, {"max(BM)": 274.56}, 1e-4)


@pytest.mark.parametrize("method", ["consistent-deformation", "least-work"])
def test_a_cantilever_on_a_sloping_prop(method):
    """The beam cannot stretch, so the prop's vertical part is still 3wL/8."""
    beam = "{kind: beam, joints: {A: 0, B: 8}, supports: {A: fixed, B: {type: roller, angle: 30}}, loads: [{udl: 2}]}"
    assert_answers(beam, method, {"V_B": 6, "R_B": "4*sqrt(3)"})


def test_a_quoted_moment_under_its_load_in_an_inverse_problem():
    """Column analogy meets the load's place in two forms. Slope deflection is another route to the same span."""
    frame = """
    kind: frame
    joints: {A: [0, 0], B: [0, 4], C: [L, 4], D: [L, 0]}
    members: [AB, BC, CD]
    supports: {A: fixed, D: fixed}
    hinges: [C]
    loads: [{point: 7L, at: L/4, member: BC}, {point: 7L, at: B, dir: right}]
    such_that: {M_D: -83.8}
    find: [L]
    """
    spans = [tutor.solve(problem(frame), method).answers["L"] for method in ("column-analogy", "slope-deflection")]
    assert float(spans[0]) == pytest.approx(float(spans[1]))


def test_a_tube_whose_diameter_is_a_long_decimal_is_still_symmetrical():
    """With A = 0.09πd² and Z = 0.5904πd³/32, P/A − M/Z = −601 at d = 1.364."""
    tube = "section: {shape: tube, d: d, inner: 4d/5}, load: 900, ex: 0.25, ey: 0.25, moment: 30"
    data = f"{{kind: eccentric-load, units: N mm, {tube}, such_that: {{stress_min: -601}}}}"
    assert_answers(data, None, {"d": 1.364}, 1e-3)


def test_a_third_inner_fibre_is_not_taken_for_the_neutral_axis():
    """With m = 20, the axis is 7/3 above the middle and I = 21392/3, so part 3's foot has 20 × M × (16/3)/I."""
    section = """
    kind: section
    units: N mm
    moment: 1337
    E: 10000
    parts:
      - {shape: rectangle, b: 8, d: 12, at: [0, 0]}
      - {shape: rectangle, b: 4, d: 2, at: [0, 7], E: 200000}
      - {shape: rectangle, b: 2, d: 6, at: [5, 0], E: 200000}
      - {shape: square, b: 4, at: [0, 0], hole: true}
    """
    # I = 1152 − 64/3 + 80(7/3)² + 160/3 + 160(14/3)² + 720 + 240(7/3)² = 21392/3.
    assert_answers(section, None, {"stress_3": 20})
