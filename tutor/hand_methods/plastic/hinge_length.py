"""The length of a plastic hinge: how far the outer fibres have yielded at collapse."""

from collections.abc import Callable
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, same
from tutor.algebra.polynomials import Polynomial
from tutor.errors import ProblemError, listed
from tutor.hand_methods.plastic.first_yield import record_yield_strength
from tutor.hand_methods.plastic.proof import Proof
from tutor.hand_methods.plastic.surveys import fault_in_hinge_length
from tutor.mechanics.limit.sections import CriticalSection
from tutor.mechanics.limit.yielding import Zone, yielded_zones
from tutor.model.quantities import Quantity
from tutor.model.structure import Member
from tutor.model.units import LENGTH
from tutor.steps.end_shears import record_end_shears
from tutor.working.terms import Term, Value, add_up, given, sqrt, term


def record_hinge_length(proof: Proof, quantity: Quantity) -> None:
    work = proof.work
    question = proof.question
    section = _hinge(proof, quantity)
    collapse = question.collapse
    shape_factor = question.problem.options.shape_factor

    def zones(moments: Callable[[Member], Curve]) -> list[Zone]:
        member = proof.structure.member(section.member.name)
        place = proof.places[section]
        return yielded_zones(proof.structure, moments, shape_factor, member, place, proof.signs[section])

    exact = zones(lambda member: collapse.response.curve("BM", member))
    if any(not loose.curve("BM", zone.member).vanishes for loose in collapse.loose for zone in exact):
        raise ProblemError(
            f"The hinge at {proof.names[section]} has no single length: it spreads beyond the part that collapses.",
            "Ask for a hinge within the span that collapses.",
        )
    record_end_shears(proof.follow_up.applied)
    work.step(
        f"Length of the hinge at {proof.names[section]}",
        "The outer fibres have yielded wherever the moment at collapse is above the yield moment $M_y$.",
    )
    lengths = []
    for zone in zones(lambda member: proof.forces.profile("BM", member).curve):
        record_yield_strength(work, question, question.spans[0].member(zone.member.name))
        tag = f"{proof.names[section]}_{zone.member.name}"
        start = _edge(proof, zone, f"x_yield1_{tag}", zone.start, left=False)
        end = _edge(proof, zone, f"x_yield2_{tag}", zone.end, left=True)
        lengths.append(end - start)
    length = work.let(quantity, add_up(lengths), symbols=False)
    hinge = section.member.name, proof.places[section], proof.signs[section]
    work.survey(length, partial(fault_in_hinge_length, collapse.response, shape_factor, hinge))
    _record_rule(proof, length)


def _record_rule(proof: Proof, length: Value) -> None:
    """The textbook formula, for a simple span under one point load or under one uniform load."""
    member, *others = proof.structure.members
    moments = proof.forces.profile("BM", member).curve
    if others or moments.at(ZERO) != 0 or moments.at(member.length) != 0:
        return
    strength = record_yield_strength(proof.work, proof.question, proof.question.spans[0].member(member.name))
    L, S = given(L=member.length, S=member.Mp / strength.value)
    degrees = [Polynomial.read(piece.function.expression).degree for piece in moments.pieces]
    if degrees == [1, 1] and same(length.value, (rule := L * (1 - 1 / S)).value):
        proof.work.show("L_p", rule, LENGTH, "Or directly, by similar triangles on the BMD")
    elif degrees == [2] and same(length.value, (rule := L * sqrt(1 - 1 / S)).value):
        proof.work.show("L_p", rule, LENGTH, "Or directly, as the BMD is a parabola")


def _hinge(proof: Proof, quantity: Quantity) -> CriticalSection:
    """The one named; or by default the first within a span."""
    hinges = {proof.names[s]: s for s in sorted(proof.signs, key=lambda s: not s.is_inner) if s.kind != "bar"}
    if (name := quantity.index or next(iter(hinges), "")) not in hinges:
        where = f" at {name}" if name else ""
        raise ProblemError(
            f"'{quantity}' is asked for, but no hinge forms{where}.",
            f"The hinges at collapse are at {listed(sorted(hinges))}." if hinges else "Only bars yield.",
        )
    return hinges[name]


def _edge(proof: Proof, zone: Zone, name: str, place: Expr, left: bool) -> Term:
    """Where the moment falls to My; or the joint or couple that the zone runs up to."""
    profile = proof.forces.profile("BM", zone.member)
    stretch = profile.stretches[profile.curve.pieces.index(profile.curve.piece_at(place, left))]
    if place in (stretch.start, stretch.end):
        return term(place)
    return profile.root(name, stretch, place, stretch.equation - zone.moment, "At the edge of the yielded length")
