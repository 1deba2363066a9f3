"""A gravity dam, or a retaining wall."""

from dataclasses import dataclass

from sympy import Expr, Rational

from tutor.algebra.exact import ZERO
from tutor.algebra.ordering import Ordering
from tutor.model.problem import Problem

DESIGN_FACTOR = Rational(3, 2)  # The usual factor of safety.


@dataclass(frozen=True)
class Soil:
    """Dry and cohesionless, with a level top. Either `phi` or `Ka` is given."""

    unit_weight: Expr
    height: Expr
    phi: Expr | None  # In degrees.
    Ka: Expr | None
    surcharge: Expr  # A uniform pressure on its top.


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
    uplift: Expr = ZERO  # The share of the reservoir's pressure that acts under the heel.
    tail_water: Expr = ZERO  # Its depth.
    soil: Soil | None = None  # In place of the water.
    ordering: Ordering = Ordering()

    @property
    def noun(self) -> str:
        return "wall" if self.soil else "dam"

    @property
    def depth(self) -> Expr:
        """Of the water or soil that it retains."""
        return self.soil.height if self.soil else self.water_depth

    @property
    def retained_unit_weight(self) -> Expr:
        return self.soil.unit_weight if self.soil else self.water_unit_weight

    @property
    def surcharge(self) -> Expr:
        return self.soil.surcharge if self.soil else ZERO

    @property
    def has_reservoir_only(self) -> bool:
        return self.soil is None and self.uplift == 0 and self.tail_water == 0


class DamToDesign(Dam):
    """Its base width was left out. If the least width is asked for, the other quantities are those at that width."""


def wanted_of(problem: Problem[Dam]) -> set[str]:
    """With nothing asked and the base width unknown, the question is the minimum width."""
    dam = problem.subject
    if not problem.asked and str(dam.base_width) == "b" and dam.depth != 0:
        return {"least_base_width"}
    return problem.asked


def is_at_least_width(problem: Problem[Dam]) -> bool:
    return isinstance(problem.subject, DamToDesign) and "least_base_width" in problem.asked
