"""A column's loads and stresses, from the wave in which it bends."""

from functools import partial

from sympy import Expr, Rational, cos, pi, sqrt

from tutor.algebra.exact import ZERO, approximate, square_root, tidy
from tutor.algebra.ordering import Ordering
from tutor.kinds.column.model import Column, Eccentricity, Restraint
from tutor.mechanics.sections import Table, section_values
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table

# kL at buckling, where k² = P/EI. That for fixed-pinned is the textbooks' rounding of the root of tan kL = kL.
_WAVE_NUMBERS = {"pinned-pinned": pi, "fixed-free": pi / 2, "fixed-fixed": 2 * pi, "fixed-pinned": sqrt(2) * pi,
                 "fixed-guided": pi, "pinned-guided": pi / 2}  # fmt: skip


def _wave_number(restraint: Restraint) -> Expr:
    return _WAVE_NUMBERS[restraint.ends or "pinned-pinned"] / restraint.length


def _inertia(column: Column, axis: str, ordering: Ordering) -> Expr:
    """With no axis, the least."""
    if column.section is None:
        return column.about(axis).inertia
    outline = Outline(column.section, ordering)
    return outline.inertias[("xx", "yy").index(axis)] if axis else outline.least_inertia


def euler_load(column: Column, axis: str, ordering: Ordering) -> Expr:
    return tidy(_wave_number(column.about(axis)) ** 2 * column.E * _inertia(column, axis, ordering))


def column_values(column: Column, ordering: Ordering) -> Table:
    area: Expr = Outline(column.section, ordering).area if column.section else column.area

    def euler() -> Expr:
        loads = [euler_load(column, each.axis, ordering) for each in column.restraints]
        return loads[ordering.greatest([-load for load in loads])]

    def slenderness(load: Expr) -> Expr:
        return square_root(tidy(pi**2 * column.E * area / load))

    def rankine() -> Expr:
        stress: Expr = column.crushing_stress
        buckling = euler()
        if column.rankine_constant is not None:
            buckling *= stress / (column.rankine_constant * pi**2 * column.E)
        return 1 / (1 / (stress * area) + 1 / buckling)

    def about(axis: str) -> Table:
        suffix = f"_{axis}" if axis else ""
        return {
            f"Le{suffix}": lambda: pi / _wave_number(column.about(axis)),
            f"r{suffix}": lambda: square_root(_inertia(column, axis, ordering) / area),
            f"slenderness{suffix}": lambda: slenderness(euler_load(column, axis, ordering)),
            f"P_euler{suffix}": partial(euler_load, column, axis, ordering),
        }

    table = section_values(column.section, ordering) if column.section else {}
    table |= about("") | about("xx") | about("yy")
    if column.eccentricity:
        table |= _bending_values(column, column.eccentricity, area, ordering)
    return table | {
        "slenderness": lambda: slenderness(euler()),
        "P_euler": euler,
        "stress_euler": lambda: euler() / area,
        "P_rankine": rankine,
        "P_safe": lambda: (rankine() if column.crushing_stress and area else euler()) / column.safety_factor,
    }


def _bending_values(column: Column, bending: Eccentricity, area: Expr, ordering: Ordering) -> Table:
    """The column is a cosine wave about the line of the load, and stands the eccentricity off it at its ends."""
    share = tidy(bending.load / euler_load(column, bending.axis, ordering))
    at_ends = cos(tidy(pi * square_root(share) / 2))
    if at_ends.is_number:
        at_ends = approximate(at_ends)
    growth = Rational(6, 5) / (1 - share) if bending.by_perry else 1 / at_ends
    e = ordering.magnitude(bending.offset)

    def stress(edge: int) -> Expr:
        fibres: tuple[Expr, Expr]
        if column.section:
            side = tidy(ordering.sign(bending.offset) or 1)
            toward = (side, ZERO) if bending.axis == "yy" else (ZERO, side)
            fibres = Outline(column.section, ordering).extremes(*toward)
        else:
            fibres = bending.extreme_fibre, -tidy(bending.extreme_fibre)
        return bending.load * (1 / area + e * growth * fibres[edge] / _inertia(column, bending.axis, ordering))

    return {
        "M_max": lambda: bending.load * e * growth,
        "deflection": lambda: e * growth - e,
        "stress_max": partial(stress, 0),
        "stress_min": partial(stress, 1),
    }


def reference(problem: Problem[Column]) -> Reference:
    route = "the buckled shape of the column, and direct integration over its section"
    return from_table(route, column_values(problem.subject, problem.ordering))
