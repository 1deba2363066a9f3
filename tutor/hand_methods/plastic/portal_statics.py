"""The moment at the one corner of a collapsing portal that has no hinge.

One column has a known moment at each end, so moments about its top give its horizontal reaction. ΣH = 0 gives the other
reaction, and moments about the top of the other column give its unknown moment.
"""

from tutor.mechanics.limit.sections import strength_of
from tutor.model.geometry import RIGHT
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.naming import RIGHTWARD
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, distance


def record_portal_statics(applied: Applied) -> None:
    """It writes nothing unless the frame stands on two upright columns, with at most one end moment unknown."""
    work, structure = applied.work, applied.structure
    feet = _feet(structure)
    unknown = [end for foot in feet for end in (foot, foot.opposite) if not _is_known(work, structure, end)]
    if len(feet) != 2 or len(unknown) > 1:
        return
    first, second = sorted(feet, key=lambda foot: foot in unknown or foot.opposite in unknown)
    moments = [_moment(work, structure, end) for end in (first, first.opposite)]
    formula = add_up([*moments, _load_moment(applied, first)]) / _height(structure, first)
    reaction = _reaction(work, first, formula, f"Column {structure.member(first).name}, $ΣM_{{{first.far}}} = 0$")
    load = applied.force(RIGHT, structure.members, structure.places)
    other = _reaction(work, second, positives_first(opposite_of(add_up([load, reaction]))), "$ΣH = 0$")
    for end in unknown:
        rest = add_up([_moment(work, structure, end.opposite), _load_moment(applied, second)])
        reason = f"Column {structure.member(second).name}, $ΣM_{{{second.far}}} = 0$"
        found = work.let(
            of_end("M", end), add_up([other * _height(structure, second), opposite_of(rest)]), reason=reason
        )
        column = structure.member(end)
        strength = strength_of(structure, column)
        if strength and work.ordering.known_sign(strength**2 - found.value**2) == 1:
            work.say(f"This is smaller in size than the plastic moment of {column.name}, {{}}.", (strength, MOMENT))
        if neighbour := _neighbour(structure, end):
            work.let(of_end("M", neighbour), -found, reason=f"Joint {end.near}", when_used=True)


def _feet(structure: Structure) -> list[End]:
    """Nothing, unless every support is pinned or fixed under an upright column."""
    feet = []
    for joint, support in structure.support_at.items():
        foot, *others = structure.ends_at[joint]
        column = structure.member(foot)
        stands = column.chord.x == 0 and structure.ordering.sample(column.toward(foot).y) > 0
        if others or column.is_bar or not stands or structure.loads_on(joint) or support.kind not in ("pin", "fixed"):
            return []
        feet.append(foot)
    return [] if structure.releases else feet


def _neighbour(structure: Structure, end: End) -> End | None:
    """The one other end at its joint, whose moment balances its own."""
    others = [other for other in structure.rigid_ends_at(end.near) if other != end]
    return others[0] if len(others) == 1 and structure.couple_at(end.near) == 0 else None


def _is_pinned(structure: Structure, end: End) -> bool:
    return structure.is_released(end) or structure.turns_freely_at(end.near)


def _is_known(work: Working, structure: Structure, end: End) -> bool:
    neighbour = _neighbour(structure, end)
    return of_end("M", end) in work or _is_pinned(structure, end) or bool(neighbour and of_end("M", neighbour) in work)


def _moment(work: Working, structure: Structure, end: End) -> Value:
    if of_end("M", end) in work:
        return work[of_end("M", end)]
    if _is_pinned(structure, end):
        return work.let(of_end("M", end), 0, reason=f"{end.near} is hinged")
    neighbour = _neighbour(structure, end)
    assert neighbour is not None
    return work.let(of_end("M", end), -work[of_end("M", neighbour)], reason=f"Joint {end.near}")


def _load_moment(applied: Applied, foot: End) -> Term:
    """Of the column's own loads, about its top."""
    structure = applied.structure
    return applied.moment(structure.places[foot.far], [structure.member(foot)])


def _height(structure: Structure, foot: End) -> Term:
    return distance(structure.member(foot).length)


def _reaction(work: Working, foot: End, formula: Term, reason: str) -> Value:
    label = f"H_{{{foot.near}}}"
    return work.let(f"thrust_{foot.near}", formula, FORCE, label=label, reason=reason, sense=RIGHTWARD)
