"""Running a method on whole spans, and checking it against the reference solver."""

from collections.abc import Callable
from functools import cache

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.mechanics.audits.balance import fault_in_balance, fault_in_joints
from tutor.mechanics.audits.geometry import fault_in_deformations, fault_in_section
from tutor.mechanics.audits.imposed import fault_in_strains, fault_in_supports
from tutor.mechanics.measuring import curves_of, measure
from tutor.mechanics.response import Response
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.sampling.sampler import Sampler
from tutor.steps.applied import Applied, times
from tutor.steps.follow_up import FollowUp, usual_quantities
from tutor.steps.merging import as_spans
from tutor.working.checking import Reference
from tutor.working.recorder import Working
from tutor.working.surveys import along_diagrams

ROUTE = "an exact solution of the whole structure's equilibrium and compatibility equations"
_BEFORE_ANY_SOLVING = ("DF", "FEM")


def solve_by_spans(
    problem: Problem[Structure],
    work: Working,
    find_end_moments: Callable[[Applied], None],
    usual: Callable[[Structure], list[Quantity]] = usual_quantities,
    every_equation: bool = False,
) -> None:
    """For a method whose own work ends with the end moments. `usual` is what to find if nothing is asked."""
    structure, translated = as_spans(problem)
    if dropped := [name for name in problem.subject.places if name not in structure.places]:
        spans = [member.name for member in structure.members if member not in problem.subject.members]
        verb = "are each" if spans[1:] else "is"
        work.say(f"Nothing changes at {listed(dropped)} but the load, so {listed(spans)} {verb} taken as one member.")
    translated = translated or {quantity: (quantity, 1) for quantity in usual(structure)}
    applied = Applied(work, structure)
    follow_up = FollowUp(applied)
    needs_moments = any(quantity.name not in _BEFORE_ANY_SOLVING for quantity in translated)
    if needs_moments:
        find_end_moments(applied)
        follow_up.forces.record_span_moments(every_equation)
    follow_up.find_all([there for there, _ in translated.values()])
    for quantity, (there, sign) in translated.items():
        if quantity not in work:
            work.let(quantity, times(work[there], tidy(sign)))
    if needs_moments:
        follow_up.forces.record_diagrams()
    for quantity in problem.find or translated:
        work.answer(quantity)


def reference_solution(problem: Problem[Structure]) -> Reference:
    """Refuses an unstable structure."""
    structure = problem.subject
    response = analyse(structure)
    by_spans = cache(lambda: analyse(as_spans(problem)[0]))

    def response_for(quantity: Quantity) -> Response:
        end = (quantity.of or quantity).end
        return response if end is None or end in structure.ends_at[end.near] else by_spans()

    def look_up(quantity: Quantity) -> Expr | None:
        return measure(response_for(quantity), quantity)

    def curves(inner: Quantity) -> list[Curve]:
        return curves_of(response_for(inner), inner)

    along = along_diagrams(curves)

    def fault(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if quantity.at is not None:
            return fault_in_section(response_for(quantity).structure, quantity, sampler)
        return along(quantity, value, sampler)

    def audit(sampler: Sampler) -> str | None:
        if structure.kind == "truss":
            unbalanced = fault_in_joints(response, sampler) or fault_in_deformations(response.assembly, sampler)
        else:
            unbalanced = fault_in_balance(structure, response, sampler)
        return unbalanced or fault_in_supports(response, sampler) or fault_in_strains(structure, sampler)

    return Reference(ROUTE, look_up, fault, curves, audit)
