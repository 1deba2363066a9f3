"""A straight, uniform length of a structure, seen as one span of the table."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.geometry import DOWN, RIGHT, Vector
from tutor.model.structure import End, Member, Structure
from tutor.steps.standard_cases import CANTILEVER, Ends

AXES = {"dv": DOWN, "dh": RIGHT}  # A "way" is one of these, or theta, which is clockwise.
Run = list[End]  # Members end to end.


@dataclass(frozen=True, eq=False)
class Part:
    """It runs from its fixed end, if it has one. So it may be a mirror image of the table's span."""

    structure: Structure
    run: Run
    ends: Ends

    @property
    def first(self) -> str:
        return self.run[0].near

    @property
    def last(self) -> str:
        return self.run[-1].far

    @cached_property
    def members(self) -> list[Member]:
        return [self.structure.member(end) for end in self.run]

    @cached_property
    def name(self) -> str:
        whole = End(self.first, self.last)
        return str(whole if self.run[0] == self.members[0].ends[0] else whole.opposite)

    @cached_property
    def places(self) -> dict[str, Expr]:
        return self.structure.distances_in(self.run)

    @property
    def length(self) -> Expr:
        return self.places[self.last]

    @property
    def EI(self) -> Expr | None:
        return self.members[0].EI

    @property
    def is_cantilever(self) -> bool:
        return self.ends == CANTILEVER

    @cached_property
    def along(self) -> Vector:
        return self.members[0].toward(self.run[0])

    @property
    def way(self) -> str:
        """The way in which it bends."""
        return "dv" if self.along.y == 0 else "dh"

    @cached_property
    def turn(self) -> int:
        """−1 for a mirror image, where the table's clockwise is anticlockwise."""
        return 1 if self.along.clockwise == AXES[self.way] else -1

    def runs_with(self, member: Member) -> bool:
        return member.along == self.along

    def place_of(self, member: Member, distance: Expr) -> Expr:
        """From the part's first end, for a distance from the member's first joint."""
        start = self.places[member.start.name]
        return start + distance if self.runs_with(member) else start - distance

    def joint_at(self, place: Expr) -> str | None:
        return next((joint for joint, distance in self.places.items() if tidy(distance - place) == 0), None)


def reversed_run(run: Run) -> Run:
    return [end.opposite for end in reversed(run)]


def bending_ends(structure: Structure, joint: str) -> list[End]:
    return [end for end in structure.ends_at[joint] if not structure.member(end).is_bar]


def runs_of(structure: Structure, breaks: Collection[str]) -> list[Run]:
    """The longest straight, uniform runs that pass through none of these joints."""

    def onward(end: End) -> End | None:
        others = [other for other in bending_ends(structure, end.far) if other != end.opposite]
        if end.far in breaks or len(others) != 1:
            return None
        here, there = structure.member(end), structure.member(others[0])
        return others[0] if here.EI == there.EI and here.toward(end) == there.toward(others[0]) else None

    runs: list[Run] = []
    for member in structure.members:
        if member.is_bar or any(end in run for run in runs for end in member.ends):
            continue
        run = [member.ends[1]]
        for _ in range(2):
            while following := onward(run[-1]):
                run.append(following)
            run = reversed_run(run)
        runs.append(reversed_run(run))
    return runs
