"""What a student's progress is made of: attempts and mock tests. Each refuses values that it could not have held."""

import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from fractions import Fraction
from math import isfinite
from uuid import uuid4

from tutor.errors import ProblemError

_YEARS = range(1970, 3000)
_MOST_HINTS = 1_000_000
_MARKS = re.compile(r"[0-9]+(\.[0-9]+|/[1-9][0-9]*)?")


def now() -> datetime:
    return datetime.now(UTC)


def _check_time(text: str) -> None:
    time = datetime.fromisoformat(text)
    if time.tzinfo is None or time.year not in _YEARS:
        raise ValueError(f"'{text}' is not a likely time, with its zone")


@dataclass(frozen=True, kw_only=True)
class Attempt:
    id: str = field(default_factory=lambda: uuid4().hex)
    at: str = field(default_factory=lambda: now().isoformat())
    question: str
    card: str
    topic: str
    answer: str
    correct: bool
    slip: str = ""
    hints: int = 0

    def __post_init__(self) -> None:
        _check_time(self.at)
        if not 0 <= self.hints <= _MOST_HINTS:
            raise ValueError(f"{self.hints} is not a number of hints")


@dataclass
class Item:
    question: str
    marks: str  # Exact fractions, as text.
    penalty: str  # The marks lost by a wrong answer.
    answer: str = ""
    flagged: bool = False
    correct: bool | None = None  # Set when the test is handed in, if it was answered.

    def __post_init__(self) -> None:
        if not (_MARKS.fullmatch(self.marks) and _MARKS.fullmatch(self.penalty)):
            raise ValueError("marks must be numbers, and cannot be negative")

    @property
    def score(self) -> Fraction:
        if self.correct is None:
            return Fraction(0)
        return Fraction(self.marks) if self.correct else -Fraction(self.penalty)


@dataclass
class Mock:
    title: str
    seconds: float
    items: list[Item]
    id: str = field(default_factory=lambda: uuid4().hex[:8])
    started: str = field(default_factory=lambda: now().isoformat())
    used: float = 0  # Seconds, up to `running_since`.
    running_since: str | None = None
    finished: bool = False

    def __post_init__(self) -> None:
        if not self.items or not isfinite(self.seconds - self.used):
            raise ValueError("a test needs questions and a length of time")
        _check_time(self.started)
        if self.running_since:
            _check_time(self.running_since)

    @property
    def seconds_left(self) -> float:
        running = (now() - datetime.fromisoformat(self.running_since)).total_seconds() if self.running_since else 0
        return max(self.seconds - self.used - max(running, 0), 0)

    @property
    def score(self) -> Fraction:
        return sum((item.score for item in self.items), Fraction(0))

    @property
    def full_marks(self) -> Fraction:
        return sum((Fraction(item.marks) for item in self.items), Fraction(0))

    def set_clock(self, running: bool) -> None:
        """Count the time so far, and let the clock run on or stop."""
        self.used = self.seconds - self.seconds_left
        self.running_since = now().isoformat() if running and not self.finished else None

    def answer(self, index: int, text: str) -> None:
        if self.finished or not self.seconds_left:
            raise ProblemError("The time is up, so that answer is not counted.")
        self.items[index].answer = text.strip()
        self.set_clock(running=True)

    def is_further_on_than(self, other: "Mock") -> bool:
        """Of two copies of one test. A result is final."""
        return not other.finished and (self.finished or self.used > other.used)

    def has_answers_missing_from(self, other: "Mock") -> bool:
        return any(mine.answer and not theirs.answer for mine, theirs in zip(self.items, other.items, strict=False))
