"""Tapers, segmental arcs, sloping members in symbols and very unequal rigidities, against numerical integration."""

import re
from math import asin, cos, log, sin, sqrt

import mpmath
import pytest

import tutor
from tests.support.solving import assert_answers, expr, problem

SIZES = {expr(name): size for name, size in {"L": 6, "w": 12, "W": 40, "EI": 1000, "a": 2, "b": 5, "h": 3}.items()}
NOT_EXACT = {"indeterminacy", "plastic", "rayleigh-ritz", "portal", "cantilever-method"}
LOG_OF_A_LENGTH = re.compile(r"ln [\d.]*[A-Za-z]|ln\([^/()]*[La][^/()]*\)")


def solved(source, method):
    """The answers as numbers."""
    solution = tutor.solve(problem(source), method)
    assert not LOG_OF_A_LENGTH.search(solution.render("text"))
    return [float(value.subs(SIZES)) for value in solution.answers.values()]


def listed_methods(source):
    return [method for method in tutor.methods(problem(source)) if method not in NOT_EXACT]


def beam(rigidity, supports, load, *find, span="L"):
    joints = {"A": 0, "B": span}
    return {"kind": "beam", "joints": joints, "EI": rigidity, "supports": supports, "loads": [load], "find": list(find)}


SIMPLE = {"A": "pin", "B": "roller"}


def simple_span_deflection(moment, rigidity, place):
    """By virtual work, on a span of 6."""

    def work(x):
        return moment(x) * min(x * (6 - place), place * (6 - x)) / 6 / rigidity(x)

    return float(mpmath.quad(work, sorted({0, place, 3, 6})))


@pytest.mark.parametrize(
    ("law", "rigidity", "method"),
    [
        ("EI(1 + x/L)", lambda x: 1000 * (1 + x / 6), "influence-line"),
        ("EI(1 + x/L)^2", lambda x: 1000 * (1 + x / 6) ** 2, "conjugate-beam"),
        ("EI(1 + x/L)^3", lambda x: 1000 * (1 + x / 6) ** 3, "stiffness"),
        ("EI(2 - x/L)", lambda x: 1000 * (2 - x / 6), "castigliano"),
    ],
)
def test_a_taper_under_a_point_load(law, rigidity, method):
    expected = simple_span_deflection(lambda x: 20 * min(x, 6 - x), rigidity, 3)
    assert solved(beam(law, SIMPLE, {"point": "W", "at": "L/2"}, "dv@L/2"), method) == pytest.approx([expected])


@pytest.mark.parametrize(("span", "method"), [("6", "moment-area"), ("6", "conjugate-beam"), ("L", "unit-load")])
def test_the_greatest_deflection_of_a_taper(span, method):
    source = beam(f"EI(1 + x/{span})", SIMPLE, {"udl": "w"}, "max(dv)", "argmax(dv)", span=span)
    greatest, place = solved(source, method)
    before, there, after = (
        simple_span_deflection(lambda x: 6 * x * (6 - x), lambda x: 1000 * (1 + x / 6), place + step)
        for step in (-1e-3, 0, 1e-3)
    )
    assert greatest == pytest.approx(there)
    assert before < there > after


def test_a_taper_with_its_load_anywhere_has_no_formula_for_its_peak():
    with pytest.raises(tutor.ProblemError, match="no formula"):
        solved(beam("EI(1 + x/L)", SIMPLE, {"point": "W", "at": "a"}, "max(dv)"), "unit-load")


def test_a_cantilever_of_uniform_strength_by_every_method():
    source = beam("EI(1 - x/L)", {"A": "fixed"}, {"point": "W", "at": "B"}, "theta_B", "dv_B")
    for method in listed_methods(source):
        assert_answers(source, method, {"theta_B": "W*L**2/EI", "dv_B": "W*L**3/(2*EI)"})


def test_a_rigidity_that_starts_from_nothing():
    source = beam("EI x/L", {"B": "fixed"}, {"point": "W", "at": "a"}, "theta_A")
    assert solved(source, "unit-load") == pytest.approx([-40 * 6 / 1000 * (4 - 2 * log(3))])


@pytest.mark.parametrize("method", ["unit-load", "statics"])
@pytest.mark.parametrize(("law", "root", "tip"), [("EI(1 - x/L)^3", "A", "B"), ("EI(x/L)^3", "B", "A")])
def test_a_wedge_has_a_finite_deflection_but_no_finite_slope(law, root, tip, method):
    source = beam(law, {root: "fixed"}, {"udl": "w"}, f"dv_{tip}")
    assert_answers(source, method, {f"dv_{tip}": "w*L**4/(2*EI)"})
    assert {"moment-area", "conjugate-beam", "stiffness"}.isdisjoint(listed_methods(source))
    with pytest.raises(tutor.ProblemError, match="infinite"):
        tutor.solve(problem(source, find=[f"theta_{tip}"]), method)


