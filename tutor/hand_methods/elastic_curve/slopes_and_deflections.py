"""From a beam's elastic curve to whatever is asked."""

from collections.abc import Callable
from contextlib import suppress

from tutor.algebra.exact import total
from tutor.errors import Undecidable
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.hand_methods.elastic_curve.extremes import record_extreme
from tutor.hand_methods.elastic_curve.reactions import degree_in_bending
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import DIMENSIONS, Quantity, of_end, of_joint
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.sketch.movement import deflected_shape
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.joint_forces import reactions_of
from tutor.steps.movements import RESULTS_STEP
from tutor.steps.sums import opposite_of, positives_first
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.recorder import Working


def solve_by_curve(problem: Problem[Structure], work: Working, method: Callable[[Beam], ElasticCurve]) -> None:
    structure = problem.subject
    beam = Beam(Applied(work, structure))
    asked = problem.find or _usual_quantities(beam)
    at_sections = [quantity for quantity in asked if quantity.name in WORDS]
    curve = method(beam)
    extremes = [quantity for quantity in asked if quantity.of and quantity.of == _whole_line(quantity.of)]
    stations = [beam.section_for(quantity).x for quantity in at_sections]
    curve.record(stations)
    if extremes or any(station not in beam.joint_at for station in stations):
        curve.look_between_joints(stations)
    if at_sections:
        work.step("Slopes and deflections", curve.advice, key=RESULTS_STEP)
    for quantity in at_sections:
        curve.find(quantity)
    for quantity in extremes:
        if quantity not in work:
            record_extreme(curve, quantity)
    _record_moments(curve, [q for q in asked if q.name == "BM" and q.at is not None and q not in work])
    remaining = [quantity for quantity in asked if quantity not in work]
    if remaining or (degree_in_bending(beam) and not problem.find):
        _record_end_moments(curve)
        follow_up = FollowUp(beam.applied)
        follow_up.find_all(remaining)
        follow_up.forces.record_diagrams()
    elif structure.loads:
        work.figure("Deflected shape, exaggerated", lambda: deflected_shape(analyse(structure), work.units))
    for quantity in asked:
        work.answer(quantity)


def _whole_line(quantity: Quantity) -> Quantity | None:
    """The slope or deflection all along the beam, or along one member."""
    return Quantity(quantity.name, quantity.dimension, end=quantity.end) if quantity.name in WORDS else None


def _usual_quantities(beam: Beam) -> tuple[Quantity, ...]:
    """Any reactions beyond statics, the movements of the ends and hinges, and the largest deflection."""
    structure = beam.structure
    found = reactions_of(structure) if degree_in_bending(beam) else []
    for index, joint in enumerate(structure.places):
        support, ends = structure.support_at.get(joint), structure.ends_at[joint]
        if any(map(structure.is_released, ends)):
            found += [of_end("theta", end) for end in ends]
        elif not (support and support.holds_rotation) and (support or index in (0, len(structure.places) - 1)):
            found.append(of_joint("theta", joint))
        found += [of_joint("dv", joint)] * (not holds_up(support))
    response, deflection = analyse(structure), Quantity("dv", DIMENSIONS["dv"])
    with suppress(Undecidable):
        down_less_up = total(measure(response, Quantity(kind, of=deflection)) for kind in ("max", "min"))
        kind = "max" if structure.ordering.sign(down_less_up) >= 0 else "min"
        found += [Quantity(kind, deflection.dimension, of=deflection), Quantity(f"arg{kind}", LENGTH, of=deflection)]
    return tuple(found or reactions_of(structure))


def _record_moments(curve: ElasticCurve, quantities: list[Quantity]) -> None:
    if quantities:
        curve.work.step("Bending moments", "Take moments of everything on one side of the section.")
    for quantity in dict.fromkeys(quantities):
        x, side = curve.beam.section_for(quantity)
        formula, whence = curve.loading.moment_at(x, side < 0)
        curve.work.let(quantity, formula, reason=curve.beam.at(x) + whence)


def _record_end_moments(curve: ElasticCurve) -> None:
    work, loading = curve.work, curve.loading
    work.step("End moments", "Take moments of everything on one side of each member's end. Clockwise is positive.")
    for end in (end for member in curve.structure.members for end in member.ends):
        if curve.structure.is_released(end):
            work.let(of_end("M", end), 0, reason=f"A hinge at {end.near}")
            continue
        x, side = curve.beam.beside(end)
        sagging, whence = loading.moment_at(x, side < 0)
        clockwise = positives_first(sagging if side > 0 else opposite_of(sagging))
        work.let(of_end("M", end), clockwise, reason=f"{end} at {end.near}{whence}")
