"""Moment distribution (Hardy Cross), with a correction for each way that the structure can sway.

Fix every joint, then let one at a time rotate. Its unbalanced moment is reversed and shared among its members by

    DF = K / ΣK        K = I/L, or ¾ of that if the far end is pinned, or ¼ if it is guided

and half of each share is carried over to a fixed far end. A member cut by an axis of symmetry has ½ of I/L under
symmetric moments and 3/2 under antisymmetric ones, and then only half of the structure is worked.

Signs: end moments are positive clockwise on the member.

Steps:
1. Find the fixed-end moments and the distribution factors (distribution_factors.py).
2. Release the pinned and guided ends. Balance and carry over until nothing is left (distribution_table.py).
3. If it can sway, distribute an assumed sway, and add enough of it to leave no force on a prop (sway_correction.py).
"""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.arithmetic import quotient
from tutor.algebra.exact import ZERO, tidy
from tutor.errors import listed
from tutor.hand_methods.displacement.distribution_factors import Distribution, objection_to_factors
from tutor.hand_methods.displacement.distribution_table import DistributionTable, Start
from tutor.hand_methods.displacement.half_structure import Half, half_for, joint_couples
from tutor.hand_methods.displacement.single_balance import balanced_once, needs_one_balance
from tutor.hand_methods.displacement.sway_balance import balance_reason, out_of_balance
from tutor.hand_methods.displacement.sway_correction import SwayCorrection, case_label, prop_joint
from tutor.hand_methods.displacement.sway_geometry import say_if_symmetry_stops_sway
from tutor.model.loads import Couple, JointForce, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.notation.markup import negated
from tutor.notation.names import maths
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment, record_fixed_end_moments
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.method import Method
from tutor.working.prose import prose, series
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, named, plain


def objection(problem: Problem[Structure]) -> str | None:
    structure = as_spans(problem)[0]
    skeleton = Skeleton(structure)
    if fault := objection_to_factors(skeleton):
        return fault
    first = (skeleton.spans or structure.members)[0]
    ratios = [quotient(member.rigidity, first.rigidity) for member in skeleton.spans]
    ratios += [quotient(side, first.length) for member in skeleton.spans for side in (member.chord.x, member.chord.y)]
    for load in structure.loads:
        if isinstance(load, PointLoad | Couple | SpreadLoad) and structure.member(load.member) in skeleton.spans:
            places = (load.start, load.end) if isinstance(load, SpreadLoad) else (load.at,)
            ratios += [quotient(place, first.length) for place in places]
    if not all(tidy(ratio).is_number for ratio in ratios) or first.length.is_Add and not first.length.is_number:
        return "its table holds numbers, and here the ratios of the lengths or rigidities are symbols"
    return None


