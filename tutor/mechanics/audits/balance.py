"""Whether the reference is in equilibrium with the loads as they were given."""

from math import hypot
from typing import NamedTuple, assert_never

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.mechanics.audits.floats import GAUSS_SHARES, Pair, chord_of, pair_of
from tutor.mechanics.response import Response
from tutor.mechanics.single_spans import Loading
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadCouple,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.single_span import SingleSpan
from tutor.model.structure import Member, Structure
from tutor.sampling.graphs import NOTHING, TOLERANCE
from tutor.sampling.sampler import Sampler


class _Push(NamedTuple):
    place: Pair
    force: Pair
    couple: float = 0  # Clockwise.


def fault_in_balance(structure: Structure, response: Response, sampler: Sampler, factor: Expr = ONE) -> str | None:
    """The reactions must balance the structure's loads, times a factor. One with a load along an arc is let pass."""
    members = {member.name: member for member in structure.members}
    if any(isinstance(load, PointLoad | SpreadLoad) and members[load.member].through for load in structure.loads):
        return None
    places = {joint.name: pair_of(joint.place, sampler) for joint in structure.joints}
    times = sampler.number(factor)
    pushes = [(times, push) for load in structure.loads for push in _pushes(load, places, members, sampler)]
    for joint in response.structure.support_at:
        force = pair_of(response.reaction(joint), sampler)
        pushes.append((1, _Push(places[joint], force, sampler.number(response.reaction_moment(joint)))))
    reach = max(hypot(*place) for place in places.values())
    right = [size * push.force[0] for size, push in pushes]
    up = [size * push.force[1] for size, push in pushes]
    turning = [size * (couple + y * force[0] - x * force[1]) / reach for size, ((x, y), force, couple) in pushes]
    margin = TOLERANCE * sum(map(abs, right + up + turning)) + NOTHING
    if any(abs(sum(terms)) > margin for terms in (right, up, turning)):
        return "that its reactions do not balance the loads"
    return None


def fault_in_joints(response: Response, sampler: Sampler) -> str | None:
    """The forces must balance at each joint of a truss."""
    structure = response.structure
    places = {joint.name: pair_of(joint.place, sampler) for joint in structure.joints}
    forces: dict[str, list[Pair]] = {joint: [] for joint in places}
    for load in structure.loads:
        if isinstance(load, JointForce):
            forces[load.joint] += [push.force for push in _pushes(load, places, {}, sampler)]
    for joint in structure.support_at:
        forces[joint].append(pair_of(response.reaction(joint), sampler))
    for member in structure.members:
        run, rise = chord_of(member, sampler)
        per_length = sampler.number(response.axial_force(member.ends[0])) / hypot(run, rise)
        forces[member.start.name].append((per_length * run, per_length * rise))
        forces[member.end.name].append((-per_length * run, -per_length * rise))
    for joint, acting in forces.items():
        left_over = hypot(sum(right for right, _ in acting), sum(up for _, up in acting))
        if left_over > TOLERANCE * sum(hypot(*force) for force in acting) + NOTHING:
            return f"that its forces do not balance at {joint}"
    return None


def fault_in_span_loads(subject: SingleSpan, sampler: Sampler) -> str | None:
    """The loads on an arch, a cable or a girder must have the resultant that the reference takes them to have."""
    span = sampler.number(subject.span)
    members = {member.name: member for member in subject.beam.members}
    pushes = [push for load in subject.loads for push in _pushes(load, {"A": (0, 0)}, members, sampler)]
    loading = Loading(subject)
    down = [-push.force[1] for push in pushes]
    about_B = [(push.couple + push.force[1] * (span - push.place[0])) / span for push in pushes]
    margin = TOLERANCE * sum(map(abs, down + about_B)) + NOTHING
    for terms, taken in ((down, loading.total), (about_B, loading.about_B / subject.span)):
        if abs(sum(terms) - sampler.number(taken)) > margin:
            return "that it mistakes the resultant of the loads"
    return None


def _pushes(load: Load, places: dict[str, Pair], members: dict[str, Member], sampler: Sampler) -> list[_Push]:
    if isinstance(load, Settlement | SupportRotation | Temperature | LackOfFit):
        return []
    if isinstance(load, Couple | JointCouple):
        return [_Push((0, 0), (0, 0), sampler.number(load.size))]
    if isinstance(load, SpreadCouple):
        return [_Push((0, 0), (0, 0), sampler.number(load.size * (load.end - load.start)))]
    if not isinstance(load, JointForce | PointLoad | SpreadLoad):
        assert_never(load)
    right, up = pair_of(load.direction, sampler)
    if isinstance(load, JointForce):
        size = sampler.number(load.size)
        return [_Push(places[load.joint], (size * right, size * up))]
    x, y = places[members[load.member].start.name]
    run, rise = chord_of(members[load.member], sampler)
    length = hypot(run, rise)
    if isinstance(load, PointLoad):
        forces = [(sampler.number(load.at), sampler.number(load.size))]
    else:
        start, end, first, last = map(sampler.number, (load.start, load.end, load.first, load.last))
        half = (end - start) / 2 * (abs(run) / length if load.per_horizontal else 1)
        forces = [(start + share * (end - start), half * (first + share * (last - first))) for share in GAUSS_SHARES]
    return [_Push((x + run * at / length, y + rise * at / length), (size * right, size * up)) for at, size in forces]
