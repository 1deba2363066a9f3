"""How to enter each field that a kind reads for itself. Its label and its example are the kind's own."""

from dataclasses import replace
from typing import Any

from tutor.kinds.dam.fields import OF_SOIL
from tutor.kinds.registry import kind_named
from tutor.model.units import ANGLE, AREA, DEFLECTION, FORCE, LENGTH, STIFFNESS, STRAIN, STRESS
from tutor.web.forms.control import Control, control_of
from tutor.web.forms.loads import load
from tutor.web.forms.sections import ROUND_SECTION, SECTION
from tutor.web.forms.structures import ROTATIONAL_SPRING, SUPPORT


def _declared(kind: str, keys: str, **changes: Any) -> tuple[Control, ...]:
    """Fields of the top of the file that may also stand within another."""
    fields = {field.key: field for field in kind_named(kind).fields}
    return tuple(control_of(fields[key], default="", **changes) for key in keys.split())


def _rows(*parts: Control, named: str = "") -> dict[str, Any]:
    return {"named": named, "rows": (Control("", "", parts=parts),)}


def _by_joint(value: Control) -> dict[str, Any]:
    return {"named": "Joint", "rows": (value,)}


_YES_OR_NO = ("true", "false")
_NODE = Control("at", "at node")
_JOINT = Control("at", "at joint")
_ANCHOR = (
    Control("type", "passes over a", choices=("pulley", "saddle")),
    Control("angle", "angle to the horizontal", ANGLE),
    Control("height", "height of the tower", LENGTH),
)
_PART = (
    *SECTION.parts,
    Control("at", "its centroid: x, y", DEFLECTION, is_list=True),
    Control("hole", "is a hole", default="false", choices=_YES_OR_NO),
    Control("E", "its own modulus E", STRESS, "200 GPa", is_extra=True),
)
_ELEMENT = (
    *_declared("bar", "length A E"),
    *_declared("bar", "alpha temperature unit_weight", is_extra=True),
    SECTION,
    Control("nodes", "joins the nodes", example="[1, 2]", is_list=True, is_extra=True),
)
_SPRING = load(Control("k", "spring stiffness", STIFFNESS, "100"), "", _ELEMENT[-1])
_TEST = (
    Control("load", "load", FORCE),
    Control("length", "gauge length", LENGTH),
    Control("extension", "extension", DEFLECTION),
    Control("d", "diameter", DEFLECTION),
    Control("change_of_d", "change of diameter", DEFLECTION),
    Control("A", "area, in place of the diameter", AREA, "700 mm2", is_extra=True),
)
_TORQUE, _POWER, _SPEED = _declared("shaft", "torque power speed")
_OF_A_RIGID_BAR = replace(SUPPORT.parts[0], choices=("pin", "roller", "spring"), blank="")
_SECTION = {"parts": SECTION.parts}

NESTED: dict[str, dict[str, dict[str, Any]]] = {
    "grid": {
        "joints": _by_joint(Control("", "x, y", LENGTH, is_list=True)),
        "members": {"is_list": True},
        "supports": _by_joint(Control("", "support", choices=("fixed", "simple"))),
    },
    "arch": {
        "hinge_at": {"dimension": LENGTH},
        "tie": {
            "example": "{AE: 2e5}",
            "parts": _declared("arch", "AE A E alpha"),
            "help": "Leave these empty if the tie does not change in length.",
        },
        "supports": {"parts": (Control("B", "support at B", default="pin", choices=("pin", "roller")),)},
    },
    "cable": {
        "lowest_at": {"dimension": LENGTH},
        "anchor": _rows(*_ANCHOR, Control("at", "at tower", default="A", choices=("A", "B", "both"))),
    },
    "suspension-bridge": {"anchor": {"parts": _ANCHOR}},
    "section": {"section": _SECTION, "parts": _rows(*_PART) | {"replaces": "section"}},
    "column": {"section": _SECTION},
    "eccentric-load": {"section": _SECTION},
    "rigid-bar": {
        "joints": _by_joint(Control("", "height", LENGTH)),
        "supports": _by_joint(replace(SUPPORT, parts=(_OF_A_RIGID_BAR, *SUPPORT.parts[1:]))),
        "hinges": _by_joint(Control("", "", parts=(ROTATIONAL_SPRING,), is_short=True)),
    },
    "dam": {"soil": {"parts": tuple(map(control_of, OF_SOIL))}},
    "bar": {
        "elements": {"rows": (_SPRING, Control("", "bar", parts=_ELEMENT))},
        "fixed": {"is_list": True},
        "loads": {
            "rows": (
                load(Control("point", "force", FORCE, "10 kN"), "at: 2", _NODE),
                load(Control("displacement", "displacement", DEFLECTION, "1 mm"), "at: 2", _NODE),
            )
        },
        "section": _SECTION,
        "gap": {"parts": (Control("size", "gap", DEFLECTION), _NODE)},
        "parallel": {"choices": _YES_OR_NO, "default": "false"},
    },
    "stress": {"rosette": {"named": "Angle (°)", "rows": (Control("", "strain", STRAIN),)}},
    "material": {"test": {"parts": _TEST}},
    "shaft": {
        "joints": _by_joint(Control("", "distance", LENGTH)),
        "section": {"parts": ROUND_SECTION.parts},
        "members": _rows(ROUND_SECTION, *_declared("shaft", "J G", is_extra=True), named="Segment"),
        "supports": _by_joint(Control("", "support", choices=("fixed", "bearing"))),
        "loads": {"rows": (load(_TORQUE, "at: B", _JOINT), load(_POWER, "speed: 200 rpm, at: B", _SPEED, _JOINT))},
    },
    "oscillator": {"amplitudes": {"dimension": DEFLECTION, "is_list": True}},
}
