"""Reactions, shear, moment and axial force in a determinate beam or frame."""

from contextlib import suppress

from tutor.errors import Undecidable
from tutor.hand_methods.common.applied import Applied
from tutor.hand_methods.common.joint_forces import reactions_of
from tutor.hand_methods.common.spans import reference_solution, solve_by_spans
from tutor.hand_methods.method import Method
from tutor.hand_methods.statics.curved import follow_up_for
from tutor.hand_methods.statics.free_parts import FreeParts, redundancy
from tutor.hand_methods.statics.reactions import record_reactions
from tutor.hand_methods.statics.sections import record_end_forces
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.working.recorder import Working


def objection_if_indeterminate(structure: Structure) -> str | None:
    if degree := redundancy(structure):
        return f"the {structure.kind} is statically indeterminate, to degree {degree}"
    return None


def objection(problem: Problem[Structure]) -> str | None:
    is_curved = any(member.arc for member in problem.subject.members)
    if is_curved and any((each.of or each).name in ("dv", "dh", "theta") for each in problem.find):
        return "the movements of circular members need an energy method"
    return objection_if_indeterminate(problem.subject)


def record_statics(applied: Applied) -> None:
    parts = FreeParts(applied)
    record_reactions(parts)
    record_end_forces(parts)


def _usual_quantities(structure: Structure) -> list[Quantity]:
    """The reactions; and the largest sagging and hogging moments, where there are any and symbols allow it."""
    found, response = reactions_of(structure), analyse(structure)
    for name, sign in (("max", 1), ("min", -1)):
        extreme = Quantity(name, MOMENT, of=Quantity("BM", MOMENT))
        with suppress(Undecidable):
            found += [extreme] * (structure.ordering.sign(measure(response, extreme)) == sign)
    return found


def solve(problem: Problem[Structure], work: Working) -> None:
    if any(member.arc for member in problem.subject.members):
        _solve_with_arcs(problem, work)
    else:
        solve_by_spans(problem, work, record_statics, _usual_quantities, every_equation=True)


def _solve_with_arcs(problem: Problem[Structure], work: Working) -> None:
    applied, asked = Applied(work, problem.subject), problem.find or _usual_quantities(problem.subject)
    record_statics(applied)
    work.say("On an arc, distances are measured along the curve, and shear acts along the radius.")
    follow_up = follow_up_for(applied)
    follow_up.forces.record_span_moments(every_equation=True)
    follow_up.find_all(asked)
    follow_up.forces.record_diagrams()
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Statics", objection, solve, reference_solution)
