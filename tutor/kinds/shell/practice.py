"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.algebra.exact import ZERO
from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, overriding, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("thin-shells")
def thin_shell(draw: Draw) -> Data:
    """A thin shell under pressure."""
    data: Data = {
        "kind": "shell",
        "units": "N mm",
        "shape": draw.pick("cylinder", "cylinder", "sphere"),
        "d": draw.number(600, 1500, 100),
        "t": draw.pick(8, 10, 12, 16, 20),
        "pressure": draw.pick(1, 1.2, 1.5, 2, 2.4),
    }
    if draw.level == 1:
        return data | {"find": ["hoop", "tau_abs"]}
    data |= {"E": "200 GPa", "nu": draw.pick(0.25, 0.3)}
    if draw.level == 2:
        return data | {"find": ["change_of_d", "hoop"]}
    if data["shape"] == "cylinder":
        data["length"] = f"{draw.number(2, 5)} m"
    return data | {"find": ["change_of_volume", "change_of_d", "hoop"]}


@slip("This is half the true stress. In a cylinder σ_h = pd/2t and σ_l = pd/4t, with d the diameter, not the radius.")
def radius_for_diameter(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name in ("hoop", "longitudinal", "tau_abs"):
        yield Swap(value.value / 2)


@slip("The strain has been taken as σ/E. The other stress in the wall reduces it, by Poisson's ratio.")
def lateral_strain_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "hoop_strain" in solution.values:
        yield with_data(solution, nu=ZERO)


@slip("The hoop strain has been counted only once. In a cylinder ε_v = 2ε_h + ε_l, and in a sphere ε_v = 3ε_h.")
def hoop_strain_counted_once(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "volumetric_strain" in solution.values:
        strains = [
            solution.values[name].value for name in ("hoop_strain", "longitudinal_strain") if name in solution.values
        ]
        yield from overriding(solution, "volumetric_strain", sum(strains, ZERO))
