"""The slope-deflection method.

Each end moment is written in terms of the rotations of the member's ends, and the movement δ of one across the other:

    M_AB = M_FAB + (2EI/L)(2θ_A + θ_B − 3δ/L)
    M_AB = M_FAB − M_FBA/2 + M_BA/2 + (3EI/L)(θ_A − δ/L)        if B is pinned, so that M_BA is known

Signs: end moments and rotations are positive clockwise, and δ is positive if it turns the member clockwise.

Steps:
1. Find the fixed-end moments.
2. Name the unknowns: the rotation of each free joint, and each sway.
3. Write the equation for every end.
4. Write one condition of equilibrium for each unknown: moments at a joint, or forces for a sway.
5. Solve them, and put the unknowns back to get the end moments.
"""

from sympy import Expr

from tutor.algebra.exact import ONE, components
from tutor.errors import listed
from tutor.hand_methods.displacement.sway_balance import balance_reason, describe_sways, out_of_balance, sway_symbol
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.problem import Problem
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.model.units import DEFLECTION, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import (
    held_rotation,
    imposed_offset,
    known_moment,
    record_fixed_end_moments,
)
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.sums import times
from tutor.working.equations import Condition, back_substituted, solve_together, write_equation
from tutor.working.method import Method
from tutor.working.naming import label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working, unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Term, Value, add_up, given, named, term


