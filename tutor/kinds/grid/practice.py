"""Fresh questions, and the usual slip."""

from collections.abc import Iterator

from sympy import Integer

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Swap, slip
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("indeterminacy")
def grid_count(draw: Draw) -> Data:
    """The indeterminacy of a grid."""
    cross_beams = draw.level + draw.pick(0, 1)
    joints: Data = {"A": [0, 0], "B": [3 * cross_beams + 3, 0]}
    members = []
    supports = {"A": "fixed", "B": draw.pick("fixed", "simple")}
    for number, (near, middle, far) in enumerate(zip("CFJM"[:cross_beams], "DGKN", "EHLP", strict=False), start=1):
        joints |= {near: [3 * number, -3], middle: [3 * number, 0], far: [3 * number, 3]}
        members += [near + middle, middle + far]
        supports |= {near: draw.pick("fixed", "simple"), far: draw.pick("fixed", "simple")}
    along = ["A", *"DGKN"[:cross_beams], "B"]
    members += [first + second for first, second in zip(along, along[1:], strict=False)]
    asked = draw.by_level(["Ds"], ["Ds", "Dk"], ["Dk", "Ds"])
    return {"kind": "grid", "joints": joints, "members": members, "supports": supports, "find": asked}


@slip("The grid has been counted as a space frame. Under vertical loads, a joint has 3 equations, and not 6.")
def counted_as_a_space_frame(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    plan = solution.problem.subject.plan
    reactions = sum(6 if support.holds_rotation else 1 for support in plan.supports)
    free = 6 * len(plan.joints) - reactions
    if value.name in ("Ds", "Dk"):
        yield Swap(Integer(free if value.name == "Dk" else 6 * len(plan.members) - free))
