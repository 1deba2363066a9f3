"""The forces at one section of a straight member, from all that acts on one side of it.

Seen with the member's first joint on the left, sagging, tension and upward shear on the left are positive.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.loads import Couple, Load, PointLoad, SpreadCouple, SpreadLoad
from tutor.model.structure import Member
from tutor.steps.applied import Applied
from tutor.steps.free_body import FreeBody
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.recorder import Unknown
from tutor.working.terms import NOTHING, Sum, Term


@dataclass(frozen=True)
class SideSum:
    """BM, SF or AF, as the sum of what acts on one side."""

    formula: Term
    needs: list[Unknown]  # The reactions, and forces in bars or at cuts, that are in it and are still unknown.
    words: str  # Such as "from the left".


@dataclass(frozen=True)
class Section:
    parts: FreeParts
    member: Member
    at: Expr  # From its first joint.
    left: bool = False  # Whether it is just before any load that stands there.

    def sums(self, name: str) -> list[SideSum]:
        """From both sides, the simpler first: fewer reactions to find, then no support at all, then fewer terms."""
        if name == "BM" and self._is_at_a_hinge:
            return [SideSum(NOTHING, [], "a hinge")]
        ranked = []
        for is_first in (True, False):
            body = self._side(is_first)
            formula = self._sum(name, body, is_first)
            needs = [force for force in self.parts.unknowns if force.value in formula.value.free_symbols]
            terms = len(formula.parts) if isinstance(formula, Sum) else formula is not NOTHING
            ranked.append(
                (
                    (len(needs), bool(body.holds) and terms > 0, terms),
                    SideSum(formula, needs, self._words(is_first, formula)),
                )
            )
        return [side for _, side in sorted(ranked, key=lambda pair: pair[0])]

    def simplest(self, name: str, findable: Collection[Unknown] = ()) -> SideSum | None:
        """None if each side needs a force that is neither known nor `findable`."""
        return next((side for side in self.sums(name) if all(force in findable for force in side.needs)), None)

    def known(self, name: str) -> SideSum:
        """Once the reactions on one side have been found."""
        return self.sums(name)[0]

    @property
    def _is_at_a_hinge(self) -> bool:
        structure = self.parts.structure
        if any(couple.at == self.at for couple in structure.loads_of(Couple, self.member.name)):
            return False
        ends = zip(self.member.ends, (ZERO, self.member.length), strict=True)
        return any(self.at == place and structure.is_released(end) for end, place in ends)

    def _sum(self, name: str, body: FreeBody, is_first: bool) -> Term:
        member = self.member
        if name == "BM":
            total = body.moment(member.point(self.at))
        else:
            total = body.force(-member.across if name == "SF" else -member.along)
        return positives_first(total if is_first else opposite_of(total))

    def _words(self, is_first: bool, formula: Term) -> str:
        structure, member = self.parts.structure, self.member
        end = member.ends[0 if is_first else 1]
        is_at_the_end = self.at == (ZERO if is_first else member.length)
        if is_at_the_end and formula is NOTHING and len(structure.ends_at[end.near]) == 1:
            return "an end support" if end.near in structure.support_at else "a free end"
        way = -member.along if is_first else member.along
        if way.x == 0:
            return "from above" if structure.ordering.sample(way.y) > 0 else "from below"
        return "from the right" if structure.ordering.sample(way.x) > 0 else "from the left"

    def _side(self, is_first: bool) -> FreeBody:
        parts, member = self.parts, self.member
        structure = parts.structure
        beyond = parts.behind(member.ends[0 if is_first else 1])
        own = structure.loads_on(member.name)
        loads = [
            self._clipped(load, is_first) if any(load is each for each in own) else load for load in structure.loads
        ]
        # Part of a varying load has another intensity, so it needs its own name if it has to be resolved.
        varies = any(isinstance(load, SpreadLoad) and load.first != load.last for load in own)
        applied = Applied(parts.work, structure.under(*loads), f"_{is_first}_{self.at}" if varies else "")
        members = [each for each in structure.members if each in beyond.members or each == member]
        whole = parts.body(beyond)
        return replace(whole, actions=[*parts.holding(beyond), *applied.actions(members, beyond.joints)])

    def _clipped(self, load: Load, is_first: bool) -> Load:
        """As much as lies on this side. One that lies on the other is made zero, so that the rest keep their names."""
        less = self.parts.structure.ordering.less
        if isinstance(load, PointLoad | Couple):
            return load if self._has_passed(load.at) == is_first else replace(load, size=ZERO)
        if isinstance(load, SpreadCouple):
            if less(load.start, self.at) and less(self.at, load.end):
                return replace(load, end=self.at) if is_first else replace(load, start=self.at)
            return load if less(load.start, self.at) == is_first else replace(load, size=ZERO)
        if not isinstance(load, SpreadLoad):
            return load
        if not less(load.start, self.at) or not less(self.at, load.end):
            return load if less(load.start, self.at) == is_first else replace(load, first=ZERO, last=ZERO)
        here = tidy(load.first + (load.last - load.first) * (self.at - load.start) / (load.end - load.start))
        return replace(load, end=self.at, last=here) if is_first else replace(load, start=self.at, first=here)

    def _has_passed(self, place: Expr) -> bool:
        """At an end, the section is just inside the member."""
        order = self.parts.structure.ordering.compare(place, self.at)
        if order != 0:
            return order < 0
        return self.at == 0 or (not self.left and self.at != self.member.length)
