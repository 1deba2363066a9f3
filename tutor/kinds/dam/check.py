"""A dam's forces and stresses, by integrating the water pressure and the dam's outline."""

from dataclasses import replace
from typing import NamedTuple

from sympy import Expr, Symbol

from tutor.algebra.exact import ZERO, X, square_root, tidy
from tutor.algebra.integration import integral
from tutor.algebra.linear import solve_linear
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.kinds.dam.model import Dam, is_at_least_width
from tutor.mechanics.sections import Table
from tutor.model.geometry import Vector
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.model.sections import Section
from tutor.working.checking import Reference, from_table


class _Loads(NamedTuple):
    thrust: Expr
    masonry: Expr
    vertical: Expr  # The masonry, and the water over a sloping face.
    holding: Expr  # The moment of the vertical load about the heel.
    tipping: Expr  # The moment of the thrust about the base.


def _dam_loads(dam: Dam, base: Expr, depth: Expr) -> _Loads:
    corners = [(dam.heel_batter, ZERO), (dam.heel_batter + dam.top_width, ZERO), (base, dam.height), (ZERO, dam.height)]
    wall = Outline(Section("polygon", (), (tuple(Vector(*corner) for corner in corners),)), dam.ordering)
    pressure = dam.water_unit_weight * (depth - X)
    lean = dam.heel_batter / dam.height
    thrust = integral(pressure, X, ZERO, depth)
    tipping = integral(pressure * X, X, ZERO, depth)
    masonry = dam.unit_weight * wall.area
    holding = dam.unit_weight * wall.moment(1, 0) + lean**2 * tipping
    return _Loads(thrust, masonry, masonry + lean * thrust, holding, tipping)


def dam_values(dam: Dam) -> Table:
    base = dam.base_width
    thrust, weight, vertical, holding, tipping = _dam_loads(dam, base, dam.water_depth)
    table: Table = {
        "P": lambda: thrust,
        "W": lambda: weight,
        "R": lambda: square_root(thrust**2 + vertical**2),
        "fos_sliding": lambda: dam.friction * vertical / thrust,
        "fos_overturning": lambda: (vertical * base - holding) / tipping,
        "least_base_width": lambda: least_base(dam),
    }
    return table | _base_stresses(dam, dam.water_depth, "") | _base_stresses(dam, ZERO, "_empty")


def _base_stresses(dam: Dam, depth: Expr, suffix: str) -> Table:
    base = dam.base_width
    _, _, vertical, holding, tipping = _dam_loads(dam, base, depth)
    rows = [
        ({"heel": base / 2, "toe": base / 2}, vertical),
        ({"heel": base**2 / 6, "toe": base**2 / 3}, holding + tipping),
    ]
    ends = list(solve_linear(rows, ["heel", "toe"]).values.values())
    return {
        f"e{suffix}": lambda: (holding + tipping) / vertical - base / 2,
        f"stress_max{suffix}": lambda: ends[dam.ordering.greatest(ends)],
        f"stress_min{suffix}": lambda: ends[1 - dam.ordering.greatest(ends)],
    }


def least_base(dam: Dam) -> Expr:
    width = Symbol("base", positive=True)
    thrust, _, vertical, holding, tipping = _dam_loads(dam, width, dam.water_depth)
    limits = [holding + tipping - 2 * vertical * width / 3]
    if dam.friction:
        limits.append(dam.friction * vertical - thrust)
    roots = [root for limit in limits for root in real_roots(Polynomial.read(tidy(limit), width), dam.ordering)]
    widths = [dam.top_width + dam.heel_batter, *roots]
    return widths[dam.ordering.greatest(widths)]


def reference(problem: Problem[Dam]) -> Reference:
    dam = problem.subject
    if is_at_least_width(problem):
        dam = replace(dam, base_width=least_base(dam))
    return from_table("integration of the water pressure and of the dam's outline", dam_values(dam))
