"""The forces at collapse. If none passes its strength, the static theorem proves that no other mechanism governs."""

from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, linear_parts, substitute, tidy
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.plastic.hinges import title_of
from tutor.hand_methods.plastic.mechanisms import Result
from tutor.hand_methods.plastic.overstress import record_check
from tutor.hand_methods.plastic.portal_statics import record_portal_statics
from tutor.hand_methods.plastic.question import PlasticQuestion
from tutor.hand_methods.plastic.trials import in_units
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.limit.collapse import at_collapse
from tutor.mechanics.limit.kinematics import HingeKinematics
from tutor.mechanics.limit.sections import CriticalSection, strength_of
from tutor.mechanics.measuring import measure
from tutor.model.loads import SpreadLoad
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Member
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_shears import record_end_shears
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.internal_forces import InternalForces
from tutor.steps.sums import times
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import Number, Term, add_up, term


class Proof:
    def __init__(
        self, work: Working, question: PlasticQuestion, names: dict[CriticalSection, str], tied: list[Result]
    ) -> None:
        self.work = work
        self.question = question
        self.names = names
        self.found = work[question.target]
        self.structure = at_collapse(question.structure, question.sought, self.found.value)
        self.follow_up = FollowUp(Applied(work, self.structure))
        self.signs: dict[CriticalSection, int] = {}
        placed: dict[CriticalSection, Expr] = {}
        for mechanism in (result.mechanism for result in tied):
            for section, strain in mechanism.hinges.items():
                self.signs[section] = -1 if self.structure.ordering.sample(strain) < 0 else 1
                placed[section] = mechanism.places[section]
        self.places = {
            section: placed.get(section, section.start)
            for section in question.collapse.states.sections
            if section in placed or section.kind not in ("peak", "edge")
        }

    def record(self) -> None:
        structure = self.structure
        bending = [member for member in structure.members if not member.is_bar]
        self.work.ordering = structure.ordering
        self._introduce()
        self._record_yielded()
        record_portal_statics(self.follow_up.applied)
        self._record_the_rest()
        for member in bending:
            self._record_other_ends(member)
        if structure.kind == "truss":
            self.follow_up.find_all([of_end("F", member.ends[0]) for member in structure.members])
        with self.work.if_needed():
            spans = [m for m in bending if structure.loads_of(SpreadLoad, m.name) and strength_of(structure, m)]
            self._record_peaks(spans)
        inner = [section for section in self.signs if section.is_inner and section in self.names]
        marks = {(section.member.name, self.places[section]): self.names[section] for section in inner}
        record_check(self.work, structure, marks)

    def _introduce(self) -> None:
        if any(section.kind != "bar" for section in self.signs):
            self.work.step("Moments at collapse", "Each hinge carries its plastic moment, opposing its rotation.")
        else:
            self.work.step("Forces at collapse")
        if self.question.target.name == "load_factor":
            self.work.say("Every load is now {} times its given value.", self.found)

    def _record_yielded(self) -> None:
        for section, sign in self.signs.items():
            strength: Term = Number(self._at_collapse(section.strength), (self.found.name,))
            if (share := tidy(section.strength / self.question.sought.symbol)).is_number:
                strength = self.found if share == 1 else term(share) * self.found
            where = "Yielded" if section.kind == "bar" else f"Hinge at {self.names[section]}"
            formula = times(strength, sign * self._sense(section))
            self.work.let(self._quantity(section), formula, label=self._label(section), reason=where)

    def _at_collapse(self, value: Expr) -> Expr:
        return substitute(value, {self.question.sought.symbol: self.found.value})

    def _quantity(self, section: CriticalSection) -> Quantity:
        if section.is_inner:
            return of_end("BM", section.member.ends[0], self.places[section], section.left)
        return of_end("F" if section.kind == "bar" else "M", section.member_end)

    def _label(self, section: CriticalSection) -> str:
        if section.is_inner and section in self.names:
            return f"M_{{{self.names[section]}}}"
        return ""

    def _sense(self, section: CriticalSection) -> Expr:
        """At a member's second end, a clockwise moment is a hogging one."""
        return -ONE if section.kind == "end" and section.start != 0 else ONE

    def _record_the_rest(self) -> None:
        work = self.work
        unknowns = {
            s: unknown(self._quantity(s), symbol=f"M_{self.names[s]}" if s.is_inner else "") for s in self.places
        }
        open_ = {section: sought for section, sought in unknowns.items() if sought.target not in work}
        if not open_:
            return
        conditions = self._equilibrium(unknowns)
        self._choose(open_, conditions)
        if self.structure.kind != "truss" and any(sought.target not in work for sought in open_.values()):
            work.say(
                "Each independent mechanism, with $θ = 1$, gives an equation of equilibrium: internal work = external "
                "work. A moment that opposes the rotation of its section does positive internal work."
            )
            solve_in_turn(work, conditions, list(unknowns.values()))

    def _equilibrium(self, unknowns: dict[CriticalSection, Unknown]) -> list[Condition]:
        states = self.question.collapse.states
        conditions = []
        determinate = [section for section in self.places if section.strength and states.is_determinate(section)]
        for key, mechanism in HingeKinematics(Assembly(self.structure), self.places).independent(determinate).items():
            mechanism = in_units(mechanism).mechanism
            inside = add_up(times(unknowns[s], tidy(self._sense(s) * strain)) for s, strain in mechanism.hinges.items())
            title = title_of(key, mechanism, self.names)
            if isinstance(key, CriticalSection) and not (key.is_inner and len(mechanism.hinges) > 1):
                title = (
                    f"releasing {key.member.name if key.kind == 'bar' else self.names.get(key, key.member_end.near)}"
                )
            loads = VirtualWork(mechanism).external + Number(ZERO, (self.found.name,))
            conditions.append(Condition(inside, loads, title[0].upper() + title[1:]))
        return conditions

    def _choose(self, open_: dict[CriticalSection, Unknown], conditions: list[Condition]) -> None:
        """Give values to as many as equilibrium leaves open, taking those that are the simplest shares of Mp."""
        work = self.work
        response = self.question.collapse.response
        safe = {section: measure(response, self._quantity(section)) for section in open_}

        def simplicity(section: CriticalSection) -> int:
            share = tidy(safe[section] / self._at_collapse(section.strength or ONE))
            return -share.q if share.is_Rational else -(10**30)

        symbols = [open_[section].value for section in sorted(open_, key=simplicity)]
        rows = [(linear_parts(condition.left.value, symbols)[0], ZERO) for condition in conditions]
        if free := solve_linear(rows, symbols, in_order=True).free:
            work.say(
                f"The collapse is partial, so equilibrium cannot give {len(free)} of the other values. "
                "Assume any that satisfy the yield condition."
            )
        for section in (section for section, sought in open_.items() if sought.value in free):
            work.let(self._quantity(section), term(safe[section]), label=self._label(section), reason="Assume")

    def _record_other_ends(self, member: Member) -> None:
        work = self.work
        for end in (end for end in member.ends if of_end("M", end) not in work):
            others = [other for other in self.structure.rigid_ends_at(end.near) if other != end]
            if others and not self.structure.is_released(end):
                work.let(of_end("M", end), -work[of_end("M", others[0])], reason=f"Joint {end.near}", when_used=True)
            else:
                work.let(of_end("M", end), 0, reason=f"No moment acts at {end.near}", when_used=True)

    def _record_peaks(self, members: list[Member]) -> None:
        work = self.work
        applied = self.follow_up.applied
        if members := [member for member in members if applied.across(member)]:
            record_end_shears(applied)
            work.step("Maximum moments under the distributed loads", "The moment is a maximum where the shear is zero.")
        for member in members:
            work.heading(f"{'Span' if self.structure.kind == 'beam' else 'Member'} {member.name}")
            profile = self.forces.profile("BM", member)
            profile.write()
            with work.if_decidable():
                profile.peaks("Zero shear")
            own = [section for section in self.signs if section.kind == "peak" and section.member.name == member.name]
            for section in own:
                moment = profile.formula_at(term(self.places[section]))
                work.show(self._label(section), moment, MOMENT, "At the hinge")

    @cached_property
    def forces(self) -> InternalForces:
        return InternalForces(self.follow_up.applied)
