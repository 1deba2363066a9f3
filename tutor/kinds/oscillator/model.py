"""A mass on springs, perhaps with a viscous damper."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.masses import Inertia


@dataclass(frozen=True)
class Springs:
    in_series: bool
    parts: "tuple[Expr | Springs, ...]"


@dataclass(frozen=True)
class Oscillator:
    """A value is None if the file leaves it out. At most one of ratio, c, decrement and amplitudes is given."""

    inertia: Inertia | None
    k: Expr | Springs | None
    static_deflection: Expr | None  # Under its own weight, in place of k.
    gravity: Expr | None  # With a static deflection.
    ratio: Expr | None
    c: Expr | None
    decrement: Expr | None
    amplitudes: tuple[Expr, ...]  # Two peaks, `cycles` apart.
    cycles: Expr
    forcing: Expr | None  # The circular frequency of a harmonic force.

    @property
    def is_damped(self) -> bool:
        return bool(self.amplitudes) or any(each is not None for each in (self.ratio, self.c, self.decrement))
