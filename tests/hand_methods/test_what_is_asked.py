"""Names that students use for another quantity than ours, and the remarks on what was asked."""

import json

import pytest

import tutor
from tests.support.solving import assert_answers, expr, problem, remarks_of, worked

TWO_SPANS = "kind: beam\njoints: {A: 0, B: 4, C: 8}\nsupports: {A: pin, B: roller, C: roller}\nloads: [{udl: 6}]"
SIMPLE = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}\nloads: [{point: 12, at: 2}]"
FIXED = "kind: beam\njoints: {A: 0, B: 8}\nsupports: {A: fixed, B: fixed}\nloads: [{udl: 10}]"
LADDER = "kind: frame\nmembers: [AB]\nsupports: {A: pin, B: wall-roller}\nloads: [{point: 80, member: AB, at: 2.5}]"


@pytest.mark.parametrize("method", ["three-moment", "moment-distribution", "flexibility"])
def test_the_support_moment_is_the_bending_moment_and_m_b_the_reaction(method):
    solution = assert_answers(
        TWO_SPANS, method, {"M_B": 0, "support moment at B": -12, "moment at B": -12, "BM@B": -12}
    )
    assert [answer.words for answer in solution.answers[:2]] == ["moment reaction at B", "support moment at B"]
    assert "bending moment there is −12 kN·m (hogging)" in remarks_of(solution)


@pytest.mark.parametrize(("typed", "right"), [("0", True), ("-12", True), ("12 hogging", True), ("12", False)])
@pytest.mark.parametrize("find", ["M_B", "V_A"])
def test_either_value_is_accepted_for_m_b(typed, right, find):
    marking = tutor.check(problem(TWO_SPANS, find=[find]), {"M_B": typed})
    assert (marking.correct, marking.results[0].quantity) == (right, "M_B")


def test_m_b_where_there_is_no_support():
    assert_answers(SIMPLE, None, {"M_C": 16}, joints={"A": 0, "C": 2, "B": 6})


def test_r_is_a_rollers_one_force_and_a_pins_resultant():
    supports = {"A": "pin", "B": {"type": "roller", "angle": 30}}
    expected = {"R_B": "8/sqrt(3)", "R_A": "sqrt(64 + 16/3)", "V_B": 4}
    for method in ("statics", "stiffness"):
        assert_answers(SIMPLE, method, expected, supports=supports)
    assert tutor.check(problem(SIMPLE, supports=supports, find=["V_B"]), {"R_A": "8.33"}).correct


@pytest.mark.parametrize("top", [[3, 4], [-3, 4]])
def test_a_wall_pushes_on_whichever_side_it_stands(top):
    assert_answers(LADDER, None, {"R_B": 30, "R_A": "sqrt(7300)"}, joints={"A": [0, 0], "B": top})


def test_r_keeps_its_sign_where_it_is_vertical():
    loads = [
        {"point": 12, "at": 2, "dir": "up"},
        {"point": 5, "at": 1, "dir": "left"},
        {"point": 5, "at": 4, "dir": "right"},
    ]
    assert_answers(SIMPLE, None, {"R_A": -8, "V_A": -8}, loads=loads)


def test_r_in_space():
    tripod = """
    kind: space-truss
    joints: {A: [0, 0, 0], B: [4, 0, 0], C: [0, 0, 4], D: [1, 3, 1]}
    members: [AD, BD, CD]
    supports: {A: pin, B: pin, C: pin}
    loads: [{point: 12, at: D}]
    """
    assert_answers(tripod, None, {"V_B": 3, "R_B": "sqrt(19)"})  # The bar BD is √19 long, and rises 3.


def test_a_load_factor_turns_working_loads_into_collapse_loads():
    assert_answers(FIXED, None, {"Mp": "1.7*10*64/16"}, load_factor="1.7")
    assert_answers(FIXED, None, {"w": "16*100/64/2"}, load_factor=2, Mp=100, loads=[{"udl": "w"}])
    assert worked(FIXED, load_factor=2).answers[0].value.value == 80
    with pytest.raises(tutor.ProblemError, match="cannot be asked for as well"):
        problem(FIXED, load_factor=2, find=["Mp", "load_factor"])


COLUMN = "kind: column\nlength: 3\nends: fixed-free\nE: 200 GPa\nsection: {shape: circle, d: 50 mm}"
CABLE = "kind: cable\nspan: 40\ndip: 4\nloads: [{udl: 2}]"
ARCH = "kind: arch\nhinges: 3\nspan: 20\nrise: 4\nloads: [{udl: 2}]"


