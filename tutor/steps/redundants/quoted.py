"""The displacements of a primary beam that is a cantilever or a row of simple spans, quoted from standard results."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import HALF, ONE, ZERO, tidy, variable
from tutor.model.geometry import DOWN
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.structure import End, Member, Structure
from tutor.steps.joint_forces import only_bends
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.standard_cases import CANTILEVER, SIMPLE, Letters, Moment, Point, Span, Triangle, Udl, loadings_of
from tutor.steps.standard_cases.loadings import Loading
from tutor.steps.sums import times
from tutor.working.terms import Number, Term, add_up, named

_MOST_LOADS = 4  # On one span. With more, one table of moments is less to write.
_UNIT = named("1", variable("unit_load"))  # It holds the place of the load in a formula, and is then put equal to 1.


@dataclass(frozen=True)
class _Bay:
    """Members in a row that make one standard span. A cantilever that is fixed on the right is seen from behind."""

    members: tuple[Member, ...]
    span: Span
    is_mirrored: bool = False

    @property
    def length(self) -> Expr:
        return tidy(self.members[-1].end.place.x - self.members[0].start.place.x)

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
        return quote(loading, probe.at).where({_UNIT.value: Number(ONE)})

    def is_standard(self, loading: Loading) -> bool:
        """Whether a student would know its formula."""
        if isinstance(loading, Udl | Triangle):
            extent = tidy(loading.start / self.length), tidy(loading.end / self.length)
            if isinstance(loading, Triangle):
                return extent == (0, 1)
            if self.span.ends == CANTILEVER:
                return bool(loading.start == 0)
            return extent in ((0, 1), (0, HALF), (HALF, 1))
        return isinstance(loading, Point) or self.span.ends == CANTILEVER or _is_at_an_end(self, loading)


class QuotedBeam:
    def __init__(self, redundants: Redundants, bays: list[_Bay]) -> None:
        self.redundants = redundants
        self.released = redundants.primary.released
        self.bays = bays

    @staticmethod
    def of(redundants: Redundants) -> QuotedBeam | None:
        """None unless every displacement that is needed is a standard result."""
        primary = redundants.primary
        released = primary.released
        if not redundants.forces or not only_bends(primary.whole) or primary.whole.hinges or primary.whole.releases:
            return None
        if primary.supposed or any(force.name not in ("V", "M") for force in primary.redundants):
            return None
        if any(support.k is not None or support.rotational_k is not None for support in released.supports):
            return None
        if not all(
            isinstance(load, JointForce | JointCouple | PointLoad | Couple | SpreadLoad) for load in released.loads
        ):
            return None
        beam = QuotedBeam(redundants, _bays(redundants))
        return beam if beam.bays and all(map(beam._has_standard_loads, beam.bays)) else None

    def _has_standard_loads(self, bay: _Bay) -> bool:
        loadings = bay.loadings(self.released, list(self.released.loads))
        return len(loadings) <= _MOST_LOADS and all(map(bay.is_standard, loadings))

    @property
    def description(self) -> str:
        if self.bays[0].span.ends == CANTILEVER:
            return "a cantilever"
        return "a simply supported beam" if len(self.bays) == 1 else "a row of simply supported beams"

    def displacement(self, at: int, cause: int) -> Term:
        """In the direction of one redundant: under the loads if `cause` is 0, or else under that unit redundant."""
        terms = []
        for bay in self.bays:
            causes = self._unit(bay, cause) if cause else self._real(bay)
            for probe, way in self._unit(bay, at):
                for loading, sign in causes:
                    assert isinstance(probe, Point | Moment)
                    terms.append(times(bay.displacement(loading, probe), way * sign))
        return add_up(terms)

    def meaning(self, at: int, cause: int) -> str:
        """What the terms of a `displacement` are, as in "Slope at B in AB + that in BC"."""
        force = self.redundants.forces[at]
        joint = force.end.near if force.end else force.joint
        if force.name == "V":
            return f"Deflection at {joint}"
        bays = [bay for bay in self.bays if QuotedBeam(self.redundants, [bay]).displacement(at, cause).value != 0]
        if len(self.bays) == 1 or not bays:
            return f"Slope at {joint}"
        spans = [str(End(bay.members[0].start.name, bay.members[-1].end.name)) for bay in bays]
        return f"Slope at {joint} in " + " + that in ".join(spans)

    def _real(self, bay: _Bay) -> list[tuple[Loading, Expr]]:
        loadings = bay.loadings(self.released, list(self.released.loads))
        return [(each, ONE) for each in loadings if not _is_on_a_support(bay, each)]

    def _unit(self, bay: _Bay, number: int) -> list[tuple[Loading, Expr]]:
        """A redundant as loads of size 1, downward or clockwise, each with its true sign."""
        loads = self.redundants.primary.loads_for(self.redundants.forces[number])
        return [(replace(each, size=_UNIT), each.size) for each in bay.loadings(self.released, loads)]


def _bays(redundants: Redundants) -> list[_Bay]:
    """Empty if the beam has an overhang, or a span whose EI changes."""
    beam, work = redundants.primary.released, redundants.work
    joints = list(beam.places)
    held = [index for index, joint in enumerate(joints) if joint in beam.support_at]
    last = len(joints) - 1
    is_cantilever = held in ([0], [last])
    is_simple = held[0] == 0 and held[-1] == last and not any(support.holds_rotation for support in beam.supports)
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
        span = Span(CANTILEVER if is_cantilever else SIMPLE, length, members[0].EI, beam.ordering, letters, mark)
        bays.append(_Bay(members, span, is_mirrored=held == [last]))
    return bays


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


def _is_at_an_end(bay: _Bay, loading: Loading) -> bool:
    return isinstance(loading, Point | Moment) and loading.at in (ZERO, bay.length)


def _is_on_a_support(bay: _Bay, load: Loading) -> bool:
    if not isinstance(load, Point):
        return isinstance(load, Moment) and load.at == 0 and bay.span.ends == CANTILEVER
    return load.at == 0 or (load.at == bay.length and bay.span.ends == SIMPLE)
