"""Whether the reference has the structure's shape, and reads it at the section that is named."""

from math import hypot

from tutor.mechanics.assembly import Assembly, Freedom
from tutor.mechanics.audits.floats import chord_of, pair_of
from tutor.mechanics.measuring import section_of
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.sampling.graphs import TOLERANCE
from tutor.sampling.sampler import Sampler


def fault_in_section(structure: Structure, quantity: Quantity, sampler: Sampler) -> str | None:
    """The section that a value such as BM@3 is read at must be the one that it names."""
    member, distance, _ = section_of(structure, quantity)
    length = sampler.number(member.length)
    found = sampler.number(distance)
    if quantity.end is None:
        found += sampler.number(member.start.place.x)
    elif quantity.end.near != member.start.name:
        found = length - found
    if abs(found - sampler.number(quantity.at)) > TOLERANCE * length:
        return f"that it is read at {found:.8g}"
    return None


def fault_in_deformations(assembly: Assembly, sampler: Sampler) -> str | None:
    """Turn the whole structure through a small angle, and swell it evenly. Each member must stretch, and not bend."""
    motion: dict[Freedom, float] = {}
    for joint in assembly.structure.joints:
        x, y = pair_of(joint.place, sampler)
        motion |= {Freedom("x", joint.name): x + y, Freedom("y", joint.name): y - x}
    members = {member.name: member for member in assembly.structure.members}
    for action, row in assembly.deformations.items():
        if action.kind != "member":
            continue
        motion |= {freedom: 1 for freedom in row if freedom.kind in ("turn", "moment")}
        terms = [sampler.number(share) * motion.get(freedom, 0) for freedom, share in row.items()]
        expected = hypot(*chord_of(members[action.place], sampler)) ** 2 if action.number == 0 else 0
        if abs(sum(terms) - expected) > TOLERANCE * sum(map(abs, terms)):
            return f"that it mistakes how {action.place} deforms"
    return None
