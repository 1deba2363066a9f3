import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.commands import run
from tutor.steps.end_moments import fixed_end_moments

BEAM = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 8}]\nfind: [V_B]\n"


def test_a_bank_problem_is_found_by_its_id():
    result = run("solve", "workbook/6.C1")
    assert result.exit_code == 0
    assert "M_BA = 2.716 kN·m" in result.stdout


def test_standard_input_and_json():
    assert json.loads(run("solve", "-", "--format", "json", stdin=BEAM).stdout)["answers"]["V_B"]["value"] == 18


@pytest.mark.parametrize(("name", "start"), [("out.html", "<!DOCTYPE"), ("out.md", "# Beam"), ("out.json", "{")])
def test_the_format_follows_the_ending(tmp_path, name, start):
    assert run("solve", "-", "-o", tmp_path / name, stdin=BEAM).exit_code == 0
    assert (tmp_path / name).read_text(encoding="utf-8").lstrip().startswith(start)
    assert len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["workbook/6.C1x"], "Did you mean workbook/6.C1"),
        (["-", "--method", "moment-distrbution"], "Did you mean 'moment-distribution'"),
        (["-", "-o", "out.docx"], "names no format"),
        (["-", "-o", "no/such/folder/out.txt"], "Cannot write"),
        (["."], "it is a folder"),
    ],
)
def test_unusable_input_exits_2_with_the_cause(arguments, cause):
    result = run("solve", *arguments, stdin=BEAM)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_the_problem_file_is_never_overwritten(tmp_path):
    path = tmp_path / "beam.txt"
    path.write_text(BEAM)
    assert run("solve", path, "-o", path).exit_code == 2
    assert path.read_text() == BEAM


def test_a_failed_self_check_exits_3_with_no_answer(monkeypatch):
    monkeypatch.setattr(fixed_end_moments, "_of_spread", lambda shape, w, L, mark: (-w * L**2 / 8, w * L**2 / 8))
    result = run("solve", "-", "--method", "slope-deflection", stdin=BEAM)
    assert (result.exit_code, result.stdout) == (3, "")


def test_methods_are_listed_one_a_line():
    assert {"moment-distribution", "slope-deflection"} <= set(run("methods", "-", stdin=BEAM).stdout.splitlines())


@pytest.mark.parametrize(("arguments", "module"), [(["--help"], "sympy"), (["solve", "workbook/6.C1"], "matplotlib")])
def test_a_command_loads_only_what_it_needs(arguments, module):
    command = [sys.executable, "-X", "importtime", "-m", "tutor", *arguments]
    result = subprocess.run(command, capture_output=True, cwd=Path(__file__).parents[2], check=True)
    assert b"click" in result.stderr
    assert module.encode() not in result.stderr.split()
