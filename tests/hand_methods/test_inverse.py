"""`such_that`. Expected values are worked by hand."""

import pytest

import tutor
from tests.support.reading_back import faults_in
from tests.support.solving import assert_answers, problem, worked
from tutor.sketch.shapes import Dimension
from tutor.working.records import Figure

FIXED = "kind: beam\njoints: {A: 0, B: 8}\nsupports: {A: fixed, B: fixed}\nloads: [{udl: w}]"
SIMPLE = "kind: beam\njoints: {A: 0, B: 10}\nsupports: {A: pin, B: roller}"


def test_a_load_from_a_moment_and_what_follows_from_it():
    solution = assert_answers(FIXED, None, {"w": "7.5", "V_A": 30}, such_that={"min(BM)": -40})
    assert solution.answers[0].quantity.dimension.name == "load per length"


def test_a_position_from_a_reaction():
    assert_answers(SIMPLE, None, {"a": "2.5"}, loads=[{"point": 40, "at": "a"}], such_that={"V_A": 30})


def test_an_overhang_that_leaves_no_moment_at_midspan():
    joints = {"C": 0, "A": "a", "B": "a + L", "D": "2a + L"}
    assert_answers(SIMPLE, None, {"a": "L/2"}, joints=joints, loads=[{"udl": "w"}], such_that={"BM_AB@L/2": 0})


def test_where_the_working_itself_depends_on_the_unknown():
    # With P at 2 m, the peak is under it once P is large: M = (10 + 0.8P) × 2 − 4.
    loads = [{"udl": 2}, {"point": "P", "at": 2}]
    assert_answers(SIMPLE, None, {"P": 40}, loads=loads, such_that={"max(BM)": 80})


