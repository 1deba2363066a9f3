"""An eccentric load on a short member."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.sections import Section
from tutor.model.units import Dimension, Units


class MasonryUnits(Units):
    """A chimney is measured in the unit of its height, so its section is not put into millimetres."""

    def customary(self, dimension: Dimension) -> Units:
        return self


@dataclass(frozen=True)
class Chimney:
    """Or a wall, of uniform section. The wind blows on the bottom edge of the section, bending it about x-x."""

    height: Expr
    unit_weight: Expr | None
    wind_pressure: Expr | None
    shape_coefficient: Expr


@dataclass(frozen=True)
class EccentricLoad:
    """A thrust or a pull, ex to the right of the centroid and ey above it."""

    load: Expr
    ex: Expr
    ey: Expr
    section: Section
    pulls: bool = False  # Stress is positive in the sense of the load.
    moment_xx: Expr = ZERO  # Positive if it compresses the top edge.
    moment_yy: Expr = ZERO  # Positive if it compresses the right edge.
    chimney: Chimney | None = None  # The stresses are then those at its base.

    @property
    def has_wind(self) -> bool:
        return self.chimney is not None and self.chimney.wind_pressure is not None

    @property
    def is_one_force(self) -> bool:
        return self.chimney is None and self.moment_xx == 0 and self.moment_yy == 0
