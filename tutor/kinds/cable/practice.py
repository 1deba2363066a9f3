"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Swap, slip
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("cables")
def cable_under_udl(draw: Draw) -> Data:
    """A cable under a uniform load."""
    data: Data = {
        "kind": "cable",
        "span": draw.pick(40, 60, 80, 100, 120),
        "dip": draw.pick(4, 9),
        "loads": [{"udl": draw.intensity()}],
    }
    if draw.level == 2:
        return data | {"level_B": {4: 5, 9: 7}[data["dip"]], "find": ["max(T)", "H", "V_A"]}
    anchor = {"anchor": {"type": draw.pick("pulley", "saddle"), "angle": draw.pick(30, 45, 60), "height": 12}}
    if draw.level == 1:  # The anchor is drawn here too: without those draws, stored ids would give other options.
        return data | {"find": ["max(T)", "H", "V_A"]}
    return data | anchor | {"find": ["tower_V", "max(T)", "H"]}


@family("cables")
def cable_under_points(draw: Draw) -> Data:
    """A cable under point loads."""
    count = draw.level + 1
    gap = draw.pick(4, 5, 6)
    loads = [{"point": draw.force(), "at": gap * (n + 1)} for n in range(count)]
    dip = {"at": gap, "value": draw.pick(1.5, 2, 2.5, 3)}
    return {
        "kind": "cable",
        "span": gap * (count + 1),
        "dip": dip,
        "loads": loads,
        "find": [*draw.shuffled(["max(T)", f"dip@{2 * gap}"]), "H"],
    }


@slip("This is the horizontal pull. The maximum tension is at the higher support: √(H² + V²).")
def pull_for_tension(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name in ("max(T)", "T_A", "T_B") and "H" in solution.values:
        yield Swap(solution.values["H"].value, value.name)