class SlopeDeflection:
    """Finds the end moments of a beam or frame, and the movements of its joints."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.skeleton = Skeleton(self.structure)
        self.sways = Sways(self.skeleton)
        order = list(self.structure.places)
        twins = self.sways.twins
        free = [j for j in self.skeleton.turning if not twins or order.index(j) < order.index(twins[j])]
        self.rotations = {joint: unknown(of_joint("theta", joint)) for joint in free}
        count = len(self.sways.modes)
        self.shifts = [(mode, unknown(sway_symbol(n, count), DEFLECTION)) for n, mode in enumerate(self.sways.modes)]
        self.unknowns = [*self.rotations.values(), *(size for _, size in self.shifts)]

    def record(self) -> None:
        work = self.work
        fixed = record_fixed_end_moments(self.applied, self.sways, with_movements=False)
        if not self.skeleton.spans:
            return
        self.describe_unknowns()
        moments = self.write_end_moments(fixed)
        found: dict[Expr, Term] = {}
        if self.unknowns:
            equations = self.write_conditions(moments)
            work.step("Solve for the unknowns")
            found = solve_together(work, equations, self.unknowns, self.scale)
            work.step("Final moments", "Put these back into the slope-deflection equations.")
        for end, moment in moments.items():
            if of_end("M", end) not in work:
                record = work.let if found else work.keep
                record(of_end("M", end), back_substituted(moment, found, self.scale))
        self.name_movements()

    @property
    def scale(self) -> Expr:
        """A symbolic EI stays attached to the unknowns, as EIθ."""
        parts = {part for member in self.skeleton.spans for part in components(member.EI)}
        sprung = any(support.k or support.rotational_k for support in self.structure.supports)
        return parts.pop() if len(parts) == 1 and not sprung else ONE

    def rotation(self, end: End) -> Term:
        twins = self.sways.twins
        joint = end.near
        if joint not in self.skeleton.turning:
            imposed = held_rotation(self.skeleton, end)
            return NOTHING if imposed == 0 else named(f"θ_{joint}", imposed)
        if joint in self.rotations or not twins:
            return self.rotations[joint]
        return NOTHING if twins[joint] == joint else -self.rotations[twins[joint]]

    def offset(self, member: Member) -> Term:
        swayed = [times(size, mode.offset(member)) for mode, size in self.shifts if member in mode.rotations]
        formula = add_up([imposed_offset(self.applied, self.sways, member), *swayed])
        return NOTHING if formula is NOTHING else named("δ", formula)

    def describe_unknowns(self) -> None:
        work = self.work
        skeleton = self.skeleton
        twins = self.sways.twins
        work.step("Unknowns")
        if held := [joint for joint in skeleton.joints if skeleton.is_held(joint)]:
            if any(map(self.structure.rotation_at, held)):
                work.say(f"{listed(held)} cannot turn but as given.")
            else:
                work.say(f"{listed(held)} cannot turn.")
        describe_sways(work, self.sways, self.sways.modes)
        if twins and (paired := [joint for joint in skeleton.turning if joint not in self.rotations]):
            images = [f"$θ_{j} = 0$" if twins[j] == j else f"$θ_{j} = −θ_{twins[j]}$" for j in paired]
            work.say(f"By symmetry, {listed(images)}.")
        labels = [Prose((each.label,)) for each in self.unknowns]
        work.say("That leaves {} to find." if labels else "Nothing is left to find.", series(labels))

    def write_end_moments(self, fixed: dict[End, Value]) -> dict[End, Value]:
        work = self.work
        pinned = self.skeleton.is_pinned
        work.step(
            "Slope-deflection equations",
            "For each end, $M_AB = M_FAB + (2EI/L)(2θ_A + θ_B − 3δ/L)$, where $δ$ is the movement of one end across "
            "the member from the other, positive if it turns the member clockwise.",
        )
        if any(pinned(member.ends[0]) != pinned(member.ends[1]) for member in self.skeleton.spans):
            work.say(
                "Where the far end B is pinned, its moment is known and its rotation drops out: "
                "$M_AB = M_FAB − M_FBA/2 + M_BA/2 + (3EI/L)(θ_A − δ/L)$."
            )
        moments: dict[End, Value] = {}
        for member in self.skeleton.spans:
            work.heading(f"Span {member.name}" if self.structure.kind == "beam" else f"Member {member.name}")
            EI, L = given(EI=member.EI, L=member.length)
            offset = self.offset(member)
            for end in filter(pinned, member.ends):
                moment = known_moment(self.applied, self.skeleton, end)
                moments[end] = work.let(of_end("M", end), moment, note=f"{end.near} is a pinned end")
            for end in (end for end in member.ends if not pinned(end)):
                near, far = self.rotation(end), self.rotation(end.opposite)
                if pinned(end.opposite):
                    applied = NOTHING if moments[end.opposite].value == 0 else moments[end.opposite] / 2
                    formula = fixed[end] - fixed[end.opposite] / 2 + applied + 3 * EI / L * (near - offset / L)
                else:
                    formula = fixed[end] + 2 * EI / L * (2 * near + far - 3 * offset / L)
                moments[end] = work.show(label_of(of_end("M", end)), formula, MOMENT)
        return {end: moments[end] for member in self.skeleton.spans for end in member.ends}

    def write_conditions(self, moments: dict[End, Value]) -> list[Equation]:
        work = self.work
        structure = self.structure
        work.step("Equilibrium", "Each unknown brings one condition." if len(self.unknowns) > 1 else "")
        equations = []
        for joint, rotation in self.rotations.items():
            parts: list[Term] = [moments.get(end) or work[of_end("M", end)] for end in structure.rigid_ends_at(joint)]
            support = structure.support_at.get(joint)
            if support and support.rotational_k is not None:
                parts.append(named(f"k_{joint}", support.rotational_k) * (rotation - structure.rotation_at(joint)))
            condition = Condition(add_up(parts), self.applied.couples(joints=[joint]), f"Joint {joint}")
            equations.append(write_equation(work, condition, self.unknowns))
        movements = [(self.sways.imposed, term(1)), *self.shifts]
        for mode, size in self.shifts:
            work.say("For {}: {}", size.label, balance_reason(mode))
            balance = out_of_balance(self.applied, mode, moments, movements, loaded=True)
            equations.append(write_equation(work, Condition(balance), self.unknowns))
        return equations

    def name_movements(self) -> None:
        """What the unknowns say of each joint, ready for any slope or deflection that is asked for."""
        work = self.work
        found = {each.value: work[each.target] for each in self.unknowns}
        for joint in self.skeleton.turning:
            if joint not in self.rotations:
                rotation = self.rotation(self.skeleton.core.rigid_ends_at(joint)[0]).where(found)
                work.let(of_joint("theta", joint), rotation, reason="By symmetry", when_used=True)
        axes = {"dv": DOWN}
        if not self.skeleton.is_level_beam:
            axes["dh"] = RIGHT
        for joint in self.skeleton.joints:
            for name, axis in axes.items():
                shares = [(found[size.value], mode.at_joint(joint).dot(axis)) for mode, size in self.shifts]
                parts = [times(size, share) for size, share in shares if share != 0]
                if parts:
                    formula = add_up([*parts, self.sways.imposed.at_joint(joint).dot(axis)])
                    work.let(of_joint(name, joint), formula, when_used=True)


def objection(problem: Problem[Structure]) -> str | None:
    return Skeleton(as_spans(problem)[0]).objection()


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: SlopeDeflection(applied).record())


METHOD = Method("Slope deflection", objection, solve, reference_solution)
