"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import simple_section
from tutor.exercises.slip import Rework, overriding, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _column(draw: Draw) -> Data:
    ends = draw.pick("pinned-pinned", "fixed-free", "fixed-fixed", "fixed-pinned")
    return {
        "kind": "column",
        "units": "N mm",
        "length": f"{draw.number(3, 6)} m",
        "ends": ends,
        "E": 200000,
        "section": simple_section(draw),
    }


@family("columns")
def euler_column(draw: Draw) -> Data:
    """Euler's buckling load."""
    return _column(draw) | {"find": ["P_euler", "slenderness", "Le"]}


@family("columns")
def rankine_column(draw: Draw) -> Data:
    """Rankine's crippling load."""
    stress, constant = draw.pick((320, "1/7500"), (550, "1/1600"))
    return _column(draw) | {
        "crushing_stress": stress,
        "rankine_constant": constant,
        "find": ["P_rankine", "slenderness", "r"],
    }


@slip("The effective length is for other end conditions: L pinned, 2L fixed-free, L/2 fixed, and L/√2 fixed-pinned.")
def wrong_effective_length(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    for ends in ("pinned-pinned", "fixed-fixed", "fixed-pinned", "fixed-free"):
        if ends != solution.problem.subject.ends:
            yield replace(with_data(solution, ends=ends), at="Le")


@slip("The larger second moment of area has been used. A column buckles about its weaker axis.")
def strong_axis_used(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "I_min" in solution.values:
        inertias = [solution.values[name].value for name in ("Ixx", "Iyy")]
        yield from overriding(solution, "I_min", max(inertias, key=solution.problem.ordering.sample))
