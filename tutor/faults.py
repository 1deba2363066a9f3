"""What the user is told when the tutor itself goes wrong."""

import os
import traceback
from pathlib import Path

from tutor.errors import printable


def explain_fault(error: BaseException) -> str:
    """A plain message, with just enough to find the fault again. TUTOR_DEBUG=1 prints the traceback as well."""
    if os.environ.get("TUTOR_DEBUG"):
        traceback.print_exception(error)
    if isinstance(error, MemoryError):
        return "The computer ran out of memory. Try a smaller problem, or numbers in place of symbols."
    if isinstance(error, OSError) and error.strerror:
        file = f" '{error.filename}'" if error.filename else ""
        return printable(f"The computer could not read or write{file}: {error.strerror.lower()}.")
    return (
        "The tutor has a fault here. It is not your mistake, and your saved work is safe. "
        f"Please report it, with the problem and this note: {_place_of(error)}."
    )


def _place_of(error: BaseException) -> str:
    """The kind of error, and the last line of the tutor's own that it passed through."""
    package = Path(__file__).parent
    place = ""
    for frame in traceback.extract_tb(error.__traceback__):
        path = Path(frame.filename)
        if path.is_relative_to(package):
            place = f" at {path.relative_to(package).with_suffix('').as_posix()}:{frame.lineno}"
    return type(error).__name__ + place
