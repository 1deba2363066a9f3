from datetime import timedelta
from fractions import Fraction
from random import Random

import pytest
from click.testing import CliRunner

from tutor import ProblemError
from tutor.cli.main import main
from tutor.study.families.catalogue import FAMILIES
from tutor.study.home import home
from tutor.study.practice import records
from tutor.study.practice.choosing import Pool
from tutor.study.practice.mocks import Mocks, attempts_in, set_paper, topics_for_one
from tutor.study.practice.patterns import pattern_named, read_pattern
from tutor.study.practice.progress import Progress
from tutor.study.practice.questions import question_named
from tutor.study.practice.records import Item, Mock, now


def scheme(name):
    paper = set_paper(pattern_named(name), Random(1))
    return paper, {(Fraction(item.marks), Fraction(item.penalty)) for item in paper.items}


def test_the_marking_schemes():
    third = Fraction(1, 3)
    assert scheme("gate")[1] == {(1, third), (2, 2 * third), (1, 0), (2, 0)}
    assert all((s.penalty == third) == (s.form == "mcq") for s in pattern_named("gate").sections)
    assert scheme("ese")[1] == {(2, 2 * third)}
    paper, marks = scheme("test")
    assert (len(paper.items), paper.seconds, marks) == (25, 3600, {(1, 0)})
    own = pattern_named("psc").adjusted(7, 12, "1/4")
    assert (own.minutes, [(s.count, s.penalty) for s in own.sections]) == (12, [(7, Fraction(1, 4))])


def test_scoring_right_wrong_blank_and_partly_right():
    mcq, several, number = "euler-column:1:1:mcq", "gravity-dam:1:2:multiple-select", "euler-column:1:1:numerical"
    right, all_true = question_named(mcq).right_letters, question_named(several).right_letters
    items = [
        Item(mcq, "2", "2/3", right),
        Item(mcq, "1", "1/3", "A" if right != "A" else "B"),
        Item(mcq, "1", "1/3"),
        Item(several, "2", "0", all_true),
        Item(several, "2", "0", "ABCD"),
        Item(number, "2", "0", question_named(number).right_answer),
        Item(number, "2", "0", "1"),
    ]
    mocks, mock = Mocks(Progress()), Mock("Test", 600, items)
    mocks.add(mock)
    for _ in range(2):
        marked = mocks.hand_in(mock.id, attempts_in(mock))
    assert [item.score for item in marked.items] == [2, Fraction(-1, 3), 0, 2, 0, 2, 0]
    assert len(mocks.progress.attempts()) == 6


def test_a_late_answer_is_not_counted_and_a_pause_stops_the_clock(monkeypatch):
    mock, start = Mock("Test", 60, [Item("q", "1", "0")]), now()

    def at(seconds):
        monkeypatch.setattr(records, "now", lambda: start + timedelta(seconds=seconds))

    at(0), mock.set_clock(True), at(20), mock.set_clock(False), at(500), mock.set_clock(True)
    assert mock.seconds_left == 40
    at(541)
    with pytest.raises(ProblemError, match="time is up"):
        mock.answer(0, "A")


def test_a_test_is_left_resumed_and_reviewed_in_the_terminal():
    (home() / "patterns").mkdir(parents=True)
    (home() / "patterns" / "quiz.yaml").write_text(
        "minutes: 5\nsections: [{count: 2, form: numerical, marks: 3, topic: columns}]"
    )
    first = CliRunner().invoke(main, ["mock", "quiz", "--seed", "1"], input="nonsense\n1\nquit\n")
    assert "Cannot read" in first.output and "Paused" in first.output
    (mock,) = Mocks(Progress()).all()
    answer = question_named(mock.items[1].question).right_answer
    second = CliRunner().invoke(main, ["mock", "--resume"], input=f"{answer}\nsubmit\n")
    assert "Question 2 of 2" in second.output and "Score: 3 out of 6" in second.output
    assert "3 out of 6" in CliRunner().invoke(main, ["progress"]).output


@pytest.mark.parametrize("name", ["gate", "ese", "psc"])
def test_solid_mechanics_has_a_little_under_half_of_a_paper(name):
    solids = {"beam-stresses", "torsion", "stress-and-strain", "columns", "axial-bars", "thin-shells", "vibration"}
    pattern, random = pattern_named(name), Random(1)
    draws = [topics_for_one(pattern, Pool(), random) for _ in range(1000)]
    assert 420 <= sum(topics <= solids for topics in draws) <= 520  # About three standard deviations from 470.


def test_a_topic_gets_its_share_of_the_questions(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("minutes: 10\nshares: {torsion: 50, dams: 0}\nsections: [{count: 1, form: numerical}]")
    pattern, random = read_pattern(path), Random(1)
    draws = [topics_for_one(pattern, Pool(), random) for _ in range(400)]
    assert 170 <= draws.count({"torsion"}) <= 230  # Within three standard deviations of 200.
    assert not any("dams" in topics for topics in draws)
    path.write_text("minutes: 10\nshares: {torsion: 100}\nsections: [{count: 2, form: numerical}]")
    items = set_paper(read_pattern(path), random).items
    assert {FAMILIES[item.question.partition(":")[0]].topic for item in items} == {"torsion"}
    path.write_text("minutes: 10\nshares: {torsion: 60, dams: 60}\nsections: [{count: 1, form: numerical}]")
    with pytest.raises(ProblemError, match="more than 100"):
        read_pattern(path)
