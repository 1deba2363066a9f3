"""Naming why a plane structure is unstable."""

from itertools import combinations, product

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero, total
from tutor.errors import listed
from tutor.mechanics.assembly import Assembly, Motion
from tutor.mechanics.stability import joint_movements
from tutor.model.structure import Member, Structure
from tutor.steps.statics.crossing import crossing


def fault_of_supports(structure: Structure) -> str | None:
    """Why they could not hold even a rigid body."""
    lines = [(structure.places[support.joint], held) for support in structure.supports for held in support.holds]
    moments = sum(s.resists_rotation and bool(structure.rigid_ends_at(s.joint)) for s in structure.supports)
    if len(lines) + moments < 3:
        return "There are fewer than 3 reactions, and a body in a plane needs at least 3."
    first, way = lines[0]
    askew = next(((place, held) for place, held in lines if not is_zero(way.turning(held))), None)
    if askew is None:
        return "The reactions are all parallel, so nothing resists a force perpendicular to them."
    centre = crossing(first, way, *askew)
    if not moments and all(is_zero((place - centre).turning(held)) for place, held in lines):
        return "The reactions are concurrent: their lines all meet at one point, so nothing resists a moment about it."
    return None


def fault_of_members(assembly: Assembly, motion: Motion) -> str | None:
    return _unbraced_panel(assembly.structure, motion) or _hinges_in_line(assembly, motion)


def _unbraced_panel(structure: Structure, motion: Motion) -> str | None:
    """Four pinned members in a ring, whose diagonal changes length."""
    moves = joint_movements(structure, motion)
    places = structure.places
    beside = {joint: [end.far for end in ends] for joint, ends in structure.ends_at.items()}
    for corner in places:
        for left, right in combinations(beside[corner], 2):
            if is_zero((moves[left] - moves[right]).dot(places[left] - places[right])):
                continue
            for across in beside[left]:
                ring = corner, left, across, right
                if across != corner and across in beside[right] and all(_is_hinged(structure, joint) for joint in ring):
                    return f"The panel with corners {listed(ring)} is unbraced: it has no diagonal to keep its shape."
    return None


def spare_diagonal(structure: Structure) -> list[str]:
    """Why the count of an unstable truss can look right: a sentence, or none."""
    beside = {joint: [end.far for end in ends] for joint, ends in structure.ends_at.items()}
    for corner in structure.places if structure.kind == "truss" else ():
        for others in combinations(beside[corner], 3):
            if all(one in beside[other] for one, other in combinations(others, 2)):
                panel = listed(sorted([corner, *others]))
                return [f"The panel with corners {panel} has one member more than it needs, which makes up the count."]
    return []


def _is_hinged(structure: Structure, joint: str) -> bool:
    return any(structure.is_released(end) for end in structure.ends_at[joint])


def _hinges_in_line(assembly: Assembly, motion: Motion) -> str | None:
    """Two rigid parts that fold at a hinge, on the line between their other pins."""
    structure = assembly.structure
    places = assembly.structure.places
    moves = joint_movements(structure, motion)
    turns = {
        member: total(value * motion.get(freedom, ZERO) for freedom, value in assembly.chord_rotation(member).items())
        for member in structure.members
    }
    for hinge in (joint for joint in places if moves[joint]):
        members = [structure.member(end) for end in structure.ends_at[hinge]]
        for one, other in combinations(members, 2):
            if is_zero(turns[one] - turns[other]):
                continue
            held = [[pin for pin in _pins_of(structure, member, turns) if not moves[pin]] for member in (one, other)]
            for first, last in product(*held):
                if first != last and is_zero((places[first] - places[hinge]).turning(places[last] - places[hinge])):
                    return f"There are three hinges in line, at {first}, {hinge} and {last}."
    return None


def _pins_of(structure: Structure, member: Member, turns: dict[Member, Expr]) -> list[str]:
    """The hinges and supports on the part that turns as one with this member."""
    joints = list(member.ends[0])
    for joint in joints:
        alike = (end for end in structure.ends_at[joint] if is_zero(turns[structure.member(end)] - turns[member]))
        joints += [end.far for end in alike if end.far not in joints]
    return [joint for joint in joints if joint in structure.support_at or _is_hinged(structure, joint)]
