"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.algebra.exact import tidy
from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, overriding, slip
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("dams")
def gravity_dam(draw: Draw) -> Data:
    """Stability of a gravity dam."""
    height = draw.number(6, 14, 2)
    sizes = {
        "height": height,
        "water_depth": height - draw.number(0, 1),
        "top_width": draw.pick(1, 1.5, 2),
        "base_width": height // 2 + draw.number(1, 3),
    }
    find = draw.by_level(
        ["fos_sliding", "P", "W"], ["e", "fos_overturning", "W"], [*draw.shuffled(["stress_max", "stress_min"]), "e"]
    )
    return {
        "kind": "dam",
        **sizes,
        "unit_weight": draw.pick(22, 23, 24),
        "friction": draw.pick(0.6, 0.65, 0.7),
        "find": find,
    }


@slip("The water's thrust has been put at half the depth. Its pressure is triangular, so it acts at a third.")
def thrust_at_half_depth(solution: WorkedSolution, value: Value) -> Iterator[Rework | Swap]:
    values = solution.values
    if value.name == "fos_overturning":
        yield Swap(tidy(value.value * 2 / 3), "P")
    elif "x_R" in values:
        shift = (
            values["P"].value * solution.problem.subject.water_depth / (6 * values.get("W_total", values["W"]).value)
        )
        yield from overriding(solution, "x_R", values["x_R"].value + shift)
