"""What the energy and force methods write on the way to their answers."""

import pytest

import tutor
from tests.support.solving import assert_values, problem, worked

OPPOSED = """
kind: beam
joints: {B: 0, A: 3L}
supports: {B: fixed}
loads: [{point: P, at: A}, {moment: -2PL, at: A}]
find: [dv_A]
"""
STEPPED = """
kind: frame
joints: {A: [0, 0], B: [0, 3], C: [4, 3]}
members: {AB: {EI: 2EI}, BC: {}}
supports: {A: fixed}
loads: [{udl: 5, member: BC}]
find: [dv_C, dh_C]
"""
STRUTS = """
kind: truss
joints: {A: [0, 0], C: [4, 3], B: [8, 0]}
members: [AC, BC]
supports: {A: pin, B: pin}
loads: [{point: 10, at: C}]
find: [dv_C]
"""
BRACED = """
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
members: [AB, BC, CD, DA, AC, BD]
supports: {A: pin, B: roller}
loads: [{point: 10, at: D, dir: right}]
"""
TWO_PROPS = """
kind: beam
joints: {A: 0, B: 3, C: 6}
supports: {A: fixed, B: roller, C: roller}
loads: [{udl: 8}]
redundants: [V_B, V_C]
"""


def page(source, method, **changes):
    """The text of a solution, on one line."""
    return " ".join(tutor.solve(problem(source, **changes), method).render("text").split())


@pytest.mark.parametrize("method", ["unit-load", "castigliano"])
def test_an_integral_that_cancels_is_worked_out(method):
    text = page(OPPOSED, method)
    assert "Every product is zero" not in text
    assert "9PL³/EI − 9PL³/EI = 0" in text or "−9PL³/EI + 9PL³/EI = 0" in text


def test_a_gap_that_cancels_is_worked_out():
    loads = [{"point": 3, "at": 3}, {"moment": -3.75, "at": "B"}]  # Δ = 3 × 3² × (3 × 6 − 3)/6 − M × 6²/2
    beam = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "fixed", "B": "roller"}}
    solution = worked(beam, "consistent-deformation", loads=loads)
    assert_values(solution, {"Delta_1L": 0})
    assert "Every product is zero" not in page(beam, "consistent-deformation", loads=loads)


def test_products_that_are_all_zero_are_said_to_be():
    assert "Every product is zero" in page(STEPPED, "unit-load", loads=[{"point": 5, "at": "B"}], find=["dh_C"])


def test_a_multiple_of_the_rigidity_is_never_set_equal_to_it():
    assert "(1/(2EI))∫[0 to 3] (−40)(−4) dx" in page(STEPPED, "unit-load")


def test_forces_from_a_unit_load_have_small_letters_and_no_units():
    text = page(STRUTS, "unit-load", loads=[{"point": 4, "at": "C"}, {"point": 6, "at": "C"}])
    assert "k_BC = −1/(2 sin θ) = −1/(2 × 0.6) = −5/6 = −0.8333 (compression)" in text  # Each strut takes 1/(2 sin θ).
    assert "= −8.333 kN (compression)" in text.partition("P_AC = ")[2]


def test_a_unit_load_in_place_of_the_only_load_needs_no_joints():
    assert "so k = P/10." in page(STRUTS, "unit-load")
    assert "k_BC" not in page(STRUTS, "unit-load")
    assert_values(worked(STRUTS, "unit-load"), {"for_dv_C.F_AC": "-5/6"})
    assert_values(worked(STRUTS, "unit-load", loads=[{"point": -10, "at": "C"}]), {"for_dv_C.F_AC": "-5/6"})


def test_the_strain_energy_is_written_before_it_is_differentiated():
    text = page(STEPPED, "strain-energy")
    assert text.count("U = ∫M²/(2EI) dx") == 1
    assert text.index("So use Castigliano's theorem") < text.index("U = ∫M²/(2EI) dx") < text.index("∂U/∂Q")


