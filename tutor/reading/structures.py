"""The kinds beam, frame and truss."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol, tidy
from tutor.errors import ProblemError
from tutor.model.floating import upthrusts_of
from tutor.model.geometry import Vector
from tutor.model.problem import values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Joint, Structure, Support
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.decks import with_floor_beams
from tutor.reading.joining import joined
from tutor.reading.loads import LoadReader, remark_on_minus_signs
from tutor.reading.mean_heat import refuse_if_lengthwise, without_mean_heat
from tutor.reading.members import read_members, read_point
from tutor.reading.names import few, joint_named, new_joint_name, run_named
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.properties import PROPERTY_KEYS, remark_on_missing_values
from tutor.reading.shearing import with_shearing
from tutor.reading.structure_quantities import QuantityReader
from tutor.reading.supports import read_support

MOST_JOINTS = 250
_AFLOAT = ("floating", "floats", "water")
KEYS = ("joints", "members", "supports", "hinges", "releases", "loads", *PROPERTY_KEYS, "G")


def read(kind: str, fields: Fields, context: Context) -> Structure:
    joints = _read_joints(kind, fields, context)
    floor_beams: tuple[str, ...] = ()
    if "floor_beams" in fields or "panels" in fields:
        joints, floor_beams = with_floor_beams(joints, fields, context)
    floats = kind == "beam" and "supports" in fields and str(fields["supports"].content).lower() in _AFLOAT
    parts: list[Callable[[], Any]] = [
        lambda: with_shearing(read_members(fields, kind, joints, context), fields, context),
        lambda: () if floats else _read_supports(fields, joints, context),
        lambda: tuple(dict.fromkeys(each(fields.entries("hinges"), lambda node: joint_named(node, joints)))),
    ]
    members, supports, hinges = each(parts, lambda part: part())
    remark_on_missing_values(members, context)
    wholes: tuple[tuple[str, ...], ...] = ()
    if kind != "beam":
        places = {name: (joint.place.x, joint.place.y) for name, joint in joints.items()}
        members, wholes = joined(members, joints, places, context)
    structure = Structure(
        kind, tuple(joints.values()), members, supports, hinges=hinges, wholes=wholes, floor_beams=floor_beams
    )
    structure = replace(structure, floats=floats)
    if loose := [name for name, ends in structure.ends_at.items() if not ends]:
        raise fields["members"].error(f"No member reaches {few(loose)}.", "Add a member, or remove the joint.")
    _remark_on_hinges(structure, context)
    if "releases" in fields:
        structure = replace(structure, releases=_read_releases(fields["releases"], structure))
    loads = each(fields.entries("loads"), LoadReader(structure, context, fields).read)
    remark_on_minus_signs(fields.entries("loads"), context)
    structure = structure.under(*(load for group in loads for load in group))
    _remark_on_a_stray_span(structure, context)
    _take_whole_span(structure, context)
    return without_mean_heat(structure, context)


def quantity(text: str, structure: Structure, context: Context) -> Quantity:
    _take_whole_span(structure, context)
    if structure.floats and text.strip() in (upthrusts := upthrusts_of(structure)):
        return replace(upthrusts[text.strip()], text=text)
    found = QuantityReader(structure, context).read(text)
    refuse_if_lengthwise(found, structure)
    return found


def _take_whole_span(structure: Structure, context: Context) -> None:
    """For what is read after the loads. In a truss's loads, L is more likely the length of a bar."""
    held = sorted((structure.places[support.joint].x for support in structure.supports), key=context.ordering.sample)
    if structure.kind == "beam" or (structure.kind == "truss" and len(held) == 2 and held[0] != held[1]):
        _take_span(held, structure.joints[0].place.x, structure.joints[-1].place.x, context)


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

    if kind == "beam":
        _find_span(pairs, fields, context)
    joints = each(pairs, joint)
    for left, right, (node, _) in zip(joints, joints[1:], pairs[1:], strict=False):
        if kind == "beam" and not context.require(right.place.x - left.place.x):
            raise node.error(
                f"Joints {left.name} and {right.name} are out of order, or at the same place.",
                "List them from left to right, each with its distance from the left end.",
            )
    note_extent([(joint.place.x, joint.place.y) for joint in joints], kind, context)
    return {joint.name: joint for joint in joints}


def _find_span(pairs: list[tuple[Node, Node]], fields: Fields, context: Context) -> None:
    """Before anything else is read, as even a joint may stand at L/2. Faults are reported when each part is read."""
    with suppress(ProblemError):
        nodes = {name.text(): place for name, place in pairs}
        supports = [] if fields.need("supports").is_text else fields["supports"].pairs()
        held = [joint_named(name, nodes) for name, kind in supports if kind.content != "free"]
        needed = [name for name in nodes if name in held] + [pairs[0][0].text(), pairs[-1][0].text()]
        *at_supports, first, last = (context.value(nodes[name], LENGTH) for name in needed)
        if last.is_number or not context.span_letters(pairs[-1][1].text()):
            _take_span(at_supports, first, last, context)


def _take_span(at_supports: list[Expr], first: Expr, last: Expr, context: Context) -> None:
    """L may stand for the span of a beam that has just one, and whose places are measured from its start."""
    start, end = at_supports if len(at_supports) == 2 else (first, last)
    if len(at_supports) <= 2 and start == 0:
        context.take_span(end)


def note_extent(places: Sequence[tuple[Expr, ...]], kind: str, context: Context) -> None:
    if all(part.is_number for place in places for part in place):
        extent = max(max(axis) - min(axis) for axis in zip(*places, strict=True))
        context.sizes.note("joints", tidy(extent), LENGTH, extent, label=f"A {kind} of")


def _remark_on_a_stray_span(structure: Structure, context: Context) -> None:
    is_numeric = all(place.x.is_number and place.y.is_number for place in structure.places.values())
    may_be_stray = is_numeric and "L" in context.vocabulary.symbols and context.vocabulary.may_be_the_span("L")
    if may_be_stray and any(value.has(symbol("L")) for value in values_in(structure)):
        context.remark("No one length is the span, so L stays a symbol. To give it a value, add 'let: {L: 6}'.")


def _remark_on_hinges(structure: Structure, context: Context) -> None:
    for joint in structure.hinges if structure.kind == "beam" else ():
        if joint in structure.support_at and len(structure.ends_at[joint]) > 1:
            context.remark(
                f"{joint} is in 'hinges', so the beam has an internal hinge over that support. "
                f"If the beam is continuous there, remove {joint} from 'hinges'."
            )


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
        end = run_named(pair[0], structure)[0]
        actions = pair[1].items() or [pair[1]]
        return [(end, action.choice(("moment", "shear", "axial"))) for action in actions]

    return tuple(dict.fromkeys(one for group in each(node.pairs("releases: {BC: moment}"), read_one) for one in group))
