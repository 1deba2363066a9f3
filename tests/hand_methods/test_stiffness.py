"""The stiffness method, against the notes and closed forms."""

import pytest
from sympy import log

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import agrees, assert_answers, assert_values, expr, problem, worked

TWO_SPANS = """
kind: beam
joints: {A: 0, B: 10, C: 20}
supports: {A: fixed, B: roller, C: roller}
loads: [{point: 240, at: 5}, {point: 120, at: 15}]
"""
PORTAL = """
kind: frame
joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{point: P, at: B, dir: right}]
"""
SQUARE = {"A": [0, 0], "B": [0, "L"], "C": ["L", "L"], "D": ["L", 0]}
THREE_BARS = """
kind: truss
joints: {A: [0, 0], B: [-3, 4], C: [0, 4], D: [3, 4]}
members: [AB, AC, AD]
supports: {B: pin, C: pin, D: pin}
loads: [{point: W, at: A}]
"""
PROPPED = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: roller}, loads: [{udl: w}]}"
LAYOUTS = pytest.mark.parametrize("layout", ["coordinates", "transformation"])


@LAYOUTS
def test_workbook_11_c1(layout):
    solution = worked(TWO_SPANS, "stiffness", layout=layout)
    matrix = {"k_11": "4*EI/5", "k_21": "EI/5", "k_12": "EI/5", "k_22": "2*EI/5"}
    assert_values(solution, {"P_held_1": 150, "P_held_2": 150, **matrix, "Delta_2": "-2250/(7*EI)", "M_BA": "1800/7"})
    assert "The coordinates" in assert_figures_are_legible(solution)


def test_the_transformation_layout_has_the_steps_of_the_notes():
    titles = [step.title for step in worked(TWO_SPANS, layout="transformation").steps]
    assert [title.split()[-1] for title in titles[3:8]] == ["A", "K", "J", "Displacements", "P"]


def page(source, detail="exam", **changes):
    return " ".join(tutor.solve(problem(source, **changes), "stiffness").render("text", detail).split())


def test_each_entry_names_its_members_and_the_inverse_is_worked():
    text = page(TWO_SPANS)
    assert "k₁₁ = 4EI_AB/L_AB + 4EI_BC/L_BC = 4EI/10 + 4EI/10" in text
    assert "Determinant (without the common factor) = 0.8 × 0.4 − 0.2² = 0.28" in text


def test_a_three_by_three_inverse_has_its_cofactors():
    # With 4 m members, K = EI[2 0.5 0; 0.5 2 0.5; 0 0.5 1].
    changes = {"joints": {"A": 0, "B": 4, "C": 8, "D": 12}, "loads": [{"udl": 6, "member": "AB"}]}
    text = page(TWO_SPANS, supports={"A": "fixed", "B": "roller", "C": "roller", "D": "roller"}, **changes)
    assert "C₁₁ = 2 × 1 − 0.5² = 1.75" in text
    assert "det = 2 × 1.75 + 0.5 × (−0.5) = 3.25" in text


def test_a_truss_has_its_direction_cosines_and_no_empty_step():
    text = page(THREE_BARS, find=["F_AC"])
    assert "│ AD │ 5 │ 0.6000 │ −0.8000 │ AE/5 │" in text
    assert "locked structure" not in text


@pytest.mark.parametrize(
    ("load", "relation"),
    [({"udl": "w", "member": "BC"}, "By symmetry, Δ₂ = −Δ₁"), ({"point": "P", "at": "B", "dir": "right"}, "Δ₂ = Δ₁")],
)
def test_symmetry_leaves_fewer_equations(load, relation):
    assert relation in page(PORTAL, loads=[load], find=["M_BA"])


def test_a_slip_that_breaks_the_symmetry_still_follows_through():
    loads = [{"udl": "w", "member": "BC"}]
    solution = worked(PORTAL, "stiffness", {"P_held_2": expr(0)}, loads=loads, joints=SQUARE, find=["M_BA"])
    assert_values(solution, {"Delta_1": "w*L**3/(90*EI)", "Delta_2": "-w*L**3/(360*EI)"})


