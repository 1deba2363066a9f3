"""The maximum and minimum values along the members of a beam or frame, and the points of contraflexure."""

from typing import NamedTuple

from sympy import Expr

from tutor.algebra.curves import Curve, joined
from tutor.algebra.exact import ZERO, is_zero, tidy
from tutor.mechanics.measuring import nth_change, viewing_sign
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Member, Structure
from tutor.model.units import LENGTH
from tutor.sampling.diagrams import STEPS, sign_changes
from tutor.sampling.sampler import Sampler
from tutor.steps.extremes import Extreme
from tutor.steps.internal_forces import InternalForces, has_nested_roots, moment_at_end
from tutor.steps.key_ordinates import Ordinates
from tutor.steps.named_points import bending_sense
from tutor.steps.profiles import Profile
from tutor.steps.sums import times
from tutor.working.checking import carry_out
from tutor.working.detail import EVERY_LEVEL, FULL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Survey, Working
from tutor.working.terms import Number, Term, Value, add_up, term, terms_of

_STATIONARY = {"dv": "Zero slope", "dh": "Zero slope", "theta": "Zero curvature"}


class _Candidate(NamedTuple):
    profile: Profile
    x: Expr  # From the member's first joint.
    value: Expr  # With the sign that the question sees.
    left: bool  # Whether it is the value just before a jump.


def record_force_extreme(extreme: Extreme, forces: InternalForces, is_drawn: bool = False) -> Prose:
    """Of BM or SF. It is read off the values at the ends, under the loads and at the peaks. Returns where it is."""
    work, structure, name = extreme.work, forces.structure, extreme.of.name
    sign = tidy(viewing_sign(structure, extreme.of))
    spots = _candidates(extreme, structure, [forces.profile(name, member) for member in extreme.members(structure)])
    best = spots[extreme.choose([spot.value for spot in spots])]
    humps = [best] if is_drawn else _humps(extreme, spots, best)
    read = {hump.value: _read_off(forces, hump, spots) for hump in humps}
    spot, formula = read[best.value]
    compared = tuple(source for _, other in read.values() for source in other.inputs)
    where = _place_in_words(forces, spot)
    with work.only(*((FULL,) if is_drawn else EVERY_LEVEL)):  # The box has the value and its place.
        value = work.let(
            extreme.quantity,
            times(formula, sign) + Number(ZERO, compared),
            reason=prose(f"From the {name}D, {{}}", where) if is_drawn else _among(work, humps, best, where),
            sense=bending_sense(structure, spot.profile.member, sign) if name == "BM" else None,
        )
    _record_place(extreme, structure, best, value)
    return where


def record_member_extreme(extreme: Extreme, structure: Structure, profiles: list[Profile]) -> None:
    """Of any other quantity, from its equations."""
    work, inner = extreme.work, extreme.of
    peaks: list[Value] = []
    for profile in profiles:
        profile.write()
        peaks += profile.peaks(_STATIONARY.get(inner.name, "Turning point"))
    spots = _candidates(extreme, structure, profiles)
    best = spots[extreme.choose([spot.value for spot in spots])]
    humps = _humps(extreme, spots, best)
    compared = tuple(peak.name for peak in peaks if any(peak.value in (each.value, -each.value) for each in humps))
    section = of_end(inner.name, best.profile.member.ends[0], best.x, best.left)
    known = work.get(section)
    formula = known or best.profile.direct_formula(term(best.x), best.left)
    if known is None:
        work.keep(section, formula)
    value = work.let(
        extreme.quantity,
        times(formula, tidy(viewing_sign(structure, inner))) + Number(ZERO, compared),
        reason=_among(work, humps, best, _where(work, best.profile.member, best.x)),
        symbols=inner.name == "AF" or known is not None,
    )
    _record_place(extreme, structure, best, value)


def _candidates(extreme: Extreme, structure: Structure, profiles: list[Profile]) -> list[_Candidate]:
    sign = tidy(viewing_sign(structure, extreme.of))
    candidates = [
        _Candidate(profile, spot.x, tidy(sign * spot.value), left=profile.curve.at(spot.x) != spot.value)
        for profile in profiles
        for spot in profile.curve.candidates()
    ]
    return candidates[::-1] if extreme.is_backward(structure) else candidates


