"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, slip, with_data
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


@family("cables")
def cable_towers(draw: Draw) -> Data:
    """The forces on both towers of a cable."""
    dip, rise = draw.pick((4, 5), (9, 7))
    types = draw.shuffled(["pulley", "saddle"])
    towers = [
        {"type": kind, "angle": draw.pick(45, 60), "height": 20, "at": end}
        for kind, end in zip(types, "AB", strict=True)
    ]
    data: Data = {"kind": "cable", "span": draw.pick(60, 80, 100), "dip": dip, "loads": [{"udl": draw.intensity()}]}
    if draw.level > 1:
        data["level_B"] = rise
    find = draw.shuffled(["tower_V_A", "tower_V_B"])
    moment = "tower_M_A" if types[0] == "pulley" else "tower_M_B"
    return data | {"anchor": towers, "find": [moment, *find] if draw.level == 3 else [*find, moment]}


@slip("Pulley and saddle have been mixed up. A pulley has equal tensions on its two sides; a saddle has equal H.")
def pulley_for_saddle(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    cable = solution.problem.subject
    # Only for two towers: with one, it would change the options of stored ids.
    if cable.second_anchor and all(anchor.angle != 90 for anchor in cable.anchors):
        first, second = (replace(anchor, saddle=not anchor.saddle) for anchor in cable.anchors)
        yield with_data(solution, anchor=first, second_anchor=second)


@slip("Only the main cable has been counted. The anchor cable also pulls the tower down.")
def anchor_cable_left_out(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    reaction = value.name.removeprefix("tower_")
    if value.name in ("tower_V_A", "tower_V_B") and reaction in solution.values:
        yield Swap(solution.values[reaction].value)


@slip("This is the horizontal pull. The maximum tension is at the higher support: √(H² + V²).")
def pull_for_tension(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name in ("max(T)", "T_A", "T_B") and "H" in solution.values:
        yield Swap(solution.values["H"].value, value.name)
