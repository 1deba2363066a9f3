"""What a shaft problem gives."""

from dataclasses import replace
from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, is_zero, tidy, total
from tutor.kinds.kind import Field, FileData
from tutor.kinds.shaft.model import Segment, Shaft, Torque
from tutor.model.units import ANGLE, LENGTH, MOMENT, POWER, RATIO, SECOND_MOMENT, SPEED, STRESS
from tutor.reading.context import Context
from tutor.reading.directions import read_turning
from tutor.reading.names import end_named, find_joint, joint_named, new_joint_name
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.section_shapes import read_section
from tutor.reading.unlikely_sizes import Usual

MOST_JOINTS = 20
_LOAD = "{torque: 2, at: B}"
_POWER = "{power: 75 kW, speed: 200 rpm, at: B}"
_OWN_KEYS = ("section", "J", "G")
_BEARINGS = dict.fromkeys(("bearing", "pin", "roller"), "free")
SECTION = Field("section", "section", example="{shape: circle, d: 80 mm}")
RIGIDITY_MODULUS = Field("G", "modulus of rigidity", STRESS, "80 GPa")
LENGTH_FIELD = Field("length", "length", LENGTH, "3 m")
FIELDS = (
    Field("joints", "joints", example="{A: 0, B: 3}"),
    LENGTH_FIELD,
    SECTION,
    Field("members", "sections that differ", example="{AB: {section: {shape: tube, d: 80 mm, inner: 50 mm}}}"),
    Field("J", "polar moment of inertia", SECOND_MOMENT, "4e6 mm4"),
    RIGIDITY_MODULUS,
    Field("supports", "supports", example="{A: fixed}"),
    Field("loads", "torques", example=f"[{_LOAD}]"),
    Field("torque", "torque", MOMENT, "2 kN m", sign="any"),
    Field("power", "power", POWER, "75 kW", usual=Usual(20, 1e5, 1e8, ("kW", "W"))),
    Field("speed", "speed", SPEED, "200 rpm"),
    Field("peak_factor", "ratio of the maximum torque to the mean", RATIO, "1.3"),
    Field("moment", "bending moment", MOMENT, "1.5 kN m"),
    Field("allowable_stress", "allowable shear stress", STRESS, "60 MPa"),
    Field("allowable_twist", "allowable angle of twist", ANGLE, "1.5 degrees"),
)
Places = dict[str, Expr | None]


def read(data: FileData) -> Shaft:
    places = _places(data)
    shaft = Shaft(_segments(data, places), _fixed(data, places), _loads(data, places), data.optional("peak_factor"))
    if "moment" in data and shaft.segments[1:]:
        raise data.node("moment").error("A bending moment is taken only in a shaft of one segment.")
    shaft = _with_limits(replace(shaft, moment=data.optional("moment"), speed=data.optional("speed")), data)
    if shaft.fixed[1:] and any(load.joint in shaft.fixed for load in shaft.loads):
        raise data.fields.get("loads", data.fields.owner).error(
            "A torque at a fixed end does not twist the shaft.", "Put it at a joint between the ends."
        )
    return shaft if shaft.fixed else _on_no_support(shaft, data)


def _with_limits(shaft: Shaft, data: FileData) -> Shaft:
    for key in ("allowable_stress", "allowable_twist"):
        if key in data and shaft.segments[1:]:
            fix = "For several segments, give the limit as a condition, like 'such_that: {max(tau): 60 MPa}'."
            raise data.node(key).error(f"'{key}' is taken only for a shaft of one segment.", fix)
    for field, value in ((LENGTH_FIELD, shaft.segments[0].length), (RIGIDITY_MODULUS, shaft.segments[0].G)):
        if "allowable_twist" in data and value is None:
            fix = f"Add a line like '{field.as_typed}'."
            raise data.node("allowable_twist").error(f"The twist depends on {field.in_a_sentence}.", fix)
    return replace(
        shaft, allowable_stress=data.optional("allowable_stress"), allowable_twist=data.optional("allowable_twist")
    )


def _places(data: FileData) -> Places:
    """With no `joints`, the shaft is AB."""
    if "joints" not in data:
        return {"A": ZERO, "B": data.optional("length")}
    if "length" in data:
        raise data.node("length").error("The length is given twice, by 'length' and by 'joints'.", "Keep one.")
    pairs = data.node("joints").pairs("joints: {A: 0, B: 3}")
    if not 2 <= len(pairs) <= MOST_JOINTS:
        raise data.node("joints").error(f"A shaft needs at least 2 joints, and the limit is {MOST_JOINTS}.")
    places = {new_joint_name(name): data.context.value(place, LENGTH) for name, place in pairs}
    for left, right in pairwise(places):
        cause = f"Joints {left} and {right} are out of order, or at the same place."
        data.require(places[right] - places[left], "joints", cause)
    first, *_, last = places.values()
    data.context.sizes.note("joints", tidy(last - first), LENGTH, last - first, label="A shaft of")
    return dict(places)


