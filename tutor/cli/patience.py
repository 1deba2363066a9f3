"""A time limit for a command, on any operating system."""

from _thread import interrupt_main
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Timer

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


@contextmanager
def limited_to(seconds: float) -> Iterator[None]:
    """Algebra in many symbols can grow without bound, however small the problem looks."""
    expired = Event()

    def expire() -> None:
        expired.set()
        interrupt_main()

    timer = Timer(seconds, expire)
    if seconds:
        timer.start()
    try:
        yield
    except KeyboardInterrupt:
        if not expired.is_set():
            raise
        raise ProblemError(
            f"This took more than the limit of {seconds:g} seconds.",
            "Try numbers in place of some symbols, or raise --time-limit.",
        ) from None
    finally:
        timer.cancel()
