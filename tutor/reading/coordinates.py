"""The keys of the matrix methods."""

import re
from dataclasses import replace

from tutor.model.coordinates import Coordinate
from tutor.model.structure import Structure
from tutor.reading.context import Context
from tutor.reading.nodes import Node, each
from tutor.reading.structure_quantities import QuantityReader

MOST_COORDINATES = 24
_EXAMPLE = "For example: coordinates: [dv_B, theta_B], or [{dv_B: up}, {theta_B: anticlockwise}]"
_WAYS = {"dv": ("down", "up"), "dh": ("right", "left"), "theta": ("clockwise", "anticlockwise")}


def read_layout(node: Node, structure: Structure, context: Context) -> str:
    return node.choice(("coordinates", "transformation"))


def read_coordinates(node: Node, structure: Structure, context: Context) -> tuple[Coordinate, ...]:
    entries: list[tuple[Node, Node | None]] = []
    for item in node.items():
        entries += item.pairs() if item.is_mapping else [(item, None)]
    if not 0 < len(entries) <= MOST_COORDINATES:
        raise node.error(f"'coordinates' takes from 1 to {MOST_COORDINATES} movements.", _EXAMPLE)
    found = each(entries, lambda entry: _coordinate(*entry, QuantityReader(structure, context)))
    unsigned = [replace(coordinate, sign=1) for coordinate in found]
    for index, (name, _) in enumerate(entries):
        if (first := unsigned.index(unsigned[index])) < index:
            raise name.error(f"'{name.text()}' is the same movement as coordinate {first + 1}.", "Keep one.")
    return tuple(found)


def _coordinate(name: Node, way: Node | None, reader: QuantityReader) -> Coordinate:
    structure, text = reader.structure, name.text().lstrip("-−").strip()
    if not re.fullmatch(r"(dv|dh|theta|θ)_[^@()]+", text):
        raise name.error(f"'{name.text()}' is not the dv, dh or theta of a joint.", _EXAMPLE)
    with name.blamed():
        quantity = reader.read(text)
    sign = 1 if text == name.text() else -1
    if way is not None and not way.is_empty:
        ways = _WAYS[quantity.name]
        synonyms = {"counterclockwise": ways[1]} if quantity.name == "theta" else {}
        sign *= 1 if way.choice(ways, synonyms) == ways[0] else -1
    joint = quantity.joint or ""
    if quantity.name != "theta":
        return Coordinate(quantity.name, joint, sign)
    end = quantity.end or (structure.rigid_ends_at(joint) or structure.ends_at[joint])[0]
    if structure.member(end).is_bar:
        raise name.error(f"'{text}' cannot be a coordinate, as a pin-ended bar takes no moment.", "Use dv or dh.")
    return Coordinate("theta", end if structure.is_released(end) else end.near, sign)
