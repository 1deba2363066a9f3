"""Structural Tutor: exact, checked, step-by-step structural analysis."""

from typing import TYPE_CHECKING, Any

from tutor.errors import ProblemError, SelfCheckError

if TYPE_CHECKING:
    from tutor.api import Solution, check, load, loads, methods, read_question, solve

__all__ = ["ProblemError", "SelfCheckError", "Solution", "check", "load", "loads", "methods", "read_question", "solve"]


def __getattr__(name: str) -> Any:
    """Import SymPy only when it is needed, so that `tutor --help` is instant."""
    if name not in __all__:
        raise AttributeError(f"module 'tutor' has no attribute '{name}'")
    from tutor import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return list(__all__)
