"""What a request handler needs: its input, the workers, and this browser's progress."""

from collections.abc import Callable
from io import BytesIO
from typing import TypeVar

import msgspec
from flask import Response, current_app, g, request, send_file

from tutor.errors import ProblemError
from tutor.study.home import home
from tutor.study.practice.progress import Progress
from tutor.web.guarding import derived
from tutor.web.workers import Arguments, Outcome, Workers

Body = TypeVar("Body")


def body(shape: type[Body]) -> Body:
    try:
        return msgspec.json.decode(request.get_data(), type=shape)
    except (msgspec.DecodeError, RecursionError, UnicodeDecodeError) as error:
        raise ProblemError(f"The request cannot be read: {error}.") from None


def run(job: Callable[[*Arguments], Outcome], *arguments: *Arguments, allowance: float = 1) -> Outcome:
    """Call a function in one of the workers."""
    workers: Workers = current_app.extensions["workers"]
    return workers.run(job, *arguments, allowance=allowance)


def progress() -> Progress:
    """The user's own; or in a classroom, this browser's."""
    if "progress" not in g:
        shared = current_app.config["CLASSROOM"]
        g.progress = Progress(home() / "browsers" / f"{derived('progress')}.sqlite" if shared else None)
    found: Progress = g.progress
    return found


def download(content: str | bytes, name: str) -> Response:
    data = content.encode() if isinstance(content, str) else content
    return send_file(BytesIO(data), "application/octet-stream", as_attachment=True, download_name=name)
