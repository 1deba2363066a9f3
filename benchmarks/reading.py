"""Score a batch of questions in words: `python -m benchmarks.reading [BATCH.yaml]`.

Each entry has `words`, and either the `problem` that they mean or `refuse`. The default batch is the one in the tests.
"""

import sys
from collections import Counter
from contextlib import suppress
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any

import yaml

import tutor
from tutor.algebra.exact import same
from tutor.reading.file_layout import problem_file

Entry = dict[str, Any]
IN_THE_TESTS = Path(__file__).parents[1] / "tests" / "words" / "questions.yaml"


def batch(path: Path = IN_THE_TESTS) -> list[Entry]:
    return list(yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))


def verdict(entry: Entry) -> str:
    """Right, refused or misread. The reading is solved for the quantities that the writer named."""
    try:
        read = yaml.load(tutor.read_question(entry["words"]), yaml.BaseLoader)
    except tutor.ProblemError:
        return "right" if "refuse" in entry else "refused"
    if "refuse" in entry:
        return "misread"
    meant = _answers(entry["problem"])
    if "such_that" in read or "cases" in read:  # Its unknown may have another letter.
        found = _answers(read).values()
        return "right" if any(same(value, next(iter(meant.values()))) for value in found) else "misread"
    if read.get("method") != "plastic":
        read.pop("method", None)
    try:
        found_by_name = _answers(read | {"find": entry["problem"]["find"]})
    except tutor.ProblemError:
        return "misread"
    return "right" if all(same(found_by_name[name], value) for name, value in meant.items()) else "misread"


def _answers(data: Entry) -> Entry:
    return tutor.solve(tutor.loads(problem_file(data))).answers


def _seconds_to_read(words: str) -> float:
    started = process_time()
    with suppress(tutor.ProblemError):
        tutor.read_question(words)
    return process_time() - started


def main() -> None:
    entries = batch(*map(Path, sys.argv[1:]))
    verdicts = [verdict(entry) for entry in entries]
    for entry, found in zip(entries, verdicts, strict=True):
        if found != "right":
            print(f"{found}: {' '.join(entry['words'].split())}")
    print(", ".join(f"{count} {name}" for name, count in Counter(verdicts).most_common()))
    times = [1000 * _seconds_to_read(entry["words"]) for entry in entries]
    print(f"Reading takes a median of {median(times):.0f} ms, and at most {max(times):.0f} ms.")


if __name__ == "__main__":
    main()
