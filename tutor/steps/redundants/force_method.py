"""What every force method does before and after its own part, which is to find the redundants."""

from collections.abc import Callable

from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import usual_quantities
from tutor.steps.redundants.choice import choose_primary
from tutor.steps.redundants.final_forces import FINAL_FORCES_STEP
from tutor.steps.redundants.primary import Primary
from tutor.steps.redundants.reactions_and_movements import (
    record_curved_forces,
    record_movements,
    record_truss_reactions,
)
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

    def find_forces(applied: Applied) -> Primary:
        primary = choose_primary(applied.structure, problem.options.redundants, moments_first)
        if redundancy(applied.structure):
            method(Redundants(work, primary))
        else:
            _record_determinate(applied)
        return primary

    structure = problem.subject
    if structure.kind == "truss":
        applied = Applied(work, structure)
        _finish_truss(problem, applied, find_forces(applied))
    elif any(member.arc for member in structure.members):
        applied = Applied(work, structure)
        _finish_curved(problem, applied, find_forces(applied))
    else:
        solve_by_spans(problem, work, find_forces)


def _record_determinate(applied: Applied) -> None:
    kind = applied.structure.kind
    applied.work.step("Redundants", f"There are none: the {kind} is determinate, so statics alone solves it.")
    if kind == "truss":
        record_member_forces(applied)
    else:
        record_statics(applied)


def _finish_truss(problem: Problem[Structure], applied: Applied, primary: Primary) -> None:
    truss = applied.structure
    is_tabled = applied.work.is_in_step(FINAL_FORCES_STEP) and len(primary.settled_bars) == len(truss.members)
    if is_tabled:
        record_coloured_truss(applied)
    record_truss_reactions(applied, primary)
    if not is_tabled:
        record_results(applied)
    record_movements(applied, primary, problem.find or usual_quantities(truss))
    answer_all(problem, applied)


def _finish_curved(problem: Problem[Structure], applied: Applied, primary: Primary) -> None:
    if redundancy(applied.structure):
        record_curved_forces(applied)
    asked = problem.find or usual_quantities(applied.structure)
    record_movements(applied, primary, asked)
    follow_up_for(applied).find_all(asked)
    for quantity in asked:
        applied.work.answer(quantity)
