"""The reactions of a determinate structure, one unknown at a time."""

from collections.abc import Iterator
from itertools import combinations

from tutor.errors import listed
from tutor.mechanics.stability import rolls_freely
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.structure import End
from tutor.steps.joint_forces import reactions_of, record_reaction_figure, record_support_components
from tutor.steps.statics.crossing import crossing
from tutor.steps.statics.free_parts import FreeParts, Part
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import prose


def record_reactions(parts: FreeParts) -> None:
    """As a step of its own, with a figure."""
    work, structure = parts.work, parts.structure
    hinged = any(parts.released(end) for m in structure.members if not m.is_bar for end in m.ends)
    advice = "Choose each equation so that it holds only one unknown. Moments are clockwise."
    advice += " A hinge or release gives one more equation, for the part on either side of it." * hinged
    work.step("Reactions", advice)
    if rolls_freely(structure):
        work.say("Nothing stops this beam from rolling sideways, but no load acts that way.")
    solve_for_reactions(parts)
    if reactions_of(structure):
        record_reaction_figure(work, structure)


def solve_for_reactions(parts: FreeParts) -> None:
    """Also the forces in any bars, and at the cuts that open any closed loops."""
    work, structure = parts.work, parts.structure
    if bars := [member.name for member in structure.members if member.is_bar]:
        work.say(f"Replace {listed(bars)} by the tension that {'each' if bars[1:] else 'it'} exerts on its joints.")
    for end in parts.cuts:
        if labels := [action.size.label for action in parts.actions if action.on == end]:
            slots = listed(["{}"] * len(labels))
            work.say(f"Open the closed loop at end {end.near} of {end}, where the member takes {slots}.", *labels)
    solve_in_turn(work, list(_conditions(parts)), parts.unknowns)
    record_support_components(work, structure)


def _conditions(parts: FreeParts) -> Iterator[Condition]:
    """In the order that a person would try them."""
    structure, wholes = parts.structure, parts.wholes()
    names = {whole: "" if len(wholes) == 1 else f"{_name(parts, whole)}, " for whole in wholes}
    for whole, who in names.items():
        for axis, letter in ((UP, "V"), (RIGHT, "H"))[: 1 if parts.flat else 2]:
            yield Condition(parts.force(whole, axis), reason=f"{who}$Σ{letter} = 0$")
    ends = [end for member in structure.members if not member.is_bar for end in member.ends if end not in parts.cuts]
    sides = [(side, end) for end in ends if parts.released(end) for side in (parts.behind(end), parts.ahead(end))]
    for side, end in sorted(sides, key=lambda pair: parts.effort(pair[0])):
        yield from _at_release(parts, side, end)
    for whole, who in names.items():
        for joint in dict.fromkeys(action.joint for _, action in parts.acting_on(whole)):
            yield Condition(parts.moment(whole, structure.places[joint]), reason=f"{who}$ΣM_{joint} = 0$")
        for point in _meeting_points(parts, whole):
            reason = prose(f"{who}$ΣM = 0$ about ({{}}, {{}}), where two unknowns meet", point.x, point.y)
            yield Condition(parts.moment(whole, point), reason=reason)


def _at_release(parts: FreeParts, side: Part, end: End) -> Iterator[Condition]:
    member, who = parts.structure.member(end), _name(parts, side)
    for action in parts.released(end):
        reason = f"{who}, no {action.replace('axial', 'axial force')} at {end.near}"
        if action == "moment":
            yield Condition(parts.moment(side, parts.structure.places[end.near]), reason=f"{who}, $ΣM_{end.near} = 0$")
        else:
            yield Condition(parts.force(side, -member.across if action == "shear" else member.along), reason=reason)


def _name(parts: FreeParts, part: Part) -> str:
    if not part.members[1:]:
        return f"Part {part.members[0].name}" if part.members else f"Joint {part.joints[0]}"
    joints = [j for j in parts.structure.places if any(j in member.ends[0] for member in part.members)]
    return f"Part {('-' * any(joint[1:] for joint in joints)).join(joints)}"


def _meeting_points(parts: FreeParts, whole: Part) -> list[Vector]:
    places = parts.structure.places
    lines = [(places[action.joint], action.direction) for _, action in parts.acting_on(whole) if action.direction]
    pairs = combinations(lines if len(lines) == 3 else [], 2)
    points = (crossing(*one, *other) for one, other in pairs if one[1].turning(other[1]) != 0)
    return [point for point in points if point not in places.values()]
