"""Slips in reading a beam, frame or truss, and its loads."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from tutor.algebra.exact import tidy
from tutor.exercises.slip import Rework, slip
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import JointForce, LackOfFit, Load, PointLoad, Settlement, SpreadLoad, Temperature
from tutor.model.structure import Member, Structure, Support
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def structure_of(solution: WorkedSolution) -> Structure | None:
    subject = solution.problem.subject
    return subject if isinstance(subject, Structure) else None


def with_structure(solution: WorkedSolution, change: Callable[[Structure], Structure]) -> Iterator[Rework]:
    # Counts have slips of their own.
    if (
        solution.method != "indeterminacy"
        and (structure := structure_of(solution))
        and (changed := change(structure)) != structure
    ):
        yield Rework(replace(solution.problem, subject=changed))


def with_each_load(solution: WorkedSolution, change: Callable[[Structure, Load], Load | None]) -> Iterator[Rework]:
    return with_structure(
        solution, lambda s: s.under(*(new for load in s.loads if (new := change(s, load)) is not None))
    )


def with_each_member(solution: WorkedSolution, change: Callable[[Member], Member]) -> Iterator[Rework]:
    return with_structure(solution, lambda s: replace(s, members=tuple(map(change, s.members))))


@slip(
    "A point load's distances a and b have been swapped. In Wab²/L² at one end, a is measured from that same end.", True
)
def a_and_b_swapped(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def swapped(structure: Structure, load: Load) -> Load:
        if not isinstance(load, PointLoad):
            return load
        return replace(load, at=tidy(structure.member(load.member).length - load.at))

    return with_each_load(solution, swapped)


@slip("A triangular load has been turned round. Its resultant is nearer its heavy end, which takes wL²/20.", True)
def triangle_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    return with_each_load(
        solution,
        lambda _, load: replace(load, first=load.last, last=load.first) if isinstance(load, SpreadLoad) else load,
    )


@slip("A distributed load has been replaced by its resultant. That gives only a determinate structure's reactions.")
def spread_load_as_point(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def gathered(structure: Structure, load: Load) -> Load:
        if not isinstance(load, SpreadLoad) or load.first != load.last or load.per_horizontal:
            return load
        return PointLoad(
            load.member, tidy((load.start + load.end) / 2), tidy(load.first * (load.end - load.start)), load.direction
        )

    return with_each_load(solution, gathered)


@slip("The sine and cosine of an inclined load have been swapped.")
def sine_for_cosine(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def swapped(structure: Structure, load: Load) -> Load:
        if not isinstance(load, JointForce | PointLoad) or load.direction.x * load.direction.y == 0:
            return load
        sign = structure.ordering.sign(load.direction.x * load.direction.y)
        return replace(load, direction=Vector(sign * load.direction.y, sign * load.direction.x))

    return with_each_load(solution, swapped)


@slip(
    "The settlement term has the wrong sign. When the right-hand end of a span sinks, −6EIδ/L² acts at both ends.", True
)
def settlement_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    return with_each_load(
        solution, lambda _, load: replace(load, size=-load.size) if isinstance(load, Settlement) else load
    )


@slip("The settlement of the support has been left out.", True)
def settlement_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    return with_each_load(solution, lambda _, load: None if isinstance(load, Settlement) else load)


@slip("A change of length has the wrong sign. Heating, or being made too long, is an extension.", True)
def strain_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def reversed_(structure: Structure, load: Load) -> Load:
        if isinstance(load, Temperature):
            return replace(load, top=-load.top, bottom=-load.bottom)
        return replace(load, size=-load.size) if isinstance(load, LackOfFit) else load

    return with_each_load(solution, reversed_)


@slip("The load on the overhang has been left out. It puts a moment on the support that carries it.", True)
def overhang_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def kept(structure: Structure, load: Load) -> Load | None:
        tips = [
            ends[0] for joint, ends in structure.ends_at.items() if len(ends) == 1 and joint not in structure.support_at
        ]
        hanging = {name for end in tips for name in (end.near, structure.member(end).name)}
        carrier = getattr(load, "member", getattr(load, "joint", ""))
        return None if len(structure.supports) > 1 and carrier in hanging else load

    return with_each_load(solution, kept)


@slip("All the members have been given the same rigidity. They differ, and each one's own must be used.", True)
def unequal_rigidity_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def levelled(structure: Structure, name: str) -> Structure:
        values = [getattr(member, name) for member in structure.members]
        if None in values or any(member.is_tapered for member in structure.members):
            return structure
        least = {name: min(values, key=structure.ordering.sample)}
        return replace(structure, members=tuple(replace(member, **least) for member in structure.members))

    yield from with_structure(
        solution, lambda structure: levelled(structure, "AE" if structure.kind == "truss" else "EI")
    )


def _end_supports(structure: Structure, fixed: bool) -> list[Support]:
    ends = (
        s for s in structure.supports if len(structure.rigid_ends_at(s.joint)) == len(structure.ends_at[s.joint]) == 1
    )
    return [s for s in ends if s.kind in (("fixed",) if fixed else ("pin", "roller"))]


def _with_supports(structure: Structure, chosen: list[Support], fixed: bool) -> Structure:
    def changed(support: Support) -> Support:
        holds = (RIGHT, UP) if structure.kind == "beam" else support.holds
        return replace(support, kind="fixed" if fixed else "pin", holds_rotation=fixed, holds=holds)

    supports = (changed(support) if support in chosen else support for support in structure.supports)
    return replace(structure, supports=tuple(supports))


@slip("A pinned far end has been treated as fixed. Its moment must end at zero, and its member counts 3EI/L.")
def pinned_end_taken_as_fixed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.method in ("moment-distribution", "slope-deflection", "kani", "stiffness", "three-moment", "plastic"):
        yield from with_structure(solution, lambda s: _with_supports(s, _end_supports(s, fixed=False), fixed=True))


@slip("A fixed end has been treated as pinned. It does not turn, so it keeps its moment and its member counts 4EI/L.")
def fixed_end_taken_as_pinned(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    return with_structure(solution, lambda s: _with_supports(s, _end_supports(s, fixed=True), fixed=False))


@slip("The internal hinge has been overlooked. It carries no moment, which gives one more equation.")
def hinge_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    for rework in with_structure(solution, lambda structure: replace(structure, hinges=(), releases=())):
        yield replace(rework, method="stiffness" if solution.method == "statics" else None)


STRUCTURES = (a_and_b_swapped, triangle_reversed, settlement_reversed, settlement_ignored, strain_reversed,
              pinned_end_taken_as_fixed, fixed_end_taken_as_pinned, overhang_ignored, unequal_rigidity_ignored,
              hinge_ignored, sine_for_cosine, spread_load_as_point)  # fmt: skip
