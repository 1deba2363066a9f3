"""The slope-deflection method.

Each end moment is written in terms of the rotations of the member's ends, and their relative displacement Δ:

    M_AB = M_FAB + (2EI/L)(2θ_A + θ_B − 3Δ/L)
    M_AB = M_FAB − M_FBA/2 + (3EI/L)(θ_A − Δ/L)        if B is pinned, so that M_BA = 0

Signs: end moments and rotations are positive clockwise, and Δ is positive if it turns the member clockwise.

Steps:
1. Find the fixed-end moments.
2. Name the unknowns: the rotation of each free joint, and each sway (slope_unknowns.py).
3. Write the equation for every end.
4. Write one condition of equilibrium for each unknown: moments at a joint, or forces for a sway.
5. Solve them, and put the unknowns back to get the end moments.
"""

from sympy import Expr

from tutor.algebra.exact import ONE, components
from tutor.hand_methods.displacement.half_structure import Half
from tutor.hand_methods.displacement.meeting_legs import meeting_legs
from tutor.hand_methods.displacement.slope_unknowns import ContinuousSkeleton, Unknowns
from tutor.hand_methods.displacement.sway_balance import balance_reason, out_of_balance
from tutor.model.loads import SupportRotation
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import (
    imposed_offset,
    modified_moment,
    record_fixed_end_moments,
)
from tutor.steps.end_moments.settlement import record_settled_beam
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.working.detail import BRIEF, EXAM, FULL, Detail
from tutor.working.equations import Condition, back_substituted, solve_together, write_equation
from tutor.working.method import Method
from tutor.working.naming import label_of
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Term, Value, add_up, given, named, term


