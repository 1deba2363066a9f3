"""Slips with pontoons, floating beams, distributed couples and shear deformation."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.algebra.exact import ONE, tidy
from tutor.exercises.slip import Rework, Swap, slip
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import Couple, Load, SpreadCouple, SpreadLoad
from tutor.model.structure import Member, Structure, Support
from tutor.study.slips.structures import structure_of, with_each_load, with_each_member, with_structure
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@slip("The pontoon has been taken as a rigid support. It sinks, like a spring of stiffness γ × its waterline area.")
def pontoon_taken_as_rigid(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def rigid(support: Support) -> Support:
        return replace(support, kind="roller", k=None, pontoon=None) if support.pontoon else support

    return with_structure(solution, lambda beam: replace(beam, supports=tuple(map(rigid, beam.supports))))


@slip("The beam has been taken as simply supported at its ends. The water pushes up along its whole length.")
def upthrust_at_the_ends(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    beam = structure_of(solution)
    if beam and beam.floats and not value.name.startswith("upthrust"):
        ends = Support(beam.joints[0].name, "pin", (RIGHT, UP)), Support(beam.joints[-1].name, "roller", (UP,))
        find = tuple(quantity for quantity in solution.problem.find if not quantity.name.startswith("upthrust"))
        supported = replace(solution.problem, subject=replace(beam, supports=ends, floats=False), find=find)
        yield Rework(supported, method="statics", at="upthrust")


@slip("The upthrust has been taken as uniform. When the load is off centre, it is (W/L)(1 ± 6e/L) at the ends.")
def upthrust_taken_as_uniform(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name.startswith("upthrust_") and "eccentricity" in solution.values:
        yield Swap(solution.values["upthrust"].value, "eccentricity")


@slip("The distributed couple has been treated as a UDL. It has a moment, but no vertical force.")
def couple_taken_as_udl(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def as_udl(_: Structure, load: Load) -> Load:
        if not isinstance(load, SpreadCouple):
            return load
        return SpreadLoad(load.member, load.start, load.end, load.size, load.size)

    return with_each_load(solution, as_udl)


@slip("The couple per unit length has been taken as the whole couple. Multiply it by the length that it covers.")
def couple_not_multiplied_by_length(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def at_a_point(_: Structure, load: Load) -> Load:
        if not isinstance(load, SpreadCouple):
            return load
        return Couple(load.member, tidy((load.start + load.end) / 2), load.size)

    return with_each_load(solution, at_a_point)


@slip("Only bending has been counted. The shear force also deforms the member, and its term must be added.")
def shear_deformation_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    return with_each_member(solution, lambda member: replace(member, shearing=None))


@slip("The shape factor has been left out of the shear term. It allows for the uneven shear stress in the section.")
def shear_factor_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def even(member: Member) -> Member:
        return replace(member, shearing=replace(member.shearing, shape_factor=ONE)) if member.shearing else member

    return with_each_member(solution, even)


SPECIAL = (pontoon_taken_as_rigid, upthrust_at_the_ends, upthrust_taken_as_uniform, couple_taken_as_udl,
           couple_not_multiplied_by_length, shear_deformation_left_out, shear_factor_left_out)  # fmt: skip