def test_a_diameter_from_a_cubic():
    rod = "kind: eccentric-load\nunits: N mm\nload: 8 kN\nex: 15\nsection: {shape: circle, d: d}"
    d = float(worked(rod, such_that={"stress_max": 40}).answers[0].value.value)
    assert 8000 / (3.14159265358979 * d**2 / 4) * (1 + 8 * 15 / d) == pytest.approx(40)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"such_that": {"V_A": -5}, "find": ["w"]}, "No positive value of w"),
        ({"such_that": {"V_A": 5}, "find": ["EI"]}, "does not depend on EI"),
        ({"such_that": {"V_A": 5, "V_B": 5}, "find": ["w"]}, "one condition"),
    ],
)
def test_a_condition_that_cannot_be_met(changes, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        worked(FIXED, **changes)


@pytest.mark.parametrize(
    ("condition", "a"),
    [
        ({"V_A": "V_B"}, 5), ({"V_A": "4V_B"}, 2), ({"V_A/V_B": 3}, "2.5"), ({"V_A - V_B": "8000 N"}, 4),
        ({"R_B": "R_A + 8 kN"}, 6), ({"2V_A": "3V_B"}, 4), ({"BM@(L/10)": "2BM@9/4"}, None),
    ],
)  # fmt: skip
def test_a_condition_between_quantities(condition, a):
    changes = {"loads": [{"point": 40, "at": "a"}], "such_that": condition}
    if a is None:
        with pytest.raises(tutor.ProblemError, match="Use brackets"):
            worked(SIMPLE, **changes)
    else:
        assert_answers(SIMPLE, None, {"a": a}, **changes)


@pytest.mark.parametrize("hogging", ["-min(BM)", "abs(min(BM))"])
@pytest.mark.parametrize(
    ("joints", "supports", "a"),
    [
        ({"A": 0, "B": "a", "C": 12}, {"A": "pin", "B": "roller"}, "6*sqrt(2)"),
        ({"A": 0, "B": "a", "C": "10 - a", "D": 10}, {"B": "pin", "C": "roller"}, "5*(sqrt(2) - 1)"),
    ],
)
def test_overhangs_that_balance_the_moments(joints, supports, a, hogging):
    changes = {"joints": joints, "supports": supports, "loads": [{"udl": 5}], "such_that": {"max(BM)": hogging}}
    assert_answers(SIMPLE, None, {"a": a}, **changes)


def test_a_thrust_in_the_condition_of_an_arch():
    arch = "kind: arch\nhinges: 3\nspan: 20\nrise: 5\nloads: [{point: P, at: a}]"
    assert_answers(arch, None, {"a": 4}, such_that={"V_A": "2H"})  # P(20 − a)/20 = 2 × Pa/10


def test_an_unknown_that_is_only_in_the_condition():
    assert_answers(SIMPLE, None, {"P": 10}, loads=[{"udl": 4}], such_that={"V_A": "2P"})


def test_a_condition_that_names_its_unit():
    changes = {"EI": 10000, "loads": [{"udl": "w"}], "such_that": {"theta_A in degrees": 1}}
    assert_answers(SIMPLE, None, {"w": "24*10000*pi/(180*1000)"}, **changes)


def test_the_moment_over_a_roller_in_a_condition():
    two = "kind: beam\njoints: {A: 0, B: 4, C: 8}\nsupports: {A: pin, B: roller, C: roller}\nloads: [{udl: w}]"
    assert_answers(two, None, {"w": 6}, such_that={"M_B": -12})


@pytest.mark.parametrize(
    ("changes", "unknown", "value", "unit"),
    [
        ({"loads": [{"udl": "W/10"}]}, "W", 40, "kN"),
        ({"loads": [{"udl": "W/L"}]}, "W", 40, "kN"),
        ({"loads": [{"udl": "2W"}]}, "W", 2, "kN/m"),
        ({"loads": [{"udl": "W/L"}], "joints": {"A": 0, "B": "2L"}}, "W", 20, "kN"),
        ({"loads": [{"udl": "wx/10"}]}, "w", 12, "kN/m"),
        ({"loads": [{"udl": "w N/m"}]}, "w", 4, "kN/m"),
        ({"loads": [{"udl": "8h"}]}, "h", "1/2", "m"),
        ({"loads": [{"moment": "-5P", "at": "A"}]}, "P", 40, "kN"),
        ({"loads": [{"point": "P", "at": 5}], "assume": ["P > 1"]}, "P", 40, "kN"),
        ({"loads": [{"point": 40, "at": "10 - b"}]}, "b", 5, "m"),
        ({"loads": [{"point": 40, "at": "L/n"}]}, "n", 2, ""),
        ({"loads": [{"point": "nW", "at": 5}], "let": {"W": 10}}, "n", 4, ""),
        ({"loads": [{"point": "wL", "at": 5}]}, "w", 4, "kN/m"),
        ({"loads": [{"point": "Wu", "at": 5}]}, "Wu", 40, "kN"),
    ],
)
def test_an_unknown_gets_its_true_unit(changes, unknown, value, unit):
    solution = assert_answers(SIMPLE, None, {unknown: value}, such_that={"V_A": 20}, **changes)
    assert solution.problem.units.text(solution.answers[0].quantity.dimension) == unit


@pytest.mark.parametrize(
    ("condition", "w"), [({"V_A": "20 kN up"}, 4), ({"theta_B": "0.05 acw"}, 12), ({"max(dv) in mm": "L/384"}, 2)]
)
def test_a_condition_in_a_students_words(condition, w):
    assert_answers(SIMPLE, None, {"w": w}, EI=10000, loads=[{"udl": "w"}], such_that=condition)


def printed(text, detail="exam"):
    return " ".join(tutor.solve(tutor.loads(text)).render("text", detail).split())


SIMPLE_SPAN = "kind: beam\njoints: {A: 0, B: 10}\nsupports: {A: pin, B: roller}\n"


@pytest.mark.parametrize(
    ("rest", "lines"),
    [
        (
            "loads: [{point: 60, at: a}, {udl: 4}]\nsuch_that: {V_A: V_B + 30}\nfind: [a]",
            ["80 − 6a =", "12a = 30", "a = 30/12 = 2.5 m"],
        ),
        (
            "loads: [{point: 50, at: a}, {udl: 4}]\nsuch_that: {V_A: 2V_B}\nfind: [a]",
            ["2V_B + V_B = 90", "V_B = 90/3 = 30 kN", "30 × 10 = 50a + 4 × 10 × 5", "a = 100/50 = 2 m"],
        ),
        (
            "loads: [{udl: 10, from: 0, to: a}]\nsuch_that: {V_A: 32}\nfind: [a]",
            ["a² − 20a + 64 = 0", "a = (20 ± √(20² − 4 × 64))/2 = 4 or 16", "Only this root fits the problem: a = 4 m"],
        ),
    ],
)
def test_the_last_step_shows_its_algebra(rest, lines):
    page = printed(SIMPLE_SPAN + rest)
    assert [line for line in lines if line not in page] == []


def test_the_diagrams_are_drawn_with_the_root_in_place():
    text = SIMPLE_SPAN + "loads: [{udl: w}]\nsuch_that: {V_A: 30}\nfind: [w]"
    page = tutor.solve(tutor.loads(text), "statics").render("html", "full")
    assert ">75<" in page.partition("drawn with the value found")[2]  # wL²/8, with w = 6.


def test_two_unknowns_are_found_one_at_a_time():
    text = SIMPLE_SPAN + "loads: [{udl: 4}, {point: P, at: a}]\nsuch_that: {V_A: 55, V_B: 35}\nfind: [P, a, max(BM)]"
    assert tutor.solve(tutor.loads(text)).answers == {"P": 50, "a": 3, "max(BM)": 147}
    lines = ["Find the load P, the distance a", "From (2): P = 150/a", "50a = 150", "P = 150/a = 150/3 = 50 kN"]
    page = printed(text, "brief")
    assert [line for line in lines if line not in page] == []
    assert tutor.check(tutor.loads(text), {"V_A": "55", "V_B": "20 + Pa/10"}).correct


def test_a_rigidity_is_cancelled_and_an_unknown_may_be_asked_for_as_a_ratio():
    propped = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{udl: w}, {point: P, at: B, dir: up}]\n"
    page = printed(propped + "such_that: {dv_B: 0}\nfind: [P/(wL)]")
    assert "Cancelling" in page
    assert "= 0.375" in page.partition("Answer")[2]


