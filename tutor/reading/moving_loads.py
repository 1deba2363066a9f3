"""The keys `moving` and `deck`."""

import re
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import ONE, total
from tutor.errors import ProblemError, listed
from tutor.model.moving import POSITION, Moving, Multiple
from tutor.model.structure import Structure
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, RATIO
from tutor.reading.context import Context
from tutor.reading.names import joint_named
from tutor.reading.nodes import Fields, Node, each

MOST_WHEELS = 24
_KEYS = {"loads": ("gaps", "reversible", "when"), "udl": ("length", "when"), "moment": ("when",)}
_EXAMPLE = "moving: {loads: [100, 80], gaps: [3]}"
_MULTIPLE = re.compile(r"(.*?)[\s*×]*((?:[VRHMF]_[A-Za-z0-9]|(?:BM|SF|N|dv|theta)[_@]).*|H|position)")


def read_moving(node: Node, subject: Any, context: Context) -> Moving:
    fields = node.fields((*_KEYS, "gaps", "reversible", "length", "when"), _EXAMPLE)
    kinds = [key for key in _KEYS if key in fields]
    if len(kinds) != 1:
        raise node.error(
            f"'moving' holds both {listed(kinds)}." if kinds else "'moving' has no load.",
            f"It needs just one of {listed(_KEYS, 'or')}, as in {_EXAMPLE}",
        )
    fields.allow_only((kinds[0], *_KEYS[kinds[0]]), f"a moving '{kinds[0]}'")
    moving = {"loads": _wheels, "udl": _uniform, "moment": _couple}[kinds[0]](fields, context)
    # Where symbols leave it open, the load is taken to be shorter than the span.
    context.require(_extent(subject, context) - (moving.length or total(moving.gaps)))
    if "when" not in fields:
        return moving
    if moving.covers_any_parts:
        raise fields["when"].error("A load that may cover any parts has no one position.", "Give its 'length'.")
    with fields["when"].blamed():
        return replace(moving, when=_condition(fields["when"].text(), context))


def _wheels(fields: Fields, context: Context) -> Moving:
    wheels = each(fields.entries("loads"), lambda node: context.positive(node, FORCE))
    gaps = each(fields.entries("gaps"), lambda node: context.positive(node, LENGTH))
    if not 1 <= len(wheels) <= MOST_WHEELS:
        raise fields["loads"].error(f"A train needs at least one load, and the limit is {MOST_WHEELS}.")
    if len(gaps) != len(wheels) - 1:
        raise fields.get("gaps", fields["loads"]).error(
            f"There must be one gap fewer than there are loads, but 'loads' has {len(wheels)} and 'gaps' {len(gaps)}.",
            f"For example: {_EXAMPLE}",
        )
    return Moving(tuple(wheels), tuple(gaps), "reversible" in fields and fields["reversible"].flag())


def _uniform(fields: Fields, context: Context) -> Moving:
    length = context.positive(fields["length"], LENGTH) if "length" in fields else None
    return Moving(udl=context.positive(fields["udl"], INTENSITY), length=length)


def _couple(fields: Fields, context: Context) -> Moving:
    size = context.value(fields["moment"], MOMENT)
    if size == 0:
        raise fields["moment"].error("The moving couple is zero.")
    return Moving(couple=size)


def _extent(subject: Any, context: Context) -> Expr:
    if not isinstance(subject, Structure):
        return subject.span
    places = sorted((place.x for place in subject.places.values()), key=context.ordering.sample)
    return places[-1] - places[0]


def _condition(text: str, context: Context) -> tuple[Multiple, Multiple]:
    sides = [side.strip() for side in text.split("=")]
    found = [_MULTIPLE.fullmatch(side) for side in sides]
    if len(sides) != 2 or not all(sides) or not any(found):
        raise ProblemError(f"'{text}' is not a condition.", "Write it like 'V_A = 2V_B', 'SF@4 = 0' or 'position = 3'.")
    multiples = {index: _multiple(match, context) for index, match in enumerate(found) if match}
    dimensions = [multiple.quantity.dimension for multiple in multiples.values() if multiple.quantity]
    if dimensions[0].powers != dimensions[-1].powers:
        raise ProblemError(f"'{text}' sets a {dimensions[0].name} equal to a {dimensions[-1].name}.")
    left, right = (multiples.get(i) or Multiple(context.parse(side, dimensions[0])) for i, side in enumerate(sides))
    return (left, right) if left.quantity else (right, left)


def _multiple(match: re.Match[str], context: Context) -> Multiple:
    factor = {"": ONE, "-": -ONE, "−": -ONE}.get(match[1]) or context.parse(match[1], RATIO)
    if match[2] == POSITION.name:
        return Multiple(factor, POSITION)
    assert context.read_quantity is not None
    quantity = context.read_quantity(match[2])
    if quantity.formula is not None:
        context.remark(f"In 'when', {match[2]} is read as its part {quantity.parts[-1]}.")
        quantity = quantity.parts[-1]
    return Multiple(factor, quantity)


def read_deck(node: Node, truss: Structure, context: Context) -> tuple[str, ...]:
    """The joints that carry the roadway, from left to right."""
    names = each(node.items(), lambda item: joint_named(item, truss.places))
    if len(names) < 2:
        raise node.error("A deck needs at least two joints.", "For example: deck: [A, B, C]")
    names.sort(key=lambda name: context.ordering.sample(truss.places[name].x))
    for left, right in zip(names, names[1:], strict=False):
        if not context.require(truss.places[right].x - truss.places[left].x):
            raise node.error(
                f"The deck has {left} and {right} at the same x.", "List each joint of the loaded chord once."
            )
    return tuple(names)
