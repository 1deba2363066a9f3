"""Beams that the methods of the elastic curve cannot take."""

from itertools import takewhile

from tutor.errors import ProblemError, listed
from tutor.mechanics.solver import analyse
from tutor.mechanics.thin_ends import thin_members, turns_without_limit
from tutor.model.geometry import RIGHT, UP
from tutor.model.structure import Structure
from tutor.steps.whole_beam.beam import holds_up


def _locked_run(structure: Structure) -> str | None:
    """A run of rigid members with more restraints than it has equations of equilibrium."""
    for first, start in enumerate(structure.members):
        joints = [start.start.name]
        equations = 2
        for member in takewhile(lambda member: member.EI is None, structure.members[first:]):
            joints.append(member.end.name)
            equations += sum(structure.is_released(end, "shear") for end in member.ends)
            equations += sum(structure.is_released(end) for end in member.ends if end.near not in structure.hinges)
            hinges = sum(joint in structure.hinges for joint in joints[1:-1])
            supports = [support for support in structure.supports if support.joint in joints]
            restraints = sum(holds_up(support) and support.k is None for support in supports)
            restraints += sum(support.holds_rotation for support in supports)
            if restraints > equations + hinges:
                return "".join(joints)
    return None


def _with_infinite_slope(structure: Structure) -> list[str]:
    try:
        return [
            member.name
            for member in thin_members(structure)
            if turns_without_limit(member, analyse(structure).curve("BM", member))
        ]
    except ProblemError:  # No method can solve it, and solving will say why.
        return []


def _cannot_move_along(structure: Structure) -> bool:
    return (
        any(RIGHT in support.holds for support in structure.supports)
        and all(member.AE is None and structure.free_stretch(member) == 0 for member in structure.members)
        and all(structure.settlement_at(support.joint).x == 0 for support in structure.supports)
        and all(action != "axial" for _, action in structure.releases)
    )


def objection_to_beam(structure: Structure) -> str | None:
    """These methods see bending only."""
    members = structure.members
    if odd := [member.name for member in members if member.is_bar or member.through]:
        return f"it needs straight members that bend, unlike {listed(odd)}"
    if all(member.EI is None for member in members):
        return "the whole beam is rigid, so it has no curvature"
    if locked := _locked_run(structure):
        return (
            f"the rigid length {locked} has more supports than statics can settle, and no curvature to settle them by"
        )
    if steep := _with_infinite_slope(structure):
        return f"it works through the slope, which is infinite where {steep[0]} tapers to nothing"
    sloping = [support for support in structure.supports if support.holds[0] not in (UP, RIGHT)]
    if sloping and (not _cannot_move_along(structure) or any(support.k is not None for support in sloping)):
        return f"the sloping support at {sloping[0].joint} ties the deflection to movement along the beam"
    return None
