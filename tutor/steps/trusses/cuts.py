"""Finding sections through a truss, and the one equation that gives a wanted force from each."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.structure import End, Member, Structure
from tutor.steps.statics.crossing import crossing, parallel
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.working.recorder import Unknown

MOST_CUT = 4  # A K-truss needs a section through four members.


@dataclass(frozen=True)
class TrussSection:
    """Moments about `centre` leave only the target. With no centre, resolving across the other unknowns does."""

    side: tuple[str, ...]
    target: Pull
    others: tuple[Pull, ...]  # The unknowns that the equation avoids.
    used: tuple[Pull, ...]  # The known forces on the side.
    centre: Vector | None
    acting: tuple[Pull, ...]  # Those of the known forces that enter the equation.


def sides_cut_off(
    structure: Structure, member: Member, most: int = MOST_CUT, grounded: Collection[str] = ()
) -> list[tuple[str, ...]]:
    """Both sides of every cut through this member and at most `most` in all. The `grounded` joints stay together."""
    sides: dict[tuple[str, ...], None] = {}
    waiting = [frozenset(member.ends)]
    seen = set()
    for cut in waiting:
        reached = _reach(structure, member.ends[0], cut, grounded)
        if member.end.name not in reached:
            sides[tuple(joint for joint in structure.places if joint in reached)] = None
            sides[tuple(joint for joint in structure.places if joint not in reached)] = None
            continue
        # Whatever cut parts the member's ends must also pass through this route between them.
        step = reached[member.end.name]
        while step and len(cut) < 2 * most:
            if (larger := cut | {step, step.opposite}) not in seen:
                seen.add(larger)
                waiting.append(larger)
            step = reached[step.near]
    return list(sides)


def _reach(structure: Structure, across: End, cut: frozenset[End], grounded: Collection[str]) -> dict[str, End | None]:
    """Joints reached from one end of a cut member, each with the step that led to it. Stops at the other end."""
    reached: dict[str, End | None] = {across.near: None}
    waiting = [across.near]
    for joint in waiting:
        if joint in grounded:
            through_the_ground = [other for other in grounded if other not in reached]
            reached |= dict.fromkeys(through_the_ground, reached[joint])
            waiting += through_the_ground
        for end in structure.ends_at[joint]:
            if end.far not in reached and end not in cut:
                reached[end.far] = end
                waiting.append(end.far)
        if across.far in reached:
            break
    return reached


def joints_reached(structure: Structure, start: str, without: Collection[Member]) -> set[str]:
    """All that still hang together with one joint, when some members are taken out."""
    joints = [start]
    for here in joints:
        for end in structure.ends_at[here]:
            if end.far not in joints and structure.member(end) not in without:
                joints.append(end.far)
    return set(joints)


def sections_for(
    bodies: FreeBodies, size: Unknown, sides: list[tuple[str, ...]], is_open: Callable[[Pull], bool]
) -> Iterator[TrussSection]:
    """Each of the `sides` on which one equation gives the force `size`."""
    places = bodies.structure.places
    for side in sides:
        pulls = bodies.pulls_on(side)
        target = next(pull for pull in pulls if pull.size is size)
        others = tuple(pull for pull in pulls if pull is not target and is_open(pull))
        used = tuple(pull for pull in pulls if pull is not target and pull not in others)
        if len(side) == 1 and len(others) == 1 and others[0].is_sloping and _can_resolve(target, others):
            yield TrussSection(side, target, others, used, None, used)  # By both equations of the joint.
            continue
        centre = _moment_centre(places, target, others) if len(side) > 1 else None
        # Resolving is simpler than taking moments, unless it would have to be on a slant.
        if _can_resolve(target, others) and (centre is None or not others[0].is_sloping):
            line = others[0].line if others else (UP if target.line.y == 0 else RIGHT)
            acting = tuple(pull for pull in used if not parallel(pull.line, line))
            yield TrussSection(side, target, others, used, None, acting)
        elif centre is not None:
            acting = tuple(pull for pull in used if not parallel(places[pull.joint] - centre, pull.line))
            yield TrussSection(side, target, others, used, centre, acting)


def _can_resolve(target: Pull, others: tuple[Pull, ...]) -> bool:
    """Whether the other unknowns all lie one way, and the target does not."""
    if not others:
        return True
    line = others[0].line
    return all(parallel(pull.line, line) for pull in others[1:]) and not parallel(target.line, line)


def _moment_centre(places: dict[str, Vector], target: Pull, others: tuple[Pull, ...]) -> Vector | None:
    """A point that the other unknowns all pass through, and the target does not."""
    if not others:
        return None
    if askew := next((pull for pull in others[1:] if not parallel(pull.line, others[0].line)), None):
        centres = [meeting_point(places, others[0], askew)]
    else:
        centres = [places[joint] for joint in others[0].joints]

    def passes_through(pull: Pull, centre: Vector) -> bool:
        return parallel(places[pull.joint] - centre, pull.line)

    for centre in centres:
        if all(passes_through(pull, centre) for pull in others) and not passes_through(target, centre):
            return centre
    return None


def meeting_point(places: dict[str, Vector], one: Pull, other: Pull) -> Vector:
    """Where the lines of two forces cross."""
    if shared := set(one.joints) & set(other.joints):
        return places[shared.pop()]
    return crossing(places[one.joint], one.line, places[other.joint], other.line)


def effort(bodies: FreeBodies, section: TrussSection) -> tuple[bool, int, int, int]:
    """A side with no support, then fewest members cut, then fewest forces in the equation, then the smaller side."""
    cut = sum(pull.end is not None for pull in (*section.others, *section.used))
    loads = sum(len(bodies.structure.loads_on(joint)) for joint in section.side)
    is_held = any(pull.end is None for pull in section.used)
    return is_held, cut, loads + sum(not bodies.is_idle(pull) for pull in section.acting), len(section.side)
