"""The unit load method: virtual work, with a unit load where the movement is wanted."""

from tutor.hand_methods.common.applied import Applied
from tutor.hand_methods.common.spans import reference_solution
from tutor.hand_methods.energy.load_cases import UNIT, LoadCase
from tutor.hand_methods.energy.presenting import formula_for, record_load_figure, record_movement, title_of
from tutor.hand_methods.energy.probes import probe_for
from tutor.hand_methods.energy.questions import find_the_rest, movements_among, objection, usual_movements
from tutor.hand_methods.energy.segments import common_segments
from tutor.hand_methods.energy.tables import record_segment_table
from tutor.hand_methods.method import Method
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.working.recorder import Working


def record_by_unit_load(real: LoadCase, quantity: Quantity) -> None:
    work, structure = real.work, real.structure
    probe = probe_for(structure, quantity)
    load = "couple" if probe.is_couple else "load"
    work.step(title_of(quantity, probe), f"Take the loads off, and apply a unit {load} {{}}, {probe.way}.", probe.where)
    own = work.case(f"for_{quantity.key}")
    unit = LoadCase(Applied(own, structure.under(*probe.loads())), UNIT, frugal=True)
    record_load_figure(unit, work.prose(f"The unit {load} {{}}", probe.where))
    own.heading("Virtual work")
    work.say(
        f"Small letters are the forces from the unit {load}. The work it does on the real movement equals the work "
        "they do on the real deformations: {}.",
        formula_for(structure, UNIT, probe),
    )
    segments = common_segments([real, unit])
    record_segment_table(own, segments, [real, unit])
    record_movement(work, quantity, real, unit, segments)


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    asked = problem.find or usual_movements(structure)
    real = LoadCase(Applied(work, structure), figure=True, frugal=True)
    for quantity in movements_among(structure, asked):
        record_by_unit_load(real, quantity)
    find_the_rest(real, asked)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Unit load method", objection, solve, reference_solution)
