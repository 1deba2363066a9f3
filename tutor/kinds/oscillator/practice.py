"""Fresh questions, and the usual slip."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, slip, with_data
from tutor.kinds.oscillator.model import Springs
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("vibration")
def mass_on_springs(draw: Draw) -> Data:
    """A mass on springs."""
    data: Data = {"kind": "oscillator", "units": "N m", "mass": draw.pick(10, 20, 25, 40, 50)}
    first, second = draw.number(2000, 6000, 1000), draw.number(7000, 12000, 1000)
    if draw.level == 1:
        return data | {"k": first, "find": ["omega", "period"]}
    data["k"] = {draw.pick("series", "parallel"): [first, second]}
    if draw.level == 2:
        return data | {"find": ["frequency", "k_eq"]}
    return data | {"c": draw.number(40, 120, 20), "find": ["log_decrement", "damping_ratio", "omega_damped"]}


@slip("Series and parallel have been mixed up. In parallel the stiffnesses add; in series their reciprocals add.")
def series_for_parallel(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    springs = solution.problem.subject.k
    if isinstance(springs, Springs):
        yield with_data(solution, k=replace(springs, in_series=not springs.in_series))
