"""A class's worth of open connections, on a server of the test's own."""

from contextlib import ExitStack, closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from tutor.web import connections, server
from tutor.web.workers import Workers

resource = pytest.importorskip("resource")


@pytest.fixture(autouse=True)
def no_solvers(monkeypatch):
    monkeypatch.setattr(server, "Workers", lambda count: Workers(0))


@pytest.fixture
def few_files():
    """As on macOS."""
    before = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, before[1]))
    yield
    resource.setrlimit(resource.RLIMIT_NOFILE, before)


def statuses_of(count):
    """Each connection fetches a file and then stays open, as a browser's does."""
    statuses = []
    with server.in_background() as address, ExitStack() as held:
        for _ in range(count):
            connection = held.enter_context(closing(HTTPConnection(urlsplit(address).netloc, timeout=30)))
            connection.request("GET", "/static/api.js")
            response = connection.getresponse()
            response.read()
            statuses.append(response.status)
    return statuses


def test_a_hundred_browsers_hold_six_connections_each(few_files, monkeypatch):
    monkeypatch.setattr(connections, "IDLE_SECONDS", 600)
    assert statuses_of(600) == [200] * 600


def test_past_the_limit_idle_connections_make_room(monkeypatch):
    monkeypatch.setattr(connections, "_MOST_CONNECTIONS", 20)
    monkeypatch.setattr(connections, "IDLE_SECONDS", 1)
    assert statuses_of(30) == [200] * 30


def test_connections_stay_within_the_files_that_a_system_allows(monkeypatch):
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (256, 256))
    monkeypatch.setattr(resource, "setrlimit", lambda kind, limits: None)
    assert 50 < connections.connection_settings()["connection_limit"] < 256 / 2
