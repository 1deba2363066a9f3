"""Editing a problem, and reading its solution."""

from typing import Any, Literal

from flask import Blueprint, Response, request
from msgspec import Struct

from tutor.reading.decoding import decode
from tutor.render.formats import FORMATS
from tutor.web.context import body, download, run
from tutor.web.jobs import asking, editing, solving

routes = Blueprint("solving", __name__, url_prefix="/api")


class Draft(Struct):
    """A problem as its file, or as the form's data."""

    text: str | None = None
    data: dict[str, Any] | None = None


class Wanted(Struct):
    """A problem file's text, or the id of a question."""

    text: str = ""
    id: str = ""
    method: str = ""
    detail: Literal["brief", "exam", "full"] = "exam"
    format: Literal["pdf", "html", "latex", "markdown"] = "pdf"


class Pasted(Struct):
    text: str


@routes.post("/words")
def words() -> Any:
    return run(asking.reading, body(Pasted).text)


@routes.post("/preview")
def preview() -> Any:
    draft = body(Draft)
    return run(editing.preview, draft.text, draft.data)


@routes.post("/decode")
def decoded() -> dict[str, str]:
    return {"text": decode(request.get_data())}


@routes.post("/solution")
def solution() -> Any:
    wanted = body(Wanted)
    return run(solving.solution, wanted.text, wanted.id, wanted.method, wanted.detail)


@routes.post("/download")
def solution_file() -> Response:
    wanted = body(Wanted)
    content = run(solving.as_file, wanted.text, wanted.id, wanted.method, wanted.format, wanted.detail)
    return download(content, f"solution{FORMATS[wanted.format][0]}")
