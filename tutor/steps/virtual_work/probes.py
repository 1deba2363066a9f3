"""The load that does work on just one movement."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, is_zero, square_root, tidy
from tutor.mechanics.measuring import section_of
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member, Structure
from tutor.model.units import LENGTH, Units
from tutor.readonly import readonly
from tutor.working.prose import Prose, prose

MOVEMENTS = ("dv", "dh", "theta")
Concentrated = JointForce | JointCouple | PointLoad | Couple


@readonly
class Probe:
    units: tuple[Concentrated, ...]  # A bar is loaded through its two joints; anything else takes one load.
    where: Prose
    is_couple: bool
    way: str

    def loads(self, size: Expr = ONE) -> list[Load]:
        return [replace(load, size=tidy(load.size * size)) for load in self.units]

    def size_of(self, load: Load) -> Expr | None:
        """If the load acts at this place and along this line, how much of it acts this way."""
        unit = self.units[0]
        if len(self.units) > 1 or not isinstance(load, Concentrated) or type(load) is not type(unit):
            return None
        if replace(load, size=ONE) == unit:
            return load.size
        if isinstance(load, JointForce | PointLoad) and replace(load, size=ONE, direction=-load.direction) == unit:
            return tidy(-load.size)
        return None


def is_one_movement(quantity: Quantity) -> bool:
    return quantity.name in (*MOVEMENTS, "approach") and quantity.of is None


def probe_for(structure: Structure, quantity: Quantity, units: Units | None = None) -> Probe:
    if quantity.name == "approach" and quantity.end:
        return _pair(structure, quantity.end)
    is_couple = quantity.name == "theta"
    direction = DOWN if quantity.name == "dv" else RIGHT
    way = {"dv": "downward", "dh": "to the right", "theta": "clockwise"}[quantity.name]
    if quantity.joint and not is_couple:
        return Probe((JointForce(quantity.joint, ONE, direction),), prose(f"at {quantity.joint}"), False, way)
    member, distance = _section(structure, quantity)
    end = _end_at(member, distance)
    where = prose(f"on {member.name}, {{}} from {member.start.name}", (distance, LENGTH), units=units)
    loads: tuple[Concentrated, ...]
    if member.is_bar and is_couple:
        pair = zip(member.ends, (-member.across, member.across), strict=True)
        loads = tuple(JointForce(tip.near, tidy(1 / member.length), side) for tip, side in pair)
        return Probe(loads, prose(f"on {member.name}, as two opposite forces at its joints"), True, way)
    actions = ("moment",) if is_couple else ("shear", "axial")
    if end and not any(structure.is_released(end, action) for action in actions):
        loads = (JointCouple(end.near, ONE) if is_couple else JointForce(end.near, ONE, direction),)
        where = prose(f"at {end.near}")
    elif member.is_bar:
        levers = zip(member.ends, (member.length - distance, distance), strict=True)
        loads = tuple(JointForce(tip.near, tidy(lever / member.length), direction) for tip, lever in levers)
        where += ", shared between its joints"
    else:
        loads = (Couple(member.name, distance, ONE) if is_couple else PointLoad(member.name, distance, ONE, direction),)
        if end:
            where = prose(f"on the end {end.near} of {end}")
    return Probe(loads, where, is_couple, way)


def _pair(structure: Structure, end: End) -> Probe:
    line = structure.places[end.far] - structure.places[end.near]
    along = line * tidy(1 / square_root(line.dot(line)))
    loads = (JointForce(end.near, ONE, along), JointForce(end.far, ONE, -along))
    return Probe(loads, prose(f"at each of {end.near} and {end.far}"), False, "towards each other")


def _section(structure: Structure, quantity: Quantity) -> tuple[Member, Expr]:
    if quantity.at is not None:
        return section_of(structure, quantity)[:2]
    joint = quantity.joint or ""
    end = quantity.end or (structure.rigid_ends_at(joint) or structure.ends_at[joint])[0]
    member = structure.member(end)
    return member, ZERO if end == member.ends[0] else member.length


def _end_at(member: Member, distance: Expr) -> End | None:
    if is_zero(distance):
        return member.ends[0]
    return member.ends[1] if is_zero(distance - member.length) else None
