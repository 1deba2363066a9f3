"""A time limit for a command, on any operating system."""

import signal
from _thread import interrupt_main
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Timer
from types import FrameType

import click

from tutor.errors import ProblemError

time_limit_option = click.option(
    "--time-limit",
    type=click.FloatRange(0, 86_400),
    default=60,
    show_default=True,
    metavar="SECONDS",
    help="Give up after this long; 0 never does.",
)


class _OutOfTime(BaseException):
    """Not an Exception, so that no handler in the solver can take it for a fault."""


@contextmanager
def limited_to(seconds: float) -> Iterator[None]:
    """Algebra in many symbols can grow without bound, however small the problem looks."""
    if not seconds:
        yield
        return
    expired = Event()

    def expire() -> None:
        expired.set()
        interrupt_main()

    def interrupted(number: int, frame: FrameType | None) -> None:
        if expired.is_set():
            raise _OutOfTime
        if callable(usual_handler):
            usual_handler(number, frame)

    # The timer acts as Ctrl-C does. A background job ignores that, so the limit needs a handler of its own.
    usual_handler = signal.signal(signal.SIGINT, interrupted)
    timer = Timer(seconds, expire)
    try:
        try:
            timer.start()
            yield
        finally:
            timer.cancel()
            timer.join()  # It must not go off once the handler has gone.
    except _OutOfTime:
        raise ProblemError(
            f"This took more than the limit of {seconds:g} seconds.",
            "Try numbers in place of some symbols, or raise --time-limit.",
        ) from None
    finally:
        signal.signal(signal.SIGINT, usual_handler)
