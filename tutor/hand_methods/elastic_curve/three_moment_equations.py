"""The equations at each joint of a continuous beam: that of three moments, and ΣV = 0 where the joint can sink."""

from collections.abc import Iterator

from tutor.errors import listed
from tutor.hand_methods.elastic_curve.clapeyron import (
    WRITTEN_ZERO,
    Theorem,
    in_figures,
)
from tutor.hand_methods.elastic_curve.free_spans import FreeSpans
from tutor.hand_methods.elastic_curve.support_moments import turned
from tutor.hand_methods.elastic_curve.three_moment_supports import SupportValues
from tutor.model.geometry import DOWN
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End
from tutor.steps.whole_beam.beam import SCALED, holds_up
from tutor.working.equations import Condition
from tutor.working.terms import NOTHING, Bracket, Term, add_up, distance, named, term
from tutor.working.writing import Stage, write


class JointEquations:
    def __init__(self, supports: SupportValues, free: FreeSpans) -> None:
        self.supports = supports
        self.free = free
        self.beam = supports.beam
        self.applied = supports.applied
        self.work = supports.work
        self.structure = supports.structure
        self.skeleton = supports.skeleton
        self.moments = supports.moments
        self.sinkings = supports.sinkings
        self.theorem = Theorem(self.beam, free.spans)

    def imaginary_span(self, end: End) -> str:
        """The one that lies across a fixed support from this end."""
        joint = end.near
        return f"{joint}′{joint}" if self.beam.beside(end).side > 0 else f"{joint}{joint}′"

    def slope_conditions(self, joint: str) -> Iterator[Condition]:
        ends = [end for end in self.supports.ends_at[joint] if not self.skeleton.is_pinned(end)]
        support = self.structure.support_at.get(joint)
        if support is None or not support.resists_rotation:
            if ends:
                yield self.three_moments(ends, NOTHING)
            return
        turn = term(self.structure.rotation_at(joint))
        if support.rotational_k is not None:
            taken = [turned(self.beam, end, self.moments[end]) for end in ends]
            taken += [self.work[of_end("M", end)] for end in self.skeleton.hanging_from(joint)]
            turn -= (add_up(taken) - self.applied.couples(joints=[joint])) / named("k", support.rotational_k)
        yield from (self.three_moments([end], turned(self.beam, end, turn)) for end in ends)

    def three_moments(self, ends: list[End], turn: Term) -> Condition:
        """For the spans that meet at a joint. `turn` is how far a support tilts its one span downward."""
        joint = ends[0].near
        sides: list[End | None] = [*sorted(ends, key=lambda end: self.beam.beside(end).side)]
        if joint in self.supports.held:  # None stands for the imaginary span.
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
        if end is None:
            return WRITTEN_ZERO
        moment = self.moments[end.opposite]
        if moment.value == 0:
            return in_figures(moment)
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
        for end in self.supports.ends_at[joint]:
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
            sinking = next(size for size in self.supports.unknowns if size.target == of_joint("dv", joint))
            push = named("k", support.k) * (sinking - self.beam.settlement(support))
        yield Condition(add_up([*shears, load]), push, f"Joint {joint}, $ΣV = 0$")
