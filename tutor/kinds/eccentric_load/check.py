"""The stresses under an eccentric load, from the plane of stress that balances it."""

from sympy import Expr

from tutor.algebra.ordering import Ordering
from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.mechanics.sections import Table, section_values, stress_gradients
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table


def eccentric_values(load: EccentricLoad, ordering: Ordering) -> Table:
    outline = Outline(load.section, ordering)

    def stresses() -> list[Expr]:
        """The greatest, and the least."""
        gradients = stress_gradients(outline, load.load * load.ex, load.load * load.ey)
        return [load.load / outline.area + bending for bending in outline.extremes(*gradients)]

    return section_values(load.section, ordering) | {
        "stress_mean": lambda: load.load / outline.area,
        "stress_max": lambda: stresses()[0],
        "stress_min": lambda: stresses()[1],
    }


def reference(problem: Problem[EccentricLoad]) -> Reference:
    route = "the plane of stress that balances the load, by direct integration over the section"
    return from_table(route, eccentric_values(problem.subject, problem.ordering))
