"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.algebra.exact import ZERO, tidy
from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, overriding, slip, with_data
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


@family("dams")
def dam_with_uplift(draw: Draw) -> Data:
    """A gravity dam with uplift."""
    height = draw.number(12, 30, 6)
    data = {
        "kind": "dam",
        "height": height,
        "water_depth": height - draw.number(1, 2),
        "top_width": height // 6,
        "base_width": 2 * height // 3 + draw.number(2, 4),
        "unit_weight": 24,
        "water_unit_weight": 10,
        "friction": draw.pick(0.7, 0.75),
    }
    water: Data = draw.by_level({"uplift": 1}, {"uplift": draw.pick(0.5, 0.6)}, {"uplift": 1, "tail_water": 3})
    find = draw.by_level(["fos_sliding", "U", "P"], ["fos_overturning", "U", "W"], ["stress_max", "e", "U"])
    return data | water | {"find": find}


@family("dams")
def retaining_wall(draw: Draw) -> Data:
    """A masonry retaining wall, by Rankine's theory."""
    height = draw.pick(6, 8, 9)
    soil = {"unit_weight": draw.pick(16, 18, 20), "phi": 30}
    data = {"kind": "dam", "height": height, "top_width": draw.pick(1, 1.5), "unit_weight": draw.pick(22, 24)}
    base = {"base_width": draw.pick(0.5, 1) + height // 2}
    asked: Data = draw.by_level(
        base | {"friction": 0.6, "find": ["fos_sliding", "P", "W"]},
        base | {"find": ["stress_max", "e", "P"]},
        {"find": ["least_base_width", "P"]},
    )
    return data | {"soil": soil} | asked


@slip("The uplift has been left out. It reduces the vertical load, and adds to the overturning moment.")
def uplift_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.subject.uplift != 0 and value.name != "U":
        yield replace(with_data(solution, uplift=ZERO), at="U")


@slip("The passive coefficient has been used. Soil behind a wall is active: Ka = (1 − sin φ)/(1 + sin φ).")
def passive_for_active(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "Ka" in solution.values:
        yield from overriding(solution, "Ka", 1 / solution.values["Ka"].value)


@slip("The thrust has been put at half the depth. Its pressure is triangular, so it acts at a third.")
def thrust_at_half_depth(solution: WorkedSolution, value: Value) -> Iterator[Rework | Swap]:
    values = solution.values
    dam = solution.problem.subject
    if not dam.has_reservoir_only:
        if "M_overturning" in values:
            extra = values.get("P_soil", values["P"]).value * dam.depth / 6
            yield from overriding(solution, "M_overturning", values["M_overturning"].value + extra)
    elif value.name == "fos_overturning":
        yield Swap(tidy(value.value * 2 / 3), "P")
    elif "x_R" in values:
        shift = values["P"].value * dam.depth / (6 * values.get("W_total", values["W"]).value)
        yield from overriding(solution, "x_R", values["x_R"].value + shift)
