"""Room for a whole class. A browser opens up to six connections, and keeps them until the server closes them."""

import select
import sys
from contextlib import suppress
from typing import Any

IDLE_SECONDS = 10
_MOST_CONNECTIONS = 2000
_MOST_WITHOUT_POLL = 500  # Windows has only select(), which watches 512 sockets at most.
_FILES_PER_CONNECTION = 2  # Its socket, and a file that is being sent.
_OTHER_FILES = 100  # Workers' pipes, progress files and templates.
_FEWEST_CONNECTIONS = 10


def connection_settings() -> dict[str, Any]:
    """For waitress. A connection past the limit waits for an idle one to be closed; none is ever refused."""
    wanted = _MOST_CONNECTIONS if hasattr(select, "poll") else _MOST_WITHOUT_POLL
    files = _allow_open_files(wanted * _FILES_PER_CONNECTION + _OTHER_FILES)
    return {
        "connection_limit": max((files - _OTHER_FILES) // _FILES_PER_CONNECTION, _FEWEST_CONNECTIONS),
        "channel_timeout": IDLE_SECONDS,  # One that is waiting for a solution does not count as idle.
        "cleanup_interval": 1,
        "asyncore_use_poll": True,
    }


def _allow_open_files(wanted: int) -> int:
    """Returns how many of them may be open. macOS allows only 256 until it is asked for more."""
    if sys.platform == "win32":
        return wanted
    import resource

    allowed, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    if allowed == resource.RLIM_INFINITY or allowed >= wanted:
        return wanted
    if ceiling != resource.RLIM_INFINITY:
        wanted = min(wanted, ceiling)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, ceiling))
        allowed = wanted
    return allowed
