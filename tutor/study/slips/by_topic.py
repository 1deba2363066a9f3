"""Slips in counting, plastic theory and rolling loads."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tutor.algebra.exact import ONE
from tutor.exercises.slip import Rework, Swap, slip, with_data
from tutor.model.decks import without_deck_loads
from tutor.model.geometry import UP
from tutor.study.slips.structures import structure_of, with_structure
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@slip("Each hinge has been counted as one release. A hinge where n members meet gives n − 1.")
def hinge_releases_miscounted(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure = structure_of(solution)
    names = [f"releases_{joint}" for joint in structure.hinges] if structure else []
    if overrides := {name: ONE for name in names if name in solution.values and solution.values[name].value > 1}:
        yield Rework(overrides=overrides, at=next(iter(overrides)))


@slip("Only the extra reactions have been counted. Closed loops and extra bars add to them, and hinges take away.")
def external_count_only(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name == "Ds" and "Dse" in solution.values:
        yield Swap(solution.values["Dse"].value, "Dsi")


@slip("This count is for the other assumption: whether members can stretch, or whether the load is only vertical.")
def axial_assumption_mixed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    other = {"Dk": "Dk_rigid", "Dk_rigid": "Dk", "Ds": "Ds_vertical", "Ds_vertical": "Ds"}.get(value.name)
    if other and (solution.problem.kind == "beam" or (solution.problem.kind == "frame" and other.startswith("Dk"))):
        yield Rework(instead=other, at=value.name)


@slip("This is the load for one mechanism, but not for the one that governs. Try them all, and their combinations.")
def one_mechanism_only(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    for name, trial in solution.values.items():
        if re.fullmatch(rf"{re.escape(value.name)}_mechanism\d+", name):
            yield Swap(trial.value, name)


@slip("The train has been turned round. Its wheels must stay in the order given.")
def train_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    moving = solution.problem.options.moving
    if moving and (turned := replace(moving, wheels=moving.wheels[::-1], gaps=moving.gaps[::-1])) != moving:
        yield Rework(replace(solution.problem, options=replace(solution.problem.options, moving=turned)))


@slip("This is the greatest moment at midspan. The absolute maximum is under a wheel, a little to one side of it.")
def midspan_for_absolute(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure = structure_of(solution)
    moving = solution.problem.options.moving
    if structure and moving and moving.wheels and value.name == "max(BM)" and len(structure.members) == 1:
        middle = (structure.joints[0].place.x + structure.joints[1].place.x) / 2
        yield Rework(instead=f"max(BM@{middle})", at=value.name)


@slip("The dead load has been left out. It covers the whole deck, and adds its intensity × the net area of the line.")
def dead_load_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.options.moving:
        yield from with_structure(solution, without_deck_loads)


@slip("The load has been put directly on the girder. With floor beams, a line is straight between panel points.")
def floor_beams_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.method == "influence-line":
        yield from with_structure(solution, lambda girder: replace(girder, floor_beams=()))


@slip("The frame has been taken as a simple beam. Its feet give a horizontal thrust H, which adds a hogging moment Hh.")
def frame_taken_as_beam(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    frame = structure_of(solution)
    if not (frame and frame.kind == "frame" and solution.method == "influence-line"):
        return
    if "BM" in value.name and [support.kind for support in frame.supports] == ["pin", "pin"]:
        supports = frame.supports[0], replace(frame.supports[1], kind="roller", holds=(UP,))
        yield with_data(solution, supports=supports, hinges=())


BY_TOPIC = (hinge_releases_miscounted, external_count_only, axial_assumption_mixed, one_mechanism_only,
            train_reversed, midspan_for_absolute, dead_load_left_out, floor_beams_ignored,
            frame_taken_as_beam)  # fmt: skip
