"""What the record says: mastery, frequent slips, and what is due. Schedules are replayed from it, never stored."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime, timedelta

from fsrs import Card, Rating, Scheduler

from tutor.study.practice.records import Attempt, now
from tutor.study.topics import TOPICS

# A problem takes minutes, so FSRS's minute-by-minute learning steps are cut to one after a miss.
_SCHEDULER = Scheduler(learning_steps=(timedelta(minutes=10),), enable_fuzzing=False)
_FADING = 0.85  # Each later attempt at a topic leaves an earlier one this share of its weight.
_FULL_EVIDENCE = 4  # The weight of attempts below which mastery cannot be complete.


@dataclass(frozen=True)
class Mastery:
    topic: str
    title: str
    attempts: int
    right: int
    level: float  # From 0 to 1.


def due_dates(attempts: list[Attempt]) -> dict[str, datetime]:
    """For each card, soonest first."""
    cards: dict[str, Card] = {}
    for attempt in attempts:
        card = cards.get(attempt.card) or Card(card_id=len(cards))
        cards[attempt.card], _ = _SCHEDULER.review_card(card, _rating(attempt), datetime.fromisoformat(attempt.at))
    return dict(sorted(((name, card.due) for name, card in cards.items()), key=lambda pair: pair[1]))


def _rating(attempt: Attempt) -> Rating:
    if not attempt.correct:
        return Rating.Again
    return Rating.Hard if attempt.hints else Rating.Good


def _credit(attempt: Attempt) -> float:
    if not attempt.correct:
        return 0
    return 0.5 if attempt.hints else 1


def due_now(attempts: list[Attempt]) -> list[str]:
    return [card for card, due in due_dates(attempts).items() if due <= now()]


def mastery(attempts: list[Attempt]) -> list[Mastery]:
    """Recent answers count most, and one that needed hints counts half."""
    found = []
    for topic in dict.fromkeys([*TOPICS, *(attempt.topic for attempt in attempts)]):
        if own := [attempt for attempt in attempts if attempt.topic == topic]:
            weights = [_FADING**age for age in range(len(own))]
            score = sum(weight * _credit(attempt) for weight, attempt in zip(weights, reversed(own), strict=True))
            level = score / max(sum(weights), _FULL_EVIDENCE)
            found.append(
                Mastery(topic, TOPICS.get(topic, topic), len(own), sum(attempt.correct for attempt in own), level)
            )
    return found


def frequent_slips(attempts: list[Attempt], most: int = 5) -> list[tuple[str, int]]:
    return Counter(attempt.slip for attempt in attempts if attempt.slip).most_common(most)
