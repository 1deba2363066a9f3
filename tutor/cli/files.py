"""Reading the PROBLEM argument, and writing output safely."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import tutor
from tutor.errors import ProblemError

if TYPE_CHECKING:
    from tutor.model.problem import Problem


def problem_named(argument: str) -> "Problem[Any]":
    if argument != "-":
        return tutor.load(argument)
    from tutor.reading.decoding import MOST_BYTES, decode

    return tutor.loads(decode(sys.stdin.buffer.read(MOST_BYTES + 1)))


def write_whole(path: Path, content: str | bytes) -> None:
    """Through a file beside it, so that a failure never leaves half a file in place of a good one."""
    data = content.encode() if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if path.exists() and not path.is_file():  # A device or a pipe cannot be replaced.
            path.write_bytes(data)
            return
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise ProblemError(f"Cannot write '{path}': {(error.strerror or 'it is in use').lower()}.") from None
