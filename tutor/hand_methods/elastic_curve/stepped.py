"""Macaulay's brackets for a beam whose rigidity, or temperature gradient, changes at a joint."""

from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.brackets import Bracketed, in_order
from tutor.model.units import Dimension
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Term, add_up, plain


def record_curvature(beam: Beam, axis: Axis, moment: list[Bracketed]) -> list[Bracketed]:
    """EI d²y/dx². Where the rigidity steps, the moment that has built up so far comes in again as new brackets."""
    members = beam.structure.members[:: -1 if axis.is_reversed else 1]
    entered = {member: (member.end if axis.is_reversed else member.start) for member in members}
    starts = {member: axis.place(joint.place.x) for member, joint in entered.items()}
    terms = []
    for bracket in moment:
        reached = [member for member in members if not beam.ordering.less(bracket.place, starts[member])]
        terms.append(bracket.scaled(beam.flexibility(reached[-1])))
    terms.append(Bracketed(plain(beam.heat(members[0])), starts[members[0]], 0))
    for before, after in pairwise(members):
        old, new = (tidy(beam.flexibility(member)) for member in (before, after))
        if tidy(new - old) != 0:
            joint = entered[after].name
            beam.work.say(
                f"At {joint} the factor on $M$ changes from {{}} to {{}}. So write the earlier terms again as "
                f"brackets from {joint}, and add them with the difference, {{}}.",
                old,
                new,
                tidy(new - old),
            )
            terms += [each.scaled(tidy(new - old)) for each in _restarted(beam, axis, moment, joint, starts[after])]
        terms.append(Bracketed(plain(beam.heat(after) - beam.heat(before)), starts[after], 0))
    gathered: dict[tuple[Expr, int], list[Term]] = {}
    for bracket in terms:
        gathered.setdefault((bracket.place, bracket.power), []).append(bracket.size)
    terms = [Bracketed(plain(add_up(sizes)), place, power) for (place, power), sizes in gathered.items()]
    return in_order((bracket for bracket in terms if bracket.size.value != 0), beam.ordering)


def _restarted(beam: Beam, axis: Axis, moment: list[Bracketed], joint: str, place: Expr) -> list[Bracketed]:
    """The terms that start before a joint, by their value and their derivatives there."""
    earlier = [bracket for bracket in moment if beam.ordering.less(bracket.place, place)]
    x = axis.letter
    found = []
    for order, what in enumerate(("M", f"dM/d{x}", f"d²M/d{x}²", f"d³M/d{x}³")):
        derivative = [replace(bracket, power=bracket.power - order) for bracket in earlier if bracket.power >= order]
        if derivative:
            formula = add_up(bracket.at(place) for bracket in derivative)
            dimension = Dimension("derivative of moment", 1, 1 - order)
            label = f"({what})_{{{joint}}}"
            value = beam.work.let(f"step{order}_{joint}", formula, dimension, label=label, reason=f"At {joint}")
            found.append(Bracketed(value, place, order))
    return found
