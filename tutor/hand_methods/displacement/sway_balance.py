"""The equation of equilibrium that goes with a sway."""

from collections.abc import Callable, Mapping, Sequence

from tutor.algebra.exact import ZERO
from tutor.errors import listed
from tutor.model.geometry import RIGHT, Vector
from tutor.model.loads import Couple
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.steps.applied import Applied
from tutor.steps.end_moments.sway import Shift
from tutor.steps.end_shears import reaction_at, shear_direction, shear_formula, shear_letter
from tutor.steps.sums import times
from tutor.working.prose import Prose, prose, series
from tutor.working.terms import NOTHING, Term, add_up, distance, named, term

Labeller = Callable[[str, str], Markup]  # From a shear's letter and subscript to its symbol in one load case.


def plain_label(letter: str, below: str) -> Markup:
    return maths(f"{letter}_{{{below}}}")


def is_cut_by_shears(mode: Shift) -> bool:
    return mode.direction is not None and all(member.chord.dot(mode.direction) == 0 for member in mode.rotations)


def balance_reason(mode: Shift) -> Prose:
    """How the out-of-balance force of this sway is found."""
    if not is_cut_by_shears(mode):
        return prose(
            "Use virtual work, with a unit sway. Multiply the end moments of each member by the rotation of its "
            "chord, and each load by its displacement."
        )
    forces = "forces to the right" if mode.direction == RIGHT else "downward forces"
    if not mode.rotations:
        return prose(f"Add the {forces} on the part that moves.")
    if feet := column_feet(mode):
        structure = mode.skeleton.structure
        is_whole = {foot.near for foot in feet} == set(structure.support_at)
        body = "the whole frame" if is_whole else f"the frame above {listed(foot.near for foot in feet)}"
        return prose(
            f"Take moments about the top of each column to get the shear $H$ at its foot. Then add the {forces} "
            f"on {body}."
        )
    cuts = [prose(f"{member.name} at {_still_end(mode, member.ends).near}") for member in mode.rotations]
    return prose(
        f"Cut {{}}, and find the shear there. Then add the {forces} on the part that is cut free.", series(cuts)
    )


def column_feet(mode: Shift) -> list[End]:
    """Of the columns of a storey that sways. None for any other kind of sway."""
    if mode.direction != RIGHT or not is_cut_by_shears(mode):
        return []
    structure = mode.skeleton.structure
    feet = [_still_end(mode, member.ends) for member in mode.rotations]
    rises = (structure.places[foot.far].y - structure.places[foot.near].y for foot in feet)
    return feet if all(structure.ordering.sample(rise) > 0 for rise in rises) else []


def _still_end(mode: Shift, ends: tuple[End, End]) -> End:
    return ends[1] if mode.at_end(ends[0]) else ends[0]


def out_of_balance(
    applied: Applied,
    mode: Shift,
    moments: Mapping[End, Term],
    movements: Sequence[tuple[Shift, Term]],
    loaded: bool,
    label: Labeller = plain_label,
) -> Term:
    """The force that is left to drive this sway. `movements` are the shifts that have compressed any springs."""
    if is_cut_by_shears(mode):
        parts = _forces_on_moving_part(applied, mode, moments, loaded, label)
    else:
        parts = [
            times(add_up(moments[end] for end in member.ends), mode.offset(member)) / distance(member.length)
            for member in mode.rotations
        ]
        if loaded:
            parts += _work_of_loads(applied, mode)
    return add_up(parts + _spring_forces(applied.structure, mode, movements, loaded))


def shear_label(structure: Structure, end: End, label: Labeller) -> Markup:
    return label(shear_letter(structure.member(end)), end.near if reaction_at(structure, end) else str(end))


def record_shear(applied: Applied, end: End, moments: Mapping[End, Term], loaded: bool, label: Labeller) -> Term:
    formula = shear_formula(applied, end, moments, loaded)
    if formula is NOTHING:
        return NOTHING
    return applied.work.show(shear_label(applied.structure, end, label), formula, FORCE, f"Shear at {end.near}")


def _forces_on_moving_part(
    applied: Applied, mode: Shift, moments: Mapping[End, Term], loaded: bool, label: Labeller
) -> list[Term]:
    assert mode.direction is not None
    structure = applied.structure
    parts = []
    for member in mode.rotations:
        shear = record_shear(applied, _still_end(mode, member.ends), moments, loaded, label)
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
