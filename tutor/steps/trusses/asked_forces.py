"""Finding only the forces of a truss that are asked for."""

from collections.abc import Sequence

from tutor.model.quantities import Quantity
from tutor.steps.statics.reactions import is_reaction, reaction_behind, record_component
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import ASSUME_TENSION, JOINTS_TITLE
from tutor.steps.trusses.route import Move
from tutor.steps.trusses.zero_forces import RULE
from tutor.working.recorder import Unknown

_MOST_FIGURES = 8


def forces_behind(bodies: FreeBodies, asked: Sequence[Quantity]) -> list[Unknown] | None:
    """The unknowns that give what is asked. None unless it is all member forces and reactions."""
    wanted = []
    for quantity in asked:
        if quantity.name == "F" and quantity.end and quantity.at is None:
            wanted.append(bodies.tensions[bodies.structure.member(quantity.end).name])
        elif is_reaction(quantity):
            target = reaction_behind(bodies.structure, quantity)
            wanted += [pull.size for pull in bodies.reactions if pull.size.target == target]
        else:
            return None
    return list(dict.fromkeys(wanted)) if asked else None


def record_route(bodies: FreeBodies, route: Sequence[Move]) -> None:
    """The reactions that need nothing else come first, and then the joints."""
    work = bodies.work
    first: list[Move] = []
    for move in route:
        found = {force for earlier in first for force in earlier.finds}
        if move.kind == "reaction" and all(force in found or force.target in work for force in move.needs):
            first.append(move)
    if first:
        work.step("Reactions")
    for move in first:
        move.record()
    _record_at_joints(bodies, [move for move in route if move not in first])


def _record_at_joints(bodies: FreeBodies, route: list[Move]) -> None:
    work = bodies.work
    to_draw = list(dict.fromkeys(move.joint for move in route if move.kind == "joint"))
    if to_draw:
        work.step(JOINTS_TITLE, ASSUME_TENSION)
    elif route:
        work.step("Zero-force members", RULE)
    if len(to_draw) > _MOST_FIGURES:
        to_draw = []
    for move in route:
        if any(force.target not in work for force in move.finds):
            if move.kind == "joint" and move.joint in to_draw:
                to_draw.remove(move.joint)
                bodies.record_figure(f"Forces at {move.joint}", [move.joint])
            move.record()


def record_asked_components(bodies: FreeBodies, asked: Sequence[Quantity]) -> None:
    for quantity in filter(is_reaction, asked):
        record_component(bodies.work, bodies.structure, quantity)