def test_a_constant_moment_stores_its_energy_with_no_integral():
    assert "(−40)² × 3/(2 × 2EI) = 1200/EI" in page(STEPPED, "strain-energy", find=["U"])


def test_reactions_are_found_only_if_they_are_needed():
    assert not {"V_A", "for_dv_C.V_A"} & set(worked(STRUTS, "unit-load").values)
    assert_values(worked(STRUTS, "unit-load", find=["dv_C", "H_A"]), {"H_A": "20/3"})
    sinking = worked(STRUTS, "unit-load", loads=[{"settlement": "d", "at": "A"}])
    assert_values(sinking, {"dv_C": "d/2"})
    assert "Take the loads off" not in page(STRUTS, "unit-load", loads=[{"settlement": "d", "at": "A"}])


def test_a_second_movement_shares_the_table():
    portal = {
        "joints": {"A": [0, 0], "B": [0, 5], "C": [4, 5], "D": [4, 0]},
        "members": ["AB", "BC", "CD"],
        "supports": {"A": "pin", "D": "roller"},
        "loads": [{"point": 12, "member": "AB", "at": 3, "dir": "right"}, {"point": 24, "member": "BC", "at": 2}],
    }
    text = page(STEPPED, "unit-load", **portal, find=["dh_D", "theta_D"])
    assert text.count("│ Portion") == 1
    assert "m₁ │ m₂" in text


def test_a_place_along_a_member_has_its_unit():
    assert "on BC, 2 ft from B" in page(STEPPED, "unit-load", units="kip ft", find=["dv_BC@2"])


def test_an_unloaded_truss_is_not_solved_for_zeros():
    text = page(BRACED, "consistent-deformation", loads=[{"lack_of_fit": "-d", "member": "AC"}])
    assert "No load acts" in text
    assert "PkL" not in text
    assert "ΣM" not in text


def test_a_redundant_truss_finds_its_reactions_and_lists_its_forces_once():
    text = page(BRACED, "least-work")
    assert "The two unit forces balance each other" in text
    assert text.count("ΣM_") == 1
    assert "Forces in the members" not in text
    assert_values(worked(BRACED, "least-work"), {"V_B": "15/2", "V_A": "-15/2", "H_A": -10})


def test_the_rigidity_is_cancelled_from_the_equations():
    # Unit loads at the middle and the tip of a cantilever 6 long: 3³/3, 3²(3 × 6 − 3)/6 and 6³/3.
    assert "multiplying by EI: 9V_B + 22.5V_C =" in page(TWO_PROPS, "consistent-deformation")
    assert "(72 × 459 − 22.5 × 1296)/141.75" in page(TWO_PROPS, "flexibility")  # Over 9 × 72 − 22.5².


def test_a_simple_primary_beam_quotes_its_displacements():
    propped = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "fixed", "B": "roller"}}
    text = page(propped, "consistent-deformation", loads=[{"udl": 10}], find=["V_B"])
    assert "Δ_B = −wL⁴/(8EI) = −10 × 6⁴/(8EI) = −1620/EI" in text
    assert "δ_BB = L³/(3EI) = 6³/(3EI) = 72/EI" in text
    assert "∫" not in text
    assert "V_A" not in text  # It stops when the prop's reaction is found.


def test_the_primary_structure_has_symbols_of_its_own():
    text = page(BRACED, "consistent-deformation", supports={"A": "pin", "B": "pin"})
    assert "V′_B = " in text
    assert "P_AC = " in text


def test_a_truss_table_has_units_and_is_in_millimetres():
    members = {"AC": {"AE": 1e5}, "BC": {"AE": 2e5}}
    text = page(STRUTS, "unit-load", members=members)
    assert "PkL/AE (mm)" in text
    assert "│ 0.347" in text  # (25/3) × (5/6) × 5/10⁵ m


