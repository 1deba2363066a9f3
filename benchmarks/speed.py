"""Print the speed figures of docs/limits.md. Run `python -m benchmarks.speed [PART...]` on an idle machine."""

import json
import sys
from functools import partial
from importlib import import_module
from math import isclose
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import tutor
from benchmarks import lengths
from benchmarks.problems import LARGE, THREE_SPANS, Data
from benchmarks.timing import cold, warm, with_memory
from benchmarks.web import web_app
from tutor.study.bank.catalogue import entries
from tutor.study.families.catalogue import FAMILIES
from tutor.study.practice.questions import generate

_PEERS = {"SymPy's Beam": "sympy_beam", "anaStruct": "anastruct_beam", "PyNite": "pynite_beam"}


def whole_solution(data: Data, method: str | None = None) -> str:
    """Read, solve, check and write out as text."""
    return tutor.solve(tutor.loads(json.dumps(data)), method).render("text")


def _saved(data: Data, folder: Path, name: str = "problem") -> str:
    path = folder / f"{name}.json"
    path.write_text(json.dumps(data))
    return str(path)


def peers(folder: Path) -> None:
    answers = tutor.solve(tutor.loads(json.dumps(THREE_SPANS))).answers
    solvers = [import_module(f"benchmarks.{module}").reactions for module in _PEERS.values()]
    for solver in solvers:
        pairs = zip("ABCD", solver(), strict=True)
        assert all(isclose(answers[f"V_{joint}"], value, rel_tol=1e-4) for joint, value in pairs), "not the same beam"
    commands = [["-m", f"benchmarks.{module}"] for module in _PEERS.values()]
    ours = {
        "The tutor, asked for the reactions": {**THREE_SPANS, "find": [f"V_{joint}" for joint in "ABCD"]},
        "The tutor's whole analysis": THREE_SPANS,
    }
    files = [_saved(data, folder, f"beam{index}") for index, data in enumerate(ours.values())]
    as_process = cold(*commands, *(["-m", "tutor", "solve", file] for file in files), rounds=7)
    in_process = warm(*solvers, *(partial(whole_solution, data) for data in ours.values()))
    for name, first, later in zip([*_PEERS, *ours], as_process, in_process, strict=True):
        ratios = f"over SymPy's, {first / as_process[0]:.2f} and {later / in_process[0]:.2f}"
        print(f"{name}: cold {first * 1000:.0f} ms, warm {later * 1000:.1f} ms; {ratios}")


def _summary(what: str, times: dict[str, float]) -> None:
    slowest = ", ".join(f"{name} {times[name]:.2f} s" for name in sorted(times, key=times.__getitem__)[:-6:-1])
    print(f"{len(times)} {what}: median {median(times.values()) * 1000:.0f} ms; slowest {slowest}")


def bank(folder: Path) -> None:
    def solve(identifier: str) -> None:
        tutor.solve(tutor.load(identifier)).render("text")

    _summary("bank problems", {e.id: warm(partial(solve, e.id), rounds=1)[0] for e in entries() if e.problem})
    print(f"bank verify: {with_memory(['-m', 'tutor', 'bank', 'verify'])[0]:.1f} s")


def families(folder: Path) -> None:
    times = {
        f"{name}:{level}": warm(partial(generate, family, level, 1, "mcq"), rounds=1)[0]
        for name, family in FAMILIES.items()
        for level in (1, 2, 3)
    }
    _summary(f"fresh MCQs ({sum(taken > 0.3 for taken in times.values())} over 0.3 s)", times)


def large(folder: Path) -> None:
    for name, (data, method) in LARGE.items():
        seconds, megabytes = with_memory(["-m", "tutor", "solve", _saved(data, folder), "--method", method])
        in_process = warm(partial(whole_solution, data, method), rounds=3)[0]
        print(f"{name}, {method}: warm {in_process:.2f} s, cold {seconds:.2f} s, {megabytes:.0f} MB")


def commands(folder: Path) -> None:
    to_pdf = ["-m", "tutor", "solve", "workbook/6.C1", "-o", str(folder / "solution.pdf")]
    to_text = ["-m", "tutor", "solve", _saved(THREE_SPANS, folder)]
    as_text, as_html = cold(to_text, [*to_text, "-o", str(folder / "solution.html")])
    print(f"Text {as_text:.2f} s, HTML with figures {as_html:.2f} s, ratio {as_html / as_text:.2f}")
    print("--help {:.3f} s, PDF {:.2f} s".format(*cold(["-m", "tutor", "--help"], to_pdf, rounds=5)))


def worksheet(folder: Path) -> None:
    order = ["worksheet", "--students", "60", "--questions", "10", "--seed", "1", "-o", str(folder / "sheets")]
    print(
        "60 students by 10 questions: {:.0f} s, largest process {:.0f} MB".format(*with_memory(["-m", "tutor", *order]))
    )


def lines(folder: Path) -> None:
    lengths.main()


def web(folder: Path) -> None:
    web_app(folder)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (lines, peers, bank, families, large, commands, web, worksheet)}
    for chosen in sys.argv[1:] or parts:
        with TemporaryDirectory() as scratch:
            parts[chosen](Path(scratch))
