"""Dividing the members into segments that suit several load cases, and choosing the origin of each."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import Add

from tutor.algebra.exact import ZERO
from tutor.steps.statics.running_section import load_places
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.points import PointNames
from tutor.steps.virtual_work.segments import Segment
from tutor.working.terms import Sum

# What it costs to work from one end, counted in terms of the moment's expression.
_LOWER_LIMIT = 1.5  # If it is not zero.
_REACTION = 0.1
_COLLECTED_TERM = 0.5  # Each that is left to integrate, once the expression is multiplied out.
_ALREADY_WRITTEN = -2


def common_segments(cases: Sequence[LoadCase]) -> list[Segment]:
    """Each is measured from the end that gives the shorter expressions."""
    structure = cases[0].structure
    segments = []
    names = PointNames(cases[0].work, structure)
    for member in structure.members:
        if member.is_bar:
            continue
        marks = (place for case in cases for place in load_places(case.structure, member))
        stretches = list(pairwise(structure.ordering.sorted([ZERO, *marks, member.length])))
        for number, stretch in enumerate(stretches, start=1):
            options = (Segment(member, origin, stretch) for origin in member.ends)
            best = min(options, key=lambda segment: _effort(segment, cases))
            if len(stretches) > 1:
                best = replace(best, number=number, points=tuple(names.along(member, stretch)))
            segments.append(best)
    return segments


def _effort(segment: Segment, cases: Sequence[LoadCase]) -> tuple[bool, float]:
    """A side whose reactions have not been found comes last, whatever it costs."""
    unsolved = False
    effort = 0.0 if segment.distances[0] == 0 else _LOWER_LIMIT
    for case in cases:
        section = case.section(segment)
        reactions = case.parts.acting_on(section.behind)
        if reactions and not case.is_balanced:
            unsolved = True
        terms = section.moment.parts if isinstance(section.moment, Sum) else (section.moment,)
        if case.has_moment(segment):
            effort += _ALREADY_WRITTEN
        else:
            effort += len([term for term in terms if term.value != 0]) + _REACTION * len(reactions)
            effort += _COLLECTED_TERM * len(Add.make_args(section.moment.value))
    return unsolved, effort
