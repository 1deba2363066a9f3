"""Slips in the direct stiffness method and in Rayleigh-Ritz."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.exercises.slip import Rework, Swap, slip
from tutor.model.units import MOMENT
from tutor.study.slips.structures import with_each_member
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _nodal_loads(solution: WorkedSolution) -> dict[str, Value]:
    if solution.method != "direct-stiffness" or solution.problem.such_that:
        return {}
    return {name: load for name, load in solution.values.items() if name.startswith("nodal_")}


def _reworked(solution: WorkedSolution, wrong: dict[str, Expr]) -> Iterator[Rework]:
    if changed := [name for name, size in wrong.items() if size != solution.values[name].value]:
        yield Rework(overrides=wrong, at=changed[0])


@slip("The fixed-end forces have been used as the nodal loads. Reverse them first.")
def fixed_end_forces_not_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    return _reworked(solution, {name: -load.value for name, load in _nodal_loads(solution).items()})


@slip("The load on an element has been replaced by nodal forces only. It also gives a moment at each node.")
def nodal_moments_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    loads = _nodal_loads(solution).items()
    return _reworked(solution, {name: ZERO if load.dimension == MOMENT else load.value for name, load in loads})


@slip("A bar's matrix has been multiplied by AE. Its stiffness is AE/L.")
def length_left_out_of_stiffness(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.method == "direct-stiffness" and solution.problem.kind == "truss":
        yield from with_each_member(solution, lambda bar: replace(bar, AE=bar.AE and tidy(bar.AE * bar.length)))


@slip("The ½ has been left out of the strain energy. It is U = ∫(EI/2)(d²y/dx²)² dx.")
def half_left_out_of_ritz(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if solution.method != "rayleigh-ritz" or solution.problem.such_that:
        return
    if value.name == "P_euler":
        yield Swap(2 * value.value)
    # Only for a general polynomial: with other shapes, it would change the options of stored ids.
    elif value.name.startswith(("dv", "theta")) and ONE in solution.problem.options.trial:
        yield Swap(value.value / 2, "strain_energy")


@slip("This is Euler's exact load. An assumed shape gives a higher load, unless it is the true shape.")
def exact_load_for_ritz(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name == "P_euler" and "exact_load" in solution.values:
        yield Swap(solution.values["exact_load"].value)


ELEMENTS = (fixed_end_forces_not_reversed, nodal_moments_left_out, length_left_out_of_stiffness,
            half_left_out_of_ritz, exact_load_for_ritz)  # fmt: skip
