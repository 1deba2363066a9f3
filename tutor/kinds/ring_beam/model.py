"""A circular beam on equally spaced supports."""

from dataclasses import dataclass

from sympy import Expr


@dataclass(frozen=True)
class RingBeam:
    radius: Expr
    supports: int
    udl: Expr  # Per length of the ring.
