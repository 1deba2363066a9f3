"""Whatever is not used is quoted, and whatever is assumed is a remark."""

import json
import re
from random import Random

import pytest

import tutor
from benchmarks.reading import batch

BEAM = "A simply supported beam of span 6 m carries 10 kN at its centre. {} Find the maximum bending moment."


@pytest.mark.parametrize(
    ("clause", "quoted"),
    [
        ("Allow for the self weight.", "self weight"),
        ("The beam is tapered.", "tapered"),
        ("The load is applied suddenly.", "suddenly"),
        ("The load is inclined at 30° to the vertical.", "30°"),
        ("A second load of 15 kN also acts.", "15 kN"),
        ("The impact factor is 1.5.", "1.5"),
        ("A prop is added.", "prop"),
        ("The supports are wobbly.", "wobbly"),
        ("It also carries the loads shown.", "shown"),
    ],
)
def test_a_clause_that_is_not_used_is_quoted(clause, quoted):
    with pytest.raises(tutor.ProblemError, match=re.escape(quoted)):
        tutor.read_question(BEAM.format(clause))


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        ("A simply supported beam of span 5 m is loaded as shown. Draw the SFD.", "any load"),
        ("A three-hinged arch of span 20 m carries 8 kN at the crown. Find the thrust.", "the rise"),
        ("Find the Euler load of a strut 3 m long and 50 mm in diameter. E = 200 GPa.", "end conditions"),
        ("A beam of span 6 m carries 10 kN/m. Draw the BMD.", "how the beam is supported"),
        ("A cantilever 3 m long carries a point load of at its tip. Draw the BMD.", "size of this load"),
        ("A simply supported beam of span 6 m carries 5 kN/m over 2 m. Draw the BMD.", "where that starts"),
        ("A simple beam of span 6 m carries 5, 6 and 7 kN at 1 m and 2 m from A.", "pair off"),
        ("A simply supported beam of span 6 m, fixed at both ends, carries 5 kN/m.", "other supports"),
        ("Beam ABC, 9 m long, is supported at A and B. AB = 5 m and BC = 3 m. It carries 5 kN/m.", "other lengths"),
        ("Continuous beam ABC is shown in Fig. 2. AB = BC = 5 m. B sinks by 8 mm.", "figure"),
        ("What is the capital of Kerala?", "what this question is about"),
        ("  ", "no question"),
        ("A beam. " * 251, "2,000 characters"),
    ],
)
def test_what_is_missing_is_named(question, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        tutor.read_question(question)


@pytest.mark.parametrize(
    ("question", "remark"),
    [
        ("A continuous beam has spans of 4 m and 6 m, and carries 5 kN/m throughout.", "taken to be simply supported"),
        ("A cantilever 3 m long carries a couple of 5 kNm at its tip.", "taken as clockwise"),
        ("A cantilever 3 m long carries 5 kN at its tip, as shown in the figure.", "cannot see the figure"),
        ("A cantilever 3 m long carries 5 kN at its tip. EI = 2x104 kNm2.", "2 × 10^4"),
        ("A cantilver 3 m long carries 5 kN at its tip.", "read as 'cantilever'"),
        ("A dormitory cantilever 3 m long carries 5 kN at its tip.", "'dormitory' is not known"),
        ("Define shear force. A cantilever 3 m long carries 5 kN at its tip. Draw the SFD.", "Define shear force"),
    ],
)
def test_what_is_assumed_is_a_remark_of_the_solution(question, remark):
    solution = tutor.solve(tutor.loads(tutor.read_question(question)))
    assert any(remark in each for each in json.loads(solution.render("json"))["remarks"])


@pytest.mark.parametrize(
    ("question", "kept"),
    [
        ("A three-hinged arch of span 20 m carries 8 kN at the crown. Find the thrust.", {"point": "8 kN", "at": "10"}),
        ("A cantilever 3 m long carries 5 kN somewhere, and 2 kN/m throughout.", {"udl": "2 kN/m"}),
    ],
)
def test_what_follows_a_gap_is_kept_for_the_editor(question, kept):
    with pytest.raises(tutor.ProblemError) as refusal:
        tutor.read_question(question)
    assert refusal.value.understood["loads"] == [kept]


def test_a_remark_stays_text():
    problem = tutor.loads("{kind: beam, joints: {A: 0, B: 2}, supports: {A: fixed}, remarks: ['<b>$x$</b> wab']}")
    assert "&lt;b&gt;$x$&lt;/b&gt; wab" in tutor.solve(problem, "indeterminacy").render("html")


def test_no_number_of_a_question_is_ignored():
    """Changing any one value must change the problem, or else be refused."""
    random = Random(1)
    sizes = re.compile(r"(?<![\d.^{x×])\d+(?= ?(?:[kK]N|mm|m)\b)")
    has_options = re.compile(r"\([aA1i]\)|\)\s*\d|Ans")
    questions = [entry["words"] for entry in batch() if "problem" in entry]
    plain = [words for words in questions if sizes.search(words) and not has_options.search(words)]
    for words in random.sample(plain, 30):
        value = random.choice(list(sizes.finditer(words)))
        changed = f"{words[: value.start()]}{int(value.group()) + 1}{words[value.end() :]}"
        try:
            assert tutor.read_question(changed) != tutor.read_question(words), changed
        except tutor.ProblemError:
            continue


def test_a_garbled_question_is_read_or_refused_and_never_crashes():
    random = Random(2)
    questions = [entry["words"].split() for entry in batch()]
    refused = 0
    for words in random.sample(questions, 60):
        cut = random.randrange(len(words))
        try:
            tutor.read_question(
                " ".join([*words[:cut], *random.sample(random.choice(questions), 2), *words[cut + 3 :]])
            )
        except tutor.ProblemError:
            refused += 1
    assert refused > 30
