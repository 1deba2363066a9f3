"""The unit load method, for a beam, frame or truss.

    δ = ∫Mm dx/EI + ΣPkL/AE

M and P are the moments and bar forces under the real loads. m and k are those under a unit load, put where the
displacement is wanted. Axial strain, springs, heat, lack of fit and settlements each add a term.

Signs: sagging and tension are positive. The unit load acts downward, to the right or clockwise, and a positive answer
is a displacement that way.

Steps: find the real forces; apply the unit load alone; tabulate M and m for each segment; integrate, and add up.
An indeterminate structure is first solved by compatibility, with a unit load in place of each redundant. The unit load
for a displacement then acts on the primary structure.
"""

from functools import partial

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.compatibility import record_consistent_deformation
from tutor.steps.redundants.force_method import objection_if_redundant, solve_by_forces
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.unit_load import record_by_unit_load
from tutor.steps.virtual_work.wanted_movements import find_the_rest, movements_among, usual_movements
from tutor.working.detail import FULL
from tutor.working.method import Method
from tutor.working.recorder import Working


def finds_whole(problem: Problem[Structure], quantity: Quantity) -> bool:
    """One pair of unit loads gives the approach of two joints."""
    return quantity.name == "approach" and problem.kind == "truss" and not redundancy(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    if redundancy(structure):
        solve_by_forces(problem, work, partial(record_consistent_deformation, quoting=False), by_name=True)
        return
    asked = problem.find or usual_movements(work, structure)
    real = LoadCase(Applied(work, structure), titled=True)
    movements = movements_among(structure, asked)
    record_by_unit_load(real, [quantity for quantity in movements if quantity not in work.unboxed])
    with work.only(FULL):
        record_by_unit_load(real, [quantity for quantity in movements if quantity in work.unboxed])
    find_the_rest(real, asked)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Unit load method", objection_if_redundant, solve, reference_solution, finds_whole=finds_whole)
