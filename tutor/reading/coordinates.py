"""The keys and quantities of the matrix methods."""

import re
from dataclasses import replace

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError, listed
from tutor.model.coordinates import CONSTANT_NAMES, Coordinate, entry_subscript
from tutor.model.problem import values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Structure
from tutor.model.units import RATIO, ROTATIONAL_STIFFNESS
from tutor.reading.context import Context
from tutor.reading.names import few, find_end, find_joint
from tutor.reading.nodes import Node, each
from tutor.reading.structure_quantities import QuantityReader

MOST_COORDINATES = 24
_EXAMPLE = "For example: coordinates: [dv_B, theta_B], or [{dv_B: up}, {theta_B: anticlockwise}]"
_WAYS = {"dv": ("down", "up"), "dh": ("right", "left"), "theta": ("clockwise", "anticlockwise")}
_MATRICES = {"K": "K", "stiffness_matrix": "K", "F": "flexibility", "flexibility": "flexibility",
             "flexibility_matrix": "flexibility"}  # fmt: skip
_ENTRY = re.compile(r"([KkFf]|flexibility)_(?:([1-9])([1-9])|([1-9][0-9]{0,2})[_,]([1-9][0-9]{0,2}))")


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


def read_special(text: str, where: str | None, reader: QuantityReader) -> Quantity | None:
    """Joints and members go in the `index`: these belong to the structure as typed, whatever a method makes of it."""
    structure = reader.structure
    name, _, subscript = text.partition("_")
    if where is not None:
        return None
    if text in _MATRICES:
        is_symbol = any(symbol(text) in value.free_symbols for value in values_in(structure))
        return None if is_symbol else Quantity(_MATRICES[text])
    if entry := _ENTRY.fullmatch(text):
        if name == "F" and find_end(subscript, structure.places):
            return None  # The axial force between two numbered joints.
        row, column = (int(number) for number in entry.groups()[1:] if number)
        return Quantity("K" if name in "Kk" else "flexibility", index=entry_subscript(row, column))
    return _constant(name, subscript, structure) if name in CONSTANT_NAMES else None


def _constant(name: str, subscript: str, structure: Structure) -> Quantity:
    text, dimension = f"{name}_{subscript}", ROTATIONAL_STIFFNESS if name == "stiffness" else RATIO
    if name == "stiffness" and (joint := find_joint(subscript, structure.places)):
        if not structure.rigid_ends_at(joint):
            raise ProblemError(f"Every member is pinned at {joint}, so the joint has no rotational stiffness.")
        return Quantity(name, dimension, index=joint)
    end = find_end(subscript, structure.places)
    runs = runs_from(structure, end.near) if end else []
    run = next((run for run in runs if end and any(each.far == end.far for each in run)), None)
    if end is None or run is None:
        members = [member.name for member in structure.members]
        raise ProblemError(
            f"'{text.rstrip('_')}' names no member of this {structure.kind}.",
            f"Write it like {name}_{members[0]}. The members are {few(members)}.",
        )
    if bars := [str(each) for each in run if structure.member(each).is_bar]:
        raise ProblemError(f"'{text}' needs a member that bends, but {listed(bars)} is a pin-ended bar.")
    if name == "COF" and end.far != run[-1].far:
        raise ProblemError(
            f"'{text}' stops at {end.far}, where nothing holds the member.",
            f"Ask for COF_{End(end.near, run[-1].far)}, or put a support at {end.far}.",
        )
    return Quantity(name, dimension, index=f"{end.near}-{end.far}" if str(end) in structure.places else str(end))


def runs_from(structure: Structure, joint: str) -> list[list[End]]:
    """Each member from a joint, carried straight on past every joint that has no support and no other member."""
    runs = [[end] for end in structure.ends_at[joint]]
    for run in runs:
        while (far := run[-1].far) not in structure.support_at and len(structure.ends_at[far]) == 2:
            (onward,) = (end for end in structure.ends_at[far] if end != run[-1].opposite)
            here, there = structure.member(run[-1]), structure.member(onward)
            if here.is_bar or there.is_bar or here.toward(run[-1]) != there.toward(onward):
                break
            run.append(onward)
    return runs
