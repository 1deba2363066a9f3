"""Which movements an energy method finds, and going on to whatever else is asked."""

from collections.abc import Sequence

from tutor.algebra.exact import ZERO, tidy
from tutor.mechanics.stability import rolls_freely
from tutor.model.geometry import DOWN, RIGHT, UP
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad
from tutor.model.quantities import DIMENSIONS, Quantity, of_end, of_joint
from tutor.model.structure import Structure
from tutor.steps.joint_forces import only_bends
from tutor.steps.statics.curved import follow_up_for
from tutor.steps.statics.end_forces import record_end_forces
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.probes import is_one_movement
from tutor.steps.virtual_work.stored import record_energy_by_segments
from tutor.working.recorder import Working

_MOST_USUAL = 3


def movements_among(structure: Structure, asked: Sequence[Quantity]) -> list[Quantity]:
    """Those that a load can be put on. A beam that only bends, or that rolls, takes none along its length."""
    movements = filter(is_one_movement, dict.fromkeys(asked))
    sideways = not (only_bends(structure) or rolls_freely(structure))
    return [movement for movement in movements if sideways or movement.name != "dh"]


def movements_under(structure: Structure, load: Load) -> list[Quantity]:
    """What a concentrated load does its work on."""
    if isinstance(load, JointCouple):
        return [of_joint("theta", load.joint)] if structure.rigid_ends_at(load.joint) else []
    if not isinstance(load, JointForce | PointLoad | Couple):
        return []
    if isinstance(load, Couple):
        names = ["theta"]
    else:
        names = [name for name, axis in (("dv", DOWN), ("dh", RIGHT)) if load.direction.dot(axis) != 0]
    if isinstance(load, JointForce):
        return [of_joint(name, load.joint) for name in names]
    member = structure.member(load.member)
    if structure.kind == "beam" and load.at not in (ZERO, member.length):
        return [Quantity(name, DIMENSIONS[name], at=tidy(member.start.place.x + load.at)) for name in names]
    return [of_end(name, member.ends[0], load.at) for name in names]


def usual_movements(work: Working, structure: Structure) -> list[Quantity]:
    """The usual question on a portal with a roller is how far that slides, so there only that is boxed."""
    usual = _at_the_ends_or_the_loads(structure)
    if roller := _roller_of_a_frame(structure):
        slide = of_joint("dh", roller)
        work.unboxed.update(set(usual) - {slide})
        return list(dict.fromkeys([*usual, slide]))
    return usual


def _tips(structure: Structure) -> list[str]:
    return [joint for joint, ends in structure.ends_at.items() if len(ends) == 1 and joint not in structure.support_at]


def _at_the_ends_or_the_loads(structure: Structure) -> list[Quantity]:
    """At any free end; else under a few concentrated loads; else at the middle."""
    if tips := _tips(structure):
        names = ("dv", "theta") if structure.kind == "beam" else ("dv", "dh", "theta")
        return [of_joint(name, joint) for joint in tips for name in names]
    under = list(dict.fromkeys(movement for load in structure.loads for movement in movements_under(structure, load)))
    if 0 < len(under) <= _MOST_USUAL:
        return under
    if structure.kind == "truss":
        return [of_joint("dv", _middle_joint(structure))]
    span = max(structure.members, key=lambda member: abs(structure.ordering.sample(member.chord.x)))
    (deflection,) = movements_under(structure, PointLoad(span.name, tidy(span.length / 2), ZERO))
    if span.start.name in structure.hinges:
        return [deflection, of_end("theta", span.ends[0])]
    return [deflection, of_joint("theta", span.start.name)]


def _roller_of_a_frame(structure: Structure) -> str | None:
    """The foot that slides, in a portal or an arch with one hinge and one roller."""
    rollers = [support.joint for support in structure.supports if support.holds == (UP,) and support.k is None]
    if structure.kind != "frame" or len(structure.supports) != 2 or len(rollers) != 1 or _tips(structure):
        return None
    is_straight = all(member.chord.y == 0 and member.arc is None for member in structure.members)
    return None if is_straight else rollers[0]


def _middle_joint(truss: Structure) -> str:
    """The free joint that is nearest to midspan; of two, the lower."""
    sample = truss.ordering.sample
    middle = sum(sample(place.x) for place in truss.places.values()) / len(truss.places)

    def remoteness(joint: str) -> tuple[float, float]:
        place = truss.places[joint]
        return round(abs(sample(place.x) - middle), 9), sample(place.y)

    free = [joint for joint in truss.places if joint not in truss.support_at]
    return min(free or truss.places, key=remoteness)


def find_the_rest(real: LoadCase, asked: Sequence[Quantity]) -> None:
    """Whatever is wanted besides single movements."""
    work = real.work
    if STRAIN_ENERGY in asked and STRAIN_ENERGY not in work:
        record_energy_by_segments(real)
    if any(quantity not in work for quantity in asked):
        real.balance(titled=True)
    if rest := [quantity for quantity in asked if quantity not in work or work.is_waiting(quantity)]:
        with work.if_needed():
            if real.structure.kind != "truss":
                record_end_forces(real.parts)
            follow_up_for(real.applied).find_all(rest)
