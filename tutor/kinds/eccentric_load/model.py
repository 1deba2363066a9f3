"""An eccentric load on a short member."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.sections import Section


@dataclass(frozen=True)
class EccentricLoad:
    """A thrust or a pull, ex to the right of the centroid and ey above it."""

    load: Expr
    ex: Expr
    ey: Expr
    section: Section
    pulls: bool = False  # Stress is positive in the sense of the load.
