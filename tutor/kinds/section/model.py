"""A section, and how far it has yielded."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.sections import Section


@dataclass(frozen=True)
class SectionProblem:
    section: Section
    fy: Expr
    elastic_depth: Expr | None
