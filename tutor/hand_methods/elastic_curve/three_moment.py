"""Clapeyron's theorem of three moments. Two spans AB and BC have the same slope where they meet, so

    M_A L₁ + 2M_B (L₁ + L₂) + M_C L₂ = −(6Ax/L)_BA − (6Ax/L)_BC + 6EI [(δ_B − δ_A)/L₁ + (δ_B − δ_C)/L₂]

Moments are sagging, and δ is downward. A is the area of a span's free moment diagram, and x is the distance of its
centroid from the end away from B. Where a span's rigidity is nEI, its L on the left and its 6Ax/L are divided by n.

1. Find the moments that statics gives, at overhangs and at ends that turn freely.
2. Find 6Ax/L for each span, taken as simply supported.
3. Write the equation at each inner support. A fixed support stands for a span of no length.
4. Where the beam can sink, add ΣV = 0 there.
5. Solve for the support moments, and turn them into clockwise end moments.
"""

from collections.abc import Iterator

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.hand_methods.elastic_curve.free_spans import FreeSpans
from tutor.model.geometry import DOWN
from tutor.model.problem import Problem
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Structure
from tutor.model.units import DEFLECTION, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.sums import opposite_of
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.equations import Condition, solve_together, write_equation
from tutor.working.method import Method
from tutor.working.naming import SAGGING
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import NOTHING, Bracket, Term, add_up, named, term


