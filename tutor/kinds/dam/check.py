"""A dam's forces and stresses, by integrating the water pressure and the dam's outline."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sympy import Expr, Symbol, tan

from tutor.algebra.exact import ONE, ZERO, X, square_root, tidy
from tutor.algebra.integration import integral
from tutor.algebra.linear import solve_linear
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.kinds.dam.model import Dam, Soil, is_at_least_width
from tutor.mechanics.sections import Table
from tutor.model.geometry import Vector, trigonometric
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.model.sections import Section
from tutor.working.checking import Reference, from_table


class _Loads(NamedTuple):
    """Moments are about the heel, and positive if they tip the dam towards its toe."""

    thrust: Expr
    masonry: Expr
    uplift: Expr
    vertical: Expr  # Net, downward.
    horizontal: Expr  # Net, towards the toe.
    moment: Expr  # Of everything.
    overturning: Expr  # Of the thrust and the uplift, about the toe.


def _active_coefficient(soil: Soil) -> Expr:
    """The ratio of the principal stresses, when Mohr's circle touches the line of failure."""
    return soil.Ka if soil.phi is None else trigonometric(tan, 45 - soil.phi / 2) ** 2


def _resultant(pressure: Expr, length: Expr) -> tuple[Expr, Expr]:
    """The force, and its moment about x = 0."""
    return integral(pressure, X, ZERO, length), integral(pressure * X, X, ZERO, length)


def _dam_loads(dam: Dam, base: Expr) -> _Loads:
    corners = [(dam.heel_batter, ZERO), (dam.heel_batter + dam.top_width, ZERO), (base, dam.height), (ZERO, dam.height)]
    wall = Outline(Section("polygon", (), (tuple(Vector(*corner) for corner in corners),)), dam.ordering)
    masonry = dam.unit_weight * wall.area
    front = dam.heel_batter / dam.height  # The lean of each face.
    back = (base - dam.top_width - dam.heel_batter) / dam.height
    head, head_moment = _resultant(dam.retained_unit_weight * (dam.depth - X) + dam.surcharge, dam.depth)
    tail, tail_moment = _resultant(dam.water_unit_weight * (dam.tail_water - X), dam.tail_water)
    uplift, lifting = _uplift(dam, base)
    sideways = _active_coefficient(dam.soil) if dam.soil else ONE
    of_head = (sideways + front**2) * head_moment
    of_tail = back * base * tail - (1 + back**2) * tail_moment
    return _Loads(
        thrust=sideways * head,
        masonry=masonry,
        uplift=uplift,
        vertical=masonry + front * head + back * tail - uplift,
        horizontal=sideways * head - tail,
        moment=dam.unit_weight * wall.moment(1, 0) + of_head + of_tail - lifting,
        overturning=sideways * head_moment + uplift * base - lifting,
    )


def _uplift(dam: Dam, base: Expr) -> tuple[Expr, Expr]:
    if dam.uplift == 0:
        return ZERO, ZERO
    head = dam.uplift * dam.water_depth * (1 - X) + dam.tail_water * X  # With x as a share of the base.
    force, moment = _resultant(dam.water_unit_weight * head, ONE)
    return force * base, moment * base**2


def dam_values(dam: Dam) -> Table:
    base = dam.base_width
    loads = _dam_loads(dam, base)
    table: Table = {
        "P": lambda: loads.thrust,
        "W": lambda: loads.masonry,
        "U": lambda: loads.uplift,
        "R": lambda: square_root(loads.horizontal**2 + loads.vertical**2),
        "fos_sliding": lambda: dam.friction * loads.vertical / loads.horizontal,
        "fos_overturning": lambda: 1 + (loads.vertical * base - loads.moment) / loads.overturning,
        "least_base_width": lambda: least_base(dam),
    }
    if dam.soil:
        return table | {"Ka": partial(_active_coefficient, dam.soil)} | _base_stresses(dam, loads, "")
    empty = _dam_loads(replace(dam, water_depth=ZERO, tail_water=ZERO), base)
    return table | _base_stresses(dam, loads, "") | _base_stresses(dam, empty, "_empty")


def _base_stresses(dam: Dam, loads: _Loads, suffix: str) -> Table:
    base = dam.base_width
    rows = [
        ({"heel": base / 2, "toe": base / 2}, loads.vertical),
        ({"heel": base**2 / 6, "toe": base**2 / 3}, loads.moment),
    ]
    ends = list(solve_linear(rows, ["heel", "toe"]).values.values())
    return {
        f"e{suffix}": lambda: loads.moment / loads.vertical - base / 2,
        f"stress_max{suffix}": lambda: ends[dam.ordering.greatest(ends)],
        f"stress_min{suffix}": lambda: ends[1 - dam.ordering.greatest(ends)],
    }


def least_base(dam: Dam) -> Expr:
    width = Symbol("base", positive=True)
    loads = _dam_loads(dam, width)
    limits = [loads.moment - 2 * loads.vertical * width / 3]
    if dam.friction:
        limits.append(dam.friction * loads.vertical - loads.horizontal)
    roots = [root for limit in limits for root in real_roots(Polynomial.read(tidy(limit), width), dam.ordering)]
    widths = [dam.top_width + dam.heel_batter, *roots]
    return widths[dam.ordering.greatest(widths)]


def reference(problem: Problem[Dam]) -> Reference:
    dam = problem.subject
    if is_at_least_width(problem):
        dam = replace(dam, base_width=least_base(dam))
    pressure = "earth" if dam.soil else "water"
    return from_table(f"integration of the {pressure} pressure and of the {dam.noun}'s outline", dam_values(dam))
