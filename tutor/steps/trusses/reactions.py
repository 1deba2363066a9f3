"""The reactions of a determinate truss, from the whole of it and from parts that are hinged together."""

from collections.abc import Iterator
from itertools import combinations

from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.steps.trusses.cuts import meeting_point, parallel, sides_cut_off
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.working.equations import Condition, solve_in_turn


def record_reactions(bodies: FreeBodies, brief: bool = False) -> None:
    """Names those that these equations settle. With more than three, some may have to wait for the joints."""
    work, extra = bodies.work, len(bodies.reactions) > 3
    if not any(map(bodies.is_open, bodies.reactions)):
        return
    if not brief:
        work.step(
            "Reactions",
            "Take the whole truss as a free body. Moments are clockwise."
            + " It has more than three reactions, so also use any part that can turn or slide against the rest."
            * extra,
        )
    solve_in_turn(work, reaction_conditions(bodies), [pull.size for pull in bodies.reactions])


def reaction_conditions(bodies: FreeBodies) -> list[Condition]:
    """Equations that hold no member force, in the order that a person would try them."""
    places, reactions = bodies.structure.places, bodies.reactions
    centres = [places[support.joint] for support in bodies.structure.supports]
    if len(reactions) == len(centres) == 3:
        centres += [
            meeting_point(places, *two) for two in combinations(reactions, 2) if not parallel(*(p.line for p in two))
        ]
    moments = [bodies.turning(places, centre) for centre in dict.fromkeys(centres)]
    return [*bodies.resolving(places), *moments, *(_of_parts(bodies) if len(reactions) > 3 else ())]


def _of_parts(bodies: FreeBodies) -> Iterator[Condition]:
    """A part that is held to the rest by a pin, or by just two members, gives an equation without their forces."""
    structure, places = bodies.structure, bodies.structure.places
    pinned = [(side, joint) for joint in places for side in _parts_around(bodies, joint)]
    for side, joint in sorted(pinned, key=lambda pair: len(pair[0])):
        yield bodies.turning(side, places[joint], _who(side))
    for side in dict.fromkeys(side for member in structure.members for side in sides_cut_off(structure, member, 2)):
        cut = [pull for pull in bodies.pulls_on(side) if pull.end]
        if len(cut) != 2 or set(cut[0].end or ()) & set(cut[1].end or ()):
            continue
        if not parallel(cut[0].line, cut[1].line):
            yield bodies.turning(side, meeting_point(places, *cut), _who(side))
        elif parallel(cut[0].line, RIGHT) or parallel(cut[0].line, UP):
            yield bodies.resolving(side, _who(side))[parallel(cut[0].line, UP)]


def _parts_around(bodies: FreeBodies, pin: str) -> list[tuple[str, ...]]:
    """The pieces that the truss would fall into without this joint; none if it would hold together."""
    ends_at, parts, seen = bodies.structure.ends_at, [], {pin}
    for first in ends_at[pin]:
        part = [] if first.far in seen else [first.far]
        seen.update(part)
        for joint in part:
            part += (fresh := [end.far for end in ends_at[joint] if end.far not in seen])
            seen.update(fresh)
        parts += [tuple(joint for joint in ends_at if joint in part)] if part else []
    return parts if parts[1:] else []


def _who(side: tuple[str, ...]) -> str:
    if len(side) == 1:
        return f"Joint {side[0]}, "
    return f"Part with {listed(side) if len(side) <= 4 else side[0]}, "
