"""The displacements of a primary beam that is a cantilever or a row of simple spans, quoted from standard results."""

from __future__ import annotations

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.model.loads import Couple, JointCouple, JointForce, PointLoad, SpreadLoad
from tutor.model.structure import End
from tutor.model.units import LENGTH, MOMENT, ROTATION
from tutor.notation.unicode import to_unicode
from tutor.steps.joint_forces import only_bends
from tutor.steps.redundants.bays import UNIT, Bay, bays_of, is_on_a_support, moment_about
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.unit_redundant import unit_title
from tutor.steps.standard_cases import CANTILEVER, SIMPLE, Moment, Point, Triangle, Udl
from tutor.steps.standard_cases.loadings import DIMENSIONS, Loading
from tutor.steps.sums import times
from tutor.steps.virtual_work.share import Share
from tutor.working.naming import CLOCKWISE
from tutor.working.prose import Prose, prose, series
from tutor.working.terms import NOTHING, Term, Value, add_up, term

_MOST_LOADS = 4  # On one span. With more, one table of moments is less to write.
_LOAD_WORDS = {Point: "Load", Moment: "Couple", Udl: "UDL", Triangle: "Triangular load"}


class QuotedBeam:
    def __init__(self, redundants: Redundants, bays: list[Bay]) -> None:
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
        beam = QuotedBeam(redundants, bays_of(redundants))
        return beam if beam.bays and all(map(beam._has_standard_loads, beam.bays)) else None

    def _has_standard_loads(self, bay: Bay) -> bool:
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

    def shares(self, at: int, cause: int) -> list[Share]:
        """A `displacement` as one term; or, for several loads on a cantilever, as a term for each."""
        bay = self.bays[0]
        if cause or bay.span.ends != CANTILEVER or len(self._real(bay)) < 2:
            formula = self.displacement(at, cause) if cause else self._under_the_loads(at)
            return [] if formula is NOTHING else [Share("standard", self.meaning(at, cause), formula)]
        ((probe, way),) = self._unit(bay, at)
        assert isinstance(probe, Point | Moment)
        return [
            Share(f"load{number}", self._in_words(loading, sign), times(bay.displacement(loading, probe), way * sign))
            for number, (loading, sign) in enumerate(self._real(bay), start=1)
        ]

    def _under_the_loads(self, at: int) -> Term:
        """At a hinge with loads on both sides, each span's slope has a line of its own, and the two are added."""
        work, hinge = self.redundants.work, self.redundants.forces[at].end
        sides = [(bay, QuotedBeam(self.redundants, [bay]).displacement(at, 0)) for bay in self.bays]
        sides = [(bay, slope) for bay, slope in sides if slope is not NOTHING]
        if hinge is None or len(sides) < 2:
            return add_up(slope for _, slope in sides)
        slopes = []
        for bay, slope in sides:
            end = End(*bay.joints) if bay.joints[0] == hinge.near else End(*bay.joints[::-1])
            ((_, way),) = self._unit(bay, at)
            sense = CLOCKWISE if way > 0 else (CLOCKWISE[1], CLOCKWISE[0])
            name, reason = f"primary_slope_{end}", f"Slope of {End(*bay.joints)} at {end.near}"
            if name not in work:
                work.let(name, slope, ROTATION, label=f"θ′_{{{end}}}", reason=reason, sense=sense, when_used=True)
            slopes.append(work[name])
        return add_up(slopes)

    def _in_words(self, loading: Loading, sign: Expr) -> Prose:
        kind, size = type(loading), term(loading.size).value
        work, bay = self.redundants.work, self.bays[0]
        extent = prose("")
        if isinstance(loading, Udl):
            extent = work.prose(f" over {{}} from {bay.joints[0]}", (loading.end, LENGTH))
            if joint := bay.joint_at(loading.end):
                extent = prose(f" over {End(bay.joints[0], joint)}")
        if sign < 0:
            return prose("Less the UDL that was added") + extent
        size = -size if size.could_extract_minus_sign() else size
        return work.prose(f"{_LOAD_WORDS[kind]} of {{}}", (size, DIMENSIONS[kind])) + extent

    def explain_lengths(self) -> None:
        """Say what each letter for a length stands for, and how a UDL in mid-span is dealt with."""
        work, numbers = self.redundants.work, self.redundants.forces
        for bay in self.bays:
            own = QuotedBeam(self.redundants, [bay])
            formulas = [own.displacement(at, cause) for at in self.redundants.independent for cause in (0, *numbers)]
            leaves = [leaf for formula in formulas for leaf in formula.leaves() if isinstance(leaf, Value)]
            lengths = {to_unicode(leaf.label): leaf for leaf in leaves if leaf.dimension == LENGTH}
            if all(letter.startswith("L") for letter in lengths) and len(lengths) < 2:
                continue
            first, last = bay.joints
            meanings = []
            for letter, leaf in sorted(lengths.items(), key=lambda pair: bay.span.ordering.sample(pair[1].value)):
                where = ""
                if bay.span.ends == SIMPLE and letter[0] not in "Ll":
                    where = f" from {last if letter.startswith(('b', 'x′')) else first}"
                if bay.span.ends == CANTILEVER:
                    where = self._reaching(bay, leaf.value)
                meanings.append(work.prose("{} = {}" + where, leaf.label, leaf))
            opening = f"In {End(first, last)}, " if bay.span.ends == SIMPLE else f"Measured from {first}, "
            work.say(opening + "{}.", series(meanings))
        if any(sign < 0 for bay in self.bays for _, sign in self._real(bay)):
            work.say("Extend the UDL to the fixed end, then subtract the part that was added.")

    def _reaching(self, cantilever: Bay, length: Expr) -> str:
        """What a length from the fixed end is measured to."""
        if joint := cantilever.joint_at(length):
            return f" (to {joint})"
        for loading in cantilever.loadings(self.released, list(self.released.loads)):
            if isinstance(loading, Point | Moment):
                if loading.at == length:
                    return " (to the load)" if isinstance(loading, Point) else " (to the couple)"
            elif isinstance(loading, Udl) and length in (loading.start, loading.end):
                return " (to the start of the UDL)" if length == loading.start else " (to the end of the UDL)"
        return ""

    def meaning(self, at: int, cause: int) -> Prose:
        """What a `displacement` is, as in "Slope at B due to loads"."""
        force = self.redundants.forces[at]
        joint = force.end.near if force.end else force.joint
        due = prose("{}", unit_title(self.redundants, cause)) if cause else prose("loads")
        what = "Deflection" if force.name == "V" else "Slope"
        if force.end:
            what = "Relative rotation"
        return prose(f"{what} at {joint} due to {{}}", due)

    def _real(self, bay: Bay) -> list[tuple[Loading, Expr]]:
        loadings = bay.loadings(self.released, list(self.released.loads))
        found: list[tuple[Loading, Expr]] = []
        for each in loadings:
            if isinstance(each, Udl) and each.start != 0 and bay.span.ends == CANTILEVER:
                found += [(replace(each, start=ZERO), ONE), (replace(each, start=ZERO, end=each.start), -ONE)]
            elif not is_on_a_support(bay, each):
                found.append((each, ONE))
        return found + [(each, ONE) for each in self._from_overhangs(bay)]

    def _from_overhangs(self, bay: Bay) -> list[Moment]:
        """The couple that each overhang puts on this span. Its line is written when it is first used."""
        work, members = self.redundants.work, self.released.members
        couples = []
        sides = (members[: members.index(bay.members[0])], members[members.index(bay.members[-1]) + 1 :])
        for joint, at, beyond in zip(bay.joints, (ZERO, bay.length), sides, strict=True):
            ends = {end.near for member in beyond for end in member.ends} - {joint}
            if bay.span.ends == CANTILEVER or not beyond or ends & set(self.released.support_at):
                continue
            overhang = Bay(beyond, bay.span)
            pivot = overhang.length if at == 0 else ZERO
            formula = add_up(
                moment_about(each, pivot) for each in overhang.loadings(self.released, [*self.released.loads])
            )
            name = f"overhang_moment_{joint}"
            if formula.value != 0:
                if name not in work:
                    reason = f"Clockwise couple at {joint} from the overhang"
                    work.let(name, formula, MOMENT, label=f"M′_{{{joint}}}", reason=reason, when_used=True)
                couples.append(Moment(work[name], at))
        return couples

    def _unit(self, bay: Bay, number: int) -> list[tuple[Loading, Expr]]:
        """A redundant as loads of size 1, downward or clockwise, each with its true sign."""
        loads = self.redundants.primary.loads_for(self.redundants.forces[number])
        return [(replace(each, size=UNIT), each.size) for each in bay.loadings(self.released, loads)]
