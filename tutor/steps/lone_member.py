"""A member, or several end to end, taken out of its structure to find its stiffness and carry-over factor."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.model.geometry import RIGHT, UP
from tutor.model.structure import End, Structure, Support
from tutor.steps.end_moments.skeleton import Skeleton


def taken_alone(structure: Structure, ends: Sequence[End]) -> Structure:
    """`ends` are those at which each member is entered. The near end is fixed, and the far end is held as before."""
    near = ends[0].near
    members = [replace(structure.member(end), AE=None) for end in ends]
    joints = [near, *(end.far for end in ends)]
    own = [other for member in members for other in member.ends]
    releases = [(e, action) for e, action in structure.releases if e in own and (e, action) != (ends[0], "moment")]
    supports = [Support(near, "fixed", (RIGHT, UP), True), *_far_support(structure, ends[-1].opposite)]
    return replace(
        structure.under(),
        joints=tuple(joint for joint in structure.joints if joint.name in joints),
        members=tuple(members),
        supports=tuple(supports),
        hinges=tuple(joint for joint in structure.hinges if joint in joints[1:]),
        releases=tuple(releases),
    )


def _far_support(structure: Structure, end: End) -> list[Support]:
    """The far joint's own support; but other members there hold it in place, and fix it unless they are pinned."""
    joint = end.near
    skeleton = Skeleton(structure)
    support = structure.support_at.get(joint)
    others = [other for other in structure.ends_at[joint] if other != end and other not in skeleton.overhangs]
    if not others:
        return [support] if support else []
    if skeleton.is_held(joint) or not all(map(structure.is_released, others)):
        return [Support(joint, "fixed", (RIGHT, UP), True)]
    return [Support(joint, "pin", (RIGHT, UP), rotational_k=support.rotational_k if support else None)]
