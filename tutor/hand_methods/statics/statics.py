"""Statics: the reactions, shear, moment and axial force in a determinate beam or frame.

    ΣV = 0    ΣH = 0    ΣM = 0      on the whole, and on the part to one side of each hinge or release

Reactions are positive upward and to the right, couples clockwise, bending moment sagging, and axial force in tension.

1. Find the reactions, from equations that each hold one unknown.
2. Find the forces at each member's ends, from the side that has less on it.
3. Write the shear and the moment along each member, and find the peaks and the points of contraflexure.
4. Draw the diagrams.
"""

from contextlib import suppress

from tutor.errors import Undecidable
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.joint_forces import reactions_of
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.statics.curved import follow_up_for
from tutor.steps.statics.determinate import objection_if_indeterminate, record_statics
from tutor.working.method import Method
from tutor.working.recorder import Working


def objection(problem: Problem[Structure]) -> str | None:
    is_curved = any(member.arc for member in problem.subject.members)
    if is_curved and any((asked.of or asked).name in ("dv", "dh", "theta") for asked in problem.find):
        return "the movements of circular members need an energy method"
    return objection_if_indeterminate(problem.subject)


def _usual_quantities(structure: Structure) -> list[Quantity]:
    """The reactions; and the largest sagging and hogging moments, where there are any and symbols allow it."""
    found = reactions_of(structure)
    response = analyse(structure)
    for name, sign in (("max", 1), ("min", -1)):
        extreme = Quantity(name, MOMENT, of=Quantity("BM", MOMENT))
        with suppress(Undecidable):
            if structure.ordering.sign(measure(response, extreme)) == sign:
                found.append(extreme)
    return found


def solve(problem: Problem[Structure], work: Working) -> None:
    if any(member.arc for member in problem.subject.members):
        _solve_with_arcs(problem, work)
    else:
        solve_by_spans(problem, work, record_statics, _usual_quantities, every_equation=True)


def _solve_with_arcs(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    asked = problem.find or _usual_quantities(problem.subject)
    record_statics(applied)
    work.say("On an arc, distances are measured along the curve, and shear acts along the radius.")
    follow_up = follow_up_for(applied)
    follow_up.forces.record_span_moments(every_equation=True)
    follow_up.find_all(asked)
    follow_up.forces.record_diagrams()
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Statics", objection, solve, reference_solution)
