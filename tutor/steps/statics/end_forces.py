"""The forces at each member's ends, from everything on one side of a section."""

from collections.abc import Callable
from functools import partial

from tutor.model.quantities import of_end
from tutor.model.structure import End
from tutor.model.units import FORCE
from tutor.steps.end_shears import opposite_of, positives_first, shear_direction, shear_name
from tutor.steps.statics.free_parts import FreeParts, Part
from tutor.working.naming import RIGHTWARD, UPWARD
from tutor.working.terms import NOTHING, Term


def record_end_forces(parts: FreeParts) -> None:
    """Needs the reactions. Names M, the shear and F at both ends of every member that bends."""
    work, structure = parts.work, parts.structure
    work.step(
        "Forces at the ends of the members",
        "Cut at a member's end, and add up everything on the side that has less on it. That gives the force on the "
        "member there ($V$ upward"
        + ", $H$ to the right, $Q$ square to a sloping member, $F$ in tension" * (not parts.flat)
        + ") and the moment on it ($M$ clockwise).",
    )
    for member in (member for member in structure.members if not member.is_bar):
        across, curved = shear_direction(structure, member), member.arc is not None
        sense = UPWARD if member.chord.y == 0 else RIGHTWARD if member.chord.x == 0 else None
        for end in member.ends:
            # The equations along a member start from its first end; the other is written only if it is used.
            later, place = end == member.ends[1], structure.places[end.near]
            shear, reason = _from_a_side(parts, end, partial(parts.force, direction=across))
            work.let(shear_name(structure, end), shear, FORCE, sense=sense, reason=reason, when_used=later or curved)
            moment, reason = _from_a_side(parts, end, partial(parts.moment, centre=place))
            if structure.is_released(end):
                moment, reason = NOTHING, f"A hinge at {end.near}"
            if of_end("M", end) not in work:
                work.let(of_end("M", end), moment, reason=reason if later else "", when_used=later)
            if not parts.flat and of_end("F", end) not in work:
                pull, reason = _from_a_side(parts, end, partial(parts.force, direction=-member.toward(end)))
                work.let(of_end("F", end), pull, reason=reason if later else "", when_used=later)


def _from_a_side(parts: FreeParts, end: End, resultant: Callable[[Part], Term]) -> tuple[Term, str]:
    behind, ahead = parts.behind(end), parts.ahead(end)
    if not behind.members or parts.effort(behind) <= parts.effort(ahead):
        return positives_first(resultant(behind)), f"{end} at {end.near}"
    return positives_first(opposite_of(resultant(ahead))), f"{end} at {end.near}, from the {end.far} side"
