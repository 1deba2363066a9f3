"""Testing extremes and points of contraflexure by sampling the reference's diagrams."""

from collections.abc import Callable
from functools import cache

from sympy import Expr

from tutor.model.quantities import EXTREMES, Quantity
from tutor.sampling.diagrams import STEPS, fault_in_extreme, fault_in_place, fault_in_sign_change
from tutor.sampling.sampler import Sampler
from tutor.working.checking import Audit, Diagrams, Reference, Surveyor


def with_diagrams(
    route: str, measure: Callable[[Quantity], Expr | None], curves_of: Diagrams, audit: Audit | None = None
) -> Reference:
    """A reference whose extremes are tested along its own diagrams."""
    return Reference(route, measure, along_diagrams(curves_of), curves_of, audit)


def along_diagrams(curves_of: Diagrams) -> Surveyor:
    diagrams = cache(curves_of)

    def fault(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        search = sampler.search(STEPS)
        if quantity.name == "contraflexure":
            graph = sampler.graph(diagrams(Quantity("BM"))[0])
            return fault_in_sign_change(graph, int(str(quantity.index)), sampler.number(value), search)
        if quantity.name not in EXTREMES or quantity.of is None:
            return None
        graphs = [sampler.graph(curve) for curve in diagrams(quantity.of)]
        sign = 1 if quantity.name.endswith("max") else -1
        if quantity.name.startswith("arg"):
            return fault_in_place(graphs, sign, sampler.number(value), search)
        return fault_in_extreme(graphs, sign, sampler.number(value), search)

    return fault
