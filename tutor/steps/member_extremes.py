"""The maximum and minimum values along the members of a beam or frame, and the points of contraflexure."""

from typing import NamedTuple

from sympy import Expr

from tutor.algebra.curves import Curve, joined
from tutor.algebra.exact import tidy
from tutor.mechanics.measuring import nth_change, viewing_sign
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Member, Structure
from tutor.model.units import LENGTH
from tutor.sampling.diagrams import STEPS, sign_changes
from tutor.sampling.sampler import Sampler
from tutor.steps.extremes import Extreme
from tutor.steps.internal_forces import InternalForces
from tutor.steps.named_points import bending_sense
from tutor.steps.profiles import Profile
from tutor.steps.sums import times
from tutor.working.checking import carry_out
from tutor.working.naming import words_for
from tutor.working.prose import Prose
from tutor.working.recorder import Survey, Working
from tutor.working.records import Cell
from tutor.working.terms import Number, Value, term

_STATIONARY = {"BM": "Zero shear", "dv": "Zero slope", "dh": "Zero slope", "theta": "Zero curvature"}


class _Candidate(NamedTuple):
    profile: Profile
    x: Expr  # From the member's first joint.
    value: Expr  # With the sign that the question sees.
    left: bool  # Whether it is the value just before a jump.


def record_member_extreme(extreme: Extreme, structure: Structure, profiles: list[Profile]) -> None:
    work, inner = extreme.work, extreme.of
    sign = tidy(viewing_sign(structure, inner))
    peaks: list[Value] = []
    for profile in profiles:
        if inner.name != "BM":
            profile.write()
        sense = bending_sense(structure, profile.member) if inner.name == "BM" else None
        peaks += profile.peaks(_STATIONARY.get(inner.name, "Turning point"), sense)
    candidates = [
        _Candidate(profile, spot.x, tidy(sign * spot.value), left=profile.curve.at(spot.x) != spot.value)
        for profile in profiles
        for spot in profile.curve.candidates()
    ]
    if extreme.is_backward(structure):
        candidates.reverse()
    _record_rivals(extreme, candidates, peaks)
    profile, place, _, left = candidates[extreme.choose([spot.value for spot in candidates])]
    member = profile.member
    section = of_end(inner.name, member.ends[0], place, left)
    known = work.get(section)
    formula = known or profile.direct_formula(term(place), left)
    if known is None:
        work.keep(section, formula)
    value = work.let(
        extreme.quantity,
        times(formula, sign),
        reason=_where(work, member, place),
        sense=bending_sense(structure, member, sign) if inner.name == "BM" else None,
        symbols=inner.name in ("BM", "SF", "AF") or known is not None,
    )
    distance = Number(place, value.inputs)
    if extreme.is_backward(structure):
        extreme.record_place(profile.member.length - distance)
    elif inner.end:
        extreme.record_place(distance)
    elif structure.kind == "beam":
        extreme.record_place(profile.member.start.place.x + distance)


def _where(work: Working, member: Member, place: Expr) -> Prose:
    if place in (0, member.length):
        joint = member.start if place == 0 else member.end
        return work.prose(f"At {joint.name}, in {member.name}")
    return work.prose(f"In {member.name}, {{}} from {member.start.name}", (place, LENGTH))


def _record_rivals(extreme: Extreme, candidates: list[_Candidate], peaks: list[Value]) -> None:
    """The values of the right sign, if there are several to choose from."""
    work = extreme.work
    wrong_signs = (0, -1) if extreme.is_greatest else (0, 1)
    rivals = [spot for spot in candidates if work.ordering.known_sign(spot.value) not in wrong_signs]
    if len({spot.value for spot in rivals}) < 2:
        return
    rows: list[list[Cell]] = []
    for spot in rivals:
        sources = tuple(peak.name for peak in peaks if peak.value in (spot.value, -spot.value))
        rows.append([_where(work, spot.profile.member, spot.x), Number(spot.value, sources)])
    work.say(f"Compare the {words_for(extreme.of)} at the ends, under the loads and at the peaks.")
    work.table(["Section", words_for(extreme.of).capitalize()], rows)


def record_contraflexure(forces: InternalForces, quantity: Quantity) -> None:
    structure = forces.structure
    moments = joined(forces.profile("BM", member).curve.shifted(member.start.place.x) for member in structure.members)
    changes = moments.sign_changes()
    if int(str(quantity.index)) > len(changes):
        _require_no_more(moments, len(changes))
    member, distance = structure.locate(nth_change(changes, quantity))
    roots = [root.name for root in forces.record_crossings(member) if root.value == distance]
    sources = tuple(roots or (stretch.equation.name for stretch in forces.profile("BM", member).stretches))
    where = f"at {member.start.name}" if distance == 0 else f"in {member.name}"
    place = member.start.place.x + Number(distance, sources)
    forces.work.let(quantity, place, reason=f"The moment changes sign {where}")


def _require_no_more(moments: Curve, count: int) -> None:
    """To be told that there is no such point is an answer too, and the self-check would come too late for it."""

    def fault(sampler: Sampler) -> str | None:
        found = len(sign_changes(sampler.graph(moments), sampler.search(STEPS)))
        return str(found) if found > count else None

    carry_out(Survey("points of contraflexure", tidy(count), fault), moments.ordering)
