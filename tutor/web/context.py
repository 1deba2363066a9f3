"""What a request handler needs: its input, the workers, and this browser's progress."""

from io import BytesIO
from typing import Any, TypeVar

import msgspec
from flask import Response, current_app, g, request, send_file

from tutor.errors import ProblemError
from tutor.study.home import home
from tutor.study.practice.progress import Progress
from tutor.web.guarding import derived

Body = TypeVar("Body")


def body(shape: type[Body]) -> Body:
    try:
        return msgspec.json.decode(request.get_data(), type=shape)
    except (msgspec.DecodeError, RecursionError, UnicodeDecodeError) as error:
        raise ProblemError(f"The request cannot be read: {error}.") from None


def run(job: str, *arguments: Any, patience: float = 1) -> Any:
    return current_app.extensions["workers"].run(job, *arguments, patience=patience)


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
