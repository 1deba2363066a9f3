"""Kani's method of rotation and displacement contributions."""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.hand_methods.displacement.distribution_factors import Distribution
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
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import NOTHING, Term, Value, add_up, plain, term


class Kani:
    def __init__(self, applied: Applied) -> None:
        self.applied, self.work, self.structure = applied, applied.work, applied.structure
        self.skeleton = Skeleton(self.structure)
        self.sways = Sways(self.skeleton)
        self.storeys = [Storey(applied, self.sways, mode) for mode in self.sways.modes]
        self.ends = [end for member in self.skeleton.spans for end in member.ends]
        self.rigidity = Distribution(self.sways).reference_rigidity

    def record(self) -> None:
        work = self.work
        self.fixed: dict[End, Term] = dict(record_fixed_end_moments(self.applied, self.sways))
        self.release_pinned_ends()
        stations = self.record_joints() if self.skeleton.turning else []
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
        work, pinned = self.work, self.skeleton.is_pinned
        if any(map(pinned, self.ends)):
            work.say(
                "Statics gives the moment at a pinned end. Release each one now, once and for all, and carry half of "
                "the change to the other end."
            )
        for end in filter(pinned, self.ends):
            moment = work.let(of_end("M", end), known_moment(self.applied, self.skeleton, end), note="a pinned end")
            far, known = end.opposite, NOTHING if moment.value == 0 else moment
            if not pinned(far) and moment.value != self.fixed[end].value:
                formula = self.fixed[far] - self.fixed[end] / 2 + known / 2
                self.fixed[far] = work.let(f"FEM_modified_{far}", formula, MOMENT, label=f"M_{{F{far}}}^*")
            self.fixed[end] = moment

    def stiffness(self, member: Member) -> Term:
        relative = term(tidy(member.rigidity / self.rigidity)) / member.length
        return term(3) / 4 * relative if any(map(self.skeleton.is_pinned, member.ends)) else relative

    def record_joints(self) -> list[Station]:
        work, skeleton = self.work, self.skeleton
        sharing = {joint: skeleton.core.rigid_ends_at(joint) for joint in skeleton.turning}
        propped = any(skeleton.is_pinned(end.opposite) for ends in sharing.values() for end in ends)
        work.step(
            "Rotation factors",
            f"With $K = {'EI' if self.rigidity == 1 else 'I'}/L$, each joint shares −½ among its members: "
            "$μ = −K/(2ΣK)$." + " A member whose far end is pinned counts three quarters of its $K$." * propped,
        )
        factors: dict[str, dict[Contribution, Value]] = {joint: {} for joint in sharing}
        rows = []
        for joint, ends in sharing.items():
            formulas = {end: self.stiffness(self.structure.member(end)) for end in ends}
            stiffness = {end: work.keep(f"kani_stiffness_{end}", formula) for end, formula in formulas.items()}
            whole = work.keep(f"kani_stiffness_{joint}", add_up(stiffness.values()))
            for index, end in enumerate(ends):
                factor = work.keep(f"rotation_factor_{end}", -stiffness[end] / (2 * whole))
                factors[joint][Contribution(end)] = factor
                cells = [Worked(formulas[end], stiffness[end]), None if index else whole, Worked(plain(factor))]
                rows.append(TableRow([None if index else joint, str(end), *cells], "" if index else "ruled"))
        work.table(["Joint", "Member", "$K$", "$ΣK$", "Rotation factor $μ$"], rows)
        work.step(
            "Restraint moments", "Add the fixed-end moments at each joint, and take off any couple applied to it."
        )
        stations = []
        for joint, ends in sharing.items():
            formula = add_up(self.fixed[end] for end in self.structure.rigid_ends_at(joint))
            formula -= self.applied.couples(joints=[joint])
            moment = work.let(f"restraint_moment_{joint}", formula, MOMENT, label=f"M_{{F,{joint}}}")
            keys = [key for end in ends for key in self.turned(end.opposite)]
            gathered = dict.fromkeys(keys + [key for end in ends for key in self.swayed(end)], ONE)
            stations.append(Station(f"Joint {joint}", moment, gathered, factors[joint]))
        return stations

    def turned(self, end: End) -> list[Contribution]:
        return [Contribution(end)] * (end.near in self.skeleton.turning and not self.skeleton.is_pinned(end))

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
        work.step(
            "Displacement factors and storey moments",
            "Each sway is shared among the members that resist it by $ν = −3cK/(2Σmc²K)$, where $c = h_r/h$ and "
            "$m = 1$."
            + " A member with a pinned end counts as $1.5h$ long, with three quarters of its $K$ and $m = 0.75$."
            * any(storey.is_propped(member) for member, storey in members.items())
            + " Here $h$ is $1/ψ$, where $ψ$ is the clockwise rotation of the member in a unit sway."
            * any(each.height(member) != member.length for each in self.storeys for member in each.members)
            + " The storey moment is a third of the storey shear $Q$ times the reference height.",
        )
        stiffness = {member: self.named_stiffness(member) for member in members}
        return [storey.record(stiffness, self.fixed, self.storeys) for storey in self.storeys]

    def named_stiffness(self, member: Member) -> Term:
        names = [f"kani_stiffness_{end}" for end in member.ends]
        return self.work.get(names[0]) or self.work.get(names[1]) or self.work.keep(names[0], self.stiffness(member))

    def describe_cycle(self, stations: list[Station]) -> None:
        self.work.step(
            "Iteration",
            "Start with every contribution at zero. At each joint in turn, form its sum from the latest values, and "
            "multiply by $μ$ to get the rotation contributions $M′$."
            + " Then do the same for each sway with $ν$, to get the displacement contributions $M′′$."
            * bool(self.storeys)
            + " Repeat until a cycle changes nothing.",
        )
        rows = [
            [each.title, each.moment, self.work.prose("{}", _sum_of(each.moment, each.gathered))] for each in stations
        ]
        self.work.table(["At", "Starts from", "Sum"], rows)

    def record_final_moments(self, found: Mapping[Contribution, Value]) -> None:
        work, sway = self.work, bool(self.storeys)
        work.step("Final moments", f"At each end, $M_AB = M_FAB + 2M′_AB + M′_BA{' + M′′_AB' * sway}$.")
        rows: list[list[Cell]] = []
        for end in self.ends:
            if self.skeleton.is_pinned(end):
                rows.append([str(end), *[None] * (3 + sway), self.fixed[end]])
                continue
            groups = [self.turned(end), self.turned(end.opposite), self.swayed(end)][: 2 + sway]
            near, *others = (add_up(found[key] for key in keys) for keys in groups)
            parts = [self.fixed[end], 2 * near, *others]
            rows.append([str(end), *parts, work.keep(of_end("M", end), add_up(parts))])
        work.table(["End", "$M_F$", "$2M′$, near", "$M′$, far", *["$M′′$"] * sway, "Final moment"], rows)


def _sum_of(moment: Value, gathered: Mapping[Contribution, Expr]) -> Term:
    """In symbols."""
    labelled = ((Value(key.label, ONE), weight) for key, weight in gathered.items())
    return add_up([moment, *(each if weight == 1 else term(weight) * each for each, weight in labelled)])


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: Kani(applied).record())


METHOD = Method("Kani's method", objection, solve, reference_solution)
