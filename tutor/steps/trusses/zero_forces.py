"""Members that carry nothing, found by inspection."""

from tutor.errors import listed
from tutor.steps.trusses.cuts import name_of, parallel
from tutor.steps.trusses.free_bodies import FreeBodies, Pull


def record_zero_forces(bodies: FreeBodies, brief: bool = False) -> None:
    """Each member struck out may show up another at its far end."""
    work, waiting, started = bodies.work, list(bodies.structure.places), brief
    for joint in waiting:
        idle, rule = _inspect(bodies, joint)
        if idle and not started:
            started = True
            work.step(
                "Zero-force members",
                "If all the other forces at a joint lie along one line, a member off that line has nothing to balance "
                "it. Once found, such a member is left out at its other end too.",
            )
        if idle and not brief:
            work.say(f"Joint {joint}: {_left_out(bodies, joint)}{rule}.")
        for pull in idle:
            work.let(pull.size.target, 0, label=pull.size.label, reason=f"Joint {joint}, by inspection" * brief)
            waiting += [pull.end.far] if pull.end else []


def _left_out(bodies: FreeBodies, joint: str) -> str:
    """What a reader sees at the joint, but has been found to carry nothing."""
    idle = [pull for pull in bodies.pulls_at[joint] if bodies.is_idle(pull)]
    names = [name_of(bodies, pull) if pull.end else _reaction_words(pull) for pull in idle]
    return f"leaving out {listed(names)}, found to be zero, " if names else ""


def _reaction_words(pull: Pull) -> str:
    return f"the {'vertical ' * (pull.line.x == 0)}{'horizontal ' * (pull.line.y == 0)}reaction"


def _inspect(bodies: FreeBodies, joint: str) -> tuple[list[Pull], str]:
    pulls, load = (
        [pull for pull in bodies.pulls_at[joint] if not bodies.is_idle(pull)],
        bodies.structure.force_at(joint),
    )
    lines = [(pull.line, name_of(bodies, pull) if pull.end else "the reaction") for pull in pulls]
    lines += [(load, "the load")] if load else []
    if len(lines) > 5:  # At most two members, a reaction and the load can share a line.
        return [], ""
    idle = []
    for index, pull in enumerate(pulls):
        rest = [line for line, _ in lines[:index] + lines[index + 1 :]]
        if pull.end and bodies.is_open(pull) and all(parallel(line, rest[0]) for line in rest[1:]):
            idle += [] if rest and parallel(pull.line, rest[0]) else [pull]
    if not idle:
        return [], ""
    names = [name_of(bodies, pull) for pull in idle]
    if len(lines) == 1:
        return idle, f"{names[0]} is the only member left, and there is no load"
    if len(idle) == 2:
        return idle, f"only {listed(names)} meet, at an angle and with no load"
    rest_names = [name for _, name in lines if name != names[0]]
    return (
        idle,
        f"{listed(rest_names)} {'are in' if rest_names[1:] else 'acts along'} one line, and {names[0]} is off it",
    )