@pytest.mark.parametrize(
    ("source", "key", "value", "others"),
    [
        (FIXED, "safety_factor", 2, {"find": ["Mp"]}),
        (FIXED, "shape_factor", "1.5", {"find": ["Mp"]}),
        (FIXED, "fy", "250 MPa", {"find": ["Mp"]}),
        (FIXED, "load_factor", 2, {"find": ["M_A"]}),
        (FIXED, "load_factor", 2, {"find": ["load_factor"], "Mp": 100}),
        (FIXED, "Mp", 100, {"find": ["M_A"]}),
        (FIXED, "alpha", "12e-6", {"find": ["M_A"]}),
        (FIXED, "E", "200 GPa", {"find": ["dv@4"], "EI": 5000}),
        (FIXED, "redundants", ["M_A", "M_B"], {"find": ["V_A"], "method": "kani"}),
        (SIMPLE, "EI", 5000, {"find": ["V_A"]}),
        (COLUMN, "safety_factor", 3, {"find": ["P_euler"]}),
        (COLUMN, "crushing_stress", "320 MPa", {"find": ["P_euler"]}),
        ("kind: section\nsection: {shape: square, b: 0.1}", "fy", "250 MPa", {"find": ["Zp"]}),
        ("kind: dam\nheight: 8\ntop_width: 2\nbase_width: 5\nunit_weight: 22", "friction", "0.6", {"find": ["e"]}),
        (CABLE, "allowable_stress", "150 MPa", {"find": ["H"]}),
        (CABLE, "temperature", 30, {"find": ["H"], "alpha": "12e-6"}),
        (ARCH, "EI", 5000, {"find": ["H"]}),
    ],
)
def test_a_key_with_no_effect_gets_a_remark(source, key, value, others):
    given, left_out = worked(source, **others, **{key: value}), worked(source, **others)
    assert given.answers[0].value.value == left_out.answers[0].value.value
    assert f"'{key}'" in remarks_of(given)
    assert f"'{key}'" not in remarks_of(left_out)


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        (FIXED, {"shape_factor": "1.5", "Mp": 100, "find": ["yield_factor"]}),
        (FIXED, {"shape_factor": "1.5", "safety_factor": 2, "find": ["design_load_factor"]}),
        (SIMPLE, {"E": "200 GPa", "find": ["dv@2"]}),
        (COLUMN, {"safety_factor": 3, "crushing_stress": "320 MPa", "find": ["P_safe"]}),
        (CABLE, {"temperature": 30, "alpha": "12e-6", "find": ["H_change"]}),
    ],
)
def test_a_key_that_counts_gets_none(source, changes):
    assert remarks_of(worked(source, **changes)) == ""


def test_the_maximum_moment_of_a_cantilever():
    assert "ask for min(BM)" in remarks_of(worked(SIMPLE, supports={"A": "fixed"}, find=["max(BM)"]))


@pytest.mark.parametrize("format", ["text", "json", "markdown", "html", "latex"])
def test_a_remark_stands_under_the_question_as_plain_text(format):
    page = tutor.solve(problem(SIMPLE, loads=[{"udl": "2*x"}], find=["V_A"])).render(format, "full")
    if format == "json":
        assert json.loads(page)["remarks"][0].startswith("In '2*x', x is the distance")
    else:
        assert page.index("It carries") < page.index("x is the distance") < page.index("chosen because")


def test_no_method_is_listed_for_a_mechanism():
    assert set(tutor.methods(problem(SIMPLE, supports={"A": "pin"}, find=["V_A"]))) <= {"indeterminacy"}


def test_a_crash_is_a_plain_message_that_names_other_methods(monkeypatch):
    monkeypatch.setattr("tutor.steps.from_end_moments.FollowUp.find_all", lambda *_: [][0])
    with pytest.raises(tutor.SelfCheckError, match="three-moment could not finish.*Try another method: moment-dist"):
        worked(TWO_SPANS, "three-moment")


@pytest.mark.parametrize("members", [["AB", "BC", "DC"], ["BA", "DC", "CB"]])
def test_a_knee_hogs_however_its_members_are_spelt(members):
    portal = "kind: frame\njoints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nsupports: {A: fixed, D: fixed}"
    loads = [{"udl": 10, "member": "BC"}]
    assert_answers(portal, None, {"M_B": "-22.5", "moment at C": "-22.5"}, members=members, loads=loads)


def test_a_moment_that_jumps_at_a_couple():
    changes = {"loads": [{"moment": 20, "at": "B"}], "find": ["moment at B"]}
    solution = worked(TWO_SPANS, **changes)
    assert solution.answers[0].value.value == 10
    assert "BM_left@4 is −10 kN·m" in remarks_of(solution)
    assert all(tutor.check(problem(TWO_SPANS, **changes), {"M_B": typed}).correct for typed in ("10", "-10"))


def test_m_b_and_r_b_under_a_load_that_moves():
    expected = {"IL(M_B)@2": "-3/8", "IL(support moment at B)@2": "-3/8"}  # −a(L² − a²)/4L²
    assert_answers(TWO_SPANS, None, expected, loads=[])
    supports = {"A": "pin", "B": {"type": "roller", "angle": 150}}
    assert_answers(SIMPLE, None, {"R_B": "8/sqrt(3)"}, supports=supports)
    assert_answers(SIMPLE, None, {"max(R_B)": "20/sqrt(3)"}, supports=supports, loads=[], moving={"loads": [10]})


def test_a_factor_that_makes_the_analysis_plastic_says_so():
    remarks = remarks_of(worked(FIXED, Mp=100, safety_factor="1.5", find=["max(BM)"]))
    assert "values at plastic collapse" in remarks and "no effect" not in remarks


def test_an_answer_in_the_questions_own_terms():
    assert tutor.check(problem(ARCH, find=["H"]), "25 kN inward").correct
    assert not tutor.check(problem(ARCH, find=["H"]), "25 outward").correct
    assert tutor.check(problem(SIMPLE, loads=[{"udl": "w"}], find=["BM@L/2"]), "wL^2/8").correct


def test_a_program_still_gets_the_usual_answers_that_the_box_leaves_out():
    portal = {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
        "members": ["AB", "BC", "CD"],
        "supports": {"A": "pin", "D": "roller"},
        "loads": [{"udl": 10, "member": "BC"}],
    }
    solution = tutor.solve(problem(portal), "unit-load")
    assert {name: value * expr("EI") for name, value in solution.answers.items()} == {
        "dv_BC@3": expr("5*10*6**4/384"),
        "theta_B": expr("10*6**3/24"),
        "dh_D": expr("2*4*10*6**3/24"),
    }
    assert "θ_B" not in solution.render()
