"""Fresh questions, and the usual slip."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("columns")
def rigid_bar(draw: Draw) -> Data:
    """Rigid bars that buckle on springs."""
    lower, upper = draw.number(2, 4), draw.number(1, 3)
    spring = {"type": "spring", "k": draw.number(60, 300, 30)}
    held_foot = {"type": "pin", "rotational_k": draw.number(100, 400, 50)}
    return {
        "kind": "rigid-bar",
        "joints": {"A": 0, "B": lower, "C": lower + upper},
        **draw.by_level(
            {"supports": {"A": "pin", "B": spring}},
            {"supports": {"A": held_foot, "B": spring}},
            {"supports": {"A": "pin", "B": spring, "C": "roller"}, "hinges": ["B"]},
        ),
        "find": ["P_cr"],
    }


@slip("The spring has been taken at the top. At a distance a from the pin, its moment is ka²θ, and not kL²θ.")
def spring_at_the_top(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    bars = solution.problem.subject
    (foot, _), *_, (top, _) = bars.joints
    if bars.pivot == foot and len(bars.supports) == 2 and bars.supports[1].joint != top:
        yield with_data(solution, supports=(bars.supports[0], replace(bars.supports[1], joint=top)))
