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
