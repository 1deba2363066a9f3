"""What an arch problem gives."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol, tidy
from tutor.kinds.arch.model import Arch, Tie
from tutor.kinds.kind import Field, FileData, Idle
from tutor.model.units import (
    AREA,
    DEFLECTION,
    EXPANSION,
    FORCE,
    LENGTH,
    RIGIDITY,
    SECOND_MOMENT,
    STRESS,
    TEMPERATURE,
)
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node
from tutor.reading.single_spans import SpanReader, read_alpha, remark_if_too_flat
from tutor.reading.unlikely_sizes import LONG_SPAN

_LOADS = ("point", "udl", "uvl", "moment", "temperature", "spread", "settlement")
_HINGES = {"three": "3", "two": "2", "none": "0", "fixed": "0"}
_SHAPES = {"parabola": "parabolic", "circle": "circular", "segmental": "circular", "semicircular": "semicircular"}
NO_INFLUENCE_LINES = "Moving loads are not worked on an arch with a roller, a settlement or a side load."
_SECANT = re.compile(r"(.+?) *(?:\*? *sec|/ *cos) *\(?(?:theta|θ|phi|φ|alpha|α)\)?")


FIELDS = (
    Field("shape", "shape", default="parabolic", choices=("parabolic", "circular"), synonyms=_SHAPES),
    Field("hinges", "hinges", example="3", choices=("3", "2", "0"), synonyms=_HINGES),
    Field("span", "span", LENGTH, "40", usual=LONG_SPAN),
    Field("rise", "rise", LENGTH, "8"),
    Field("level_B", "height of B above A", LENGTH, "2", default="0", sign="any"),
    Field("hinge_at", "place of the third hinge"),
    Field("EI", "rigidity EI", RIGIDITY, "2e5"),
    Field("AE", "axial rigidity AE", FORCE, "2e6"),
    Field("E", "modulus E", STRESS, "200 GPa", default="E"),
    Field("I", "second moment of area I", SECOND_MOMENT, "1e-3", default="I"),
    Field("A", "area A", AREA, "0.01"),
    Field("alpha", "coefficient of expansion", EXPANSION, "12e-6"),
    Field("tie", "tie"),
    Field("supports", "supports", example="{B: roller}"),
    Field("loads", "loads", example="[{udl: 10}]"),
    Field("temperature", "rise of temperature", TEMPERATURE, "30", sign="any"),
    Field("spread", "spread of the supports", DEFLECTION, "10 mm", sign="any"),
)


def read(data: FileData) -> Arch:
    arch = _outline(data)
    if "hinge_at" in data:
        arch = replace(arch, third_hinge=_third_hinge(data.node("hinge_at"), arch, data.context))
    loads, strains = span_reader(arch, data.context).loads(data.fields, _LOADS)
    if not arch.circular:
        data = _at_the_crown(data)
    arch = replace(
        arch.carrying(loads),
        EI=_flexural_rigidity(data),
        AE=_axial_rigidity(data),
        alpha=read_alpha(data.fields, data.context, strains["temperature"]),
        temperature=strains["temperature"],
        spread=strains["spread"],
        settlement_A=strains["settlement_A"],
        settlement_B=strains["settlement_B"],
    )
    if "tie" in data:
        arch = replace(arch, tie=_tie(data, arch))
    if "supports" in data:
        arch = replace(arch, on_roller=_is_on_roller(data.node("supports"), arch))
    if arch.slanting:
        _check_side_loads(arch, data)
    if "moving" in data and not arch.takes_moving_loads:
        raise data.fields["moving"].error(NO_INFLUENCE_LINES, "Leave out 'moving'.")
    return arch


def _is_on_roller(node: Node, arch: Arch) -> bool:
    """A tied arch is on a roller anyway."""
    words = {"hinge": "pin", "hinged": "pin", "pinned": "pin", "rollers": "roller"}
    given = node.fields(("A", "B"), "supports: {B: roller}")
    kinds = {end: each.choice(("pin", "roller", "fixed"), words) for end, each in given.items()}
    if kinds.get("A") == "roller":
        raise node.error("Only B may be a roller.", "Turn the arch round, so that its roller is on the right.")
    if any((kind == "fixed") != (arch.hinges == 0) for kind in kinds.values()):
        raise node.error(
            f"These supports do not fit 'hinges: {arch.hinges}'.",
            "Both ends are fixed with 'hinges: 0'. Otherwise A is a pin, and B a pin or a roller.",
        )
    if kinds.get("B") != "roller" or arch.tie:
        return False
    if arch.hinges == 3:
        raise node.error("A three-hinged arch on a roller is unstable.", "Write 'hinges: 2', or add 'tie: rigid'.")
    if arch.spread != 0:
        raise node.error("A roller slides freely, so a spread of the supports does nothing.", "Leave one out.")
    return True


def _check_side_loads(arch: Arch, data: FileData) -> None:
    node = data.node("loads")
    if any(load.at in (ZERO, arch.span) for load in arch.slanting):
        raise node.error("A side load at a support does not act on the rib.", "Put it within the span.")
    if arch.tie:
        raise node.error("A tied arch takes vertical loads only.", "For a side load, write it as a frame.")
    if arch.AE is not None and arch.hinges < 3 and not arch.on_roller:
        raise node.error(
            "The allowance for rib shortening needs one thrust all along, and a side load changes it.",
            "Leave out the rib's area.",
        )


def idle_keys(arch: Arch, asked: set[str]) -> Iterator[Idle]:
    if arch.temperature == 0:
        yield Idle(("alpha",), "no temperature changes")
    if arch.on_roller and "dh_B" not in asked:
        yield Idle(("EI", "AE", "E", "I", "A", "temperature", "alpha"), "an arch on a roller is determinate")
    if arch.hinges == 3 and asked.isdisjoint(("rise_change", "H_change")):
        yield Idle(("temperature", "alpha", "spread"), "these answers hold before that change. Ask also for H_change")
        yield Idle(("EI", "AE", "E", "I", "A"), "a three-hinged arch is determinate")


def _outline(data: FileData) -> Arch:
    shape = data.choice("shape")
    hinges = int(data.choice("hinges"))
    span = data.value("span")
    data.context.take_span(span)
    rise = tidy(span / 2) if shape == "semicircular" and "rise" not in data else data.value("rise")
    remark_if_too_flat("rise", rise, span, data.context)
    level = data.value("level_B")
    if not data.context.require(rise - level):
        raise data.node("level_B").error("Support B must be below the crown.", "'level_B' must be less than 'rise'.")
    if shape == "semicircular" and (level != 0 or rise != tidy(span / 2)):
        raise data.node("shape").error("A semicircle has level supports and rises half its span.", "Use 'circular'.")
    arch = Arch(circular=shape != "parabolic", hinges=hinges, span=span, rise=rise, level_B=level, EI=symbol("EI"))
    if arch.circular:
        _refuse_overhang(arch, data)
    return arch


def _refuse_overhang(arch: Arch, data: FileData) -> None:
    crown = arch.axis.crown_at
    for run_less_rise in (crown - arch.rise, arch.span - crown - arch.rise + arch.level_B):
        if not data.context.require(run_less_rise, or_zero=True):
            raise data.node("rise").error(
                "A circular arch this high would overhang its supports.",
                "With level supports, the rise can be at most half the span.",
            )


def _third_hinge(node: Node, arch: Arch, context: Context) -> Expr:
    if arch.hinges != 3:
        raise node.error("'hinge_at' places the third hinge, but this arch has none.", "Write 'hinges: 3'.")
    place = span_reader(arch, context).place(node)
    if place in (ZERO, arch.span):
        raise node.error("With its third hinge at a support, the arch is unstable.", "Put it within the span.")
    return place


def _at_the_crown(data: FileData) -> FileData:
    """`I: I0 sec(theta)` only spells out the law that every parabolic rib is taken to follow."""
    fields = Fields(data.fields, data.fields.owner)
    for key in ("EI", "I"):
        if key in data and (law := _SECANT.fullmatch(data.node(key).text())):
            fields[key] = replace(data.node(key), content=law[1])
            data.context.remark(
                f"In '{law[0]}', the angle is read as the slope of the rib, so {key} is {law[1]} at the crown."
            )
    return FileData(data.kind, FIELDS, fields, data.context)


def _flexural_rigidity(data: FileData) -> Expr:
    _refuse_both(data, "EI", "I")
    if "EI" in data:
        return data.value("EI")
    if "E" in data or "I" in data:
        return tidy(data.value("E") * data.value("I"))
    return symbol("EI")


def _axial_rigidity(data: FileData) -> Expr | None:
    """Of the rib or the tie. None if it is taken not to change its length."""
    _refuse_both(data, "AE", "A")
    if "A" in data:
        return tidy(data.value("E") * data.value("A"))
    return data.optional("AE")


def _refuse_both(data: FileData, whole: str, part: str) -> None:
    if whole in data and part in data:
        raise data.node(part).error(f"Both '{whole}' and '{part}' are given.", "Keep one.")


def _tie(data: FileData, arch: Arch) -> Tie | None:
    node = data.node("tie")
    if node.is_text and node.choice(("true", "false", "rigid"), {"yes": "true", "no": "false"}) == "false":
        return None
    if arch.hinges == 0:
        raise node.error("A tie between fixed supports would carry nothing.", "Use 'hinges: 2', or leave it out.")
    if not arch.is_level:
        raise node.error("A tied arch needs level supports.", "Leave out 'level_B'.")
    if arch.spread != 0:
        raise node.error("A tied arch rests on a roller, so a spread of its supports does nothing.", "Leave one out.")
    if node.is_text:
        return Tie()
    fields = node.fields(("AE", "A", "E", "alpha"), "tie: {AE: 2e5}")
    if "E" in data:
        fields.setdefault("E", data.node("E"))
    tie = FileData(data.kind, FIELDS, fields, data.context)
    alpha = tie.optional("alpha") or ZERO
    return Tie(_axial_rigidity(tie), alpha)


def span_reader(arch: Arch, context: Context) -> SpanReader:
    return SpanReader(context, arch.span, {"C": arch.hinge_at, "crown": arch.axis.crown_at}, takes_side_loads=True)
