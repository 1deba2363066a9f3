import pytest

import tutor
from tests.support.solving import assert_answers, problem
from tutor import ProblemError

BEAM = """\
kind: beam
joints: {A: 0, B: 6}
supports: {A: fixed, B: roller}
loads:
  - {udl: 10 kN/m}
find: [V_B]
"""
FRAME = """
kind: frame
joints: {A: [0, 0], B: [0, 4], C: [5, 4]}
members: [AB, BC]
supports: {A: fixed}
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("supports", "suports", r"Line 3: Unknown key 'suports'\. Did you mean 'supports'"),
        ("B: roller", "Q: roller", r"Line 3: There is no joint Q\. The joints are A and B"),
        ("roller", "roler", "Line 3: .*Did you mean 'roller'"),
        ("B: 6", "A: 6", "Line 2: 'A' is given twice"),
        ("B: 6", "B: 0", "Line 2: Joints A and B are out of order"),
        ("B: 6", "B: 6,5", "Line 2: A comma has cut"),
        ("B: 6}", "B: 6", "Line 2: A bracket opened here is not closed"),
        ("{udl: 10 kN/m}", "{point: 10, at: 7.25}", "Line 5: The position 7.25 m is off the beam"),
        ("{udl: 10 kN/m}", "{point: 10, at: Q}", "Line 5: There is no joint Q"),
        ("{udl: 10 kN/m}", "{point: 10}", "Line 5: 'at' is missing"),
        ("{udl: 10 kN/m}", "{udl: 10, at: 2}", "Line 5: 'at' does not go with 'udl'"),
        ("{udl: 10 kN/m}", "{udl: 10, from: 4, to: 2}", "Line 5: .*'from' must be less than 'to'"),
        ("{udl: 10 kN/m}", "{rotation: 0.01, at: B}", "Line 5: The roller at B turns freely"),
        ("{udl: 10 kN/m}", "{temperature: 30}", "Line 5: .*no 'alpha'"),
        ("V_B", "M_AC", "Line 6: 'M_AC' names no joint or member"),
        ("V_B", "BM", "Line 6: 'BM' needs a position"),
        ("kind: beam", "kind: beam\nEI: -5", "Line 2: 'EI' must be greater than zero"),
        ("kind: beam", "kind: bean", "Line 1: .*Did you mean 'beam'"),
        ("kind: beam", "kind: beam\nunits: kN", "Line 2: .*not a force and a length"),
    ],
)
def test_an_error_gives_the_line_and_the_cause(old, new, message):
    with pytest.raises(ProblemError, match=message):
        tutor.loads(BEAM.replace(old, new))


def test_faults_in_several_loads_are_reported_together():
    with pytest.raises(ProblemError, match=r"(?s)Line 5.*off the beam.*Line 6.*no joint Z"):
        tutor.loads(BEAM.replace("{udl: 10 kN/m}", "{point: 1, at: 9}\n  - {point: 1, at: Z}"))


ALIAS_BOMB = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    "text", ["", "just words", "joints: " + "[" * 5000, "kind: beam\n---\nkind: beam", "kind: *no", "\0", ALIAS_BOMB]
)
def test_text_that_is_no_problem_is_refused(text):
    with pytest.raises(ProblemError):
        tutor.loads(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    path = tmp_path / "beam.yaml"
    typed = BEAM.replace("kind: beam", "Kind: Beam\ntitle: “Façade”").replace("A: 0", "A:0").replace("  -", "\t-")
    path.write_bytes(typed.replace("10 kN", "10\u00a0KN").replace("\n", "\r\n").encode(encoding))
    assert tutor.load(path).title == "Façade"
    assert tutor.solve(tutor.load(path)).answers["V_B"] * 8 == 3 * 10 * 6


def test_joints_named_like_yaml_booleans_are_names():
    text = "kind: beam\njoints: {N: 0, Y: 4}\nsupports: {N: fixed}\nloads: [{point: 2, at: Y}]"
    assert_answers(text, None, {"M_N": -8})


def test_a_member_named_backwards_is_measured_from_its_first_name():
    assert_answers(FRAME, None, {"M_A": -30}, loads=[{"point": 10, "member": "CB", "at": 2}])


def test_a_small_letter_beside_a_joint_of_that_name_is_a_symbol():
    loads = [{"point": "W", "at": "a"}]
    assert_answers(BEAM, None, {"M_A": "-W*a"}, joints={"A": 0, "B": "L"}, supports={"A": "fixed"}, loads=loads)


def test_a_truss_is_loaded_only_at_its_joints():
    with pytest.raises(ProblemError, match="loaded only at its joints"):
        problem(FRAME, kind="truss", loads=[{"udl": 2, "member": "AB"}])


def test_assume_settles_how_symbols_compare():
    data = {"joints": {"A": 0, "B": "L"}, "supports": {"A": "fixed"}, "loads": [{"point": "W", "at": "a"}]}
    with pytest.raises(ProblemError, match="whether a is less or greater than b"):
        assert_answers(BEAM, None, {"BM@b": 0}, **data)
    assert_answers(BEAM, None, {"BM@b": "-W*(a - b)"}, assume=["b < a"], **data)