def test_each_length_of_a_primary_cantilever_has_one_letter_and_the_equations_are_in_whole_numbers():
    beam = """{kind: beam, joints: {A: 0, B: 5, C: 9}, supports: {A: fixed, B: roller, C: roller},
    loads: [{udl: 16, member: AB}, {point: 40, at: 7}]}"""
    text = page(beam, "consistent-deformation", find=["V_B", "V_C"])
    assert "from A, a = 5 m (to B), b = 7 m (to the load) and L = 9 m (to C)" in text
    assert "−Wa²(3b − a)/(6EI)" in text
    assert "125V_B + 275V_C = 11750" in text  # 5³, 5²(27 − 5)/2, and 3 × 1250 + 8000.


def test_an_overhang_puts_a_couple_on_its_span():
    beam = """{kind: beam, joints: {A: 0, B: 4, C: 8, D: 10}, supports: {A: pin, B: roller, C: roller},
    loads: [{point: 20, at: D}], find: [V_B]}"""
    text = page(beam, "consistent-deformation")
    assert "M′_C = 20 × 2 = 40 kN·m" in text
    assert "V_B = −15 kN" in text  # ML²/16 over L³/48.
    assert "∫" not in text


def test_portions_are_added_over_EI_and_every_drawn_reaction_is_worked():
    portal = """{kind: frame, joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]},
    members: {AB: I, BC: 2I, CD: I}, supports: {A: pin, D: roller}, E: 200 GPa, I: 3e8 mm4,
    loads: [{point: 15, at: B, dir: right}, {udl: 10, member: BC}], find: [dh_D]}"""
    text = page(portal, "unit-load")
    assert "(320 + 720)/EI = (320 + 720)/60000" in text
    assert "ΣV = 0: V_A =" in text
    assert "v_D = 0" in text


def test_a_cantilever_names_the_slope_and_deflection_where_its_load_ends():
    beam = """{kind: beam, joints: {A: 0, B: 2, C: 3}, supports: {A: fixed},
    loads: [{udl: 12, member: AB}], find: [dv_C]}"""
    text = page(beam, "standard-results")
    assert "δ_C = δ_B + θ_B(L − a) = 24/EI + " in text
    assert "θ_B = wa³/(6EI) = 12 × 2³/(6EI) = 16/EI" in text


def test_a_recurring_coefficient_stays_a_fraction():
    beam = """{kind: beam, joints: {A: 0, B: 6, C: 8}, supports: {A: pin, B: roller},
    loads: [{udl: 10, member: AB}, {point: 20, at: C}], find: [theta_A]}"""
    text = page(beam, "castigliano")  # V_A = 30 − 20/3
    assert "(70x/3 − 5x²)(1 − x/6)" in text
    assert "(70x/3 − 80x²/9 + 5x³/6)" in text
    assert "Use fractions, to keep the integrals exact: V_A = 70/3." in page(beam, "unit-load", find=["dv_C"])


def test_each_portion_has_its_own_name_and_limits_in_brief():
    beam = "{kind: beam, joints: {A: 0, B: L}, supports: {A: fixed, B: roller}, loads: [{point: P, at: L/2}]}"
    text = tutor.solve(problem(beam, find=["V_B"]), "least-work").render("text", "brief")
    assert "BC from B, 0 ≤ x ≤ L/2: M = V_B x," in text
    assert "CA from B, L/2 ≤ x ≤ L: M = V_B x − P(x − L/2)" in text


def test_a_fixed_beam_is_released_to_suit_the_method():
    beam = "{kind: beam, joints: {A: 0, B: 6}, supports: {A: fixed, B: fixed}, loads: [{point: 27, at: 2}]}"
    assert_values(worked(beam, "least-work"), {"X_1": 12, "X_2": 7})  # Wa²b/L² and Wa²(a + 3b)/L³
    assert_values(worked(beam, "consistent-deformation"), {"X_1": -24, "X_2": 12})
