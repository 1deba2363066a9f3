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


@family("columns")
def eccentric_column(draw: Draw) -> Data:
    """A long column under an eccentric load."""
    outer = draw.pick(200, 220, 250)
    ends = draw.by_level({"Le": f"{draw.number(4, 5)} m"}, *[{"length": f"{draw.number(4, 5)} m"}] * 2)
    if draw.level > 1:
        ends["ends"] = "pinned-pinned"
    return {
        "kind": "column",
        "units": "N mm",
        **ends,
        "E": 200000,
        "section": {"shape": "tube", "d": outer, "inner": outer - 40},
        "load": f"{draw.number(600, 1200, 100)} kN",
        "ex": draw.number(20, 40, 5),
        "formula": draw.by_level("secant", "secant", "perry"),
        "find": draw.by_level(["M_max", "deflection"], ["stress_max", "M_max"], ["stress_max", "P_euler"]),
    }


@slip("The moment has been taken as Pe, as in a short column. A long column deflects, which increases the moment.")
def deflection_of_column_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if bending := solution.problem.subject.eccentricity:
        yield from overriding(solution, "M_max", bending.load * abs(bending.offset))


@slip("The effective length is for other end conditions: L pinned, 2L fixed-free, L/2 fixed, and L/√2 fixed-pinned.")
def wrong_effective_length(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.options.trial:  # Rayleigh-Ritz uses no effective length.
        return
    restraint, *others = solution.problem.subject.restraints
    for ends in ("pinned-pinned", "fixed-fixed", "fixed-pinned", "fixed-free"):
        if restraint.ends not in (ends, None) and not others:
            yield replace(with_data(solution, restraints=(replace(restraint, ends=ends),)), at="Le")


@slip("The larger second moment of area has been used. A column buckles about its weaker axis.")
def strong_axis_used(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "I_min" in solution.values:
        inertias = [solution.values[name].value for name in ("Ixx", "Iyy")]
        yield from overriding(solution, "I_min", max(inertias, key=solution.problem.ordering.sample))
