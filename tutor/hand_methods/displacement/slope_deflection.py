"""The slope-deflection method.

Each end moment is written in terms of the rotations of the member's ends, and their relative displacement Δ:

    M_AB = M_FAB + (2EI/L)(2θ_A + θ_B − 3Δ/L)
    M_AB = M_FAB − M_FBA/2 + M_BA/2 + (3EI/L)(θ_A − Δ/L)        if B is pinned, so that M_BA is known

Signs: end moments and rotations are positive clockwise, and Δ is positive if it turns the member clockwise.

Steps:
1. Find the fixed-end moments.
2. Name the unknowns: the rotation of each free joint, and each sway. Symmetry or antisymmetry pairs the rotations.
3. Write the equation for every end.
4. Write one condition of equilibrium for each unknown: moments at a joint, or forces for a sway.
5. Solve them, and put the unknowns back to get the end moments.
"""

from sympy import Expr

from tutor.algebra.exact import ONE, components
from tutor.errors import listed
from tutor.hand_methods.displacement.half_structure import Half, half_for, joint_couples
from tutor.hand_methods.displacement.sway_balance import balance_reason, out_of_balance
from tutor.hand_methods.displacement.sway_geometry import (
    describe_sways,
    member_sway,
    say_if_symmetry_stops_sway,
    sway_symbol,
)
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.loads import Settlement, SupportRotation
from tutor.model.problem import Problem
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.model.units import DEFLECTION, MOMENT, ROTATION
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import (
    held_rotation,
    imposed_offset,
    known_moment,
    modified_moment,
    record_fixed_end_moments,
)
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.sums import times
from tutor.working.detail import BRIEF, EXAM, FULL, Detail
from tutor.working.equations import Condition, back_substituted, solve_together, write_equation
from tutor.working.method import Method
from tutor.working.naming import label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working, unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Term, Value, add_up, given, named, term
from tutor.working.writing import Stage, write


