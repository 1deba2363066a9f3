"""Standard results and superposition, against closed forms."""

import pytest
from sympy import Rational, sqrt

import tutor
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, problem
from tutor.algebra.exact import same, symbol
from tutor.hand_methods.solving import work_out

W, w, M, L, h, k, EI, AE, D = map(symbol, ("W", "w", "M", "L", "h", "k", "EI", "AE", "D"))
METHOD = "standard-results"
UDL = [{"udl": "w"}]
ONE_SPAN, TWO_SPANS = {"A": 0, "B": "L"}, {"A": 0, "B": "L", "C": "2L"}
BENT = {"A": [0, 0], "B": [0, "h"], "C": ["L", "h"]}
PORTAL = {**BENT, "D": ["L", 0]}
SPRING = {"type": "spring", "k": "k"}


def beam(joints, supports, loads, **more):
    return {"kind": "beam", "joints": joints, "supports": supports, "loads": loads, **more}


def frame(joints, members, supports, loads):
    return {"kind": "frame", "joints": joints, "members": members, "supports": supports, "loads": loads}


def point(at, **more):
    return [{"point": "W", "at": at, **more}]


CASES = {
    "straight beyond the load": (
        beam(TWO_SPANS, {"A": "fixed"}, point("B")),
        {"dv_C": 5 * W * L**3 / (6 * EI), "theta_C": W * L**2 / (2 * EI), "U": W**2 * L**3 / (6 * EI)},
    ),
    "fixed on the right, UDL on the outer half": (
        beam(ONE_SPAN, {"B": "fixed"}, [{"udl": "w", "to": "L/2"}]),
        {"max(dv)": 41 * w * L**4 / (384 * EI), "theta_A": -7 * w * L**3 / (48 * EI)},
    ),
    "stepped cantilever": (
        beam(TWO_SPANS, {"A": "fixed"}, point("C"), members={"AB": {"EI": "2EI"}}),
        {"dv_C": 3 * W * L**3 / (2 * EI)},
    ),
    "overhang": (
        beam({"A": 0, "B": "L", "C": "L + h"}, {"A": "pin", "B": "roller"}, point("C")),
        {"dv_C": W * h**2 * (L + h) / (3 * EI), "theta_A": -W * h * L / (6 * EI)},
    ),
    "loads at the third points": (
        beam(ONE_SPAN, {"A": "pin", "B": "roller"}, point("L/3") + point("2L/3")),
        {"max(dv)": 23 * W * L**3 / (648 * EI), "max(BM)": W * L / 3},
    ),
    "twice as stiff in its middle half": (
        beam(
            {"A": 0, "B": "L/4", "C": "3L/4", "D": "L"},
            {"A": "pin", "D": "roller"},
            point("L/2"),
            members={"BC": {"EI": "2EI"}},
        ),
        {"max(dv)": 3 * W * L**3 / (256 * EI), "theta_D": -5 * W * L**2 / (128 * EI)},
    ),
    "a rigid block between two beams": (
        beam(
            {"A": 0, "B": "L", "C": "L + h", "D": "2L + h"},
            {"A": "fixed", "D": "fixed"},
            point("L + h/2"),
            members={"BC": {"EI": "rigid"}},
        ),
        {"dv_B": W * L**3 / (24 * EI)},
    ),
    "end couple": (
        beam(ONE_SPAN, {"A": "pin", "B": "roller"}, [{"moment": "M", "at": "A"}]),
        {"max(dv)": M * L**2 / (9 * sqrt(3) * EI), "argmax(dv)": L - L / sqrt(3)},
    ),
    "span hung from a hinge": (
        beam(TWO_SPANS, {"A": "fixed", "C": "roller"}, point("3L/2"), hinges=["B"]),
        {"dv_B": W * L**3 / (6 * EI), "theta_BC": -5 * W * L**2 / (48 * EI)},
    ),
    "span on two springs": (
        beam(ONE_SPAN, {"A": SPRING, "B": SPRING}, point("L/2")),
        {"dv@L/2": W * L**3 / (48 * EI) + W / (2 * k)},
    ),
    "bent cantilever": (
        frame(BENT, ["AB", "BC"], {"A": "fixed"}, point("C")),
        {"dv_C": W * L**2 * (L + 3 * h) / (3 * EI), "dh_C": W * L * h**2 / (2 * EI)},
    ),
    "portal on a pin and a roller": (
        frame(PORTAL, ["AB", "BC", "CD"], {"A": "pin", "D": "roller"}, point("D", dir="right")),
        {"dh_D": W * h**2 * (2 * h + 3 * L) / (3 * EI)},
    ),
    "sinking prop": (
        beam(ONE_SPAN, {"A": "fixed", "B": "roller"}, [*UDL, {"settlement": "D", "at": "B"}]),
        {"V_B": 3 * w * L / 8 - 3 * EI * D / L**3, "M_A": -w * L**2 / 8 - 3 * EI * D / L**2},
    ),
    "spring prop": (
        beam(ONE_SPAN, {"A": "fixed", "B": SPRING}, UDL),
        {"V_B": 3 * w * L / 8 / (1 + 3 * EI / (k * L**3))},
    ),
    "fixed beam": (
        beam(ONE_SPAN, {"A": "fixed", "B": "fixed"}, UDL),
        {"M_AB": -w * L**2 / 12, "max(BM)": w * L**2 / 24, "max(dv)": w * L**4 / (384 * EI)},
    ),
    "propped, with a deflection": (
        beam(ONE_SPAN, {"A": "fixed", "B": "roller"}, point("L/2")),
        {"V_A": 11 * W / 16, "dv@L/2": 7 * W * L**3 / (768 * EI), "max(dv)": W * L**3 / (48 * sqrt(5) * EI)},
    ),
    "propped, with an overhang": (
        beam({"A": 0, "B": "L", "C": "L + h"}, {"A": "fixed", "B": "roller"}, point("C")),
        {"V_B": W + 3 * W * h / (2 * L), "M_A": W * h / 2},
    ),
    "fixed beam, by statics": (
        beam(ONE_SPAN, {"A": "fixed", "B": "fixed"}, point("L/3")),
        {"V_A": 20 * W / 27, "V_B": 7 * W / 27, "BM@L/3": 8 * W * L / 81},
    ),
    "fixed beam, released": (
        beam(ONE_SPAN, {"A": "fixed", "B": "fixed"}, [{"udl": "w", "to": "L/2"}]),
        {"M_A": -11 * w * L**2 / 192, "V_B": 3 * w * L / 32},
    ),
    "two equal spans, and a quantity that is not in the table": (
        beam(TWO_SPANS, {"A": "pin", "B": "roller", "C": "roller"}, UDL),
        {"contraflexure_1": 3 * L / 4, "V_B": 5 * w * L / 4},
    ),
    "two unequal spans": (
        beam({"A": 0, "B": "L", "C": "3L"}, {"A": "pin", "B": "roller", "C": "roller"}, UDL),
        {"BM@B": -3 * w * L**2 / 8},
    ),
    "two redundants": (
        beam(TWO_SPANS, {"A": "fixed", "B": "roller", "C": "roller"}, UDL),
        {"V_B": 8 * w * L / 7, "V_C": 11 * w * L / 28},
    ),
    "a reciprocal deflection that a later line needs": (
        beam(TWO_SPANS, {"A": "roller", "B": SPRING, "C": "fixed"}, point("A"), members={"AB": {"EI": "2EI"}}),
        {"V_A": W},
    ),
    "two cantilevers and a hinge": (
        beam(TWO_SPANS, {"A": "fixed", "C": "fixed"}, [{"udl": "w", "member": "AB"}], hinges=["B"]),
        {"V_C": 3 * w * L / 16},
    ),
    "a spring in parallel": (
        beam(TWO_SPANS, {"A": "pin", "B": SPRING, "C": "roller"}, point("B")),
        {"dv_B": W / (k + 6 * EI / L**3)},
    ),
    "a bar and a beam in series": (
        frame(
            {"A": [0, 0], "B": ["L", 0], "C": ["L", "h"], "D": ["2L", "h"]},
            {"AB": {}, "BC": {"type": "bar"}, "CD": {}},
            {"A": "fixed", "D": "fixed"},
            point("B"),
        ),
        {"F_BC": W * L**3 / (3 * EI) / (2 * L**3 / (3 * EI) + h / AE)},
    ),
    "couple at a joint": (
        frame(BENT, ["AB", "BC"], {"A": "fixed", "C": "pin"}, [{"moment": "M", "at": "B"}]),
        {"theta_C": -M / (8 * EI / h + 6 * EI / L), "M_AB": 2 * M * L / (4 * L + 3 * h)},
    ),
    "columns under a rigid beam": (
        frame(PORTAL, {"AB": {}, "BC": {"EI": "rigid"}, "CD": {}}, {"A": "fixed", "D": "pin"}, point("B", dir="right")),
        {"dh_B": W * h**3 / (15 * EI), "M_A": -2 * W * h / 5},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_closed_forms(name):
    data, expected = CASES[name]
    solution = work_out(problem({**data, "find": list(expected)}), METHOD)
    for answer, value in zip(solution.answers, expected.values(), strict=True):
        assert same(answer.value.value, value), answer.quantity
    assert faults_in(solution) == []


def test_the_steps_of_a_compatibility_equation_are_named_and_flow_on():
    posed = problem(beam({"A": 0, "B": 6}, {"A": "fixed", "B": "roller"}, [{"udl": 10}], EI=1000, find=["V_B"]))
    assert work_out(posed, METHOD).values["loads.dv_B"].value == Rational(10 * 6**4, 8 * 1000)
    halved = work_out(posed, METHOD, {"loads.dv_B": Rational(10 * 6**4, 16 * 1000)})
    assert halved.answers[0].value.value == Rational(3 * 10 * 6, 16)


def test_a_prop_is_found_by_compatibility_even_when_a_deflection_is_asked():
    """EIδ = wa⁴/8 + wa³b/6 + Wa³/3 + Wa²b/2 = 679.5 without the prop."""
    loads = [{"udl": 12, "member": "AB"}, {"point": 25, "at": "B"}]
    data = beam({"A": 0, "B": 3, "C": 5}, {"A": "fixed", "C": "roller"}, loads, find=["reactions", "dv_B"])
    assert same(work_out(problem(data), METHOD).values["loads.dv_C"].value, Rational(1359, 2) / EI)
    page = tutor.solve(problem(data), METHOD).render("text", "exam")
    assert page.index("Compatibility") < page.index("ΣV = 0") < page.index("Slopes and deflections")


def test_the_brief_working_is_the_textbooks():
    data = beam({"A": 0, "B": 2, "C": 3}, {"A": "fixed"}, [{"point": 30, "at": "B"}], EI=20000, find=["dv_C"])
    page = tutor.solve(problem(data)).render("text", "brief")
    assert "δ_C = Wa³/(3EI) + (Wa²/(2EI))(L − a)" in page
    assert "7 mm" in page


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (beam(ONE_SPAN, {"A": "fixed"}, UDL, EI="EI(1 + x/L)"), "straight, uniform members"),
        (frame({"A": [0, 0], "B": [3, 4]}, ["AB"], {"A": "fixed"}, point("B")), "AB is inclined"),
        (frame(PORTAL, ["AB", "BC", "CD"], {"A": "fixed", "D": "fixed"}, point("B", dir="right")), "3 redundants"),
        (beam(ONE_SPAN, {"A": "pin", "B": "roller"}, UDL + point("L/3"), find=["max(dv)"]), "no standard result"),
        (beam(ONE_SPAN, {"A": "fixed", "B": "fixed"}, UDL, EI="rigid"), "cannot be split"),
    ],
)
def test_it_says_why_it_does_not_apply(data, reason):
    with pytest.raises(tutor.ProblemError, match=reason):
        tutor.solve(problem(data), METHOD)


