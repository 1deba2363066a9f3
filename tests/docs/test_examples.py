"""Every example in the manual runs."""

import re
import shlex
from pathlib import Path

import pytest

import tutor
from tests.support.commands import run
from tutor.hand_methods.registry import method_names
from tutor.study.bank.verifying import UNEXPLAINED, verify_file

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(language):
    return [
        pytest.param(block, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, block in enumerate(re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text(encoding="utf-8")))
    ]


@pytest.mark.parametrize("text", blocks("yaml"))
def test_a_problem_file_solves(text):
    solution = tutor.solve(tutor.loads(text))
    assert solution.verified
    assert max(map(len, solution.render("text").splitlines())) <= 100


@pytest.mark.parametrize("text", blocks("yml"))
def test_a_bank_entry_verifies(text, tmp_path):
    (tmp_path / "entry.yaml").write_text(text, encoding="utf-8")
    assert verify_file(("mine/entry", tmp_path / "entry.yaml")).verdict != UNEXPLAINED


@pytest.mark.parametrize("text", blocks("python"))
def test_a_program_runs(text):
    assert "assert" in text
    exec(text, {})


@pytest.mark.parametrize("text", blocks("console"))
def test_the_commands_succeed(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in text.splitlines():
        result = run(*shlex.split(line.removeprefix("$ tutor ")))
        assert result.exit_code == 0, (line, result.output)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_every_method_is_in_the_manual():
    index = (ROOT / "docs" / "methods" / "README.md").read_text(encoding="utf-8")
    assert [name for name in method_names() if f"`{name}`" not in index] == []