def test_a_limit_on_the_maximum_is_on_its_size():
    cantilever = "kind: beam\njoints: {A: 0, B: 3}\nsupports: {A: fixed}\nloads: [{udl: w}]"
    assert_answers(cantilever, None, {"w": 10}, such_that={"max bending moment": 45})


def test_what_is_found_in_terms_of_the_unknown_is_not_worked_again():
    beam = "kind: beam\njoints: {A: 0, B: a, C: 10 - a, D: 10}\nsupports: {B: pin, C: roller}\nloads: [{udl: 12}]\n"
    ending = printed(beam + "such_that: {max(BM): -min(BM)}\nfind: [a, BMD]").partition("Put a = 2.071 m")[2]
    assert "BM_max = 150 − 60a" in ending
    assert "BM_min = −6a²" in ending
    assert "Step" not in ending.partition("Step 6. Points of contraflexure")[0]


def test_a_support_that_is_to_be_placed_is_drawn_where_it_is_found():
    beam = "kind: beam\njoints: {A: 0, B: a, C: 10}\nsupports: {A: pin, B: roller}\nloads: [{udl: 12}]\n"
    beam += "such_that: {max(BM): -min(BM)}\nfind: [a, BMD]"
    solution = worked(beam)
    free_body = next(block for step in solution.steps for block in step.blocks if isinstance(block, Figure))
    for figure in (solution.question.figure, free_body):
        span = next(shape for shape in figure.draw().shapes if isinstance(shape, Dimension))
        assert span.end == pytest.approx(50**0.5)
    working, _, ending = printed(beam).partition("Put a =")
    assert "Put V_A = 12x₁" in working
    assert ending.index("x₁ =") < ending.index("BM_max =") < ending.index("BM_B = BM_min =")
    assert "Shear force" not in ending


ONE_OVERHANG = """
kind: beam
joints: {A: 0, B: 10 - a, C: 10}
supports: {A: pin, B: roller}
loads: [{udl: 10}]
such_that: {max(BM): -min(BM)}
find: [a]
"""


