"""A primary beam seen as standard spans, and the loads on each."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import HALF, ONE, ZERO, tidy, variable
from tutor.model.geometry import DOWN
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.structure import End, Member, Structure
from tutor.steps.redundants.distances import Distances
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.standard_cases import CANTILEVER, SIMPLE, Letters, Moment, Point, Span, Triangle, Udl, loadings_of
from tutor.steps.standard_cases.loadings import Loading, places_of
from tutor.working.terms import Number, Term, distance, named, term

UNIT = named("1", variable("unit_load"))  # It holds the place of the load in a formula, and is then put equal to 1.


@dataclass(frozen=True)
class Bay:
    """Members in a row that make one standard span. A cantilever that is fixed on the right is seen from behind."""

    members: tuple[Member, ...]
    span: Span
    is_mirrored: bool = False

    @property
    def length(self) -> Expr:
        return tidy(self.members[-1].end.place.x - self.members[0].start.place.x)

    @property
    def joints(self) -> tuple[str, str]:
        """Its first end, and its other."""
        left, right = self.members[0].start.name, self.members[-1].end.name
        return (right, left) if self.is_mirrored else (left, right)

    def joint_at(self, distance: Expr) -> str | None:
        """The one that is this far from its first end."""
        places = {joint.name: joint.place.x for member in self.members for joint in (member.start, member.end)}
        origin = places[self.joints[0]]
        x = tidy(origin - distance if self.is_mirrored else origin + distance)
        return next((joint for joint, place in places.items() if place == x), None)

    def loadings(self, structure: Structure, loads: list[Load]) -> list[Loading]:
        """Those on this span, measured from its own first end."""
        found: list[Loading] = []
        for load in (_on_a_member(structure, load) for load in loads):
            member = structure.member(load.member)
            if member in self.members:
                offset = member.start.place.x - self.members[0].start.place.x
                for loading in loadings_of(load):
                    _add(found, _shifted(loading, offset))
        return [_mirrored(each, self.length) for each in found] if self.is_mirrored else found

    def displacement(self, loading: Loading, probe: Point | Moment) -> Term:
        """Where the probe acts, and along it. The idle end of a cantilever is left out of its length."""
        span = self.span
        if span.ends == CANTILEVER:
            reach = loading.end if isinstance(loading, Udl | Triangle) else loading.at
            span = replace(span, length=span.ordering.sorted([reach, probe.at])[-1])
        quote = span.deflection if isinstance(probe, Point) else span.slope
        return quote(loading, probe.at).where({UNIT.value: Number(ONE)})

    def is_standard(self, loading: Loading) -> bool:
        """Whether a student would know its formula."""
        if isinstance(loading, Udl | Triangle):
            extent = tidy(loading.start / self.length), tidy(loading.end / self.length)
            if isinstance(loading, Triangle):
                return extent == (0, 1)
            if self.span.ends == CANTILEVER:
                return True
            return extent in ((0, 1), (0, HALF), (HALF, 1))
        return isinstance(loading, Point) or self.span.ends == CANTILEVER or _is_at_an_end(self, loading)


def bays_of(redundants: Redundants) -> list[Bay]:
    """Empty if a span's EI changes, or if an overhang holds a redundant."""
    beam, work = redundants.primary.released, redundants.work
    joints = list(beam.places)
    held = [index for index, joint in enumerate(joints) if joint in beam.support_at]
    last = len(joints) - 1
    is_cantilever = held in ([0], [last])
    between = joints[held[0] + 1 : held[-1]]
    ends = [joints[index] for index in (0, last) if index in held]
    places = [force.end.near if force.end else force.joint for force in redundants.forces.values()]
    is_within = all(place in (*between, *ends) for place in places)
    is_simple = len(held) > 1 and is_within and not any(support.holds_rotation for support in beam.supports)
    if not (is_cantilever or is_simple) or any(end.near not in beam.support_at for end, _ in beam.releases):
        return []
    letters = Letters(work.problem.symbols if work.problem else ())
    limits = [0, last] if is_cantilever else held
    bays = []
    for start, end in pairwise(limits):
        members = beam.members[start:end]
        if len({member.EI for member in members}) > 1 or members[0].EI is None or members[0].is_tapered:
            return []
        length = tidy(members[-1].end.place.x - members[0].start.place.x)
        mark = str(End(joints[start], joints[end])) if len(limits) > 2 else ""
        is_uniform = len({member.EI for member in beam.members}) == 1
        EI = named(f"EI_{{{mark}}}", members[0].EI) if mark and not is_uniform else members[0].EI
        span = Span(CANTILEVER if is_cantilever else SIMPLE, length, EI, beam.ordering, letters, mark)
        bays.append(Bay(members, span, is_mirrored=held == [last]))
    return [_with_named_distances(redundants, bays[0])] if is_cantilever else bays


