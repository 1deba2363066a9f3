"""The form for each kind that is not drawn, made from the fields that the kind declares."""

from functools import cache
from typing import Any

import yaml

from tutor.kinds.kind import Field, Kind
from tutor.kinds.registry import every_kind
from tutor.model.units import Units

_UNITS = {text: Units(*text.split()) for text in ("kN m", "N mm", "t m", "kip ft")}
_DRAWN = ("beam", "frame", "truss")
_MASSES = Field("masses", "masses, for a natural frequency", example="{B: 100 kg}")


@cache
def forms() -> dict[str, dict[str, Any]]:
    return {
        name: {
            "fields": [_control(field) for field in kind.fields if field.dimension or field.choices],
            "outlines": [_outline(field) for field in _nested_fields(name, kind)],
            "spanLoads": _has_span_loads(kind),
            "find": ", ".join([quantity.name for quantity in kind.quantities if not quantity.varies][:3]),
        }
        for name, kind in every_kind().items()
    }


def _has_span_loads(kind: Kind[Any]) -> bool:
    return "span" in kind.keys and "loads" in kind.keys


def _nested_fields(name: str, kind: Kind[Any]) -> list[Field]:
    """Those that hold a list or a set of named values, and that no other part of the form edits."""
    if name in _DRAWN:
        return [_MASSES]
    nested = [field for field in kind.fields if field.example and not (field.dimension or field.choices)]
    return [field for field in nested if not (field.key == "loads" and _has_span_loads(kind))]


def _outline(field: Field) -> dict[str, Any]:
    return {
        "key": field.key,
        "label": _label(field),
        "example": yaml.load(field.example, yaml.BaseLoader),
        "hasOwnForm": field.key == "section",
    }


def _label(field: Field) -> str:
    return field.words[0].upper() + field.words[1:]


def _control(field: Field) -> dict[str, Any]:
    """`units` gives its unit in each system that the form offers."""
    return {
        "key": field.key,
        "label": _label(field),
        "choices": field.choices,
        "default": field.default,
        "units": {text: units.text(field.dimension) for text, units in _UNITS.items()} if field.dimension else {},
    }
