"""Kani's method of rotation and displacement contributions.

It is the slope-deflection equation, solved by iteration. With M′ for what a joint's rotation adds at an end, and M″
for what a sway adds to a member,

    M_AB  = M_FAB + 2M′_AB + M′_BA + M″_AB
    M′_AB = μ_AB (M_F,A + ΣM′ at the far ends + ΣM″)        μ = −K / (2ΣK)
    M″    = ν (M_r + Σc(M′ at both ends))                   ν = −3cK / (2Σmc²K)

Signs: end moments are positive clockwise on the member, and a storey's shear is positive the way that it sways.

Steps:
1. Find the fixed-end moments, and release the pinned ends.
2. At each joint, find the rotation factors μ and the restraint moment M_F.
3. For each sway, find the displacement factors ν and the storey moment M_r (kani_storeys.py).
4. Go round the joints and storeys until nothing changes (kani_table.py), and draw the boxes (kani_diagram.py).
5. Add up the final moments.
"""

from collections.abc import Mapping

from tutor.algebra.exact import ONE, components, tidy
from tutor.errors import listed
from tutor.hand_methods.displacement.distribution_factors import Distribution, joint_rows
from tutor.hand_methods.displacement.half_structure import Half, half_for, joint_couples
from tutor.hand_methods.displacement.kani_diagram import record_box_diagram
from tutor.hand_methods.displacement.kani_storeys import Storey
from tutor.hand_methods.displacement.kani_table import Contribution, FinalSum, Iteration, Station, exact_contributions
from tutor.hand_methods.displacement.moment_distribution import objection
from tutor.hand_methods.displacement.sway_geometry import describe_sways, say_if_symmetry_stops_sway
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import End, Member, Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment, modified_moment, record_fixed_end_moments
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.exact_reference import reference_solution
from tutor.steps.span_by_span import solve_by_spans
from tutor.working.detail import BRIEF, EXAM, FULL, Detail
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, named, plain, term


