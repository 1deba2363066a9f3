"""Loads on members, exchanged for the joint loads that deform the structure in the same way."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.mechanics.restrained import fixed_end_moment
from tutor.model.geometry import DOWN, RIGHT, Vector
from tutor.model.loads import Couple, JointCouple, JointForce, Load
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, MOMENT, Dimension
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import from_loads
from tutor.steps.end_shears import shear_direction, shear_formula
from tutor.steps.joint_forces import only_bends
from tutor.steps.sums import opposite_of, times
from tutor.working.naming import label_of
from tutor.working.terms import NOTHING, Term, add_up, term


class JointLoad(NamedTuple):
    unit: Load
    words: str
    size: Term
    dimension: Dimension


def record_fixed_end_moments(applied: Applied) -> dict[End, Term]:
    """From the loads alone, for every member that bends."""
    work, structure = applied.work, applied.structure
    found: dict[End, Term] = {}
    for member in (member for member in structure.members if not member.is_bar):
        for end, formula in zip(member.ends, from_loads(applied, member), strict=True):
            found[end] = NOTHING
            if formula is not NOTHING:
                found[end] = value = work.let(f"FEM_loads_{end}", formula, MOMENT, label=label_of(of_end("FEM", end)))
                if member.EI is not None:
                    work.confirm(value, partial(fixed_end_moment, structure, end))
    return found


def equivalent_loads(applied: Applied, fixed: Mapping[End, Term]) -> list[JointLoad]:
    """The loads on the joints, with every fixed-end action reversed. Those that come to nothing are left out."""
    return [load for load in (*_couples(applied, fixed), *_forces(applied, fixed)) if load.size.value != 0]


def _couples(applied: Applied, fixed: Mapping[End, Term]) -> Iterator[JointLoad]:
    structure = applied.structure
    for joint, ends in structure.ends_at.items():
        held = add_up(fixed[end] for end in structure.rigid_ends_at(joint))
        size = applied.couples(joints=[joint]) + opposite_of(held)
        yield JointLoad(JointCouple(joint, ONE), f"Couple at {joint}", size, MOMENT)
        for end in (end for end in ends if end in fixed and structure.is_released(end)):
            yield JointLoad(_couple_on(structure, end), f"Couple on {end} at {joint}", -fixed[end], MOMENT)


def _couple_on(structure: Structure, end: End) -> Couple:
    member = structure.member(end)
    return Couple(member.name, ZERO if end == member.ends[0] else member.length, ONE)


def _forces(applied: Applied, fixed: Mapping[End, Term]) -> Iterator[JointLoad]:
    structure = applied.structure
    ways = {DOWN: "Downward"} if only_bends(structure) else {DOWN: "Downward", RIGHT: "Rightward"}
    for joint, ends in structure.ends_at.items():
        for axis, way in ways.items():
            passed = (_passed_on(applied, fixed, end, axis) for end in ends if end in fixed)
            size = add_up([applied.force(axis, joints=[joint]), *passed])
            yield JointLoad(JointForce(joint, ONE, axis), f"{way} force at {joint}", size, FORCE)


def _passed_on(applied: Applied, fixed: Mapping[End, Term], end: End, axis: Vector) -> Term:
    """The force that a fixed-ended member puts on its joint, in one direction."""
    structure = applied.structure
    parts = []
    member = structure.member(end)
    if (share := shear_direction(structure, member).dot(axis)) != 0:
        parts.append(times(shear_formula(applied, end, fixed), -share))
    if (share := member.along.dot(axis)) != 0:
        for shape in applied.along(member):
            lever = tidy(member.length - shape.centroid) if end == member.ends[0] else shape.centroid
            parts.append(times(shape.force * term(lever) / member.length, share))
    return add_up(parts)