class SlopeDeflection:
    """Finds the end moments of a beam or frame, and the movements of its joints."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.skeleton = ContinuousSkeleton(self.structure)
        self.sways = Sways(self.skeleton)
        self.ends = [end for member in self.skeleton.spans for end in member.ends]

    def record(self) -> None:
        idea = "Write each end moment by the slope-deflection equation."
        if any(map(self.skeleton.is_held, self.skeleton.joints)) and not self.structure.loads_of(SupportRotation):
            idea += " A fixed end has $θ = 0$."
        self.fixed = record_fixed_end_moments(self.applied, self.sways, with_movements=False, idea=idea)
        if not self.skeleton.spans:
            return
        self.unknowns = Unknowns(self.applied, self.sways, self.fixed)
        self.unknowns.describe()
        moments = self.write_end_moments()
        if self.unknowns.all:
            found = solve_together(self.work, self.write_conditions(moments), self.unknowns.all, self.scale)
            self.work.step("Final moments", "Substitute in the slope-deflection equations.")
            self.record_final_moments(moments, found)
        self.mirror_final_moments()
        self.unknowns.name_movements()

    @property
    def scale(self) -> Expr:
        """A symbolic EI stays attached to the unknowns, as EIθ."""
        parts = {part for member in self.skeleton.spans for part in components(member.EI)}
        sprung = any(support.k or support.rotational_k for support in self.structure.supports)
        return parts.pop() if len(parts) == 1 and not sprung else ONE

    def state_equations(self) -> None:
        """With only the terms that this problem has."""
        work, spans, is_pinned = self.work, self.skeleton.spans, self.skeleton.is_pinned
        letter = "Δ" if self.unknowns.shifts else "δ"
        sways, near = "", "θ_i"
        if self.unknowns.shifts or self.sways.imposed.rotations:
            sways, near = f" − 3{letter}/L", f"(θ_i − {letter}/L)"
        pinned = [end for end in self.ends if is_pinned(end) and not is_pinned(end.opposite)]
        if any(not any(map(is_pinned, member.ends)) for member in spans):
            work.say(f"For a member $ij$, $M_ij = M_Fij + (2EI/L)(2θ_i + θ_j{sways})$.")
        if pinned:
            work.say(f"If end $j$ is pinned, $M_ji = 0$. This gives $M_ij = M_Fij − M_Fji/2 + (3EI/L){near}$.")
        if sways:
            work.say(f"The relative displacement ${letter}$ of the ends is positive if it turns the member clockwise.")
        record_settled_beam(work, self.sways)
        for member in spans:
            work.reveal(imposed_offset(self.applied, self.sways, member).inputs)

    def formula(self, end: End) -> Term:
        """For an end that is not pinned."""
        member = self.structure.member(end)
        EI, L = given(EI=member.EI, L=member.length)
        offset = self.unknowns.offset(member)
        near = self.unknowns.named_rotation(end)
        if self.skeleton.is_pinned(end.opposite):
            known = self.work[of_end("M", end.opposite)]
            return modified_moment(self.fixed, end, known) + 3 * EI / L * (near - offset / L)
        return self.fixed[end] + 2 * EI / L * (2 * near + self.unknowns.named_rotation(end.opposite) - 3 * offset / L)

    def is_in_a_condition(self, end: End) -> bool:
        member = self.structure.member(end)
        return end.near in self.unknowns.rotations or any(member in mode.rotations for mode, _ in self.unknowns.shifts)

    def write_end_moments(self) -> dict[End, Value]:
        work, is_pinned = self.work, self.skeleton.is_pinned
        if self.unknowns.shifts:
            work.step("Slope-deflection equations")
        self.state_equations()
        moments: dict[End, Value] = {}
        for end in filter(self.unknowns.is_worked, sorted(self.ends, key=lambda end: not is_pinned(end))):
            quantity = of_end("M", end)
            if is_pinned(end):
                with work.if_needed(), work.only(EXAM, FULL):
                    moments[end] = work.let(quantity, NOTHING, reason=f"Pinned end {end.near}")
            elif not self.unknowns.all:
                with work.if_needed():
                    moments[end] = work.let(quantity, self.formula(end))
            else:
                with work.only(*(Detail if self.is_in_a_condition(end) else (EXAM, FULL))):
                    moments[end] = work.show(label_of(quantity), self.formula(end), MOMENT)
        if half := self.unknowns.half:
            for end in (end for end in self.ends if end not in moments):
                moments[end] = self.mirrored_moment(half, end, moments[half.image(end)])
        return moments

    def mirrored_moment(self, half: Half, end: End, image: Value) -> Value:
        """It has a line only if an equation of equilibrium needs it."""
        with self.work.only(*(Detail if self.is_in_a_condition(end) and image.value != 0 else ())):
            return self.work.show(label_of(of_end("M", end)), half.mirrored(image), MOMENT, half.reason)

    def record_final_moments(self, moments: dict[End, Value], found: dict[Expr, Term]) -> None:
        """The brief working has not yet written the equation of an end that was in no condition."""
        work = self.work
        solved = {each.value: work[each.target] for each in self.unknowns.all}
        for end in (end for end in self.ends if self.unknowns.is_worked(end) and of_end("M", end) not in work):
            is_written = self.is_in_a_condition(end)
            with work.if_needed():
                with work.only(*(Detail if is_written else (EXAM, FULL))):
                    final = work.let(of_end("M", end), back_substituted(moments[end], found, self.scale))
                if not is_written:
                    with work.only(BRIEF):
                        work.show(final.label, self.formula(end).where(solved), MOMENT)

    def mirror_final_moments(self) -> None:
        if half := self.unknowns.half:
            with self.work.if_needed():
                for end in (end for end in self.ends if not half.has(end)):
                    image = self.work[of_end("M", half.image(end))]
                    self.work.let(of_end("M", end), half.mirrored(image), reason=half.reason)

    def write_conditions(self, moments: dict[End, Value]) -> list[Equation]:
        work = self.work
        structure = self.structure
        work.step("Equilibrium equations")
        work.explain("There is one equation for each unknown: $ΣM = 0$ at a joint, or the shear equation of a sway.")
        equations = []
        for joint, rotation in self.unknowns.rotations.items():
            parts: list[Term] = [moments.get(end) or work[of_end("M", end)] for end in structure.rigid_ends_at(joint)]
            support = structure.support_at.get(joint)
            if support and support.rotational_k is not None:
                parts.append(named(f"k_{joint}", support.rotational_k) * (rotation - structure.rotation_at(joint)))
            condition = Condition(add_up(parts), self.applied.couples(joints=[joint]), f"Joint {joint}")
            equations.append(write_equation(work, condition, self.unknowns.all))
        movements = [(self.sways.imposed, term(1)), *self.unknowns.shifts]
        for mode, size in self.unknowns.shifts:
            if legs := meeting_legs(mode):
                legs.describe(work)
                reason = work.prose("$ΣM_O = 0$")
                balance = legs.moment(self.applied, moments, loaded=True)
            else:
                work.say("{}", balance_reason(mode))
                reason = work.prose("Shear equation for {}", size.label)
                balance = out_of_balance(self.applied, mode, moments, movements, loaded=True)
            equations.append(write_equation(work, Condition(balance, reason=reason), self.unknowns.all))
        return equations


def objection(problem: Problem[Structure]) -> str | None:
    return Skeleton(as_spans(problem)[0]).objection()


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: SlopeDeflection(applied).record())


METHOD = Method("Slope deflection", objection, solve, reference_solution)
