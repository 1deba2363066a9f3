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


@family("columns")
def chimney_under_wind(draw: Draw) -> Data:
    """Stresses at the base of a wall or a chimney, under wind."""
    outer = draw.pick(2, 2.5, 3)
    wall = {"height": draw.number(4, 6), "section": {"shape": "rectangle", "b": 4, "d": draw.pick(0.8, 1, 1.2)}}
    square = {"height": draw.number(15, 24, 3), "section": {"shape": "box", "b": outer, "d": outer, "t": 0.5}}
    round_one = square | {"section": {"shape": "tube", "d": outer, "inner": outer - 1}, "shape_coefficient": 0.7}
    masonry: Data = draw.by_level(wall, square, round_one)
    return {
        "kind": "eccentric-load",
        **masonry,
        "unit_weight": draw.pick(20, 22, 24),
        "wind_pressure": draw.pick(1, 1.2, 1.5),
        "find": ["stress_max", "M_wind", "W"],
    }


@slip("The wind force has been put at the top. A uniform pressure acts at half the height.")
def wind_at_the_top(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "M_wind" in solution.values:
        yield from overriding(solution, "M_wind", 2 * solution.values["M_wind"].value)


@slip("The rectangle's 6e/d has been used for a circle, whose bending stress is 8e/d times the direct stress.")
def rectangle_rule_for_circle(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "sigma_b" in solution.values and solution.problem.subject.section.shape == "circle":
        yield from overriding(solution, "sigma_b", solution.values["sigma_b"].value * 3 / 4)
