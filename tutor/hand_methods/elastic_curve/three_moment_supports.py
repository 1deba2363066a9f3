"""The sagging moment and the deflection at each joint of a continuous beam: known already, or an unknown."""

from tutor.hand_methods.elastic_curve.support_moments import turned
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Support
from tutor.model.units import DEFLECTION, LENGTH, MOMENT
from tutor.steps.end_moments.fixed_end_moments import known_moment
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.sums import opposite_of
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.steps.whole_beam.symmetry import middle_if_symmetrical
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import SAGGING
from tutor.working.prose import series
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, named


class SupportValues:
    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.applied = beam.applied
        self.work = beam.work
        self.structure = beam.structure
        self.skeleton = Skeleton(beam.structure)
        self.middle = middle_if_symmetrical(beam) if self.is_on_plain_supports() else None
        self.ends_at = self.skeleton.core.ends_at
        self.held = [support.joint for support in self.structure.supports if support.resists_rotation]
        self.fixed_ends = [joint for joint in self.held if len(self.structure.ends_at[joint]) == 1]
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

    def let_support_moment(self, place: str, formula: Term, reason: str, when_used: bool = False) -> Value:
        name, label = f"support_moment_{place}", f"M_{{{place}}}"
        return self.work.let(name, formula, MOMENT, label=label, reason=reason, sense=SAGGING, when_used=when_used)

    def record_known_moments(self) -> None:
        """A plain zero is written only where an equation takes it in."""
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
            is_plain = moment.value == 0 and not skeleton.overhangs and not structure.is_released(end)
            self.moments[end] = self.let_support_moment(place, turned(self.beam, end, moment), reason, is_plain)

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
