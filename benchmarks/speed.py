"""Print the speed table of docs/limits.md. Run `python -m benchmarks.speed` on an idle machine."""

import json
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import tutor
from benchmarks import sympy_beam
from benchmarks.problems import LARGE, THREE_SPANS, Data
from benchmarks.timing import cold, warm


def whole_solution(data: Data, method: str | None = None) -> str:
    """Read, solve, check and write out as text."""
    return tutor.solve(tutor.loads(json.dumps(data)), method).render("text")


def beside_sympy() -> None:
    answers = tutor.solve(tutor.loads(json.dumps(THREE_SPANS))).answers
    assert [answers[f"V_{joint}"] for joint in "ABCD"] == sympy_beam.reactions(), "the two solve different beams"
    with TemporaryDirectory() as folder:
        path = Path(folder) / "beam.json"
        path.write_text(json.dumps(THREE_SPANS))
        as_process = cold(["-m", "tutor", "solve", str(path)], ["-m", "benchmarks.sympy_beam"])
    in_process = warm(partial(whole_solution, THREE_SPANS), sympy_beam.reactions)
    print("| Three-span beam | Tutor, whole solution | SymPy's Beam, reactions | Ratio |\n|---|---|---|---|")
    for name, (ours, theirs) in (("Cold process", as_process), ("Warm", in_process)):
        print(f"| {name} | {ours * 1000:.0f} ms | {theirs * 1000:.0f} ms | {ours / theirs:.2f} |")


def large_problems() -> None:
    print("\n| Problem | Method | Warm |\n|---|---|---|")
    for name, (data, method) in LARGE.items():
        print(f"| {name} | {method} | {warm(partial(whole_solution, data, method), rounds=3)[0]:.2f} s |")
    print(f"\n`tutor --help`: {cold(['-m', 'tutor', '--help'])[0] * 1000:.0f} ms")


if __name__ == "__main__":
    beside_sympy()
    large_problems()
