"""Filling in Kani's box diagram from the iteration."""

from collections.abc import Mapping, Sequence

from tutor.algebra.exact import ZERO, components
from tutor.hand_methods.displacement.kani_table import Iteration
from tutor.hand_methods.displacement.rounding import from_units, table_caption
from tutor.model.structure import End, Structure
from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.names import maths
from tutor.notation.numbers import fixed
from tutor.sketch.kani_boxes import BoxChart, box_diagram
from tutor.sketch.shapes import Text
from tutor.working.recorder import Working
from tutor.working.terms import Term

_MOST_LINES = 5, 3  # Of columns and of floors, counting the ground.
_MOST_LISTED = 6  # Cycles. With more, some before the last are left to the table.


def record_box_diagram(
    work: Working, structure: Structure, iteration: Iteration, moments: Mapping[End, Term], ends: Sequence[End]
) -> None:
    """For level beams and upright columns, if it fits a page. `ends` are those that are worked."""
    members = [member for member in structure.members if any(end in ends for end in member.ends)]
    joints = {end.near: structure.places[end.near] for member in members for end in member.ends}
    sampled = {joint: (work.ordering.sample(at.x), work.ordering.sample(at.y)) for joint, at in joints.items()}
    lines = [sorted({at[axis] for at in sampled.values()}) for axis in (0, 1)]
    swayed = [key for station in iteration.stations for key in station.factors if key.storey is not None]
    if (
        any(member.chord.x != 0 and member.chord.y != 0 for member in members)
        or any(len(line) > most for line, most in zip(lines, _MOST_LINES, strict=True))
        or any(key.shared or structure.member(key.end).chord.x != 0 for key in swayed)
    ):
        return
    places = iteration.places

    def written(units: int) -> Markup:
        return fixed(from_units(units, places), places, True)

    factors: dict[End, Text] = {}
    contributions: dict[End, list[Text]] = {}
    sways: dict[End, list[Text]] = {}
    restraint: dict[str, Text] = {}
    storey_moments: dict[End, Text] = {}
    for station, start in zip(iteration.stations, iteration.starts, strict=True):
        for key, factor in station.factors.items():
            shown = fixed(factor.value, iteration.shown.places)
            numbers: list[Text] = [written(cycle[key]) for cycle in iteration.cycles]
            if len(numbers) > _MOST_LISTED:
                numbers = [*numbers[: _MOST_LISTED - 2], "...", numbers[-1]]
            if key.storey is None:
                restraint[key.end.near] = written(start)
                factors[key.end] = shown
                contributions[key.end] = numbers
            else:
                sways[key.end] = [row(maths("ν"), EQUALS, shown), *numbers]
        if columns := [key.end for key in station.factors if key.storey is not None]:
            leftmost = min(columns, key=lambda end: sampled[end.near][0])
            storey_moments[leftmost] = row(station.moment.label, EQUALS, written(start))
    for end, final in iteration.finals.items():
        if final.near is None:
            contributions[end] = [written(0)]
    chart = BoxChart(
        grid={joint: (lines[0].index(x), lines[1].index(y)) for joint, (x, y) in sampled.items()},
        members=[member.ends[0] for member in members],
        supports={
            end.near: structure.support_at[end.near].holds_rotation for end in ends if end.near in structure.support_at
        },
        restraint_moments=restraint,
        factors=factors,
        fixed_end_moments={
            end: fixed(components(moments[end].value).get(iteration.part, ZERO), places, True) for end in ends
        },
        contributions=contributions,
        sways=sways,
        storey_moments=storey_moments,
    )
    caption = table_caption(work, "Box diagram", iteration.part)
    caption += ". The cycles of $M′$ (blue) are under each fixed-end moment (red)"
    if sways:
        caption += ", and those of $M′′$ (green) under $ν$"
    work.figure(caption, lambda: box_diagram(chart))
