"""Where no balance is carried over to another free joint, each end moment is one short formula.

    M_BA = M_FBA + DF_BA m_B        M_AB = M_FAB + DF_BA m_B / 2

with m_B the balancing moment at B. The brief working shows these in place of the table.
"""

from collections.abc import Mapping

from tutor.algebra.exact import is_zero
from tutor.hand_methods.displacement.distribution_factors import Distribution
from tutor.model.structure import End
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import known_moment, modified_moment
from tutor.steps.sums import times
from tutor.working.detail import BRIEF
from tutor.working.terms import NOTHING, Term, Value, add_up, plain


def needs_one_balance(distribution: Distribution) -> bool:
    ends = (end for joint in distribution.joints for end in distribution.sharing(joint))
    comes_back = any(end.far in distribution.joints and distribution.carry_over(end) != 0 for end in ends)
    return not (comes_back or distribution.guided)


def balanced_once(
    applied: Applied, distribution: Distribution, fixed: Mapping[End, Value], factors: Mapping[End, Value]
) -> dict[End, Term]:
    work, skeleton = applied.work, distribution.skeleton
    moments: dict[End, Term] = {}
    for end in distribution.ends:
        if applied.structure.member(end) not in skeleton.spans:
            moments[end] = work[f"M_{end}"]
        elif skeleton.is_pinned(end):
            moments[end] = known_moment(applied, skeleton, end)
        elif skeleton.is_pinned(end.opposite):
            moments[end] = modified_moment(fixed, end, known_moment(applied, skeleton, end.opposite))
        else:
            moments[end] = fixed[end]
    moments = {end: _unless_zero(moment) for end, moment in moments.items()}
    for joint in distribution.joints:
        balancing = _balancing_moment(applied, joint, moments, fixed)
        for end in distribution.sharing(joint):
            moments[end] += factors[end] * balancing
            if carried := distribution.carry_over(end):
                moments[end.opposite] += times(factors[end] * balancing, carried.p) / carried.q
    return moments


def _unless_zero(moment: Term) -> Term:
    """A zero is not written, but it is still remembered as a source."""
    return plain(moment) if is_zero(moment.value) and moment is not NOTHING else moment


def _balancing_moment(applied: Applied, joint: str, moments: dict[End, Term], fixed: Mapping[End, Value]) -> Term:
    """A modified fixed-end moment at the joint gets a line, and takes its place in `moments`."""
    work = applied.work
    ends = applied.structure.rigid_ends_at(joint)
    with work.only(BRIEF):
        for end in ends:
            if moments[end].value != fixed[end].value:
                reason = f"{end.far} is pinned"
                moments[end] = work.show(f"M_{{F{end}}}^*", moments[end], MOMENT, reason)
        formula = applied.couples(joints=[joint]) - add_up(moments[end] for end in ends)
        if all(moments[end].value == 0 for end in ends):
            return formula
        return work.show(f"m_{{{joint}}}", formula, MOMENT, f"Balancing moment at {joint}")
