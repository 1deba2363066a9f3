"""The reactions of a determinate truss, from the whole of it and from parts that are hinged together."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.model.structure import End, Structure
from tutor.sketch.free_bodies import with_unknown_reactions
from tutor.steps.balancing import balance_in_turn
from tutor.steps.free_body import FreeBody, Hold, simpler_first
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.statics.crossing import parallel
from tutor.steps.statics.symmetry import record_equal_reactions
from tutor.steps.trusses.cuts import joints_reached, meeting_point, sides_cut_off
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.working.equations import Condition


def record_reactions(bodies: FreeBodies, brief: bool = False, is_drawn: bool = False) -> None:
    """Names those that these equations settle. With more than three, some may have to wait for the joints."""
    work, reactions = bodies.work, bodies.reactions
    if not any(map(bodies.is_open, reactions)):
        return
    sizes = [pull.size for pull in reactions]
    if not brief:
        work.step("Reactions")
    with work.if_needed():
        if not brief:
            work.explain("Take the whole truss as a free body.")
        if is_drawn:
            named = [(pull.joint, pull.line, pull.size.label) for pull in reactions]
            work.figure("Free-body diagram", lambda: with_unknown_reactions(bodies.structure, work.units, named, {}))
        if len(reactions) > 3:
            work.explain("There are more than three reactions, so a part of the truss must give one more equation.")
        record_equal_reactions(bodies.applied, sizes)
        balance_in_turn(work, equations_for_reactions(bodies), sizes, two_sided=True)


def equations_for_reactions(bodies: FreeBodies) -> list[Condition]:
    structure, reactions = bodies.structure, bodies.reactions
    of_parts: list[Condition] = []
    name = ""
    if len(reactions) > 3:
        name = "Whole truss"
        of_parts = [*_held_by_a_pin(bodies), *_held_by_two_members(bodies)]
    whole = replace(bodies.body(structure.places, name), holds=[Hold(pull.joint, pull.line) for pull in reactions])
    return reaction_equations(structure, [whole], of_parts)


def _held_by_a_pin(bodies: FreeBodies) -> Iterator[Condition]:
    """Moments about the pin leave out every member's force."""
    places = bodies.structure.places
    hung = {_part(bodies, side): (side, pin) for pin in places for side in _parts_around(bodies.structure, pin)}
    for part in simpler_first(hung):
        side, pin = hung[part]
        chord = places[pin] - places[side[0]]
        if len(side) > 1:
            yield part.taking_moments(places[pin], pin)
        elif chord.x == 0 or chord.y == 0:  # A joint with one member: resolve at right angles to it.
            yield part.resolving(UP if chord.y == 0 else RIGHT)
        else:
            yield replace(part, name=f"Member {End(side[0], pin)}").taking_moments(places[pin], pin)


def _held_by_two_members(bodies: FreeBodies) -> Iterator[Condition]:
    """Take moments where the two meet, or resolve at right angles to them if they are parallel."""
    structure = bodies.structure
    for side in dict.fromkeys(side for member in structure.members for side in sides_cut_off(structure, member, 2)):
        cut = [pull for pull in bodies.pulls_on(side) if pull.end]
        if len(cut) != 2 or set(cut[0].joints) & set(cut[1].joints):
            continue
        part = _part(bodies, side)
        part = replace(part, name=f"{part.name} (cut {listed(map(bodies.name_of, cut))})")
        if not parallel(cut[0].line, cut[1].line):
            centre = meeting_point(structure.places, *cut)
            yield part.taking_moments(centre, bodies.joint_at.get(centre))
        elif parallel(cut[0].line, RIGHT):
            yield part.resolving(UP)
        elif parallel(cut[0].line, UP):
            yield part.resolving(RIGHT)


def _parts_around(structure: Structure, pin: str) -> list[tuple[str, ...]]:
    """The pieces that the truss would fall into without this joint; none if it would hold together."""
    at_pin = [structure.member(end) for end in structure.ends_at[pin]]
    parts: list[tuple[str, ...]] = []
    for end in structure.ends_at[pin]:
        if not any(end.far in part for part in parts):
            reached = joints_reached(structure, end.far, at_pin)
            parts.append(tuple(joint for joint in structure.places if joint in reached))
    return parts if len(parts) > 1 else []


def _part(bodies: FreeBodies, side: tuple[str, ...]) -> FreeBody:
    if len(side) == 1:
        return bodies.body(side, f"Joint {side[0]}")
    if all(len(joint) == 1 for joint in side) and len(side) <= 10:
        return bodies.body(side, f"Part {''.join(side)}")
    return bodies.body(side, f"Part with {listed(side) if len(side) <= 4 else f'{side[0]}, {side[1]}, etc.'}")
