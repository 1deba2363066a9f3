"""A hanging cable."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.single_span import SingleSpan


@dataclass(frozen=True)
class Anchor:
    """How the cable is taken over the tower at A."""

    saddle: bool  # On rollers; otherwise a pulley.
    angle: Expr  # Of the anchor cable to the horizontal, in degrees.
    height: Expr | None = None


@dataclass(frozen=True)
class Setting:
    """The one fact that fixes how slack a cable hangs."""

    kind: Literal["dip", "length", "H", "lowest_at"]
    value: Expr
    at: Expr | None = None  # For a dip that is not that of the lowest point.


@dataclass(frozen=True, kw_only=True)
class Suspended(SingleSpan):
    allowable_stress: Expr | None = None
    anchor: Anchor | None = None


@dataclass(frozen=True, kw_only=True)
class Cable(Suspended):
    setting: Setting
    self_weight: Expr | None = None  # Per length of cable. It then has no other load.
    alpha: Expr = ZERO
    temperature: Expr = ZERO

    @property
    def is_level_parabola(self) -> bool:
        return self.is_level and self.uniform_load is not None
