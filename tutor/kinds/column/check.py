"""A column's loads, from the wave in which it buckles."""

from sympy import Expr, pi, sqrt

from tutor.algebra.exact import square_root
from tutor.algebra.ordering import Ordering
from tutor.kinds.column.model import Column
from tutor.mechanics.sections import Table, section_values
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table

# kL at buckling, where k² = P/EI. The last is the textbooks' rounding of the root of tan kL = kL.
_WAVE_NUMBERS = {"pinned-pinned": pi, "fixed-free": pi / 2, "fixed-fixed": 2 * pi, "fixed-pinned": sqrt(2) * pi}


def column_values(column: Column, ordering: Ordering) -> Table:
    outline = Outline(column.section, ordering) if column.section else None
    inertia: Expr
    area: Expr
    inertia, area = (outline.least_inertia, outline.area) if outline else (column.least_inertia, column.area)
    k = _WAVE_NUMBERS[column.ends] / column.length
    euler = k**2 * column.E * inertia

    def rankine() -> Expr:
        stress: Expr = column.crushing_stress
        buckling = euler
        if column.rankine_constant is not None:
            buckling = stress * inertia / (column.rankine_constant * (pi / k) ** 2)
        return 1 / (1 / (stress * area) + 1 / buckling)

    return (section_values(column.section, ordering) if column.section else {}) | {
        "Le": lambda: pi / k,
        "r": lambda: square_root(inertia / area),
        "slenderness": lambda: pi / k * square_root(area / inertia),
        "P_euler": lambda: euler,
        "stress_euler": lambda: euler / area,
        "P_rankine": rankine,
        "P_safe": lambda: (rankine() if column.crushing_stress and area else euler) / column.safety_factor,
    }


def reference(problem: Problem[Column]) -> Reference:
    route = "the buckled shape of the column, and direct integration over its section"
    return from_table(route, column_values(problem.subject, problem.ordering))
