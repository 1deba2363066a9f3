"""The places where a structure may yield."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.algebra.exact import ZERO, symbol, tidy
from tutor.mechanics.span_loads import Force, Strip, Turn, breaks_of, transverse
from tutor.model.structure import End, Member, Structure

SectionKind = Literal["end", "load", "couple", "edge", "peak", "bar"]


@dataclass(frozen=True)
class Sought:
    """The symbol whose value at collapse is wanted: the greatest of a load, or the least of a strength."""

    symbol: Symbol
    sense: Literal[1, -1]


@dataclass(frozen=True, eq=False)
class CriticalSection:
    """A member's end, a point under a load, one side of a couple, the edge of a spread load, or a whole bar.

    A peak lies somewhere between `start` and `end`, under a spread load. For the others the two are the same.
    """

    member: Member
    kind: SectionKind
    start: Expr
    end: Expr
    strength: Expr | None  # None if it never yields.
    left: bool = False  # On the side of a couple nearer the first joint.

    @property
    def capacity(self) -> Expr:
        """The strength, of a section that is known to have one."""
        assert self.strength is not None, f"{self.member.name} never yields"
        return self.strength

    @property
    def middle(self) -> Expr:
        return tidy((self.start + self.end) / 2)

    @property
    def is_inner(self) -> bool:
        return self.kind not in ("end", "bar")

    @property
    def member_end(self) -> End:
        first, second = self.member.ends
        return first if self.start == 0 else second


def area_of(member: Member) -> Expr:
    return dict(member.parts).get("A", symbol("A"))


def strength_of(structure: Structure, member: Member) -> Expr | None:
    """A bar's squash load, or a plastic moment. A rigid member with no Mp of its own leaves yielding to the rest."""
    if member.is_bar:
        return None if member.fy is None else tidy(member.fy * area_of(member))
    others_yield = any(other.fy if other.is_bar else other.EI is not None for other in structure.members)
    return None if member.EI is None and member.Mp == symbol("Mp") and others_yield else member.Mp


def sections_of(structure: Structure) -> list[CriticalSection]:
    """Member by member, and in order along each."""
    ends = {end for joint in structure.places for end in _critical_ends(structure, joint)}
    found = []
    for member in structure.members:
        strength = strength_of(structure, member)
        if member.is_bar:
            found.append(CriticalSection(member, "bar", ZERO, ZERO, strength))
            continue
        first, second = member.ends
        if first in ends:
            found.append(CriticalSection(member, "end", ZERO, ZERO, strength))
        if strength:
            found += _inner_sections(structure, member, strength)
        if second in ends:
            found.append(CriticalSection(member, "end", member.length, member.length, strength))
    return found


def _critical_ends(structure: Structure, joint: str) -> list[End]:
    """A lone end carries no moment. Two carry the same one, so only the weaker can hinge."""
    ends = structure.rigid_ends_at(joint)
    support = structure.support_at.get(joint)
    if len(ends) > 2 or structure.couple_at(joint) != 0 or (support and support.resists_rotation):
        return ends
    if len(ends) < 2:
        return []
    first, second = (strength_of(structure, structure.member(end)) for end in ends)
    if first is None:
        return [ends[1]]
    if second is None:
        return [ends[0]]
    sign = structure.ordering.known_sign(first - second)
    if sign is None:
        return ends
    return [ends[1]] if sign > 0 else [ends[0]]


def _inner_sections(structure: Structure, member: Member, strength: Expr) -> list[CriticalSection]:
    loads = transverse(structure, member)
    ordering = structure.ordering
    breaks = breaks_of(loads, member.length, ordering)
    found = []
    for here, following in zip(breaks, [*breaks[1:], None], strict=True):
        kinds = {type(load) for load in loads if not isinstance(load, Strip) and ordering.compare(load.at, here) == 0}
        if Turn in kinds:
            if here != 0:
                found.append(CriticalSection(member, "couple", here, here, strength, left=True))
            if following is not None:
                found.append(CriticalSection(member, "couple", here, here, strength))
        elif here != 0 and following is not None:
            found.append(CriticalSection(member, "load" if Force in kinds else "edge", here, here, strength))
        strips = (load for load in loads if isinstance(load, Strip))
        if any(not ordering.less(here, strip.start) and ordering.less(here, strip.end) for strip in strips):
            found.append(CriticalSection(member, "peak", here, following, strength))
    return found
