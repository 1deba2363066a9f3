"""Every method: its name, its module, and the kinds of problem that it is for."""

from importlib import import_module

from tutor.hand_methods.method import Method

_BENDING = ("beam", "frame")
METHODS: dict[str, tuple[str, tuple[str, ...]]] = {
    "moment-distribution": ("displacement.moment_distribution", _BENDING),
    "slope-deflection": ("displacement.slope_deflection", _BENDING),
}


def method_named(name: str) -> Method:
    """Imported on demand, so that one solution never pays for loading the other methods."""
    method: Method = import_module(f"tutor.hand_methods.{METHODS[name][0]}").METHOD
    return method
