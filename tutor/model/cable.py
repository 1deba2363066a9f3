"""A hanging cable, and a suspension bridge."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.axis import Axis
from tutor.model.loads import SpanLoad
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


@dataclass(frozen=True, kw_only=True)
class SuspensionBridge(Suspended):
    """The loads are those on the whole deck."""

    dip: Expr
    hinges: int
    girders: int = 1
    elastic: bool = False  # Whether a two-hinged girder is solved by least work, rather than taken as rigid.

    @cached_property
    def axis(self) -> Axis:
        return Axis.through(self.span, self.dip, ZERO, False, self.ordering)

    def under(self, *loads: SpanLoad) -> SuspensionBridge:
        return replace(self, loads=loads)