def _humps(extreme: Extreme, spots: list[_Candidate], best: _Candidate) -> list[_Candidate]:
    """The best, and each other value of its sign that no neighbour in its member passes."""
    known_sign, way = extreme.work.ordering.known_sign, 1 if extreme.is_greatest else -1
    humps: dict[Expr, _Candidate] = {}
    for index, spot in enumerate(spots):
        beside = [other for other in spots[max(index - 1, 0) : index + 2] if other.profile is spot.profile]
        is_passed = any(known_sign(way * (other.value - spot.value)) == 1 for other in beside)
        if spot is best or (known_sign(way * spot.value) not in (0, -1) and not is_passed):
            humps.setdefault(spot.value, spot)
    return list(humps.values())


def _among(work: Working, humps: list[_Candidate], best: _Candidate, where: Prose) -> Prose:
    """The reason for the choice. `where` starts in lower case."""
    if len(humps) > 1:
        largest = "numerically largest" if work.ordering.known_sign(best.value) == -1 else "largest"
        return prose(f"The {largest} value is {{}}", where)
    first, *rest = where.parts
    return Prose((str(first)[0].upper() + str(first)[1:], *rest))


def _read_off(forces: InternalForces, spot: _Candidate, spots: list[_Candidate]) -> tuple[_Candidate, Term]:
    """A section that has this value, and the value there. An end is best, and then one whose line is written."""
    alike = (other for other in spots if other.value == spot.value)
    at_ends = [(other, found) for other in alike if (found := _at_an_end(forces, other)) is not None]
    if at_ends:
        return min(at_ends, key=lambda each: any(map(forces.work.is_waiting, each[1].inputs)))
    work, profile = forces.work, spot.profile
    member = profile.member
    section = of_end(profile.name, member.ends[0], spot.x, spot.left)
    if section not in work and profile.name == "BM" and spot.x not in (0, member.length):
        if member.arc is None and not any(map(has_nested_roots, profile.curve.pieces)):
            Ordinates(forces, member).record_moment_at(spot.x)
        else:
            profile.peaks("Zero shear", bending_sense(forces.structure, member))
    elif section not in work and spot.x not in (each for part in profile.stretches for each in (part.start, part.end)):
        profile.peaks("Turning point")
    if section in work:
        return spot, work[section]
    return spot, add_up(part for part in terms_of(profile.direct_formula(term(spot.x), spot.left)) if part.value != 0)


def _at_an_end(forces: InternalForces, spot: _Candidate) -> Term | None:
    """The end moment or the end shear, unless a load at the very end makes it differ."""
    profile, member = spot.profile, spot.profile.member
    if spot.x not in (0, member.length) or member.is_bar or member.arc is not None:
        return None
    end = member.ends[0] if spot.x == 0 else member.ends[1]
    found = moment_at_end(forces.applied, end) if profile.name == "BM" else forces.shear_at_end(end)
    return found if is_zero(found.value - profile.curve.at(spot.x, spot.left)) else None


def _place_in_words(forces: InternalForces, spot: _Candidate) -> Prose:
    member = spot.profile.member
    if spot.x in (0, member.length) and forces.structure.kind == "beam":
        joint = member.start if spot.x == 0 else member.end
        if spot.profile.name == "BM":
            return prose(f"at {joint.name}")
        return prose(f"just {'right' if spot.x == 0 else 'left'} of {joint.name}")
    return _where(forces.work, member, spot.x)


def _where(work: Working, member: Member, place: Expr) -> Prose:
    if place in (0, member.length):
        joint = member.start if place == 0 else member.end
        return work.prose(f"at {joint.name}, in {member.name}")
    return work.prose(f"in {member.name}, {{}} from {member.start.name}", (place, LENGTH))


def _record_place(extreme: Extreme, structure: Structure, best: _Candidate, value: Value) -> None:
    distance = Number(best.x, value.inputs)
    if extreme.is_backward(structure):
        extreme.record_place(best.profile.member.length - distance)
    elif extreme.of.end:
        extreme.record_place(distance)
    elif structure.kind == "beam":
        extreme.record_place(best.profile.member.start.place.x + distance)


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
