"""A hanging cable."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.single_span import SingleSpan


@dataclass(frozen=True)
class Anchor:
    """How the cable is taken over a tower."""

    saddle: bool  # On rollers; otherwise a pulley.
    angle: Expr  # Of the anchor cable to the horizontal, in degrees.
    height: Expr | None = None
    end: str = "A"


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
    second_anchor: Anchor | None = None  # At B, if the first is at A.

    @property
    def anchors(self) -> list[Anchor]:
        return [each for each in (self.anchor, self.second_anchor) if each]

    def suffix_for(self, anchor: Anchor) -> str:
        """Of the names of its tower's quantities. A lone tower needs none."""
        return f"_{anchor.end}" if self.second_anchor else ""


@dataclass(frozen=True, kw_only=True)
class Cable(Suspended):
    setting: Setting
    self_weight: Expr | None = None  # Per length of cable. It then has no other load.
    alpha: Expr = ZERO
    temperature: Expr = ZERO

    @property
    def is_level_parabola(self) -> bool:
        return self.is_level and self.uniform_load is not None
