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
4. Go round the joints and storeys until nothing changes (kani_table.py).
5. Add up the final moments.
"""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.hand_methods.displacement.distribution_factors import Distribution, joint_rows
from tutor.hand_methods.displacement.kani_storeys import Storey
from tutor.hand_methods.displacement.kani_table import Contribution, Station, iterate
from tutor.hand_methods.displacement.moment_distribution import objection
from tutor.hand_methods.displacement.sway_balance import describe_sways
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import End, Member, Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment, record_fixed_end_moments
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.exact_reference import reference_solution
from tutor.steps.span_by_span import solve_by_spans
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import NOTHING, Term, Value, add_up, term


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
        self.rigidity = Distribution(self.sways).reference_rigidity

    def record(self) -> None:
        work = self.work
        self.fixed: dict[End, Term] = dict(record_fixed_end_moments(self.applied, self.sways))
        self.release_pinned_ends()
        stations = []
        if self.skeleton.turning:
            stations += self.record_restraint_moments(self.record_rotation_factors())
        stations += self.record_storeys()
        found: dict[Contribution, Value] = {}
        if stations:
            self.describe_cycle(stations)
            for key, limit in iterate(work, stations).items():
                kind = "rotation" if key.storey is None else "displacement"
                found[key] = work.keep(f"{kind}_contribution_{key.subscript}", limit, MOMENT, key.label)
        if self.ends:
            self.record_final_moments(found)

    def release_pinned_ends(self) -> None:
        work = self.work
        pinned = self.skeleton.is_pinned
        if any(map(pinned, self.ends)):
            work.say(
                "Statics gives the moment at a pinned end. Release each one now, once and for all, and carry half of "
                "the change to the other end."
            )
        for end in filter(pinned, self.ends):
            moment = work.let(of_end("M", end), known_moment(self.applied, self.skeleton, end), note="a pinned end")
            far = end.opposite
            known = NOTHING if moment.value == 0 else moment
            if not pinned(far) and moment.value != self.fixed[end].value:
                formula = self.fixed[far] - self.fixed[end] / 2 + known / 2
                self.fixed[far] = work.let(f"FEM_modified_{far}", formula, MOMENT, label=f"M_{{F{far}}}^*")
            self.fixed[end] = moment

    def stiffness(self, member: Member) -> Term:
        relative = term(tidy(member.rigidity / self.rigidity)) / member.length
        return term(3) / 4 * relative if any(map(self.skeleton.is_pinned, member.ends)) else relative

    def record_rotation_factors(self) -> dict[str, dict[End, Value]]:
        work = self.work
        skeleton = self.skeleton
        sharing = {joint: skeleton.core.rigid_ends_at(joint) for joint in skeleton.turning}
        ratio = "EI/L" if self.rigidity == 1 else "I/L"
        why = f"With $K = {ratio}$, each joint shares −½ among its members: $μ = −K/(2ΣK)$."
        if any(skeleton.is_pinned(end.opposite) for ends in sharing.values() for end in ends):
            why += " A member whose far end is pinned counts three quarters of its $K$."
        work.step("Rotation factors", why)
        factors = {}
        rows = []
        for joint, ends in sharing.items():
            formulas = {end: self.stiffness(self.structure.member(end)) for end in ends}
            stiffness = {end: work.keep(f"kani_stiffness_{end}", formula) for end, formula in formulas.items()}
            whole = work.keep(f"kani_stiffness_{joint}", add_up(stiffness.values()))
            factors[joint] = {end: work.keep(f"rotation_factor_{end}", -stiffness[end] / (2 * whole)) for end in ends}
            rows += joint_rows(joint, formulas, stiffness, whole, factors[joint])
        work.table(["Joint", "Member", "$K$", "$ΣK$", "Rotation factor $μ$"], rows)
        return factors

    def record_restraint_moments(self, factors: dict[str, dict[End, Value]]) -> list[Station]:
        self.work.step(
            "Restraint moments", "Add the fixed-end moments at each joint, and take off any couple applied to it."
        )
        stations = []
        for joint, at_joint in factors.items():
            formula = add_up(self.fixed[end] for end in self.structure.rigid_ends_at(joint))
            formula -= self.applied.couples(joints=[joint])
            moment = self.work.let(f"restraint_moment_{joint}", formula, MOMENT, label=f"M_{{F,{joint}}}")
            gathered = [key for end in at_joint for key in self.turned(end.opposite)]
            gathered += [key for end in at_joint for key in self.swayed(end)]
            own = {Contribution(end): factor for end, factor in at_joint.items()}
            stations.append(Station(f"Joint {joint}", moment, dict.fromkeys(gathered, ONE), own))
        return stations

    def turned(self, end: End) -> list[Contribution]:
        if end.near in self.skeleton.turning and not self.skeleton.is_pinned(end):
            return [Contribution(end)]
        return []

    def swayed(self, end: End) -> list[Contribution]:
        member = self.structure.member(end)
        return [storey.contribution(member) for storey in self.storeys if member in storey.members]

    def record_storeys(self) -> list[Station]:
        work = self.work
        if self.storeys or self.sways.ruled_out:
            work.step("Sway")
            describe_sways(work, self.sways, self.sways.modes)
        if not self.storeys:
            return []
        members = {member: storey for storey in self.storeys for member in storey.members}
        why = (
            "Each sway is shared among the members that resist it by $ν = −3cK/(2Σmc²K)$, where $c = h_r/h$ and "
            "$m = 1$."
        )
        if any(storey.is_propped(member) for member, storey in members.items()):
            why += " A member with a pinned end counts as $1.5h$ long, with three quarters of its $K$ and $m = 0.75$."
        if any(storey.height(member) != member.length for storey in self.storeys for member in storey.members):
            why += " Here $h$ is $1/ψ$, where $ψ$ is the clockwise rotation of the member in a unit sway."
        why += " The storey moment is a third of the storey shear $Q$ times the reference height."
        work.step("Displacement factors and storey moments", why)
        stiffness = {member: self.named_stiffness(member) for member in members}
        return [storey.record(stiffness, self.fixed, self.storeys) for storey in self.storeys]

    def named_stiffness(self, member: Member) -> Term:
        names = [f"kani_stiffness_{end}" for end in member.ends]
        return self.work.get(names[0]) or self.work.get(names[1]) or self.work.keep(names[0], self.stiffness(member))

    def describe_cycle(self, stations: list[Station]) -> None:
        why = (
            "Start with every contribution at zero. At each joint in turn, form its sum from the latest values, and "
            "multiply by $μ$ to get the rotation contributions $M′$."
        )
        if self.storeys:
            why += " Then do the same for each sway with $ν$, to get the displacement contributions $M′′$."
        self.work.step("Iteration", why + " Repeat until a cycle changes nothing.")
        rows = [
            [station.title, station.moment, self.work.prose("{}", _sum_of(station.moment, station.gathered))]
            for station in stations
        ]
        self.work.table(["At", "Starts from", "Sum"], rows)

    def record_final_moments(self, found: Mapping[Contribution, Value]) -> None:
        work = self.work
        equation = "M_AB = M_FAB + 2M′_AB + M′_BA"
        titles = ["$M_F$", "$2M′$, near", "$M′$, far"]
        if self.storeys:
            equation += " + M′′_AB"
            titles.append("$M′′$")
        work.step("Final moments", f"At each end, ${equation}$.")
        rows: list[list[Cell]] = []
        for end in self.ends:
            if self.skeleton.is_pinned(end):
                rows.append([str(end), *(None for _ in titles), self.fixed[end]])
                continue
            near = add_up(found[key] for key in self.turned(end))
            far = add_up(found[key] for key in self.turned(end.opposite))
            parts = [self.fixed[end], 2 * near, far]
            if self.storeys:
                parts.append(add_up(found[key] for key in self.swayed(end)))
            rows.append([str(end), *parts, work.keep(of_end("M", end), add_up(parts))])
        work.table(["End", *titles, "Final moment"], rows)


def _sum_of(moment: Value, gathered: Mapping[Contribution, Expr]) -> Term:
    """In symbols."""
    terms: list[Term] = [moment]
    for contribution, weight in gathered.items():
        symbol = Value(contribution.label, ONE)
        terms.append(symbol if weight == 1 else term(weight) * symbol)
    return add_up(terms)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: Kani(applied).record())


METHOD = Method("Kani's method", objection, solve, reference_solution)
