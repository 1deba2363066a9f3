"""Mock tests. Until one is handed in, the page gets neither its answers nor the ids that would fetch them."""

from fractions import Fraction
from random import Random
from typing import Annotated, Any

from flask import Blueprint, abort
from msgspec import Meta, Struct

from tutor.study.practice.mocks import Mocks, attempts_in, set_paper
from tutor.study.practice.patterns import MOST_QUESTIONS, pattern_named
from tutor.study.practice.records import Mock
from tutor.web.context import body, progress, run
from tutor.web.jobs import studying

routes = Blueprint("mocks", __name__, url_prefix="/api/mocks")


class Setting(Struct):
    pattern: str
    questions: Annotated[int, Meta(ge=1, le=MOST_QUESTIONS)] | None = None
    minutes: Annotated[int, Meta(ge=1, le=600)] | None = None
    penalty: str | None = None


class Change(Struct):
    answer: str | None = None
    flagged: bool | None = None


class Clock(Struct):
    running: bool


def summary(mock: Mock) -> dict[str, Any]:
    marks = {"score": float(mock.score), "full": float(mock.full_marks)}
    return {"id": mock.id, "title": mock.title, "started": mock.started, "finished": mock.finished, **marks}


def _state(mock: Mock) -> dict[str, Any]:
    items = [
        {
            "answer": item.answer,
            "flagged": item.flagged,
            "marks": float(Fraction(item.marks)),
            "penalty": float(Fraction(item.penalty)),
        }
        | ({"id": item.question, "correct": item.correct, "score": float(item.score)} if mock.finished else {})
        for item in mock.items
    ]
    return summary(mock) | {"left": mock.seconds_left, "running": mock.running_since is not None, "items": items}


def _with_item(identifier: str, index: int) -> Mock:
    mock = Mocks(progress()).named(identifier)
    if index >= len(mock.items):
        abort(404)
    return mock


@routes.get("")
def every_mock() -> list[dict[str, Any]]:
    return [summary(mock) for mock in reversed(Mocks(progress()).all())]


@routes.post("")
def start() -> dict[str, Any]:
    setting = body(Setting)
    pattern = pattern_named(setting.pattern).adjusted(setting.questions, setting.minutes, setting.penalty or None)
    mock = set_paper(pattern, Random())
    mock.set_clock(running=True)
    Mocks(progress()).add(mock)
    return _state(mock)


@routes.get("/<identifier>")
def state(identifier: str) -> dict[str, Any]:
    return _state(Mocks(progress()).named(identifier))


@routes.get("/<identifier>/<int:index>")
def question(identifier: str, index: int) -> Any:
    mock = _with_item(identifier, index)
    return run(studying.mock_question, mock.items[index], mock.finished)


@routes.post("/<identifier>/<int:index>")
def change(identifier: str, index: int) -> dict[str, Any]:
    wanted = body(Change)
    item = _with_item(identifier, index).items[index]
    if wanted.answer:
        run(studying.read, item.question, wanted.answer)
    with Mocks(progress()).changing(identifier) as mock:
        if wanted.answer is not None:
            mock.answer(index, wanted.answer)
        if wanted.flagged is not None:
            mock.items[index].flagged = wanted.flagged
    return _state(mock)


@routes.post("/<identifier>/clock")
def clock(identifier: str) -> dict[str, Any]:
    running = body(Clock).running
    with Mocks(progress()).changing(identifier) as mock:
        mock.set_clock(running)
    return _state(mock)


@routes.post("/<identifier>/submit")
def submit(identifier: str) -> dict[str, Any]:
    mocks = Mocks(progress())
    with mocks.changing(identifier) as mock:
        mock.set_clock(running=False)
    attempts = run(attempts_in, mock, allowance=1 + len(mock.items) / 10)
    return _state(mocks.hand_in(identifier, attempts))
