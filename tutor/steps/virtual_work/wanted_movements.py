"""What the three energy methods share: when they apply, what to find, and going on to the forces."""

from collections.abc import Sequence

from tutor.algebra.exact import ZERO, tidy
from tutor.mechanics.stability import rolls_freely
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad
from tutor.model.problem import Problem
from tutor.model.quantities import DIMENSIONS, Quantity, of_end, of_joint
from tutor.model.structure import Structure
from tutor.steps.joint_forces import only_bends
from tutor.steps.statics.curved import follow_up_for
from tutor.steps.statics.determinate import objection_if_indeterminate
from tutor.steps.statics.end_forces import record_end_forces
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.probes import is_one_movement
from tutor.steps.virtual_work.stored import STRAIN_ENERGY, record_strain_energy

_MOST_USUAL = 3


def objection(problem: Problem[Structure]) -> str | None:
    return objection_if_indeterminate(problem.subject)


def movements_among(structure: Structure, asked: Sequence[Quantity]) -> list[Quantity]:
    """Those that a load can be put on. A beam that only bends, or that rolls, takes none along its length."""
    sideways = not (only_bends(structure) or rolls_freely(structure))
    return [each for each in dict.fromkeys(asked) if is_one_movement(each) and (sideways or each.name != "dh")]


def movements_under(structure: Structure, load: Load) -> list[Quantity]:
    """What a concentrated load does its work on."""
    if isinstance(load, JointCouple):
        return [of_joint("theta", load.joint)] * bool(structure.rigid_ends_at(load.joint))
    if not isinstance(load, JointForce | PointLoad | Couple):
        return []
    axes = (("dv", DOWN), ("dh", RIGHT))
    names = ["theta"] if isinstance(load, Couple) else [name for name, axis in axes if load.direction.dot(axis) != 0]
    if isinstance(load, JointForce):
        return [of_joint(name, load.joint) for name in names]
    member = structure.member(load.member)
    if structure.kind == "beam" and load.at not in (ZERO, member.length):
        return [Quantity(name, DIMENSIONS[name], at=tidy(member.start.place.x + load.at)) for name in names]
    return [of_end(name, member.ends[0], load.at) for name in names]


def usual_movements(structure: Structure) -> list[Quantity]:
    """At any free end; else under the concentrated loads, if they are few; else at the middle."""
    tips = [joint for joint, ends in structure.ends_at.items() if len(ends) == 1 and joint not in structure.support_at]
    if tips:
        names = ("dv", "theta") if structure.kind == "beam" else ("dv", "dh", "theta")
        return [of_joint(name, joint) for joint in tips for name in names]
    under = list(dict.fromkeys(each for load in structure.loads for each in movements_under(structure, load)))
    if 0 < len(under) <= _MOST_USUAL:
        return under
    sample = structure.ordering.sample
    if structure.kind == "truss":
        middle = sum(sample(place.x) for place in structure.places.values()) / len(structure.places)
        places = {joint: place for joint, place in structure.places.items() if joint not in structure.support_at}
        places = places or structure.places
        return [
            of_joint(
                "dv", min(places, key=lambda j: (round(abs(sample(places[j].x) - middle), 9), sample(places[j].y)))
            )
        ]
    span = max(structure.members, key=lambda member: abs(sample(member.chord.x)))
    (deflection,) = movements_under(structure, PointLoad(span.name, tidy(span.length / 2), ZERO))
    return [
        deflection,
        of_end("theta", span.ends[0]) if span.start.name in structure.hinges else of_joint("theta", span.start.name),
    ]


def find_the_rest(real: LoadCase, asked: Sequence[Quantity]) -> None:
    """Whatever is wanted besides single movements."""
    work = real.work
    if STRAIN_ENERGY in asked and STRAIN_ENERGY not in work:
        record_strain_energy(real)
    if any(each not in work for each in asked):
        real.balance(titled=True)
    if rest := [each for each in asked if each not in work or work.is_waiting(each)]:
        if real.structure.kind != "truss":
            record_end_forces(real.parts)
        follow_up_for(real.applied).find_all(rest)
