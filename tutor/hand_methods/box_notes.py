"""What the answers for a beam say besides their values: where a maximum is, and from where a distance is measured."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import approximate, tidy
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.sketch.single_spans import in_decimals
from tutor.steps.extremes import extremes_of
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Answer

_LONGEST_PLACE = 8  # Operations, in a place that has symbols.


def note_beam_answers(work: Working, problem: Problem[Structure]) -> None:
    """A place that the method has given is kept."""
    for index, answer in enumerate(work.answers):
        if (answer.quantity.of or answer.quantity).name == "theta":
            answer = replace(answer, words=answer.words.replace("rotation", "slope"))
        if not answer.where and not problem.options.moving:
            answer = replace(answer, where=_where(work, problem.subject, answer))
        work.answers[index] = answer


def _where(work: Working, beam: Structure, answer: Answer) -> Prose:
    quantity, inner = answer.quantity, answer.quantity.of
    if quantity.name == "contraflexure":
        return _origin(beam) + _beside_a_support(work, beam, answer.value.value)
    if inner is not None and inner.key == "SF" and answer.value.value != 0:
        return work.places.get(quantity, Prose())
    if inner is None or inner.at is not None or inner.name not in ("BM", "dv") or inner.end or inner.joint:
        return Prose()
    if quantity.name in ("argmax", "argmin"):
        return _origin(beam)
    if quantity.name not in ("max", "min") or answer.value.value == 0:
        return Prose()
    position = extremes_of(inner, quantity.name)[1]
    if position not in work or any(each.quantity == position for each in work.answers):
        return Prose()
    return _place(work, beam, work[position].value)


def _origin(beam: Structure) -> Prose:
    return next((prose(f"from {joint}") for joint, place in beam.places.items() if place.x == 0), Prose())


def _beside_a_support(work: Working, beam: Structure, x: Expr) -> Prose:
    """From the nearest one, unless that is the origin."""
    supports = {joint: beam.places[joint].x for joint in beam.support_at}
    if not _origin(beam) or not supports or not all(each.is_number for each in (x, *supports.values())):
        return Prose()
    nearest = min(supports, key=lambda joint: abs(float(x - supports[joint])))
    if supports[nearest] in (0, x):
        return Prose()
    gap = approximate(tidy(x - supports[nearest]))
    return work.prose(f", or {{}} {'right' if gap > 0 else 'left'} of {nearest}", (abs(gap), LENGTH))


def _place(work: Working, beam: Structure, x: Expr) -> Prose:
    """At a joint; or else from the support on its left, or from the left end."""
    gaps = {joint: tidy(x - place.x) for joint, place in beam.places.items()}
    if joint := next((joint for joint, gap in gaps.items() if gap == 0), None):
        return prose(f"at {joint}")
    passed = [joint for joint in gaps if joint in beam.support_at and work.ordering.known_sign(gaps[joint]) == 1]
    origin = passed[-1] if passed else next(iter(gaps))
    if not gaps[origin].is_number and gaps[origin].count_ops() > _LONGEST_PLACE:
        return Prose()
    return work.prose(f"at {{}} from {origin}", (in_decimals(gaps[origin]), LENGTH))
