"""The forces across each member's ends, from its end moments and its loads."""

from collections.abc import Mapping

from tutor.model.geometry import Vector
from tutor.model.quantities import of_end
from tutor.model.structure import End, Member, Structure
from tutor.model.units import FORCE
from tutor.sketch.free_bodies import EndActions, member_free_body
from tutor.steps.applied import Applied, times
from tutor.working.naming import RIGHTWARD, UPWARD
from tutor.working.terms import Negative, Sum, Term, add_up

_MOST_FREE_BODIES = 12


def shear_direction(structure: Structure, member: Member) -> Vector:
    """End shears are positive upward, or to the right on an upright member."""
    across = member.across
    return across if structure.ordering.sign(across.x if across.y == 0 else across.y) > 0 else -across


def shear_name(structure: Structure, end: End) -> str:
    chord = structure.member(end).chord
    return f"{'V' if chord.y == 0 else 'H' if chord.x == 0 else 'Q'}_{end}"


def positives_first(formula: Term) -> Term:
    parts = formula.parts if isinstance(formula, Sum) else (formula,)
    return add_up(sorted(parts, key=lambda part: isinstance(part, Negative)))


def opposite_of(formula: Term) -> Term:
    """A sum with the sign of each term changed."""
    return add_up(-part for part in (formula.parts if isinstance(formula, Sum) else (formula,)))


def shear_formula(applied: Applied, end: End, moments: Mapping[End, Term], loaded: bool = True) -> Term:
    """The force on a member at one end, by moments about the other."""
    structure = applied.structure
    member = structure.member(end)
    turning: list[Term] = [moments[each] for each in member.ends]
    for shape in applied.across(member) if loaded else ():
        if shape.kind == "couple":
            turning.append(shape.signed(shape.size))
        elif end == member.ends[0]:
            turning.append(-shape.force * (member.length - shape.centroid))
        else:
            turning.append(shape.force * shape.centroid)
    own_turn = (-member.toward(end)).turning(shear_direction(structure, member))
    balance = add_up(turning) if structure.ordering.sign(own_turn) < 0 else opposite_of(add_up(turning))
    return positives_first(balance) / member.length


def record_end_shears(applied: Applied) -> None:
    work, structure = applied.work, applied.structure
    members = [member for member in structure.members if not member.is_bar]
    if not members or all(shear_name(structure, end) in work for member in members for end in member.ends):
        return
    letters = {shear_name(structure, member.ends[0])[0] for member in members}
    meanings = {"V": "$V$ is upward", "H": "$H$ is to the right", "Q": "$Q$ is square to the member, on its upper side"}
    work.step(
        "End shears",
        "Cut each member free, with its loads and end moments. Moments about one end give the force at the other. "
        f"On the member, {'; '.join(text for letter, text in meanings.items() if letter in letters)}.",
    )
    moments = {end: work[of_end("M", end)] for member in members for end in member.ends}
    for member in members:
        first, second = member.ends
        direction = shear_direction(structure, member)
        sense = UPWARD if member.chord.y == 0 else RIGHTWARD if member.chord.x == 0 else None
        near = work.let(
            shear_name(structure, first),
            shear_formula(applied, first, moments),
            FORCE,
            sense=sense,
            reason=f"{member.name}, $ΣM_{first.far} = 0$",
        )
        side = -direction.dot(member.across)
        load = add_up(times(shape.force, side) for shape in applied.across(member))
        work.let(shear_name(structure, second), positives_first(load - near), FORCE, sense=sense)
    if len(members) <= _MOST_FREE_BODIES:
        actions = {
            member: [
                EndActions(
                    moments[end].value, work[shear_name(structure, end)].value, shear_direction(structure, member)
                )
                for end in member.ends
            ]
            for member in members
        }
        work.figure(
            "Free bodies of the members" + " (axial forces not shown)" * (structure.kind != "beam"),
            lambda: [member_free_body(structure, work.units, member, ends) for member, ends in actions.items()],
        )
