"""The kinds beam, frame and truss."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from tutor.algebra.exact import ZERO
from tutor.model.geometry import Vector
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Joint, Structure, Support
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.loads import LoadReader
from tutor.reading.members import PROPERTY_KEYS, read_members, read_point
from tutor.reading.names import end_named, few, joint_named, new_joint_name
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.structure_quantities import QuantityReader
from tutor.reading.supports import read_support

MOST_JOINTS = 250
KEYS = ("joints", "members", "supports", "hinges", "releases", "loads", *PROPERTY_KEYS)


def read(kind: str, fields: Fields, context: Context) -> Structure:
    joints = _read_joints(kind, fields, context)
    parts: list[Callable[[], Any]] = [
        lambda: read_members(fields, kind, joints, context),
        lambda: _read_supports(fields, joints, context),
        lambda: tuple(dict.fromkeys(each(fields.entries("hinges"), lambda node: joint_named(node, joints)))),
    ]
    members, supports, hinges = each(parts, lambda part: part())
    structure = Structure(kind, tuple(joints.values()), members, supports, hinges=hinges)
    if loose := [name for name, ends in structure.ends_at.items() if not ends]:
        raise fields["members"].error(f"No member reaches {few(loose)}.", "Add a member, or remove the joint.")
    if "releases" in fields:
        structure = replace(structure, releases=_read_releases(fields["releases"], structure))
    loads = each(fields.entries("loads"), LoadReader(structure, context).read)
    return structure.under(*(load for group in loads for load in group))


def quantity(text: str, structure: Structure, context: Context) -> Quantity:
    return QuantityReader(structure, context).read(text)


def _read_joints(kind: str, fields: Fields, context: Context) -> dict[str, Joint]:
    example = "joints: {A: 0, B: 5}" if kind == "beam" else "joints: {A: [0, 0], B: [0, 4]}"
    pairs = fields.need("joints", example).pairs(example)
    if not 2 <= len(pairs) <= MOST_JOINTS:
        raise fields["joints"].error(f"A {kind} needs at least 2 joints, and the limit is {MOST_JOINTS}.")

    def joint(pair: tuple[Node, Node]) -> Joint:
        name, place = pair
        if kind == "beam" and not place.is_text:
            raise place.error(f"A beam's joint takes one distance, as in {name.text()}: 5.", "Or use 'kind: frame'.")
        at = Vector(context.value(place, LENGTH), ZERO) if kind == "beam" else read_point(place, context)
        return Joint(new_joint_name(name), at)

    joints = each(pairs, joint)
    for left, right, (node, _) in zip(joints, joints[1:], pairs[1:], strict=False):
        if kind == "beam" and not context.require(right.place.x - left.place.x):
            raise node.error(
                f"Joints {left.name} and {right.name} are out of order, or at the same place.",
                "List them from left to right, each with its distance from the left end.",
            )
    return {joint.name: joint for joint in joints}


def _read_supports(fields: Fields, joints: dict[str, Joint], context: Context) -> tuple[Support, ...]:
    example = "supports: {A: pin, B: roller}"
    pairs = fields.need("supports", example).pairs(example)
    supports = [s for s in each(pairs, lambda p: read_support(joint_named(p[0], joints), p[1], context)) if s]
    if len({support.joint for support in supports}) < len(supports):
        raise fields["supports"].error("A joint has two supports.", "Keep one.")
    order = list(joints)
    return tuple(sorted(supports, key=lambda support: order.index(support.joint)))


def _read_releases(node: Node, structure: Structure) -> tuple[tuple[End, str], ...]:
    def read_one(pair: tuple[Node, Node]) -> list[tuple[End, str]]:
        end = end_named(pair[0], structure.places, [member.ends[0] for member in structure.members])
        actions = pair[1].items() or [pair[1]]
        return [(end, action.choice(("moment", "shear", "axial"))) for action in actions]

    return tuple(dict.fromkeys(one for group in each(node.pairs("releases: {BC: moment}"), read_one) for one in group))
