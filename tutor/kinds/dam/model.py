"""A gravity dam."""

from dataclasses import dataclass

from sympy import Expr, Rational

from tutor.algebra.ordering import Ordering
from tutor.model.problem import Problem

DESIGN_FACTOR = Rational(3, 2)  # The usual factor of safety.


@dataclass(frozen=True)
class Dam:
    """A unit length of a trapezoidal gravity dam. The water face leans back by `heel_batter` over its height."""

    height: Expr
    water_depth: Expr
    top_width: Expr
    base_width: Expr
    unit_weight: Expr
    water_unit_weight: Expr
    friction: Expr | None
    heel_batter: Expr
    ordering: Ordering = Ordering()


class DamToDesign(Dam):
    """Its base width was left out. If the least width is asked for, the other quantities are those at that width."""


def wanted_of(problem: Problem[Dam]) -> set[str]:
    """With nothing asked and the base width unknown, the question is the minimum width."""
    dam = problem.subject
    if not problem.asked and str(dam.base_width) == "b" and dam.water_depth != 0:
        return {"least_base_width"}
    return problem.asked


def is_at_least_width(problem: Problem[Dam]) -> bool:
    return isinstance(problem.subject, DamToDesign) and "least_base_width" in problem.asked
