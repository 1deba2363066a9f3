"""What the working for a beam, frame or truss is checked against: the exact solver, and the audits of that."""

from functools import cache

from sympy import Expr

from tutor.algebra.curves import Curve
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
from tutor.steps.merging import as_spans
from tutor.working.checking import Reference
from tutor.working.surveys import along_diagrams

ROUTE = "an exact solution of the whole structure's equilibrium and compatibility equations"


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
