"""The kinds of problem, and the module that reads each."""

from importlib import import_module
from typing import Any, Protocol, cast

from tutor.model.quantities import Quantity
from tutor.reading.context import Context
from tutor.reading.nodes import Fields

KINDS = {
    "beam": "structures",
    "frame": "structures",
    "truss": "structures",
    "space-truss": "space_trusses",
    "arch": "arches",
    "cable": "cables",
    "suspension-bridge": "suspension_bridges",
    "ring-beam": "ring_beams",
    "section": "sections",
    "column": "columns",
    "eccentric-load": "eccentric_loads",
    "dam": "dams",
    "bar": "bars",
}


class KindReader(Protocol):
    """What the module of a kind provides."""

    KEYS: tuple[str, ...]

    def read(self, kind: str, fields: Fields, context: Context) -> Any:
        """The subject, as frozen data. If it has an `ordering`, that is filled in afterwards."""

    def quantity(self, text: str, subject: Any, context: Context) -> Quantity: ...


def reader_for(kind: str) -> KindReader:
    return cast(KindReader, import_module(f"tutor.reading.{KINDS[kind]}"))
