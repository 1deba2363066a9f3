"""Refusing a mechanism, and saying how it moves."""

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero, tidy, total
from tutor.errors import ProblemError, listed
from tutor.mechanics.assembly import Assembly, Freedom, Motion
from tutor.mechanics.span_loads import resolved
from tutor.model.geometry import RIGHT, Vector
from tutor.model.structure import Structure
from tutor.notation.expressions import working_form
from tutor.notation.unicode import to_unicode


def rolls_freely(structure: Structure) -> bool:
    """A beam with nothing to stop it sliding along, and no load that tries to: textbooks solve these."""
    return (
        structure.kind == "beam"
        and bool(structure.supports)
        and all(held.x == 0 for support in structure.supports for held in support.holds)
        and all(structure.force_at(joint).x == 0 for joint in structure.places)
        and not any(resolved(structure, member, RIGHT) for member in structure.members)
    )


def require_stable(assembly: Assembly) -> None:
    motions = assembly.mechanisms
    if rolls_freely(assembly.structure) and len(motions) >= 1:
        motions = motions[1:] if all(map(_only_slides, motions)) else [m for m in motions if not _only_slides(m)]
    if motions:
        cause = f"The structure is unstable (a mechanism): {describe_motion(assembly, motions[0])}."
        more = f" It has {len(motions)} independent ways to move." if len(motions) > 1 else ""
        raise ProblemError(cause + more, "Add a support or a member, or remove a hinge or release.")


def _only_slides(motion: Motion) -> bool:
    return all(freedom.kind in ("x", "axial") for freedom in motion)


def joint_movements(structure: Structure, motion: Motion) -> dict[str, Vector]:
    return {j: Vector(motion.get(Freedom("x", j), ZERO), motion.get(Freedom("y", j), ZERO)) for j in structure.places}


def describe_motion(assembly: Assembly, motion: Motion) -> str:
    structure = assembly.structure
    moves = joint_movements(structure, motion)
    moving = {joint: move for joint, move in moves.items() if move}
    turns = [_applied(assembly.chord_rotation(member), motion) for member in structure.members]
    slips = [freedom for freedom in motion if freedom.kind in ("shear", "axial")]
    if not slips and all(is_zero(turn - turns[0]) for turn in turns):
        first = next(iter(moves.values()))
        if is_zero(turns[0]) and first and all(not move - first for move in moves.values()):
            return f"the whole of it is free to slide {_way(first)}"
        if not is_zero(turns[0]):
            centre = structure.joints[0].place + first.clockwise * (1 / turns[0])
            return f"the whole of it is free to turn about {_point(structure, centre)}"
    if not moving:
        return f"member {structure.member(slips[0].place).name} is free to slip at its releases"
    ways: dict[str, list[str]] = {}
    for joint, move in list(moving.items())[:8]:
        ways.setdefault(_way(move), []).append(joint)
    parts = [f"{named_joints(joints)} can move {way}" for way, joints in ways.items()]
    return f"{listed(parts)} with no member bending or stretching"


def _applied(combination: dict[Freedom, Expr], motion: Motion) -> Expr:
    return total(value * motion.get(freedom, ZERO) for freedom, value in combination.items())


def named_joints(joints: list[str]) -> str:
    noun = "joints" if len(joints) > 1 else "joint"
    return f"{noun} {listed(joints)}"


def _way(move: Vector) -> str:
    if is_zero(move.y):
        return "horizontally"
    return "vertically" if is_zero(move.x) else "on a slant"


def _point(structure: Structure, place: Vector) -> str:
    for joint in structure.joints:
        if not joint.place - place:
            return joint.name
    return f"the point ({', '.join(to_unicode(working_form(tidy(value))) for value in (place.x, place.y))})"
