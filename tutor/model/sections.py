"""Cross-sections, and the short problems that are about one: columns, eccentric loads and dams."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.ordering import Ordering
from tutor.model.geometry import Vector

Ring = tuple[Vector, ...]


@dataclass(frozen=True)
class Section:
    """In a ring, x runs right and y runs down from the top of the section. A round section has no rings."""

    shape: str
    sizes: tuple[tuple[str, Expr], ...]  # As given: b, d, tf and so on.
    rings: tuple[Ring, ...] = ()  # The outline, then any holes.

    @property
    def is_round(self) -> bool:
        return not self.rings

    def size(self, name: str) -> Expr:
        return dict(self.sizes)[name]


@dataclass(frozen=True)
class SectionProblem:
    section: Section
    fy: Expr
    elastic_depth: Expr | None


@dataclass(frozen=True)
class Column:
    length: Expr
    ends: str
    E: Expr
    section: Section | None
    least_inertia: Expr | None  # Given in place of a section.
    area: Expr | None
    crushing_stress: Expr | None
    rankine_constant: Expr | None
    safety_factor: Expr | None


@dataclass(frozen=True)
class EccentricLoad:
    """A thrust or a pull, ex to the right of the centroid and ey above it."""

    load: Expr
    ex: Expr
    ey: Expr
    section: Section
    pulls: bool = False  # Stress is positive in the sense of the load.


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
