"""The free (simply supported) bending moments, on which the support moments are superposed to draw the BMD."""

from functools import partial

from sympy import Expr

from tutor.algebra.exact import ZERO, X, is_zero, tidy
from tutor.model.structure import Member
from tutor.model.units import LENGTH, MOMENT
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.internal_forces import InternalForces
from tutor.steps.load_shapes import LoadShape
from tutor.steps.named_points import bending_sense, unused
from tutor.working.terms import Term, add_up, distance, given, named, term


def record_free_moments(forces: InternalForces, with_single_loads: bool = True, only: Member | None = None) -> None:
    """Under each point load; or else at midspan. A method may have worked those of a single standard load already."""
    work, structure = forces.work, forces.structure
    spans = [span for span in Skeleton(structure).spans if span in forces.bending and forces.applied.across(span)]
    if not with_single_loads:
        spans = [span for span in spans if not _has_one_standard_load(forces, span)]
    if only is not None:
        spans = [span for span in spans if span == only]
    elif any(_has_an_offset_load(forces, span) for span in spans):
        work.say("For a free moment $M_0$, take the span as simply supported, with $a$ and $b$ measured to its ends.")
    elif spans:
        work.explain("The free moment $M_0$ is the bending moment that a span would have if it were simply supported.")
    for span in spans:
        with work.if_decidable():
            _record_span(forces, span)


def _has_one_standard_load(forces: InternalForces, span: Member) -> bool:
    first, *others = forces.applied.across(span)
    return not others and (first.kind == "point" or _covers(first, span))


def _has_an_offset_load(forces: InternalForces, span: Member) -> bool:
    points = (shape for shape in forces.applied.across(span) if shape.kind == "point")
    return any(not is_zero(2 * shape.start - span.length) for shape in points)


def _record_span(forces: InternalForces, span: Member) -> None:
    work, structure = forces.work, forces.structure
    shapes = forces.applied.across(span)
    places = [shape.start for shape in shapes if (span.name, shape.start) in forces.points and shape.is_concentrated]
    for number, place in enumerate(structure.ordering.sorted(places) or [tidy(span.length / 2)], start=1):
        reason = work.prose(f"Free moment, at the middle of {span.name}")
        below = span.name
        if places:
            below = forces.points[span.name, place]
            reason = work.prose(f"Free moment at {below}, {{}} from {span.start.name}", (place, LENGTH))
        couples = [shape for shape in shapes if shape.kind == "couple" and shape.start == place]
        if couples:
            reason += ", just after the couple"
        formula = _standard(shapes, span, place) or add_up(_share(forces, shape, span, place) for shape in shapes)
        moment = work.let(
            f"free_moment{number}_{span.name}",
            formula,
            MOMENT,
            label=unused(work, "M", f"0,{below}"),
            reason=reason,
            sense=bending_sense(structure, span),
        )
        work.confirm(moment, partial(_above_the_chord, forces, span, place))
        if couples:
            jump = add_up(shape.moment_at_x(place, structure.ordering) for shape in couples)
            work.show(unused(work, "M", f"0,{below}"), moment - jump, MOMENT, "Just before the couple")


def _covers(shape: LoadShape, span: Member) -> bool:
    return shape.kind == "uniform" and is_zero(shape.length - span.length)


def _standard(shapes: list[LoadShape], span: Member, place: Expr) -> Term | None:
    """The formulas that are quoted: for a UDL over the whole span, and for one point load."""
    points = [shape for shape in shapes if shape.kind == "point" and shape.start == place]
    udls = [shape for shape in shapes if _covers(shape, span)]
    if len(points) > 1 or len(udls) > 1 or len(points) + len(udls) < len(shapes):
        return None
    L, a, b = given(L=span.length, a=place, b=span.length - place)
    central = is_zero(a.value - b.value)
    parts = []
    for shape in udls:
        w = named("w", shape.size)
        parts.append(shape.signed(w * L**2 / 8 if central else w * a * b / 2))
    for shape in points:
        W = named("W", shape.size)
        parts.append(shape.signed(W * L / 4 if central else W * a * b / L))
    return add_up(parts)


def _share(forces: InternalForces, shape: LoadShape, span: Member, place: Expr) -> Term:
    """One load's part of the free moment at a place."""
    ordering = forces.structure.ordering
    if _covers(shape, span):
        return shape.signed(shape.size * distance(place) * distance(span.length - place) / 2)
    if shape.kind != "couple" and not ordering.less(place, shape.end):
        return shape.force * distance(shape.centroid) * distance(span.length - place) / span.length
    from_reaction = -shape.sagging_at(span.length) * distance(place) / span.length
    if shape.kind != "couple" and not ordering.less(shape.start, place):
        return from_reaction
    return from_reaction + shape.moment_at_x(place, ordering).where({X: term(place)})


def _above_the_chord(forces: InternalForces, span: Member, place: Expr) -> Expr:
    """The same moment, as the height of the net diagram above the line that joins its ends."""
    curve = forces.profile("BM", span).curve
    first, last = curve.at(ZERO), curve.at(span.length)
    return tidy(curve.at(place) - first - (last - first) * place / span.length)
