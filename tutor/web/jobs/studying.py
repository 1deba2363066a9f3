"""Questions, hints and marking."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from tutor.render.document import document_of
from tutor.render.html import prose_html
from tutor.study.marking.results import Result
from tutor.study.practice.choosing import attempt_of
from tutor.study.practice.guiding import hints
from tutor.study.practice.mocks import marking_of
from tutor.study.practice.questions import Question, question_named
from tutor.study.practice.records import Attempt, Item
from tutor.study.topics import TOPICS
from tutor.web.jobs.fragments import figure_html, step_html
from tutor.working.prose import Prose, written


def _shown(asked: Question) -> dict[str, Any]:
    """Nothing here gives the answer, or a way to fetch it."""
    document = document_of(asked.solution, question_only=True)
    return {
        "statement": prose_html(document.statement),
        "signs": prose_html(document.signs),
        "figure": figure_html(asked.solution.question.figure),
        "options": [{"letter": letter, "html": prose_html(text)} for letter, text in document.options],
        "several": asked.form == "multiple-select",
        "fields": [] if document.options else [prose_html(asked.prompt_for(name)) for name in asked.asked],
    }


def question(identifier: str) -> dict[str, Any]:
    asked = question_named(identifier)
    entry = asked.entry
    return _shown(asked) | {
        "id": asked.id,
        "title": asked.problem.title,
        "topic": TOPICS.get(entry.topic, ""),
        "computed": asked.marker is not None,
        "reconstructed": entry.reconstructed,
        "erratum": bool(entry.errata),
    }


def answer(identifier: str, answers: list[str], hints_used: int) -> tuple[dict[str, Any], Attempt]:
    asked = question_named(identifier)
    marking = asked.mark(answers) if any(text.strip() for text in answers) else None
    if not all(text.strip() for text in answers):  # Like a hint, a blank brings the review forward.
        hints_used += 1
    results = marking.results if marking else ()
    return {
        "correct": bool(marking and marking.correct),
        "results": [asdict(result) for result in results],
        "answer": asked.right_answer,
        "errata": [prose_html(note) for note in _errata_not_yet_told(asked, results)],
    }, attempt_of(asked, answers, marking, hints_used)


def _errata_not_yet_told(asked: Question, results: Sequence[Result]) -> list[Prose]:
    notes = [written(note) for note in dict.fromkeys(note for _, note in asked.entry.errata)]
    return [note for note in notes if not any(str(note) in result.erratum for result in results)]


def hint(identifier: str, index: int) -> dict[str, Any]:
    found = hints(question_named(identifier))
    return {"html": step_html(found[index]) if index < len(found) else "", "more": index + 1 < len(found)}


def read(identifier: str, text: str) -> None:
    question_named(identifier).read(0, text)


def mock_question(item: Item, finished: bool) -> dict[str, Any]:
    asked = question_named(item.question)
    if not finished:
        return _shown(asked)
    marking = marking_of(item)
    return _shown(asked) | {
        "results": [asdict(r) for r in marking.results] if marking else [],
        "answer": asked.right_answer,
    }
