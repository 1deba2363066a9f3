"""The kind space-truss."""

from dataclasses import replace
from typing import Any

from sympy import Abs, Integer

from tutor.algebra.exact import ZERO, is_zero, square_root, tidy, total
from tutor.errors import ProblemError
from tutor.model.geometry import Vector
from tutor.model.quantities import Quantity
from tutor.model.space_truss import MOVEMENTS, REACTIONS, AtJoint, Bar, SpaceTruss, Triple
from tutor.model.structure import Joint, Member, Structure
from tutor.model.units import DEFLECTION, ENERGY, FORCE, INTENSITY, LENGTH, Dimension
from tutor.reading.context import Context
from tutor.reading.directions import read_directed
from tutor.reading.joining import joined
from tutor.reading.loads import LoadReader
from tutor.reading.members import read_members
from tutor.reading.names import few, find_end, find_joint, joint_named, new_joint_name
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.properties import remark_on_missing_values
from tutor.reading.quantities import unknown_quantity
from tutor.reading.reactions import resultant
from tutor.reading.structures import MOST_JOINTS, note_extent

KEYS = ("joints", "members", "supports", "loads", "AE", "EA", "E", "A", "alpha")
_HOLDS = {"pin": (0, 1, 2), "roller": (1,), "wall-roller": (0,), "free": ()}
_PINS = dict.fromkeys(("hinge", "hinged", "pinned", "ball", "ball-and-socket", "fixed"), "pin")
_LOADS = {"force": ("at",), "point": ("at", "dir"), "settlement": ("at", "dir"), "temperature": ("member",),
          "lack_of_fit": ("member",)}  # fmt: skip
_FIELD_FOR = {"force": "forces", "point": "forces", "settlement": "settlements", "temperature": "heat",
              "lack_of_fit": "misfits"}  # fmt: skip
_WHOLE = ("Ds", "Dse", "Dsi", "Dk", "Dk_rigid", "stable")
_SYNONYMS = {"Rx": "H", "X": "H", "Ry": "V", "Y": "V", "Z": "Rz", "dx": "dh"}


def read(kind: str, fields: Fields, context: Context) -> SpaceTruss:
    example = "joints: {A: [0, 0, 0], B: [0, 4, 3]}"
    pairs = fields.need("joints", example).pairs(example)
    if not 2 <= len(pairs) <= MOST_JOINTS:
        raise fields["joints"].error(f"A space truss needs at least 2 joints, and the limit is {MOST_JOINTS}.")
    places = dict(each(pairs, lambda pair: (new_joint_name(pair[0]), _triple(pair[1], LENGTH, context))))
    # Names, properties and strains are read as for a plane truss, for which the joints are set out on a line.
    joints = {name: Joint(name, Vector(Integer(index), ZERO)) for index, name in enumerate(places)}
    note_extent(list(places.values()), "truss", context)
    members = read_members(fields, "truss", joints, context)
    remark_on_missing_values(members, context)
    flat = Structure("truss", tuple(joints.values()), joined(members, joints, places, context)[0], ())
    if loose := [name for name, ends in flat.ends_at.items() if not ends]:
        raise fields["members"].error(f"No member reaches {few(loose)}.", "Add a member, or remove the joint.")
    truss = SpaceTruss(tuple(places.items()), (), _read_supports(fields, places))
    with fields["members"].blamed():
        truss = replace(truss, bars=tuple(_bar(member, truss, context) for member in flat.members))
    loads = each(fields.entries("loads"), lambda node: _read_load(node, truss, flat, context))
    by_field: dict[str, Any] = dict.fromkeys(_FIELD_FOR.values(), ())
    for key, found in loads:
        by_field[_FIELD_FOR[key]] += tuple(found)
    return replace(truss, **by_field)


def _triple(node: Node, dimension: Dimension, context: Context) -> Triple:
    if len(parts := node.items()) != 3:
        raise node.error(f"'{node.key}' needs three components.", f"Write it as {node.key}: [x, y, z].")
    return tuple(context.value(part, dimension) for part in parts)


