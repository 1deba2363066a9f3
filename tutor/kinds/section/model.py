"""A section, what it carries, and how far it has yielded."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.sections import Section


@dataclass(frozen=True)
class SectionProblem:
    section: Section
    fy: Expr
    elastic_depth: Expr | None
    moment: Expr | None = None  # Sagging positive.
    shear: Expr | None = None  # Its size.
    E: Expr | None = None  # With several materials, that of the one into which the others are transformed.
    moduli: tuple[Expr, ...] = ()  # Of each piece, if there are several materials.

    @property
    def ratios(self) -> tuple[Expr, ...]:
        return tuple(tidy(modulus / self.E) for modulus in self.moduli)
