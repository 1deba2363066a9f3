"""From a beam's elastic curve to its slopes and deflections, and to whatever else is asked."""

from collections.abc import Iterator, Sequence
from contextlib import nullcontext, suppress
from functools import partial

from tutor.algebra.exact import total
from tutor.errors import Undecidable
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.hand_methods.elastic_curve.curve_figures import elastic_curve_sketch
from tutor.hand_methods.elastic_curve.extremes import record_extreme
from tutor.hand_methods.elastic_curve.forces import (
    record_diagrams,
    record_end_moments,
    record_if_at_a_break,
    record_moments,
)
from tutor.hand_methods.elastic_curve.reactions import degree_in_bending
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import DIMENSIONS, Quantity, of_end, of_joint
from tutor.model.structure import Structure
from tutor.model.units import LENGTH, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.joint_forces import reactions_of
from tutor.steps.movements import RESULTS_STEP
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working


def solve_by_curve(problem: Problem[Structure], work: Working, method: type[ElasticCurve]) -> None:
    structure = problem.subject
    beam = Beam(Applied(work, structure))
    answers = problem.find or _usual_quantities(beam)
    is_for_forces = not problem.find and degree_in_bending(beam) > 0  # Its usual question asks for no displacement.
    if is_for_forces:
        work.unboxed.update(quantity for quantity in answers if (quantity.of or quantity).name in WORDS)
    asked = [quantity for quantity in answers if quantity in problem.find or quantity not in work.unboxed]
    curve = method(beam, answers if is_for_forces else asked)
    curve.record([beam.section_for(quantity).x for quantity in asked if quantity.name in WORDS])
    support_moments = []
    if is_for_forces:
        _record_diagrams(curve)
        support_moments = list(_inner_support_moments(beam))
    with work.only(FULL) if is_for_forces else nullcontext():
        _record_movements(curve, curve.asked)
    with work.only(FULL):
        for quantity in answers:
            if quantity not in asked and quantity not in work:
                record_extreme(curve, quantity)
    moments = [quantity for quantity in asked if quantity.name == "BM" and quantity.at is not None]
    record_moments(curve, [quantity for quantity in moments if quantity not in work])
    for quantity in asked:
        if quantity not in work and quantity.of and quantity.of.key in ("BM", "SF") and not problem.diagrams:
            record_if_at_a_break(curve, quantity)
    if remaining := [quantity for quantity in asked if quantity not in work]:
        with work.if_needed():
            record_end_moments(curve)
            FollowUp(beam.applied).find_all(remaining)
    if problem.find and not problem.diagrams and (degree_in_bending(beam) or remaining):
        work.follow_up(partial(_record_diagrams, curve))
    for quantity in answers:
        work.answer(quantity)
    for quantity in support_moments:
        work.answer(quantity)


def _inner_support_moments(beam: Beam) -> Iterator[Quantity]:
    """Those that have been worked so far."""
    for support in beam.structure.supports:
        place = beam.places[support.joint]
        moment = Quantity("BM", MOMENT, at=place, text=f"support moment at {support.joint}")
        if place not in (beam.start, beam.end) and moment in beam.work:
            yield moment


def _record_diagrams(curve: ElasticCurve) -> None:
    with curve.work.if_decidable():
        record_diagrams(curve)


def _record_movements(curve: ElasticCurve, asked: Sequence[Quantity]) -> None:
    """The slopes and deflections among what is asked."""
    work, beam = curve.work, curve.beam
    at_sections = [quantity for quantity in asked if quantity.name in WORDS]
    extremes = [quantity for quantity in asked if quantity.of and _is_whole_line(quantity.of)]
    stations = [beam.section_for(quantity).x for quantity in at_sections]
    if extremes or any(beam.joint_at.get(station) not in beam.structure.support_at for station in stations):
        curve.look_between_joints(stations)
    if at_sections:
        names = {quantity.name for quantity in at_sections}
        title = " and ".join(words for name, words in WORDS.items() if name in names)
        work.step(title.capitalize(), curve.advice, key=RESULTS_STEP)
    for quantity in at_sections:
        if quantity not in work:
            curve.record_result(quantity, quantity.name, beam.section_for(quantity))
    for quantity in extremes:
        if quantity not in work:
            record_extreme(curve, quantity)
    if beam.structure.loads:
        deflections = {x: value for (name, x), value in curve.marks.items() if name == "dv"}
        turned = [x for name, x in curve.marks if name == "theta"]
        with work.only(EXAM, FULL) if deflections and curve.draws_curve else work.only(FULL):
            work.figure("Elastic curve, exaggerated", partial(elastic_curve_sketch, beam, deflections, turned))


def _is_whole_line(quantity: Quantity) -> bool:
    """The slope or deflection all along the beam, or along one member."""
    return quantity.name in WORDS and quantity == Quantity(quantity.name, quantity.dimension, end=quantity.end)


def _usual_quantities(beam: Beam) -> tuple[Quantity, ...]:
    """Any reactions beyond statics, the movements of the ends and hinges, and the largest deflection."""
    structure = beam.structure
    found = reactions_of(structure) if degree_in_bending(beam) else []
    for joint in structure.places:
        found += _usual_movements(beam, joint)
    with suppress(Undecidable):
        largest, place = _largest_deflection(structure)
        at_a_tip = measure(analyse(structure), place) in (beam.start, beam.end)
        if found and at_a_tip and len(structure.supports) == 1:  # A cantilever's tip is already in the box.
            beam.work.unboxed.update([largest, place])
        found += [largest, place]
    return tuple(found or reactions_of(structure))


def _usual_movements(beam: Beam, joint: str) -> list[Quantity]:
    structure = beam.structure
    support = structure.support_at.get(joint)
    ends = structure.ends_at[joint]
    turns = not support.holds_rotation if support else beam.places[joint] in (beam.start, beam.end)
    found = []
    if any(map(structure.is_released, ends)):
        found += [of_end("theta", end) for end in ends]
    elif turns:
        found.append(of_joint("theta", joint))
    if not holds_up(support):
        found.append(of_joint("dv", joint))
    return found


def _largest_deflection(structure: Structure) -> list[Quantity]:
    """Downward or upward, whichever is more; and its place."""
    response = analyse(structure)
    deflection = Quantity("dv", DIMENSIONS["dv"])
    down_less_up = total(measure(response, Quantity(kind, of=deflection)) for kind in ("max", "min"))
    kind = "max" if structure.ordering.sign(down_less_up) >= 0 else "min"
    return [Quantity(kind, deflection.dimension, of=deflection), Quantity(f"arg{kind}", LENGTH, of=deflection)]
