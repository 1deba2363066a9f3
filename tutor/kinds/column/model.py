"""A column."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.sections import Section


@dataclass(frozen=True)
class Restraint:
    """How the column is held against buckling about one axis."""

    axis: str  # "xx" or "yy". Empty if it is held alike about every axis.
    length: Expr
    ends: str | None  # None if the length is the effective one.
    inertia: Expr | None  # Given in place of a section.


@dataclass(frozen=True)
class Eccentricity:
    """A load that is off the centroid along one axis."""

    load: Expr
    offset: Expr  # To the right, or upward.
    axis: str  # About which it bends the column: "yy" for an offset to the right.
    by_perry: bool  # Otherwise by the secant formula.
    extreme_fibre: Expr | None  # Its distance, given in place of a section.


@dataclass(frozen=True)
class Column:
    restraints: tuple[Restraint, ...]  # One, or one for each axis.
    E: Expr
    section: Section | None
    area: Expr | None
    crushing_stress: Expr | None
    rankine_constant: Expr | None
    safety_factor: Expr | None
    EI: Expr | None = None  # Given in place of E and I.
    eccentricity: Eccentricity | None = None

    @property
    def has_two_axes(self) -> bool:
        return len(self.restraints) == 2

    def about(self, axis: str) -> Restraint:
        return next(each for each in self.restraints if each.axis in (axis, ""))
