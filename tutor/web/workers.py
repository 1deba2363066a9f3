"""Warm worker processes with a time limit, so that one heavy problem cannot freeze the app."""

import gc
import pickle
import signal
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from queue import Empty, LifoQueue
from threading import Thread
from typing import TypeVar, TypeVarTuple

from tutor.errors import ProblemError, SelfCheckError
from tutor.faults import explain_fault

TIME_LIMIT = 20.0
_LONGEST_WAIT = 120.0
Arguments = TypeVarTuple("Arguments")
Outcome = TypeVar("Outcome")


class Fault(Exception):
    """A job failed for a reason that is not the user's input."""


class _Worker:
    def __init__(self) -> None:
        context = get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    def __init__(self, count: int, time_limit: float = TIME_LIMIT) -> None:
        self.time_limit = time_limit
        self._closed = False
        self._idle: LifoQueue[_Worker] = LifoQueue()
        self._starting = [self._replace() for _ in range(count)]

    def wait_until_ready(self) -> None:
        for thread in self._starting:
            thread.join()

    def _replace(self) -> Thread:
        def start() -> None:
            worker = _Worker()
            with suppress(EOFError, OSError):  # If it has died, its first job says so, and replaces it.
                worker.pipe.recv()  # It has warmed up.
            self._release(worker)

        thread = Thread(target=start, daemon=True)
        thread.start()
        return thread

    def _release(self, worker: _Worker) -> None:
        if self._closed:
            worker.stop()
        else:
            self._idle.put(worker)

    def run(self, job: Callable[[*Arguments], Outcome], *arguments: *Arguments, allowance: float = 1) -> Outcome:
        """`job` is a function at the top of a module, which pickle sends by name. `allowance` multiplies the limit."""
        request = pickle.dumps((job, arguments))  # A failure to pack or unpack must not cost a worker.
        try:
            worker = self._idle.get(timeout=_LONGEST_WAIT)
        except Empty:
            raise Fault("The tutor is too busy just now. Try again in a minute.") from None
        try:
            worker.pipe.send_bytes(request)
            if not worker.pipe.poll(self.time_limit * allowance):
                raise TimeoutError
            reply = worker.pipe.recv_bytes()
        except (OSError, EOFError) as error:
            worker.stop()
            self._replace()
            if isinstance(error, TimeoutError):
                cause = f"This took more than the limit of {self.time_limit * allowance:g} seconds."
                raise ProblemError(cause, "Try numbers in place of symbols, or a smaller structure.") from None
            raise Fault("The solver stopped unexpectedly.") from None
        self._release(worker)
        succeeded, result_or_error = pickle.loads(reply)
        if not succeeded:
            raise result_or_error
        outcome: Outcome = result_or_error
        return outcome

    def close(self) -> None:
        self._closed = True
        while not self._idle.empty():
            self._idle.get().stop()


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then stops its workers.
    from tutor.web.jobs.solving import warm_up  # Only now, so that Ctrl-C cannot break into the slow imports.

    _reply_to(pickle.dumps((warm_up, ())))
    gc.freeze()
    try:
        pipe.send(None)
        while True:
            pipe.send_bytes(_reply_to(pipe.recv_bytes()))
    except (EOFError, OSError):  # The server has gone.
        return


def _reply_to(request: bytes) -> bytes:
    """Whether the job succeeded, and its result or its error."""
    try:
        job, arguments = pickle.loads(request)
        return pickle.dumps((True, job(*arguments)))
    except (ProblemError, SelfCheckError) as error:
        return pickle.dumps((False, error))
    except BaseException as error:  # A panic in a compiled library is not an Exception.
        return pickle.dumps((False, Fault(explain_fault(error))))
