"""Carrying on from the forces at the ends of the members, when some of them are arcs."""

from functools import cached_property
from itertools import pairwise

from tutor.algebra.exact import ZERO, X
from tutor.errors import ProblemError
from tutor.model.structure import Member
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.internal_forces import InternalForces
from tutor.steps.joint_forces import JointForces
from tutor.steps.movements import Movements
from tutor.steps.profiles import Profile
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.running_section import THETA, RunningSection, load_places
from tutor.working.terms import Number, Term


class _CurvedForces(InternalForces):
    def profile(self, name: str, member: Member) -> Profile:
        """On an arc, x runs along the curve."""
        if member.arc is None:
            return super().profile(name, member)
        profile = Profile(self.work, name, member)
        parts = FreeParts(self.applied)
        places = self.structure.ordering.sorted([ZERO, *load_places(self.structure, member), member.length])
        for start, end in pairwise(places):
            section = RunningSection(parts, member.ends[0], start)
            force = section.tension if name == "AF" else section.moment
            equation: Term = force.where({THETA: Number(X / member.arc.radius)})
            if name == "SF":
                equation = Number(equation.value.diff(X), force.inputs)
            profile.extend(start, end, equation)
        return profile


class _CurvedFollowUp(FollowUp):
    @cached_property
    def forces(self) -> InternalForces:
        JointForces(self.applied).complete()
        return _CurvedForces(self.applied)

    @cached_property
    def movements(self) -> Movements:
        raise ProblemError(
            "With circular members, movements are found one place at a time, and not as a curve.",
            "Ask for a joint or a section, as in dv_B or dv_AB@2.",
        )


def follow_up_for(applied: Applied) -> FollowUp:
    """Where there are arcs, it needs the reactions and `record_end_forces`."""
    is_curved = any(member.arc for member in applied.structure.members)
    return _CurvedFollowUp(applied) if is_curved else FollowUp(applied)
