"""The strain energy method, for a determinate beam, frame or truss.

    U = ∫M²dx/2EI + ΣP²L/2AE        Wδ/2 = U

The second equation holds only under a single load W, and gives the movement δ along that load.

Signs: U is never negative. W and δ are positive downward, to the right or clockwise.

Steps: find the forces; add up the energy; equate it to the work done. Any other movement is found by Castigliano's
theorem.
"""

from tutor.hand_methods.energy.castigliano import Castigliano
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.movement_formula import title_of
from tutor.steps.virtual_work.probes import probe_for
from tutor.steps.virtual_work.stored import record_energy_by_segments
from tutor.steps.virtual_work.wanted_movements import find_the_rest, movements_among, movements_under, objection
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import Value, named


def _lone_load(structure: Structure, quantity: Quantity) -> Value | None:
    """The only load on the structure, if it does its work on just this movement."""
    probe = probe_for(structure, quantity)
    sizes = [probe.size_of(load) for load in structure.loads]
    if len(sizes) != 1 or not sizes[0]:
        return None
    return named("M" if probe.is_couple else "W", sizes[0])


def _usual_quantities(structure: Structure) -> list[Quantity]:
    under = [movement for load in structure.loads[:1] for movement in movements_under(structure, load)]
    return [STRAIN_ENERGY, *(movement for movement in under if _lone_load(structure, movement))]


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    asked = problem.find or _usual_quantities(structure)
    real = LoadCase(Applied(work, structure), titled=True)
    energy = record_energy_by_segments(real)
    movements = movements_among(structure, asked)
    if not all(_lone_load(structure, movement) for movement in movements):
        work.say(
            "Setting this equal to the work done gives a movement only where a single load acts, and along that load. "
            "For any other, differentiate the energy, by Castigliano's theorem."
        )
    castigliano = Castigliano(work, structure, real)
    for quantity in movements:
        probe = probe_for(structure, quantity, work.units)
        if load := _lone_load(structure, quantity):
            equation = "$Mθ/2 = U$" if probe.is_couple else "$Wδ/2 = U$"
            work.step(
                title_of(quantity, probe),
                f"The one load grows steadily from zero, and all the work it does is stored: {equation}.",
            )
            work.let(quantity, 2 * energy / load)
        else:
            castigliano.record(quantity)
    find_the_rest(real, asked)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Strain energy method", objection, solve, reference_solution)
