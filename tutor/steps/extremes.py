"""The greatest and least values along members, and the points of contraflexure."""

from tutor.algebra.curves import Curve, joined
from tutor.algebra.exact import tidy
from tutor.mechanics.measuring import nth_change, viewing_sign
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.sampling.diagrams import STEPS, sign_changes
from tutor.sampling.sampler import Sampler
from tutor.steps.applied import times
from tutor.steps.internal_forces import InternalForces
from tutor.steps.profiles import Profile
from tutor.working.checking import carry_out
from tutor.working.naming import label_of, words_for
from tutor.working.recorder import Survey, Working
from tutor.working.terms import Number, term

_STATIONARY = {"BM": "Zero shear", "dv": "Zero slope", "dh": "Zero slope", "theta": "Zero curvature"}


def record_extreme(work: Working, structure: Structure, quantity: Quantity, profiles: list[Profile]) -> None:
    inner = quantity.of
    assert inner is not None
    kind = quantity.name.removeprefix("arg")
    extreme, place = Quantity(kind, inner.dimension, of=inner), Quantity(f"arg{kind}", LENGTH, of=inner)
    backward = inner.end is not None and inner.end != profiles[0].member.ends[0]
    flip = viewing_sign(structure, inner)
    for profile in profiles:
        if inner.name != "BM":
            profile.write()
        profile.peaks(_STATIONARY.get(inner.name, "Turning point"))
    spots = [(profile, spot, left) for profile in profiles for spot, left in profile.spots()][:: -1 if backward else 1]
    sign = flip * (1 if kind == "max" else -1)
    profile, spot, left = spots[structure.ordering.greatest([sign * spot.value for _, spot, _ in spots])]
    if not any(Quantity(other, inner.dimension, of=inner) in work for other in ("max", "min")):
        work.say(f"The extremes of the {words_for(inner)} lie at a turning point or at the end of a stretch.")
        rows = [[each.member.name, at.x, tidy(flip * at.value)] for each, at, _ in spots]
        work.table(["Member", "$x$ from its first joint", label_of(inner)], rows)
    member = profile.member
    work.let(extreme, times(profile.value_at(term(spot.x), left), tidy(flip)))
    if inner.end is not None or structure.kind == "beam":
        distance = Number(spot.x, (extreme.key,))
        measured = member.length - distance if backward else distance
        work.let(place, measured if inner.end else member.start.place.x + distance, when_used=True)


def record_contraflexure(forces: InternalForces, quantity: Quantity) -> None:
    work, structure = forces.work, forces.structure
    curves = [forces.profile("BM", member).curve.shifted(member.start.place.x) for member in structure.members]
    moments = joined(curves)
    changes = moments.sign_changes()
    if int(str(quantity.index)) > len(changes):
        _require_no_more(moments, len(changes))
    member, distance = structure.locate(nth_change(changes, quantity))
    forces.record_crossings(member)
    sources = tuple(stretch.equation.name for stretch in forces.profile("BM", member).stretches)
    reason = f"The moment changes sign {'at ' + member.start.name if distance == 0 else 'in ' + member.name}"
    work.let(quantity, member.start.place.x + Number(distance, sources), reason=reason)


def _require_no_more(moments: Curve, count: int) -> None:
    """To be told that there is no such point is an answer too, and the self-check would come too late for it."""

    def fault(sampler: Sampler) -> str | None:
        found = len(sign_changes(sampler.graph(moments), sampler.search(STEPS)))
        return str(found) if found > count else None

    carry_out(Survey("points of contraflexure", tidy(count), fault), moments.ordering)
