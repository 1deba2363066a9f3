"""Redundants that are equal by symmetry, so that only one of each pair is an unknown."""

from collections.abc import Mapping

from tutor.model.loads import JointCouple
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.end_moments.symmetry import mirror_images


def symmetry_of(structure: Structure) -> dict[str, str]:
    """Each joint's mirror image. Empty unless the structure and its loads are symmetrical."""
    members = structure.members
    if any(member.arc or member.is_tapered for member in members) or len({member.AE for member in members}) > 1:
        return {}
    if len({member.is_bar for member in members}) > 1:
        return {}
    return mirror_images(structure) or {}


def twins_among(
    structure: Structure, forces: Mapping[int, Quantity], images: Mapping[str, str]
) -> dict[int, tuple[int, int]]:
    """For a redundant that mirrors an earlier one, that one's number and the sign between them."""
    if not images or any(support.k or support.rotational_k for support in structure.supports):
        return {}
    twins = {}
    for number, force in forces.items():
        for earlier in range(1, number):
            if sign := _sign_between(structure, forces[earlier], force, images):
                twins[number] = earlier, sign
    return twins


def _sign_between(structure: Structure, first: Quantity, second: Quantity, images: Mapping[str, str]) -> int:
    """0 if they are not mirror images."""
    if first.name != second.name:
        return 0
    if first.joint and images[first.joint] == second.joint:
        return {"V": 1, "M": -1}.get(first.name, 0)
    if first.name != "M" or structure.kind != "beam" or not first.end or not second.end:
        return 0
    joint = second.end.near
    support = structure.support_at.get(joint)
    if images[first.end.near] != joint or joint == first.end.near:
        return 0
    if images[first.end.far] == second.end.far:
        return -1
    is_turned = structure.loads_of(JointCouple, joint) or (support and support.resists_rotation)
    return 0 if is_turned else 1
