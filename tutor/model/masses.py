"""Masses that vibrate."""

from dataclasses import dataclass

from sympy import Expr


@dataclass(frozen=True)
class Inertia:
    size: Expr  # A mass, or a weight if there is a `gravity`.
    gravity: Expr | None = None

    @property
    def mass(self) -> Expr:
        return self.size if self.gravity is None else self.size / self.gravity


@dataclass(frozen=True)
class LumpedMass:
    joint: str
    movement: str  # dv or dh.
    inertia: Inertia
