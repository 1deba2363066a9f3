"""The greatest and least values along the members of a beam or frame, and the points of contraflexure."""

from typing import NamedTuple

from sympy import Expr

from tutor.algebra.curves import Curve, joined
from tutor.algebra.exact import tidy
from tutor.mechanics.measuring import nth_change, viewing_sign
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.sampling.diagrams import STEPS, sign_changes
from tutor.sampling.sampler import Sampler
from tutor.steps.extremes import Extreme, extremes_of
from tutor.steps.internal_forces import InternalForces
from tutor.steps.profiles import Profile
from tutor.steps.sums import times
from tutor.working.checking import carry_out
from tutor.working.naming import label_of, words_for
from tutor.working.recorder import Survey
from tutor.working.terms import Number, term

_STATIONARY = {"BM": "Zero shear", "dv": "Zero slope", "dh": "Zero slope", "theta": "Zero curvature"}


class _Candidate(NamedTuple):
    profile: Profile
    x: Expr  # From the member's first joint.
    value: Expr  # With the sign that the question sees.
    left: bool  # Whether it is the value just before a jump.


def record_member_extreme(extreme: Extreme, structure: Structure, profiles: list[Profile]) -> None:
    work, inner = extreme.work, extreme.of
    sign = tidy(viewing_sign(structure, inner))
    for profile in profiles:
        if inner.name != "BM":
            profile.write()
        profile.peaks(_STATIONARY.get(inner.name, "Turning point"))
    candidates = [
        _Candidate(profile, spot.x, tidy(sign * spot.value), left=profile.curve.at(spot.x) != spot.value)
        for profile in profiles
        for spot in profile.curve.candidates()
    ]
    if extreme.is_backward(structure):
        candidates.reverse()
    if not any(extremes_of(inner, kind)[0] in work for kind in ("max", "min")):
        work.say(f"The extremes of the {words_for(inner)} lie at a turning point or at the end of a stretch.")
        rows = [[spot.profile.member.name, spot.x, spot.value] for spot in candidates]
        work.table(["Member", "$x$ from its first joint", label_of(inner)], rows)
    profile, place, _, left = candidates[extreme.choose([spot.value for spot in candidates])]
    value = extreme.record(times(profile.value_at(term(place), left), sign))
    distance = Number(place, value.inputs)
    if extreme.is_backward(structure):
        extreme.record_place(profile.member.length - distance)
    elif inner.end:
        extreme.record_place(distance)
    elif structure.kind == "beam":
        extreme.record_place(profile.member.start.place.x + distance)


def record_contraflexure(forces: InternalForces, quantity: Quantity) -> None:
    structure = forces.structure
    moments = joined(forces.profile("BM", member).curve.shifted(member.start.place.x) for member in structure.members)
    changes = moments.sign_changes()
    if int(str(quantity.index)) > len(changes):
        _require_no_more(moments, len(changes))
    member, distance = structure.locate(nth_change(changes, quantity))
    forces.record_crossings(member)
    sources = tuple(stretch.equation.name for stretch in forces.profile("BM", member).stretches)
    where = f"at {member.start.name}" if distance == 0 else f"in {member.name}"
    place = member.start.place.x + Number(distance, sources)
    forces.work.let(quantity, place, reason=f"The moment changes sign {where}")


def _require_no_more(moments: Curve, count: int) -> None:
    """To be told that there is no such point is an answer too, and the self-check would come too late for it."""

    def fault(sampler: Sampler) -> str | None:
        found = len(sign_changes(sampler.graph(moments), sampler.search(STEPS)))
        return str(found) if found > count else None

    carry_out(Survey("points of contraflexure", tidy(count), fault), moments.ordering)
