"""The strain energy method, for a beam, frame or truss.

    U = ∫M²dx/2EI + ΣP²L/2AE        Wδ/2 = U

The second equation holds only under a single load W, and gives the displacement δ along that load.

Signs: U is never negative. W and δ are positive downward, to the right or clockwise.

Steps: find the forces; add up the energy; equate it to the work done. Any other displacement is found by
Castigliano's theorem. An indeterminate structure is first solved from ∂U/∂R = 0 for each redundant R.
"""

from collections.abc import Sequence
from functools import partial

from tutor.hand_methods.energy.castigliano import Castigliano
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.expressions import exact
from tutor.notation.markup import EQUALS, Digits, Name, fraction_of, row
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.force_method import objection_if_redundant, solve_by_forces
from tutor.steps.redundants.least_work import record_least_work
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.movement_formula import title_of
from tutor.steps.virtual_work.probes import probe_for
from tutor.steps.virtual_work.stored import record_energy_by_segments
from tutor.steps.virtual_work.wanted_movements import find_the_rest, movements_among, movements_under
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import Value, named

_ONLY_ONE_LOAD = "Work done = $U$ gives only the displacement under a single load. So use Castigliano's theorem."


def _lone_load(structure: Structure, quantity: Quantity) -> Value | None:
    """The only load on the structure, if it does its work on just this displacement."""
    probe = probe_for(structure, quantity)
    sizes = [probe.size_of(load) for load in structure.loads]
    if len(sizes) != 1 or not sizes[0]:
        return None
    if sizes[0].is_Symbol:
        return Value(exact(sizes[0]), sizes[0])
    return named("M" if probe.is_couple else "W", sizes[0])


def _usual_quantities(structure: Structure) -> list[Quantity]:
    under = [movement for load in structure.loads[:1] for movement in movements_under(structure, load)]
    return [STRAIN_ENERGY, *(movement for movement in under if _lone_load(structure, movement))]


def _record_displacements(structure: Structure, real: LoadCase, quantities: Sequence[Quantity]) -> None:
    """`structure` is the real one, which `real` may have released."""
    work = real.page
    if any(_lone_load(structure, quantity) for quantity in quantities):
        record_energy_by_segments(real)
    castigliano = Castigliano(work, real.structure, real, _ONLY_ONE_LOAD)
    for quantity in quantities:
        if load := _lone_load(structure, quantity):
            probe = probe_for(structure, quantity, work.units)
            work_done = fraction_of(row(load.label, Name("θ" if probe.is_couple else "δ")), Digits("2"))
            why = work.prose(
                "The work done by the load equals the strain energy: {}.", row(work_done, EQUALS, Name("U"))
            )
            work.step(title_of(structure, quantity, probe), why)
            work.idea(why)
            work.explain("The load grows gradually from zero, so its average value is half of its final value.")
            work.let(quantity, 2 * work[STRAIN_ENERGY] / load)
        else:
            castigliano.record(quantity)


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    displacements = partial(_record_displacements, structure)
    if redundancy(structure):
        solve_by_forces(problem, work, record_least_work, by_name=True, displacements=displacements)
        return
    asked = problem.find or _usual_quantities(structure)
    real = LoadCase(Applied(work, structure), titled=True)
    displacements(real, movements_among(structure, asked))
    find_the_rest(real, asked)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Strain energy method", objection_if_redundant, solve, reference_solution)
