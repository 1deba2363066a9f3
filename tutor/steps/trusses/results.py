"""What every truss method ends with: the table of forces, and whatever else is asked."""

from collections.abc import Mapping
from dataclasses import replace

from tutor.errors import listed
from tutor.mechanics.assembly import Assembly
from tutor.model.problem import Problem
from tutor.model.quantities import of_end
from tutor.model.structure import Structure
from tutor.sketch.trusses import forces_in_truss
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp, usual_quantities
from tutor.steps.statics.determinate import objection_if_indeterminate
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.working.recorder import Working
from tutor.working.records import Cell, Table, TableRow, Whole
from tutor.working.terms import Value, plain

_FEWEST_TABULATED = 4
_NATURES: dict[int | None, str] = {1: "Tension", -1: "Compression", 0: "No force"}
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
    caption = COLOURED
    if all(force.is_number for force in forces.values()):
        caption = caption.replace(":", f" ({work.units.force}):")
    work.figure(caption, lambda: forces_in_truss(structure, work.units, forces, title=""))


def record_determinacy(bodies: FreeBodies) -> None:
    members, reactions, joints = len(bodies.tensions), len(bodies.reactions), len(bodies.structure.places)
    if members + reactions == 2 * joints:
        bodies.work.step(
            "Determinacy",
            f"There are {members} members, {reactions} reactions and {joints} joints. "
            f"Since $m + r = 2j = {2 * joints}$, the truss is statically determinate.",
        )


def answer_all(problem: Problem[Structure], applied: Applied) -> None:
    work = applied.work
    asked = problem.find or usual_quantities(applied.structure)
    for quantity in asked:
        if quantity.name == "F" and quantity.end and quantity not in work:
            work.keep(quantity, work[of_end("F", quantity.end.opposite)])
    FollowUp(applied).find_all(asked)
    for quantity in asked:
        work.answer(quantity)
    tabulate_answers(work, len(applied.structure.members))


def tabulate_answers(work: Working, members: int) -> None:
    """Several member forces are answered as one table, of member, force and nature."""
    forces = [each for each in work.answers if each.quantity.name == "F" and each.quantity.at is None]
    signs = [work.ordering.known_sign(each.value.value) for each in forces]
    if len(forces) < _FEWEST_TABULATED or None in signs:
        return
    rows = [
        TableRow([str(each.quantity.end), plain(-each.value if sign == -1 else each.value), _NATURES[sign]])
        for each, sign in zip(forces, signs, strict=True)
    ]
    unit = f" ({work.units.force})" if all(each.value.value.is_number for each in forces) else ""
    names = "the members" if len(forces) == members else listed(str(each.quantity.end) for each in forces)
    whole = Whole(work.prose("forces in {}", names), [Table([["Member", f"Force{unit}", "Nature"]], rows)])
    tabulated = {each.quantity for each in forces}
    work.answers[:] = [replace(each, part_of=whole) if each.quantity in tabulated else each for each in work.answers]
