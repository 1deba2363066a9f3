"""The form for each kind, made from the fields that the kind declares."""

from dataclasses import replace
from functools import cache
from typing import Any

from tutor.kinds.kind import Field
from tutor.kinds.registry import KINDS, kind_named
from tutor.reading.options import option_keys
from tutor.web.forms.control import Control, as_data, control_of, label_of
from tutor.web.forms.loads import LOADS
from tutor.web.forms.nested import NESTED
from tutor.web.forms.structures import OPTIONS, drawn_controls

_DRAWN = {"beam": "M_BA, V_B, max(BM), dv@3", "frame": "M_BA, H_A, dh_B", "truss": "F_AB, dv_B"}
_TO_FIND = _DRAWN | {"arch": "H, BM@6, N@6", "cable": "max(T), length"}
_NO_FORM = ("space-truss",)
_QUESTION = (
    Control(
        "such_that",
        "conditions, to find unknowns",
        named="Quantity",
        rows=(Control("", "must equal"),),
        help="Type a symbol, such as P, in place of each unknown, and ask for it in Find. Give one condition for each.",
    ),
    Control("let", "values for symbols", named="Symbol", rows=(Control("", "value"),)),
    Control("assume", "how symbols compare", example="[a < L/2]", is_list=True),
)


@cache
def forms() -> dict[str, Any]:
    return {
        "kinds": {name: _form(name) for name in KINDS if name not in _NO_FORM},
        "question": [as_data(replace(each, is_extra=True)) for each in _QUESTION],
    }


def _form(name: str) -> dict[str, Any]:
    kind = kind_named(name)
    keys = [*kind.keys, *option_keys(name)]
    controls = [LOADS[name]] if name in LOADS else []
    if name in _DRAWN:
        offered = keys
    else:
        offered = option_keys(name)
        controls += [_control(name, field) for field in kind.fields if not (name in LOADS and field.key == "loads")]
    controls += [replace(each, is_extra=True) for each in OPTIONS if each.key in offered]
    form: dict[str, Any] = {
        "label": label_of(name.replace("-", " ")),
        "keys": keys,
        "controls": [as_data(each) for each in controls],
        "find": _TO_FIND.get(name, ", ".join([each.name for each in kind.quantities if not each.varies][:3])),
    }
    if name in _DRAWN:
        form |= {row: as_data(each) for row, each in drawn_controls(name).items()}
    return form


def _control(kind: str, field: Field) -> Control:
    """A single value is always in sight. A list or a set of values is added when it is wanted."""
    control = control_of(field, blank="Not given", **NESTED.get(kind, {}).get(field.key, {}))
    return replace(control, is_extra=bool(control.parts or control.rows or control.is_list))
