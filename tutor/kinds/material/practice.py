"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.exercises.family import Data, Draw, family, plain_number
from tutor.exercises.slip import Rework, Swap, overriding, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("stress-and-strain")
def elastic_constants(draw: Draw) -> Data:
    """Elastic constants."""
    data = {"kind": "material", "units": "N mm"}
    if draw.level == 1:
        given = {"E": f"{draw.pick(70, 100, 120, 150, 200, 210)} GPa", "nu": draw.pick(0.2, 0.25, 0.3, 0.35)}
        return data | given | {"find": draw.shuffled(["G", "K"])}
    if draw.level == 2:
        rigidity = draw.number(30, 80, 10)
        given = {"G": f"{rigidity} GPa", "K": f"{rigidity + draw.number(20, 80, 10)} GPa"}
        return data | given | {"find": draw.shuffled(["E", "nu"])}
    d, strain = draw.pick(20, 25, 30, 40), draw.pick(4e-4, 5e-4, 6e-4, 8e-4)
    test = {
        "load": f"{round(d * d * strain * draw.pick(80, 120, 160))} kN",
        "length": 200,
        "extension": plain_number(200 * strain),
        "d": d,
        "change_of_d": plain_number(d * strain * draw.pick(0.25, 0.3, 0.32)),
    }
    return data | {"test": test, "find": [*draw.shuffled(["G", "K"]), "E", "nu"]}


@slip("Poisson's ratio has gone in with the wrong sign. E = 2G(1 + ν), but E = 3K(1 − 2ν).")
def poisson_sign_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    ratio = solution.problem.subject.nu
    if ratio is not None:
        yield with_data(solution, nu=-ratio)
    elif value.name in ("G", "K") and "nu" in solution.values:
        yield from overriding(solution, "nu", -solution.values["nu"].value)


@slip("The half has been left out. The energy per unit volume is the area of a triangle, f_y²/2E.")
def half_left_out_of_resilience(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name == "resilience":
        yield Swap(2 * value.value)