def test_equal_squares_give_a_quadratic_and_the_diagram_has_only_worked_numbers():
    solution = tutor.solve(tutor.loads(ONE_OVERHANG))
    page = solution.render("text", "exam")
    assert "a² − 20a + 50 = 0" in page  # a = L(1 − 1/√2)
    assert "Shear force\n" not in page
    diagram = solution.render("html", "exam").rpartition("<svg")[2].partition("</svg>")[0]
    assert diagram.count("42.89") == 2  # wa²/2, sagging and hogging.
    assert "4.142" not in diagram and "5.858" not in diagram and "1.213" not in diagram


@pytest.mark.parametrize(
    ("joints", "root"),
    [("{C: 0, A: a, B: L - a, D: L}", "(sqrt(2) - 1)*L/2"), ("{A: 0, B: a, C: L}", "L/sqrt(2)")],
)
def test_an_unknown_share_of_a_symbolic_length_needs_no_assumption(joints, root):
    data = "supports: {A: pin, B: roller}, loads: [{udl: w}], such_that: {max(BM): -min(BM)}"
    assert_answers(f"{{kind: beam, joints: {joints}, {data}}}", None, {"a": root})


EQUAL_REACTIONS = """
kind: beam
joints: {C: 0, A: a, B: a + 6, D: 10}
supports: {A: pin, B: roller}
loads: [{udl: 10}, {point: 20, at: C}, {point: 40, at: D}]
such_that: {V_A: V_B}
"""


def test_equal_reactions_are_half_the_load_and_the_diagrams_keep_their_steps():
    text = EQUAL_REACTIONS + "find: [a, reactions, SFD, BMD]"
    page = printed(text)
    lines = ["V_A = V_B = (10 × 10 + 20 + 40)/2 = 80 kN", "480 = 900 − 160a", "BD = 4 − a", "Step 4. Shear force"]
    assert [line for line in lines if line not in page] == []
    assert faults_in(worked(text)) == []


def test_a_wrong_share_of_the_load_is_followed_through():
    posed = tutor.loads(EQUAL_REACTIONS + "find: [V_B, a]")
    share, overhang = tutor.check(posed, ["70", "3"]).results  # 70 × 6 = 900 − 160a
    assert (share.correct, overhang.follow_through) == (False, True)


STRUT = "kind: column\nunits: N mm\nLe: 4 m\nE: 200 GPa\nI: 4e7\nA: 1e4\ny_max: 100\nload: P\nex: 25\n"


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (  # H = √(500² − 400²), and d = wL²/(8H).
            "kind: cable\nspan: 80\ndip: d\nloads: [{udl: 10}]\nsuch_that: {max(T): 500}",
            ["H = √(T_max² − V_A²) = √(500² − 400²) = 300 kN", "8000/d = 300", "26.67 m"],
        ),
        (STRUT + "such_that: {deflection: 25}", ["cos⁻¹ 0.5", "2193.2 kN"]),  # θ = π/3, at 4/9 of Euler's load.
        (STRUT + "such_that: {stress_max: 150}", ["Solve by trial", "Left side"]),
        (  # 100D²/(1 + (4000/D)²/1600) = 500000 at D = 100.
            "kind: column\nunits: N mm\nLe: 1000\nsection: {shape: circle, d: D}\ncrushing_stress: 400/pi\n"
            "rankine_constant: 1/1600\nsafety_factor: 2\nsuch_that: {P_safe: 250 kN}",
            ["D² = (5000 ± √(", "D = √10000 = 100 mm"],
        ),
    ],
)
def test_each_kind_of_equation_is_solved_as_by_hand(text, lines):
    page = printed(text)
    assert [line for line in lines if line not in page] == []
    assert "Squaring" not in page


def test_the_unknown_that_is_in_every_condition_is_found_last():
    spring = "{kind: spring, units: N mm, mean_diameter: D, wire: d, turns: n, G: 84 GPa, load: 60, find: [d, D, n]}"
    text = tutor.solve(problem(spring, such_that={"k": 1.5, "max(tau)": 125, "solid_length": 50})).render()
    assert "n = 50/d" in text and "D = 0.8181d³" in text  # D = πτd³/8W
