"""Serving the app."""

import logging
import os
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Thread
from typing import Any

from waitress import create_server, wasyncore

from tutor.errors import ProblemError
from tutor.web.app import create_app
from tutor.web.connections import connection_settings
from tutor.web.study_routes import MOST_IMPORT_BYTES
from tutor.web.workers import Workers

_THREADS = 40  # A class at once, each mostly waiting on a worker.
_MOST_WORKERS = 8


@contextmanager
def serving(host: str, port: int, channels: dict[int, Any] | None = None) -> Iterator[Any]:
    """A listening server: call its `run`. Its `effective_port` is the port that it got.

    It keeps its open sockets in `channels`, if that is given.
    """
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        reason = (error.strerror or str(error)).split(" (")[0].lower()
        raise ProblemError(f"Cannot listen on {host}, port {port}: {reason}.", "Try another --port.") from None
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # One more than the cores, so that a preview still finds a worker while each core has a long solve.
    workers = Workers(min((os.cpu_count() or 1) + 1, _MOST_WORKERS))
    server = create_server(
        create_app(workers, host),
        map=channels,
        sockets=[listener],
        threads=_THREADS,
        ident="tutor",
        max_request_body_size=MOST_IMPORT_BYTES,
        log_socket_errors=False,  # A phone that leaves the network is no cause for a traceback.
        **connection_settings(),
    )
    server.workers = workers
    try:
        yield server
    finally:
        workers.close()
        listener.close()


@contextmanager
def in_background() -> Iterator[str]:
    """The address of a ready server on a free loopback port, for tests and benchmarks."""
    channels: dict[int, Any] = {}
    with serving("127.0.0.1", 0, channels) as server:
        thread = Thread(target=server.run, daemon=True)
        thread.start()
        server.workers.wait_until_ready()
        try:
            yield f"http://127.0.0.1:{server.effective_port}"
        finally:
            server.task_dispatcher.shutdown()
            server.trigger.pull_trigger(lambda: wasyncore.close_all(channels))
            thread.join()
