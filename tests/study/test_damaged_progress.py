"""Damage costs only the records that it touches, and a mock can move between computers."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.support.commands import run
from tutor import ProblemError
from tutor.study.home import home
from tutor.study.practice.mocks import Mocks
from tutor.study.practice.progress import Progress
from tutor.study.practice.records import Attempt
from tutor.study.practice.transfer import import_progress

RELEASED = Path(__file__).parent / "released"
UNFINISHED = "c940aa35"


@pytest.fixture
def path():
    home().mkdir(parents=True, exist_ok=True)
    return shutil.copyfile(RELEASED / "progress.sqlite", home() / "progress.sqlite")


def rows_of(path):
    with closing(sqlite3.connect(path)) as database:
        database.text_factory = bytes
        return {row for table in ("attempts", "mocks") for row in database.execute(f"SELECT * FROM {table}")}


@pytest.mark.parametrize(
    ("table", "damage"),
    [
        ("attempts", "at = '2026-13-45'"),
        ("attempts", "at = '2026-12-21T02:55:03'"),
        ("attempts", "at = '9999-12-31T23:59:59+00:00'"),
        ("attempts", "answer = CAST(x'ff41' AS TEXT)"),
        ("attempts", "correct = 'maybe'"),
        ("attempts", "hints = -1"),
        ("attempts", "id = NULL"),
        ("mocks", "state = substr(state, 1, 90)"),
        ("mocks", "state = CAST(x'ff41' AS TEXT)"),
        ("mocks", "state = '[]'"),
        ("mocks", "state = replace(state, '2/3', '2/0')"),
        ("mocks", "state = replace(state, '1800.0', 'NaN')"),
        ("mocks", "state = replace(state, '2026-12', '2026-42')"),
        ("mocks", "id = 'another'"),
    ],
)
def test_a_damaged_row_is_kept_aside_and_the_others_stay(path, table, damage):
    whole = rows_of(path)
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(f"UPDATE {table} SET {damage} WHERE rowid = 1")
    damaged = rows_of(path)

    shown = run("progress")
    (aside,) = home().glob("progress.damaged-*")
    assert shown.exit_code == 0 and "Mastery" in shown.stdout
    assert "1 of its records" in shown.stderr and str(aside) in shown.stderr
    assert rows_of(aside) == damaged
    assert rows_of(path) == whole & damaged and len(rows_of(path)) == 7
    assert run("progress").stderr == ""


def test_records_are_rescued_from_a_file_cut_short(path):
    Progress().merge(
        [Attempt(question="q", card="c", topic="t", answer="1" * 200, correct=True) for _ in range(99)], []
    )
    cut = path.read_bytes()[:-4096]  # One page, which holds fewer than 20 of those attempts.
    path.write_bytes(cut)
    progress = Progress()
    (aside,) = home().glob("progress.damaged-*")
    assert aside.read_bytes() == cut
    assert len(progress.attempts()) > 105 - 20 and len(progress.mocks()) == 2


@pytest.mark.parametrize("damaged", [b"hintz INTEGER", b"hint\xff INTEGER", b"hints (\xffTEGER"])
def test_a_damaged_table_heading_is_damage_too(path, damaged):
    path.write_bytes(path.read_bytes().replace(b"hints INTEGER", damaged))
    progress = Progress()
    assert "damaged" in progress.notice and len(progress.mocks()) == 2


@pytest.mark.parametrize(
    ("good", "bad"),
    [('"2/3"', '"2/0"'), ('"hints": 0', f'"hints": {10**30}'), ('"B"', r'"\ud800"'), ("2026-12-21", "9999-12-31")],
)
def test_an_import_with_an_impossible_value_changes_nothing(good, bad):
    text = (RELEASED / "progress.json").read_text(encoding="utf-8").replace(good, bad)
    with pytest.raises(ProblemError, match="not a progress export"):
        import_progress(Progress(), text.encode())
    assert Progress().attempts() == []


def carry_on(progress, index, answer, seconds):
    with Mocks(progress).changing(UNFINISHED) as mock:
        mock.items[index].answer = answer
        mock.used += seconds


@pytest.fixture
def elsewhere(path, tmp_path):
    other = Progress(tmp_path / "elsewhere.sqlite")
    import_progress(other, Progress().exported().encode())
    carry_on(other, 2, "C", seconds=60)
    return other


@pytest.mark.parametrize("finished", [False, True])
def test_a_mock_carried_on_elsewhere_comes_back_up_to_date(elsewhere, finished):
    here = Progress()
    earlier = here.exported().encode()
    if finished:
        Mocks(elsewhere).hand_in(UNFINISHED, [None] * 6)
    assert import_progress(here, elsewhere.exported().encode()) == 1
    assert Mocks(here).named(UNFINISHED).finished == finished
    assert import_progress(here, elsewhere.exported().encode()) == 0
    assert import_progress(here, earlier) == 0
    assert here.mocks() == elsewhere.mocks()


def test_a_mock_carried_on_in_both_places_loses_no_answer(elsewhere):
    here = Progress()
    carry_on(here, 1, "99", seconds=10)
    import_progress(here, elsewhere.exported().encode())
    answers = [[item.answer for item in mock.items[:3]] for mock in here.mocks() if not mock.finished]
    assert sorted(answers) == [["A", "", "C"], ["A", "99", ""]]


def test_an_import_never_changes_a_result(path):
    data = json.loads(Progress().exported())
    data["mocks"][0]["used"] += 60
    data["mocks"][0]["items"][1]["correct"] = True
    before = Progress().mocks()
    assert import_progress(Progress(), json.dumps(data).encode()) == 0
    assert Progress().mocks() == before


def test_progress_works_where_connect_takes_keywords_only(monkeypatch, path):
    """As it does from Python 3.15."""
    connect = sqlite3.connect
    monkeypatch.setattr(sqlite3, "connect", lambda database, /, **options: connect(database, **options))
    assert "3.33 out of 6" in run("progress").stdout
    assert run("practice", "workbook/3.9", stdin="A\n").exit_code == 0
    assert run("mock", "--resume", stdin="quit\n").exit_code == 0
    assert len(Progress().attempts()) == 7
