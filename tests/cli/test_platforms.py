"""What differs in a background job, on Windows, and in a fresh installation."""

import ast
import errno
import os
import signal
import sys
import time
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path
from types import SimpleNamespace

import click
import pytest
from packaging.requirements import Requirement

from tests.support.commands import run
from tutor import ProblemError
from tutor.cli import main
from tutor.cli.time_limit import limited_to
from tutor.workers import _Worker

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
REQUIRED = {needed.name: needed for needed in map(Requirement, PROJECT["dependencies"])}


@pytest.fixture(params=[signal.default_int_handler, signal.SIG_IGN], ids=["foreground", "background"])
def handler(request):
    before = signal.signal(signal.SIGINT, request.param)
    yield request.param
    signal.signal(signal.SIGINT, before)


def test_the_time_limit_holds_whether_or_not_interrupts_are_ignored(handler):
    with pytest.raises(ProblemError, match="limit of 0.05 seconds"), limited_to(0.05):
        for _ in range(1000):
            time.sleep(0.01)
    assert signal.getsignal(signal.SIGINT) == handler


def test_the_time_limit_leaves_ctrl_c_as_it_was(handler):
    stopped = False
    try:
        with limited_to(60):
            signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        stopped = True
    assert stopped == (handler != signal.SIG_IGN)


def test_ctrl_c_is_silent_in_an_idle_worker_and_skips_its_waiting_jobs(handler, monkeypatch):
    monkeypatch.setattr(_Worker, "stopped", False)
    _Worker.start()
    signal.raise_signal(signal.SIGINT)
    if handler == signal.SIG_IGN:
        assert _Worker.do(abs, -2) == 2
    else:
        with pytest.raises(KeyboardInterrupt):
            _Worker.do(abs, -2)


def test_windows_does_not_take_an_answer_for_a_file_pattern(monkeypatch, tmp_path, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "2 and 10").touch()
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(main, "gc", SimpleNamespace(set_threshold=lambda count: None, freeze=lambda: None))
    monkeypatch.setattr(sys, "argv", ["tutor", "check", "test/16", "2*10", "mm"])
    with pytest.raises(SystemExit) as stop:
        main.run()
    assert stop.value.code == 0, capsys.readouterr()


def test_a_file_that_is_open_elsewhere_is_named_as_such_and_kept(monkeypatch, tmp_path):
    def refuse(draft, target):
        raise PermissionError(errno.EACCES, "Access is denied")

    (tmp_path / "a.txt").write_text("earlier")
    monkeypatch.setattr(Path, "replace", refuse)
    result = run("solve", "test/16", "-o", tmp_path / "a.txt")
    assert result.exit_code == 2 and "open in another program" in result.stderr
    assert [path.read_text() for path in tmp_path.glob("*a.txt*")] == ["earlier"]


def test_every_package_that_is_imported_is_declared():
    imported = set()
    for path in (ROOT / "tutor").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.split(".")[0])
    providers = packages_distributions()
    needed = {providers[name][0].lower() for name in imported - {"tutor", *sys.stdlib_module_names}}
    assert needed - set(REQUIRED) == set()


@pytest.mark.parametrize(
    ("system", "machine", "has_wheel"),
    [("win32", "ARM64", False), ("win32", "AMD64", True), ("darwin", "arm64", True), ("linux", "aarch64", True)],
)
def test_typst_is_required_only_where_it_has_a_wheel(system, machine, has_wheel):
    assert REQUIRED["typst"].marker.evaluate({"sys_platform": system, "platform_machine": machine}) == has_wheel


def test_without_typst_only_pdf_is_refused(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert "needs the typst package" in run("solve", "test/16", "-o", tmp_path / "a.pdf").stderr
    assert run("worksheet", "euler-column", "-f", "html", "-o", tmp_path).exit_code == 0
