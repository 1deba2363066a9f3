"""The primary structure under the loads and under each unit redundant, and the displacements that they cause."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property

from tutor.algebra.exact import ONE, ZERO
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member
from tutor.model.units import RATIO
from tutor.notation.markup import EQUALS, GAP, INTEGRAL, Markup, Name, fraction_of, row, sum_of
from tutor.notation.names import maths
from tutor.sketch.shapes import Sketch, Text
from tutor.steps.applied import Applied
from tutor.steps.redundants.bar_sums import FLEXIBILITY, record_bar_sums
from tutor.steps.redundants.final_forces import moment_at, record_final_forces
from tutor.steps.redundants.quoted import QuotedBeam
from tutor.steps.redundants.redundants import Redundants, record_sum
from tutor.steps.redundants.solved import end_moment_by_statics
from tutor.steps.redundants.unit_redundant import (
    MOST_FIGURES,
    record_unit_case,
    tension_in,
    unit_case,
    unit_sketch,
    unit_title,
)
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.sums import times
from tutor.steps.virtual_work.figures import load_sketch, record_force_diagrams, side_by_side, with_origins
from tutor.steps.virtual_work.forces import REAL, real_letters
from tutor.steps.virtual_work.load_cases import IMPOSED, LoadCase, is_cantilever
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.segments import Segment, length_element
from tutor.steps.virtual_work.share import Share
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.truss_figure import record_truss_figure
from tutor.steps.virtual_work.virtual_work import shares
from tutor.working.detail import BRIEF, EVERY_LEVEL, FULL
from tutor.working.prose import Prose, prose, series
from tutor.working.terms import NOTHING, Term, Value, add_up, term

_MOMENTS_STEP = "moments in the primary structure"


class UnitCases:
    """Case 0 is the real loads, and case n is X_n = 1.

    With `quoting`, a primary beam whose displacements are standard results is `quoted`, and then there are no cases.
    """

    def __init__(self, redundants: Redundants, quoting: bool = True) -> None:
        self.redundants = redundants
        self.work = redundants.work
        self.primary = redundants.primary
        self.is_truss = self.primary.whole.kind == "truss"
        self.quoted = QuotedBeam.of(redundants) if quoting else None
        self.cases: dict[int, LoadCase] = {}
        self.bar_sums: dict[tuple[int, int], Term] = {}
        if self.quoted:
            return
        redundants.has_primary_moments = True
        if is_cantilever(self.primary.released) and 0 < len(redundants.forces) <= MOST_FIGURES:
            self._record_cantilever()
        else:
            self._record_loads()
            self._record_unit_redundants()

    def _record_cantilever(self) -> None:
        """It needs no reactions, so one step and one figure hold every case."""
        work, redundants, released = self.work, self.redundants, self.primary.released
        work.step("Moments in the primary structure", key=_MOMENTS_STEP)
        self.cases = {0: LoadCase(Applied(work.case("primary"), released))}
        self.cases |= {number: unit_case(redundants, number) for number in redundants.forces}
        causes = [prose("the loads cause {}", self.cases[0].letters.moment)]
        titled: list[tuple[Text, Callable[[], Sketch]]] = []
        if self.cases[0].is_loaded:
            titled.append(("Loads", load_sketch(self.cases[0])))
        for number in redundants.forces:
            title = unit_title(redundants, number)
            causes.append(prose("{} causes {}", title, self.cases[number].letters.moment))
            titled.append((title, unit_sketch(redundants, number, self.cases[number])))
        work.say("Work from the free end. Here {}.", series(causes))

        def draw() -> list[Sketch]:
            sketches = [replace(sketch(), title=title) for title, sketch in titled]
            return side_by_side(released, [with_origins(sketches[0], released, self.segments), *sketches[1:]])

        work.figure("The primary structure in each load case", draw)

    def _record_loads(self) -> None:
        work, primary = self.work, self.primary
        work.step("The primary structure under the loads")
        letters = real_letters(work)
        if work.problem and any(each.name == "P" for each in work.problem.symbols):
            letters = letters._replace(bar=Name("F′"))
        else:
            letters = letters._replace(bar=REAL.bar)
        primes = not primary.keeps_its_reactions
        is_loaded = not all(isinstance(load, IMPOSED) for load in primary.released.loads)
        if primes and is_loaded and not is_cantilever(primary.released):
            ends_at = primary.released.ends_at
            is_hung = self.is_truss and all(len(ends_at[joint]) == 1 for joint in primary.released.support_at)
            with work.only(FULL) if is_hung else nullcontext():  # Its bars are found with no reactions.
                work.say("A prime (′) marks a reaction of the primary structure.")
        applied = Applied(work.case("primary"), primary.released)
        if self.is_truss and is_loaded:
            record_truss_figure(applied, work.units, "The loads on the primary structure")
        case = self.cases[0] = LoadCase(applied, letters, primes=primes)
        if self.is_truss or not is_loaded:
            return
        if not case.is_balanced:
            work.say("It is a cantilever. Work from the free end, so that no reaction is needed.")
        draw = load_sketch(case)
        work.figure("The loads on the primary structure", lambda: with_origins(draw(), case.structure, self.segments))

    def _record_unit_redundants(self) -> None:
        work, redundants = self.work, self.redundants
        caused = "member forces $k$" if self.is_truss else "moment $m$"
        if redundants.are_several:
            work.step("Unit redundants", f"Apply each redundant alone, with the value 1, and find its {caused}.")
        elif redundants.forces:
            work.step("Unit redundant", f"Apply only {{}} = 1. It causes the {caused}.", redundants.unknowns[1].label)
        self.cases |= {number: record_unit_case(redundants, number) for number in redundants.forces}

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
        if self.quoted is None:
            self._record_tables()
        if self.redundants.forces:
            find_redundants(self)
        if self.quoted is None:
            self._superpose()
        else:
            parts = FreeParts(Applied(self.work, self.primary.whole))
            record_final_forces(self.redundants, lambda end: end_moment_by_statics(parts, end), lambda _: NOTHING, None)

    def _record_tables(self) -> None:
        work, cases = self.work, list(self.cases.values())
        if not work.is_in_step(_MOMENTS_STEP):
            work.step("Table of member forces" if self.is_truss else "Table of moments")
        letters = {n: case.letters.bar if self.is_truss else case.letters.moment for n, case in self.cases.items()}
        causes = [prose("{} causes {}", unit_title(self.redundants, n), letters[n]) for n in self.redundants.forces]
        if cases[0].is_loaded:
            causes.insert(0, prose("the loads cause {}", letters[0]))
        if causes:
            where = "truss, by the method of joints" if self.is_truss else "structure"
            work.idea(f"In the primary {where}, {{}}.", series(causes))
        if self.is_truss:
            forces = {bar: [self.tension(n, bar) for n in self.cases] for bar in self.primary.whole.members}
            self.bar_sums = record_bar_sums(work, forces)
        else:
            record_segment_table(work, self.segments, cases)
        record_force_diagrams(work, self.segments, cases)

    def shares(self, first: int, second: int) -> list[Share]:
        """The work of one unit redundant, the second, on the deformations of a case."""
        if self.quoted:
            found = self.quoted.shares(second, first)
        else:
            segments = self.whole_members if first else self.segments
            found = shares(self.cases[first], self.cases[second], segments, bars=not self.is_truss)
        own = list(self.redundants.give(second, term(1))) if first == second else []
        if self.is_truss:
            own = [share for share in own if share.key != "released_bar"]  # It has its row in the table.
            if (in_bars := self.bar_sums[first, second]) is not NOTHING:
                found.insert(0, Share("bars", "", in_bars))
        misfit = self.redundants.misfit(second) if first == 0 else ()
        return [*found, *own, *misfit]

    def gap_label(self, number: int) -> Markup:
        return maths(f"Δ_{{{self._gap_subscript(number)}}}")

    def flexibility_label(self, at: int, cause: int) -> Markup:
        return maths(f"δ_{{{self._subscripts(at, cause)}}}")

    def _gap_subscript(self, number: int) -> str:
        if self.redundants.places:
            return self.redundants.places[number]
        return f"{number}L" if self.redundants.are_several else "L"

    def _subscripts(self, at: int, cause: int) -> str:
        places = self.redundants.places
        return places[at] + places[cause] if places else self._pair(at, cause, ",")

    def _pair(self, first: int, second: int, between: str) -> str:
        """Two numbers run together, unless either might have two digits."""
        return f"{first}{between}{second}" if len(self.redundants.forces) > 9 else f"{first}{second}"

    def record_gap(self, number: int) -> Value:
        """The displacement at a redundant that the loads cause."""
        label = "Δ", self._gap_subscript(number)
        found = self.shares(0, number)
        most = 0 if any(share.key.startswith("load") for share in found) else 2  # A line for each quoted load.
        if self.has_many_integrals:
            found = [share.worked_by("antiderivative") for share in found]
        dimension = self.redundants.dimension(number)
        return record_sum(self.work, f"Delta_{number}L", label, found, dimension, most, self.has_many_integrals)

    @property
    def has_many_integrals(self) -> bool:
        return self.redundants.are_several and not (self.quoted or self.is_truss)

    @property
    def integrals_in_words(self) -> Prose | None:
        """Their formulas are stated once for all, where there are many."""
        if not self.has_many_integrals or any(m.is_bar or m.AE is not None for m in self.primary.whole.members):
            return None
        length = row(GAP, maths(length_element(self.primary.whole)))
        real = self.cases[0].letters.moment
        gap, flexibility = (
            row(INTEGRAL, fraction_of(row(first, maths("m_i")), maths("EI")), length) for first in (real, maths("m_j"))
        )
        return prose("At redundant $i$, $Δ$ = {} and $δ_ij$ = {}.", gap, flexibility)

    def state_the_integrals(self) -> None:
        if integrals := self.integrals_in_words:
            with self.work.only(*EVERY_LEVEL):
                self.work.say(integrals)

    def record_flexibility(self, at: int, cause: int) -> Value:
        """The displacement at one redundant that a unit value of another causes."""
        work = self.work
        name = f"delta_{self._pair(at, cause, '_')}"
        label = self.flexibility_label(at, cause)
        is_large = len(self.redundants.forces) > MOST_FIGURES
        if (twin := work.get(f"delta_{self._pair(cause, at, '_')}")) is not None:
            if is_large:
                return work.keep(name, twin, twin.dimension, label)
            with work.only(BRIEF, FULL) if self.redundants.by_name else nullcontext():  # A sentence has said so.
                return work.let(name, twin, twin.dimension, label=label, reason="By Maxwell's theorem")
        found = self.shares(cause, at) if self.quoted else self.shares(*sorted((at, cause)))
        if not found:
            return work.let(name, 0, label=label, when_used=is_large)
        are_forces = all(self.redundants.forces[number].name != "M" for number in (at, cause))
        dimension = FLEXIBILITY if are_forces else RATIO
        subscripted = "δ", self._subscripts(at, cause)
        if not self.has_many_integrals or any(member.arc or member.is_tapered for member in self.primary.whole.members):
            return record_sum(work, name, subscripted, found, dimension)
        return record_sum(work, name, subscripted, [share.worked_by("none") for share in found], dimension, 3, True)

    @property
    def final_tension(self) -> Markup:
        """F = P + kX"""
        unknowns = self.redundants.unknowns
        terms = [row(self.cases[number].letters.bar, size.label) for number, size in unknowns.items()]
        if len(terms) > MOST_FIGURES:
            terms = [maths("ΣkX")]
        if self.cases[0].is_loaded:
            terms.insert(0, self.cases[0].letters.bar)
        return row(Name("F"), EQUALS, sum_of(terms))

    def _superpose(self) -> None:
        redundants = self.redundants

        def combined(forces: list[Term]) -> Term:
            parts = zip(forces[1:], redundants.forces, strict=True)
            return add_up([forces[0], *(force * redundants.found(n) for force, n in parts if force.value != 0)])

        def moment(end: End) -> Term:
            """M and m are as in the table, so at a member's second joint the clockwise moment is their opposite."""
            sign = ONE if end == self.primary.whole.member(end).ends[0] else -ONE
            clockwise = {case.letters.moment: moment_at(case, self.segments, end) for case in self.cases.values()}
            tabled = [Value(letter, sign * each.value, sources=each.inputs) for letter, each in clockwise.items()]
            return times(combined(list(tabled)), sign)

        def tension(bar: Member) -> Term:
            return combined([self.tension(number, bar) for number in self.cases])

        def reaction(quantity: Quantity) -> Term | None:
            forces = [case.work.get(quantity) for case in self.cases.values()]
            known: list[Term] = [force for force in forces if force is not None]
            return combined(known) if len(known) == len(forces) else None

        by_statics = is_cantilever(self.primary.released)
        formula = prose("{}", self.final_tension) if self.is_truss else ""
        record_final_forces(redundants, moment, tension, None if by_statics else reaction, formula)
