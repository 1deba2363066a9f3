"""Members that carry no force, found by inspection.

If all the other forces at a joint lie in one line, nothing can balance a member that is not in that line.
"""

from tutor.algebra.exact import ZERO
from tutor.errors import listed
from tutor.model.geometry import Vector
from tutor.steps.balancing import let_equal
from tutor.steps.statics.crossing import parallel
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.working.terms import Number

RULE = "If all the other forces at a joint lie in one line, the remaining member carries no force."


def record_zero_forces(bodies: FreeBodies, brief: bool = False) -> None:
    """Each member struck out may show up another at its far end."""
    waiting = list(bodies.structure.places)
    needs_step = not brief
    for joint in waiting:
        idle = _idle_members(bodies, joint)
        if idle and needs_step:
            needs_step = False
            bodies.work.step("Zero-force members", RULE)
        record_idle_at(bodies, joint)
        waiting += [pull.joints[-1] for pull in idle]


def record_idle_at(bodies: FreeBodies, joint: str) -> None:
    """Those that this joint shows to carry nothing, if there are any."""
    if idle := _idle_members(bodies, joint):
        work = bodies.work
        others = [pull for pull in bodies.working_at(joint) if pull not in idle]
        struck_out = [
            pull
            for pull in bodies.pulls_at[joint]
            if bodies.is_idle(pull) and not (others and parallel(pull.line, others[0].line))
        ]
        reason = _rule(bodies, joint, idle, others)
        if struck_out:
            names = list(dict.fromkeys(map(bodies.name_of, struck_out)))
            reason += f" ({listed(names)} {'are' if len(names) > 1 else 'is'} zero)"
        sources = tuple(work[pull.size.target].name for pull in struck_out)
        let_equal(work, [pull.size for pull in idle], Number(ZERO, sources), reason)


def _idle_members(bodies: FreeBodies, joint: str) -> list[Pull]:
    pulls = bodies.working_at(joint)
    load = bodies.structure.force_at(joint)
    idle = []
    for pull in pulls:
        if pull.end and bodies.is_open(pull):
            rest = [other.line for other in pulls if other is not pull]
            if load:
                rest.append(load)
            if _is_off_their_line(pull.line, rest):
                idle.append(pull)
    return idle


def _is_off_their_line(line: Vector, others: list[Vector]) -> bool:
    if not others:
        return True
    if len(others) > 4:  # At most two members, a reaction and the load can share a line.
        return False
    return all(parallel(other, others[0]) for other in others[1:]) and not parallel(line, others[0])


def _rule(bodies: FreeBodies, joint: str, idle: list[Pull], others: list[Pull]) -> str:
    if len(idle) == 2:
        return f"Only {listed(map(bodies.name_of, idle))} meet at {joint}, with no load"
    rest = [bodies.name_of(pull) for pull in others]
    if bodies.structure.force_at(joint):
        rest.append("the load")
    if not rest:
        return f"No other force acts at {joint}"
    if len(rest) == 1:
        return f"The only other force at {joint} is {rest[0]}"
    names = listed(rest)
    if names.startswith("the "):
        names = "The " + names.removeprefix("the ")
    if bodies.structure.force_at(joint):
        return f"{names} are in one line at {joint}"
    return f"{names} are in one line at {joint}, and {joint} has no load"
