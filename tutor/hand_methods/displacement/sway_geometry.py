"""Describing each sway: how far the joints move, and how far that moves one end of each member from the other."""

from collections.abc import Sequence
from functools import partial

from tutor.algebra.exact import is_zero, variable
from tutor.errors import listed
from tutor.model.geometry import RIGHT
from tutor.model.structure import End, Member
from tutor.notation.names import symbol_markup
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Sketch
from tutor.sketch.sway import displacement_triangle, swayed_shape
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.steps.sums import times
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, distance, named

_MOST_DRAWN = 4


def numbering(separator: str, index: int, count: int) -> str:
    """What follows the name of a sway, to tell it from the others. A lone one has no number."""
    return "" if count == 1 else f"{separator}{index + 1}"


def sway_symbol(index: int, count: int) -> str:
    return "Delta" + numbering("_", index, count)


def sway_size(index: int, count: int) -> Value:
    symbol = sway_symbol(index, count)
    return Value(symbol_markup(symbol), variable(symbol))


def member_sway(mode: Shift, member: Member, size: Term) -> Term:
    """The sway itself, for a column. Any other member's has a symbol of its own."""
    offset = mode.offset(member)
    return times(size, offset) if offset in (1, -1) else named(f"Δ_{{{member.name}}}", size * offset)


def say_if_symmetry_stops_sway(work: Working, sways: Sways) -> None:
    if sways.ruled_out and not sways.modes:
        work.say("By symmetry, there is no sway.")


def sway_in_words(mode: Shift, size: Value) -> Prose:
    """For one in which everything moves the same way."""
    way = "sway to the right" if mode.direction == RIGHT else "move down"
    return prose(f"Let {listed(mode.moving_joints)} {way} by {{}}", size.label)


def describe_sways(work: Working, modes: Sequence[Shift], drawn: bool = True) -> None:
    for index, mode in enumerate(modes):
        size = sway_size(index, len(modes))
        if mode.direction is not None and mode.moving_joints:
            work.say("{}.", sway_in_words(mode, size))
        elif len(modes) == 1 and (legs := feet_of_legs(mode)):
            _record_triangles(work, mode, legs, size)
        else:
            _record_tables(work, mode, size)
    if drawn and 0 < len(modes) <= _MOST_DRAWN:
        work.figure("Sway, before the joints rotate", partial(draw_sways, work, modes))


def draw_sways(work: Working, modes: Sequence[Shift]) -> list[Sketch]:
    """With the displacement triangle of any sloping leg."""
    skeleton = modes[0].skeleton
    structure = skeleton.structure
    ends = [end for member in structure.members for end in member.ends]
    panels = []
    for index, mode in enumerate(modes):
        movements = {end: mode.at_end(end) for end in ends}
        size = sway_size(index, len(modes)).label
        panels.append(swayed_shape(structure, work.units, movements, skeleton.is_pinned, size))
    canvas = Canvas(work.units, structure.ordering)
    for leg in feet_of_legs(modes[0]) if len(modes) == 1 else []:
        if (movement := modes[0].at_joint(leg.far)).y != 0:
            panels.append(displacement_triangle(leg.far, structure.member(leg).name, canvas.point(movement)))
    return panels


def feet_of_legs(mode: Shift) -> list[End]:
    """The foot of each leg, if the frame is a level beam on legs. Otherwise none."""
    structure = mode.skeleton.structure
    legs = []
    for member in (member for member in mode.skeleton.spans if member.chord.y != 0):
        feet = [end for end in member.ends if not mode.at_end(end) and mode.at_joint(end.far).x == 1]
        if not feet:
            return []
        legs += feet
    tops = [leg.far for leg in legs]
    moving = [joint for joint in mode.moving_joints if joint in mode.skeleton.joints]
    return legs if sorted(tops) == sorted(moving) and not structure.releases else []


def _record_triangles(work: Working, mode: Shift, legs: list[End], size: Value) -> None:
    structure = mode.skeleton.structure
    work.say(
        f"Let {listed(leg.far for leg in legs)} sway to the right by $Δ$. The top of a leg moves perpendicular to "
        "the leg, so its displacement triangle is similar to the leg's own slope triangle."
    )
    offsets: dict[Member, Term] = {}
    drops: dict[str, Term] = {}
    for leg in legs:
        member = structure.member(leg)
        reach = structure.places[leg.far] - structure.places[leg.near]
        if reach.x != 0:
            across = size * distance(member.length) / distance(reach.y)
            offsets[member] = work.show(f"Δ_{{{member.name}}}", across, reason=f"Perpendicular to {member.name}")
            down = size * distance(reach.x) / distance(reach.y)
            drops[leg.far] = work.show(f"v_{{{leg.far}}}", down, reason=f"Downward, at {leg.far}")
    for member in (member for member in mode.rotations if member.chord.y == 0):
        left, right = sorted(member.ends, key=lambda end: structure.ordering.sample(structure.places[end.near].x))
        across = drops.get(right.near, NOTHING) - drops.get(left.near, NOTHING)
        offsets[member] = work.show(f"Δ_{{{member.name}}}", across, reason=f"Perpendicular to {member.name}")
    for member, offset in offsets.items():
        work.insist(
            f"The triangles give the sway of {member.name}", is_zero((offset - size * mode.offset(member)).value)
        )


def _record_tables(work: Working, mode: Shift, size: Value) -> None:
    work.say("No member changes its length. So for {} = 1, the joints move as follows.", size.label)
    rows = [[joint, mode.at_joint(joint).x, -mode.at_joint(joint).y] for joint in mode.moving_joints]
    work.table(["Joint", "To the right", "Downward"], rows)
    work.table(
        ["Member", "Relative displacement of its ends (clockwise +)", "$L$"],
        [[member.name, mode.offset(member), member.length] for member in mode.rotations],
    )
