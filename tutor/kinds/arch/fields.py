"""What an arch problem gives."""

import re
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol, tidy
from tutor.kinds.arch.model import Arch, Tie
from tutor.kinds.kind import Field, FileData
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
    Dimension,
)
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node
from tutor.reading.single_spans import SpanReader, read_alpha, remark_if_too_flat
from tutor.reading.unlikely_sizes import LONG_SPAN

_LOADS = ("point", "udl", "uvl", "moment", "temperature", "spread")
_HINGES = {"three": "3", "two": "2", "none": "0", "fixed": "0"}
_SHAPES = {"parabola": "parabolic", "circle": "circular", "segmental": "circular", "semicircular": "semicircular"}
_SECANT = re.compile(r"(.+?) *(?:\*? *sec|/ *cos) *\(?(?:theta|θ|phi|φ|alpha|α)\)?")


FIELDS = (
    Field("shape", "shape", default="parabolic", choices=("parabolic", "circular"), synonyms=_SHAPES),
    Field("hinges", "hinges", example="3", choices=("3", "2", "0"), synonyms=_HINGES),
    Field("span", "span", LENGTH, "40", usual=LONG_SPAN),
    Field("rise", "rise", LENGTH, "8"),
    Field("level_B", "height of B above A", LENGTH, "2", default="0", sign="any"),
    Field("hinge_at", "place of the third hinge"),
    Field("EI", "rigidity EI", RIGIDITY, "2e5"),
    *(Field(key, key) for key in ("AE", "E", "I", "A")),
    Field("alpha", "coefficient of expansion", EXPANSION, "12e-6"),
    Field("tie", "tie"),
    Field("loads", "loads", example="[{udl: 10}]"),
    Field("temperature", "rise of temperature", TEMPERATURE, "30", sign="any"),
    Field("spread", "spread of the supports", DEFLECTION, "10 mm", sign="any"),
)


def read(data: FileData) -> Arch:
    fields, context = data.fields, data.context
    arch = _outline(data)
    if "hinge_at" in fields:
        arch = replace(arch, third_hinge=_third_hinge(fields["hinge_at"], arch, context))
    loads, strains = span_reader(arch, context).loads(fields, _LOADS)
    if not arch.circular:
        fields = _at_the_crown(fields, context)
    rigidity = _stiffness(fields, context, "EI", "I", RIGIDITY, SECOND_MOMENT)
    arch = replace(
        arch,
        loads=loads,
        EI=arch.EI if rigidity is None else rigidity,
        AE=_stiffness(fields, context, "AE", "A", FORCE, AREA),
        alpha=read_alpha(fields, context, strains["temperature"]),
        temperature=strains["temperature"],
        spread=strains["spread"],
    )
    return replace(arch, tie=_tie(fields["tie"], fields, arch, context)) if "tie" in fields else arch


def _outline(data: FileData) -> Arch:
    fields, context = data.fields, data.context
    shape = data.choice("shape")
    hinges = int(data.choice("hinges"))
    span = data.value("span")
    context.take_span(span)
    rise = tidy(span / 2) if shape == "semicircular" and "rise" not in data else data.value("rise")
    remark_if_too_flat("rise", rise, span, context)
    level = data.value("level_B")
    if not context.require(rise - level):
        raise fields["level_B"].error("Support B must be below the crown.", "'level_B' must be less than 'rise'.")
    if shape == "semicircular" and (level != 0 or rise != tidy(span / 2)):
        raise fields["shape"].error("A semicircle has level supports and rises half its span.", "Use 'circular'.")
    arch = Arch(circular=shape != "parabolic", hinges=hinges, span=span, rise=rise, level_B=level, EI=symbol("EI"))
    if arch.circular:
        crown = arch.axis.crown_at
        sides = (crown - rise, span - crown - rise + level)
        if not all(context.require(side, or_zero=True) for side in sides):
            raise fields["rise"].error(
                "A circular arch this high would overhang its supports.",
                "With level supports, the rise can be at most half the span.",
            )
    return arch


def _third_hinge(node: Node, arch: Arch, context: Context) -> Expr:
    if arch.hinges != 3:
        raise node.error("'hinge_at' places the third hinge, but this arch has none.", "Write 'hinges: 3'.")
    place = span_reader(arch, context).place(node)
    if place in (ZERO, arch.span):
        raise node.error("With its third hinge at a support, the arch is unstable.", "Put it within the span.")
    return place


def _at_the_crown(fields: Fields, context: Context) -> Fields:
    """`I: I0 sec(theta)` only spells out the law that every parabolic rib is taken to follow."""
    found = Fields(fields, fields.owner)
    for key in ("EI", "I"):
        if key in fields and (law := _SECANT.fullmatch(fields[key].text())):
            found[key] = replace(fields[key], content=law[1])
            context.remark(
                f"In '{law[0]}', the angle is read as the slope of the rib, so {key} is {law[1]} at the crown."
            )
    return found


def _stiffness(
    fields: Fields, context: Context, whole: str, part: str, dimension: Dimension, of_part: Dimension
) -> Expr | None:
    """EI or AE, given whole or as its two factors."""
    if whole in fields and part in fields:
        raise fields[part].error(f"Both '{whole}' and '{part}' are given.", "Keep one.")
    if whole in fields:
        return context.positive(fields[whole], dimension)
    if part not in fields and (part == "A" or "E" not in fields):
        return None
    modulus = context.positive(fields["E"], STRESS) if "E" in fields else symbol("E")
    return tidy(modulus * (context.positive(fields[part], of_part) if part in fields else symbol(part)))


def _tie(node: Node, outer: Fields, arch: Arch, context: Context) -> Tie | None:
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
    own = node.fields(("AE", "A", "E", "alpha"), "tie: {AE: 2e5}")
    fields = Fields({key: outer[key] for key in ("E",) if key in outer} | own, node)
    alpha = context.positive(own["alpha"], EXPANSION) if "alpha" in own else ZERO
    return Tie(_stiffness(fields, context, "AE", "A", FORCE, AREA), alpha)


def span_reader(arch: Arch, context: Context) -> SpanReader:
    return SpanReader(context, arch.span, {"C": arch.hinge_at, "crown": arch.axis.crown_at})
