"""Clapeyron's theorem of three moments. Two spans AB and BC have the same slope where they meet, so

    M_A L₁ + 2M_B (L₁ + L₂) + M_C L₂ = −6A₁x̄₁/L₁ − 6A₂x̄₂/L₂ + 6EI [(δ_B − δ_A)/L₁ + (δ_B − δ_C)/L₂]

Moments are sagging, and δ is downward. A is the area of a span's free moment diagram, and x̄ is the distance of its
centroid from the end away from B. Where the spans differ, each L on the left and each 6Ax̄/L is divided by its I.

1. Find the moments that statics gives, at overhangs and at ends that turn freely.
2. Find 6Ax̄/L for each span, taken as simply supported.
3. Write the equation at each inner support. A fixed support stands for a span of no length.
4. Where the beam can sink, add ΣV = 0 there.
5. Solve for the support moments, and find the reactions from them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.elastic_curve.clapeyron import (
    WRITTEN_ZERO,
    Theorem,
    in_figures,
    solve_equations,
    write_substituted,
)
from tutor.hand_methods.elastic_curve.free_spans import FreeSpans
from tutor.hand_methods.elastic_curve.support_moments import name_clockwise_moments, record_shears, turned
from tutor.hand_methods.elastic_curve.three_moment_figures import with_imaginary_spans
from tutor.mechanics.measuring import viewing_sign
from tutor.model.geometry import DOWN
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Structure, Support
from tutor.model.units import DEFLECTION, LENGTH, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.exact_reference import reference_solution
from tutor.steps.from_end_moments import FollowUp, usual_quantities
from tutor.steps.joint_forces import reactions_of
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import record_exam_ending, solve_by_spans
from tutor.steps.sums import opposite_of
from tutor.steps.whole_beam.beam import SCALED, Beam, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.steps.whole_beam.symmetry import middle_if_symmetrical
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, write_equation
from tutor.working.method import Method
from tutor.working.naming import SAGGING
from tutor.working.prose import series
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import NOTHING, Bracket, Term, Value, add_up, distance, named, term
from tutor.working.writing import Stage, write


class ThreeMoment:
    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.beam = Beam(applied)
        self.skeleton = Skeleton(applied.structure)
        self.middle = middle_if_symmetrical(self.beam) if self.is_on_plain_supports() else None
        self.free = FreeSpans(self.beam, self.skeleton.spans, self.middle is not None)
        self.theorem = Theorem(self.beam, self.free.spans)
        self.ends_at = self.skeleton.core.ends_at
        self.moments: dict[End, Term] = {}  # Sagging, at the ends of the spans.
        self.sinkings: dict[End, Term] = {}
        self.unknowns: list[Unknown] = []

    def is_on_plain_supports(self) -> bool:
        """Each joint is held up firmly, and has just one moment."""
        for joint in self.skeleton.joints:
            support = self.structure.support_at.get(joint)
            if support is None or not holds_up(support) or support.k is not None:
                return False
            if self.applied.couples(joints=[joint]) is not NOTHING:
                return False
            if support.resists_rotation and len(self.structure.ends_at[joint]) > 1:
                return False
        return True

    def image_of(self, joint: str) -> str | None:
        """For a joint in the right half of a symmetrical beam, its twin on the left."""
        place = self.beam.places[joint]
        if self.middle is None or not self.beam.ordering.less(self.middle, place):
            return None
        return self.beam.joint_at[self.beam.mirror(place)]

    def record(self, asked: Sequence[Quantity]) -> None:
        work, beam = self.work, self.beam
        work.step("Method")
        work.idea("Apply the theorem of three moments, with sagging moments positive.")
        self.record_known_moments()
        for joint in self.skeleton.joints:
            self.name_moments(joint)
        found = self.record_equations() if self.unknowns else {}
        moments = {end: moment.where(found) for end, moment in self.moments.items()}
        for joint in self.skeleton.joints:
            ends = self.ends_at[joint]
            if self.image_of(joint) and not self.skeleton.is_pinned(ends[0]):
                moment = self.let_support_moment(joint, moments[ends[0]], "By symmetry")
                moments |= dict.fromkeys(ends, moment)
        for quantity in asked:
            self.name_if_support_moment(quantity, moments)
        work.step("End moments")  # It has no lines, so the clockwise sign is not stated unless it is used.
        name_clockwise_moments(beam, moments, asked)
        if clockwise := [quantity for quantity in asked if quantity.name == "M" and work.is_waiting(quantity)]:
            work.step("End moments" if any(quantity.end for quantity in clockwise) else "Reaction moments")
            work.reveal(quantity.key for quantity in clockwise)
        shears = partial(record_shears, beam, self.skeleton, moments, self.middle is not None)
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

    def let_support_moment(self, place: str, formula: Term, reason: str) -> Value:
        label = f"M_{{{place}}}"
        return self.work.let(f"support_moment_{place}", formula, MOMENT, label=label, reason=reason, sense=SAGGING)

    def record_equations(self) -> dict[Expr, Term]:
        """Write and solve them. Returns the value of each unknown."""
        work = self.work
        loose = [joint for joint in self.skeleton.joints if self.name_sinkings(joint)]
        joints = [joint for joint in self.skeleton.joints if not self.image_of(joint)]
        self.free.record([end for end in self.moments if end.near in joints and not self.skeleton.is_pinned(end)])
        self.explain(loose)
        equations = []
        is_numbered = len(self.unknowns) > 1
        for joint in joints:
            for condition in self.slope_conditions(joint):
                equations.append(write_substituted(work, condition, self.unknowns, is_numbered))
        for joint in loose:
            equations += [
                write_equation(work, each, self.unknowns, is_numbered) for each in self.shear_conditions(joint)
            ]
        solve_equations(work, equations, self.unknowns)
        return {each.value: work[each.target] for each in self.unknowns}

    def turned(self, end: End, moment: Term) -> Term:
        return turned(self.beam, end, moment)

    def record_known_moments(self) -> None:
        work, structure, skeleton = self.work, self.structure, self.skeleton
        work.step("Known support moments")
        hanging: dict[End, Term] = {}  # The clockwise moment of all that each overhang carries.
        for end in skeleton.overhangs:
            outer = skeleton.beyond(end)
            joints = [each.far for each in outer]
            hanging[end] = self.applied.moment(structure.places[end.near], map(structure.member, outer), joints)
            work.let(of_end("M", end.opposite), known_moment(self.applied, skeleton, end.opposite), when_used=True)
            work.let(of_end("M", end), opposite_of(hanging[end]), when_used=True)
        for end in (end for span in skeleton.spans for end in span.ends if skeleton.is_pinned(end)):
            joint = end.near
            overhangs = [hanging[each] for each in skeleton.hanging_from(joint) if not structure.is_released(each)]
            if structure.is_released(end):
                moment, reason = known_moment(self.applied, skeleton, end), f"Hinge at {joint}"
            else:
                moment = add_up([*overhangs, self.applied.couples(joints=[joint])])
                reason = "The overhang is a cantilever" if overhangs else f"{joint} is free to rotate"
            place = joint if len(self.ends_at[joint]) == 1 else str(end)
            self.moments[end] = self.let_support_moment(place, self.turned(end, moment), reason)

    def name_moments(self, joint: str) -> None:
        """One unknown where the beam runs on over a support; one for each side where the support takes moment."""
        ends = [end for end in self.ends_at[joint] if end not in self.moments]
        support = self.structure.support_at.get(joint)
        if image := self.image_of(joint):
            self.moments |= dict.fromkeys(ends, self.moments[self.ends_at[image][0]])
            return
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
            is_any_sinking = any(self.beam.settlement(each) is not NOTHING for each in self.firm_supports())
            sinking = named(f"δ_{joint}", settlement) if is_any_sinking else NOTHING
        else:
            self.unknowns.append(unknown(of_joint("dv", joint), symbol=f"delta_{joint}"))
            sinking = self.unknowns[-1]
        for end in self.ends_at[joint]:
            self.sinkings[end] = sinking
            if self.structure.is_released(end, "shear"):
                self.unknowns.append(unknown(f"sinking_{end}", DEFLECTION, f"delta_{end}"))
                self.sinkings[end] = self.unknowns[-1]
        return len(self.unknowns) > count

    def firm_supports(self) -> list[Support]:
        return [support for support in self.structure.supports if holds_up(support) and support.k is None]

    def describe_sinkings(self) -> None:
        """The sign of δ, and its value at every support."""
        work = self.work
        if all(sinking is NOTHING for sinking in self.sinkings.values()):
            return
        settlements = {support.joint: self.beam.settlement(support).value for support in self.firm_supports()}
        with work.only(BRIEF, EXAM, FULL):
            if any(size != 0 for size in settlements.values()):
                sizes = [work.prose(f"$δ_{{{joint}}}$ = {{}}", (size, LENGTH)) for joint, size in settlements.items()]
                work.say("A settlement $δ$ is positive downward. Here {}.", series(sizes))
            else:
                work.say("A deflection $δ$ is positive downward.")

    def explain(self, loose: list[str]) -> None:
        work = self.work
        work.step("Clapeyron's equation of three moments")
        self.theorem.state(with_settlement=any(sinking is not NOTHING for sinking in self.sinkings.values()))
        self.describe_sinkings()
        self.describe_imaginary_spans()
        if len(self.unknowns) > 1 or self.held:
            work.say("Apply the equation to each pair of spans. Measure each centroid from the outer end of the pair.")
        if loose:
            work.say(f"The deflection $δ$ is unknown at {listed(loose)}. So use $ΣV = 0$ there as well.")
        for joint in self.skeleton.joints:
            if (image := self.image_of(joint)) and not self.skeleton.is_pinned(self.ends_at[joint][0]):
                with work.only(BRIEF, EXAM, FULL):
                    work.say(f"By symmetry, $M_{{{joint}}} = M_{{{image}}}$.")

    @property
    def held(self) -> list[str]:
        return [support.joint for support in self.structure.supports if support.resists_rotation]

    def describe_imaginary_spans(self) -> None:
        work, held = self.work, self.held
        if not held:
            return
        spans = listed(self.imaginary_span(end) for joint in held for end in self.ends_at[joint])
        moments = " = ".join(f"M_{{{joint}′}}" for joint in held)
        words = f"the fixed support at {held[0]} by an imaginary span {spans}"
        if len(held) > 1 or len(self.ends_at[held[0]]) > 1:
            words = f"each fixed support by an imaginary span ({spans})"
        with work.only(BRIEF, EXAM, FULL):
            work.say(f"Replace {words}, with $L_0 = 0$, $A_0 = 0$ and ${moments} = 0$.")
        if ends := [joint for joint in held if len(self.structure.ends_at[joint]) == 1]:
            draw = partial(with_imaginary_spans, self.structure, work.units, self.free.spans, ends)
            work.figure("An imaginary span (dashed) in place of a fixed end", draw)

    def imaginary_span(self, end: End) -> str:
        """The one that lies across a fixed support from this end."""
        joint = end.near
        return f"{joint}′{joint}" if self.beam.beside(end).side > 0 else f"{joint}{joint}′"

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
        joint = ends[0].near
        sides: list[End | None] = [*sorted(ends, key=lambda end: self.beam.beside(end).side)]
        if joint in self.held:  # None stands for the imaginary span.
            sides.insert(0 if self.beam.beside(ends[0]).side > 0 else 1, None)
        names = [self.structure.member(end).name if end else self.imaginary_span(ends[0]) for end in sides]
        reason = f"Spans {listed(names)}" if len(names) > 1 else f"Span {names[0]}, at {joint}"
        loads = add_up(map(self.load_side, sides))
        return Condition(self.moments_side(sides), loads + self.settlement_side(ends, turn), reason)

    def moments_side(self, sides: list[End | None]) -> Term:
        """M_A L₁ + 2M_B (L₁ + L₂) + M_C L₂"""
        ends = [end for end in sides if end]
        lengths = [self.length_side(end) for end in sides]
        if len(sides) == 2 and self.moments[ends[0]] is self.moments[ends[-1]]:
            near = [2 * self.moments[ends[0]] * Bracket((add_up(lengths),))]
        else:
            near = [2 * self.moments[end] * self.length_side(end) for end in ends]
        far = [self.far_term(end) for end in sides]
        if len(sides) == 1 and self.beam.beside(ends[0]).side > 0:
            return add_up([*near, *far])
        return add_up([far[0], *near, *far[1:]])

    def far_term(self, end: End | None) -> Term:
        if end is None or self.moments[end.opposite].value == 0:
            return WRITTEN_ZERO
        moment = self.moments[end.opposite]
        return (in_figures(moment) if self.skeleton.is_pinned(end.opposite) else moment) * self.length_side(end)

    def length_side(self, end: End | None) -> Term:
        if end is None:
            return WRITTEN_ZERO
        span = self.structure.member(end)
        return self.theorem.over_rigidity(distance(span.length), span)

    def load_side(self, end: End | None) -> Term:
        load = in_figures(self.free.load_term(end)) if end else WRITTEN_ZERO
        if end is None or load.value == 0:
            return load
        return -self.theorem.over_rigidity(load, self.structure.member(end))

    def settlement_side(self, ends: list[End], turn: Term) -> Term:
        """It is worked on a line of its own, to keep the equation short."""
        drops = []
        for end in ends:
            span = self.structure.member(end)
            length = named(f"L_{self.free.spans.index(span) + 1}", span.length)
            drops.append((self.sinkings[end] - self.sinkings[end.opposite]) / length)
        formula = 6 * self.beam.rigidity * add_up([*drops, turn])
        if formula.value == 0:
            return NOTHING
        reason = f"Settlement term at {ends[0].near}" if turn is NOTHING else f"Rotation term at {ends[0].near}"
        value = self.work.show(write(formula, Stage.SYMBOLS), formula, SCALED["theta"], reason)
        return self.theorem.over_rigidity(in_figures(value))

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
