"""What can go wrong in a solve, and a clock that stops one that runs on."""

import re
import signal
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tutor.errors import ProblemError, SelfCheckError


@dataclass(frozen=True)
class Fault:
    sort: str  # crash, failed check, refusal, wrong value, ...
    cause: str  # The same for faults that are likely to have one mend.
    detail: str
    method: str
    text: str  # The problem file.


class OutOfTime(BaseException):
    """Not an Exception, so that nothing in the tutor catches it."""


@contextmanager
def cpu_limit(seconds: float | None) -> Iterator[None]:
    """Windows has no such timer, so nothing is cut off there."""
    if seconds is None or not hasattr(signal, "setitimer"):
        yield
        return

    def stop(*_: object) -> None:
        raise OutOfTime(f"cut off after {seconds:g} s")

    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds, 1)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def fault_from(error: BaseException, method: str, text: str) -> Fault:
    if isinstance(error, SelfCheckError) and error.__cause__:
        error = error.__cause__
    if isinstance(error, OutOfTime):
        return Fault("slow", _last_place(error, "hand_methods"), str(error), method, text)
    if isinstance(error, ProblemError):
        return Fault(
            "refusal", f"{_last_place(error)}, from {_last_place(error, 'hand_methods')}", str(error), method, text
        )
    if isinstance(error, SelfCheckError):
        return Fault("failed check", re.sub(r"[-\d.]+", "#", str(error))[:50], str(error), method, text)
    return Fault("crash", f"{type(error).__name__} in {_last_place(error)}", repr(error), method, text)


def _last_place(error: BaseException, folder: str = "tutor") -> str:
    frames = traceback.extract_tb(error.__traceback__)
    inside = [frame for frame in frames if folder in Path(frame.filename).parts]
    frame = (inside or frames)[-1]
    return f"{'/'.join(Path(frame.filename).parts[-2:])}, {frame.name}"
