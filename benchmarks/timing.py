"""Timing a call, or a whole process."""

import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median

from sympy.core.cache import clear_cache

# The tutor's caches of results. Those of fonts, templates and the spelling of names stay warm.
_REMEMBERED_RESULTS = ("_tidy", "_sign", "arranged", "working_form", "collapse_of", "_unit_ring", "_cosine",
                       "question_named")  # fmt: skip


def forget_results() -> None:
    """Clear SymPy's cache and the tutor's own, so that no run is helped by an earlier one."""
    clear_cache()
    for name, module in list(sys.modules.items()):
        for attribute in _REMEMBERED_RESULTS if name.startswith("tutor.") else ():
            getattr(getattr(module, attribute, None), "cache_clear", lambda: None)()


def warm(*calls: Callable[[], object], rounds: int = 15) -> list[float]:
    """Median seconds for each call, taking turns, after a first round that is not counted."""
    times: list[list[float]] = [[] for _ in calls]
    for _ in range(rounds + 1):
        for call, taken in zip(calls, times, strict=True):
            forget_results()
            start = time.perf_counter()
            call()
            taken.append(time.perf_counter() - start)
    return [median(taken[1:]) for taken in times]


def cold(*commands: list[str], rounds: int = 11) -> list[float]:
    """The same for Python processes, from start to exit."""

    def runner(command: list[str]) -> Callable[[], object]:
        return lambda: subprocess.run([sys.executable, *command], check=True, capture_output=True)

    return warm(*map(runner, commands), rounds=rounds)


def with_memory(command: list[str]) -> tuple[float, float]:
    """Seconds for one Python process, and the megabytes of the largest process under it. For Linux."""
    report = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    start = time.perf_counter()
    kilobytes = subprocess.check_output([sys.executable, "-c", report, sys.executable, *command])
    return time.perf_counter() - start, int(kilobytes) / 1024