class Kani:
    """Finds the end moments of a beam or frame."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.skeleton = Skeleton(self.structure)
        self.sways = Sways(self.skeleton)
        self.storeys = [Storey(applied, self.sways, mode) for mode in self.sways.modes]
        self.ends = [end for member in self.skeleton.spans for end in member.ends]

    def record(self) -> None:
        work = self.work
        idea = "Find the rotation contributions $M′$ by iteration. Then $M_ij = M_Fij + 2M′_ij + M′_ji$."
        if self.storeys:
            idea = "Find the contributions of rotation, $M′$, and of sway, $M′′$, by iteration, and add them up."
        self.fixed: dict[End, Term] = dict(record_fixed_end_moments(self.applied, self.sways, idea=idea))
        say_if_symmetry_stops_sway(work, self.sways)
        self.half = self.find_half()
        self.sharing = Distribution(self.sways, self.half)
        self.release_pinned_ends()
        self.iterations: list[Iteration] = []  # Those whose last cycle gives the final moments.
        stations = []
        if self.skeleton.turning and (factors := self.record_rotation_factors()):
            stations += self.record_restraint_moments(factors)
        stations += self.record_storeys()
        found = self.record_contributions(stations) if stations else {}
        if self.ends:
            self.record_final_moments(found)

    def find_half(self) -> Half | None:
        """For symmetric loads, with no sway."""
        if self.storeys or not self.skeleton.turning:
            return None
        fixed = {end: moment.value for end, moment in self.fixed.items()}
        return half_for(self.structure, fixed, joint_couples(self.structure), kinds=(True,))

    def release_pinned_ends(self) -> None:
        work = self.work
        is_pinned = self.skeleton.is_pinned
        pinned = [end for end in self.ends if is_pinned(end) and end in self.sharing.ends]
        if pinned:
            joints = listed(dict.fromkeys(end.near for end in pinned))
            work.say(f"The moment is known at {joints}. Release it, and carry over half to the other end of the span.")
        for end in pinned:
            known = known_moment(self.applied, self.skeleton, end)
            reason = f"Pinned end {end.near}" if known is NOTHING else f"By statics at {end.near}"
            with work.if_needed(), work.only(*((EXAM, FULL) if known is NOTHING else Detail)):
                moment = work.let(of_end("M", end), known, reason=reason)
            far = end.opposite
            if not is_pinned(far) and moment.value != self.fixed[end].value:
                formula = modified_moment(self.fixed, far, moment)
                label, reason = f"M_{{F{far}}}^*", f"Releasing the pinned end {end.near}"
                self.fixed[far] = work.let(f"FEM_modified_{far}", formula, MOMENT, label=label, reason=reason)
            self.fixed[end] = moment

    def stiffness(self, member: Member) -> Term:
        relative = term(tidy(member.rigidity / self.sharing.reference_rigidity)) / distance(member.length)
        if any(map(self.skeleton.is_pinned, member.ends)):
            return term(3) / 4 * relative
        return term(1) / 2 * relative if self.half and self.half.crosses(member.ends[0]) else relative

    def record_rotation_factors(self) -> dict[str, dict[End, Value]]:
        work = self.work
        sharing = {joint: self.sharing.sharing(joint) for joint in self.sharing.joints}
        work.step("Rotation factors and restraint moments" if sharing else "Symmetry")
        if self.half:
            with work.only(*Detail):
                work.say(self.sharing.symmetry_in_words())
        if not sharing:
            return {}
        ratio = "EI/L" if self.sharing.reference_rigidity == 1 else "I/L"
        why = f"The rotation factor is $μ = −K/(2ΣK)$, with $K = {ratio}$."
        if any(self.skeleton.is_pinned(end.opposite) for ends in sharing.values() for end in ends):
            why += " Take ¾ of $K$ if the far end is pinned."
            work.idea(why)
        work.say(why)
        factors = {}
        rows = []
        for joint, ends in sharing.items():
            formulas = {end: self.stiffness(self.structure.member(end)) for end in ends}
            stiffness = {end: work.keep(f"kani_stiffness_{end}", formula) for end, formula in formulas.items()}
            whole = work.keep(f"kani_stiffness_{joint}", add_up(stiffness.values()))
            factors[joint] = {end: work.keep(f"rotation_factor_{end}", -stiffness[end] / (2 * whole)) for end in ends}
            rows += joint_rows(joint, formulas, stiffness, whole, factors[joint])
        work.table(["Joint", "Member", "$K$", "$ΣK$", "Rotation factor $μ$ (adding to −½)"], rows)
        return factors

    def record_restraint_moments(self, factors: dict[str, dict[End, Value]]) -> list[Station]:
        self.work.say("The restraint moment at a joint is the sum of its fixed-end moments.")
        if any(map(self.structure.couple_at, factors)):
            self.work.say("Subtract any clockwise couple that is applied to the joint.")
        stations = []
        for joint, at_joint in factors.items():
            formula = add_up(self.fixed[end] for end in self.structure.rigid_ends_at(joint))
            formula -= self.applied.couples(joints=[joint])
            moment = self.work.let(f"restraint_moment_{joint}", formula, MOMENT, label=f"ΣM_{{F{joint}}}")
            gathered = [key for end in at_joint for key in self.turned(end.opposite)]
            gathered += [key for end in at_joint for key in self.swayed(end)]
            own = {Contribution(end): factor for end, factor in at_joint.items()}
            stations.append(Station(f"Joint {joint}", moment, dict.fromkeys(gathered, ONE), own))
        return stations

    def turned(self, end: End) -> list[Contribution]:
        if end.near in self.sharing.joints and not self.skeleton.is_pinned(end):
            return [Contribution(end)]
        return []

    def swayed(self, end: End) -> list[Contribution]:
        member = self.structure.member(end)
        return [storey.contribution(member) for storey in self.storeys if member in storey.members]

    def record_storeys(self) -> list[Station]:
        work = self.work
        if not self.storeys:
            return []
        work.step("Displacement factors and storey moments")
        describe_sways(work, self.sways.modes, drawn=any(mode.direction is None for mode in self.sways.modes))
        members = {member: storey for storey in self.storeys for member in storey.members}
        if any(storey.is_propped(member) for member, storey in members.items()):
            why = (
                "The displacement factor is $ν = −3cK/(2Σmc²K)$, where $c = h_r/h$. For a column with a pinned end, "
                "take $1.5h$, ¾ of $K$ and $m = 0.75$. For any other, $m = 1$."
            )
        elif all(storey.is_plain for storey in self.storeys):
            why = "The displacement factor is $ν = −3K/(2ΣK)$, summed over the columns of the storey. Then $Σν = −1.5$."
        else:
            why = "The displacement factor is $ν = −3cK/(2Σc²K)$, where $c = h_r/h$. As a check, $Σcν = −1.5$."
        if any(storey.height(member) != member.length for storey in self.storeys for member in storey.members):
            why += " Here $h$ is the member's length, divided by the relative displacement of its ends in a unit sway."
        work.say(why)
        stiffness = {member: self.named_stiffness(member) for member in members}
        return [storey.record(stiffness, self.fixed, self.storeys) for storey in self.storeys]

    def named_stiffness(self, member: Member) -> Term:
        names = [f"kani_stiffness_{end}" for end in member.ends]
        return self.work.get(names[0]) or self.work.get(names[1]) or self.work.keep(names[0], self.stiffness(member))

    def record_contributions(self, stations: list[Station]) -> dict[Contribution, Value]:
        """Where no sum takes in another contribution, one cycle is exact."""
        work = self.work
        work.step("Rotation and displacement contributions" if self.storeys else "Rotation contributions")
        self.describe_cycle(stations)
        limits = exact_contributions(stations)
        parts = list(dict.fromkeys(part for station in stations for part in components(station.moment.value)))
        iterations = [Iteration(stations, limits, self.final_sums(), part) for part in parts]
        if not any(station.gathered for station in stations):
            found = self.record_one_cycle(stations)
            self.draw(iterations)
            return found
        if len(iterations) == 1:
            iterations[0].write_first_cycles(work)
        for iteration in iterations:
            iteration.write_table(work)
        self.draw(iterations)
        self.iterations = iterations
        if not parts:
            work.say("Every sum is zero, so every contribution is zero.")
        elif len(parts) > 1:
            work.say("Each contribution is the sum of its values in these tables.")
        return {key: work.keep(key.name, limit, MOMENT, key.label) for key, limit in limits.items()}

    def record_one_cycle(self, stations: list[Station]) -> dict[Contribution, Value]:
        found = {}
        with self.work.if_needed():
            for station in stations:
                for key, factor in station.factors.items():
                    formula = named("μ" if key.storey is None else "ν", factor) * station.moment
                    found[key] = self.work.let(key.name, formula, MOMENT, label=key.label)
        return found

    def draw(self, iterations: list[Iteration]) -> None:
        if len(iterations) == 1:
            record_box_diagram(self.work, self.structure, iterations[0], self.fixed, self.sharing.ends)

    def describe_cycle(self, stations: list[Station]) -> None:
        work = self.work
        work.explain("In the box diagram, a joint's box holds its restraint moment, with its rotation factors.")
        if not any(station.gathered for station in stations):
            work.say("No contribution depends on another, so one cycle is enough.")
            return
        rule = "At joint $i$, the rotation contribution is $M′_ij = μ_ij (ΣM_Fi + ΣM′_ji)$, where $j$ is a far end."
        if self.storeys:
            weight = "" if all(storey.is_plain for storey in self.storeys) else "c"
            rule = (
                "At joint $i$, the rotation contribution is $M′_ij = μ_ij (ΣM_Fi + ΣM′_ji + ΣM′′_ij)$, where $j$ is a "
                f"far end. For a column, the displacement contribution is $M′′_ij = ν_ij (M_r + Σ{weight}M′)$, with "
                "$M′$ at both ends of every column in its storey."
            )
        if any(final.far is None for final in self.final_sums().values()):
            rule += " At a fixed or released end, $M′ = 0$."
        work.say(f"{rule} Start from zero, always use the latest values, and stop when they hardly change.")
        with work.only(EXAM, FULL) if self.storeys else work.only(FULL):
            rows = [[each.title, work.prose("{}", each.sum_in_symbols)] for each in stations]
            work.table(["At", "Sum that the factor multiplies"], rows)

    def final_sums(self) -> dict[End, FinalSum]:
        """For the ends that are worked, and whose moments are not known already."""
        return {
            end: FinalSum(
                self.fixed[end],
                near=next(iter(self.turned(end)), None),
                far=next(iter(self.turned(end.opposite)), None),
                sways=self.swayed(end),
            )
            for end in self.ends
            if end in self.sharing.ends and not self.skeleton.is_pinned(end)
        }

    def record_final_moments(self, found: Mapping[Contribution, Value]) -> None:
        work, half = self.work, self.half
        sway = " + M′′_ij" if self.storeys else ""
        why = f"For a member $ij$, $M_ij = M_Fij + 2M′_ij + M′_ji{sway}$."
        work.step("Final moments", f"{why} Use the last cycle." if self.iterations else why)
        if self.iterations:
            self.record_from_last_cycle(found)
        with work.if_needed():
            for end, final in self.final_sums().items():
                if of_end("M", end) not in work:
                    work.let(of_end("M", end), final.formula(found))
            for end in self.ends:
                if half and not half.has(end):
                    work.let(of_end("M", end), half.mirrored(work[of_end("M", half.image(end))]), reason=half.reason)

    def record_from_last_cycle(self, found: Mapping[Contribution, Value]) -> None:
        """With symbols, the tables hold coefficients, so each moment then has a line too."""
        work = self.work
        formulas = {end: final.formula(found) for end, final in self.final_sums().items()}
        is_numeric = [iteration.part for iteration in self.iterations] == [1]
        moments = {}
        for end, formula in formulas.items():
            if is_numeric:
                moments[end] = work.keep(of_end("M", end), formula)
            else:
                moments[end] = work.let(of_end("M", end), plain(formula), when_used=True)
        asked = work.problem.find if work.problem else ()
        if asked and all(quantity.name == "M" and quantity.end in moments for quantity in asked):
            wanted = {end: moment for end, moment in moments.items() if of_end("M", end) in asked}
        else:
            wanted = moments
        for iteration in self.iterations:
            with work.only(BRIEF, EXAM):
                iteration.write_final_moments(work, wanted)
            with work.only(FULL):
                iteration.write_final_moments(work, moments)
        with work.if_needed():
            work.reveal(moment.name for moment in moments.values())


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: Kani(applied).record())


METHOD = Method("Kani's method", objection, solve, reference_solution)
