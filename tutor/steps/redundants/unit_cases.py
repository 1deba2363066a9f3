"""The primary structure under the loads and under each unit redundant, and the movements that they cause."""

from collections.abc import Callable
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.model.structure import End, Member
from tutor.model.units import FORCE, RATIO
from tutor.steps.applied import Applied
from tutor.steps.redundants.bar_sums import record_bar_sums
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.final_forces import moment_at, record_final_forces
from tutor.steps.redundants.redundants import Redundants, record_sum
from tutor.steps.redundants.releases import meaning_of
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.movement_formula import record_load_figure
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.share import Share
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.unit_case import UnitCase
from tutor.steps.virtual_work.virtual_work import shares
from tutor.working.terms import NOTHING, Term, Value, add_up, plain, term

_MOST_FIGURES = 3


def record_unit_case(redundants: Redundants, number: int) -> LoadCase:
    work, primary = redundants.work, redundants.primary
    force = redundants.forces[number]
    title = work.prose("{} = 1", redundants.unknowns[number].label)
    work.heading(title)
    work.say(f"Put {meaning_of(force)} equal to 1.")
    applied = Applied(work.case(f"unit{number}"), primary.released.under(*primary.loads_for(force)))
    case = UnitCase(applied, number) if redundants.are_several else UnitCase(applied)
    if len(redundants.forces) <= _MOST_FIGURES:
        if force.end is None:
            record_load_figure(case, title)
        else:
            work.figure(title, lambda: PrimaryDrawing(primary, work.units).sketch({force: "1"}, loaded=False))
    return case


def tension_in(redundants: Redundants, case: LoadCase, number: int, bar: Member) -> Value:
    """In the case of one unit redundant, or with number 0 of loads, where the bar may be one that was taken out."""
    if bar.ends[0] in case.structure.ends_at.get(bar.start.name, ()):
        return case.bar(bar)
    size: Expr = ONE if number and redundants.primary.bar_of(redundants.forces[number]) == bar else ZERO
    return Value(case.letters.bar, size, FORCE)


class UnitCases:
    """Case 0 is the real loads, and case n is X_n = 1."""

    def __init__(self, redundants: Redundants) -> None:
        self.redundants = redundants
        self.work = redundants.work
        self.primary = redundants.primary
        self.is_truss = self.primary.whole.kind == "truss"
        work = self.work
        work.step("The primary structure under the loads")
        self.cases = {0: LoadCase(Applied(work.case("primary"), self.primary.released))}
        if not self.cases[0].is_balanced and not self.is_truss:
            work.say("It is a cantilever, so working from its free ends needs no reactions.")
        if redundants.forces:
            several = redundants.are_several
            work.step(
                f"The primary structure under {'unit redundants' if several else 'a unit redundant'}",
                f"Apply {'each' if several else 'the'} redundant by itself, with no other load. Small letters stand "
                "for the forces that it causes.",
            )
        self.cases |= {number: record_unit_case(redundants, number) for number in redundants.forces}
        self.bar_sums: dict[tuple[int, int], Term] = {}

    @cached_property
    def segments(self) -> list[Segment]:
        return common_segments(list(self.cases.values()))

    @cached_property
    def whole_members(self) -> list[Segment]:
        """Unit redundants put no load within a member, so their products need no breaks."""
        firsts = (segment for segment in self.segments if segment.places[0] == 0)
        return [Segment(first.member, first.origin, (ZERO, first.member.length)) for first in firsts]

    def tension(self, number: int, bar: Member) -> Value:
        return tension_in(self.redundants, self.cases[number], number, bar)

    def record(self, find_redundants: Callable[["UnitCases"], None]) -> None:
        """From the tables to the final forces, round a method's own way of finding the redundants."""
        self._record_tables()
        if self.redundants.forces:
            find_redundants(self)
        self._record_final_forces()

    def _record_tables(self) -> None:
        work = self.work
        work.step("Table of forces" if self.is_truss else "Moments in the primary structure")
        if not self.is_truss:
            record_segment_table(work, self.segments, list(self.cases.values()))
            return
        forces = {bar: [self.tension(number, bar) for number in self.cases] for bar in self.primary.whole.members}
        self.bar_sums = record_bar_sums(work, forces)

    def shares(self, first: int, second: int) -> list[Share]:
        """The work of one unit redundant, the second, on the deformations of a case."""
        segments = self.whole_members if first else self.segments
        found = shares(self.cases[first], self.cases[second], segments, bars=not self.is_truss)
        own = list(self.redundants.give(second, term(1))) if first == second else []
        if self.is_truss:
            own = [share for share in own if share.key != "released_bar"]  # It has its row in the table.
            if (in_bars := self.bar_sums[first, second]) is not NOTHING:
                found.insert(0, Share("bars", "The bars", in_bars))
        misfit = self.redundants.misfit(second) if first == 0 else ()
        return [*found, *own, *misfit]

    def record_gap(self, number: int) -> Value:
        """The movement at a redundant that the loads cause."""
        below = f"{number}L" if self.redundants.are_several else "L"
        dimension = self.redundants.dimension(number)
        return record_sum(self.work, f"Delta_{number}L", ("Δ", below), self.shares(0, number), dimension)

    def record_flexibility(self, at: int, cause: int) -> Value:
        """The movement at one redundant that a unit value of another causes."""
        name = f"delta_{self._pair(at, cause, '_')}"
        below = self._pair(at, cause, ",")
        if (twin := self.work.get(f"delta_{self._pair(cause, at, '_')}")) is not None:
            return self.work.keep(name, twin, label=f"δ_{{{below}}}")
        if not (found := self.shares(*sorted((at, cause)))):
            return self.work.let(name, 0, label=f"δ_{{{below}}}", when_used=len(self.redundants.forces) > _MOST_FIGURES)
        return record_sum(self.work, name, ("δ", below), found, RATIO)

    def _pair(self, first: int, second: int, between: str) -> str:
        """Two numbers run together, unless either might have two digits."""
        return f"{first}{between}{second}" if len(self.redundants.forces) > 9 else f"{first}{second}"

    def _record_final_forces(self) -> None:
        def combined(forces: list[Term]) -> Term:
            parts = zip(forces[1:], self.redundants.forces, strict=True)
            extra = (plain(force) * self.redundants.found(number) for force, number in parts if force.value != 0)
            return add_up([plain(forces[0]), *extra])

        def moment(end: End) -> Term:
            return combined([moment_at(case, self.segments, end) for case in self.cases.values()])

        def tension(bar: Member) -> Term:
            return combined([self.tension(number, bar) for number in self.cases])

        sigma = "Σ" if self.redundants.are_several else ""
        record_final_forces(self.redundants, moment, tension, f"M + {sigma}mX", f"S = P + {sigma}kX")
