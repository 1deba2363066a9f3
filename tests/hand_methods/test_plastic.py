"""Plastic collapse of beams and frames."""

from random import Random

import pytest

import tutor
from tests.support import random_structures
from tests.support.figures import assert_figures_are_legible
from tests.support.limit_programme import collapse_factor
from tests.support.solving import assert_answers, assert_values, expr, problem, worked
from tutor import ProblemError
from tutor.render.formats import render
from tutor.working.records import Heading, Table

PROPPED = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "fixed", "B": "roller"}}
FIXED = PROPPED | {"supports": {"A": "fixed", "B": "fixed"}}
SIMPLE = PROPPED | {"supports": {"A": "pin", "B": "roller"}}
UDL, CENTRAL = [{"udl": "w"}], [{"point": "W", "at": "L/2"}]
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
members: [AB, BC, CD]
supports: {A: pin, D: pin}
loads: [{point: 25, at: B, dir: right}, {udl: 10, member: BC}]
"""
UNEQUAL = """
kind: frame
joints: {A: [0, 0], B: [0, 6], C: [7, 6], D: [7, 2]}
members: {AB: {Mp: 2Mp}, BC: {Mp: 2Mp}, CD: {Mp: 1.5Mp}}
supports: {A: fixed, D: fixed}
loads: [{point: W/2, at: B, dir: right}, {point: W, member: BC, at: 3}]
"""
TWO_BAYS = """
kind: frame
Mp: 100
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [14, 4], F: [14, 0]}
members: {AB: {}, BC: {Mp: 150}, CD: {}, CE: {Mp: 200}, EF: {}}
supports: {A: fixed, D: fixed, F: pin}
loads: [{point: 60, at: B, dir: right}, {point: 80, member: BC, at: 3}, {point: 90, member: CE, at: 4}]
"""
GABLE = """
kind: frame
Mp: 120
joints: {A: [0, 0], B: [0, 4], C: [6, 6.5], D: [12, 4], E: [12, 0]}
members: [AB, BC, CD, DE]
supports: {A: fixed, E: fixed}
loads: [{point: 30, at: B, dir: right}, {point: 80, at: C}]
"""


def headings(solution):
    return [str(block.text) for step in solution.steps for block in step.blocks if isinstance(block, Heading)]


@pytest.mark.parametrize(
    ("beam", "loads", "expected"),
    [
        (FIXED, UDL, {"w": "16*Mp/L**2"}),
        (PROPPED, UDL, {"w": "(6 + 4*sqrt(2))*Mp/L**2", "M_A": "-Mp", "argmax(BM)": "(2 - sqrt(2))*L"}),
        (PROPPED, UDL, {"Mp": "w*L**2/(6 + 4*sqrt(2))"}),
        (PROPPED, CENTRAL, {"W": "6*Mp/L", "V_B": "2*Mp/L"}),
        (PROPPED, CENTRAL, {"load_factor": "6*Mp/(W*L)", "Mp": "W*L/6", "L": "6*Mp/W"}),
        (PROPPED, [{"point": "W", "at": "a"}], {"W": "Mp*(2*L - a)/(a*(L - a))"}),
        (FIXED, [{"uvl": [0, "w"]}], {"w": "18*sqrt(3)*Mp/L**2"}),
        (FIXED, [{"moment": "M", "at": "L/3"}], {"M": "2*Mp"}),
        (FIXED, UDL + CENTRAL, {"W": "8*Mp/L - w*L/2"}),
        (FIXED, [*UDL, {"settlement": "delta", "at": "B"}], {"w": "16*Mp/L**2"}),
        (SIMPLE, [{"udl": "w", "to": "a"}], {"w": "8*Mp*L**2/(a*(2*L - a))**2"}),
        (PROPPED | {"supports": {"A": "fixed"}}, UDL, {"w": "2*Mp/L**2"}),
    ],
)
def test_single_spans(beam, loads, expected):
    assert_answers(beam, "plastic", expected, loads=loads)


def test_a_stepped_beam_hinges_in_its_weaker_half():
    beam = {"kind": "beam", "joints": {"A": 0, "B": "L/2", "C": "L"}, "supports": {"A": "fixed", "C": "fixed"}}
    assert_answers(beam, None, {"W": "10*Mp/L"}, members={"AB": {"Mp": "2Mp"}}, loads=[{"point": "W", "at": "B"}])


def test_a_load_on_an_overhang_helps_the_span():
    loads = [*CENTRAL, {"point": "W", "at": "C"}]
    joints = {"A": 0, "B": "L", "C": "9L/8"}
    assert_answers(PROPPED, "plastic", {"W": "8*Mp/L"}, joints=joints, loads=loads)


def test_equal_end_spans_collapse_together():
    joints = {"A": 0, "B": "L", "C": "2L", "D": "3L"}
    expected = {"w": "(6 + 4*sqrt(2))*Mp/L**2", "BM@B": "-Mp", "max(BM)": "Mp"}
    assert_answers(SIMPLE, None, expected, joints=joints, supports=dict.fromkeys(joints, "roller"), loads=UDL)


def test_each_mechanism_of_a_portal_as_the_workbook_has_it():
    solution = worked(PORTAL, "plastic")
    counts = {"possible_hinges": 3, "redundancy": 1, "hinges_needed": 2, "independent_mechanisms": 2}
    assert_values(solution, counts | {"Mp_mechanism1": 40, "Mp_mechanism2": 50, "x_3": "11/4", "Mp": "68.90625"})


def test_unequal_members_and_the_moments_at_collapse():
    solution = assert_answers(UNEQUAL, "plastic", {"W": "89*Mp/48", "H_D": "-3*Mp/4", "M_BC": "-15*Mp/16"})
    assert_values(solution, {"W_mechanism1": "53*Mp/24", "W_mechanism2": "17*Mp/6"})


def test_gable_and_joint_mechanisms_are_named_and_drawn():
    gable, bays = worked(GABLE, "plastic"), worked(TWO_BAYS, "plastic")
    assert {"sway", "gable"} <= {heading.split(": ")[-1] for heading in headings(gable)}
    assert "Mechanism 4: joint C" in headings(bays)
    assert_values(gable, {"load_factor": "13/8"})
    assert_values(bays, {"load_factor": "5/3", "load_factor_mechanism3": "500/240"})
    for solution in (gable, bays, worked(PORTAL, "plastic")):
        assert assert_figures_are_legible(solution)[-1].startswith("Bending moment at collapse")


def test_a_partly_loaded_rafter_of_irrational_length():
    data = {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [0, 4], "C": [4, 5], "D": [8, 4], "E": [8, 0]},
        "members": {name: {"Mp": 60} for name in ("AB", "BC", "CD", "DE")},
        "supports": {"A": "fixed", "E": "fixed"},
        "loads": [{"udl": 10, "member": "BC", "from": a, "to": b} for a, b in ((0, 2), (2, 4))],
    }
    assert_answers(data, "plastic", {"load_factor": collapse_factor(data)}, 1e-5)


def test_a_slip_follows_through():
    # Leaving the hinge at mid-span gives the familiar, unsafe 65.
    assert_values(worked(PORTAL, "plastic", {"x_3": expr(4)}), {"Mp": 65})
    assert_values(worked(PROPPED, "plastic", {"Wi_1": expr("4*Mp")}, loads=CENTRAL), {"W": "8*Mp/L"})


def test_the_strength_for_a_given_load_factor():
    beam = FIXED | {"joints": {"A": 0, "B": 6}, "loads": [{"udl": 10}], "such_that": {"load_factor": 1.6}}
    assert_answers(beam, None, {"Mp": 36})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"find": ["dv_B"]}, "no value for dv_B"),
        ({"find": ["EI"]}, "does not depend on EI"),
        ({"loads": [{"point": 10, "at": "B"}]}, "Nothing yields"),
        ({"loads": [{"settlement": 0.01, "at": "A"}]}, "no force or couple"),
        ({"loads": [{"udl": 10, "member": "BC"}, {"point": "W", "at": "B", "dir": "right"}], "Mp": 30}, "every value"),
        ({"loads": [{"udl": 10, "member": "BC"}], "supports": {"A": "fixed", "D": "fixed"}, "find": ["H_A"]}, "single"),
        ({"joints": {"A": [0, 0], "B": [0, "h"], "C": [8, "h"], "D": [8, 0]}}, "depends on"),
        ({"hinges": ["B", "C"]}, "unstable"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ProblemError, match=message):
        worked(PORTAL, "plastic", **changes)


def test_three_storeys_and_two_bays_with_a_hinge_in_every_beam():
    names = [["A", "B", "C"], ["D", "E", "F"], ["G", "H", "J"], ["K", "N", "Q"]]
    joints = {
        name: [x, 4 * level] for level, floor in enumerate(names) for name, x in zip(floor, (0, 6, 14), strict=True)
    }
    members, loads = {}, []
    for level, floor in enumerate(names[1:], start=1):
        members |= {
            below + above: {"Mp": 260 - 40 * level} for below, above in zip(names[level - 1], floor, strict=True)
        }
        members |= {floor[bay] + floor[bay + 1]: {"Mp": 170 - 15 * level + 20 * bay} for bay in (0, 1)}
        loads += [{"udl": 24 - 2 * level - 3 * bay, "member": floor[bay] + floor[bay + 1]} for bay in (0, 1)]
        loads.append({"point": 30, "at": floor[0], "dir": "right"})
    data = {"kind": "frame", "joints": joints, "members": members, "loads": loads}
    data["supports"] = dict.fromkeys(names[0], "fixed")
    assert_answers(data, "plastic", {"load_factor": collapse_factor(data)}, 1e-5)


@pytest.mark.parametrize("seed", range(12))
def test_random_structures_collapse_where_a_linear_programme_says(seed):
    data, random = (
        random_structures.stable(random_structures.frame if seed % 3 else random_structures.beam, seed),
        Random(seed),
    )
    data["members"] = {name: {"Mp": random.choice([60, 60, 90, 150])} for name in data["members"]}
    if (expected := collapse_factor(data)) is None:
        with pytest.raises(ProblemError, match="Nothing yields"):
            worked(data, "plastic", find=["load_factor"])
    else:
        assert_answers(data, "plastic", {"load_factor": expected}, 1e-5)


def test_unlike_hinges_under_spread_loads_settle_in_a_table_of_rounds():
    frame = """
    kind: frame
    joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [14, 4], E: [6, 0], F: [14, 0]}
    members: {AB: {Mp: 3Mp}, BC: {}, CD: {}, CE: {Mp: 3Mp}, DF: {Mp: 3Mp}}
    supports: {A: pin, E: pin, F: pin}
    loads: [{udl: w, member: BC}, {udl: w, member: CD}, {point: 5w, at: B, dir: right}]
    """
    # Each beam has Mp sagging at zero shear and Mp hogging at its far end, which is 2√(Mp/w) = 5 from there.
    solution = assert_answers(frame, "plastic", {"w": "4*Mp/25"})
    assert_values(solution, {"x_G_7": 1, "x_H_7": 3})
    rounds = next(b for step in solution.steps for b in step.blocks if isinstance(b, Table) and b.head[0][0] == "Round")
    assert list(rounds.rows[0].cells[1:3]) == [3, 4]
    assert [float(place) for place in rounds.rows[-1].cells[1:3]] == pytest.approx([1, 3], abs=0.005)
    assert_figures_are_legible(solution)


@pytest.mark.parametrize(("loads", "rule"), [(CENTRAL, "L(1 − 1/S)"), (UDL, "L√(1 − 1/S)")])
def test_the_length_of_a_hinge_in_a_simple_span_has_its_textbook_formula(loads, rule):
    assert rule in render(worked(SIMPLE, "plastic", loads=loads, shape_factor=1.5, find=["hinge_length"]), "text")


def printed(source, detail="exam", **changes):
    return " ".join(tutor.solve(problem(source, **changes), "plastic").render("text", detail).split())


ONE_SPAN = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "loads": [{"udl": "w"}]}
PITCHED = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 6], "D": [12, 4], "E": [12, 0]},
    "members": ["AB", "BC", "CD", "DE"],
    "supports": {"A": "pin", "E": "pin"},
    "loads": [{"udl": 10, "member": name, "per": "horizontal"} for name in ("BC", "CD")],
}


def test_symmetry_places_a_hinge_with_no_derivative():
    page = printed(ONE_SPAN, supports={"A": "fixed", "B": "fixed"})
    assert "By symmetry" in page and "dx" not in page and "16M_p/L²" in page


def test_the_derivative_that_places_a_hinge_is_written_out():
    page = printed(ONE_SPAN, supports={"A": "fixed", "B": "roller"})
    assert "(Lx − x²) − (2L − x)(L − 2x) = 0" in page and "x² − 4Lx + 2L² = 0" in page and "(2 − √2)L" in page


def test_a_gable_is_worked_by_its_instantaneous_centre_with_x_horizontal():
    page = printed(PITCHED)
    assert "I is 4 m above D" in page  # BC rises 2 m in 6 m, so it reaches 4 m above the eaves over D.
    assert "(6 + x)θ/(6 − x)" in page


def test_a_required_load_factor_multiplies_the_loads_first():
    loaded = {"joints": {"A": 0, "B": 8}, "supports": {"A": "fixed", "B": "fixed"}, "loads": [{"udl": 10}]}
    page = printed(ONE_SPAN | loaded, such_that={"load_factor": 1.7}, find=["Mp"])
    assert "1.7 × 10 = 17 kN/m" in page and "M_p = 68 kN·m" in page  # wL²/16


def test_the_corner_with_no_hinge_follows_from_the_column_shears():
    """At W = 122Mp/165, H_D = 2Mp/3, so H_A = 4Mp/55 and the corner B carries Mp − 5H_A."""
    portal = {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [0, 5], "C": [8, 5], "D": [8, 2]},
        "members": {"AB": {"Mp": "Mp"}, "BC": {"Mp": "2Mp"}, "CD": {"Mp": "Mp"}},
        "supports": {"A": "fixed", "D": "fixed"},
        "loads": [{"point": "W", "at": "B", "dir": "right"}, {"point": "2W", "member": "BC", "at": 3}],
    }
    assert_values(worked(portal, "plastic"), {"thrust_D": "-2*Mp/3", "thrust_A": "-4*Mp/55", "M_BA": "7*Mp/11"})


def test_a_diagram_in_symbols_has_no_unit():
    beam = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "fixed", "B": "roller"}}
    solution = worked({**beam, "loads": [{"udl": "w"}]}, "plastic")
    assert "Bending moment at collapse, sagging positive" in assert_figures_are_legible(solution)
