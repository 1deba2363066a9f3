"""Every example in the manual runs."""

import re
from pathlib import Path

import pytest

import tutor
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
