"""Dividing the members into segments that suit several load cases, and choosing the origin of each."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.steps.statics.running_section import load_places
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.segments import Segment
from tutor.working.terms import Sum


def common_segments(cases: Sequence[LoadCase]) -> list[Segment]:
    """Each is measured from the end that gives the shorter expressions."""
    structure, segments = cases[0].structure, []
    for member in (member for member in structure.members if not member.is_bar):
        marks = (place for case in cases for place in load_places(case.structure, member))
        places = structure.ordering.sorted([ZERO, *marks, member.length])
        for number, stretch in enumerate(zip(places, places[1:], strict=False), start=1):
            options = (Segment(member, origin, stretch) for origin in member.ends)
            best = min(options, key=lambda segment: _effort(segment, cases))
            segments.append(replace(best, number=number * (len(places) > 2)))
    return segments


def _effort(segment: Segment, cases: Sequence[LoadCase]) -> tuple[bool, float]:
    """A side whose reactions have not been found comes last. A lower limit of zero is worth more than a term.

    A moment that is already written is worth more than either.
    """
    unsolved, effort = False, 1.5 * (segment.distances[0] != 0)
    for case in cases:
        section = case.section(segment)
        reactions = case.parts.acting_on(section.behind)
        unsolved |= bool(reactions) and not case.is_balanced
        terms = section.moment.parts if isinstance(section.moment, Sum) else (section.moment,)
        effort += -2 if case.has_moment(segment) else sum(each.value != 0 for each in terms) + 0.1 * len(reactions)
    return unsolved, effort
