"""A column."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.sections import Section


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
    EI: Expr | None = None  # Given in place of E and I.
