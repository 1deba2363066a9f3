"""Steps that earn marks in statics, trusses, counting and superposition, and what the box says besides a value."""

import tutor


def page(source: str, method: str, detail: str = "exam") -> str:
    return " ".join(tutor.solve(tutor.loads(source), method).render("text", detail).split())


def test_a_udl_at_the_free_end_is_two_cases():
    beam = """{kind: beam, joints: {A: 0, B: L/2, C: L}, supports: {A: fixed},
    loads: [{udl: w, member: BC}], find: [dv_C]}"""
    text = page(beam, "standard-results")
    assert text.index("Case 1: UDL of w on AC") < text.index("Case 2: upward UDL of w on AB") < text.index("Add the")
    assert "= −7wL⁴/(384EI)" in text
    assert "δ_C = δ_C1 + δ_C2 = wL⁴/(8EI) − 7wL⁴/(384EI) = 41wL⁴/(384EI)" in text


def test_the_displacements_of_an_inextensible_frame_are_named():
    frame = """{kind: frame, joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}, members: [AB, BC, CD],
    supports: {A: fixed, D: roller}, hinges: [B], find: [Dk_rigid]}"""
    text = page(frame, "indeterminacy")
    assert "The 4 rotations are θ_BA, θ_BC, θ_C and θ_D." in text
    assert "The 2 independent translations are the sway of BC and the horizontal displacement of D." in text


def test_a_rafter_has_its_angle_worked_and_is_resolved_across():
    truss = """{kind: truss, supports: {A: pin, B: roller}, loads: [{point: 10, at: F}, {point: 10, at: G}],
    joints: {A: [0, 0], D: [4, 0], E: [8, 0], B: [12, 0], F: [3, √3], C: [6, 2√3], G: [9, √3]},
    members: [AF, FC, CG, GB, AD, DE, EB, FD, DC, CE, EG]}"""
    text = page(truss, "joints")
    assert text.index("(so θ = 30°)") < text.index("sin 30°")
    assert "perpendicular to FC: F_FD = −10 cos 30°" in text


def test_the_box_says_where():
    beam = """{kind: beam, joints: {C: 0, A: 2, B: 10}, supports: {A: pin, B: roller},
    loads: [{point: 20, at: C}, {udl: 10, member: AB}], find: [SFD, BMD, contraflexure_1]}"""
    box = page(beam, "statics").partition("Answer")[2]  # M = −40 + 45x − 5x², with x from A.
    assert "SF_max = 45 kN (just right of A)" in box
    assert "BM_max = 61.25 kN·m (sagging, at 4.5 m from A)" in box
    assert "BM_min = −40 kN·m (hogging, at A)" in box
    assert "= 3 m (from C, or 1 m right of A)" in box


def test_a_beam_has_a_slope_and_its_maximum_deflection_a_place():
    beam = """{kind: beam, joints: {A: 0, B: 8}, supports: {A: pin, B: roller}, EI: 10000,
    loads: [{point: 30, at: 6}], find: [theta_A, max(dv)]}"""
    box = page(beam, "macaulay").partition("Answer")[2]
    assert "Slope at A" in box
    assert "at 4.472 m from A" in box  # √((L² − b²)/3)


def test_tension_coefficients_are_checked_at_the_last_joint():
    truss = """{kind: truss, joints: {A: [0, 0], B: [6, 0], C: [3, 4]}, members: [AB, AC, BC],
    supports: {A: pin, B: roller}, loads: [{point: 16, at: C}]}"""
    assert "Check at joint C" in page(truss, "tension-coefficients")
    assert "From A, the projections are (6, 0) to B and (3, 4) to C." in page(truss, "tension-coefficients", "brief")


def test_a_cubic_for_contraflexure_is_solved_by_factors_or_by_trial():
    beam = """{kind: beam, joints: {C: 0, A: 1, B: 7}, supports: {A: pin, B: roller}, find: [contraflexure_1],
    loads: [{point: 10, at: C}, {uvl: [12, 0], member: AB}"""
    assert "(x − 7)(" in page(beam + "]}", "statics")  # The moment is zero at the end support too.
    assert "Solve by trial" in page(beam + ", {moment: 3, at: B}]}", "statics")


def test_an_overhang_is_three_cases():
    beam = """{kind: beam, joints: {A: 0, B: 6, C: 8}, supports: {A: pin, B: roller},
    loads: [{udl: 12, member: AB}, {point: 15, at: C}], find: [dv_C]}"""
    text = page(beam, "standard-results")
    assert "Case 2: clockwise couple M_B at B, which bends AB upward" in text
    assert "θ_B = θ_B1 + θ_B2 = −108/EI + 60/EI" in text  # −wL³/24EI + ML/3EI
    assert "δ_C = θ_B L_BC + δ_C3 = −48/EI × 2 + 40/EI" in text
    assert "Case" not in page(beam, "standard-results", "brief")


def test_an_element_has_its_fixed_end_forces_and_one_product():
    beam = """{kind: beam, joints: {A: 0, B: 4}, supports: {A: fixed, B: roller},
    loads: [{point: 64, member: AB, at: 1}]}"""
    text = page(beam, "direct-stiffness")
    assert "= (36 − 12 + 64 × 3)/4 = 54 kN" in text  # Wb²(3a + b)/L³
    assert "M_AB = −p₂^(AB) = −42 kN·m" in text  # Wab(L + b)/2L²
    assert "V_B = V_BA = 5.5 kN" in text  # Wa²(3L − a)/2L³


def test_rayleigh_ritz_keeps_the_rigidity_as_a_letter():
    beam = """{kind: beam, joints: {A: 0, B: 4}, supports: {A: fixed}, EI: 20000,
    loads: [{point: 30, at: B}], trial: [x^2, x^3], find: [dv_B]}"""
    text = page(beam, "rayleigh-ritz")
    assert "16EIa₁ + 96EIa₂ = 480" in text
    assert "a₁ = 60/EI = 60/20000" in text  # y = W(3Lx² − x³)/6EI


def test_a_cosine_that_does_no_work_is_still_integrated():
    beam = """{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: fixed},
    loads: [{udl: w}], trial: [1 - cos(2 pi x/L)], find: [dv@L/2]}"""
    assert "(1 − cos(2πx/L)) dx = [x − L sin(2πx/L)/(2π), from 0 to L] = L" in page(beam, "rayleigh-ritz", "brief")


def test_a_length_that_the_supports_fix_is_explained_in_brief():
    beam = "{kind: beam, joints: {A: 0, B: 3, C: 5}, supports: {A: fixed, B: roller, C: pin}, find: [Dk_rigid]}"
    text = page(beam, "indeterminacy", "brief")
    assert text.index("keeps its length: 2 conditions") < text.index("A and C are held horizontally")


def test_a_bent_with_a_hanging_leg_is_no_portal():
    frame = """{kind: frame, joints: {A: [0, 0], B: [0, 4], C: [3, 4], D: [3, 2]}, members: [AB, BC, CD],
    supports: {A: fixed}, loads: [{point: 8, at: D}], find: [V_A]}"""
    text = page(frame, "statics", "brief")
    assert "portal" not in text
    assert "It is free at D." in text


def test_two_equations_in_symbols_are_solved_by_elimination():
    beam = """{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed},
    loads: [{udl: w}], trial: [x^2, x^3], find: [dv_B]}"""
    text = page(beam, "rayleigh-ritz", "brief")
    assert "Multiply (1) by 2L, and subtract (2). 2EIL²a₁ = 5wL⁴/12" in text
