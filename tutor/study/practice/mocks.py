"""A timed mock test. Every change is saved at once, so it can be left and resumed."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from fractions import Fraction
from random import Random
from uuid import uuid4

import msgspec

from tutor.errors import ProblemError
from tutor.study.marking.marking import Marking
from tutor.study.practice.choosing import Pool, attempt_of, fresh_id
from tutor.study.practice.patterns import Pattern
from tutor.study.practice.progress import Attempt, Progress, add_attempts, now
from tutor.study.practice.questions import question_named

_FROM_THE_BANK = 0.4  # The share of option questions that are the bank's, while it has enough.


@dataclass
class Item:
    question: str
    marks: str  # Exact fractions, as text.
    penalty: str  # The marks lost by a wrong answer.
    answer: str = ""
    flagged: bool = False
    correct: bool | None = None  # Set when the test is handed in, if it was answered.

    def __post_init__(self) -> None:
        if Fraction(self.marks) < 0 or Fraction(self.penalty) < 0:
            raise ValueError("marks cannot be negative")

    @property
    def score(self) -> Fraction:
        return (
            Fraction(0) if self.correct is None else Fraction(self.marks) if self.correct else -Fraction(self.penalty)
        )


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
        if not self.items or any(
            datetime.fromisoformat(t).tzinfo is None for t in (self.started, self.running_since) if t
        ):
            raise ValueError("a test needs questions, and times need their zone")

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


def set_paper(pattern: Pattern, random: Random) -> Mock:
    """No family or bank entry comes twice while others are left."""
    items: list[Item] = []
    used: set[str] = set()
    for section in pattern.sections:
        pool = Pool(section.topic, pattern.exam, form=section.form)
        for _ in range(section.count):
            spare = [entry.id for entry in pool.entries if entry.id not in used and entry.level <= section.level + 1]
            families = [family for family in pool.families if family.name not in used] or pool.families
            if spare and (not families or random.random() < _FROM_THE_BANK):
                identifier = card = random.choice(spare)
            elif families:
                family = random.choice(families)
                identifier, card = fresh_id(family, section.level, section.form, random), family.name
            else:
                raise ProblemError(f"There are not enough {section.form} questions for that topic and exam.")
            used.add(card)
            items.append(Item(identifier, str(section.marks), str(section.marks * section.penalty)))
    return Mock(pattern.title, pattern.minutes * 60, items)


def marking_of(item: Item) -> Marking | None:
    """None if it was left blank, or cannot be read: neither gains nor loses marks."""
    try:
        return question_named(item.question).mark([item.answer]) if item.answer else None
    except ProblemError:
        return None


def attempts_in(mock: Mock) -> list[Attempt | None]:
    attempts: list[Attempt | None] = []
    for index, item in enumerate(mock.items):
        marking = marking_of(item)
        attempt = attempt_of(question_named(item.question), [item.answer], marking) if marking else None
        attempts.append(replace(attempt, id=f"{mock.id}-{index}") if attempt else None)
    return attempts


class Mocks:
    """The mock tests in a student's record."""

    def __init__(self, progress: Progress) -> None:
        self.progress = progress

    def all(self) -> list[Mock]:
        return [msgspec.convert(state, Mock) for state in self.progress.mocks()]

    def named(self, identifier: str) -> Mock:
        mock = next((mock for mock in self.all() if mock.id == identifier), None)
        if mock is None:
            raise ProblemError(f"There is no mock test '{identifier}'.")
        return mock

    def add(self, mock: Mock) -> None:
        self.progress.merge([], [asdict(mock)])

    @contextmanager
    def changing(self, identifier: str, attempts: list[Attempt] | None = None) -> Iterator[Mock]:
        with self.progress.transaction() as database:
            row = database.execute("SELECT state FROM mocks WHERE id = ?", [identifier]).fetchone()
            if row is None:
                raise ProblemError(f"There is no mock test '{identifier}'.")
            mock = msgspec.convert(json.loads(row[0]), Mock)
            yield mock
            database.execute("UPDATE mocks SET state = ? WHERE id = ?", [json.dumps(asdict(mock)), identifier])
            add_attempts(database, attempts or [])

    def hand_in(self, identifier: str, attempts: list[Attempt | None]) -> Mock:
        """`attempts` is `attempts_in` the test. Handing in twice changes nothing."""
        with self.changing(identifier, [attempt for attempt in attempts if attempt]) as mock:
            if not mock.finished:
                mock.set_clock(running=False)
                mock.finished = True
                for item, attempt in zip(mock.items, attempts, strict=True):
                    item.correct = attempt.correct if attempt else None
        return mock
