"""The bank, practice and progress."""

from collections import Counter
from dataclasses import asdict
from datetime import datetime, timedelta
from random import Random
from typing import Annotated, Any

from flask import Blueprint, Response, request
from msgspec import Meta, Struct

from tutor.study.bank.catalogue import entries
from tutor.study.practice.choosing import Pool
from tutor.study.practice.mocks import Mocks
from tutor.study.practice.records import now
from tutor.study.practice.reviewing import due_dates, due_now, frequent_slips, mastery
from tutor.study.practice.transfer import import_progress
from tutor.study.slips.catalogue import explanation_of
from tutor.web.context import body, download, progress, run
from tutor.web.jobs import guiding, studying
from tutor.web.mock_routes import summary

routes = Blueprint("study", __name__, url_prefix="/api")
MOST_IMPORT_BYTES = 20_000_000
_DAYS_PLOTTED = 28
Count = Annotated[int, Meta(ge=0, le=1000)]


class Choice(Struct):
    topic: str = ""
    exam: str = ""
    level: Annotated[int, Meta(ge=0, le=3)] = 0
    source: str = ""


class Reply(Struct):
    id: str
    answers: list[str] = []  # None of them, for a student who gives up.
    hints: Count = 0


class Blank(Struct):
    id: str
    name: str
    text: str  # Empty to be shown the value.
    wrong: Annotated[dict[str, str], Meta(max_length=200)] = {}  # The student's earlier mistakes, as typed.


class Turn(Struct):
    id: str
    index: Count = 0


@routes.get("/bank")
def bank() -> list[dict[str, Any]]:
    keys = ("id", "source", "topic", "exams", "type", "text")
    return [{key: getattr(entry, key) for key in keys} | {"erratum": bool(entry.errata)} for entry in entries()]


@routes.post("/question")
def question() -> Any:
    return run(studying.question, body(Turn).id)


@routes.post("/next")
def next_question() -> dict[str, Any]:
    choice = body(Choice)
    attempts = progress().attempts()
    identifier = Pool(choice.topic, choice.exam, choice.level, choice.source).next_for(attempts, Random())
    due = due_now(attempts)
    return {"id": identifier, "due": len(due), "review": identifier.split(":")[0] in due}


@routes.post("/answer")
def answer() -> Any:
    reply = body(Reply)
    marked, attempt = run(studying.answer, reply.id, reply.answers, reply.hints)
    progress().record(attempt)
    return marked


@routes.post("/hint")
def hint() -> Any:
    turn = body(Turn)
    return run(studying.hint, turn.id, turn.index)


@routes.post("/guided")
def guided() -> Any:
    turn = body(Turn)
    return run(guiding.step, turn.id, turn.index)


@routes.post("/blank")
def blank() -> Any:
    filled = body(Blank)
    return run(guiding.mark, filled.id, filled.name, filled.text, filled.wrong)


@routes.get("/progress")
def report() -> dict[str, Any]:
    attempts = progress().attempts()
    counts = Counter((datetime.fromisoformat(attempt.at).astimezone().date(), attempt.correct) for attempt in attempts)
    days = [now().astimezone().date() - timedelta(days=back) for back in reversed(range(_DAYS_PLOTTED))]
    return {
        "answered": len(attempts),
        "right": sum(attempt.correct for attempt in attempts),
        "mastery": [asdict(topic) for topic in mastery(attempts)],
        "slips": [{"text": explanation_of(name), "count": count} for name, count in frequent_slips(attempts)],
        "due": len(due_now(attempts)),
        "next": next((due.isoformat() for due in due_dates(attempts).values()), None),
        "days": [{"day": f"{day:%d %b}", "right": counts[day, True], "wrong": counts[day, False]} for day in days],
        "mocks": [summary(mock) for mock in Mocks(progress()).all() if mock.finished],
    }


@routes.post("/progress/export")
def export() -> Response:
    return download(progress().exported(), "progress.json")


@routes.post("/progress/import")
def merge() -> dict[str, int]:
    request.max_content_length = MOST_IMPORT_BYTES
    return {"added": import_progress(progress(), request.get_data())}
