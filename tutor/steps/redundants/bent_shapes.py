"""The deflected shapes of a primary beam: under the loads, and under each unit redundant."""

from collections.abc import Callable

from tutor.mechanics.solver import analyse
from tutor.notation.markup import Markup
from tutor.sketch.bent_beams import BentBeam
from tutor.sketch.shapes import Shape, Sketch
from tutor.steps.redundants.quoted import QuotedBeam
from tutor.steps.redundants.unit_redundant import MOST_FIGURES, unit_title
from tutor.steps.virtual_work.unit_case import per_unit_load

_SIZE = (170, 70)


def record_bent_shapes(beam: QuotedBeam, label: Callable[[int, int], Markup]) -> None:
    """`label` names the displacement at one redundant from a cause, which is 0 for the loads."""
    redundants = beam.redundants
    causes = [0, *redundants.forces] if beam.released.loads else list(redundants.forces)
    if len(redundants.forces) <= MOST_FIGURES:
        redundants.work.figure(
            "Deflected shapes of the primary structure", lambda: [_sketch(beam, cause, label) for cause in causes]
        )


def _sketch(beam: QuotedBeam, cause: int, label: Callable[[int, int], Markup]) -> Sketch:
    redundants, structure = beam.redundants, beam.released
    units = redundants.work.units
    if cause:
        structure = structure.under(*redundants.primary.loads_for(redundants.forces[cause]))
        units = per_unit_load(units)
    bent = BentBeam(analyse(structure), units)
    shapes: list[Shape] = bent.shapes()
    for number in redundants.independent:
        force = redundants.forces[number]
        place = structure.places[force.end.near if force.end else str(force.joint)].x
        mark = bent.slope if force.name == "M" else bent.deflection
        shapes += mark(place, label(number, cause))
    return Sketch(shapes, *_SIZE, title=unit_title(redundants, cause) if cause else "Loads")
