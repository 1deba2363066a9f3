"""Expected values are the workbook's own lines, or closed forms."""

from tests.support.solving import assert_answers, assert_values, worked
from tutor.render.formats import render

METHOD = "slope-deflection"


def test_workbook_7_c1_sinking_supports():
    beam = """
    kind: beam
    joints: {A: 0, B: 4, C: 8, D: 14}
    supports: {A: fixed, B: roller, C: roller, D: fixed}
    E: 200 GPa
    I: 4e7 mm^4
    loads: [{settlement: 3 mm, at: B}, {settlement: 5 mm, at: C}]
    """
    solution = worked(beam, METHOD)
    assert_values(solution, {"theta_B": 0.001027, "theta_C": -0.0003581, "M_AB": -4.892, "M_DC": 5.712}, 1e-3)
    assert "16000θ_B + 4000θ_C = 15" in render(solution, "text")


def test_workbook_7_c3_sway():
    frame = """
    kind: frame
    joints: {A: [0, 0], B: [0, 6], C: [4, 6], D: [4, 2]}
    members: {AB: {EI: 2EI}, BC: {EI: 2EI}, CD: {}}
    supports: {A: pin, D: fixed}
    loads: [{point: 48, member: BC, at: 2}]
    """
    solution = assert_answers(frame, METHOD, {"M_BA": 14.25, "M_CB": 8.20, "H_A": 2.375, "V_D": 22.49}, 1e-3)
    text = render(solution, "text")
    for line in ("3EIθ_B + EIθ_C − EIΔ/6 = 24", "EIθ_B = 11.767", "EIθ_C = −13.785", "EIΔ = −14.9"):
        assert line in text


def test_symbolic_portal():
    frame = """
    kind: frame
    joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
    members: [AB, BC, CD]
    supports: {A: pin, D: pin}
    loads: [{udl: w, member: BC}, {point: P, at: B, dir: right}]
    """
    assert_answers(frame, METHOD, {"H_D": "-P/2 - w*L**3/(4*h*(2*h + 3*L))", "dh_B": "P*h**2*(2*h + L)/(12*EI)"})


def test_spring_prop():
    beam = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: {type: spring, k: k}}\nloads: [{udl: w}]"
    assert_answers(beam, METHOD, {"V_B": "3*w*k*L**4/(8*(k*L**3 + 3*EI))"})


def test_a_joint_that_only_marks_a_load_adds_no_unknown():
    beam = "kind: beam\njoints: {A: 0, C: a, B: L}\nsupports: {A: fixed, B: fixed}\nloads: [{point: W, at: C}]"
    expected = {"M_AC": "-W*a*(L - a)**2/L**2", "M_CA": "-2*W*a**2*(L - a)**2/L**3"}
    solution = assert_answers(beam, METHOD, expected | {"dv_C": "W*a**3*(L - a)**3/(3*EI*L**3)"})
    assert "Delta" not in solution.values


def test_the_working_goes_on_to_extremes_and_energy():
    beam = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: roller}\nloads: [{udl: w}]"
    expected = {"max(BM)": "9*w*L**2/128", "contraflexure_1": "L/4", "argmax(dv)": "L*(15 - sqrt(33))/16"}
    assert_answers(beam, METHOD, expected | {"U": "w**2*L**5/(640*EI)", "DF_BA": 1})


def test_two_loads_in_unknown_order_still_give_the_end_moment():
    beam = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}"
    loads = [{"point": "W", "at": "a"}, {"point": "P", "at": "b"}]
    assert_answers(beam, METHOD, {"M_BA": "(W*a**2*(L - a) + P*b**2*(L - b))/L**2"}, loads=loads)


def test_an_awkward_angle_is_worked_in_decimals_and_says_so():
    beam = "kind: beam\njoints: {A: 0, B: 4}\nsupports: {A: fixed, B: roller}\nloads: [{point: 16, at: 2, dir: -37}]"
    solution = assert_answers(beam, METHOD, {"V_B": "5*sin(37*pi/180)"}, 1e-12)
    assert "50 digits" in render(solution, "text", detail="full")


def test_a_sideways_load_on_a_symmetric_portal_is_antisymmetric():
    frame = """
    kind: frame
    joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}
    members: [AB, BC, CD]
    supports: {A: fixed, D: fixed}
    loads: [{point: P, at: B, dir: right}]
    """
    solution = assert_answers(frame, METHOD, {"M_DC": "-2*P*L/7", "dh_B": "5*P*L**3/(84*EI)"})
    text = render(solution, "text")
    for line in ("θ_A = θ_D = 0", "By antisymmetry, θ_C = θ_B", "The unknowns are θ_B and Δ"):
        assert line in text
