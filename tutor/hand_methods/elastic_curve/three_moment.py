"""Clapeyron's theorem of three moments. Two spans AB and BC have the same slope where they meet, so

    M_A L₁ + 2M_B (L₁ + L₂) + M_C L₂ = −6A₁x̄₁/L₁ − 6A₂x̄₂/L₂ + 6EI [(δ_B − δ_A)/L₁ + (δ_B − δ_C)/L₂]

Moments are sagging, and δ is downward. A is the area of a span's free moment diagram, and x̄ is the distance of its
centroid from the end away from B. Where the spans differ, each L on the left and each 6Ax̄/L is divided by its I.

1. Find the moments that statics gives, at overhangs and at ends that turn freely (three_moment_supports.py).
2. Find 6Ax̄/L for each span, taken as simply supported (free_spans.py).
3. Write the equation at each inner support. A fixed support stands for a span of no length (three_moment_equations.py).
4. Where the beam can sink, add ΣV = 0 there.
5. Solve for the support moments, and find the reactions from them.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.elastic_curve.clapeyron import (
    solve_equations,
    write_substituted,
)
from tutor.hand_methods.elastic_curve.free_spans import FreeSpans
from tutor.hand_methods.elastic_curve.support_moments import name_clockwise_moments, record_shears
from tutor.hand_methods.elastic_curve.three_moment_equations import JointEquations
from tutor.hand_methods.elastic_curve.three_moment_figures import with_imaginary_spans
from tutor.hand_methods.elastic_curve.three_moment_supports import SupportValues
from tutor.mechanics.measuring import viewing_sign
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End, Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.exact_reference import reference_solution
from tutor.steps.from_end_moments import FollowUp, usual_quantities
from tutor.steps.joint_forces import reactions_of
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import record_exam_ending, solve_by_spans
from tutor.steps.whole_beam.beam import Beam
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import write_equation
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value


class ThreeMoment:
    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.beam = Beam(applied)
        self.supports = SupportValues(self.beam)
        self.skeleton = self.supports.skeleton
        self.ends_at = self.supports.ends_at
        self.free = FreeSpans(self.beam, self.skeleton.spans, self.supports.middle is not None)
        self.equations = JointEquations(self.supports, self.free)

    def record(self, asked: Sequence[Quantity]) -> None:
        work, beam = self.work, self.beam
        work.step("Method")
        work.idea("Apply the theorem of three moments, with sagging moments positive.")
        self.supports.record_known_moments()
        for joint in self.skeleton.joints:
            self.supports.name_moments(joint)
        found = self.record_equations() if self.supports.unknowns else {}
        moments = {end: moment.where(found) for end, moment in self.supports.moments.items()}
        for joint in self.skeleton.joints:
            ends = self.ends_at[joint]
            if self.supports.image_of(joint) and not self.skeleton.is_pinned(ends[0]):
                moment = self.supports.let_support_moment(joint, moments[ends[0]], "By symmetry")
                moments |= dict.fromkeys(ends, moment)
        for quantity in asked:
            self.name_if_support_moment(quantity, moments)
        work.step("End moments")  # It has no lines, so the clockwise sign is not stated unless it is used.
        name_clockwise_moments(beam, moments, asked)
        if clockwise := [quantity for quantity in asked if quantity.name == "M" and work.is_waiting(quantity)]:
            work.step("End moments" if any(quantity.end for quantity in clockwise) else "Reaction moments")
            work.reveal(quantity.key for quantity in clockwise)
        shears = partial(record_shears, beam, self.skeleton, moments, self.supports.middle is not None)
        if all(quantity in work for quantity in asked):
            work.follow_up(shears)
            return
        with work.if_needed():
            shears()

    def name_if_support_moment(self, quantity: Quantity, moments: dict[End, Term]) -> None:
        if quantity.name != "BM" or quantity.at is None or quantity in self.work:
            return
        if viewing_sign(self.structure, quantity) != 1:
            return
        section = self.beam.section_for(quantity)
        beside = [end for end in moments if self.beam.beside(end) == section]
        joint = self.beam.joint_at.get(section.x, "")
        support = self.structure.support_at.get(joint)
        if not beside and support and not support.resists_rotation and self.applied.couples(joints=[joint]) is NOTHING:
            beside = self.ends_at.get(joint, [])  # The moment runs on unchanged into an overhang.
        has_couple = any(shape.kind == "couple" and shape.start == section.x for shape in self.beam.loads)
        if beside and not has_couple and isinstance(moment := moments[beside[0]], Value):
            self.work.keep(quantity, moment, label=moment.label)

    def record_equations(self) -> dict[Expr, Term]:
        """Write and solve them. Returns the value of each unknown."""
        work = self.work
        loose = [joint for joint in self.skeleton.joints if self.supports.name_sinkings(joint)]
        joints = [joint for joint in self.skeleton.joints if not self.supports.image_of(joint)]
        wanted = [end for end in self.supports.moments if end.near in joints and not self.skeleton.is_pinned(end)]
        self.free.record(wanted, self.supports.fixed_ends)
        self.explain(loose)
        equations = []
        is_numbered = len(self.supports.unknowns) > 1
        for joint in joints:
            for condition in self.equations.slope_conditions(joint):
                equations.append(write_substituted(work, condition, self.supports.unknowns, is_numbered))
        for joint in loose:
            equations += [
                write_equation(work, each, self.supports.unknowns, is_numbered)
                for each in self.equations.shear_conditions(joint)
            ]
        solve_equations(work, equations, self.supports.unknowns)
        return {each.value: work[each.target] for each in self.supports.unknowns}

    def explain(self, loose: list[str]) -> None:
        work = self.work
        work.step("Clapeyron's equation of three moments")
        self.equations.theorem.state(
            with_settlement=any(sinking is not NOTHING for sinking in self.supports.sinkings.values())
        )
        self.supports.describe_sinkings()
        self.describe_imaginary_spans()
        if len(self.supports.unknowns) > 1 or self.supports.held:
            work.say("Apply the equation to each pair of spans. Measure each centroid from the outer end of the pair.")
        if loose:
            work.say(f"The deflection $δ$ is unknown at {listed(loose)}. So use $ΣV = 0$ there as well.")
        for joint in self.skeleton.joints:
            if (image := self.supports.image_of(joint)) and not self.skeleton.is_pinned(self.ends_at[joint][0]):
                with work.only(BRIEF, EXAM, FULL):
                    work.say(f"By symmetry, $M_{{{joint}}} = M_{{{image}}}$.")

    def describe_imaginary_spans(self) -> None:
        work, held = self.work, self.supports.held
        if not held:
            return
        spans = listed(self.equations.imaginary_span(end) for joint in held for end in self.ends_at[joint])
        moments = " = ".join(f"M_{{{joint}′}}" for joint in held)
        words = f"the fixed support at {held[0]} by an imaginary span {spans}"
        if len(held) > 1 or len(self.ends_at[held[0]]) > 1:
            words = f"each fixed support by an imaginary span ({spans})"
        with work.only(BRIEF, EXAM, FULL):
            work.say(f"Replace {words}, with $L_0 = 0$, $A_0 = 0$ and ${moments} = 0$.")
        if (ends := self.supports.fixed_ends) and not self.free.is_drawn:
            draw = partial(with_imaginary_spans, self.structure, work.units, self.free.spans, ends)
            work.figure("An imaginary span (dashed) in place of a fixed end", draw)


def objection(problem: Problem[Structure]) -> str | None:
    skeleton = Skeleton(as_spans(problem)[0])
    if not skeleton.spans:
        return "the beam has no span between supports"
    return objection_to_beam(problem.subject) or skeleton.objection()


def _usual_quantities(structure: Structure) -> list[Quantity]:
    """The support moments and the reactions."""
    found = []
    for support in structure.supports:
        joint, place = support.joint, structure.places[support.joint].x
        is_inner = len(structure.ends_at[joint]) > 1
        if is_inner and support.resists_rotation:
            found += [of_end("M", end) for end in structure.ends_at[joint]]
        elif is_inner or support.resists_rotation:
            found.append(Quantity("BM", MOMENT, at=place, text=f"support moment at {joint}"))
    return found + [reaction for reaction in reactions_of(structure) if reaction.name != "M"]


def solve(problem: Problem[Structure], work: Working) -> None:
    posed = replace(problem, find=problem.find or tuple(_usual_quantities(as_spans(problem)[0])))
    structure, restated = as_spans(posed)
    asked = [there for there, _ in restated.values()]
    solve_by_spans(posed, work, lambda applied: ThreeMoment(applied).record(asked), has_free_moments=True)
    if not problem.find:  # The free moment of each single load is already worked.
        record_exam_ending(FollowUp(Applied(work, structure)), with_single_loads=False)
        _answer_end_moments(work, structure)


def _answer_end_moments(work: Working, structure: Structure) -> None:
    """A program gets the same answers as from the other methods, in their order, and then the support moments."""
    usual = usual_quantities(structure)
    boxed = [answer.quantity for answer in work.answers]
    others = [quantity for quantity in usual if quantity not in boxed]
    work.unboxed.update(others)
    work.step("End moments")
    for quantity in others:
        work.answer(quantity)
    order = list(dict.fromkeys([*usual, *boxed]))
    work.answers.sort(key=lambda answer: order.index(answer.quantity))


METHOD = Method("Theorem of three moments", objection, solve, reference_solution)
