"""Each form of answer, with ones that must not pass. The right values are closed forms."""

import pytest

import tutor
from tests.support.solving import problem
from tutor.study.bank.entries import read_entry
from tutor.study.bank.loading import problem_of
from tutor.study.bank.verifying import verify

PROPPED = "kind: beam\njoints: {A: 0, B: 4}\nEI: 1000\nsupports: {A: fixed, B: roller}\nloads: [{udl: 6}]"
CANTILEVER = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{point: P, at: B}]"
TWO_LOADS = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{point: P, at: B}, {udl: w}]"
BRACKET = """
kind: truss
joints: {A: [0, 0], B: [0, 2], C: [2, 2]}
members: [AC, BC]
supports: {A: pin, B: pin}
loads: [{point: 10, at: C}]
"""
MATRIX = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: pin, B: roller}\ncoordinates: [theta_A, theta_B]"

# In PROPPED: V_B = 9, M_AB = −12, and the deflection at midspan is wL⁴/192EI = 8 mm.
FIXTURES = [
    (
        PROPPED,
        "V_B",
        ["9", "9.0 kN", "9000 N", "9 kN up", "9 ↑", "V_B = 9", "9.09", "8.91", "72/8", "9 x 103 N"],
        ["9.091", "8.909", "9 N", "9 down", "-9"],
    ),
    (
        PROPPED,
        "M_AB",
        ["-12", "−12 kN·m", "-12000 N-m", "12 hogging", "12 kNm anticlockwise", "12 (ACW)", "-12 hogging"],
        ["12", "12 sagging", "12 clockwise"],
    ),
    (
        PROPPED,
        "dv@2",
        ["8 mm down", "8 mm", "0.008", "8", "0.8 cm", "8e-3 m", "downward 8mm", "8 x 10-3 m", "0.008 M"],
        ["8 m", "8 mm up", "0.008 mm", "80"],
    ),
    (PROPPED, "theta_B", ["-0.008", "0.008 rad anticlockwise", "-0.458°", "-8 mrad"], ["0.008"]),
    (PROPPED, "stable", ["yes", "Stable"], ["no"]),
    (PROPPED, "M_BA", ["0", "0.0 kN m"], ["0.001"]),
    (
        BRACKET,
        "F_AC",
        ["-10√2", "10√2 (C)", "14.14 kN (C)", "14.1 compression", "14.14 kN C", "-14.14 kN (C)", "14.14C", "14.14 c"],
        ["10√2", "14.14 (T)", "14.5 (C)"],
    ),
    (
        CANTILEVER,
        "dv_B",
        ["PL³/3EI", "P*L^3/(3*E*I)", "0.333 PL^3/EI", "Pl^3/3EI down", "1/3 PL^3/EI", "1/3PL^3/EI", "pl3/3ei"],
        ["PL^2/3EI", "PL^3/2EI", "0.32PL^3/EI", "PL^3/3"],
    ),
    (
        TWO_LOADS,
        "dv_B",
        ["PL^3/3EI + wL^4/8EI", "0.333PL^3/EI + 0.125wL^4/EI", "L^3(8P + 3wL)/24EI"],
        ["PL^3/3EI", "PL^3/3EI + wL^4/6EI", "PL^3/2EI + wL^4/8EI"],
    ),
    (
        MATRIX,
        "K",
        ["EI/L [[4, 2], [2, 4]]", "[4EI/L 2EI/L; 2EI/L 4EI/L]", "[[4, 2], [2, 4]] EI/L"],
        ["EI/L [[4, -2], [-2, 4]]", "EI/L [[4]]"],
    ),
]


