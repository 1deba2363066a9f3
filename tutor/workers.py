"""Doing many independent jobs on every core."""

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import TypeVar

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


def leave_interrupts_to_the_parent() -> None:
    """Ctrl-C reaches every process. The parent stops its workers, so that they print no traceback."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def on_every_core(work: Callable[[Job], Outcome], jobs: Sequence[Job], few: int = 6) -> Iterator[Outcome]:
    """In order. Workers are started afresh, as they must be on Windows, so `work` is a module's own function.

    Starting one costs about as much as `few` jobs.
    """
    cores = min(os.cpu_count() or 1, len(jobs) // few, 16)
    if cores < 2:
        yield from map(work, jobs)
        return
    pool = ProcessPoolExecutor(cores, get_context("spawn"), initializer=leave_interrupts_to_the_parent)
    try:
        yield from pool.map(work, jobs)
    finally:
        pool.shutdown(cancel_futures=True)
