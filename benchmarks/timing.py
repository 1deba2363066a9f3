"""Timing a call, or a whole process."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median

from sympy.core.cache import clear_cache

# Caches of fonts and of the spelling of names hold no results, and stay warm.
_KEPT = ("font", "_font", "font_book", "_italic", "symbol_markup")


def forget_results() -> None:
    """Clear SymPy's cache and the tutor's own, so that no run is helped by an earlier one."""
    clear_cache()
    for name, module in list(sys.modules.items()):
        if name.startswith("tutor."):
            for attribute, value in vars(module).items():
                if hasattr(type(value), "cache_clear") and attribute not in _KEPT:
                    value.cache_clear()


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
    # An installed package has its bytecode, so a checkout must be allowed to keep its own.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}

    def runner(command: list[str]) -> Callable[[], object]:
        return lambda: subprocess.run([sys.executable, *command], check=True, capture_output=True, env=environment)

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
