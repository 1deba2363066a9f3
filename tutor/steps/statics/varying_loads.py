"""Saying how a uniformly varying load is split up, what its triangle totals, and where that acts."""

from dataclasses import replace

from sympy import Rational

from tutor.model.loads import SpreadLoad
from tutor.model.units import FORCE, INTENSITY, LENGTH
from tutor.steps.applied import Applied
from tutor.steps.load_shapes import LoadShape
from tutor.working.recorder import Working
from tutor.working.terms import Number, distance, term


def say_varying_loads(applied: Applied) -> None:
    """On horizontal and vertical members."""
    structure = applied.structure
    for member in structure.members:
        is_varying = any(load.first != load.last for load in structure.loads_of(SpreadLoad, member.name))
        if not is_varying or member.arc or (member.chord.x != 0 and member.chord.y != 0):
            continue
        shapes = applied.across(member)
        for triangle in (shape for shape in shapes if shape.kind in ("rising", "falling")):
            if any(
                each.kind == "uniform" and (each.start, each.end) == (triangle.start, triangle.end) for each in shapes
            ):
                height = triangle.size.value, INTENSITY
                applied.work.say("Split the trapezoidal load into a UDL and a triangle of height {}.", height)
            _say_resultant(applied.work, triangle, member.start.name)


def _say_resultant(work: Working, triangle: LoadShape, origin: str) -> None:
    total = replace(triangle, sign=1).force
    size = work.prose("{}", (total.value, FORCE))
    place = work.prose("{}", (triangle.centroid, LENGTH))
    if total.value.is_number:
        size = work.prose("{} = {}", total, size)
    if triangle.centroid.is_number:
        share = Number(Rational(2 if triangle.kind == "rising" else 1, 3))
        place = work.prose("{} = {}", term(triangle.start) + share * distance(triangle.length), place)
    work.say("The triangular load totals {}. It acts at its centroid, {} from {}.", size, place, origin)
