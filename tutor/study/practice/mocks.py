"""Setting and sitting a timed mock test. Every change is saved at once, so it can be left and resumed."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from random import Random

from tutor.errors import ProblemError
from tutor.study.marking.results import Marking
from tutor.study.practice.choosing import Pool, attempt_of, fresh_id
from tutor.study.practice.patterns import Pattern
from tutor.study.practice.progress import Progress
from tutor.study.practice.questions import question_named
from tutor.study.practice.records import Attempt, Item, Mock
from tutor.study.practice.rows import add_attempts, find_mock, save_mock
from tutor.study.topics import TOPICS

_FROM_THE_BANK = 0.4  # The share of option questions that are the bank's, while it has enough.


def set_paper(pattern: Pattern, random: Random) -> Mock:
    """No family or bank entry comes twice while others are left."""
    items: list[Item] = []
    used: set[str] = set()
    for section in pattern.sections:
        pool = Pool(section.topic, pattern.exam, form=section.form)
        for _ in range(section.count):
            topics = topics_for_one(pattern, pool, random)
            in_bank = [entry for entry in pool.entries if entry.topic in topics and entry.level <= section.level + 1]
            spare = [entry.id for entry in in_bank if entry.id not in used]
            families = [family for family in pool.families if family.name not in used] or pool.families
            families = [family for family in families if family.topic in topics] or families
            if spare and (not families or random.random() < _FROM_THE_BANK):
                identifier = card = random.choice(spare)
            elif families:
                family = random.choice(families)
                identifier = fresh_id(family, section.level, section.form, random)
                card = family.name
            else:
                raise ProblemError(f"There are not enough {section.form} questions for that topic and exam.")
            used.add(card)
            items.append(Item(identifier, str(section.marks), str(section.marks * section.penalty)))
    return Mock(pattern.title, pattern.minutes * 60, items)


def topics_for_one(pattern: Pattern, pool: Pool, random: Random) -> set[str]:
    """One topic, as often as its share says; otherwise all those that have no share."""
    if pool.topic or not pattern.shares:
        return set(TOPICS)
    shares = dict(pattern.shares)
    choices = [*({topic} for topic in shares), TOPICS.keys() - shares.keys()]
    weights = [*shares.values(), 100 - sum(shares.values())]
    return random.choices(choices, list(map(float, weights)))[0]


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
        return self.progress.mocks()

    def named(self, identifier: str) -> Mock:
        mock = next((mock for mock in self.all() if mock.id == identifier), None)
        if mock is None:
            raise ProblemError(f"There is no mock test '{identifier}'.")
        return mock

    def add(self, mock: Mock) -> None:
        self.progress.merge([], [mock])

    @contextmanager
    def changing(self, identifier: str, attempts: list[Attempt] | None = None) -> Iterator[Mock]:
        with self.progress.transaction() as database:
            mock = find_mock(database, identifier)
            if mock is None:
                raise ProblemError(f"There is no mock test '{identifier}'.")
            yield mock
            save_mock(database, mock)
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
