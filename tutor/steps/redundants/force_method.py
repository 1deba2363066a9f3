"""What every force method does before and after its own part, which is to find the redundants."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import usual_quantities
from tutor.steps.merging import as_spans
from tutor.steps.redundants.beam_diagrams import record_beam_diagrams
from tutor.steps.redundants.choice import choose_as_asked, choose_primary
from tutor.steps.redundants.final_forces import FINAL_FORCES_STEP, is_free_to_rotate
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.self_stress import SelfStress
from tutor.steps.redundants.solved import Solved, record_curved_forces, record_truss_reactions
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.statics.curved import follow_up_for
from tutor.steps.statics.determinate import record_statics
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.trusses.member_forces import record_member_forces
from tutor.steps.trusses.results import answer_all, record_results
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.stored import record_energy_by_segments
from tutor.steps.virtual_work.unit_load import record_by_unit_load
from tutor.steps.virtual_work.wanted_movements import movements_among
from tutor.working.recorder import Working

Displacements = Callable[[LoadCase, Sequence[Quantity]], None]  # Names each of these, from the real forces.


def objection(problem: Problem[Structure]) -> str | None:
    return SelfStress(problem.subject).objection()


def objection_if_redundant(problem: Problem[Structure]) -> str | None:
    """That of a method which needs compatibility only for an indeterminate structure."""
    return objection(problem) if redundancy(problem.subject) else None


def solve_by_forces(
    problem: Problem[Structure],
    work: Working,
    method: Callable[[Redundants], None],
    moments_first: bool = False,
    *,
    by_name: bool = False,
    displacements: Displacements = record_by_unit_load,
) -> None:
    """`method` names the end moments, and the tension in each bar that compatibility settles.

    With `by_name`, the redundants suit the question and keep their own symbols, such as V_B, in place of X.
    Displacements then come from the primary structure, as they always do in a truss or an arc.
    """

    def find_forces(applied: Applied) -> Redundants:
        wanted = problem.options.redundants
        if by_name and not wanted:
            primary = choose_as_asked(applied.structure, problem.find, moments_first)
        else:
            primary = choose_primary(applied.structure, wanted, moments_first)
        redundants = Redundants(work, primary, by_name)
        if redundancy(applied.structure):
            method(redundants)
        else:
            _record_determinate(applied)
        return redundants

    structure = problem.subject
    is_curved = any(member.arc for member in structure.members)
    by_energy = STRAIN_ENERGY in problem.find or movements_among(structure, problem.find)
    if structure.kind == "beam" and by_name and not moments_first and not problem.find:
        spans = as_spans(problem)[0]
        solve_by_spans(replace(problem, find=tuple(_usual_quantities(work, spans))), work, find_forces)
        record_beam_diagrams(Applied(work, spans))
        return
    if structure.kind != "truss" and not is_curved and not (by_name and by_energy):
        solve_by_spans(problem, work, find_forces, partial(_usual_quantities, work))
        return
    applied = Applied(work, structure)
    redundants = find_forces(applied)
    if structure.kind == "truss":
        _complete_truss(applied)
    elif is_curved and redundancy(structure):
        record_curved_forces(applied)
    if by_energy:
        _record_by_energy(redundants, problem.find, displacements)
    if structure.kind == "truss":
        answer_all(problem, applied)
        return
    asked = problem.find or _usual_quantities(work, structure)
    with work.if_needed():
        follow_up_for(applied).find_all(asked)
    for quantity in asked:
        work.answer(quantity)


def _usual_quantities(work: Working, structure: Structure) -> list[Quantity]:
    """An end moment that is plainly zero is kept out of the box."""
    every = usual_quantities(structure)
    moments = [each for each in every if each.name == "M"]
    work.unboxed.update(each for each in moments if each.end and is_free_to_rotate(structure, each.end))
    return every


def _record_determinate(applied: Applied) -> None:
    kind = applied.structure.kind
    applied.work.step("Redundants", f"There are none. The {kind} is statically determinate, so statics solves it.")
    if kind == "truss":
        record_member_forces(applied)
    else:
        record_statics(applied)


def _complete_truss(applied: Applied) -> None:
    is_tabled = applied.work.is_in_step(FINAL_FORCES_STEP)
    record_truss_reactions(applied)
    if not is_tabled:
        with applied.work.if_needed():
            record_results(applied)


def _record_by_energy(redundants: Redundants, asked: Sequence[Quantity], displacements: Displacements) -> None:
    work = redundants.work
    real = Solved(redundants)
    movements = list(filter(real.reaches, movements_among(redundants.primary.whole, asked)))
    displacements(real, movements)
    if STRAIN_ENERGY in asked and STRAIN_ENERGY not in work:
        record_energy_by_segments(real)
