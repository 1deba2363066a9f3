"""The greatest effects of loads that roll."""

from sympy import Integer

from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, worked
from tutor.render.formats import render
from tutor.working.records import Table

METHOD = "influence-line"
WORKBOOK_TRAIN = {"loads": [100, 80, 60, 80], "gaps": [3, 2, 2]}


def span(length, moving, **more):
    supports = {"A": "pin", "B": "roller"}
    return {"kind": "beam", "joints": {"A": 0, "B": length}, "supports": supports, "moving": moving, **more}


def arch(moving, hinges=3, **more):
    return {"kind": "arch", "shape": "parabolic", "hinges": hinges, "span": "L", "rise": "h", "moving": moving, **more}


def test_the_resultant_and_a_wheel_stand_evenly_about_midspan():
    solution = assert_answers(span(18, WORKBOOK_TRAIN), METHOD, {"max(BM)": 1070.85, "argmax(BM)": 8.78125}, 1e-5)
    assert_values(solution, {"max(BM).resultant": 320, "max(BM).centroid": 3.4375, "max(BM).gap": 0.4375})
    assert "Envelope of the bending moment" in assert_figures_are_legible(solution)


def test_a_wrong_resultant_follows_through():
    solution = worked(span(18, WORKBOOK_TRAIN), METHOD, {"max(BM).centroid": Integer(4)}, find=["max(BM)"])
    assert_values(solution, {"max(BM).section": 8.5})


def test_the_average_loads_pick_the_wheel():
    source = span(30, {"loads": [8, 15, 15, 10], "gaps": [2, 2, 2]})
    solution = assert_answers(source, METHOD, {"max(BM@8)": 251.2, "max(SF@8)": 30.2, "min(SF@8)": -8.2})
    tables = [block for step in solution.steps for block in step.blocks if isinstance(block, Table)]
    averages = next(table for table in tables if "Average, left" in table.head[0])
    assert [row.cells[1].formula.value * 8 for row in averages.rows] == [38, 23, 8]
    assert [row.cells[2].formula.value * 22 for row in averages.rows] == [10, 25, 40]
    assert_figures_are_legible(solution)


def test_two_equal_wheels():
    source = span("L", {"loads": ["W", "W"], "gaps": ["a"]}, assume=["a < L/2"])
    assert_answers(source, METHOD, {"max(BM)": "W*(2*L - a)**2/(8*L)", "argmax(BM_under_2)": "L/2 + a/4"})


def test_a_wheel_may_be_better_off_the_span():
    assert_answers(span(10, {"loads": [40, 40], "gaps": [7]}), METHOD, {"max(BM)": 100, "argmax(BM)": 5})


def test_a_train_turns_round_only_if_it_may():
    train = {"loads": [40, 100], "gaps": [3]}
    assert_answers(span(20, train), METHOD, {"max(V_A)": 125})
    assert_answers(span(20, {**train, "reversible": True}), METHOD, {"max(V_A)": 134})


def test_wheels_on_both_ends_at_once():
    cantilever = span(5, {"loads": [10, 20], "gaps": [5]}, supports={"B": "fixed"})
    assert_answers(cantilever, METHOD, {"max(V_B)": 30, "min(SF@0)": -20, "min(BM)": -100})


def test_a_short_uniform_load_in_symbols():
    expected = {
        "max(BM@c)": "w*a*c*(L - c)*(1 - a/(2*L))/L",
        "max(BM)": "w*a*(2*L - a)/8",
        "max(SF)": "w*a*(1 - a/(2*L))",
    }
    assert_answers(span("L", {"udl": "w", "length": "a"}), METHOD, expected)


def test_pattern_loading_with_dead_load():
    beam = {"joints": {"A": 0, "B": "L", "C": "2L"}, "supports": {"A": "pin", "B": "roller", "C": "roller"}}
    source = span("L", {"udl": "w"}, loads=[{"udl": "w"}], **beam)
    assert_answers(source, METHOD, {"max(V_A)": "13*w*L/16", "max(BM)": "169*w*L**2/1024", "min(BM)": "-w*L**2/4"})


def test_a_rolling_couple():
    expected = {"max(BM)": "M", "max(BM@L/4)": "3*M/4", "min(BM@L/4)": "-M/4", "min(V_A)": "-M/L"}
    assert_answers(span("L", {"moment": "M"}), METHOD, expected)


def test_a_single_load_on_a_built_in_beam():
    source = span("L", {"loads": ["W"]}, supports={"A": "fixed", "B": "fixed"})
    assert_answers(source, METHOD, {"min(M_A)": "-4*W*L/27", "argmin(M_A)": "L/3", "max(BM)": "W*L/8"})


