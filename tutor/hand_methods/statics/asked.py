"""Reactions, and forces at given sections, from only as much of the equilibrium as they need.

This serves a redundant structure too, on an overhang or beyond a hinge.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.algebra.exact import ZERO
from tutor.mechanics.measuring import section_of, viewing_sign
from tutor.model.loads import Couple, PointLoad
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.steps.merging import Restated
from tutor.steps.named_points import bending_sense, merged_joints
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.reactions import findable_forces, is_reaction, reaction_behind, record_component
from tutor.steps.statics.sections import Section
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.prose import Prose
from tutor.working.recorder import Unknown


@dataclass(frozen=True)
class _AtSection:
    section: Section
    name: str  # BM, SF or AF.
    sign: int


def is_direct(structure: Structure, quantity: Quantity) -> bool:
    """Whether it is a reaction, the force in a bar, or a force at one section of a member that bends."""
    if is_reaction(quantity):
        return True
    if quantity.of is not None or quantity.joint is not None:
        return False
    if quantity.name in ("BM", "SF", "AF") and quantity.at is not None:
        return quantity.end is None or not structure.member(quantity.end).is_bar
    if quantity.name not in ("M", "F") or quantity.end is None:
        return False
    member = structure.member(quantity.end)
    if member.is_bar:
        return quantity.name == "F" and not structure.loads_on(member.name)
    # A load on the very end of a member lies between its end force and the section just inside.
    loads = structure.loads_on(member.name)
    return not any(isinstance(load, PointLoad | Couple) and load.at in (0, member.length) for load in loads)


def forces_needed(parts: FreeParts, asked: Mapping[Quantity, Restated]) -> list[Unknown] | None:
    """The reactions and bar forces to find first. None if equilibrium does not give them."""
    findable = findable_forces(parts)
    needed: list[Unknown] = []
    for there, _ in asked.values():
        if found := _at_section(parts, there):
            side = found.section.simplest(found.name, findable)
            if side is None:
                return None
            needed += side.needs
        else:
            target = reaction_behind(parts.structure, there) if there.joint else _tension(parts.structure, there)
            needed += [force for force in parts.unknowns if force.target == target]
    return list(dict.fromkeys(needed)) if all(force in findable for force in needed) else None


def record_asked(parts: FreeParts, asked: Mapping[Quantity, Restated]) -> None:
    """Needs `forces_needed`."""
    work, structure = parts.work, parts.structure
    for quantity in filter(is_reaction, asked):
        record_component(work, structure, quantity)
    sections = {}
    for quantity, (there, _) in asked.items():
        if quantity in work:
            continue
        if found := _at_section(parts, there):
            sections[quantity] = found
        else:
            work.keep(quantity, work[_tension(structure, there)])
    if sections:
        work.step("Forces at the sections" if len(sections) > 1 else "Force at the section")
        work.say("Cut at the section, and add up what acts on the simpler side.")
    for quantity, found in sections.items():
        _record_at(quantity, found, asked[quantity][1])


def _record_at(quantity: Quantity, found: _AtSection, restated_sign: int) -> None:
    section = found.section
    work, structure = section.parts.work, section.parts.structure
    side = section.known(found.name)
    sign = found.sign * restated_sign
    formula = side.formula if sign > 0 else positives_first(opposite_of(side.formula))
    sense = bending_sense(structure, section.member, sign) if quantity.name == "BM" else None
    work.let(quantity, formula, reason=_place(section) + f", {side.words}", sense=sense)


def _place(section: Section) -> Prose:
    work, structure, member = section.parts.work, section.parts.structure, section.member
    names = {ZERO: member.start.name, member.length: member.end.name}
    names |= {at: joint for (name, at), joint in merged_joints(work, structure).items() if name == member.name}
    if section.at in names:
        return work.prose(f"At {names[section.at]}")
    if structure.kind == "beam":
        return work.prose(f"At {{}} from {structure.joints[0].name}", (member.point(section.at).x, LENGTH))
    return work.prose(f"At {{}} from {member.start.name}", (section.at, LENGTH))


def _tension(structure: Structure, quantity: Quantity) -> Quantity:
    assert quantity.end is not None
    return of_end("F", structure.member(quantity.end).ends[0])


def _at_section(parts: FreeParts, quantity: Quantity) -> _AtSection | None:
    """None for a reaction, or the force in a bar."""
    structure = parts.structure
    if quantity.at is not None:
        section = Section(parts, *section_of(structure, quantity))
        return _AtSection(section, quantity.name, viewing_sign(structure, quantity))
    if quantity.end is None or (member := structure.member(quantity.end)).is_bar:
        return None
    is_first = quantity.end == member.ends[0]
    section = Section(parts, member, ZERO if is_first else member.length)
    if quantity.name == "F":
        return _AtSection(section, "AF", 1)
    return _AtSection(section, "BM", 1 if is_first else -1)