class ThreeMoment:
    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.beam = Beam(applied)
        self.skeleton = Skeleton(applied.structure)
        self.free = FreeSpans(self.beam, self.skeleton.spans)
        self.ends_at = self.skeleton.core.ends_at
        self.moments: dict[End, Term] = {}  # Sagging, at the ends of the spans.
        self.sinkings: dict[End, Term] = {}
        self.unknowns: list[Unknown] = []

    def record(self) -> None:
        self.record_known_moments()
        for joint in self.skeleton.joints:
            self.name_moments(joint)
        if self.unknowns:
            self.record_end_moments(self.record_equations())

    def record_equations(self) -> dict[Expr, Term]:
        """Write and solve them. Returns the value of each unknown."""
        work = self.work
        joints = self.skeleton.joints
        loose = [joint for joint in joints if self.name_sinkings(joint)]
        self.free.record([end for end in self.moments if not self.skeleton.is_pinned(end)])
        self.explain(loose)
        conditions = [condition for joint in joints for condition in self.slope_conditions(joint)]
        conditions += [condition for joint in loose for condition in self.shear_conditions(joint)]
        equations = [write_equation(work, condition, self.unknowns) for condition in conditions]
        work.step("Solve for the support moments")
        return solve_together(work, equations, self.unknowns)

    def record_end_moments(self, found: dict[Expr, Term]) -> None:
        self.work.step(
            "End moments",
            "From here on, moments on members and at supports are clockwise. At a span's left-hand end that is "
            "the sagging moment, and at its right-hand end the opposite.",
        )
        for end, moment in self.moments.items():
            if of_end("M", end) not in self.work:
                self.work.let(of_end("M", end), self.turned(end, moment.where(found)))

    def turned(self, end: End, moment: Term) -> Term:
        """Sagging as clockwise on the member's end, or back again."""
        return moment if self.beam.beside(end).side > 0 else opposite_of(moment)

    def record_known_moments(self) -> None:
        work, structure, skeleton = self.work, self.structure, self.skeleton
        pinned = [end for span in skeleton.spans for end in span.ends if skeleton.is_pinned(end)]
        if not pinned and not skeleton.overhangs:
            return
        advice = "An end that turns freely takes only the moment put on it. These are clockwise on the member."
        if skeleton.overhangs:
            advice = f"An overhang holds up all that lies beyond it. {advice}"
        work.step("Moments known by statics", advice)
        for end in skeleton.overhangs:
            outer = skeleton.beyond(end)
            joints = [hanging.far for hanging in outer]
            load = self.applied.moment(structure.places[end.near], map(structure.member, outer), joints)
            work.let(of_end("M", end.opposite), known_moment(self.applied, skeleton, end.opposite))
            work.let(of_end("M", end), opposite_of(load))
        for end in pinned:
            moment = work.let(of_end("M", end), known_moment(self.applied, skeleton, end))
            self.moments[end] = named(f"M_{end.near}", self.turned(end, moment))

    def name_moments(self, joint: str) -> None:
        """One unknown where the beam runs on over a support; one for each side where the support takes moment."""
        ends = [end for end in self.ends_at[joint] if end not in self.moments]
        support = self.structure.support_at.get(joint)
        apart = len(ends) > 1 and support is not None and support.resists_rotation
        for index, end in enumerate(ends):
            if index and not apart:
                self.moments[end] = self.moments[ends[0]] + self.applied.couples(joints=[joint])
            else:
                place = end if apart else joint
                self.unknowns.append(unknown(f"support_moment_{place}", MOMENT, f"M_{place}", SAGGING))
                self.moments[end] = self.unknowns[-1]

    def name_sinkings(self, joint: str) -> bool:
        """Whether any of them is unknown."""
        support = self.structure.support_at.get(joint)
        count = len(self.unknowns)
        if support and holds_up(support) and support.k is None:
            settlement = self.beam.settlement(support)
            sinking = settlement if settlement is NOTHING else named(f"δ_{joint}", settlement)
        else:
            self.unknowns.append(unknown(of_joint("dv", joint), symbol=f"delta_{joint}"))
            sinking = self.unknowns[-1]
        for end in self.ends_at[joint]:
            self.sinkings[end] = sinking
            if self.structure.is_released(end, "shear"):
                self.unknowns.append(unknown(f"sinking_{end}", DEFLECTION, f"delta_{end}"))
                self.sinkings[end] = self.unknowns[-1]
        return len(self.unknowns) > count

    def explain(self, loose: list[str]) -> None:
        work = self.work
        signs = "With sagging moments positive"
        theorem = "M_A L_1 + 2M_B (L_1 + L_2) + M_C L_2 = −(6Ax/L)_BA − (6Ax/L)_BC"
        if any(self.beam.rigidity.value != span.EI for span in self.skeleton.spans):
            signs += ", each span's rigidity written $nEI$"
            theorem = "M_A L_1/n_1 + 2M_B (L_1/n_1 + L_2/n_2) + M_C L_2/n_2 = −(6Ax/L)_BA/n_1 − (6Ax/L)_BC/n_2"
        if any(sinking is not NOTHING for sinking in self.sinkings.values()):
            theorem += " + 6EI[(δ_B − δ_A)/L_1 + (δ_B − δ_C)/L_2]"
        work.step(
            "Three-moment equations",
            "Any two spans AB and BC, of lengths $L_1$ and $L_2$, have the same slope where they meet. "
            f"{signs}, and each centroid measured from the end away from B:",
        )
        work.matrices(theorem)
        self.beam.describe_rigidities()
        if held := [support.joint for support in self.structure.supports if support.resists_rotation]:
            work.say(f"At {listed(held)}, the support stands for an imaginary span of no length.")
        if loose:
            work.say(f"The beam can sink at {listed(loose)}, so $δ$ is unknown there, and the forces must balance.")

    def slope_conditions(self, joint: str) -> Iterator[Condition]:
        ends = [end for end in self.ends_at[joint] if not self.skeleton.is_pinned(end)]
        support = self.structure.support_at.get(joint)
        if support is None or not support.resists_rotation:
            if ends:
                yield self.three_moments(ends, NOTHING)
            return
        turn = term(self.structure.rotation_at(joint))
        if support.rotational_k is not None:
            taken = [self.turned(end, self.moments[end]) for end in ends]
            taken += [self.work[of_end("M", end)] for end in self.skeleton.hanging_from(joint)]
            turn -= (add_up(taken) - self.applied.couples(joints=[joint])) / named("k", support.rotational_k)
        yield from (self.three_moments([end], self.turned(end, turn)) for end in ends)

    def three_moments(self, ends: list[End], turn: Term) -> Condition:
        """For the spans that meet at a joint. `turn` is how far a support tilts its one span downward."""
        spans = {end: self.structure.member(end) for end in ends}
        drops = [(self.sinkings[end] - self.sinkings[end.opposite]) / span.length for end, span in spans.items()]
        loads = add_up(-self.reduced(end, self.free.load_term(end)) for end in ends)
        names = listed(span.name for span in spans.values())
        reason = f"Spans {names}" if len(ends) > 1 else f"Span {names}, held at {ends[0].near}"
        return Condition(self.moments_side(ends), loads + 6 * self.beam.rigidity * add_up([*drops, turn]), reason)

    def moments_side(self, ends: list[End]) -> Term:
        """M_A L₁ + 2M_B (L₁ + L₂) + M_C L₂"""
        moments = self.moments
        lengths = {end: self.reduced(end, term(self.structure.member(end).length)) for end in ends}
        if len(ends) == 2 and moments[ends[0]] is moments[ends[1]]:
            near = [2 * moments[ends[0]] * Bracket((add_up(lengths.values()),))]
        else:
            near = [2 * moments[end] * lengths[end] for end in ends]
        before = [moments[end.opposite] * lengths[end] for end in ends if self.beam.beside(end).side < 0]
        after = [moments[end.opposite] * lengths[end] for end in ends if self.beam.beside(end).side > 0]
        return add_up([*before, *near, *after])

    def reduced(self, end: End, size: Term) -> Term:
        """Divided by n, for a span whose rigidity is nEI."""
        n = tidy(1 / self.beam.flexibility(self.structure.member(end)))
        return size if n == 1 else size / n

    def shear_conditions(self, joint: str) -> Iterator[Condition]:
        structure = self.structure
        shears = []
        for end in self.ends_at[joint]:
            from_moments = (self.moments[end.opposite] - self.moments[end]) / structure.member(end).length
            shears.append(self.free.reaction(end) + from_moments)
            if structure.is_released(end, "shear"):
                yield Condition(shears[-1], reason=f"No shear at {joint} in {end}")
        support = structure.support_at.get(joint)
        if support and holds_up(support) and support.k is None:
            return
        outer = [hanging for end in self.skeleton.hanging_from(joint) for hanging in self.skeleton.beyond(end)]
        load = self.applied.force(DOWN, map(structure.member, outer), [joint, *(end.far for end in outer)])
        push: Term = NOTHING
        if support and support.k is not None:
            sinking = next(size for size in self.unknowns if size.target == of_joint("dv", joint))
            push = named("k", support.k) * (sinking - self.beam.settlement(support))
        yield Condition(add_up([*shears, load]), push, f"Joint {joint}, $ΣV = 0$")


def objection(problem: Problem[Structure]) -> str | None:
    skeleton = Skeleton(as_spans(problem)[0])
    if not skeleton.spans:
        return "the beam has no span between supports"
    return objection_to_beam(problem.subject) or skeleton.objection()


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: ThreeMoment(applied).record())


METHOD = Method("Theorem of three moments", objection, solve, reference_solution)
