"""Consistent deformation, least work and flexibility, against closed forms and the notes."""

import pytest

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, worked
from tutor import ProblemError

PROPPED = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: roller}, loads: [{udl: w}]}"
FIXED = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: fixed}, loads: [{udl: w}]}"
THREE_SPANS = """
kind: beam
joints: {A: 0, B: 12, C: 24, D: 36}
supports: {A: pin, B: roller, C: roller, D: roller}
loads: [{udl: 40, member: AB}, {point: 120, member: BC, at: 4}, {udl: 20, member: CD}]
"""
BOX = """
kind: frame
joints: {A: [0, L], B: [L, L], C: [L, 0], D: [0, 0]}
members: [AB, BC, CD, DA]
supports: {D: pin, C: roller}
loads: [{udl: w, member: AB}, {udl: w, member: CD, dir: up}]
"""
BRACED_SQUARE = """
kind: truss
joints: {A: [0, 4], B: [4, 4], C: [4, 0], D: [0, 0]}
members: [AB, BC, CD, DA, AC, BD]
AE: 160000
supports: {D: pin, C: roller}
loads: [{lack_of_fit: -2.5 mm, member: AC}]
"""
THREE_BARS = """
kind: truss
joints: {A: [-L, L], B: [0, L], C: [L, L], D: [0, 0]}
members: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads: [{point: P, at: D}]
"""
RING = """
kind: frame
joints: {A: [0, R], B: [R, 0], C: [0, -R], D: [-R, 0]}
members: {AB: {through: [3R/5, 4R/5]}, BC: {through: [3R/5, -4R/5]},
          CD: {through: [-3R/5, -4R/5]}, DA: {through: [-3R/5, 4R/5]}}
supports: {C: fixed}
loads: [{point: P, at: A}]
"""
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: pin, D: pin}
loads: [{udl: 20, member: BC}]
"""
SLOPING = {"kind": "frame", "joints": {"A": [0, 0], "B": [4, 3]}, "members": ["AB"]}
every_way = pytest.mark.parametrize(
    ("method", "keys"),
    [
        ("consistent-deformation", {}),
        ("least-work", {}),
        ("flexibility", {}),
        ("flexibility", {"layout": "transformation"}),
    ],
)


@every_way
@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (PROPPED, {}, {"V_B": "3*w*L/8", "M_A": "-w*L**2/8", "theta_B": "-w*L**3/(48*EI)"}),
        (PROPPED, {"loads": [{"settlement": "d", "at": "B"}]}, {"V_B": "-3*EI*d/L**3"}),
        (PROPPED, {"supports": {"A": "fixed", "B": {"type": "spring", "k": "k"}}},
         {"V_B": "3*w*k*L**4/(8*k*L**3+24*EI)"}),
        (FIXED, {"loads": [{"rotation": "q", "at": "A"}]}, {"M_AB": "4*EI*q/L", "M_BA": "2*EI*q/L"}),
        (FIXED, {"loads": [{"point": "P", "at": "L/4", "dir": "right"}]}, {"H_A": "-3*P/4", "M_AB": 0}),
        (FIXED, {"loads": [{"point": "W", "at": "a"}, {"point": "W", "at": "b"}]},
         {"M_BA": "W*(a**2*(L-a) + b**2*(L-b))/L**2"}),
        (FIXED, {"supports": {"A": "pin", "B": "roller"}}, {"V_A": "w*L/2", "dv@L/2": "5*w*L**4/(384*EI)"}),
        (BOX, {}, {"M_AB": "-w*L**2/24"}),
        (THREE_BARS, {}, {"F_BD": "P*(2-sqrt(2))", "dv_D": "P*L*(2-sqrt(2))/AE", "V_B": "P*(2-sqrt(2))"}),
    ],
)  # fmt: skip
def test_closed_forms(method, keys, source, changes, expected):
    assert_answers(source, method, expected, **changes, **keys)


def test_a_pinched_ring():
    expected = {"M_AB": "P*R/pi", "M_BC": "P*R/pi - P*R/2", "dv_A": "(pi/4 - 2/pi)*P*R**3/EI"}
    assert_answers(RING, "least-work", expected)


def test_a_tapered_prop_takes_the_ratio_of_two_integrals():
    # At s from the prop, 1/EI is proportional to L + s, so V = (w/2)∫s³(L + s) ds / ∫s²(L + s) ds.
    assert_answers(PROPPED, "consistent-deformation", {"V_B": "27*w*L/70"}, EI="EI(1 - x/(2L))^-1")


def test_the_prop_is_the_redundant_of_a_propped_cantilever():
    solution = worked(PROPPED, "consistent-deformation")
    assert_values(solution, {"Delta_1L": "-w*L**4/(8*EI)", "delta_11": "L**3/(3*EI)", "X_1": "3*w*L/8"})


def test_a_continuous_beam_is_hinged_over_its_supports():
    expected = {"Delta_1L": "11840/(3*EI)", "Delta_2L": "6880/(3*EI)", "delta_11": "8/EI", "delta_12": "2/EI"}
    assert_values(worked(THREE_SPANS, "flexibility"), expected)


@pytest.mark.parametrize("supports", [{"A": "fixed", "B": "roller"}, {"A": "roller", "B": "fixed"}])
@pytest.mark.parametrize("find", ["V", "M"])
def test_quoted_displacements_are_those_found_by_integration(supports, find):
    loads = [{"point": 12, "at": 2}, {"uvl": [0, 9]}, {"udl": 4}, {"moment": 7, "at": "B"}]
    wall, prop = sorted(supports, key=supports.get)
    changes = {"joints": {"A": 0, "B": 5}, "supports": supports, "loads": loads}
    changes["find"] = [f"V_{prop}" if find == "V" else f"M_{wall}"]
    quoted, integrated = (worked(PROPPED, way, **changes).values for way in ("consistent-deformation", "unit-load"))
    assert not any(name.startswith("primary.") for name in quoted)
    assert any(name.startswith("primary.") for name in integrated)
    assert [quoted[name].value for name in ("Delta_1L", "delta_11")] == [
        integrated[name].value for name in ("Delta_1L", "delta_11")
    ]


@pytest.mark.parametrize("method", ["consistent-deformation", "least-work"])
@pytest.mark.parametrize(
    ("source", "changes", "expected"),
    [
        (PROPPED, {"find": ["M_A"]}, {"X_1": "-w*L**2/8"}),
        (THREE_SPANS, {"loads": [{"udl": 10}], "find": ["V_B"]}, {"X_1": 132, "X_2": 132}),  # 1.1wL
        (THREE_BARS, {"find": ["F_AD"]}, {"X_1": "P*(2-sqrt(2))"}),
        (PORTAL, {}, {"X_1": "135/13", "H_D": "-135/13"}),  # The inward thrust is wL³/(4h(2h + 3L)).
    ],
)
def test_the_redundants_suit_the_question(method, source, changes, expected):
    assert_values(worked(source, method, **changes), expected)


def test_symmetry_leaves_one_equation_for_a_fixed_beam():
    solution = worked(FIXED, "consistent-deformation")
    assert_values(solution, {"Delta_1L": "w*L**3/(24*EI)", "X_1": "-w*L**2/12", "X_2": "w*L**2/12"})
    assert "Delta_2L" not in solution.values


def test_the_transformation_layout_follows_the_notes():
    source = """
    kind: beam
    joints: {A: 0, B: 3, C: 7}
    supports: {A: roller, B: roller, C: fixed}
    loads: [{point: 100, at: 1.5}, {udl: 60, member: BC}]
    """
    expected = {"W_1": 37.5, "W_2": 42.5, "Fx_1_1": "7/(3*EI)", "Fx_1_2": "-2/(3*EI)", "Fw_1_2": "-1/EI"}
    assert_values(worked(source, "flexibility", layout="transformation"), expected | {"X_1": 11.875, "X_2": 5.9375})


def test_the_table_of_a_truss_with_a_short_bar():
    solution = worked(BRACED_SQUARE, "consistent-deformation")
    assert_values(solution, {"unit1.F_AB": "-1/sqrt(2)", "sum_1_1": "8 + 8*sqrt(2)", "X_1": "50*sqrt(2) - 50"})


def test_an_override_follows_through():
    solution = worked(PROPPED, "consistent-deformation", {"Delta_1L": expr("-w*L**4/(6*EI)")})
    assert_values(solution, {"V_B": "w*L/2", "M_AB": 0})


@pytest.mark.parametrize("method", ["consistent-deformation", "least-work", "flexibility"])
@pytest.mark.parametrize(
    ("source", "redundants", "first"),
    [
        (PROPPED, ["M_A"], "-w*L**2/8"),
        (FIXED, ["V_B", "H_B", "M_B"], "w*L/2"),
        (FIXED, ["M_A", "V_B"], "-w*L**2/12"),
        (FIXED, ["SF_AB@0", "M_AB"], "w*L/2"),
        (THREE_SPANS, ["M_BA", "M_C"], "4048/9"),
        (THREE_SPANS, ["BM@B", "V_D"], "-4048/9"),
        (BOX, ["M_AB", "M_BC", "M_CD"], "-w*L**2/24"),
        (BOX, ["F_CB", "SF_CB@0", "M_CB"], "-w*L/2"),
        (THREE_BARS, ["F_DB"], "P*(2-sqrt(2))"),
        (THREE_BARS, ["V_B"], "P*(2-sqrt(2))"),
    ],
)
def test_the_users_own_redundants(method, source, redundants, first):
    assert_values(worked(source, method, redundants=redundants), {"X_1": first})


@pytest.mark.parametrize(
    ("source", "changes", "message"),
    [
        (THREE_SPANS, {"redundants": ["V_B"]}, r"names 1, but this beam needs 2. One choice is .*M_BC, M_CD"),
        (PROPPED, {"redundants": ["V_B", "M_A"]}, "names 2, but this beam needs 1"),
        (PROPPED, {"redundants": ["H_A"]}, "H_A would leave the beam unstable"),
        (THREE_SPANS, {"redundants": ["M_BA", "M_BC"]}, "M_BC as well as M_BA"),
        (PROPPED, {"redundants": ["H_B"]}, "the roller at B gives none"),
        (PROPPED, {"redundants": ["dv_B"]}, "cannot be a redundant"),
        (THREE_SPANS, {"redundants": ["V_B", "V_B"]}, "given twice"),
        (BRACED_SQUARE, {"redundants": ["M_AB"]}, "carries none"),
        (FIXED, {**SLOPING, "loads": [], "redundants": ["V_B", "H_B", "M_B"]}, "cannot find V_B and H_B"),
        (FIXED, {"redundants": ["V_A", "H_A", "M_B"]}, "at A holding nothing but rotation"),
        (FIXED, {"EI": "rigid"}, "no deformation decides the moments in the rigid AB"),
    ],
)
def test_refusals(source, changes, message):
    with pytest.raises(ProblemError, match=message):
        worked(source, "consistent-deformation", **changes)


@pytest.mark.parametrize(
    ("source", "method", "caption"),
    [
        (BOX, "consistent-deformation", "The primary structure"),
        (THREE_BARS, "least-work", "The primary structure"),
        (THREE_SPANS, "flexibility", "The primary structure under the loads, and under each unit redundant"),
    ],
)
def test_figures(source, method, caption):
    assert caption in assert_figures_are_legible(worked(source, method))
