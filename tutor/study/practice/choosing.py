"""Which question comes next."""

from dataclasses import dataclass
from functools import cached_property
from random import Random

from tutor.errors import ProblemError
from tutor.exercises.family import Family
from tutor.study.bank.catalogue import entries
from tutor.study.bank.entries import Entry
from tutor.study.families.catalogue import FAMILIES, family_named
from tutor.study.marking.results import Marking
from tutor.study.practice.questions import Question
from tutor.study.practice.records import Attempt
from tutor.study.practice.reviewing import due_now, mastery
from tutor.study.topics import exams_for

_SEEDS = 10**6


@dataclass(frozen=True)
class Pool:
    """The bank entries and families that fit a student's choice. Empty text leaves a choice open."""

    topic: str = ""
    exam: str = ""
    level: int = 0
    source: str = ""  # "bank", "fresh", or the name of one family.
    form: str = ""

    @cached_property
    def entries(self) -> list[Entry]:
        found = entries(self.topic, exam=self.exam)  # Also checks the topic and the exam.
        fitting = [entry for entry in found if self.level in (0, entry.level) and self.form in ("", _form_of(entry))]
        return fitting if self.source in ("", "bank") else []

    @cached_property
    def families(self) -> list[Family]:
        named = FAMILIES.values() if self.source in ("", "bank", "fresh") else [family_named(self.source)]
        exams = {family.name: ["", *(exam.lower() for exam in exams_for(family.topic))] for family in named}
        fitting = [f for f in named if self.topic.lower() in ("", f.topic) and self.exam.lower() in exams[f.name]]
        return fitting if self.source != "bank" and self.form != "short-answer" else []

    def next_for(self, attempts: list[Attempt], random: Random) -> str:
        """A review that is due; otherwise something unseen, from the weaker topics more often than not."""
        cards: dict[str, Entry | Family] = {entry.id: entry for entry in self.entries} | {
            f.name: f for f in self.families
        }
        if not cards:
            raise ProblemError("No question fits that choice.", "Leave out the level, the exam or the topic.")
        levels = {record.topic: record.level for record in mastery(attempts)}
        due = [cards[name] for name in due_now(attempts) if name in cards]
        names = random.choice(self._new_to(attempts) or [list(cards)])
        weights = [1.2 - levels.get(cards[name].topic, 0) for name in names]
        card = due[0] if due else cards[random.choices(names, weights)[0]]
        if isinstance(card, Entry):
            return card.id
        level = self.level or 1 + sum(levels.get(card.topic, 0) > bar for bar in (0.45, 0.75))
        return fresh_id(card, level, self.form or random.choice(("numerical", "numerical", "mcq")), random)

    def _new_to(self, attempts: list[Attempt]) -> list[list[str]]:
        """The bank entries not yet seen, and the families: whichever of those two groups there are."""
        seen = {attempt.card for attempt in attempts}
        unseen = [entry.id for entry in self.entries if entry.id not in seen]
        fresh = [family.name for family in self.families]
        return [group for group in (unseen, fresh) if group]


def fresh_id(family: Family, level: int, form: str, random: Random) -> str:
    return f"{family.name}:{level}:{random.randrange(_SEEDS)}:{form}"


def _form_of(entry: Entry) -> str:
    if entry.problem is None:
        return entry.type
    return "mcq" if entry.options else "conventional"


def attempt_of(question: Question, answers: list[str], marking: Marking | None, hints: int = 0) -> Attempt:
    """With no marking, the student gave up."""
    slip = next((result.slip for result in marking.results if result.slip), "") if marking else ""
    return Attempt(
        question=question.id,
        card=question.card,
        topic=question.entry.topic,
        answer="; ".join(answers),
        correct=bool(marking and marking.correct),
        slip=slip,
        hints=hints,
    )
