"""Where a loaded cable hangs lowest."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.kinds.cable.model import Cable
from tutor.mechanics.single_spans import polynomials
from tutor.model.units import FORCE, LENGTH
from tutor.steps.simple_span import SimpleSpan
from tutor.steps.span_extremes import record_root
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, given, plain, sqrt


def record_place_of_dip(work: Working, cable: Cable, loads: SimpleSpan) -> Value:
    work.step("The lowest point")
    L, d, b = given(L=cable.span, d=cable.setting.value, b=cable.level_B)
    if cable.is_level and cable.uniform_load is not None:
        return work.let("x_lowest", L / 2, LENGTH, label="x", reason="By symmetry")
    if cable.is_level:
        work.say("The supports are level, so the vertical forces are those of a simple beam.")
        return record_lowest_point(work, loads, loads.beam_reaction())
    if cable.uniform_load is None:
        return work.let("x_lowest", _search(work, cable, loads), LENGTH, label="x", reason="It is lowest at")
    work.say("The cable is a parabola, which rises as the square of the distance from its lowest point.")
    other = work.let("d_B", d + b, LENGTH, reason="Dip below B")
    return work.let("x_lowest", L * sqrt(d) / (sqrt(d) + sqrt(other)), LENGTH, label="x", note="from A")


def record_lowest_point(work: Working, loads: SimpleSpan, at_A: Value) -> Value:
    """Where the vertical part of the tension changes sign. It only falls along the span."""
    sign = work.ordering.sign
    for start, end in loads.stretches:
        vertical = at_A - loads.force_in(start)
        along = Polynomial.read(vertical.value)
        if sign(along(start)) <= 0:
            reason = work.prose("Just right of $x$ = {}", (start, LENGTH))
            work.show("V", at_A - loads.force_left_of(start), FORCE, reason)
            reason = work.prose("Here the cable stops falling, so it is lowest at")
            return work.let("x_lowest", Number(start, vertical.inputs), LENGTH, label="x", reason=reason)
        if sign(along(end)) < 0:
            root = roots_between(along, start, end, work.ordering)[0]
            return record_root(work, "x_lowest", start, end, plain(vertical), root, "the vertical force is")
    return work.let("x_lowest", loads.span, LENGTH, label="x", reason="The cable falls all the way to B")


def _search(work: Working, cable: Cable, loads: SimpleSpan) -> Term:
    work.say("By the general cable theorem, it hangs $M_0/H$ below the line AB, with $M_0$ from a simple beam.")
    reaction = loads.beam_reaction()
    moments = loads.beam_moments(reaction)
    beam = loads.moment_curve(reaction.value)
    depth = Polynomial.of(cable.setting.value, cable.level_B / cable.span)
    work.say("To hang at the given dip at $x$, it needs $H = M_0/(d + bx/L)$, where B is $b$ above A.")
    work.say("No point hangs lower than that dip, so the lowest point is the one that needs the greatest $H$.")
    places: list[Expr] = []
    for moment, (start, end, piece) in zip(moments, polynomials(beam), strict=True):
        rate = (piece.derivative() * depth + (piece * depth.derivative()).scaled(tidy(-1))).scaled(1 / depth(ZERO))
        for root in roots_between(rate, start, end, work.ordering):
            zero = Number(rate.expression, (moment.name,))
            places.append(
                record_root(work, f"x_level{len(places) + 1}", start, end, zero, root, "$dH/dx$ has the factor").value
            )
        if end != cable.span:
            places.append(end)
    values = [tidy(beam.at(x) / depth(x)) for x in places]
    if len(places) > 1:
        work.table(["$x$", *places], [["$H$", *values]])
    return Number(places[work.ordering.greatest(values)], tuple(moment.name for moment in moments))
