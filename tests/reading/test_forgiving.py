"""Files as people type them, files past the limits, and damaged files."""

import os
import random
import subprocess
import sys

import pytest

import tutor
from tests.support.commands import run
from tutor.model.units import FORCE, Units
from tutor.reading.answers import Expected, read_answer
from tutor.study.families.catalogue import FAMILIES
from tutor.study.practice.questions import generate

CLEAN = """kind: beam
joints: {A: 0, B: 4}
supports: {A: pin, B: roller}
E: 200000 N/mm2
I: 1e7 mm4
loads:
  - {point: 12 kN, at: 2}
  - {moment: -8 kNm, at: A}
find: [V_B, dv@2]
"""


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\n", "\r\n"),
        ("  - ", "\t- "),
        ("kind: beam", "KIND: Beam"),
        ("supports: {A: pin, B: roller}", "Supports: {a: Hinged, b: ROLLER}"),
        ("A: pin, B: roller", "A: simply supported, B: simply supported"),
        ("{A: 0, B: 4}", "{A:0,B:4}"),
        ("{A: 0, B: 4}", "{a: 0, b: 400 cm}"),
        ("12 kN", "12KN"),
        ("12 kN", "12\u00a0kN"),
        ("12 kN", "“12 kN”"),
        ("-8 kNm", "−8 kN-m"),
        ("-8 kNm", "–8 KN.m"),
        ("200000 N/mm2", "2×10⁵ N/mm²"),
        ("point", "Point"),
        ("kind", "```yaml\nkind"),
    ],
)
def test_another_spelling_gives_the_same_result(old, new):
    answers = tutor.solve(tutor.loads(CLEAN.replace(old, new))).answers
    # V_B = P/2 − M/L, and the deflection is PL³/48EI − ML²/16EI.
    assert [float(value) for value in answers.values()] == [4, 0.004]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("12 kN", "12,5 kN", "comma"),
        ("12 kN", "1,000", "comma"),
        ("B: 4", "B: 4,5", "comma"),
        ("1e7 mm4", "10,000,000 mm4", "comma"),
        ("loads:", "lods:", "Did you mean 'loads'"),
        ("I: 1e7 mm4", "I: 1e7 mm4\nI: 2e7 mm4", "twice"),
    ],
)
def test_what_is_ambiguous_is_refused(old, new, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        tutor.loads(CLEAN.replace(old, new))


def test_a_title_in_an_indian_script_is_kept():
    title = "ബീം ഒന്ന്\u200d"
    assert title in str(tutor.solve(tutor.loads(f"title: {title}\n{CLEAN}")))


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 12)
)
PAST_THE_LIMITS = {
    "size": CLEAN + "#" * 300_000,
    "nesting": "kind: " + "[" * 400 + "]" * 400,
    "aliases": ALIASES,
    "joints": CLEAN.replace("B: 4", ", ".join(f"J{n}: {n}" for n in range(1, 2000))),
    "symbols": CLEAN.replace("find", "".join(f"  - {{point: P{n}, at: 1}}\n" for n in range(40)) + "find"),
    "power": CLEAN.replace("12 kN", "9^9^9^9"),
    "exponent": CLEAN.replace("12 kN", "1e999999999"),
    "terms": CLEAN.replace("12 kN", "(a+b+c+d+e+f+g+h)^12"),
    "brackets": CLEAN.replace("12 kN", "(" * 3000 + "1" + ")" * 3000),
}


@pytest.mark.skipif(sys.platform != "linux", reason="The caps need Linux")
@pytest.mark.parametrize("text", PAST_THE_LIMITS.values(), ids=PAST_THE_LIMITS)
def test_a_file_past_a_limit_is_refused_under_a_cap(text):
    capped = (
        "import resource as r; r.setrlimit(r.RLIMIT_AS, (500 << 20,) * 2); r.setrlimit(r.RLIMIT_CPU, (20, 20)); "
        "from tutor.cli.main import run; run()"
    )
    result = subprocess.run([sys.executable, "-c", capped, "solve", "-"], input=text, text=True, capture_output=True)
    assert result.returncode == 2 and "limit" in result.stderr


PIECES = ["0", "-1", "[]", "{}", "x", "1/0", "A", "ZZ", "√-1", "[[1]]", "{a: b}", "", "1e-7", "L", "rigid", "@", "∞"]


def damaged(text, chance):
    words = text.replace(",", " ,").replace("}", " }").replace("]", " ]").split(" ")
    index = chance.randrange(len(words))
    words[index] = chance.choice([*PIECES, chance.choice(words)]) + "\n" * words[index].count("\n")
    return " ".join(words)


@pytest.mark.parametrize("name", list(FAMILIES)[::3])
def test_a_damaged_file_is_solved_or_refused(name):
    text, chance, refused = generate(FAMILIES[name], 1, 0).file, random.Random(name), 0
    for _ in range(25):
        try:
            assert tutor.solve(tutor.loads(damaged(text, chance))).verified
        except tutor.ProblemError:
            refused += 1
    assert refused


def test_a_jumbled_answer_is_read_or_refused():
    pieces = [*"0123456789+-*/^().,:√ []=;", "kN", "mm", "P", "L", "e", "down", "(C)", "sin", "pi", "²", "log"]
    chance, outcomes = random.Random(1), set()
    for form in ("value", "matrix") * 600:
        try:
            text = "".join(chance.choices(pieces, k=chance.randint(1, 7)))
            outcomes.add(bool(read_answer(text, Expected(FORCE, Units(), form=form)).values))
        except tutor.ProblemError:
            outcomes.add(False)
    assert outcomes == {True, False}


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_output_survives_a_narrow_console(encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding, "NO_COLOR": "1"}
    result = subprocess.run([sys.executable, "-m", "tutor", "solve", "test/16"], env=environment, capture_output=True)
    assert result.returncode == 0 and b"20 mm" in result.stdout and b"\x1b" not in result.stdout


def test_a_clamp_with_no_rigidity_is_refused():
    text = "kind: beam\njoints: {A: 0, B: 2}\nsupports: {A: fixed}\nEI: x\nloads: [{moment: 5, at: B}]\nfind: [dv_B]"
    problem = tutor.loads(text)
    for method in tutor.methods(problem):
        with pytest.raises(tutor.ProblemError):
            tutor.solve(problem, method).render()


def test_a_solve_that_never_ends_is_given_up(monkeypatch):
    monkeypatch.setattr("tutor.api.solution_of", lambda *_: [None for _ in iter(int, 1) if False])
    result = run("solve", "-", "--time-limit", "0.05", stdin=CLEAN)
    assert result.exit_code == 2 and "limit of 0.05 seconds" in result.stderr