def test_the_position_that_meets_a_condition():
    assert_answers(span(20, {"udl": 5, "length": 4, "when": "V_A = 2V_B"}), METHOD, {"position": "14/3", "V_B": "20/3"})
    assert_answers(span(10, {"udl": 10, "length": 3, "when": "SF@4 = 0"}), METHOD, {"position": "145/70"})
    parked = {"loads": [15, 10, 5], "gaps": [1, 1], "when": "position = 3"}
    assert_answers(span(10, parked), METHOD, {"V_A": 19, "V_B": 11})


def test_with_nothing_asked_it_gives_the_design_values():
    answers = worked(span("L", {"loads": ["W"]})).answers
    assert [str(each.quantity) for each in answers] == ["max(V_A)", "max(V_B)", "max(BM)", "max(SF)", "min(SF)"]


def test_a_three_hinged_arch_under_one_load():
    expected = {"max(H)": "W*L/(4*h)", "max(BM)": "W*L/(6*sqrt(3))", "min(BM)": "-W*L/16", "max(BM@L/4)": "3*W*L/32"}
    assert_figures_are_legible(assert_answers(arch({"loads": ["W"]}), METHOD, expected))


def test_a_three_hinged_arch_under_a_load_on_any_parts():
    assert_answers(arch({"udl": 1}, span=1, rise=1), METHOD, {"max(BM)": 0.01883, "argmax(BM)": 0.234}, 1e-3)


def test_a_two_hinged_arch():
    assert_answers(arch({"loads": ["W"]}, hinges=2), METHOD, {"max(H)": "25*W*L/(128*h)"})


def test_a_stiffening_girder():
    bridge = {"kind": "suspension-bridge", "hinges": 3, "span": 100, "dip": 10, "girders": 2, "moving": {"loads": [80]}}
    expected = {"max(H)": 100, "max(T)": "100*sqrt(1.16)", "max(BM)": "4000/(6*sqrt(3))", "min(BM)": -250}
    assert_figures_are_legible(assert_answers(bridge, METHOD, expected))


def test_the_area_under_the_line_of_a_circular_arch_gives_the_thrust_of_a_full_load():
    rib = {"kind": "arch", "shape": "circular", "hinges": 2, "span": 20, "rise": 5}
    by_least_work = worked(rib, loads=[{"udl": 10}], find=["H"]).answers[0].value.value
    assert_answers(rib, METHOD, {"max(H)": float(by_least_work)}, 1e-9, moving={"udl": 10})


def test_the_areas_under_a_load_at_an_unknown_position_are_written_out():
    beam = span(10, {"udl": 10, "length": 3, "when": "SF@4 = 0"})
    text = render(assert_answers(beam, METHOD, {"position": "29/14"}), "text")
    assert "Area from x = s to 4" in text and "10A₁ + 10A₂" in text


def test_a_train_that_may_turn_has_a_table_of_average_loads_each_way():
    solution = assert_answers(span(10, {"loads": [5, 10], "gaps": [1], "reversible": True}), METHOD, {"max(BM@3)": 30})
    captions = [str(block.caption) for step in solution.steps for block in step.blocks if isinstance(block, Table)]
    assert {"The train as given", "The train turned round"} <= set(captions)


def test_the_least_shear_is_just_left_of_the_far_support():
    solution = assert_answers(span(18, WORKBOOK_TRAIN), METHOD, {"min(SF)": "-770/3"})
    assert "just left of B" in " ".join(render(solution, "text").split())


def test_wheels_are_tried_in_turn_before_one_is_chosen():
    """For the negative shear, a wheel happens to be over A as the last one reaches the section."""
    source = span(20, {"loads": [60, 120, 160, 140, 80], "gaps": [2.5, 2, 3, 2]})
    solution = assert_answers(source, METHOD, {"max(SF@7)": 232.5, "min(SF@7)": -79})
    tables = [block for step in solution.steps for block in step.blocks if isinstance(block, Table)]
    sums = [[float(row.cells[1].formula.value) for row in table.rows] for table in tables]
    assert sums == [[222.5, 232.5, 168.5], [-79, -49]]
    text = render(solution, "text")
    assert text.index("Trial 2 governs") < text.index("Put the 120 kN load just right of C")
    assert "Put the 80 kN load just left of C" in text


def test_a_short_uniform_load_adds_to_the_dead_load_on_the_same_line():
    source = span(18, {"udl": 35, "length": 6}, loads=[{"udl": 10}])
    solution = assert_answers(source, METHOD, {"max(SF)": 35 * 5 + 90, "max(BM)": 35 * 22.5 + 405})
    assert_values(solution, {"max(SF).area1": 5, "max(BM).area1": 22.5})


def test_every_ordinate_in_the_answer_is_worked():
    girder = {"kind": "beam", "joints": {"A": 0, "B": 20}, "supports": {"A": "pin", "B": "roller"}, "panels": 5}
    text = render(worked(girder, METHOD, find=["IL(BM@10)"]), "text")
    assert "y_C = 0.2 × 10 = 2 m" in text
    assert "y_F = 0.2 × 10 = 2 m" in text
