"""What the first release stored still opens whole, and its question ids mean what they did."""

import json
import shutil
from dataclasses import asdict
from fractions import Fraction
from pathlib import Path

import pytest

from tests.support.commands import run
from tutor.study.home import home
from tutor.study.practice.mocks import Mocks, attempts_in
from tutor.study.practice.progress import Progress
from tutor.study.practice.questions import question_named

RELEASED = Path(__file__).parent / "released"
EXPORT = json.loads((RELEASED / "progress.json").read_text(encoding="utf-8"))
QUESTIONS = json.loads((RELEASED / "questions.json").read_text(encoding="utf-8"))
STORED_IDS = {attempt["question"] for attempt in EXPORT["attempts"]}
STORED_IDS |= {item["question"] for mock in EXPORT["mocks"] for item in mock["items"]}


@pytest.fixture(params=["database", "export"])
def progress(request):
    if request.param == "database":
        home().mkdir(parents=True, exist_ok=True)
        shutil.copyfile(RELEASED / "progress.sqlite", home() / "progress.sqlite")
    else:
        assert run("progress", "import", RELEASED / "progress.json").output == "Added 8 records.\n"
    return Progress()


def test_released_progress_opens_whole(progress):
    assert progress.notice == ""
    assert len(progress.attempts()) == 6
    assert [asdict(attempt) for attempt in progress.attempts()] == EXPORT["attempts"]
    assert json.loads(progress.exported()) == EXPORT
    shown = run("progress").output
    assert "ESE preliminary pattern: 3.33 out of 6" in shown
    assert "GATE pattern: unfinished" in shown


def test_the_finished_mock_is_marked_as_it_was(progress):
    finished = Mocks(progress).named("672f94c4")
    assert finished.score == 2 - Fraction(2, 3) + 2
    assert [attempt.correct for attempt in attempts_in(finished)] == [True, False, True]
    assert "Score: 3.33 out of 6" in run("mock", "--review").output


def test_the_unfinished_mock_can_be_resumed(progress):
    sitting = run("mock", "--resume", stdin="go 3\nC\nsubmit\n")
    assert "Question 2 of 6" in sitting.output
    resumed = Mocks(progress).named("c940aa35")
    assert resumed.finished
    assert [item.answer for item in resumed.items] == ["A", "", "C", "", "", ""]
    assert resumed.score == 2 - Fraction(1, 3)


def as_recorded(identifier):
    question = question_named(identifier)
    return {
        "problem": question.file or question.entry.text,
        "form": question.form,
        "options": list(question.entry.options),
        "right": question.right_letters,
    }


def without_wording(record):
    """Each statement to select keeps its value and its place. The words for its quantity may improve."""
    if record["form"] != "multiple-select" or not record["problem"].startswith("kind:"):
        return record
    return record | {"options": [option.rpartition(" is ")[2] for option in record["options"]]}


@pytest.mark.parametrize("identifier", sorted(STORED_IDS))
def test_a_stored_id_gives_the_same_question(identifier):
    assert without_wording(as_recorded(identifier)) == without_wording(QUESTIONS[identifier])


@pytest.mark.parametrize("identifier", [identifier for identifier in QUESTIONS if identifier not in STORED_IDS])
def test_every_family_draws_what_it_did(identifier):
    assert without_wording(as_recorded(identifier)) == without_wording(QUESTIONS[identifier])
