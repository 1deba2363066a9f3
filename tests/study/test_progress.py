import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import timedelta
from pathlib import Path
from random import Random

import pytest

from tutor import ProblemError
from tutor.study.practice.choosing import Pool
from tutor.study.practice.progress import Progress
from tutor.study.practice.questions import question_named
from tutor.study.practice.records import Attempt, now
from tutor.study.practice.reviewing import due_dates, due_now, frequent_slips, mastery
from tutor.study.practice.transfer import import_progress

ROOT = Path(__file__).parents[2]


def attempt(card="euler-column", correct=True, days_ago=0, **more):
    at = (now() - timedelta(days=days_ago)).isoformat()
    return Attempt(at=at, question=card, card=card, topic="columns", answer="1", correct=correct, **more)


def test_a_killed_practice_loses_no_answer():
    name = "euler-column:1:4:mcq"
    command = [sys.executable, "-m", "tutor", "practice", name, "--count", "2"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT, encoding="utf-8"
    ) as process:
        process.stdin.write(question_named(name).right_letters + "\n")
        process.stdin.flush()
        assert any("right. Read as" in line for line in process.stdout)
        process.kill()
    assert [(each.question, each.correct) for each in Progress().attempts()] == [(name, True)]


def test_two_processes_share_the_file():
    script = (
        "from tutor.study.practice.progress import *\n"
        "for n in range(25): Progress().record(Attempt(question='q', card='c', topic='t', answer='a', correct=True))"
    )
    processes = [subprocess.Popen([sys.executable, "-c", script], cwd=ROOT) for _ in range(2)]
    assert [process.wait() for process in processes] == [0, 0]
    assert len(Progress().attempts()) == 50


def test_a_damaged_file_is_kept_aside(tmp_path):
    path = tmp_path / "progress.sqlite"
    path.write_bytes(b"not a database, but perhaps precious" * 50)
    progress = Progress(path)
    (aside,) = tmp_path.glob("progress.damaged-*")
    assert aside.read_bytes().startswith(b"not a database") and str(aside) in progress.notice
    assert progress.attempts() == []


def test_a_newer_file_is_left_alone(tmp_path):
    path = tmp_path / "progress.sqlite"
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 99")
    before = path.read_bytes()
    with pytest.raises(ProblemError, match="newer version"):
        Progress(path)
    assert path.read_bytes() == before


def test_export_and_import_merge_without_doubling(tmp_path):
    here, there = Progress(tmp_path / "a.sqlite"), Progress(tmp_path / "b.sqlite")
    here.record(attempt(slip="wrong-effective-length", correct=False, hints=2))
    there.record(attempt("gravity-dam"))
    assert [import_progress(there, here.exported().encode()) for _ in range(2)] == [1, 0]
    assert here.attempts()[0] in there.attempts() and len(there.attempts()) == 2


@pytest.mark.parametrize("change", [{"at": "yesterday"}, {"correct": "maybe"}, {"card": None}])
def test_a_bad_import_changes_nothing(tmp_path, change):
    source, target = Progress(tmp_path / "a.sqlite"), Progress(tmp_path / "b.sqlite")
    source.merge([attempt(days_ago=1), attempt()], [])
    data = json.loads(source.exported())
    data["attempts"][1] |= change
    with pytest.raises(ProblemError, match="not a progress export"):
        import_progress(target, json.dumps(data).encode())
    assert target.attempts() == []


def test_a_miss_comes_back_first_and_success_spaces_reviews_out():
    record = [attempt(days_ago=5), attempt(days_ago=1), attempt("rankine-column", False, 1, slip="strong-axis-used")]
    assert due_now(record) == ["rankine-column"]
    assert due_dates(record)["euler-column"] > now() + timedelta(days=3)
    assert Pool("columns").next_for(record, Random(0)).startswith("rankine-column:")
    assert frequent_slips(record) == [("strong-axis-used", 1)]


def test_mastery_needs_several_answers_and_favours_recent_ones():
    assert mastery([attempt()])[0].level == 0.25
    improving = [attempt(correct=False)] * 5 + [attempt()] * 5
    assert mastery(improving)[0].level > 0.6 > 0.4 > mastery(improving[::-1])[0].level