def _with_named_distances(redundants: Redundants, cantilever: Bay) -> Bay:
    primary, problem = redundants.primary, redundants.work.problem
    loads = [*primary.released.loads, *(load for force in primary.redundants for load in primary.loads_for(force))]
    places = {place for each in cantilever.loadings(primary.released, loads) for place in places_of(each)} - {ZERO}
    letters = Distances(problem.symbols if problem else (), primary.released.ordering.sorted(places))
    return replace(cantilever, span=replace(cantilever.span, letters=letters))


def moment_about(loading: Loading, pivot: Expr) -> Term:
    """Its clockwise moment about a place."""
    if isinstance(loading, Udl | Triangle):
        length = tidy(loading.end - loading.start)
        force = term(loading.size) * distance(length)
        if isinstance(loading, Udl):
            return force * distance(loading.start + length / 2 - pivot)
        return force / 2 * distance(loading.start + length * (2 if loading.rising else 1) / 3 - pivot)
    if isinstance(loading, Point):
        return term(loading.size) * distance(loading.at - pivot)
    return term(loading.size)


def _on_a_member(beam: Structure, load: Load) -> PointLoad | Couple | SpreadLoad:
    """A load on a joint goes to the member that is fixed to it."""
    if not isinstance(load, JointForce | JointCouple):
        assert isinstance(load, PointLoad | Couple | SpreadLoad)
        return load
    end = beam.rigid_ends_at(load.joint)[0]
    member = beam.member(end)
    at = ZERO if end == member.ends[0] else member.length
    if isinstance(load, JointCouple):
        return Couple(member.name, at, load.size)
    return PointLoad(member.name, at, tidy(load.force.dot(DOWN)), DOWN)


def _shifted(loading: Loading, offset: Expr) -> Loading:
    if isinstance(loading, Udl | Triangle):
        return replace(loading, start=tidy(loading.start + offset), end=tidy(loading.end + offset))
    return replace(loading, at=tidy(loading.at + offset))


def _mirrored(loading: Loading, length: Expr) -> Loading:
    if isinstance(loading, Udl | Triangle):
        loading = replace(loading, start=tidy(length - loading.end), end=tidy(length - loading.start))
        return replace(loading, rising=not loading.rising) if isinstance(loading, Triangle) else loading
    if isinstance(loading, Moment):
        return Moment(-loading.size, tidy(length - loading.at))
    return replace(loading, at=tidy(length - loading.at))


def _add(loadings: list[Loading], new: Loading) -> None:
    """A UDL that runs on past a joint is one load."""
    for index, old in enumerate(loadings):
        if isinstance(old, Udl) and isinstance(new, Udl) and (old.size, old.end) == (new.size, new.start):
            loadings[index] = replace(old, end=new.end)
            return
    loadings.append(new)


def _is_at_an_end(bay: Bay, loading: Loading) -> bool:
    return isinstance(loading, Point | Moment) and loading.at in (ZERO, bay.length)


def is_on_a_support(bay: Bay, load: Loading) -> bool:
    if not isinstance(load, Point):
        return isinstance(load, Moment) and load.at == 0 and bay.span.ends == CANTILEVER
    return load.at == 0 or (load.at == bay.length and bay.span.ends == SIMPLE)
