"""Describing a sway, and the equation of equilibrium that goes with it."""

from collections.abc import Mapping, Sequence

from tutor.algebra.exact import ZERO
from tutor.errors import listed
from tutor.model.geometry import RIGHT, Vector
from tutor.model.loads import Couple
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE
from tutor.notation.names import symbol_markup
from tutor.sketch.movement import linkage
from tutor.steps.applied import Applied
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.steps.end_shears import shear_direction, shear_formula, shear_name
from tutor.steps.sums import times
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, named, term

_MOST_DRAWN = 4


def numbering(separator: str, index: int, count: int) -> str:
    """What follows the name of a sway, to tell it from the others. A lone one has no number."""
    return "" if count == 1 else f"{separator}{index + 1}"


def sway_symbol(index: int, count: int) -> str:
    return "Delta" + numbering("_", index, count)


def describe_sways(work: Working, sways: Sways, modes: Sequence[Shift]) -> None:
    structure = sways.skeleton.structure
    if sways.ruled_out:
        work.say(
            f"The {structure.kind} and its loads are symmetric, so it "
            + ("moves only in a symmetric way." if modes else "does not sway.")
        )
    for index, mode in enumerate(modes):
        size = symbol_markup(sway_symbol(index, len(modes)))
        if mode.direction is not None and mode.moving_joints:
            way = "to the right" if mode.direction == RIGHT else "down"
            work.say(f"{listed(mode.moving_joints)} can move {way} by {{}}.", size)
            continue
        work.say("The joints can move as follows, for a sway {} of one unit. No member changes its length.", size)
        rows = [[joint, mode.at_joint(joint).x, -mode.at_joint(joint).y] for joint in mode.moving_joints]
        work.table(["Joint", "To the right", "Down"], rows)
        work.table(
            ["Member", "$δ$, across it", "$L$", "$ψ = δ/L$"],
            [[member.name, mode.offset(member), member.length, turn] for member, turn in mode.rotations.items()],
        )
    if 0 < len(modes) <= _MOST_DRAWN:
        ends = [end for member in structure.members for end in member.ends]
        shapes = [{end: mode.at_end(end) for end in ends} for mode in modes]
        work.figure(
            "The sway" if len(modes) == 1 else "The independent sways",
            lambda: [linkage(structure, work.units, shape) for shape in shapes],
        )


def is_cut_by_shears(mode: Shift) -> bool:
    return mode.direction is not None and all(member.chord.dot(mode.direction) == 0 for member in mode.rotations)


def balance_reason(mode: Shift) -> Prose:
    """How the out-of-balance force of this sway is found."""
    if not is_cut_by_shears(mode):
        return prose(
            "Give the joints a unit sway and add up the work done: $Σ(M + M′)ψ$ by each member's two end "
            "moments, and force times movement by each load."
        )
    cuts = [prose(f"{member.name} at {_still_end(mode, member.ends).near}") for member in mode.rotations]
    way = "to the right" if mode.direction == RIGHT else "downward"
    if not cuts:
        return prose(f"Add up the forces {way} on the part that moves.")
    return prose(f"Cut {{}}, and add up the forces {way} on the part that moves.", series(cuts))


def _still_end(mode: Shift, ends: tuple[End, End]) -> End:
    return ends[1] if mode.at_end(ends[0]) else ends[0]


def out_of_balance(
    applied: Applied, mode: Shift, moments: Mapping[End, Term], movements: Sequence[tuple[Shift, Term]], loaded: bool
) -> Term:
    """The force that is left to drive this sway. `movements` are the shifts that have compressed any springs."""
    if is_cut_by_shears(mode):
        parts = _forces_on_moving_part(applied, mode, moments, loaded)
    else:
        parts = [add_up(moments[end] for end in member.ends) * turn for member, turn in mode.rotations.items()]
        if loaded:
            parts += _work_of_loads(applied, mode)
    return add_up(parts + _spring_forces(applied.structure, mode, movements, loaded))


def _forces_on_moving_part(applied: Applied, mode: Shift, moments: Mapping[End, Term], loaded: bool) -> list[Term]:
    assert mode.direction is not None
    structure = applied.structure
    parts = []
    for member in mode.rotations:
        end = _still_end(mode, member.ends)
        label = symbol_markup(shear_name(structure, end))
        shear = applied.work.show(label, shear_formula(applied, end, moments, loaded), FORCE)
        parts.append(times(shear, shear_direction(structure, member).dot(mode.direction)))
    if loaded:
        carried = [member for member in structure.members if any(mode.at_end(end) for end in member.ends)]
        parts.append(applied.force(mode.direction, carried, mode.moving_joints))
    return parts


def _spring_forces(
    structure: Structure, mode: Shift, movements: Sequence[tuple[Shift, Term]], loaded: bool
) -> list[Term]:
    parts = []
    for support in structure.supports:
        held = support.holds[0]
        if support.k is not None and (share := mode.at_joint(support.joint).dot(-held)) != 0:
            squeeze = [times(size, c) for shift, size in movements if (c := shift.at_joint(support.joint).dot(-held))]
            if loaded:
                squeeze.append(term(structure.settlement_at(support.joint).dot(held)))
            parts.append(-times(named(f"k_{support.joint}", support.k) * add_up(squeeze), share))
    return parts


def _work_of_loads(applied: Applied, mode: Shift) -> list[Term]:
    structure = applied.structure
    parts = []
    for member in structure.members:
        turn = mode.rotations.get(member, ZERO)
        for resultant in applied.resultants([member]):
            movement: Vector = mode.at_end(member.ends[0]) + (resultant.place - member.start.place).clockwise * turn
            parts.append(times(resultant.force, movement.dot(resultant.axis)))
        parts += [term(load.size) * turn for load in structure.loads_of(Couple, member.name)]
    for joint in mode.moving_joints:
        parts += [
            times(resultant.force, mode.at_joint(joint).dot(resultant.axis))
            for resultant in applied.resultants(joints=[joint])
        ]
    return [part for part in parts if part.value != 0]
