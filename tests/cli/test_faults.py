"""Whatever goes wrong inside a command, the user gets a plain message."""

import errno

import pytest

from tests.support.commands import run


def failing(error):
    def fail(*arguments, **options):
        raise error

    return fail


@pytest.mark.parametrize(
    ("command", "broken"),
    [
        ("solve workbook/6.C1", "tutor.render.text.render"),
        ("solve workbook/6.C1 -o a.pdf", "tutor.render.pdf._template"),
        ("methods workbook/6.C1", "tutor.methods"),
        ("check test/16 20mm", "tutor.check"),
        ("bank list", "tutor.study.bank.catalogue.entries"),
        ("generate euler-column", "tutor.study.practice.questions.generate"),
        ("practice workbook/3.9", "tutor.study.practice.questions.Question.mark"),
        ("mock ese --questions 1 --seed 1", "tutor.cli.mock_session.show_question"),
        ("progress export a.json", "tutor.study.practice.progress.Progress.exported"),
        ("worksheet euler-column -f html", "tutor.render.html.sheet"),
        ("serve --no-browser --port 0", "tutor.web.server.serving"),
    ],
)
def test_a_fault_is_a_plain_message(monkeypatch, tmp_path, command, broken):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(broken, failing(KeyError("inner detail")))
    result = run(*command.split(), stdin="A\n")
    assert result.exit_code == 3
    assert result.stderr.startswith("Error: The tutor has a fault here.")
    assert "KeyError at " in result.stderr and len(result.stderr.splitlines()) == 1


@pytest.mark.parametrize(
    ("error", "status", "words"),
    [
        (OSError(errno.ENOSPC, "No space left on device", "a.html"), 2, "'a.html': no space left on device."),
        (MemoryError(), 3, "ran out of memory"),
        (BaseException("a panic"), 3, "has a fault"),
        (KeyboardInterrupt(), 1, "Aborted"),
    ],
)
def test_other_ways_to_fail(monkeypatch, error, status, words):
    monkeypatch.setattr("tutor.methods", failing(error))
    result = run("methods", "workbook/6.C1")
    assert result.exit_code == status and words in result.stderr


def test_a_developer_can_ask_for_the_traceback(monkeypatch):
    monkeypatch.setattr("tutor.methods", failing(KeyError("inner detail")))
    monkeypatch.setenv("TUTOR_DEBUG", "1")
    assert "KeyError: 'inner detail'" in run("methods", "workbook/6.C1").stderr
