"""What a cable problem gives."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError, listed
from tutor.kinds.cable.model import Anchor, Cable, Setting
from tutor.kinds.kind import Field, FileData, Idle
from tutor.model.loads import PointLoad, SpreadLoad
from tutor.model.units import ANGLE, EXPANSION, FORCE, INTENSITY, LENGTH, STRESS, TEMPERATURE
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node
from tutor.reading.single_spans import SpanReader, read_alpha, remark_if_too_flat
from tutor.reading.unlikely_sizes import LONG_SPAN, STRENGTH

_SETTINGS = ("dip", "length", "H", "lowest_at")
_AT_THE_TOWER = tuple(name + end for name in ("T_anchor", "tower_V", "tower_H", "tower_M") for end in ("", "_A", "_B"))
_ANCHOR = "anchor: {type: pulley, angle: 45, height: 12}"
_OF_AN_ANCHOR = ("type", "angle", "height")
FITTINGS = (
    Field("allowable_stress", "allowable stress", STRESS, "150 MPa", usual=STRENGTH, only_for=("area",)),
    Field("anchor", "anchor cable", example="{type: pulley, angle: 45, height: 12}", only_for=_AT_THE_TOWER),
)
FIELDS = (
    Field("span", "span", LENGTH, "100", usual=LONG_SPAN),
    Field("dip", "dip", LENGTH, "10", sign="any"),
    Field("length", "length, in place of the dip", LENGTH, "104"),
    Field("H", "pull H, in place of the dip", FORCE, "500"),
    Field("lowest_at", "place of the lowest point"),
    Field("level_B", "height of B above A", LENGTH, "2", default="0", sign="any"),
    Field("loads", "loads", example="[{udl: 10}]"),
    Field("self_weight", "weight per length of cable", INTENSITY, "0.5"),
    *FITTINGS,
    Field("alpha", "coefficient of expansion", EXPANSION, "12e-6"),
    Field("temperature", "rise of temperature", TEMPERATURE, "30", sign="any"),
)


def read(data: FileData) -> Cable:
    fields = data.fields
    context = data.context
    span = data.value("span")
    reader = SpanReader(context, span)
    level = data.value("level_B")
    loads, strains = reader.loads(fields, ("point", "udl", "uvl", "temperature"))
    anchors = _anchors(data)
    cable = Cable(
        span=span,
        level_B=level,
        loads=loads,
        setting=_setting(data, reader),
        self_weight=data.optional("self_weight"),
        alpha=read_alpha(fields, context, strains["temperature"]),
        temperature=strains["temperature"],
        allowable_stress=read_allowable_stress(data),
        anchor=anchors.get("A") or anchors.get("B"),
        second_anchor=anchors.get("B") if "A" in anchors else None,
    )
    _check_loads(cable, fields, context)
    if cable.setting.kind == "dip" and level == 0:
        remark_if_too_flat("dip", cable.setting.value, span, context)
    with fields[cable.setting.kind].blamed():
        return _with_possible_setting(cable, context)


def idle_keys(cable: Cable, asked: set[str]) -> Iterator[Idle]:
    if cable.temperature == 0:
        yield Idle(("alpha",), "no temperature changes")
    if not any("_change" in name for name in asked):
        yield Idle(("temperature", "alpha"), "these answers hold before that change. Ask also for H_change")


def _setting(data: FileData, reader: SpanReader) -> Setting:
    found = [key for key in _SETTINGS if key in data]
    advice = f"Give just one of {listed(_SETTINGS, 'or')}."
    if not found:
        raise data.fields.owner.error("Nothing says how slack the cable is.", advice)
    if len(found) > 1:
        raise data.node(found[1]).error(f"{listed(found)} each fix the cable's shape.", advice)
    if "H" in data:
        return Setting("H", data.value("H"))
    if "length" in data:
        return Setting("length", data.value("length"))
    if "lowest_at" in data:
        return Setting("lowest_at", reader.place(data.node("lowest_at")))
    if not data.node("dip").is_mapping:
        return Setting("dip", data.value("dip"))
    example = "dip: {at: 4, value: 1}"
    parts = data.node("dip").fields(("at", "value"), example)
    dip = data.context.value(parts.need("value", example), LENGTH)
    return Setting("dip", dip, reader.place(parts.need("at", example)))


def _check_loads(cable: Cable, fields: Fields, context: Context) -> None:
    if cable.self_weight is not None and cable.loads:
        raise fields["self_weight"].error(
            "A catenary hangs under its own weight alone.", "With other loads, give the weight as a 'udl' instead."
        )
    sizes = _sizes_of_loads(cable)
    if cable.self_weight is None and all(size == 0 for size in sizes):
        raise ProblemError("A cable with no load has no shape.", "Add 'loads', or 'self_weight'.")
    if not all(context.require(size, or_zero=True) for size in sizes):
        raise fields["loads"].error("The loads on a cable must act downward.")
    if any(isinstance(load, PointLoad) and load.at in (ZERO, cable.span) for load in cable.loads):
        raise fields["loads"].error("A load at a support does not act on the cable.", "Leave it out.")


def _sizes_of_loads(cable: Cable) -> list[Expr]:
    forces = [load.size for load in cable.loads if isinstance(load, PointLoad)]
    return forces + [size for load in cable.loads if isinstance(load, SpreadLoad) for size in (load.first, load.last)]


def _with_possible_setting(cable: Cable, context: Context) -> Cable:
    setting = cable.setting
    span = cable.span
    level = cable.level_B
    if setting.kind == "length" and not context.require(setting.value**2 - span**2 - level**2):
        raise ProblemError(
            "The cable is too short to hang between its supports.",
            "Its length must be more than the straight line from A to B.",
        )
    if setting.kind == "lowest_at" and level == 0:
        raise ProblemError(
            "Between level supports, the lowest point is in the same place however slack the cable is.",
            "Give 'dip', 'length' or 'H' instead.",
        )
    return _with_possible_dip(cable, context) if setting.kind == "dip" else cable


def _with_possible_dip(cable: Cable, context: Context) -> Cable:
    setting = cable.setting
    span = cable.span
    level = cable.level_B
    if setting.at is not None:
        if setting.at in (ZERO, span):
            raise ProblemError("The dip at a support does not fix the cable's shape.", "Give it within the span.")
        if not context.require(setting.value + level * setting.at / span):
            raise ProblemError("A cable hangs below the line from A to B, and this dip does not reach that line.")
    elif level != 0 and setting.value in (ZERO, -level) and context.require(2 * setting.value + level):
        # Level with the lower support, the cable is taken to run in horizontally there.
        return replace(cable, setting=Setting("lowest_at", ZERO if setting.value == 0 else span))
    elif not (context.require(setting.value) and context.require(setting.value + level)):
        raise ProblemError("The lowest point must be below both supports.", "'dip' is measured down from A.")
    return cable


def read_allowable_stress(data: FileData) -> Expr | None:
    """The area is worked in the stress's usual unit, so the data need no line that converts it."""
    before = len(data.context.conversions)
    stress = data.optional("allowable_stress")
    del data.context.conversions[before:]
    return stress


