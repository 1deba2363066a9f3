"""Every kind of problem, and the folder that declares it as `KIND`."""

from importlib import import_module
from typing import Any

from tutor.kinds.kind import Kind
from tutor.model.cases import CASES

KINDS = {
    "beam": "tutor.kinds.structure",
    "frame": "tutor.kinds.structure",
    "truss": "tutor.kinds.structure",
    "space-truss": "tutor.kinds.space_truss",
    "grid": "tutor.kinds.grid",
    "arch": "tutor.kinds.arch",
    "cable": "tutor.kinds.cable",
    "suspension-bridge": "tutor.kinds.suspension_bridge",
    "ring-beam": "tutor.kinds.ring_beam",
    "section": "tutor.kinds.section",
    "column": "tutor.kinds.column",
    "rigid-bar": "tutor.kinds.rigid_bar",
    "eccentric-load": "tutor.kinds.eccentric_load",
    "dam": "tutor.kinds.dam",
    "bar": "tutor.kinds.bar",
    "stress": "tutor.kinds.stress",
    "material": "tutor.kinds.material",
    "shell": "tutor.kinds.shell",
    "shaft": "tutor.kinds.shaft",
    "spring": "tutor.kinds.spring",
    "oscillator": "tutor.kinds.oscillator",
}


def kind_named(name: str) -> Kind[Any]:
    """Imported on demand, so that one problem never pays for loading the other kinds."""
    kind: Kind[Any] = import_module("tutor.kinds.case_files" if name == CASES else KINDS[name]).KIND
    return kind


def every_kind() -> dict[str, Kind[Any]]:
    return {name: kind_named(name) for name in KINDS}