def _bar(member: Member, truss: SpaceTruss, context: Context) -> Bar:
    end = member.ends[0]
    if all(map(is_zero, truss.chord(end))):
        raise ProblemError(f"Member {end} has no length: {end.near} and {end.far} are at the same place.")
    length = square_root(total(part**2 for part in truss.chord(end)))
    known = {part: context.ordering.magnitude(part.args[0]) for part in length.atoms(Abs)}
    return Bar(end, tidy(length.xreplace(known)), member.AE, member.alpha)


def _read_supports(fields: Fields, places: dict[str, Triple]) -> tuple[tuple[str, tuple[int, ...]], ...]:
    def axes(node: Node) -> tuple[int, ...]:
        if node.is_mapping:
            return axes(node.fields(("type",), "{type: pin}").need("type", "{type: pin}"))
        if node.is_text and node.text().lower() not in ("x", "y", "z"):
            return _HOLDS[node.choice(_HOLDS, _PINS)]
        return tuple(sorted({"xyz".index(item.choice(("x", "y", "z"))) for item in node.items()}))

    example = "supports: {A: pin, B: roller, C: [y, z]}"
    pairs = fields.need("supports", example).pairs(example)
    holds = dict(each(pairs, lambda pair: (joint_named(pair[0], places), axes(pair[1]))))
    if len(holds) < len(pairs):
        raise fields["supports"].error("A joint has two supports.", "Keep one.")
    return tuple((joint, holds[joint]) for joint in places if holds.get(joint))


def _read_load(node: Node, truss: SpaceTruss, flat: Structure, context: Context) -> tuple[str, list[Any]]:
    example = "- {force: [0, -40, 12], at: D}"
    fields = node.fields((*_LOADS, "at", "dir", "member"), example)
    key = next((key for key in _LOADS if key in fields), None)
    if key is None:
        raise node.error("This load has no size.", f"For example: {example}")
    fields.allow_only((key, *_LOADS[key]), f"'{key}'")
    if "member" in _LOADS[key]:
        return key, LoadReader(flat, context).read(node)
    joint, dimension = (
        joint_named(fields.need("at", "at: D"), truss.places),
        DEFLECTION if key == "settlement" else FORCE,
    )
    if key == "force" or (not fields[key].is_text and "dir" not in fields):
        components = _triple(fields[key], dimension, context)
    else:
        size, direction = read_directed(fields[key], dimension, fields, context)
        along = direction * size
        components = along.x, along.y, ZERO
    if key == "settlement" and all(components[axis] == 0 for axis in truss.holds.get(joint, ())):
        raise node.error(f"No support holds joint {joint} in that direction, so there is none to move.")
    return key, [AtJoint(joint, components)]


def quantity(text: str, truss: SpaceTruss, context: Context) -> Quantity:
    name, _, subscript = text.strip().partition("_")
    name = _SYNONYMS.get(name, name)
    if text in (*_WHOLE, "U"):
        return Quantity(text, ENERGY, text=text) if text == "U" else Quantity(text, text=text)
    if name in ("F", "t"):
        end, ends = find_end(subscript, truss.places), [bar.end for bar in truss.bars]
        if end is None or (end not in ends and end.opposite not in ends):
            raise ProblemError(
                f"'{text}' names no member of this truss.", f"The members are {few(list(map(str, ends)))}."
            )
        return Quantity(name, FORCE if name == "F" else INTENSITY, end=end, text=text)
    if name in ("R", *REACTIONS, *MOVEMENTS) and (joint := find_joint(subscript, truss.places)):
        if name not in MOVEMENTS and joint not in truss.holds:
            raise ProblemError(f"{text} is a reaction, but joint {joint} has no support.")
        if name == "R":
            components = tuple(Quantity(each, FORCE, joint=joint) for each in ("H", "Rz", "V"))
            return replace(components[-1] if truss.holds[joint] == (1,) else resultant(joint, components), text=text)
        return Quantity(name, FORCE if name in REACTIONS else DEFLECTION, joint=joint, text=text)
    first, bar = truss.joints[0][0], truss.bars[0].end
    examples = [f"F_{bar}", f"t_{bar}", *(f"{each}_{first}" for each in ("H", "V", "Z", *MOVEMENTS))]
    raise unknown_quantity(text, [*examples, "U", *_WHOLE])
