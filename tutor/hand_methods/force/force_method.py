"""From a problem to its answers, round the part that each force method does in its own way."""

from collections.abc import Callable
from functools import partial

from tutor.hand_methods.force.reactions_and_movements import (
    record_curved_forces,
    record_movements,
    record_truss_reactions,
)
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import usual_quantities
from tutor.steps.redundants.choice import choose_primary
from tutor.steps.redundants.final_forces import FINAL_FORCES_STEP
from tutor.steps.redundants.primary import Primary
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.self_stress import SelfStress
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.statics.curved import follow_up_for
from tutor.steps.statics.determinate import record_statics
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.trusses.member_forces import record_member_forces
from tutor.steps.trusses.results import answer_all, record_coloured_truss, record_results
from tutor.working.recorder import Working


def objection(problem: Problem[Structure]) -> str | None:
    return SelfStress(problem.subject).objection()


def solve_by_forces(
    problem: Problem[Structure], work: Working, method: Callable[[Redundants], None], moments_first: bool = False
) -> None:
    """`method` names the end moments, and the tension in each bar that compatibility settles."""
    wanted = problem.options.redundants
    primary_of = partial(choose_primary, wanted=wanted, moments_first=moments_first)

    def find_forces(applied: Applied, primary: Primary) -> None:
        structure = applied.structure
        if redundancy(structure):
            method(Redundants(work, primary))
            if any(member.arc for member in structure.members):
                record_curved_forces(applied)
        else:
            work.step("Redundants", f"There are none: the {structure.kind} is determinate, so statics alone solves it.")
            (record_member_forces if structure.kind == "truss" else record_statics)(applied)

    structure = problem.subject
    if structure.kind != "truss" and not any(member.arc for member in structure.members):
        solve_by_spans(problem, work, lambda applied: find_forces(applied, primary_of(applied.structure)))
        return
    applied, primary = Applied(work, structure), primary_of(structure)
    find_forces(applied, primary)
    asked = problem.find or usual_quantities(structure)
    if structure.kind == "truss":
        is_tabled = work.is_in_step(FINAL_FORCES_STEP) and len(primary.settled_bars) == len(structure.members)
        if is_tabled:
            record_coloured_truss(applied)
        record_truss_reactions(applied, primary)
        if not is_tabled:
            record_results(applied)
    record_movements(applied, primary, asked)
    if structure.kind == "truss":
        answer_all(problem, applied)
        return
    follow_up_for(applied).find_all(asked)
    for quantity in asked:
        work.answer(quantity)
