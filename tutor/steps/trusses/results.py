"""What every truss method ends with: the table of forces, and whatever else is asked."""

from collections.abc import Mapping

from tutor.mechanics.assembly import Assembly
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import Structure
from tutor.sketch.trusses import forces_in_truss
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp, usual_quantities
from tutor.steps.statics.determinate import objection_if_indeterminate
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Value, plain

COLOURED = "Member forces: T is tension, and C compression"
STATICS_IS_ENOUGH = "The truss is redundant, but equilibrium alone gives what is asked."


def objection(problem: Problem[Structure]) -> str | None:
    """A mechanism is left for the reference solver, which refuses it and says how it moves."""
    reason = objection_if_indeterminate(problem.subject)
    return reason if reason and not Assembly(problem.subject).mechanisms else None


def record_force_table(work: Working, forces: Mapping[str, Value]) -> None:
    rows: list[list[Cell]] = []
    signs = [work.ordering.known_sign(force.value) for force in forces.values()]
    for (name, force), sign in zip(forces.items(), signs, strict=True):
        compression = plain(-force) if sign in (-1, 0) else None
        tension = None if sign == -1 else plain(force)
        rows.append([name, compression, tension])
    is_numeric = all(force.value.is_number for force in forces.values())
    unit = f" ({work.units.force})" if is_numeric else ""
    work.table(["Member", f"Compressive{unit}", f"Tensile{unit}"], rows)
    if None in signs:
        work.say("Where the sign depends on the symbols, the force is listed as a tension.")


def record_results(applied: Applied) -> None:
    """For the members whose forces the working holds."""
    work, structure = applied.work, applied.structure
    forces = {bar.name: force for bar in structure.members if (force := work.get(of_end("F", bar.ends[0])))}
    if len(forces) > 1:
        work.step("Forces in the members")
        record_force_table(work, forces)
    if len(forces) == len(structure.members):
        record_coloured_truss(applied)


def record_coloured_truss(applied: Applied) -> None:
    work, structure = applied.work, applied.structure
    forces = {member.name: work[of_end("F", member.ends[0])].value for member in structure.members}
    work.figure(COLOURED, lambda: forces_in_truss(structure, work.units, forces))


def answer_all(problem: Problem[Structure], applied: Applied) -> None:
    work = applied.work
    asked = problem.find or usual_quantities(applied.structure)
    for quantity in asked:
        if quantity.name == "F" and quantity.end and quantity not in work:
            work.keep(quantity, work[of_end("F", quantity.end.opposite)])
    FollowUp(applied).find_all(asked)
    for quantity in asked:
        work.answer(quantity)
