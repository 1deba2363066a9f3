"""The unknowns of the slope-deflection method: the joints' rotations, less those that symmetry pairs, and the sways."""

from collections.abc import Mapping
from functools import cached_property

from tutor.errors import listed
from tutor.hand_methods.displacement.half_structure import Half, half_for, joint_couples
from tutor.hand_methods.displacement.sway_geometry import (
    describe_sways,
    member_sway,
    say_if_symmetry_stops_sway,
    sway_symbol,
)
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.loads import Settlement, SupportRotation
from tutor.model.quantities import of_joint
from tutor.model.structure import End, Member
from tutor.model.units import DEFLECTION, ROTATION
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import (
    held_rotation,
    imposed_offset,
)
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.sums import times
from tutor.working.detail import Detail
from tutor.working.prose import Prose, series
from tutor.working.recorder import unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, named
from tutor.working.writing import Stage, write


class ContinuousSkeleton(Skeleton):
    """Only an end with no moment counts as pinned. Beside an overhang or a couple, the rotation is an unknown."""

    @cached_property
    def turning(self) -> list[str]:
        usual = Skeleton(self.structure).turning
        return [joint for joint in self.joints if joint in usual or self._carries_a_moment(joint)]

    def _carries_a_moment(self, joint: str) -> bool:
        if self.is_held(joint) or not self.core.rigid_ends_at(joint):
            return False
        return bool(self.hanging_from(joint)) or self.structure.couple_at(joint) != 0


class Unknowns:
    def __init__(self, applied: Applied, sways: Sways, fixed: Mapping[End, Value]) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.sways = sways
        self.skeleton = sways.skeleton
        self.half = self._find_half(fixed)
        free = filter(self._is_unknown, self.skeleton.turning)
        self.rotations = {joint: unknown(of_joint("theta", joint)) for joint in free}
        count = len(sways.modes)
        self.shifts = [(mode, unknown(sway_symbol(n, count), DEFLECTION)) for n, mode in enumerate(sways.modes)]
        self.all = [*self.rotations.values(), *(size for _, size in self.shifts)]

    def _find_half(self, fixed: Mapping[End, Value]) -> Half | None:
        """A sideways load at a joint counts as antisymmetric, as the beam carries half of it to the other side."""
        structure, sways = self.structure, self.sways
        if sways.twins:
            return Half(structure, sways.twins, is_symmetric=True)
        is_sprung = any(support.k is not None for support in structure.supports)
        supports_move = any(isinstance(load, Settlement | SupportRotation) for load in structure.loads)
        if is_sprung or supports_move or sways.imposed.motion:
            return None
        moments = {end: moment.value for end, moment in fixed.items()}
        half = half_for(structure, moments, joint_couples(structure), kinds=(False,))
        chords = [{end: turn for member, turn in mode.rotations.items() for end in member.ends} for mode in sways.modes]
        return half if half and self.skeleton.turning and all(half.fits(turns, {}) for turns in chords) else None

    def _is_unknown(self, joint: str) -> bool:
        half = self.half
        return half is None or half.is_left(joint) or (half.is_on_axis(joint) and not half.is_symmetric)

    def is_worked(self, end: End) -> bool:
        """Or else it is the mirror image of one that is."""
        return self.half is None or self.half.has(end)

    def rotation(self, end: End) -> Term:
        joint = end.near
        if joint not in self.skeleton.turning:
            imposed = held_rotation(self.skeleton, end)
            return NOTHING if imposed == 0 else named(f"θ_{{{joint}}}", imposed)
        if joint in self.rotations or self.half is None:
            return self.rotations[joint]
        return NOTHING if self.half.is_on_axis(joint) else self.half.mirrored(self.rotations[self.half.twins[joint]])

    def named_rotation(self, end: End) -> Term:
        """Under its own symbol, even where it is zero or a mirror image."""
        return self.rotations.get(end.near) or named(f"θ_{{{end.near}}}", self.rotation(end))

    def offset(self, member: Member) -> Term:
        swayed = [(mode, size) for mode, size in self.shifts if member in mode.rotations]
        if len(self.shifts) == 1 and swayed:
            parts = [member_sway(swayed[0][0], member, swayed[0][1])]
        else:
            parts = [times(size, mode.offset(member)) for mode, size in swayed]
        return add_up([imposed_offset(self.applied, self.sways, member), *parts])

    def describe(self) -> None:
        work, skeleton = self.work, self.skeleton
        work.step("Unknowns" if self.shifts else "Unknowns and slope-deflection equations")
        held = [joint for joint in skeleton.joints if skeleton.is_held(joint)]
        still = [joint for joint in held if self.structure.rotation_at(joint) == 0]
        for joint in (joint for joint in held if joint not in still):
            work.say(
                f"The support at {joint} rotates by $θ_{{{joint}}}$ = {{}}.",
                (self.structure.rotation_at(joint), ROTATION),
            )
        say_if_symmetry_stops_sway(work, self.sways)
        if self.half and (paired := [joint for joint in skeleton.turning if joint not in self.rotations]):
            images = [
                work.prose(
                    f"$θ_{{{joint}}}$ = {{}}",
                    write(self.rotation(skeleton.core.rigid_ends_at(joint)[0]), Stage.SYMBOLS),
                )
                for joint in paired
            ]
            with work.only(*Detail):
                work.say(f"{self.half.reason}, {{}}.", series(images))
            if not self.half.is_symmetric:
                work.explain("The structure is symmetric, and its two halves bend the same way round as it sways.")
        describe_sways(work, self.sways.modes)
        words = []
        if still:
            zeros = " = ".join(f"θ_{{{joint}}}" for joint in still)
            words.append(f"There is no rotation at {listed(still)}, so ${zeros} = 0$.")
        ends = (end for member in skeleton.spans for end in member.ends)
        if pinned := dict.fromkeys(end.near for end in ends if skeleton.is_pinned(end)):
            words.append(f"The moment is zero at {listed(pinned)}, so the slope there is not needed.")
        if labels := [Prose((each.label,)) for each in self.all]:
            words.append("The unknowns are {}." if len(labels) > 1 else "The only unknown is {}.")
            work.say(" ".join(words), series(labels))
        elif words:
            work.say(" ".join(words))

    def name_movements(self) -> None:
        """What the unknowns say of each joint, ready for any slope or deflection that is asked for."""
        work = self.work
        found = {each.value: work[each.target] for each in self.all}
        for joint in self.skeleton.turning:
            if self.half and joint not in self.rotations:
                rotation = self.rotation(self.skeleton.core.rigid_ends_at(joint)[0]).where(found)
                work.let(of_joint("theta", joint), rotation, reason=self.half.reason, when_used=True)
        axes = {"dv": DOWN}
        if not self.skeleton.is_level_beam:
            axes["dh"] = RIGHT
        for joint in self.skeleton.joints:
            for name, axis in axes.items():
                shares = [(found[size.value], mode.at_joint(joint).dot(axis)) for mode, size in self.shifts]
                parts = [times(size, share) for size, share in shares if share != 0]
                if parts:
                    formula = add_up([*parts, self.sways.imposed.at_joint(joint).dot(axis)])
                    work.let(of_joint(name, joint), formula, when_used=True)
