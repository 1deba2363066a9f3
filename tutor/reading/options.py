"""Reading the keys that only some methods use."""

from collections.abc import Callable
from typing import Any, TypeVar

from tutor.model.options import Options
from tutor.reading.context import Context
from tutor.reading.coordinates import read_coordinates, read_layout
from tutor.reading.masses import read_masses
from tutor.reading.moving_loads import read_deck, read_moving
from tutor.reading.nodes import Fields, Node
from tutor.reading.plastic_data import read_load_factor, read_safety_factor, read_shape_factor
from tutor.reading.redundants import read_redundants
from tutor.reading.trial_functions import read_trial

Option = TypeVar("Option")
_PLANE = ("beam", "frame", "truss")
_KINDS_THAT_TAKE = {
    "redundants": _PLANE,
    "coordinates": _PLANE,
    "layout": _PLANE,
    "trial": ("beam", "column"),
    "shape_factor": _PLANE,
    "safety_factor": _PLANE,
    "load_factor": _PLANE,
    "masses": _PLANE,
    "deck": ("frame", "truss"),
    "floor_beams": ("beam",),  # These two are read with the joints.
    "panels": ("beam",),
    "moving": ("beam", "frame", "truss", "arch", "suspension-bridge"),
}


def option_keys(kind: str) -> list[str]:
    return [key for key, kinds in _KINDS_THAT_TAKE.items() if kind in kinds]


def read_options(kind: str, fields: Fields, subject: Any, context: Context) -> Options:
    def given(key: str, read: Callable[[Node, Any, Context], Option]) -> Option | None:
        if key not in fields or kind not in _KINDS_THAT_TAKE[key]:  # A column has a safety_factor of its own.
            return None
        with fields[key].blamed():
            return read(fields[key], subject, context)

    return Options(
        redundants=given("redundants", read_redundants) or (),
        coordinates=given("coordinates", read_coordinates) or (),
        layout=given("layout", read_layout),
        trial=given("trial", read_trial) or (),
        shape_factor=given("shape_factor", read_shape_factor),
        safety_factor=given("safety_factor", read_safety_factor),
        load_factor=given("load_factor", read_load_factor),
        deck=given("deck", read_deck) or (),
        moving=given("moving", read_moving),
        masses=given("masses", read_masses) or (),
    )
