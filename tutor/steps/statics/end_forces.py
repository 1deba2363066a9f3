"""The forces at each member's ends, from everything on one side of a section."""

from tutor.model.quantities import of_end
from tutor.model.structure import End
from tutor.model.units import FORCE
from tutor.steps.end_shears import shear_direction, shear_name, shear_sense
from tutor.steps.free_body import FreeBody, simpler_first
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.terms import NOTHING, Term


def record_end_forces(parts: FreeParts) -> None:
    """Needs the reactions. Names M, the shear and F at both ends of every member that bends."""
    work = parts.work
    signs = "$V$ is positive upward, and $M$ clockwise."
    if not parts.flat:
        signs += " $H$ is positive to the right, and $F$ in tension."
    if any(member.chord.x != 0 and member.chord.y != 0 and not member.is_bar for member in parts.structure.members):
        signs += " $Q$ is perpendicular to a sloping member."
    work.step("Forces at the ends of the members")
    with work.if_needed():
        work.say(f"Cut each member at its end, and add up the forces on the simpler side. {signs}")
        for member in parts.structure.members:
            if not member.is_bar:
                for end in member.ends:
                    _record_at(parts, end)


def _record_at(parts: FreeParts, end: End) -> None:
    work, structure = parts.work, parts.structure
    member = structure.member(end)
    side, is_behind = _simpler_side(parts, end)
    where = f"{end} at {end.near}"
    if not is_behind:
        where += f", from the {end.far} side"

    def on_member(total: Term) -> Term:
        return positives_first(total if is_behind else opposite_of(total))

    # The equations along a member start from its first end; the other is written only if it is used.
    later = end == member.ends[1]
    shear = on_member(side.force(shear_direction(structure, member)))
    waits = later or member.arc is not None
    work.let(shear_name(structure, end), shear, FORCE, sense=shear_sense(member), reason=where, when_used=waits)

    def record(name: str, formula: Term, reason: str) -> None:
        if of_end(name, end) not in work:
            work.let(of_end(name, end), formula, reason=reason if later else "", when_used=later)

    if structure.is_released(end):
        record("M", NOTHING, f"A hinge at {end.near}")
    else:
        record("M", on_member(side.moment(structure.places[end.near])), where)
    if not parts.flat:
        record("F", on_member(side.force(-member.toward(end))), where)


def _simpler_side(parts: FreeParts, end: End) -> tuple[FreeBody, bool]:
    """And whether it is the one behind the end. A lone joint counts as the simpler, unless the other side is free."""
    part = parts.behind(end)
    behind = parts.body(part)
    ahead = parts.body(parts.ahead(end))
    if not part.members and (ahead.holds or not behind.holds):
        return behind, True
    side = simpler_first([behind, ahead])[0]
    return side, side is behind