class SlopeDeflection:
    """Finds the end moments of a beam or frame, and the movements of its joints."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.skeleton = Skeleton(self.structure)
        self.sways = Sways(self.skeleton)
        self.ends = [end for member in self.skeleton.spans for end in member.ends]
        count = len(self.sways.modes)
        self.shifts = [(mode, unknown(sway_symbol(n, count), DEFLECTION)) for n, mode in enumerate(self.sways.modes)]

    def record(self) -> None:
        idea = "Write each end moment by the slope-deflection equation."
        if any(map(self.skeleton.is_held, self.skeleton.joints)) and not self.structure.loads_of(SupportRotation):
            idea += " A fixed end has $θ = 0$."
        self.fixed = record_fixed_end_moments(self.applied, self.sways, with_movements=False, idea=idea)
        if not self.skeleton.spans:
            return
        self.half = self.find_half()
        self.rotations = {j: unknown(of_joint("theta", j)) for j in self.skeleton.turning if self.is_unknown(j)}
        self.unknowns = [*self.rotations.values(), *(size for _, size in self.shifts)]
        self.describe_unknowns()
        moments = self.write_end_moments()
        if self.unknowns:
            found = solve_together(self.work, self.write_conditions(moments), self.unknowns, self.scale)
            self.work.step("Final moments", "Substitute in the slope-deflection equations.")
            self.record_final_moments(moments, found)
        self.mirror_final_moments()
        self.name_movements()

    def find_half(self) -> Half | None:
        """A sideways load at a joint counts as antisymmetric, as the beam carries half of it to the other side."""
        structure, sways = self.structure, self.sways
        if sways.twins:
            return Half(structure, sways.twins, is_symmetric=True)
        is_sprung = any(support.k is not None for support in structure.supports)
        supports_move = any(isinstance(load, Settlement | SupportRotation) for load in structure.loads)
        if is_sprung or supports_move or sways.imposed.motion:
            return None
        fixed = {end: moment.value for end, moment in self.fixed.items()}
        half = half_for(structure, fixed, joint_couples(structure), kinds=(False,))
        chords = [{end: turn for member, turn in mode.rotations.items() for end in member.ends} for mode in sways.modes]
        return half if half and self.skeleton.turning and all(half.fits(turns, {}) for turns in chords) else None

    def is_unknown(self, joint: str) -> bool:
        half = self.half
        return half is None or half.is_left(joint) or (half.is_on_axis(joint) and not half.is_symmetric)

    def is_worked(self, end: End) -> bool:
        """Or else it is the mirror image of one that is."""
        return self.half is None or self.half.has(end)

    @property
    def scale(self) -> Expr:
        """A symbolic EI stays attached to the unknowns, as EIθ."""
        parts = {part for member in self.skeleton.spans for part in components(member.EI)}
        sprung = any(support.k or support.rotational_k for support in self.structure.supports)
        return parts.pop() if len(parts) == 1 and not sprung else ONE

    def rotation(self, end: End) -> Term:
        joint = end.near
        if joint not in self.skeleton.turning:
            imposed = held_rotation(self.skeleton, end)
            return NOTHING if imposed == 0 else named(f"θ_{{{joint}}}", imposed)
        if joint in self.rotations or self.half is None:
            return self.rotations[joint]
        return NOTHING if self.half.is_on_axis(joint) else self.half.mirrored(self.rotations[self.half.twins[joint]])

    def named_rotation(self, end: End) -> Term:
        """Under its own symbol, even where it is zero or a mirror image."""
        return self.rotations.get(end.near) or named(f"θ_{{{end.near}}}", self.rotation(end))

    def offset(self, member: Member) -> Term:
        swayed = [(mode, size) for mode, size in self.shifts if member in mode.rotations]
        if len(self.shifts) == 1 and swayed:
            parts = [member_sway(swayed[0][0], member, swayed[0][1])]
        else:
            parts = [times(size, mode.offset(member)) for mode, size in swayed]
        return add_up([imposed_offset(self.applied, self.sways, member), *parts])

    def describe_unknowns(self) -> None:
        work, skeleton = self.work, self.skeleton
        work.step("Unknowns")
        held = [joint for joint in skeleton.joints if skeleton.is_held(joint)]
        if still := [joint for joint in held if self.structure.rotation_at(joint) == 0]:
            zeros = " = ".join(f"θ_{{{joint}}}" for joint in still)
            work.say(f"There is no rotation at {listed(still)}, so ${zeros} = 0$.")
        for joint in (joint for joint in held if joint not in still):
            work.say(
                f"The support at {joint} rotates by $θ_{{{joint}}}$ = {{}}.",
                (self.structure.rotation_at(joint), ROTATION),
            )
        say_if_symmetry_stops_sway(work, self.sways)
        if self.half and (paired := [joint for joint in skeleton.turning if joint not in self.rotations]):
            images = [
                work.prose(
                    f"$θ_{{{joint}}}$ = {{}}",
                    write(self.rotation(skeleton.core.rigid_ends_at(joint)[0]), Stage.SYMBOLS),
                )
                for joint in paired
            ]
            with work.only(*Detail):
                work.say(f"{self.half.reason}, {{}}.", series(images))
            if not self.half.is_symmetric:
                work.explain("The structure is symmetric, and its two halves bend the same way round as it sways.")
        describe_sways(work, self.sways.modes)
        if labels := [Prose((each.label,)) for each in self.unknowns]:
            work.say("The unknowns are {}." if len(labels) > 1 else "The only unknown is {}.", series(labels))

    def state_equations(self) -> None:
        """With only the terms that this problem has."""
        work, spans, is_pinned = self.work, self.skeleton.spans, self.skeleton.is_pinned
        letter = "Δ" if self.shifts else "δ"
        sways, sways_once = "", ""
        if self.shifts or self.sways.imposed.rotations:
            sways, sways_once = f" − 3{letter}/L", f" − {letter}/L"
        pinned = [end for end in self.ends if is_pinned(end) and not is_pinned(end.opposite)]
        if any(not any(map(is_pinned, member.ends)) for member in spans):
            work.say(f"For a member $ij$, $M_ij = M_Fij + (2EI/L)(2θ_i + θ_j{sways})$.")
        if pinned:
            is_loaded = any(known_moment(self.applied, self.skeleton, end).value != 0 for end in pinned)
            known = " + M_ji/2" if is_loaded else ""
            work.say(
                f"The moment is known at {listed(dict.fromkeys(end.near for end in pinned))}. For such a pinned end "
                f"$j$, use the modified equation $M_ij = M_Fij − M_Fji/2{known} + (3EI/L)(θ_i{sways_once})$."
            )
        if sways:
            work.explain(
                f"Here ${letter}$ is the displacement of one end relative to the other, perpendicular to the member. "
                "It is positive if it rotates the member clockwise."
            )

    def formula(self, end: End) -> Term:
        """For an end that is not pinned."""
        member = self.structure.member(end)
        EI, L = given(EI=member.EI, L=member.length)
        offset = self.offset(member)
        near = self.named_rotation(end)
        if self.skeleton.is_pinned(end.opposite):
            known = self.work[of_end("M", end.opposite)]
            return modified_moment(self.fixed, end, known) + 3 * EI / L * (near - offset / L)
        return self.fixed[end] + 2 * EI / L * (2 * near + self.named_rotation(end.opposite) - 3 * offset / L)

    def is_in_a_condition(self, end: End) -> bool:
        member = self.structure.member(end)
        return end.near in self.rotations or any(member in mode.rotations for mode, _ in self.shifts)

    def write_end_moments(self) -> dict[End, Value]:
        work, is_pinned = self.work, self.skeleton.is_pinned
        work.step("Slope-deflection equations")
        self.state_equations()
        moments: dict[End, Value] = {}
        for end in filter(self.is_worked, sorted(self.ends, key=lambda end: not is_pinned(end))):
            quantity = of_end("M", end)
            if is_pinned(end):
                moment = known_moment(self.applied, self.skeleton, end)
                with work.if_needed(), work.only(*((EXAM, FULL) if moment is NOTHING else Detail)):
                    moments[end] = work.let(quantity, moment, reason=f"Pinned end {end.near}")
            elif not self.unknowns:
                with work.if_needed():
                    moments[end] = work.let(quantity, self.formula(end))
            else:
                with work.only(*(Detail if self.is_in_a_condition(end) else (EXAM, FULL))):
                    moments[end] = work.show(label_of(quantity), self.formula(end), MOMENT)
        if half := self.half:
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
        solved = {each.value: work[each.target] for each in self.unknowns}
        for end in (end for end in self.ends if self.is_worked(end) and of_end("M", end) not in work):
            is_written = self.is_in_a_condition(end)
            with work.if_needed():
                with work.only(*(Detail if is_written else (EXAM, FULL))):
                    final = work.let(of_end("M", end), back_substituted(moments[end], found, self.scale))
                if not is_written:
                    with work.only(BRIEF):
                        work.show(final.label, self.formula(end).where(solved), MOMENT)

    def mirror_final_moments(self) -> None:
        if half := self.half:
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
        for joint, rotation in self.rotations.items():
            parts: list[Term] = [moments.get(end) or work[of_end("M", end)] for end in structure.rigid_ends_at(joint)]
            support = structure.support_at.get(joint)
            if support and support.rotational_k is not None:
                parts.append(named(f"k_{joint}", support.rotational_k) * (rotation - structure.rotation_at(joint)))
            condition = Condition(add_up(parts), self.applied.couples(joints=[joint]), f"Joint {joint}")
            equations.append(write_equation(work, condition, self.unknowns))
        movements = [(self.sways.imposed, term(1)), *self.shifts]
        for mode, size in self.shifts:
            work.say("{}", balance_reason(mode))
            reason = work.prose("Shear equation for {}", size.label)
            balance = out_of_balance(self.applied, mode, moments, movements, loaded=True)
            equations.append(write_equation(work, Condition(balance, reason=reason), self.unknowns))
        return equations

    def name_movements(self) -> None:
        """What the unknowns say of each joint, ready for any slope or deflection that is asked for."""
        work = self.work
        found = {each.value: work[each.target] for each in self.unknowns}
        for joint in self.skeleton.turning:
            if self.half and joint not in self.rotations:
                rotation = self.rotation(self.skeleton.core.rigid_ends_at(joint)[0]).where(found)
                work.let(of_joint("theta", joint), rotation, reason=self.half.reason, when_used=True)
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
