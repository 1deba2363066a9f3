"""Finding a movement by virtual work, with a unit load where it is wanted."""

from collections.abc import Sequence

from tutor.model.quantities import Quantity
from tutor.steps.applied import Applied
from tutor.steps.virtual_work.forces import UNIT
from tutor.steps.virtual_work.load_cases import IMPOSED, LoadCase
from tutor.steps.virtual_work.movement_formula import formula_for, record_load_figure, record_movement, title_of
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.probes import probe_for
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.unit_case import UnitCase


def record_by_unit_load(real: LoadCase, quantities: Sequence[Quantity]) -> None:
    for index, quantity in enumerate(quantities):
        _record_one(real, quantity, is_first=index == 0)


def _record_one(real: LoadCase, quantity: Quantity, is_first: bool) -> None:
    work, structure = real.work, real.structure
    probe = probe_for(structure, quantity, work.units)
    load = "couple" if probe.is_couple else "load"
    is_loaded = not all(isinstance(cause, IMPOSED) for cause in structure.loads)
    opening = f"{'Take the loads off, and apply' if is_loaded else 'Apply'} a unit {load} {{}}, {probe.way}."
    if is_first:
        opening += " Small letters stand for the forces that it causes."
    work.step(title_of(quantity, probe), opening, probe.where)
    own = work.case(f"for_{quantity.key}")
    unit = UnitCase(Applied(own, structure.under(*probe.loads())))
    record_load_figure(unit, work.prose(f"The unit {load} {{}}", probe.where))
    own.heading("Virtual work")
    why = f"The work of the unit {load} on the real movement equals that of its forces on the real deformations:"
    work.say(f"{why if is_first else 'As before,'} {{}}.", formula_for(structure, UNIT, probe))
    segments = common_segments([real, unit])
    record_segment_table(own, segments, [real, unit])
    record_movement(work, quantity, real, unit, segments)