class MomentDistribution:
    """Finds the end moments of a beam or frame."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.skeleton = Skeleton(self.structure)
        self.sways = Sways(self.skeleton)
        self.whole = Distribution(self.sways)
        self.modes = [mode for mode in self.sways.modes if mode not in self.whole.guided.values()]
        self.ends = [end for member in self.skeleton.spans for end in member.ends]
        self._factors: dict[str, dict[End, Value]] = {}  # For the whole, and for each kind of half.
        self._tables = 0

    def record(self) -> None:
        self.fixed = record_fixed_end_moments(self.applied, self.sways, idea=self.idea())
        if not self.skeleton.spans:
            return
        say_if_symmetry_stops_sway(self.work, self.sways)
        if self.modes:
            SwayCorrection(self.applied, self.modes, self.distribute_sway).record(self.distribute_with_props())
        else:
            self.distribute_without_sway()
        self.whole.name_all_factors(self.work)

    def idea(self) -> str:
        is_at_joints = all(isinstance(load, JointForce) for load in self.structure.loads)
        if self.modes and is_at_joints and not (self.skeleton.overhangs or self.whole.guided):
            return ""  # There is only the sway analysis, which says so itself.
        if self.modes:
            return "Distribute with the sway prevented. Then add an assumed sway, scaled to cancel the sway force."
        if not self.skeleton.turning:
            return "Start from the fixed-end moments. Release any pinned end, and carry over half to the fixed end."
        return (
            "Balance each joint in the ratio of $I/L$ (¾ of it for a pinned far end). Carry over half to a fixed end."
        )

    def distribution_for(self, moments: Mapping[End, Expr], couples: Mapping[str, Expr]) -> Distribution:
        """Half of the structure, if that will do and the usual factors are not asked for."""
        asked = self.work.problem.find if self.work.problem else ()
        if self.whole.guided or not self.skeleton.turning or any(quantity.name == "DF" for quantity in asked):
            return self.whole
        half = half_for(self.structure, moments, couples)
        if half is None or (not half.is_symmetric and any(map(half.is_on_axis, self.skeleton.turning))):
            return self.whole
        return Distribution(self.sways, half)

    def factors_of(self, distribution: Distribution) -> dict[End, Value]:
        """They are written the first time that they are needed."""
        kind = distribution.half.kind if distribution.half else "whole"
        if kind not in self._factors:
            self._factors[kind] = distribution.record(self.work)
        return self._factors[kind]

    def table_for_loads(self, title: str) -> DistributionTable:
        work = self.work
        fixed = {end: value.value for end, value in self.fixed.items()}
        distribution = self.distribution_for(fixed, joint_couples(self.structure))
        work.step("Distribution factors" if distribution.joints else title)
        factors = self.factors_of(distribution)
        if distribution.joints:
            work.step(title)
        if self.modes:
            work.say(self.why_it_is_propped())
        sources = [value.name for value in self.fixed.values()]
        release = self.release_pinned_ends(distribution)
        for end, mode in distribution.guided.items():
            slide = self.release_guide(end, mode)
            release[end] = release[end.opposite] = slide.value
            sources.append(slide.name)
        couples = {joint: couple for joint in distribution.joints if (couple := self.structure.couple_at(joint))}
        for joint, couple in couples.items():
            work.say(f"The end moments at {joint} must add up to the applied couple, {{}}.", (couple, MOMENT))
        if distribution.joints:
            work.explain(
                "To balance a joint, reverse its unbalanced moment and share it by the distribution factors. Carry "
                "over half of each share to the far end, unless that end is pinned. Repeat until the carry-overs "
                "are negligible. In the last cycle, carry over to the fixed supports only."
            )
        return DistributionTable(work, distribution, factors, Start(fixed, release, couples, tuple(sources)))

    def why_it_is_propped(self) -> str:
        joint = prop_joint(self.modes[0])
        if joint is None or self.sways.twins or self.structure.kind != "frame":
            return f"Prop the {self.structure.kind}, so that it cannot sway."
        cause = "The loads are" if mirror_images(self.structure.under()) else "The frame is"
        where = f"at {joint}" if len(self.modes) == 1 else "against each sway"
        return f"{cause} not symmetric, so the frame can sway. First prop it {where}."

    def write(self, table: DistributionTable, caption: str) -> None:
        table.write(caption, self._tables + 1)
        self._tables += len(table.parts)

    def distribute_with_props(self) -> dict[End, Term]:
        """With loads at the joints only, there is nothing to distribute."""
        is_bent = any(moment.value != 0 for moment in self.fixed.values())
        if not (is_bent or joint_couples(self.structure) or self.whole.guided):
            return dict.fromkeys(self.ends, NOTHING)
        table = self.table_for_loads("Non-sway analysis")
        self.write(table, "Non-sway moments M′" if len(self.modes) == 1 else "Non-sway moments")
        self.say_how_to_mirror(table.distribution.half, 0)
        return table.moments

    def distribute_sway(self, start: Start, caption: str, case: int) -> dict[End, Term]:
        distribution = self.distribution_for(start.fixed, {})
        table = DistributionTable(self.work, distribution, self.factors_of(distribution), start)
        self.write(table, caption)
        self.say_how_to_mirror(distribution.half, case)
        return table.moments

    def say_how_to_mirror(self, half: Half | None, case: int) -> None:
        if half is None:
            return
        pairs = []
        for end in (end for end in self.ends if not half.has(end)):
            own, image = (case_label(len(self.modes), case, "M", str(at)) for at in (end, half.image(end)))
            pairs.append(prose("{} = {}", own, negated(image) if half.is_symmetric else image))
        with self.work.only(*EVERY_LEVEL):
            self.work.say(f"{half.reason}, {{}}.", series(pairs))
        self.work.say(f"A table for the whole {self.structure.kind} gives the same moments, with more cycles.")

    def distribute_without_sway(self) -> None:
        work = self.work
        table = self.table_for_loads("Moment distribution")
        distribution = table.distribution
        moments = table.moments
        is_short = needs_one_balance(distribution)
        has_table = bool(distribution.joints) or any(table.start.release.values())
        if has_table:
            with work.only(*((EXAM, FULL) if is_short else EVERY_LEVEL)):
                self.write(table, "Moments")
        else:
            work.say("No joint rotates, so the fixed-end moments are final.")
        if is_short:
            moments = balanced_once(self.applied, distribution, self.fixed, table.factors)
        half = distribution.half
        for end in sorted(self.ends, key=lambda end: end not in distribution.ends):
            with work.if_needed():
                if half and not half.has(end):
                    work.let(of_end("M", end), half.mirrored(work[of_end("M", half.image(end))]), reason=half.reason)
                else:
                    self.record_final_moment(end, moments[end], is_short, has_table and table.parts == [1])

    def record_final_moment(self, end: End, moment: Term, has_formula: bool, is_in_table: bool) -> None:
        """The table is the working, except at brief detail where one formula can take its place."""
        work = self.work
        is_plainly_zero = self.skeleton.is_pinned(end) and moment.value == 0
        is_asked = bool(work.problem and work.problem.find)
        levels = {FULL}
        if not is_plainly_zero and (is_asked or not is_in_table):
            levels |= {EXAM} if has_formula else {BRIEF, EXAM}
        with work.only(*levels):
            final = work.let(of_end("M", end), plain(moment))
        if has_formula and not is_plainly_zero:
            with work.only(BRIEF):
                work.show(final.label, moment, MOMENT)

    def release_pinned_ends(self, distribution: Distribution) -> dict[End, Expr]:
        """What this adds at every end."""
        pinned = [end for end in self.ends if self.skeleton.is_pinned(end)]
        release: dict[End, Expr] = dict.fromkeys(self.ends, ZERO)
        for end in pinned:
            target = known_moment(self.applied, self.skeleton, end)
            if target.value != 0 and end in distribution.ends:
                self.record_release(end, target)
            release[end] = tidy(target.value - self.fixed[end].value)
            if end.opposite not in pinned:
                release[end.opposite] = release[end] / 2
        if joints := dict.fromkeys(end.near for end in pinned if release[end] != 0 and end in distribution.ends):
            self.work.say(f"Release {listed(joints)} first, and carry over half to the other end of the span.")
        return release

    def record_release(self, end: End, target: Term) -> None:
        """Of a pinned end whose moment is not zero."""
        work = self.work
        why = f"For equilibrium at {end.near},"
        if self.skeleton.hanging_from(end.near):
            why = f"The overhang has no stiffness, so release {end.near} once, like an end support. For equilibrium,"
        work.say(f"{why} $M_{{{end}}}$ must be {{}}.", (target.value, MOMENT))
        if self.fixed[end].value != 0:
            with work.only(EXAM, FULL):
                change = named(f"M_{{{end}}}", target) - self.fixed[end]
                work.show(f"m_{{{end}}}", change, MOMENT, f"Release at {end.near}")

    def release_guide(self, end: End, mode: Shift) -> Value:
        member = self.structure.member(end)
        self.work.say(f"The guide at {end.near} can take no shear. {{}}", balance_reason(mode))
        balance = out_of_balance(
            self.applied, mode, self.fixed, [], True, lambda letter, below: maths(f"{letter}_{{F{below}}}")
        )
        force = self.work.show(f"S_{{{end.near}}}", balance, FORCE)
        sign = self.structure.ordering.sign(mode.rotations[member])
        moment = force * named("L", member.length) / 2
        return self.work.let(
            f"release_{end}",
            -moment if sign > 0 else moment,
            MOMENT,
            label=f"m_{{{end.near}}}",
            reason=f"When {end.near} slides, add at both ends",
        )


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: MomentDistribution(applied).record())


METHOD = Method("Moment distribution", objection, solve, reference_solution)
