"""A section's properties and stresses, by integration round its boundary."""

from sympy import Expr

from tutor.algebra.exact import ZERO, X, square_root, symbol, tidy
from tutor.algebra.integration import integral
from tutor.algebra.ordering import Ordering
from tutor.kinds.section.model import SectionProblem
from tutor.mechanics.sections import Table, section_values
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.section_stresses import UnitStresses, thin_walls
from tutor.working.checking import Reference


def _values(subject: SectionProblem, outline: Outline, ordering: Ordering) -> Table:
    unit = UnitStresses(outline)
    E = subject.E or symbol("E")
    return section_values(subject.section, ordering, subject.ratios) | {
        "My": lambda: subject.fy * outline.modulus,
        "Mp": lambda: subject.fy * outline.plastic_modulus,
        "M_ep": lambda: subject.fy * outline.partly_plastic_modulus(subject.elastic_depth),
        "J": lambda: outline.inertias[0] + outline.inertias[1],
        "r_min": lambda: square_root(outline.least_inertia / outline.area),
        "stress_top": lambda: subject.moment * unit.bending(ZERO),
        "stress_bottom": lambda: subject.moment * unit.bending(outline.levels[-1]),
        "curvature": lambda: subject.moment / (E * outline.inertias[0]),
        "radius": lambda: E * outline.inertias[0] / ordering.magnitude(subject.moment),
        "tau_mean": lambda: subject.shear / outline.area,
        "shear_centre": lambda: _shear_centre(outline),
    }


def _shear_centre(outline: Outline) -> Expr:
    """The moment of the flanges' shear flow about the web, over the force of the web's own."""
    walls = thin_walls(outline)
    if walls is None:
        return ZERO
    half = walls.height / 2
    left, right = (integral(walls.flange * half * X, X, ZERO, outstand) for outstand in walls.outstands)
    in_the_web = walls.flange * half * sum(walls.outstands) + walls.web * (half**2 - X**2) / 2
    return outline.ordering.magnitude(tidy((right - left) * walls.height / integral(in_the_web, X, -half, half)))


def reference(problem: Problem[SectionProblem]) -> Reference:
    subject, ordering = problem.subject, problem.ordering
    outline = Outline(subject.section, ordering, subject.ratios)
    unit = UnitStresses(outline)
    table = _values(subject, outline, ordering)

    def measure(quantity: Quantity) -> Expr | None:
        match (quantity.of or quantity).name, quantity.name:
            case "tau", "argmax":
                return unit.worst_level
            case "tau", _:
                return tidy(subject.shear * unit.shear(unit.worst_level if quantity.of else quantity.at))
            case "shear_flow", _:
                return tidy(subject.shear * unit.shear_flow(quantity.at))
            case "stress", "max" | "min":
                stresses = ordering.sorted(subject.moment * each for each in unit.at_faces())
                return stresses[-1 if quantity.name == "max" else 0]
            case "stress", _ if quantity.index:
                top, bottom = unit.at_faces(int(quantity.index) - 1)
                return tidy(subject.moment * (top if ordering.sign(top + bottom) < 0 else bottom))
            case "stress", _:
                return tidy(subject.moment * unit.bending(quantity.at))
        return tidy(table[quantity.name]()) if quantity.name in table else None

    return Reference("integration round the section's boundary", measure)
