"""The reactions of a determinate beam or frame, one unknown at a time."""

from collections.abc import Iterator

from tutor.errors import listed
from tutor.model.structure import End
from tutor.steps.free_body import FreeBody, simpler_first
from tutor.steps.joint_forces import (
    force_axes,
    reactions_of,
    record_reaction_figure,
    record_support_components,
    say_if_it_rolls,
)
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.statics.free_parts import FreeParts, Part
from tutor.working.equations import Condition, solve_in_turn


def record_reactions(parts: FreeParts) -> None:
    """As a step of its own, with a figure."""
    work, structure = parts.work, parts.structure
    advice = "Choose each equation so that it holds only one unknown. Clockwise moments are positive."
    if _released_ends(parts):
        advice += " A hinge or release gives one more equation, for the part on either side of it."
    work.step("Reactions", advice)
    say_if_it_rolls(work, structure)
    solve_for_reactions(parts)
    if reactions_of(structure):
        record_reaction_figure(work, structure)


def solve_for_reactions(parts: FreeParts) -> None:
    """Also the forces in any bars, and at the cuts that open any closed loops."""
    work, structure = parts.work, parts.structure
    if bars := [member.name for member in structure.members if member.is_bar]:
        subject = "each" if len(bars) > 1 else "it"
        work.say(f"Replace {listed(bars)} by the tension that {subject} exerts on its joints.")
    for end in parts.cuts:
        if labels := [action.size.label for action in parts.actions if action.on == end]:
            slots = listed("{}" for _ in labels)
            work.say(f"Open the closed loop at end {end.near} of {end}, where the member takes {slots}.", *labels)
    equations = reaction_equations(structure, whole_bodies(parts), _at_releases(parts), force_axes(structure))
    solve_in_turn(work, equations, parts.unknowns)
    record_support_components(work, structure)


def whole_bodies(parts: FreeParts) -> list[FreeBody]:
    wholes = parts.wholes()
    if len(wholes) == 1:
        return [parts.body(wholes[0])]
    return [parts.body(whole, _name(parts, whole)) for whole in wholes]


def _released_ends(parts: FreeParts) -> list[End]:
    bending = [member for member in parts.structure.members if not member.is_bar]
    return [end for member in bending for end in member.ends if parts.released(end)]


def _at_releases(parts: FreeParts) -> Iterator[Condition]:
    """Both sides of every release, the simplest of them all first."""
    cut_at = {
        parts.body(side, _name(parts, side)): end
        for end in _released_ends(parts)
        if end not in parts.cuts
        for side in (parts.behind(end), parts.ahead(end))
    }
    for side in simpler_first(cut_at):
        end = cut_at[side]
        member = parts.structure.member(end)
        released = parts.released(end)
        if "moment" in released:
            yield side.taking_moments(parts.structure.places[end.near], end.near)
        if "shear" in released:
            yield side.resolving(-member.across, f"no shear at {end.near}")
        if "axial" in released:
            yield side.resolving(member.along, f"no axial force at {end.near}")


def _name(parts: FreeParts, part: Part) -> str:
    if not part.members:
        return f"Joint {part.joints[0]}"
    if len(part.members) == 1:
        return f"Part {part.members[0].name}"
    joints = [joint for joint in parts.structure.places if any(joint in member.ends[0] for member in part.members)]
    separator = "-" if any(len(joint) > 1 for joint in joints) else ""
    return f"Part {separator.join(joints)}"
