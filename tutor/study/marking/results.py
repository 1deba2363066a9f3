"""The outcome of marking, and how it reads in the terminal."""

import json
from dataclasses import asdict, dataclass

from tutor.errors import ProblemError
from tutor.render.text import wrap


@dataclass(frozen=True)
class Result:
    quantity: str
    correct: bool
    read_as: str
    expected: str
    diagnosis: str | None = None  # None where no slip explains a wrong answer.
    slip: str | None = None  # The slip's short name.
    step: str = ""  # Where in the worked solution the value is found, or the slip is made.
    follow_through: bool = False  # Wrong, but right given the student's own earlier values.
    erratum: str = ""  # What the source prints wrongly for this quantity.


@dataclass(frozen=True)
class Marking:
    results: tuple[Result, ...]  # In the order of the working.

    @property
    def correct(self) -> bool:
        return all(result.correct for result in self.results)

    def render(self, format: str = "text") -> str:
        """As text or json."""
        if format not in ("text", "json"):
            raise ProblemError(f"A marking has no format '{format}'.", "Choose text or json.")
        if format == "text":
            return _marking_text(self)
        data = {"correct": self.correct, "results": [asdict(result) for result in self.results]}
        return json.dumps(data, indent=2, ensure_ascii=False) + "\n"

    def __str__(self) -> str:
        return self.render()


def _marking_text(marking: Marking) -> str:
    lines = [result_text(result) for result in marking.results]
    wrong = [result for result in marking.results if not result.correct]
    if wrong and len(marking.results) > 1:
        place = f", in {wrong[0].step}" if wrong[0].step else ""
        lines.append("\n" + wrap(f"The first value to go wrong is {wrong[0].quantity}{place}."))
    return "\n".join(lines) + "\n"


def result_text(result: Result) -> str:
    if not result.read_as:
        return wrap(f"It is {result.expected}.", "    ")
    name = "" if result.quantity == "answer" else f"{result.quantity}: "
    if result.correct:
        verdict = f"✓ {name}right"
    elif result.follow_through:
        verdict = f"→ {name}follows through"
    else:
        verdict = f"✗ {name}wrong"
    details = [] if result.correct else _why_wrong(result)
    if result.erratum and result.erratum != result.diagnosis:
        details.append(result.erratum)
    return "\n".join([wrap(f"{verdict}. Read as {result.read_as}."), *(wrap(line, "    ") for line in details)])


def _why_wrong(result: Result) -> list[str]:
    lines = []
    if result.slip != "misprint":
        lines.append(f"The answer is {result.expected.removesuffix('.')}.")
    lines.append(result.diagnosis or "None of the usual slips gives your value.")
    if result.step and not result.follow_through:
        lines.append(f"See {result.step} in the worked solution.")
    return lines
