"""Running a method on whole spans, with the joints that only carry a load merged away."""

from collections.abc import Callable
from functools import partial

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp, usual_quantities
from tutor.steps.merging import as_spans
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working

_BEFORE_ANY_SOLVING = ("DF", "FEM")


def solve_by_spans(
    problem: Problem[Structure],
    work: Working,
    find_end_moments: Callable[[Applied], object],
    usual: Callable[[Structure], list[Quantity]] = usual_quantities,
    every_equation: bool = False,
) -> None:
    """For a method whose own work ends with the end moments. `usual` is what to find if nothing is asked."""
    structure, translated = as_spans(problem)
    _say_what_is_merged(work, problem.subject, structure)
    translated = translated or {quantity: (quantity, 1) for quantity in usual(structure)}
    applied = Applied(work, structure)
    follow_up = FollowUp(applied)
    needs_moments = any(quantity.name not in _BEFORE_ANY_SOLVING for quantity in translated)
    if needs_moments:
        find_end_moments(applied)
    with work.if_needed():
        follow_up.find_all([there for there, _ in translated.values()])
    for quantity, (there, sign) in translated.items():
        if quantity not in work:
            work.let(quantity, times(work[there], tidy(sign)))
    if needs_moments and problem.find:
        work.follow_up(partial(_record_diagrams, follow_up, every_equation))
    elif needs_moments:
        with work.only(EXAM, FULL):
            _record_diagrams(follow_up, every_equation)
    for quantity in problem.find or translated:
        work.answer(quantity)


def _record_diagrams(follow_up: FollowUp, every_equation: bool) -> None:
    follow_up.forces.record_span_moments(every_equation)
    follow_up.forces.record_diagrams()


def _say_what_is_merged(work: Working, posed: Structure, merged: Structure) -> None:
    if dropped := [joint for joint in posed.places if joint not in merged.places]:
        spans = [member.name for member in merged.members if member not in posed.members]
        verb = "are each" if len(spans) > 1 else "is"
        work.explain(f"There is no support at {listed(dropped)}, so {listed(spans)} {verb} taken as one member.")