@pytest.mark.parametrize(
    ("source", "name", "right", "wrong"), FIXTURES, ids=[f"{n}-{row[1]}" for n, row in enumerate(FIXTURES)]
)
def test_forms(source, name, right, wrong):
    posed = problem(source, find=[name])
    assert [text for text in right if not tutor.check(posed, {name: text}).correct] == []
    assert [text for text in wrong if tutor.check(posed, text).correct] == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [("nine", "neither a unit"), ("9 kN m", "a force is needed"), ("9 hogging", "does not fit"),
     ("9Q", "not in this problem"), ("-9 up", "both a minus sign and a direction"),
     ("", "empty"), ("9,0", "comma"), ("__import__('os')", "no meaning")],
)  # fmt: skip
def test_an_unreadable_answer_is_not_a_wrong_one(text, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        tutor.check(problem(PROPPED), {"V_B": text})


def test_how_it_was_read_is_shown():
    (result,) = tutor.check(problem(PROPPED), {"M_AB": "12000 N-m hogging"}).results
    assert result.read_as == "−12 kN·m"


def test_the_first_wrong_value_is_found_and_the_rest_followed_through():
    beam = """
    kind: beam
    joints: {A: 0, B: 6, C: 10}
    supports: {A: fixed, B: roller, C: fixed}
    loads: [{udl: 15, member: AB}, {udl: 12, member: BC}]
    """
    # With factors of a half, B's unbalanced 45 − 16 leaves M_BA = 45 − 14.5 and M_CB = 16 − 7.25.
    given = {"M_CB": "8.75", "FEM_BA": "45", "DF_BA": "0.5", "M_BA": "30.5", "V_A": "40"}
    results = tutor.check(problem(beam), given).results
    assert [(r.quantity, r.correct, r.follow_through) for r in results] == [
        ("FEM_BA", True, False),
        ("DF_BA", False, False),
        ("M_BA", False, True),
        ("M_CB", False, True),
        ("V_A", False, False),
    ]
    assert results[1].slip == "shared-equally"
    assert "Distribution factors" in results[1].step


def test_a_large_force_in_newtons_is_also_shown_and_read_in_kilonewtons():
    problem = tutor.loads("kind: beam\nunits: N mm\njoints: {A: 0, B: 4000}\nsupports: {A: fixed}\nloads: [{udl: 6}]")
    assert "V_A = 24000 N = 24 kN" in str(tutor.solve(problem))
    assert [tutor.check(problem, {"V_A": text}).correct for text in ("24", "24000", "24 N")] == [True, True, False]


def _with_range(tmp_path, find, limits):
    lines = [f"  {line}" for line in f"{PROPPED}\nfind: [{find}]".splitlines()]
    path = tmp_path / "1.yaml"
    path.write_text("\n".join(["topic: trusses", f"range: {limits}", "problem:", *lines]))
    return read_entry("mine/1", path)


@pytest.mark.parametrize(
    ("find", "limits", "right", "wrong"),
    [
        ("dv@2", "[7.5, 8.5]", ["7.6", "7.6 mm", "0.0084"], ["7.4", "8 m"]),
        ("dv@2", "[0.0075, 0.0085]", ["7.6", "0.0084"], ["8.6"]),
        ("dv@2", "[7.5, 8.5 mm]", ["7.6"], ["8.6", "1 m"]),
        ("M_A", "[11, 13]", ["-11.2", "12.9 hogging"], ["12", "-13.5"]),
        ("V_B", "[30, 36]", ["9"], ["31"]),
    ],
)
def test_a_teachers_range_is_read_in_the_unit_that_holds_the_answer(tmp_path, find, limits, right, wrong):
    posed = problem_of(_with_range(tmp_path, find, limits))
    assert [text for text in right + wrong if tutor.check(posed, text).correct] == right


def test_verifying_reports_a_range_that_misses_the_answer(tmp_path):
    with pytest.raises(tutor.ProblemError, match="does not hold its answer, 9 kN"):
        verify(_with_range(tmp_path, "V_B", "[30, 36]"))


def test_a_ratio_may_be_typed_as_a_percentage():
    material = tutor.loads("{kind: material, E: 200 GPa, G: 80 GPa, find: [nu]}")  # ν = E/2G − 1
    assert tutor.check(material, {"nu": "25%"}).correct
    assert not tutor.check(material, {"nu": "0.25%"}).correct
