import json

import pytest

from tests.support.commands import run
from tutor.study.bank.catalogue import entries
from tutor.study.bank.verifying import UNEXPLAINED, verify

OWN = """
topic: statics
printed: {V_A: %s}
problem: {kind: beam, joints: {A: 0, B: 6}, supports: {A: pin, B: roller}, loads: [{udl: 4}], find: [V_A]}
"""


@pytest.mark.parametrize("source", ["workbook", "test", "psc", "university", "diploma"])
def test_no_difference_from_a_source_is_unexplained(source):
    reports = [verify(entry) for entry in entries() if entry.source == source]
    assert reports and [report for report in reports if report.verdict == UNEXPLAINED] == []


def test_no_problem_is_both_in_the_bank_and_listed_as_missing():
    missing = {line.partition(":")[0] for line in run("bank", "missing").stdout.splitlines()}
    assert "workbook/6.21" in missing and not missing & {entry.id for entry in entries()}


@pytest.mark.parametrize(("printed", "status", "verdict"), [("12", 0, "Agrees: 1"), ("15", 1, "Unexplained: 1")])
def test_a_teacher_s_folder_is_verified(tmp_path, printed, status, verdict):
    (tmp_path / "term").mkdir()
    (tmp_path / "term" / "one.yaml").write_text(OWN % printed)
    assert run("bank", "add", tmp_path / "term").exit_code == 0
    result = run("bank", "verify", "term/one")
    assert result.exit_code == status and verdict in result.stdout
    run("bank", "remove", "term")
    assert run("solve", "term/one").exit_code == 2 and (tmp_path / "term" / "one.yaml").exists()


def test_the_list_is_filtered():
    found = json.loads(run("bank", "list", "--topic", "plastic", "--source", "workbook", "--format", "json").stdout)
    identifiers = [entry["id"] for entry in found]
    assert "workbook/8.C1" in identifiers and "workbook/6.C1" not in identifiers


def test_a_question_is_shown_without_its_answer():
    shown = run("bank", "show", "workbook/6.C1").stdout
    assert "Find" in shown and "2.7" not in shown and "Answer" not in shown


def test_the_book_s_wrong_answer_is_explained():
    result = run("check", "test/16", "40 mm")
    assert result.exit_code == 1 and "The book prints 40 mm, but it is 20 mm" in " ".join(result.stdout.split())
    assert "test/16" in run("bank", "errata").stdout


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["test/16", "20 mm"], 0),
        (["test/16", "twenty-ish?"], 2),
        (["workbook/8.10", "3:2"], 0),
        (["workbook/6.25", "--", "-2M0/3"], 0),
    ],
)
def test_an_answer_is_right_wrong_or_unreadable(arguments, status):
    assert run("check", *arguments).exit_code == status