@LAYOUTS
def test_a_portal_sways(layout):
    solution = assert_answers(PORTAL, "stiffness", {"M_AB": "-P*h*(3*h+L)/(2*(6*h+L))"}, layout=layout)
    assert_values(solution, {"k_33": "24*EI/h**3", "k_31": "-6*EI/h**2", "P_3": "P"})


def test_a_rigid_beam_makes_a_shear_frame():
    members = {"AB": {}, "BC": {"EI": "rigid"}, "CD": {}}
    assert_answers(PORTAL, "stiffness", {"dh_B": "P*h**3/(24*EI)", "M_BC": "P*h/4"}, members=members)


@LAYOUTS
def test_three_bars(layout):
    solution = assert_answers(THREE_BARS, "stiffness", {"F_AC": "W/(1+2*(4/5)**3)"}, layout=layout)
    assert_values(solution, {"k_11": "2*AE/5*(3/5)**2"})
    assert_figures_are_legible(solution)


def test_a_determinate_cantilever_keeps_its_coordinates():
    expected = {"dv_B": "w*L**4/(8*EI)", "FEM_AB": "-w*L**2/2"}
    assert_values(assert_answers(PROPPED, "stiffness", expected, supports={"A": "fixed"}), {"k_22": "12*EI/L**3"})


def test_a_tapered_member():
    # The prop's force is the ratio of the integrals of w(L − x)³/2 and (L − x)², each over 1 + x/L.
    solution = worked(PROPPED, "stiffness", EI="EI(1 + x/L)", find=["V_B"])
    assert agrees(solution.values["V_B"].value, expr("w*L") * (8 * log(2) - expr("16/3")) / (8 * log(2) - 5))


def test_the_given_coordinates_set_the_order_and_the_signs():
    solution = worked(TWO_SPANS, coordinates=["theta_C", {"theta_B": "anticlockwise"}, "dv_B"])
    assert_values(solution, {"k_11": "2*EI/5", "k_21": "-EI/5", "Delta_2": "750/(7*EI)"})


def test_a_wrong_stiffness_follows_through():
    solution = worked(PROPPED, "stiffness", {"k_11": expr("3*EI/L")})
    assert_values(solution, {"Delta_1": "-w*L**3/(36*EI)", "M_AB": "-5*w*L**2/36"})


@LAYOUTS
def test_a_large_matrix_is_summarised(layout):
    joints = {f"J{n}": 4 * n for n in range(13)}
    beam = {"kind": "beam", "joints": joints, "supports": dict.fromkeys(joints, "pin"), "loads": [{"udl": 6}]}
    text = tutor.solve(problem(beam, layout=layout), "stiffness").render("text")
    assert "13 × 13" in text and "37 of its 169" in " ".join(text.split())


def test_an_arc_is_refused():
    arc = {"AB": {}, "BC": {"through": ["L/2", "h + L/2"]}, "CD": {}}
    with pytest.raises(tutor.ProblemError, match="BC is curved"):
        worked(PORTAL, "stiffness", members=arc)


@pytest.mark.parametrize(("at", "sways"), [(2.5, False), (2, True)])
def test_a_symmetrical_portal_has_no_sway_coordinate(at, sways):
    portal = {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [0, 5], "C": [5, 5], "D": [5, 0]},
        "members": ["AB", "BC", "CD"],
        "supports": {"A": "fixed", "D": "fixed"},
    }
    solution = worked(portal, "stiffness", loads=[{"point": 30, "member": "BC", "at": at}], find=["M_BA", "dh_B"])
    assert ("Delta_3" in solution.values) == sways
    if not sways:
        assert_values(solution, {"M_BA": "30*5/12", "dh_B": 0})
