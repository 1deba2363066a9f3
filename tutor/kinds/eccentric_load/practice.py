"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, overriding, slip
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("columns")
def eccentric_load(draw: Draw) -> Data:
    """Stresses under an eccentric load."""
    width = draw.number(200, 400, 50)
    section = (
        {"shape": "circle", "d": width}
        if draw.level == 2
        else {"shape": "rectangle", "b": width, "d": draw.number(300, 600, 100)}
    )
    offsets = {"ex": draw.number(10, 60, 10)} | ({"ey": draw.number(20, 80, 20)} if draw.level == 3 else {})
    return {
        "kind": "eccentric-load",
        "units": "N mm",
        "load": f"{draw.number(200, 900, 100)} kN",
        **offsets,
        "section": section,
        "find": [*draw.shuffled(["stress_max", "stress_min"]), "core_x"],
    }


@slip("The rectangle's 6e/d has been used for a circle, whose bending stress is 8e/d times the direct stress.")
def rectangle_rule_for_circle(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "sigma_b" in solution.values and solution.problem.subject.section.shape == "circle":
        yield from overriding(solution, "sigma_b", solution.values["sigma_b"].value * 3 / 4)
