"""Top-level keys that only some methods use, and the module that reads each."""

from importlib import import_module
from typing import Any

from tutor.reading.context import Context
from tutor.reading.nodes import Fields

_PLANE = ("beam", "frame", "truss")
# A module's `read_<key>(node, subject, context)` gives frozen data, which `Problem.option(key)` returns.
OPTIONS = {
    "redundants": ("redundants", _PLANE),
    "coordinates": ("coordinates", _PLANE),
    "layout": ("coordinates", _PLANE),
    "trial": ("trial_functions", ("beam",)),
    "shape_factor": ("plastic_data", _PLANE),
    "safety_factor": ("plastic_data", _PLANE),
    "load_factor": ("plastic_data", _PLANE),
    "deck": ("moving_loads", ("truss",)),
    "moving": ("moving_loads", ("beam", "truss", "arch", "suspension-bridge")),
}


def option_keys(kind: str) -> list[str]:
    return [key for key, (_, kinds) in OPTIONS.items() if kind in kinds]


def read_options(kind: str, fields: Fields, subject: Any, context: Context) -> tuple[tuple[str, Any], ...]:
    found = []
    for key in (key for key in option_keys(kind) if key in fields):
        with fields[key].blamed():
            read = getattr(import_module(f"tutor.reading.{OPTIONS[key][0]}"), f"read_{key}")
            found.append((key, read(fields[key], subject, context)))
    return tuple(found)
