"""Strain energy, and the movement under a single load from the work that it does."""

from tutor.hand_methods.energy.castigliano import Castigliano
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.movement_formula import title_of
from tutor.steps.virtual_work.probes import probe_for
from tutor.steps.virtual_work.stored import STRAIN_ENERGY, record_strain_energy
from tutor.steps.virtual_work.wanted_movements import find_the_rest, movements_among, movements_under, objection
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import Value, named


def _lone_load(structure: Structure, quantity: Quantity) -> Value | None:
    """The only load on the structure, if it does its work on just this movement."""
    probe = probe_for(structure, quantity)
    sizes = [probe.size_of(load) for load in structure.loads]
    return named("M" if probe.is_couple else "W", sizes[0]) if len(sizes) == 1 and sizes[0] else None


def _usual_quantities(structure: Structure) -> list[Quantity]:
    under = [each for load in structure.loads[:1] for each in movements_under(structure, load)]
    return [STRAIN_ENERGY, *(each for each in under if _lone_load(structure, each))]


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    asked = problem.find or _usual_quantities(structure)
    real = LoadCase(Applied(work, structure), titled=True)
    energy = record_strain_energy(real)
    movements = movements_among(structure, asked)
    if not all(_lone_load(structure, each) for each in movements):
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
