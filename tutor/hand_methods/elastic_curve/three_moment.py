"""Clapeyron's theorem of three moments."""

from collections.abc import Iterator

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
from tutor.steps.end_shears import opposite_of
from tutor.steps.exact_reference import reference_solution
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.equations import Condition, solve_together, write_equation
from tutor.working.method import Method
from tutor.working.naming import SAGGING
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import NOTHING, Bracket, Term, add_up, named, term


class ThreeMoment:
    def __init__(self, applied: Applied) -> None:
        self.applied, self.work, self.structure = applied, applied.work, applied.structure
        self.beam, self.skeleton = Beam(applied), Skeleton(applied.structure)
        self.free = FreeSpans(self.beam, self.skeleton.spans)
        self.ends_at = self.skeleton.core.ends_at
        self.moments: dict[End, Term] = {}  # Sagging, at the ends of the spans.
        self.sinkings: dict[End, Term] = {}
        self.unknowns: list[Unknown] = []

    def record(self) -> None:
        work = self.work
        self.record_known_moments()
        for joint in self.skeleton.joints:
            self.name_moments(joint)
        if self.unknowns:
            loose = [joint for joint in self.skeleton.joints if self.name_sinkings(joint)]
            self.free.record([end for end in self.moments if not self.skeleton.is_pinned(end)])
            self.explain(loose)
            conditions = [each for joint in self.skeleton.joints for each in self.slope_conditions(joint)]
            conditions += [each for joint in loose for each in self.shear_conditions(joint)]
            equations = [write_equation(work, condition, self.unknowns) for condition in conditions]
            work.step("Solve for the support moments")
            found = solve_together(work, equations, self.unknowns)
            work.step(
                "End moments",
                "From here on, moments on members and at supports are clockwise. At a span's left-hand end that is "
                "the sagging moment, and at its right-hand end the opposite.",
            )
            for end, moment in self.moments.items():
                if of_end("M", end) not in work:
                    work.let(of_end("M", end), self.turned(end, moment.where(found)))

    def turned(self, end: End, moment: Term) -> Term:
        """Sagging as clockwise on the member's end, or back again."""
        return moment if self.beam.beside(end).side > 0 else opposite_of(moment)

    def record_known_moments(self) -> None:
        work, structure, skeleton = self.work, self.structure, self.skeleton
        pinned = [end for span in skeleton.spans for end in span.ends if skeleton.is_pinned(end)]
        if not pinned and not skeleton.overhangs:
            return
        work.step(
            "Moments known by statics",
            "An overhang holds up all that lies beyond it. " * bool(skeleton.overhangs)
            + "An end that turns freely takes only the moment put on it. These are clockwise on the member.",
        )
        for end in skeleton.overhangs:
            outer = skeleton.beyond(end)
            load = self.applied.moment(structure.places[end.near], map(structure.member, outer), (e.far for e in outer))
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
        support, count = self.structure.support_at.get(joint), len(self.unknowns)
        if support and holds_up(support) and support.k is None:
            settlement = self.beam.settlement(support)
            sinking = settlement if settlement is NOTHING else named(f"δ_{joint}", settlement)
        else:
            self.unknowns.append(sinking := unknown(of_joint("dv", joint), symbol=f"delta_{joint}"))
        for end in self.ends_at[joint]:
            self.sinkings[end] = sinking
            if self.structure.is_released(end, "shear"):
                self.unknowns.append(unknown(f"sinking_{end}", DEFLECTION, f"delta_{end}"))
                self.sinkings[end] = self.unknowns[-1]
        return len(self.unknowns) > count

    def explain(self, loose: list[str]) -> None:
        work, spans = self.work, self.skeleton.spans
        stepped = any(self.beam.rigidity.value != span.EI for span in spans)
        first, second = ("L_1/n_1", "L_2/n_2") if stepped else ("L_1", "L_2")
        work.step(
            "Three-moment equations",
            "Any two spans AB and BC, of lengths $L_1$ and $L_2$, have the same slope where they meet. "
            "With sagging moments positive"
            + ", each span's rigidity written $nEI$" * stepped
            + ", and each centroid measured from the end away from B:",
        )
        loads = "−(6Ax/L)_BA/n_1 − (6Ax/L)_BC/n_2" if stepped else "−(6Ax/L)_BA − (6Ax/L)_BC"
        sinks = any(sinking is not NOTHING for sinking in self.sinkings.values())
        work.matrices(
            f"M_A {first} + 2M_B ({first} + {second}) + M_C {second} = {loads}"
            + " + 6EI[(δ_B − δ_A)/L_1 + (δ_B − δ_C)/L_2]" * sinks
        )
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
        ratios = {end: tidy(1 / self.beam.flexibility(span)) for end, span in spans.items()}

        def reduced(end: End, size: Term) -> Term:
            return size if ratios[end] == 1 or size is NOTHING else size / ratios[end]

        lengths = {end: reduced(end, term(span.length)) for end, span in spans.items()}
        near = [2 * self.moments[end] * lengths[end] for end in ends]
        if len(ends) == 2 and self.moments[ends[0]] is self.moments[ends[1]]:
            near = [2 * self.moments[ends[0]] * Bracket((add_up(lengths.values()),))]
        far = {end: self.moments[end.opposite] * lengths[end] for end in ends}
        left = [far[end] for end in ends if self.beam.beside(end).side < 0] + near
        left += [far[end] for end in ends if self.beam.beside(end).side > 0]
        drops = [(self.sinkings[end] - self.sinkings[end.opposite]) / span.length for end, span in spans.items()]
        right = [-reduced(end, self.free.load_term(end)) for end in ends]
        right.append(6 * self.beam.rigidity * add_up([*drops, turn]))
        names = listed(span.name for span in spans.values())
        reason = f"Spans {names}" if ends[1:] else f"Span {names}, held at {ends[0].near}"
        return Condition(add_up(left), add_up(right), reason)

    def shear_conditions(self, joint: str) -> Iterator[Condition]:
        structure, support = self.structure, self.structure.support_at.get(joint)
        shears = {
            end: self.free.reaction(end)
            + (self.moments[end.opposite] - self.moments[end]) / structure.member(end).length
            for end in self.ends_at[joint]
        }
        for end in (end for end in shears if structure.is_released(end, "shear")):
            yield Condition(shears[end], reason=f"No shear at {joint} in {end}")
        if support is None or not holds_up(support) or support.k is not None:
            outer = [each for end in self.skeleton.hanging_from(joint) for each in self.skeleton.beyond(end)]
            load = self.applied.force(DOWN, map(structure.member, outer), [joint, *(end.far for end in outer)])
            push: Term = NOTHING
            if support is not None and support.k is not None:
                sinking = next(each for each in self.unknowns if each.target == of_joint("dv", joint))
                push = named("k", support.k) * (sinking - self.beam.settlement(support))
            yield Condition(add_up([*shears.values(), load]), push, f"Joint {joint}, $ΣV = 0$")


def objection(problem: Problem[Structure]) -> str | None:
    skeleton = Skeleton(as_spans(problem)[0])
    if not skeleton.spans:
        return "the beam has no span between supports"
    return objection_to_beam(problem.subject) or skeleton.objection()


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: ThreeMoment(applied).record())


METHOD = Method("Theorem of three moments", objection, solve, reference_solution)