def read_anchor(data: FileData) -> Anchor | None:
    """For a structure whose towers are alike."""
    return _anchor(data.node("anchor").fields(_OF_AN_ANCHOR, _ANCHOR), data.context) if "anchor" in data else None


def _anchors(data: FileData) -> dict[str, Anchor]:
    anchors: dict[str, Anchor] = {}
    for node in data.fields.entries("anchor"):
        parts = node.fields((*_OF_AN_ANCHOR, "at"), _ANCHOR)
        place = parts["at"].choice(("A", "B", "both")) if "at" in parts else "A"
        for end in "AB" if place == "both" else place:
            if end in anchors:
                raise node.error(f"There are two anchor cables at {end}.", "Give one 'at: A' and the other 'at: B'.")
            anchors[end] = replace(_anchor(parts, data.context), end=end)
    return anchors


def _anchor(parts: Fields, context: Context) -> Anchor:
    saddle = parts.need("type", _ANCHOR).choice(("pulley", "saddle"), {"roller": "saddle", "rollers": "saddle"})
    node: Node = parts.need("angle", _ANCHOR)
    angle = context.value(node, ANGLE)
    if not (context.require(angle, or_zero=True) and context.require(90 - angle, or_zero=saddle == "pulley")):
        raise node.error(f"An anchor cable cannot hold the {saddle} at {node.text()}°.", "Give an angle below 90°.")
    return Anchor(saddle == "saddle", angle, context.positive(parts["height"], LENGTH) if "height" in parts else None)
