"""Masses that vibrate."""

from sympy import Expr

from tutor.readonly import readonly


@readonly
class Inertia:
    size: Expr  # A mass, or a weight if there is a `gravity`.
    gravity: Expr | None = None

    @property
    def mass(self) -> Expr:
        return self.size if self.gravity is None else self.size / self.gravity


@readonly
class LumpedMass:
    joint: str
    movement: str  # dv or dh.
    inertia: Inertia
