"""The form for each kind that is not drawn, made from the fields that the kind declares."""

from functools import cache
from typing import Any

from tutor.kinds.kind import Field
from tutor.kinds.registry import every_kind
from tutor.model.units import Units

_UNITS = {text: Units(*text.split()) for text in ("kN m", "N mm", "t m", "kip ft")}


@cache
def forms() -> dict[str, dict[str, Any]]:
    return {
        name: {
            "fields": [_control(field) for field in kind.fields if field.dimension or field.choices],
            "spanLoads": "span" in kind.keys and "loads" in kind.keys,
            "find": ", ".join([quantity.name for quantity in kind.quantities if not quantity.varies][:3]),
        }
        for name, kind in every_kind().items()
    }


def _control(field: Field) -> dict[str, Any]:
    """`units` gives its unit in each system that the form offers."""
    return {
        "key": field.key,
        "label": field.words[0].upper() + field.words[1:],
        "choices": field.choices,
        "default": field.default,
        "units": {text: units.text(field.dimension) for text, units in _UNITS.items()} if field.dimension else {},
    }
