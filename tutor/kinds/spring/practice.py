"""Fresh questions, and the usual slip."""

from collections.abc import Iterator

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("torsion")
def helical_spring(draw: Draw) -> Data:
    """A close-coiled helical spring."""
    wire = draw.pick(8, 10, 12, 16)
    data: Data = {"kind": "spring", "units": "N mm", "mean_diameter": wire * draw.number(8, 12), "wire": wire}
    data["load"] = draw.number(200, 600, 50)
    if draw.level == 1:
        return data | {"find": ["max(tau)"]}
    data |= {"turns": draw.number(8, 16, 2), "G": "80 GPa"}
    return data | {"find": ["deflection", "k"] if draw.level == 2 else ["U", "deflection", "max(tau)"]}


@slip("The mean diameter has been used as the radius. In τ = 16WR/πd³ and δ = 64WR³n/Gd⁴, R is half of it.")
def coil_diameter_for_radius(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    yield with_data(solution, mean_diameter=2 * solution.problem.subject.value("mean_diameter"))
