"""A mass on springs, perhaps with a viscous damper."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr

from tutor.model.masses import Inertia


@dataclass(frozen=True)
class Springs:
    in_series: bool
    parts: "tuple[Expr | Springs, ...]"
    numbers: tuple[str, ...]  # Of its parts. The springs are numbered in turn, and a group of 2 and 3 is 23.

    def each_spring(self) -> Iterator[tuple[str, Expr]]:
        for number, part in zip(self.numbers, self.parts, strict=True):
            yield from part.each_spring() if isinstance(part, Springs) else [(number, part)]

    @property
    def can_be_numbered(self) -> bool:
        """Not if a stiffness is typed as k1, which k₁ might then contradict."""
        return not any(re.fullmatch(r"k_?\d+", each.name) for _, k in self.each_spring() for each in k.free_symbols)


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
    force: Expr | None  # Its amplitude.

    @property
    def is_damped(self) -> bool:
        return bool(self.amplitudes) or any(each is not None for each in (self.ratio, self.c, self.decrement))
