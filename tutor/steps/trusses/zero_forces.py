"""Members that carry nothing, found by inspection."""

from tutor.errors import listed
from tutor.model.geometry import Vector
from tutor.steps.statics.crossing import parallel
from tutor.steps.trusses.cuts import name_of
from tutor.steps.trusses.free_bodies import FreeBodies, Pull


def record_zero_forces(bodies: FreeBodies, brief: bool = False) -> None:
    """Each member struck out may show up another at its far end."""
    work = bodies.work
    waiting = list(bodies.structure.places)
    needs_step = not brief
    for joint in waiting:
        idle = _idle_members(bodies, joint)
        if not idle:
            continue
        if needs_step:
            needs_step = False
            work.step(
                "Zero-force members",
                "If all the other forces at a joint lie along one line, a member off that line has nothing to balance "
                "it. Once found, such a member is left out at its other end too.",
            )
        if not brief:
            work.say(f"Joint {joint}: {_left_out(bodies, joint)}{_rule(bodies, joint, idle)}.")
        reason = f"Joint {joint}, by inspection" if brief else ""
        for pull in idle:
            work.let(pull.size.target, 0, label=pull.size.label, reason=reason)
            waiting.append(pull.joints[-1])


def _left_out(bodies: FreeBodies, joint: str) -> str:
    """What a reader sees at the joint, but has been found to carry nothing."""
    idle = [pull for pull in bodies.pulls_at[joint] if bodies.is_idle(pull)]
    names = [name_of(bodies, pull) if pull.end else _reaction_words(pull) for pull in idle]
    return f"leaving out {listed(names)}, found to be zero, " if names else ""


def _reaction_words(pull: Pull) -> str:
    if pull.line.x == 0:
        return "the vertical reaction"
    if pull.line.y == 0:
        return "the horizontal reaction"
    return "the reaction"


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


def _rule(bodies: FreeBodies, joint: str, idle: list[Pull]) -> str:
    names = [name_of(bodies, pull) for pull in idle]
    if len(idle) == 2:
        return f"only {listed(names)} meet, at an angle and with no load"
    others = [pull for pull in bodies.working_at(joint) if pull is not idle[0]]
    rest = [name_of(bodies, pull) if pull.end else "the reaction" for pull in others]
    if bodies.structure.force_at(joint):
        rest.append("the load")
    if not rest:
        return f"{names[0]} is the only member left, and there is no load"
    verb = "are in" if len(rest) > 1 else "acts along"
    return f"{listed(rest)} {verb} one line, and {names[0]} is off it"
