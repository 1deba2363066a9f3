"""The unit load method: virtual work, with a unit load where the movement is wanted."""

from collections.abc import Sequence

from tutor.hand_methods.common.applied import Applied
from tutor.hand_methods.common.spans import reference_solution
from tutor.hand_methods.energy.forces import UNIT
from tutor.hand_methods.energy.load_cases import IMPOSED, LoadCase
from tutor.hand_methods.energy.presenting import formula_for, record_load_figure, record_movement, title_of
from tutor.hand_methods.energy.probes import probe_for
from tutor.hand_methods.energy.questions import find_the_rest, movements_among, objection, usual_movements
from tutor.hand_methods.energy.segments import common_segments
from tutor.hand_methods.energy.tables import record_segment_table
from tutor.hand_methods.energy.unit_case import UnitCase
from tutor.hand_methods.method import Method
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.working.recorder import Working


def record_by_unit_load(real: LoadCase, quantities: Sequence[Quantity]) -> None:
    for index, quantity in enumerate(quantities):
        _record_one(real, quantity, explained=index == 0)


def _record_one(real: LoadCase, quantity: Quantity, explained: bool) -> None:
    work, structure = real.work, real.structure
    probe = probe_for(structure, quantity, work.units)
    load = "couple" if probe.is_couple else "load"
    is_loaded = not all(isinstance(each, IMPOSED) for each in structure.loads)
    opening = f"{'Take the loads off, and apply' if is_loaded else 'Apply'} a unit {load} {{}}, {probe.way}."
    opening += " Small letters stand for the forces that it causes." * explained
    work.step(title_of(quantity, probe), opening, probe.where)
    own = work.case(f"for_{quantity.key}")
    unit = UnitCase(Applied(own, structure.under(*probe.loads())))
    record_load_figure(unit, work.prose(f"The unit {load} {{}}", probe.where))
    own.heading("Virtual work")
    why = f"The work of the unit {load} on the real movement equals that of its forces on the real deformations:"
    work.say(f"{why if explained else 'As before,'} {{}}.", formula_for(structure, UNIT, probe))
    segments = common_segments([real, unit])
    record_segment_table(own, segments, [real, unit])
    record_movement(work, quantity, real, unit, segments)


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    asked = problem.find or usual_movements(structure)
    real = LoadCase(Applied(work, structure), titled=True)
    record_by_unit_load(real, movements_among(structure, asked))
    find_the_rest(real, asked)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Unit load method", objection, solve, reference_solution)
