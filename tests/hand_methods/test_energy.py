"""The unit load method, Castigliano's theorem and strain energy."""

from random import Random

import pytest
from sympy import Integer

from tests.support.figures import assert_figures_are_legible
from tests.support.random_structures import beam, frame, questions, stable
from tests.support.solving import agrees, assert_answers, assert_values, worked
from tutor import ProblemError
from tutor.algebra.exact import X, same
from tutor.steps.statics.free_parts import redundancy

METHODS = ("unit-load", "castigliano", "strain-energy")
SPAN = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: pin, B: roller}\n"
CANTILEVER = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed}\n"
PROPPED = SPAN.replace("pin", "fixed")
FIXED = PROPPED.replace("roller", "fixed")
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 5], C: [4, 5], D: [4, 0]}
members: [AB, BC, CD]
supports: {A: pin, D: roller}
loads: [{point: 12, member: AB, at: 3, dir: right}, {point: 24, member: BC, at: 2}]
"""
TRUSS = """
kind: truss
joints: {A: [0, 0], C: [3, 0], B: [3, 4]}
members: [AB, BC, AC]
AE: 2e5
supports: {A: roller, C: pin}
loads: [{point: 100, at: B, dir: right}]
"""
QUADRANT = """
kind: frame
joints: {A: [0, 0], B: [R, R]}
members: {AB: {through: [2R/5, 4R/5]}}
supports: {A: fixed}
"""
BRACKET = """
kind: frame
joints: {A: [0, 0], B: [4, 0], C: [0, 3]}
members: {AB: {}, BC: {type: bar}}
supports: {A: pin, C: pin}
loads: [{udl: 6, member: AB}]
"""
THREE_BARS = """
kind: truss
joints: {A: [-L, L], B: [0, L], C: [L, L], D: [0, 0]}
members: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads: [{point: P, at: D}]
"""
CLOSED_FORMS = [
    (PROPPED + "loads: [{udl: w}]", {"V_B": "3*w*L/8", "theta_B": "-w*L**3/(48*EI)", "U": "w**2*L**5/(640*EI)"}),
    (FIXED + "loads: [{point: W, at: L/2}]", {"dv@L/2": "W*L**3/(192*EI)", "M_A": "-W*L/8"}),
    (PROPPED.replace("roller", "{type: spring, k: k}") + "loads: [{point: W, at: B}]",
     {"dv_B": "W*L**3/(3*EI + k*L**3)", "U": "W**2*L**3/(6*EI + 2*k*L**3)"}),
    (THREE_BARS, {"dv_D": "P*L*(2-sqrt(2))/AE", "U": "P**2*L*(2-sqrt(2))/(2*AE)", "F_BD": "P*(2-sqrt(2))"}),
    (SPAN + "loads: [{udl: w}]", {"dv@L/2": "5*w*L**4/(384*EI)", "theta_B": "-w*L**3/(24*EI)", "dh_B": 0}),
    (SPAN + "loads: [{point: W, at: a}]", {"dv@a": "W*a**2*(L - a)**2/(3*EI*L)", "max(BM)": "W*a*(L - a)/L"}),
    (SPAN + "loads: [{moment: M, at: A}]", {"theta_A": "M*L/(3*EI)", "U": "M**2*L/(6*EI)"}),
    (SPAN + "alpha: alpha\ndepth: d\nloads: [{temperature: {top: 0, bottom: T}}]",
     {"dv@L/2": "alpha*T*L**2/(8*d)", "dh_B": "alpha*T*L/2", "V_A": 0}),
    (SPAN.replace("roller", "{type: spring, k: k}") + "loads: [{point: W, at: L/2}]",
     {"dv@L/2": "W*L**3/(48*EI) + W/(4*k)"}),
    (CANTILEVER.replace("fixed", "{type: pin, rotational_k: k}") + "loads: [{point: W, at: B}]",
     {"dv_B": "W*L**3/(3*EI) + W*L**2/k"}),
    (CANTILEVER + "loads: [{uvl: [w, 0]}, {rotation: a, at: A}]", {"dv_B": "w*L**4/(30*EI) + a*L", "M_A": "-w*L**2/6"}),
    (CANTILEVER + "EI: EI(2 - x/L)\nloads: [{point: W, at: B}]", {"dv_B": "W*L**3*(log(2) - 1/2)/EI"}),
    (CANTILEVER + "loads: [{point: Q, at: B, dir: up}, {point: Q, at: L/2}]", {"dv_B": "-11*Q*L**3/(48*EI)"}),
    ("{kind: beam, joints: {A: 0, B: L, C: 2L}, hinges: [B], supports: {A: fixed, C: roller}, "
     "loads: [{point: P, at: 3L/2}]}", {"theta_BA": "P*L**2/(4*EI)", "theta_BC": "-5*P*L**2/(48*EI)"}),
    (QUADRANT + "loads: [{point: W, at: B}]",
     {"dv_B": "pi*W*R**3/(4*EI)", "dh_B": "W*R**3/(2*EI)", "theta_B": "W*R**2/EI", "BM_BA@pi R/6": "W*R/2"}),
    (QUADRANT + "AE: AE\nloads: [{point: W, at: B}]", {"dv_B": "pi*W*R**3/(4*EI) + pi*W*R/(4*AE)", "F_AB": "-W"}),
    (QUADRANT + "loads: [{udl: w, member: AB, per: horizontal}]", {"dv_B": "w*R**4/(3*EI)"}),
    (QUADRANT + "alpha: alpha\nloads: [{temperature: T}]", {"dv_B": "-alpha*T*R", "theta_B": 0}),
    (BRACKET, {"dv_B": "500/(3*AE)", "dv_AB@2": "20/EI + 250/(3*AE)", "F_BC": 20}),
    (TRUSS, {"dh_B": "0.012", "U": "0.6", "dh_CB@2": "0.006", "theta_CB": "0.003", "F_BA": "500/3"}),
]  # fmt: skip


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("source", "expected"), CLOSED_FORMS)
def test_closed_forms(source, expected, method):
    assert_answers(source, method, expected)


def test_each_segment_takes_its_nearer_origin_and_has_its_own_integral():
    solution = worked(PORTAL, "unit-load", find=["dh_D"])
    assert solution.values["BM_AB_from_A_part1"].value == 12 * X
    assert solution.values["BM_BC_from_C_part1"].value == 21 * X
    assert solution.values["for_dh_D.BM_CD_from_D_part1"].value == X
    shares = {"AB_part1": "108/EI", "AB_part2": "288/EI", "BC_part1": "390/EI", "BC_part2": "210/EI"}
    assert_values(solution, {f"for_dh_D.share_{name}": value for name, value in shares.items()})


def test_the_truss_table():
    solution = worked(TRUSS, "unit-load", find=["dh_B"])
    assert_values(solution, {"for_dh_B.F_AB": "5/3", "for_dh_B.product_AB": "12500/9", "for_dh_B.product_sum": 2400})


def test_heat_misfit_and_settlement_each_have_a_term():
    loads = [{"temperature": 40, "member": "AC"}, {"lack_of_fit": "-3 mm", "member": "AB"}]
    solution = worked(
        TRUSS, "unit-load", find=["dh_B"], alpha="1e-5", loads=[*loads, {"settlement": "6 mm", "at": "C"}]
    )
    shares = {"heat_AC": "-0.0012", "misfit_AB": "-0.005", "settlement2_C": "0.008"}
    assert_values(solution, {f"for_dh_B.share_{name}": value for name, value in shares.items()} | {"dh_B": "0.0018"})


def test_castigliano_adds_a_dummy_load_only_where_it_must():
    solution = worked(SPAN + "loads: [{point: W, at: L/2}]", "castigliano", find=["dv@L/2", "theta_A"])
    assert "for_dv@L/2.V_A" not in solution.values
    assert {str(each) for each in solution.values["for_theta_A.V_A"].value.free_symbols} == {"W", "L", "M_0"}


@pytest.mark.parametrize(
    ("method", "names"),
    [
        ("unit-load", {"Delta_1L", "for_theta_B.BM_AB_from_B_part1"}),
        ("castigliano", {"dU_1_AB", "for_theta_B.rate.BM_AB_from_B_part1"}),
    ],
)
def test_an_indeterminate_beam_is_worked_by_the_method_asked_for(method, names):
    solution = worked(PROPPED + "loads: [{udl: w}]", method, find=["theta_B"])
    assert solution.method == method
    assert names <= set(solution.values)


def test_equal_integrals_are_worked_once():
    solution = worked(PORTAL, "unit-load", loads=[{"point": 10, "at": "D", "dir": "right"}], find=["dh_D"])
    # Each column gives 10 × 5³/3, and the beam 10 × 5² × 4.
    assert_values(solution, {"for_dh_D.share_AB_and_CD": "2500/(3*EI)", "for_dh_D.share_BC": "1000/EI"})


def test_a_cantilever_needs_no_reactions():
    assert "V_A" not in worked(CANTILEVER + "loads: [{udl: w}]", "unit-load").values


def test_a_wrong_bar_force_follows_through():
    solution = worked(TRUSS, "unit-load", {"for_dh_B.F_BC": Integer(0)}, find=["dh_B"])
    assert agrees(solution.values["dh_B"].value, "(12500/9 + 300)/200000")


@pytest.mark.parametrize(
    ("source", "method", "asked"),
    [
        (CANTILEVER + "loads: [{udl: w}]", "unit-load", ["dv_B", "theta_B"]),
        (SPAN + "loads: [{udl: w}]", "castigliano", ["dv@L/2", "theta_A"]),
        (TRUSS, "strain-energy", ["U", "dh_B"]),
        (PORTAL, "unit-load", ["dh_D"]),
    ],
)
def test_the_usual_question(source, method, asked):
    assert [answer.quantity.key for answer in worked(source, method).answers if answer.boxed] == asked


def test_refusals():
    with pytest.raises(ProblemError, match="no deformation decides"):
        worked(PROPPED + "EI: rigid\nloads: [{udl: w}]", "strain-energy")
    with pytest.raises(ProblemError, match="one place at a time"):
        worked(QUADRANT + "loads: [{point: W, at: B}]", "unit-load", find=["max(dv)"])


def test_statics_goes_round_an_arc():
    loads = [{"udl": "w", "member": "AB"}]
    expected = {"V_A": "pi*w*R/2", "M_A": "-(pi/2 - 1)*w*R**2", "SF_AB@0": 0}
    assert_figures_are_legible(assert_answers(QUADRANT, "statics", expected, loads=loads))


@pytest.mark.parametrize("source", [PORTAL, TRUSS, QUADRANT + "loads: [{udl: w, member: AB}]"])
def test_the_unit_load_is_drawn(source):
    captions = assert_figures_are_legible(worked(source, "unit-load", find=["dh_B"]))
    assert any("unit load at B" in caption for caption in captions)
    if "through" not in source:
        assert any(caption.startswith(("Bending moments M and m", "Member forces P and k")) for caption in captions)


def determinate(seed):
    make = frame if seed % 2 else beam
    return stable(lambda random: make(random, springs=True), seed, lambda structure: redundancy(structure) == 0)


@pytest.mark.parametrize("seed", range(6))
def test_the_methods_agree(seed):
    data = determinate(seed)
    find = [f"dv_{list(data['members'])[-1]}@1", *questions(Random(seed), data)[:2]]
    answers = [[each.value.value for each in worked(data, method, find=find).answers] for method in METHODS]
    assert all(same(first, other) for others in answers[1:] for first, other in zip(answers[0], others, strict=True))


@pytest.mark.parametrize("seed", range(6, 12))
def test_maxwells_reciprocal_theorem(seed):
    data, random = determinate(seed), Random(seed)
    joint, member = random.choice(list(data["joints"])), random.choice(list(data["members"]))
    turn = worked(data, "unit-load", loads=[{"point": 1, "at": joint}], find=[f"theta_{member}@1"])
    drop = worked(data, "castigliano", loads=[{"moment": 1, "member": member, "at": 1}], find=[f"dv_{joint}"])
    assert same(turn.answers[0].value.value, drop.answers[0].value.value)
