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
from tutor.working.terms import Number, Term, Value, plain


def record_place_of_dip(work: Working, cable: Cable, loads: SimpleSpan) -> Value:
    work.step("The lowest point")
    if cable.is_level:
        work.say("The supports are level, so the vertical forces are those of a simple beam.")
        return record_lowest_point(work, loads, loads.beam_reaction())
    return work.let("x_lowest", _search(work, cable, loads), LENGTH, label="x_0", reason="It is lowest at")


def record_lowest_point(work: Working, loads: SimpleSpan, at_A: Value) -> Value:
    """Where the vertical part of the tension changes sign. It only falls along the span."""
    sign = work.ordering.sign
    for start, end in loads.stretches:
        vertical = at_A - loads.force_in(start)
        along = Polynomial.read(vertical.value)
        if sign(along(start)) <= 0:
            reason = work.prose("Just right of $x$ = {}", (start, LENGTH))
            work.show("V_0", at_A - loads.force_left_of(start), FORCE, reason)
            reason = work.prose("$V$ changes sign here, so the cable is lowest at")
            return work.let("x_lowest", Number(start, vertical.inputs), LENGTH, label="x_0", reason=reason)
        if sign(along(end)) < 0:
            root = roots_between(along, start, end, work.ordering)[0]
            return record_root(work, "x_lowest", "x_0", start, end, plain(vertical), root, "the vertical force is")
    return work.let("x_lowest", loads.span, LENGTH, label="x_0", reason="The cable falls all the way to B")


def _search(work: Working, cable: Cable, loads: SimpleSpan) -> Term:
    work.say("By the general cable theorem, it hangs $M_0/H$ below the line AB, with $M_0$ from a simple beam.")
    reaction = loads.beam_reaction()
    moments = loads.beam_moments(reaction)
    beam = loads.moment_curve(reaction.value)
    depth = Polynomial.of(cable.setting.value, cable.level_B / cable.span)
    work.say("To hang at the given dip at $x$, it needs $H = M_0/(d + bx/L)$, where B is $b$ above A.")
    work.say("No point hangs lower than that dip, so the lowest point is the one that needs the largest $H$.")
    places: list[Expr] = []
    for moment, (start, end, piece) in zip(moments, polynomials(beam), strict=True):
        rate = (piece.derivative() * depth + (piece * depth.derivative()).scaled(tidy(-1))).scaled(1 / depth(ZERO))
        for root in roots_between(rate, start, end, work.ordering):
            zero = Number(rate.expression, (moment.name,))
            name, label = f"x_level{len(places) + 1}", f"x′_{len(places) + 1}"
            places.append(record_root(work, name, label, start, end, zero, root, "$dH/dx$ has the factor").value)
        if end != cable.span:
            places.append(end)
    values = [tidy(beam.at(x) / depth(x)) for x in places]
    if len(places) > 1:
        work.table(["$x$", *places], [["$H$", *values]])
    return Number(places[work.ordering.greatest(values)], tuple(moment.name for moment in moments))