def test_a_maximum_and_its_place_may_both_be_asked_for():
    span = "{kind: beam, joints: {A: 0, B: 4}, supports: {A: pin, B: roller}, loads: [{point: 100, at: 2}]}"
    assert_answers(span, "standard-results", {"argmax(BM)": 2, "max(BM)": 100, "max(SF)": 50})


def test_a_load_whose_place_is_a_long_decimal():
    """Equal reactions need a²(3L − a)/2L³ = 1/2, whose root is 0.6527L."""
    propped = "{kind: beam, joints: {A: 0, B: 5}, supports: {A: fixed, B: roller}, loads: [{point: 7.5, at: a}]}"
    assert_answers(propped, "standard-results", {"a": 3.2635}, 1e-4, such_that={"V_A": "V_B"})


def test_a_column_whose_height_is_a_long_decimal():
    """δ = WL³/3EI + ML²/2EI. Rounded, it gives a cubic whose root has no short form."""
    post = "{kind: frame, joints: {A: [0, 0], B: [0, L]}, members: [AB], supports: {A: fixed}, EI: 3000}"
    loads = [{"point": 6, "at": "B", "dir": "right"}, {"moment": 3, "at": "B"}]
    height = 2.9
    sway = round(6 * height**3 / 9000 + 3 * height**2 / 6000, 4)
    assert_answers(post, "standard-results", {"L": height, "M_A": -20.4}, 2e-3, loads=loads, such_that={"dh_B": sway})