def test_an_end_with_no_rigidity_cannot_be_fixed():
    with pytest.raises(tutor.ProblemError, match="EI falls to zero at B"):
        solved(beam("EI(1 - x/L)", {"A": "fixed", "B": "fixed"}, {"udl": "w"}, "M_AB"), "least-work")


@pytest.mark.parametrize("ratio", [8, 10, 12])
def test_the_length_of_a_cable_in_symbols(ratio):
    source = {"kind": "cable", "span": "L", "dip": f"L/{ratio}", "loads": [{"udl": "w"}], "find": ["length"]}
    expected = mpmath.quad(lambda x: mpmath.hypot(1, 8 * x / (6 * ratio)), [-3, 3])
    assert solved(source, "cable") == pytest.approx([float(expected)])


def segmental_arch(rise, load, *find):
    return {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": ["L", 0]},
        "members": {"AB": {"through": ["L/2", rise]}},
        "supports": {"A": "pin", "B": "pin"},
        "loads": [load],
        "find": list(find),
    }


@pytest.mark.parametrize(("ratio", "method"), [(4, "consistent-deformation"), (5, "least-work")])
def test_a_segmental_arch_in_symbols(ratio, method):
    rise = 6 / ratio
    radius = (9 + rise**2) / (2 * rise)
    half = asin(3 / radius)

    def height(angle):
        return radius * (cos(angle) - cos(half))

    spread = mpmath.quad(lambda angle: 6 * (9 - (radius * sin(angle)) ** 2) * height(angle), [0, half])
    thrust = spread / mpmath.quad(lambda angle: height(angle) ** 2, [0, half])
    source = segmental_arch(f"L/{ratio}", {"udl": "w", "member": "AB", "per": "horizontal"}, "H_A", "M_AB")
    assert solved(source, method) == pytest.approx([float(thrust), 0])


def test_a_load_on_a_support_leaves_a_segmental_arch_unstressed():
    source = segmental_arch("L/4", {"point": "W", "at": "B", "dir": "right"})
    assert_answers(source, "flexibility", {"H_A": 0, "H_B": "-W"})


@pytest.mark.parametrize("method", ["consistent-deformation", "column-analogy"])
def test_a_sloping_member_in_symbols_gives_the_short_formula(method):
    """B cannot move, so it shares the fixed-end moment wL²/12 in the ratio of the members' stiffnesses."""
    source = """
        kind: frame
        joints: {A: [0, 0], B: [L, h], C: [2L, h]}
        members: [AB, BC]
        supports: {A: fixed, C: fixed}
        loads: [{udl: w, member: BC}]
        find: [M_BA]
    """
    answer = tutor.solve(problem(source), method).answers["M_BA"]
    assert answer == expr("w*L**3/(12*L + 12*sqrt(L**2 + h**2))")


def test_two_sloping_members_in_symbols():
    source = """
        kind: frame
        joints: {A: [0, 0], B: [a, h], C: [a + b, 0]}
        members: [AB, BC]
        supports: {A: fixed, C: fixed}
        loads: [{udl: w, member: AB}]
        find: [M_BA]
    """
    first, second = sqrt(13), sqrt(34)
    assert solved(source, "slope-deflection") == pytest.approx([12 * 2 * first / 12 * first / (first + second)])


def test_pi_in_a_span():
    """By the theorem of three moments."""
    source = """
        kind: beam
        joints: {A: 0, B: pi, C: pi + 4}
        supports: {A: pin, B: roller, C: roller}
        loads: [{udl: 10}]
        find: [M_BA, max(BM)]
    """
    hogging = 10 * float(mpmath.pi**3 + 64) / (8 * float(mpmath.pi + 4))
    assert solved(source, "moment-distribution") == pytest.approx([hogging, (20 - hogging / 4) ** 2 / 20])


@pytest.mark.parametrize("stiff", [8e7, 8e10])
def test_a_distribution_table_keeps_a_tiny_factor(stiff):
    """Only B turns, so one balance is exact."""
    source = f"""
        kind: beam
        joints: {{A: 0, B: 5, C: 11}}
        supports: {{A: fixed, B: roller, C: fixed}}
        members: {{AB: {{EI: {stiff:.0f}}}, BC: {{EI: 160000}}}}
        loads: [{{settlement: 10 mm, at: B}}]
        find: [M_BC]
    """
    left, right = -6 * stiff * 0.01 / 25, 6 * 160000 * 0.01 / 36
    expected = right - (left + right) * (160000 / 6) / (160000 / 6 + stiff / 5)
    solution = tutor.solve(problem(source), "moment-distribution")
    assert float(solution.answers["M_BC"]) == pytest.approx(expected)
    final_row = next(line for line in solution.render("text").splitlines() if "│ Final" in line)
    assert float(re.findall(r"[\d.]+", final_row)[2]) == pytest.approx(expected, rel=2e-3)
