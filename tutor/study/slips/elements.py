"""Slips in the direct stiffness method."""

from collections.abc import Iterator

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.exercises.slip import Rework, slip
from tutor.model.units import MOMENT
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


ELEMENTS = (fixed_end_forces_not_reversed, nodal_moments_left_out)