def _segments(data: FileData, places: Places) -> tuple[Segment, ...]:
    joints = list(places)
    own: dict[str, Fields] = {}  # By the joint on its left.
    for name, details in (pair for item in data.fields.entries("members") if item.is_mapping for pair in item.pairs()):
        first, last = sorted(map(joints.index, end_named(name, joints)))
        for joint in joints[first:last]:
            if joint in own:
                raise name.error(f"Part of {name.text()} is given twice.", "Keep one.")
            own[joint] = details.fields(_OWN_KEYS, f"{name.text()}: {{{SECTION.as_typed}}}")
    segments = [_segment(data, own.get(left, {}), left, right, places) for left, right in pairwise(joints)]
    for what, given in (("G", [s.G for s in segments]), ("section", [s.outer or s.J for s in segments])):
        if None in given and any(given):
            lacking = segments[given.index(None)].name
            raise data.node("members").error(f"{lacking} has no '{what}'.", "Give it one, or give one at the top.")
    return tuple(segments)


def _segment(data: FileData, own: dict[str, Node], left: str, right: str, places: Places) -> Segment:
    context = data.context
    shape = own if "section" in own or "J" in own else data.fields
    if "section" in shape and "J" in shape:
        raise shape["J"].error("'J' is given as well as 'section'.", "Keep one.")
    outer, inner = _diameters(shape["section"], context) if "section" in shape else (None, None)
    J = context.positive(shape["J"], SECOND_MOMENT) if "J" in shape else None
    G = context.positive(own["G"], STRESS) if "G" in own else data.optional("G")
    start, end = places[left], places[right]
    return Segment(left, right, None if end is None else tidy(end - start), outer, inner, J, G)


def _diameters(node: Node, context: Context) -> tuple[Expr, Expr | None]:
    section = read_section(node, context)
    if section.shape not in ("circle", "tube"):
        raise node.error("A shaft's section must be a circle or a tube.", "T/J = τ/r holds only for those.")
    return section.size("d"), section.size("inner") if section.shape == "tube" else None


def _fixed(data: FileData, places: Places) -> tuple[str, ...]:
    """A bearing lets the shaft turn, so it takes no torque."""
    joints = list(places)
    pairs = data.node("supports").pairs("supports: {A: fixed}") if "supports" in data else []
    kinds = {joint_named(name, joints): kind.choice(("fixed", "free"), _BEARINGS) for name, kind in pairs}
    fixed = tuple(joint for joint in joints if kinds.get(joint) == "fixed")
    if fixed[1:] and fixed != (joints[0], joints[-1]):
        raise data.node("supports").error("A shaft may be fixed at one joint, or at both its ends.")
    return fixed


def _loads(data: FileData, places: Places) -> tuple[Torque, ...]:
    """A torque or a power at the top of the file acts at the right end."""
    keys = ("torque", "power", "speed", "at", "dir")
    entries = [node.fields(keys, f"loads: [{_LOAD}]") for node in data.fields.entries("loads")]
    entries += [Fields({key: data.node(key)}, data.node(key)) for key in ("torque", "power") if key in data]
    return tuple(each(entries, lambda own: _load(own, data, places)))


def _load(own: Fields, data: FileData, places: Places) -> Torque:
    context = data.context
    if ("torque" in own) == ("power" in own):
        raise own.owner.error("A load on a shaft is either a torque or a power.", f"Write {_LOAD}, or {_POWER}.")
    if "at" not in own and len(places) > 2:
        own.need("at", _LOAD)
    joint = _joint_at(own["at"], places, context) if "at" in own else list(places)[-1]
    if "torque" in own:
        return Torque(joint, read_turning(own["torque"], MOMENT, own, context))
    speed = Fields(data.fields | own, own.owner).need("speed", _POWER)
    return Torque(joint, read_turning(own["power"], POWER, own, context), context.positive(speed, SPEED))


def _joint_at(node: Node, places: Places, context: Context) -> str:
    text = node.text()
    if find_joint(text, places) or (text.isalpha() and text not in map(str, places.values())):
        return joint_named(node, places)
    distance = context.value(node, LENGTH)
    for joint, place in places.items():
        if place == distance:
            return joint
    raise node.error(f"There is no joint at {text}.", "A torque acts at a joint, so add one there to 'joints'.")


def _on_no_support(shaft: Shaft, data: FileData) -> Shaft:
    """Its torques must balance. But a lone one is simply carried from one end to the other."""
    if len(shaft.loads) < 2:
        left, *_, right = shaft.joints
        held = right if any(load.joint == left for load in shaft.loads) else left
        if shaft.loads and shaft.segments[1:]:
            data.context.remark(f"No joint is fixed, so the torque is taken to be resisted at {held}.")
        return replace(shaft, fixed=(held,))
    per_rpm = 30 / pi * (shaft.peak_factor or ONE)
    if not is_zero(total(load.size * per_rpm / load.speed if load.speed else load.size for load in shaft.loads)):
        raise data.fields.get("loads", data.fields.owner).error(
            "No joint is fixed, and the torques do not add up to zero.",
            "Give a minus sign to each torque or power that is taken off, or add 'supports: {A: fixed}'.",
        )
    return shaft
