"""Doing many independent jobs on every core."""

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from types import FrameType
from typing import TypeVar

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


class _Worker:
    """One process's state. Ctrl-C ends its job and skips the rest, but while it is idle must print no traceback."""

    busy = False
    stopped = False

    @classmethod
    def start(cls) -> None:
        if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
            signal.signal(signal.SIGINT, cls.stop)

    @classmethod
    def stop(cls, number: int, frame: FrameType | None) -> None:
        cls.stopped = True
        if cls.busy:
            raise KeyboardInterrupt

    @classmethod
    def do(cls, work: Callable[[Job], Outcome], job: Job) -> Outcome:
        if cls.stopped:
            raise KeyboardInterrupt
        cls.busy = True
        try:
            return work(job)
        finally:
            cls.busy = False


def on_every_core(work: Callable[[Job], Outcome], jobs: Sequence[Job], few: int = 6) -> Iterator[Outcome]:
    """In order. Workers are started afresh, as they must be on Windows, so `work` is a module's own function.

    Starting one costs about as much as `few` jobs.
    """
    cores = min(os.cpu_count() or 1, len(jobs) // few, 16)
    if cores < 2:
        yield from map(work, jobs)
        return
    pool = ProcessPoolExecutor(cores, get_context("spawn"), initializer=_Worker.start)
    try:
        yield from pool.map(partial(_Worker.do, work), jobs)
    finally:
        pool.shutdown(cancel_futures=True)
