"""The forces across each member's ends, from its end moments and its loads."""

from collections.abc import Mapping

from tutor.model.geometry import ORIGIN, Vector
from tutor.model.quantities import of_end
from tutor.model.structure import End, Member, Structure
from tutor.model.units import FORCE
from tutor.sketch.free_bodies import EndActions, member_free_body
from tutor.steps.applied import Applied
from tutor.steps.sums import opposite_of, positives_first, times
from tutor.working.naming import RIGHTWARD, UPWARD, Sense
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up

_MOST_FREE_BODIES = 12
_MEANINGS = {"V": "$V$ is upward", "H": "$H$ is to the right", "Q": "$Q$ is square to the member, on its upper side"}


def shear_direction(structure: Structure, member: Member) -> Vector:
    """End shears are positive upward, or to the right on an upright member."""
    across = member.across
    return across if structure.ordering.sign(across.x if across.y == 0 else across.y) > 0 else -across


def shear_letter(member: Member) -> str:
    if member.chord.y == 0:
        return "V"
    if member.chord.x == 0:
        return "H"
    return "Q"


def shear_name(structure: Structure, end: End) -> str:
    return f"{shear_letter(structure.member(end))}_{end}"


def shear_sense(member: Member) -> Sense | None:
    return {"V": UPWARD, "H": RIGHTWARD}.get(shear_letter(member))


def shear_formula(applied: Applied, end: End, moments: Mapping[End, Term], loaded: bool = True) -> Term:
    """The force on a member at one end, by moments about the other."""
    structure = applied.structure
    member = structure.member(end)
    turning: list[Term] = [moments[member_end] for member_end in member.ends]
    if loaded and end == member.ends[0]:
        turning += [shape.sagging_at(member.length) for shape in applied.across(member)]
    elif loaded:
        turning += [shape.action.moment_about(ORIGIN) for shape in applied.across(member)]
    balance = add_up(turning)
    own_turn = (-member.toward(end)).turning(shear_direction(structure, member))
    if structure.ordering.sign(own_turn) >= 0:
        balance = opposite_of(balance)
    return positives_first(balance) / member.length


def record_end_shears(applied: Applied) -> None:
    work, structure = applied.work, applied.structure
    members = [member for member in structure.members if not member.is_bar]
    if all(shear_name(structure, end) in work for member in members for end in member.ends):
        return
    letters = {shear_letter(member) for member in members}
    work.step(
        "End shears",
        "Cut each member free, with its loads and end moments. Moments about one end give the force at the other. "
        f"On the member, {'; '.join(text for letter, text in _MEANINGS.items() if letter in letters)}.",
    )
    moments = {end: work[of_end("M", end)] for member in members for end in member.ends}
    for member in members:
        first, second = member.ends
        sense = shear_sense(member)
        formula = shear_formula(applied, first, moments)
        reason = f"{member.name}, $ΣM_{first.far} = 0$"
        near = work.let(shear_name(structure, first), formula, FORCE, sense=sense, reason=reason)
        side = -shear_direction(structure, member).dot(member.across)
        load = add_up(times(shape.force, side) for shape in applied.across(member))
        work.let(shear_name(structure, second), positives_first(load - near), FORCE, sense=sense)
    if len(members) <= _MOST_FREE_BODIES:
        _record_figure(work, structure, members)


def _record_figure(work: Working, structure: Structure, members: list[Member]) -> None:
    def actions_at(end: End) -> EndActions:
        direction = shear_direction(structure, structure.member(end))
        return EndActions(work[of_end("M", end)].value, work[shear_name(structure, end)].value, direction)

    actions = {member: [actions_at(end) for end in member.ends] for member in members}
    caption = "Free bodies of the members"
    if structure.kind != "beam":
        caption += " (axial forces not shown)"
    work.figure(
        caption, lambda: [member_free_body(structure, work.units, member, ends) for member, ends in actions.items()]
    )
