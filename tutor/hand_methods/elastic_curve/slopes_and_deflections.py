"""From a beam's elastic curve to its slopes and deflections, and to whatever else is asked."""

from collections.abc import Callable, Sequence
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
    curve = method(beam)
    _record_movements(curve, asked)
    moments = [quantity for quantity in asked if quantity.name == "BM" and quantity.at is not None]
    _record_moments(curve, [quantity for quantity in moments if quantity not in work])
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


def _record_movements(curve: ElasticCurve, asked: Sequence[Quantity]) -> None:
    """The curve itself, and then the slopes and deflections among what is asked."""
    work, beam = curve.work, curve.beam
    at_sections = [quantity for quantity in asked if quantity.name in WORDS]
    extremes = [quantity for quantity in asked if quantity.of and _is_whole_line(quantity.of)]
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
        found += _largest_deflection(structure)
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
