"""A point in a stressed material."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.units import Dimension


@dataclass(frozen=True)
class Gauge:
    angle: Expr  # In degrees, anticlockwise from x.
    strain: Expr


@dataclass(frozen=True)
class StressedPoint:
    """Either its stresses or its strains are given. With `gauges`, the three components are still to be found."""

    is_strain: bool
    x: Expr
    y: Expr
    shear: Expr  # τ_xy, or the engineering shear strain γ_xy.
    gauges: tuple[Gauge, ...]
    sz: Expr
    E: Expr | None
    nu: Expr | None
    fy: Expr | None
    stress: Dimension  # STRESS, or PRESSURE where they were typed in a unit such as kN/m², and should stay in it.
