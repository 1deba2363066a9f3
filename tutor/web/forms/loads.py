"""The forms for the entries of `loads`, and for a rolling load."""

from dataclasses import replace

from tutor.model.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    MOMENT_PER_LENGTH,
    ROTATION,
    TEMPERATURE,
)
from tutor.web.forms.control import Control

_WAYS = ("down", "up", "left", "right")
_DIRECTION = Control("dir", "direction", ANGLE, "-45", default="down", choices=_WAYS, or_size="Anticlockwise from +x")
_TO_A_MEMBER = replace(_DIRECTION, choices=(*_WAYS, "normal"))
_AT = Control("at", "at", LENGTH)
_JOINT = Control("at", "at joint")
_SUPPORT = Control("at", "at support", among="supports")
_MEMBER = Control("member", "on", among="members", blank="All")
_PLACE = (replace(_MEMBER, blank="Any"), replace(_AT, words="at joint, or distance"))
_EXTENT = (Control("from", "from", LENGTH, default="start"), Control("to", "to", LENGTH, default="end"))
_PER = Control("per", "measured per", example="horizontal", choices=("length", "horizontal"), is_extra=True)

_FORCE = Control("point", "force", FORCE, "10")
_UDL = Control("udl", "uniform load", INTENSITY, "10")
_UVL = Control("uvl", "varying load: start, end", INTENSITY, "[0, 10]", is_list=True)
_COUPLE = Control("moment", "couple", MOMENT, "10")
_SETTLEMENT = Control("settlement", "settlement", DEFLECTION, "10 mm")
_HEAT = Control("temperature", "rise in temperature", TEMPERATURE, "20", brings="{alpha: 12e-6}")


def load(size: Control, place: str, *parts: Control) -> Control:
    """One sort of load. A new one starts at `place`, such as "at: B"."""
    example = f"{{{size.key}: {size.example}, {place}}}"
    return replace(size, example=example, is_list=False, parts=(size, *parts))


def _loads(*sorts: Control) -> Control:
    return Control("loads", "loads", rows=sorts)


_STRAINS = (
    load(_SETTLEMENT, "at: B", _SUPPORT, _DIRECTION),
    load(_HEAT, "", _MEMBER),
    load(Control("lack_of_fit", "lack of fit", DEFLECTION, "-2 mm"), "member: AB", _MEMBER),
)


def _bending(*of_a_spread_load: Control) -> tuple[Control, ...]:
    return (
        load(_FORCE, "at: B", *_PLACE, _TO_A_MEMBER),
        load(_UDL, "member: AB", _MEMBER, *_EXTENT, _TO_A_MEMBER, *of_a_spread_load),
        load(_UVL, "member: AB", _MEMBER, *_EXTENT, _TO_A_MEMBER, *of_a_spread_load),
        load(_COUPLE, "at: B", *_PLACE),
        load(Control("rotation", "support rotation", ROTATION, "0.002"), "at: A", _SUPPORT),
    )


_DISTRIBUTED_COUPLE = Control("distributed_moment", "distributed couple", MOMENT_PER_LENGTH, "5")
_VERTICAL = (load(_FORCE, "at: 1", _AT), load(_UDL, "", *_EXTENT), load(_UVL, "", *_EXTENT))
_SPAN_COUPLE = load(_COUPLE, "at: 1", _AT)
LOADS = {
    "beam": _loads(*_bending(), load(_DISTRIBUTED_COUPLE, "member: AB", _MEMBER, *_EXTENT), *_STRAINS),
    "frame": _loads(*_bending(_PER), *_STRAINS),
    "truss": _loads(
        load(_FORCE, "at: B", _JOINT, _DIRECTION),
        load(replace(_UDL, words="uniform load on the deck"), "", *_EXTENT),
        *_STRAINS,
    ),
    "arch": _loads(
        load(_FORCE, "at: 1", _AT, _DIRECTION),
        *_VERTICAL[1:],
        _SPAN_COUPLE,
        load(_SETTLEMENT, "at: B", Control("at", "at support", choices=("A", "B")), _DIRECTION),
        load(_HEAT, ""),
        load(Control("spread", "spread of the supports", DEFLECTION, "10 mm"), ""),
    ),
    "cable": _loads(*_VERTICAL, load(_HEAT, "")),
    "suspension-bridge": _loads(*_VERTICAL, _SPAN_COUPLE),
}
MOVING = Control(
    "moving",
    "rolling load",
    example="{loads: [100, 80], gaps: [3]}",
    parts=(
        Control("loads", "wheels, left to right", FORCE, is_list=True),
        Control("gaps", "gaps", LENGTH, is_list=True),
        Control("udl", "uniform load, in place of wheels", INTENSITY),
        Control("length", "its length", LENGTH),
        Control("reversible", "can face either way", example="true", choices=("true", "false"), is_extra=True),
        Control("moment", "couple, in place of wheels", MOMENT, "10", is_extra=True),
        Control("when", "stop it where", example="V_A = 2V_B", is_extra=True),
    ),
)
